package org.goafem.ui.model.editor;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Method;
import org.goafem.adapt.Option;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.base.Work;
import org.goafem.io.problem.TypedNumbers;
import org.goafem.problem.EllipticProblem;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** Gets a reference value for G(u) from a run of higher degree, and notes with it how it came about. */
public final class ReferenceRun {
    /** By dimension: the least degree, and the cells that take that degree some seconds. */
    private static final int[] DEGREES = {6, 4, 3};

    private static final int[] CELLS = {400, 10_000, 15_000};
    private static final double MOST_SECONDS = 60;
    private static final String BANNER = "reference";

    private final EditorModel editor;
    private final Workspace workspace;
    private final Executor background;
    private final Executor ui;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper progress = new ReadOnlyStringWrapper("");
    private @Nullable Job job;

    private record Job(Draft draft, Work work) {}

    public ReferenceRun(EditorModel editor, Workspace workspace, Executor background, Executor ui) {
        this.editor = editor;
        this.workspace = workspace;
        this.background = background;
        this.ui = ui;
        editor.history().presentProperty().addListener((source, old, draft) -> {
            if (job != null && !GoalFingerprint.of(job.draft()).equals(GoalFingerprint.of(draft))) {
                cancel();
            }
        });
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** How far the run has come, in words. */
    public ReadOnlyStringProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    public void start() {
        editor.whenChecked(checked -> checked.problem()
                .ifPresentOrElse(
                        loaded -> start(checked.draft(), loaded.problem()),
                        () -> fail("The problem has a mistake. "
                                + checked.mistakes().get(0).cause())));
    }

    public void cancel() {
        if (job != null) {
            job.work().cancel();
        }
        job = null;
        running.set(false);
    }

    private void start(Draft draft, EllipticProblem problem) {
        cancel();
        workspace.banners().dismiss(BANNER);
        Job started = new Job(draft, Work.onAllCores());
        Settings settings = settings(problem);
        job = started;
        report(started, settings, problem.domain().mesh().cellCount());
        running.set(true);
        background.execute(() -> {
            Run result = null;
            try {
                result = Run.start(problem, settings, LevelCache.none()).finish(started.work(), run -> {
                    int cells = run.rows().get(run.level()).elements();
                    ui.execute(() -> report(started, settings, cells));
                });
            } finally {
                Run ended = result;
                ui.execute(() -> finish(started, ended));
            }
        });
    }

    /** Two degrees above the run on show, and past the initial mesh however fine that is. */
    private Settings settings(EllipticProblem problem) {
        int dimension = problem.dimension();
        int shown = workspace.player().runSet().lead().method().degree();
        int degree = Math.min(Math.max(DEGREES[dimension - 1], shown + 2), Method.highestDegree(dimension));
        int cells = Math.max(CELLS[dimension - 1], 2 * problem.domain().mesh().cellCount());
        return new Settings(
                Option.blank(problem).method().withDegree(degree),
                Stop.NEVER.withMaxElements(cells).withMaxSeconds(MOST_SECONDS),
                false);
    }

    private void report(Job reporting, Settings settings, int cells) {
        if (reporting.equals(job)) {
            progress.set(String.format(
                    Locale.ROOT, "Degree %d, %,d cells…", settings.method().degree(), cells));
        }
    }

    private void finish(Job finished, @Nullable Run run) {
        if (!finished.equals(job)) {
            return;
        }
        cancel();
        if (run == null) {
            return;
        }
        Outcome outcome = run.outcome().orElseThrow();
        if (outcome.isFailure()) {
            fail(outcome.message());
            return;
        }
        Row last = run.rows().get(run.rows().size() - 1);
        String note = String.format(
                Locale.ROOT,
                "Computed with degree %d on %,d cells%s",
                run.method().degree(),
                last.elements(),
                uncertainty(run.rows()));
        editor.edit(draft -> draft.withReference(TypedNumbers.text(last.goal()), note));
    }

    /** How far the value moved since the mesh had half its cells. */
    private static String uncertainty(List<Row> rows) {
        Row last = rows.get(rows.size() - 1);
        double largest = 0;
        for (int level = rows.size() - 2; level >= 0; level--) {
            largest = Math.max(largest, Math.abs(rows.get(level).goal() - last.goal()));
            if (2 * rows.get(level).elements() <= last.elements()) {
                break;
            }
        }
        return largest == 0 ? "." : String.format(Locale.ROOT, "; good to about %.0e.", largest);
    }

    private void fail(String cause) {
        workspace.banners().show(new Banner(BANNER, Banner.Kind.ERROR, "No reference value was computed. " + cause));
    }
}
