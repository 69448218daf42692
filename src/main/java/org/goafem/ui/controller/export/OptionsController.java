package org.goafem.ui.controller.export;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Variable;
import org.goafem.figure.chart.Symbols;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.LegendPlace;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PageSize;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.figure.settings.Typeface;
import org.goafem.io.table.Column;
import org.goafem.io.table.ColumnFormula;
import org.goafem.io.table.Variables;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.export.ExportModel;
import org.goafem.ui.model.export.Format;
import org.goafem.ui.model.export.Subject;

/** The form of the export dialog. It shows the options that apply to the subject and the format. */
public final class OptionsController {
    private final Workspace workspace;
    private final ViewOptions view;
    private final ExportModel model;
    private final Links links;

    @FXML
    private ComboBox<Format> format;

    @FXML
    private Node dpiRow;

    @FXML
    private TextField dpi;

    @FXML
    private Node secondsRow;

    @FXML
    private TextField frameSeconds;

    @FXML
    private FlowPane runs;

    @FXML
    private FlowPane meshes;

    @FXML
    private ComboBox<Integer> level;

    @FXML
    private TextField formulas;

    @FXML
    private CheckBox interval;

    @FXML
    private TextField inset;

    @FXML
    private CheckBox panelLabels;

    @FXML
    private Node pageOptions;

    @FXML
    private ComboBox<String> presets;

    @FXML
    private TextField width;

    @FXML
    private TextField height;

    @FXML
    private ComboBox<PageSize.Unit> unit;

    @FXML
    private ComboBox<Typeface> font;

    @FXML
    private TextField fontSize;

    @FXML
    private ComboBox<Ink> ink;

    @FXML
    private TextField title;

    @FXML
    private Node chartOptions;

    @FXML
    private FlowPane series;

    @FXML
    private ComboBox<Variable> against;

    @FXML
    private TextField xLow;

    @FXML
    private TextField xHigh;

    @FXML
    private TextField xLabel;

    @FXML
    private TextField yLow;

    @FXML
    private TextField yHigh;

    @FXML
    private TextField yLabel;

    @FXML
    private TextField triangles;

    @FXML
    private TextField colours;

    @FXML
    private TextField markers;

    @FXML
    private CheckBox phases;

    @FXML
    private Node seriesOptions;

    @FXML
    private ComboBox<LegendPlace> legend;

    @FXML
    private CheckBox slopes;

    @FXML
    private CheckBox rates;

    @FXML
    private CheckBox notes;

    @FXML
    private Node pictureOptions;

    @FXML
    private ComboBox<Field> field;

    @FXML
    private TextField colourLow;

    @FXML
    private TextField colourHigh;

    @FXML
    private CheckBox currentZoom;

    @FXML
    private CheckBox colourBar;

    @FXML
    private CheckBox edges;

    @FXML
    private CheckBox marked;

    @FXML
    private CheckBox outlines;

    @FXML
    private CheckBox levelLines;

    @FXML
    private CheckBox surface;

    OptionsController(Workspace workspace, ExportModel model, Links links) {
        this.workspace = workspace;
        this.model = model;
        this.links = links;
        view = workspace.view();
    }

    @FXML
    void initialize() {
        linkFormat();
        linkPage();
        linkChart();
        linkPicture();
    }

    private void linkFormat() {
        Bind.choices(format, List.of(), Format::label);
        links.watch(model.subjectProperty(), subject -> {
            Format chosen = model.formatProperty().getValue();
            format.setValue(null);
            format.getItems().setAll(subject.formats());
            format.setValue(chosen);
        });
        links.both(format.valueProperty(), model.formatProperty(), model::choose);
        links.presentWhen(dpiRow, model.formatProperty().map(Format.PNG::equals));
        links.presentWhen(secondsRow, model.formatProperty().map(Format.GIF::equals));
        links.presentWhen(phases, model.formatProperty().map(Format::isAnimated));
        links.flag(phases, PageKeys.PHASES);
        links.text(dpi, PageKeys.DPI);
        links.text(frameSeconds, PageKeys.FRAME_SECONDS);
        new RunChoices(runs, meshes, level).link(workspace.player().runSet(), model, links);
    }

    private void linkPage() {
        links.presentWhen(pageOptions, model.subjectProperty().map(Subject::isFigure));
        new SizeFields(presets, width, height, unit).link(view, model, links);
        links.choice(font, PageKeys.FONT, Typeface.values(), Typeface::label);
        links.text(fontSize, PageKeys.FONT_SIZE);
        links.choice(ink, PageKeys.INK, Ink.values(), Ink::label);
        links.text(title, PageKeys.TITLE);
    }

    private void linkChart() {
        links.presentWhen(chartOptions, model.subjectProperty().map(Subject::hasChart));
        links.presentWhen(seriesOptions, model.subjectProperty().map(Subject::hasSeries));
        for (Variable quantity : Variables.ALL.stream()
                .filter(one -> !(one instanceof Cost) && one != Column.LEVEL)
                .toList()) {
            CheckBox box = new CheckBox(Symbols.name(quantity));
            links.watch(view.valueOf(ChartKeys.QUANTITIES), shown -> box.setSelected(shown.contains(quantity)));
            box.setOnAction(event -> {
                workspace.plot(quantity);
                box.setSelected(view.get(ChartKeys.QUANTITIES).contains(quantity));
            });
            series.getChildren().add(box);
        }
        formulas.setText(ChartKeys.QUANTITIES.write(view.get(ChartKeys.QUANTITIES).stream()
                .filter(ColumnFormula.class::isInstance)
                .toList()));
        formulas.textProperty().addListener((source, old, typed) -> model.typeFormulas(typed));
        links.watch(
                model.isMistaken(ChartKeys.QUANTITIES),
                wrong -> formulas.pseudoClassStateChanged(Styles.STATE_DANGER, wrong));
        Bind.choices(against, Variables.ALL, Symbols::name);
        links.both(against.valueProperty(), view.valueOf(ChartKeys.ABSCISSA), view::plotAgainst);
        links.limits(xLow, xHigh, ChartKeys.X_LIMITS);
        links.limits(yLow, yHigh, ChartKeys.Y_LIMITS);
        links.text(xLabel, ChartKeys.X_LABEL);
        links.text(yLabel, ChartKeys.Y_LABEL);
        links.text(triangles, ChartKeys.TRIANGLES);
        links.text(colours, ChartKeys.COLOURS);
        links.text(markers, ChartKeys.MARKERS);
        links.choice(legend, ChartKeys.LEGEND, LegendPlace.values(), LegendPlace::label);
        links.flag(slopes, ChartKeys.SLOPES);
        links.flag(rates, ChartKeys.RATES);
        links.flag(notes, ChartKeys.NOTES);
        links.flag(interval, ChartKeys.INTERVAL);
        links.presentWhen(interval, view.valueOf(ChartKeys.QUANTITIES).map(shown -> shown.contains(Column.GOAL)));
    }

    private void linkPicture() {
        links.presentWhen(pictureOptions, model.subjectProperty().map(Subject::hasPicture));
        Bind.choices(field, List.of(Field.values()), Field::label);
        links.both(field.valueProperty(), view.valueOf(PictureKeys.FIELD), view::choose);
        links.limits(colourLow, colourHigh, PictureKeys.COLOUR_RANGE);
        links.both(currentZoom.selectedProperty(), model.currentZoom, model.currentZoom::set);
        links.both(colourBar.selectedProperty(), model.colourBar, model.colourBar::set);
        links.flag(edges, PictureKeys.EDGES);
        links.flag(marked, PictureKeys.SHOW_MARKED);
        links.flag(outlines, PictureKeys.OUTLINES);
        links.flag(levelLines, PictureKeys.LEVEL_LINES);
        links.flag(surface, PictureKeys.SURFACE);
        int dimension = workspace.problem().problem().dimension();
        links.presentWhen(
                levelLines, view.valueOf(PictureKeys.FIELD).map(shown -> shown.isFunction() && dimension > 1));
        links.presentWhen(surface, view.valueOf(PictureKeys.FIELD).map(shown -> shown.isFunction() && dimension == 2));
        Bind.present(outlines, dimension < 3);
        links.flag(panelLabels, PictureKeys.PANEL_LABELS);
        links.text(inset, PictureKeys.INSET);
        Bind.present(inset.getParent(), dimension == 2);
    }
}
