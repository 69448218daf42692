package org.goafem.ui.controller.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.SegmentedButton;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.Datum;
import org.goafem.ui.model.editor.DomainForm;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.GoalFields;
import org.goafem.ui.model.editor.PlacedGoal;
import org.goafem.ui.model.editor.Sketch;
import org.goafem.ui.model.editor.Sketch.Tool;
import org.goafem.ui.view.editor.SketchView;
import org.jspecify.annotations.Nullable;

/** The middle of the editor's page: the drawing board while a polygon is edited, and else the domain with its data. */
final class DomainController {
    private final EditorModel editor;
    private final Form form;
    private final Sketch sketch;
    private final ObservableValue<String> topic;
    private final SketchView board;
    private final DomainPreview preview;
    /** The key of the formula that the user has asked to see, which may not be sound at the moment. */
    private @Nullable String wanted;

    private boolean showing;

    @FXML
    private HBox drawingBar;

    @FXML
    private SegmentedButton tools;

    @FXML
    private CheckBox snap;

    @FXML
    private HBox previewBar;

    @FXML
    private ComboBox<Datum> data;

    @FXML
    private Label size;

    @FXML
    private StackPane stack;

    @FXML
    private Label hint;

    /** The topic is that of the form's tab, such as "domain". */
    DomainController(Editing editing, Form form, Sketch sketch, ObservableValue<String> topic) {
        editor = editing.editor;
        this.form = form;
        this.sketch = sketch;
        this.topic = topic;
        board = new SketchView(sketch);
        preview = new DomainPreview(editing, form, topic);
    }

    @FXML
    void initialize() {
        board.setId("sketch");
        stack.getChildren().addAll(preview.node(), board);
        snap.selectedProperty().bindBidirectional(board.snappingProperty());
        tools.setToggleGroup(null);
        for (Tool tool : Tool.values()) {
            String name = tool.name().toLowerCase(Locale.ROOT);
            ToggleButton button = new ToggleButton(tool.name().charAt(0) + name.substring(1));
            button.setId("tool-" + name);
            button.setOnAction(event -> {
                sketch.toolProperty().set(tool);
                button.setSelected(true);
                board.requestFocus();
            });
            sketch.toolProperty().subscribe(chosen -> button.setSelected(chosen == tool));
            tools.getButtons().add(button);
        }
        Bind.choices(data, List.of(), Datum::label);
        data.valueProperty().addListener((source, old, datum) -> {
            if (!showing && datum != null) {
                want(datum.key());
            }
        });
        form.focusedProperty().subscribe(key -> {
            if (Datum.label(GoalFields.asFirst(key)).isPresent()) {
                want(GoalFields.asFirst(key));
            }
        });
        topic.subscribe(now -> want(null));
        editor.history().presentProperty().subscribe(this::show);
        editor.checkedProperty().subscribe(this::show);
        editor.openProperty().subscribe(this::show);
        sketch.toolProperty().subscribe(this::show);
        editor.chosenGoalProperty().subscribe(this::show);
    }

    @FXML
    void fit() {
        board.fit();
        preview.fit();
    }

    private void want(@Nullable String key) {
        wanted = key;
        show();
    }

    private void show() {
        Checked checked = Optional.ofNullable(editor.checkedProperty().get())
                .map(all -> all.withFormulasOf(editor.goal()))
                .orElse(null);
        if (checked == null) {
            // An imported mesh takes a while to check, and the last domain must not pass for it meanwhile.
            preview.clear();
            size.setText("");
        }
        if (checked == null || !editor.openProperty().get()) {
            return;
        }
        boolean drawing = topic.getValue().equals("domain") && DomainForm.of(editor.draft()) == DomainForm.POLYGON;
        Bind.present(drawingBar, drawing);
        Bind.present(snap, drawing);
        Bind.present(previewBar, !drawing);
        board.setVisible(drawing);
        preview.node().setVisible(!drawing);
        size.setText(
                checked.isDomainSound() ? Numbers.count(checked.domain().mesh().cellCount(), "cell") : "");
        hint.setText(drawing ? hint(sketch.toolProperty().get()) : hint(checked));
        if (drawing) {
            boolean meshed = checked.isDomainSound() && DomainForm.of(checked.draft()) == DomainForm.POLYGON;
            board.show(meshed ? checked.domain().mesh() : null);
        } else {
            showData(checked);
        }
    }

    private void showData(Checked checked) {
        showing = true;
        List<Datum> choices = Datum.of(checked);
        if (!choices.equals(data.getItems())) {
            data.getItems().setAll(choices);
        }
        Datum datum = choices.stream()
                .filter(choice -> wanted == null
                        ? choice.isTypicalOf(topic.getValue(), checked)
                        : choice.key().equals(wanted))
                .findFirst()
                .orElse(Datum.MESH);
        data.setValue(datum);
        showing = false;
        preview.show(checked, datum);
    }

    private static String hint(Tool tool) {
        return switch (tool) {
            case MOVE ->
                "Drag a corner, a circle, or the middle of an edge for a new corner. A right click removes a corner.";
            case OUTLINE -> "Click the corners of a new domain, and the first one again to close it.";
            case HOLE -> "Click the corners of a hole, and the first one again to close it.";
            case INTERFACE -> "Click along a line for the mesh to follow, and its last point twice.";
            case CIRCLE -> "Click the centre of a round hole, and then a point of its rim.";
            case BEND -> "Drag the middle of an edge to make it an arc.";
        };
    }

    private String hint(Checked checked) {
        return switch (topic.getValue()) {
            case "boundary" -> "Click a part of the boundary to give it a condition.";
            case "goal" ->
                PlacedGoal.of(editor.draft(), editor.goal(), checked.dimension())
                                .isPresent()
                        ? "Drag the goal to move it, and its square handle to resize it."
                        : "";
            case "domain" -> "To draw a domain, choose Polygon. A mesh file can be dropped on the window.";
            case "equation" -> "The picture shows the formula that you are typing.";
            default -> "";
        };
    }
}
