package org.goafem.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/** Undo and redo for all that is done to the list of runs. It begins anew with each problem. */
public final class RunHistory {
    private static final int MOST_STEPS = 40;

    private record State(RunSet runSet, Position position) {}

    private final Player player;
    private final Deque<State> past = new ArrayDeque<>();
    private final Deque<State> future = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private @Nullable Object lastGesture;

    RunHistory(Player player) {
        this.player = player;
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    public void undo() {
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    /** Does something as one step. */
    void step(Runnable change) {
        step(new Object(), change);
    }

    /** Does something as part of the last step if that had an equal gesture, as the moments of a drag have. */
    void step(Object gesture, Runnable change) {
        State before = present();
        change.run();
        if (outline(before.runSet()).equals(outline(player.runSet()))) {
            return;
        }
        if (!gesture.equals(lastGesture)) {
            past.push(before);
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        future.clear();
        publish(gesture);
    }

    void clear() {
        past.clear();
        future.clear();
        publish(null);
    }

    /** Keeps the tables and bisections. The fields, which are large, can be computed again. */
    private State present() {
        return new State(
                player.runSet().map(track -> track.withRun(track.run().released())),
                player.finished(player.position()));
    }

    private static List<?> outline(RunSet runSet) {
        return runSet.tracks().stream()
                .map(track -> List.of(
                        track.id(),
                        track.role(),
                        track.givenName(),
                        track.method(),
                        track.lastLevel(),
                        track.pending()))
                .toList();
    }

    private void move(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            State wanted = from.pop();
            to.push(present());
            player.pause();
            player.change(wanted.runSet().map(this::withLaterLevels), wanted.position());
            publish(null);
        }
    }

    /** Undoing takes back what was chosen, and not the levels that a run has computed since. */
    private Track withLaterLevels(Track old) {
        return player.runSet()
                .find(old.id())
                .filter(now -> now.method().equals(old.method())
                        && now.pending().isEmpty()
                        && old.pending().isEmpty())
                .filter(now -> now.lastLevel() > old.lastLevel()
                        && now.unclaimedRows().subList(0, old.rows().size()).equals(old.unclaimedRows()))
                .map(now -> old.withRun(now.run()).withSettings(now.settings()))
                .orElse(old);
    }

    private void publish(@Nullable Object gesture) {
        lastGesture = gesture;
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
