package org.goafem.ui.model.editor;

import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.ProblemEdits;
import org.jspecify.annotations.Nullable;

/**
 * Makes the runs follow the changes that are made outside the editor's page: a slider, a dragged goal, undo. During a
 * drag each run is left to show a coarse level before the next begins, since a run that is always cancelled shows nothing.
 */
public final class Follower {

    private final EditorModel editor;
    private final Player player;
    private boolean wanted;
    private boolean dragging;
    private boolean running;

    /** The draft that a typed value has made, whose runs are to stand beside the earlier ones. */
    private @Nullable Draft compared;

    public Follower(EditorModel editor, Player player, Executor ui) {
        this.editor = editor;
        this.player = player;
        editor.history().presentProperty().addListener((source, old, draft) -> {
            wanted = !editor.openProperty().get() && !editor.detachedProperty().get();
        });
        editor.checkedProperty().addListener((source, old, result) -> follow());
        player.snapshotProperty().subscribe((old, now) -> {
            if (running) {
                running = false;
                // The player is still publishing its result.
                ui.execute(this::follow);
            }
        });
    }

    /** Tells that a drag, whose changes are one step of undo, begins or ends. */
    public void setDragging(boolean now) {
        dragging = now;
        editor.history().endGesture();
        follow();
    }

    /** Makes a change whose runs are to be compared with the present ones. */
    public void editAndCompare(UnaryOperator<Draft> change) {
        compared = change.apply(editor.draft());
        editor.edit(change);
    }

    private void follow() {
        Checked result = editor.checkedProperty().get();
        if (!wanted
                || (dragging && running)
                || result == null
                || result.problem().isEmpty()
                || editor.isApplied(result)
                || !(dragging || result.draft().equals(editor.draft()))) {
            return;
        }
        editor.apply(result, result.draft().equals(compared) ? ProblemEdits.Kind.COMPARED : ProblemEdits.Kind.DRAGGED);
        compared = null;
        running = player.busyProperty().get();
    }
}
