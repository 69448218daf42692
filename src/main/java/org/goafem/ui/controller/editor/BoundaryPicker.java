package org.goafem.ui.controller.editor;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.editor.BoundaryPiece;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.Condition;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.SideGoal;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.editor.BoundaryMarks;
import org.jspecify.annotations.Nullable;

/** Lights the part of the boundary under the pointer, and on a click offers the conditions or the goals that it can be given. */
final class BoundaryPicker {
    private static final int MOST_ENTRIES_OFFERED = 10;

    private final EditorModel editor;
    private final Form form;
    private final Appearance appearance;
    /** Whether the goal is being edited, and not the boundary conditions. */
    private final BooleanSupplier forGoal;

    private final ContextMenu menu = new ContextMenu();
    private @Nullable BoundaryPiece piece;

    BoundaryPicker(EditorModel editor, Form form, Appearance appearance, BooleanSupplier forGoal) {
        this.forGoal = forGoal;
        this.editor = editor;
        this.form = form;
        this.appearance = appearance;
    }

    /** Whether a part of the boundary is at this pixel. */
    boolean hover(BoundaryMarks marks, Point2D pixel) {
        Checked checked = editor.checkedProperty().get();
        OptionalInt facet = marks.facetAt(pixel);
        if (checked != null
                && facet.isPresent()
                && (piece == null || !piece.facets().get(facet.getAsInt()))) {
            piece = BoundaryPiece.around(checked, facet.getAsInt());
        }
        return facet.isPresent();
    }

    void forget() {
        piece = null;
    }

    void paint(GraphicsContext graphics, BoundaryMarks marks) {
        Checked checked = editor.checkedProperty().get();
        List<BitSet> entries = checked == null
                ? List.of()
                : forGoal.getAsBoolean() ? checked.goalFacets(editor.goal()) : checked.boundaryFacets();
        if (piece != null) {
            marks.paint(graphics, piece.facets(), Look.series(appearance, entries.size()), "");
        }
        for (int entry = 0; entry < entries.size(); entry++) {
            String name = forGoal.getAsBoolean() ? SideGoal.name(entry) : BoundaryMarks.name(entry);
            marks.paint(graphics, entries.get(entry), Look.series(appearance, entry), name);
        }
    }

    void offer(Node owner, double screenX, double screenY) {
        menu.hide();
        BoundaryPiece chosen = piece;
        if (chosen == null) {
            return;
        }
        MenuItem title = new MenuItem(chosen.name().isEmpty() ? "Where " + chosen.where() : "On " + chosen.name());
        title.setMnemonicParsing(false);
        title.setDisable(true);
        menu.getItems().setAll(title);
        if (forGoal.getAsBoolean()) {
            addGoals(chosen);
        } else {
            addConditions(chosen);
        }
        menu.show(owner.getScene().getWindow(), screenX, screenY);
    }

    private void addGoals(BoundaryPiece chosen) {
        for (SideGoal goal : SideGoal.values()) {
            add(
                    "Make " + goal.description() + " the goal",
                    () -> editor.edit(draft -> goal.givenTo(draft, editor.goal(), chosen)));
        }
        for (SideGoal goal : SideGoal.values()) {
            add(
                    "Add " + goal.description() + " to the goal",
                    () -> editor.edit(draft -> goal.addedTo(draft, editor.goal(), chosen)));
        }
    }

    private void addConditions(BoundaryPiece chosen) {
        for (Condition condition : Condition.values()) {
            add(
                    condition.description(),
                    () -> editor.whenChecked(checked -> {
                        String entry = Draft.item(Draft.BOUNDARY, chosen.firstOwner(checked));
                        editor.edit(draft -> chosen.given(condition, checked));
                        form.focus(entry + "." + condition.data().get(0), null);
                    }));
        }
        Checked now = editor.checkedProperty().get();
        for (int i = 0; now != null && i < Math.min(now.boundaryFacets().size(), MOST_ENTRIES_OFFERED); i++) {
            int entry = i;
            if (entry != chosen.firstOwner(now)) {
                add(
                        "The same as on " + BoundaryMarks.name(entry),
                        () -> editor.whenChecked(checked -> editor.edit(draft -> chosen.joining(entry, checked))));
            }
        }
    }

    private void add(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        menu.getItems().add(item);
    }
}
