package org.goafem.ui.controller.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.goafem.formula.Formula;
import org.goafem.formula.Scope;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.controller.Fxml;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.SliderNote;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.GoalShape;
import org.goafem.ui.model.editor.PlacedGoal;
import org.goafem.ui.model.editor.Scale;
import org.goafem.ui.view.MathLabel;
import org.goafem.ui.view.editor.Remark;

/** What changes the problem without the editor's page: sliders, goals to drag, and the reference value. */
final class ToolsController {
    private static final int MOST_SLIDERS = 8;

    private record Row(String item, String name, ParameterSlider slider, TextField value, Label slope) {}

    private final Editing editing;
    private final EditorModel editor;
    private final Player player;
    private final ViewOptions view;
    private final List<Row> rows = new ArrayList<>();
    private List<String> shown = List.of();

    @FXML
    private VBox root;

    @FXML
    private GridPane sliders;

    @FXML
    private Remark mistake;

    @FXML
    private MenuButton goal;

    ToolsController(Editing editing, Player player, ViewOptions view) {
        this.player = player;
        this.view = view;
        this.editing = editing;
        editor = editing.editor;
    }

    @FXML
    void initialize() {
        editing.actions.fill(goal, Editing.GOALS);
        root.getChildren().add(Fxml.load("reference", new ReferenceController(editing, true)));
        editor.detachedProperty().subscribe(detached -> Bind.present(root, !detached));
        editor.history().presentProperty().subscribe(draft -> showSliders());
        editor.openProperty().subscribe(this::showSliders);
        editor.checkedProperty().subscribe(this::showMistake);
        Stream.of(player.snapshotProperty(), player.runSetProperty(), view.figureProperty())
                .forEach(value -> value.addListener((source, old, now) -> showSlopes()));
    }

    private void showSlopes() {
        boolean anyGoal = !player.runSet().lead().run().problem().goal().isEmpty();
        Set<String> ofShape = editor.shapeParameters();
        for (Row row : rows) {
            SliderNote slope = SliderNote.of(player, view.figure(), row.name());
            // A parameter that moves the domain never has a derivative.
            Bind.present(row.slope(), anyGoal && !ofShape.contains(row.name()));
            if (!slope.text().equals(row.slope().getText())
                    || !slope.explanation().equals(row.slope().getAccessibleHelp())) {
                row.slope().setText(slope.text());
                row.slope().setAccessibleHelp(slope.explanation());
                Bind.explain(row.slope(), slope.explanation());
            }
        }
    }

    private void showMistake() {
        Checked checked = editor.checkedProperty().get();
        boolean sound = checked == null || checked.mistakes().isEmpty();
        mistake.show(sound ? "" : "Not run. " + checked.mistakes().get(0).cause(), false);
    }

    private void showSliders() {
        Draft draft = editor.draft();
        int dimension = editing.mesh().dimension();
        List<String> items = draft.items(Draft.PARAMETERS).stream()
                .filter(item -> Scale.number(draft.text(item + ".value")).isPresent())
                .filter(item -> !isDragged(draft, draft.text(item + ".name"), dimension))
                .limit(MOST_SLIDERS)
                .toList();
        List<String> named =
                items.stream().map(item -> item + draft.text(item + ".name")).toList();
        if (!named.equals(shown)) {
            shown = named;
            rows.clear();
            sliders.getChildren().clear();
            items.forEach(item -> addRow(item, draft.text(item + ".name")));
            showSlopes();
            // The player may be in the middle of a change, and a name that is being typed is no parameter yet.
            Platform.runLater(() -> player.differentiateBy(rows.stream()
                    .map(Row::name)
                    .filter(name -> Scope.objectionToName(name).isEmpty())
                    .distinct()
                    .toList()));
        }
        Bind.present(sliders, !rows.isEmpty());
        for (Row row : rows) {
            row.slider().show(editing.mesh());
            row.value().setText(draft.text(row.item() + ".value"));
        }
    }

    /** A flat picture sets all of a goal's parameters by dragging. In 3D sliders are the surer way. */
    private static boolean isDragged(Draft draft, String name, int dimension) {
        return dimension < 3
                && PlacedGoal.of(draft, dimension)
                        .filter(placed -> GoalShape.centre(dimension).contains(name)
                                || placed.shape().sizes(dimension).contains(name))
                        .isPresent();
    }

    private void addRow(String item, String name) {
        Row row = new Row(
                item,
                name.strip(),
                new ParameterSlider(editor, item, editing.follower::setDragging),
                new TextField(),
                new Label());
        row.slope().setId("slope-" + name);
        row.slope().getStyleClass().addAll("slope", "fine", "muted");
        row.value().setId("value-" + name);
        row.value().setAccessibleText("Value of " + name);
        row.value().setOnAction(event -> root.requestFocus());
        row.value().focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                commit(row);
            }
        });
        row.slider().node().setId("slider-" + name);
        row.value().getStyleClass().add("slider-value");
        GridPane.setHgrow(row.slider().node(), Priority.ALWAYS);
        MathLabel symbol = new MathLabel(Scope.objectionToName(name).isPresent() ? "?" : Formula.latexName(name));
        symbol.setMinWidth(Region.USE_PREF_SIZE);
        symbol.setMaxHeight(Region.USE_PREF_SIZE);
        sliders.addRow(2 * rows.size(), symbol, row.slider().node(), row.value());
        sliders.add(row.slope(), 0, 2 * rows.size() + 1, 3, 1);
        rows.add(row);
    }

    /** Anything but a number would take the row away, so it is refused. */
    private void commit(Row row) {
        String typed = row.value().getText().strip();
        if (typed.equals(editor.draft().text(row.item() + ".value"))) {
            return;
        }
        if (Scale.number(typed).isPresent()) {
            editing.follower.editAndCompare(draft -> draft.with(row.item() + ".value", typed));
            showMistake();
        } else {
            mistake.show("“" + typed + "” is no number. Write it as 0.5, 1e-3 or 1/3.", false);
            showSliders();
        }
    }
}
