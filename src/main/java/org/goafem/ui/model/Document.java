package org.goafem.ui.model;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.goafem.adapt.Row;
import org.goafem.io.problem.LoadedProblem;
import org.jspecify.annotations.Nullable;

/** The problem in the window, with the file of its study and whether that has changes to save. */
public final class Document {
    /** Runs with more unknowns than this, over all their levels, have taken some time. */
    private static final long UNKNOWNS_WORTH_SAVING = 1_000_000;

    private final ReadOnlyObjectWrapper<LoadedProblem> problem;
    private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper worthSaving = new ReadOnlyBooleanWrapper();
    private final ReadOnlyLongWrapper revision = new ReadOnlyLongWrapper();
    private final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Path> titleFile = new SimpleObjectProperty<>();
    private Object lastContent = List.of();

    Document(LoadedProblem first) {
        problem = new ReadOnlyObjectWrapper<>(first);
        file.subscribe(titleFile::set);
    }

    public ReadOnlyObjectProperty<LoadedProblem> problemProperty() {
        return problem.getReadOnlyProperty();
    }

    public LoadedProblem problem() {
        return problem.get();
    }

    public ObservableValue<Integer> dimensionProperty() {
        return problem.map(loaded -> loaded.problem().dimension());
    }

    /** Whether closing would lose work: an edit, a change to a saved study, or runs that are hard to make again. */
    public ReadOnlyBooleanProperty worthSavingProperty() {
        return worthSaving.getReadOnlyProperty();
    }

    /** Whether the problem or the runs have changed since they were opened or saved. Looking around is no change. */
    public ReadOnlyBooleanProperty dirtyProperty() {
        return dirty.getReadOnlyProperty();
    }

    /** Grows with every change that makes the document dirty. */
    public ReadOnlyLongProperty revisionProperty() {
        return revision.getReadOnlyProperty();
    }

    /** The study or problem file that was saved last, which the title names. */
    public ObjectProperty<@Nullable Path> titleFileProperty() {
        return titleFile;
    }

    /** The study's file, if it has one. */
    public ObjectProperty<@Nullable Path> fileProperty() {
        return file;
    }

    public void markSaved() {
        dirty.set(false);
        worthSaving.set(false);
    }

    public void markUnsaved() {
        noteUnsaved(true);
    }

    /** Becomes the document of another study, which has no file yet and nothing to save. */
    void begin(LoadedProblem loaded) {
        problem.set(loaded);
        file.set(null);
        titleFile.set(null);
        markSaved();
    }

    void edit(LoadedProblem edited) {
        problem.set(edited);
        markUnsaved();
    }

    /** Is told of every new state of the runs. */
    void noteRuns(RunSet runSet) {
        Object content = runSet.tracks().stream()
                .map(track -> List.of(
                        track.id(), track.givenName(), track.settings(), track.unclaimedRows(), track.pending()))
                .toList();
        if (!content.equals(lastContent)) {
            lastContent = content;
            noteUnsaved(file.get() != null || isHardToRedo(runSet));
        }
    }

    /** Whether the runs hold more than a few keys would bring back. */
    private static boolean isHardToRedo(RunSet runSet) {
        return runSet.tracks().stream()
                        .anyMatch(track -> (track.isByHand() && track.lastLevel() > 0)
                                || track.isOverlay()
                                || !track.givenName().isEmpty())
                || runSet.tracks().stream()
                                .flatMap(track -> track.rows().stream())
                                .mapToLong(Row::dofs)
                                .sum()
                        > UNKNOWNS_WORTH_SAVING;
    }

    private void noteUnsaved(boolean hardToRedo) {
        worthSaving.set(worthSaving.get() || hardToRedo);
        dirty.set(true);
        revision.set(revision.get() + 1);
    }
}
