package org.goafem.ui.controller;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.goafem.figure.chart.ChartFrame;
import org.goafem.figure.chart.ChartPoint;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.chart.ConvergenceChart;
import org.goafem.figure.chart.Symbols;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Runs;
import org.goafem.ui.model.ShownFigures;
import org.goafem.ui.model.Track;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.Callout;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.PaintedView;

/** The convergence chart, with its tooltips, clicks and zoom. */
public final class ChartController {
    private static final double ZOOM_PER_SCROLLED_PIXEL = 1.004;
    private static final double LEAST_BOX = 8;

    /** A chart on the screen, with the tracks of its runs. */
    public record Shown(List<Integer> trackIds, ChartFrame frame) {}

    private final Player player;
    private final Document document;
    private final Runs runs;
    private final Appearance appearance;
    private final Actions actions;
    private final ViewOptions view;
    private final PaintedView<Shown> chart =
            new PaintedView<>(shown -> shown.frame().image());
    private final Callout tooltip = new Callout();
    private final Rectangle box = new Rectangle();
    private Point2D pressed = Point2D.ZERO;
    private Object drawn = "";

    @FXML
    private ToggleButton intervalButton;

    @FXML
    private ToggleButton maximiseButton;

    @FXML
    private MenuButton quantities;

    @FXML
    private MenuButton abscissa;

    @FXML
    private Button fitButton;

    @FXML
    private StackPane stack;

    public ChartController(
            Player player, Document document, Runs runs, ViewOptions view, Appearance appearance, Actions actions) {
        this.document = document;
        this.player = player;
        this.runs = runs;
        this.view = view;
        this.appearance = appearance;
        this.actions = actions;
    }

    @FXML
    void initialize() {
        box.getStyleClass().add("zoom-box");
        box.setManaged(false);
        box.setVisible(false);
        tooltip.setId("chart-tooltip");
        chart.setAccessibleText("Convergence chart. The tab Levels has its numbers.");
        stack.getChildren().addAll(chart, box, tooltip);
        actions.attach(fitButton, intervalButton, maximiseButton);
        fitButton.disableProperty().subscribe(fitted -> Bind.present(fitButton, !fitted));
        // Beside compared meshes the bar has no room for it.
        player.runSetProperty().subscribe(runSet -> Bind.present(intervalButton, !runSet.isComparing()));
        // An underscore in a parameter's or a goal's name is no mnemonic.
        quantities.setMnemonicParsing(false);
        abscissa.setMnemonicParsing(false);
        actions.fill(quantities, "Chart shows");
        actions.fill(abscissa, "Chart against");
        quantities
                .textProperty()
                .bind(view.valueOf(ChartKeys.QUANTITIES)
                        .map(shown -> shown.size() > 2
                                ? shown.size() + " quantities"
                                : shown.stream().map(Symbols::name).collect(Collectors.joining(", "))));
        abscissa.textProperty().bind(view.valueOf(ChartKeys.ABSCISSA).map(Symbols::name));
        stack.setOnMouseMoved(event -> withChart(shown -> hover(event, shown.frame())));
        stack.setOnMouseExited(event -> tooltip.setVisible(false));
        stack.setOnMousePressed(event -> pressed = new Point2D(event.getX(), event.getY()));
        stack.setOnMouseDragged(event -> withChart(shown -> drag(event, shown.frame())));
        stack.setOnMouseReleased(event -> withChart(shown -> release(event, shown)));
        stack.setOnScroll(event -> withChart(shown -> view.figureProperty()
                .set(shown.frame()
                        .zoomed(
                                view.figure(),
                                event.getX(),
                                event.getY(),
                                Math.pow(ZOOM_PER_SCROLLED_PIXEL, event.getDeltaY())))));

        Stream.of(
                        player.runSetProperty(),
                        player.snapshotProperty(),
                        view.figureProperty(),
                        appearance.dark,
                        appearance.textSize)
                .forEach(value -> value.addListener((source, old, now) -> draw()));
        draw();
    }

    private void draw() {
        if (player.isRushing()) {
            return;
        }
        RunSet runSet = player.runSet();
        List<Integer> ids = runSet.visible().stream().map(Track::id).toList();
        List<ChartRun> tables = runSet.chartRuns(document.problem());
        List<ChartPoint> present = ShownFigures.shownLevels(runSet, player.snapshot());
        FigureSettings settings = ShownFigures.chartSettings(runSet, view.chartSettings());
        Style style = Look.figureStyle(appearance);
        // Moving the picture changes the settings too, many times a second.
        Object content = List.of(tables, present, settings, style);
        if (!content.equals(drawn)) {
            drawn = content;
            chart.draw((width, height, scale) -> new Shown(
                    ids,
                    new ConvergenceChart(tables, settings).highlighting(present).render(width, height, scale, style)));
        }
    }

    private void hover(MouseEvent event, ChartFrame frame) {
        Optional<String> text = frame.tooltipAt(event.getX(), event.getY());
        text.ifPresentOrElse(
                words -> tooltip.show(words, new Point2D(event.getX(), event.getY())), () -> tooltip.setVisible(false));
        stack.setCursor(text.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
    }

    private void drag(MouseEvent event, ChartFrame frame) {
        tooltip.setVisible(false);
        if (event.isPrimaryButtonDown()) {
            double x = Math.max(0, Math.min(stack.getWidth(), event.getX()));
            double y = Math.max(0, Math.min(stack.getHeight(), event.getY()));
            box.setX(Math.min(pressed.getX(), x));
            box.setY(Math.min(pressed.getY(), y));
            box.setWidth(Math.abs(pressed.getX() - x));
            box.setHeight(Math.abs(pressed.getY() - y));
            box.setVisible(Math.min(box.getWidth(), box.getHeight()) >= LEAST_BOX);
        } else {
            view.figureProperty()
                    .set(frame.panned(view.figure(), event.getX() - pressed.getX(), event.getY() - pressed.getY()));
            pressed = new Point2D(event.getX(), event.getY());
        }
    }

    private void release(MouseEvent event, Shown shown) {
        if (box.isVisible()) {
            box.setVisible(false);
            view.figureProperty()
                    .set(shown.frame()
                            .framed(
                                    view.figure(),
                                    new java.awt.geom.Rectangle2D.Double(
                                            box.getX(), box.getY(), box.getWidth(), box.getHeight())));
        } else if (event.getButton() == MouseButton.PRIMARY) {
            Optional<ChartPoint> point = shown.frame().pointAt(event.getX(), event.getY());
            point.ifPresent(hit -> runs.show(shown.trackIds().get(hit.run()), hit.level()));
            if (point.isEmpty() && event.getClickCount() == 2) {
                view.fitChart();
            }
        }
    }

    private void withChart(Consumer<Shown> action) {
        Optional.ofNullable(chart.shownProperty().get()).ifPresent(action);
    }
}
