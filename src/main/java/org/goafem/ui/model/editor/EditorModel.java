package org.goafem.ui.model.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.goafem.adapt.Option;
import org.goafem.io.problem.DomainSpec;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;
import org.goafem.io.study.Study;
import org.goafem.mesh.Domain;
import org.goafem.ui.model.ProblemEdits;
import org.goafem.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The draft of the workspace's problem, or of a new one. Every change is checked in the background, the newest first,
 * and reaches the workspace only by {@link #apply}. It belongs to the UI thread.
 */
public final class EditorModel {
    private final Workspace workspace;
    private final Executor background;
    private final Executor ui;
    private final UndoStack<Draft> history;
    private final ReadOnlyObjectWrapper<@Nullable Checked> checked = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper detached = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final ObjectProperty<GoalFields> chosenGoal = new SimpleObjectProperty<>(GoalFields.FIRST);
    private final List<Consumer<Checked>> waiting = new ArrayList<>();
    private final List<Runnable> beginListeners = new ArrayList<>();
    private final ReplacedRuns shelf = new ReplacedRuns();
    private Checker checker;
    /** The draft of the workspace's problem; while detached, the draft as it began. */
    private Draft applied;

    private Draft saved;
    private LoadedProblem known;
    private boolean checking;
    private boolean outdated;

    public EditorModel(Workspace workspace, Executor background, Executor ui) {
        this.workspace = workspace;
        this.background = background;
        this.ui = ui;
        known = workspace.problem();
        checker = checkerOf(known);
        applied = Specs.draft(known.spec());
        saved = applied;
        history = new UndoStack<>(applied);
        history.presentProperty().addListener((source, old, draft) -> {
            noteUnsaved();
            check();
        });
        open.addListener((source, was, now) -> check());
        workspace.setDraftInputs(() -> ProblemFiles.inputs(source().name(), draft().text(DomainForm.MESH)));
        workspace.document().problemProperty().addListener((source, old, problem) -> {
            if (!problem.equals(known)) {
                attach();
            }
        });
    }

    /** The parameters that move the domain of the workspace's problem. */
    public Set<String> shapeParameters() {
        return workspace.problem().spec().shapeParameters();
    }

    public UndoStack<Draft> history() {
        return history;
    }

    public Draft draft() {
        return history.present();
    }

    public Source source() {
        return checker.source();
    }

    /** The newest result, which may lag behind the draft; null until one is needed. */
    public ReadOnlyObjectProperty<@Nullable Checked> checkedProperty() {
        return checked.getReadOnlyProperty();
    }

    /** The goal that was chosen to be edited. Undo may have taken it away, so read it by {@link #goal}. */
    public ObjectProperty<GoalFields> chosenGoalProperty() {
        return chosenGoal;
    }

    /** The goal that is being edited. */
    public GoalFields goal() {
        return new GoalFields(
                Math.min(chosenGoal.get().index(), GoalFields.of(draft()).size() - 1));
    }

    /** Whether the editor's page is on show. */
    public BooleanProperty openProperty() {
        return open;
    }

    /** Whether the draft is of another problem than the workspace's, and will begin a new study. */
    public ReadOnlyBooleanProperty detachedProperty() {
        return detached.getReadOnlyProperty();
    }

    /** Whether the draft has changes that are neither in the workspace nor in a file. */
    public ReadOnlyBooleanProperty unsavedProperty() {
        return unsaved.getReadOnlyProperty();
    }

    /** Calls back whenever the draft of another problem takes the place of this one. */
    public void onBegin(Runnable listener) {
        beginListeners.add(listener);
    }

    /** Changes the draft in one step of undo. */
    public void edit(UnaryOperator<Draft> change) {
        history.change(change.apply(draft()), null);
    }

    /** Sets a field's text. A mirrored entry of A goes with it, and a typed reference is for the problem as it is. */
    public void type(String key, String text) {
        Draft next = key.equals(Draft.REFERENCE)
                ? draft().withReference(text, "")
                : draft().with(key, text).with(key.replaceFirst("^(equation\\.A)(\\[\\d])(\\[\\d])$", "$1$3$2"), text);
        history.change(next, key);
    }

    /** Makes a mesh that was read from a file the draft's domain. */
    public void useMesh(Path file, Domain domain) {
        String path = file.toAbsolutePath().toString();
        checker.keepRead(new DomainSpec.MeshFile(path), domain);
        edit(draft -> DomainForm.replace(draft, TableSpec.EMPTY.with(Keys.MESH, path)));
        // The same file may have been meshed anew, which leaves the draft as it was.
        checked.set(null);
        check();
    }

    /** Begins to edit a problem that the workspace does not have. */
    public void detach(Source source) {
        begin(new Checker(source, null), true);
    }

    /** The draft's fields as {@link #restore} takes them. */
    public Map<String, String> snapshot() {
        return (draft().isReferenceStale() ? draft().withReference("", "") : draft()).fields();
    }

    /** Puts back the fields of a draft that a crash has interrupted. */
    public void restore(Map<String, String> fields) {
        open.set(true);
        edit(draft -> Draft.of(fields));
    }

    /** Goes back to the workspace's problem. If the draft was of that problem, this can be undone. */
    public void revert() {
        if (detached.get()) {
            attach();
        } else {
            edit(draft -> applied);
        }
    }

    /** Calls back as soon as the result for the newest draft is there. */
    public void whenChecked(Consumer<Checked> then) {
        Checked result = checked.get();
        if (result != null && !checking && result.draft().equals(draft())) {
            then.accept(result);
        } else {
            waiting.add(then);
            if (!checking) {
                check();
            }
        }
    }

    /** The result for the newest draft, for a caller that cannot go on without it. */
    public Checked checkNow() {
        Checked result = checked.get();
        return result != null && result.draft().equals(draft()) ? result : checker.check(draft());
    }

    /** Whether the workspace has this result's problem already. */
    public boolean isApplied(Checked result) {
        // Only a mesh file can give another mesh for the same fields.
        return !detached.get()
                && result.draft().equals(applied)
                && (DomainForm.of(applied) != DomainForm.FILE
                        || result.domain().equals(known.problem().domain()));
    }

    /**
     * Gives a sound problem to the workspace. Its runs stay if only the title or the reference value has changed, and
     * come back with a problem that undo has brought back.
     *
     */
    public void apply(Checked result, ProblemEdits.Kind kind) {
        if (isApplied(result)) {
            return;
        }
        LoadedProblem edited = result.problem().orElseThrow();
        boolean keepsRuns = !detached.get() && keepsRuns(known, edited);
        if (!keepsRuns && !detached.get() && history.remembers(applied)) {
            shelf.put(applied, workspace.toStudy());
        }
        Optional<Study> earlier = history.isRecalled() && !keepsRuns ? shelf.take(result.draft()) : Optional.empty();
        if (detached.get()) {
            // This may refuse the settings of the file, so it comes before the draft counts as applied.
            Option.settings(edited.spec().adapt())
                    .method()
                    .checkFor(edited.problem().dimension());
        }
        known = edited;
        applied = result.draft();
        noteUnsaved();
        if (keepsRuns) {
            workspace.edits().amend(edited);
        } else if (earlier.isPresent()) {
            known = earlier.get().problem();
            checker.keep(known.spec().domain(), known.problem().domain());
            ReplacedRuns.reopen(earlier.get(), workspace);
        } else if (detached.get()) {
            detached.set(false);
            workspace.open(edited);
            if (!applied.equals(saved)) {
                workspace.document().markUnsaved();
            }
        } else {
            workspace.edits().replace(edited, kind);
        }
    }

    /** Notes that a draft is safe in a file. */
    public void markSaved(Draft draft) {
        saved = draft;
        noteUnsaved();
    }

    private static boolean keepsRuns(LoadedProblem before, LoadedProblem after) {
        ProblemSpec one = before.spec();
        ProblemSpec other = after.spec();
        // Without a reference the errors are measured against G(exact), which only a new run computes.
        boolean measurable = after.problem().goal().reference().isPresent()
                || after.problem().equation().exact() == null;
        return measurable
                && before.problem().domain().equals(after.problem().domain())
                && one.parameters().equals(other.parameters())
                && one.statesSameAs(other);
    }

    private void attach() {
        known = workspace.problem();
        open.set(false);
        begin(checkerOf(known), false);
    }

    private static Checker checkerOf(LoadedProblem loaded) {
        return new Checker(
                new Source(loaded.name(), loaded.text(), loaded.spec()),
                loaded.problem().domain());
    }

    private void begin(Checker next, boolean apart) {
        checker = next;
        applied = Specs.draft(next.source().spec());
        saved = applied;
        waiting.clear();
        shelf.clear();
        chosenGoal.set(GoalFields.FIRST);
        checked.set(null);
        detached.set(apart);
        history.reset(applied);
        noteUnsaved();
        check();
        beginListeners.forEach(Runnable::run);
    }

    private void noteUnsaved() {
        unsaved.set(!draft().equals(applied) && !draft().equals(saved));
    }

    private void check() {
        outdated = true;
        boolean needless = checked.get() == null && !open.get() && waiting.isEmpty() && draft().equals(applied);
        if (checking || needless) {
            return;
        }
        outdated = false;
        checking = true;
        Checker used = checker;
        Draft draft = draft();
        background.execute(() -> {
            Checked result = null;
            try {
                result = used.check(draft);
            } finally {
                Checked found = result;
                ui.execute(() -> publish(used, found));
            }
        });
    }

    /** Results for older drafts are shown too, or nothing would move during a drag. */
    private void publish(Checker used, @Nullable Checked result) {
        checking = false;
        if (used.equals(checker) && result != null) {
            checked.set(result);
        }
        if (outdated) {
            check();
        } else if (!checking) {
            List<Consumer<Checked>> served = List.copyOf(waiting);
            waiting.clear();
            if (result != null) {
                served.forEach(then -> then.accept(result));
            }
        }
    }
}
