package org.goafem.ui.model.editor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Option;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.claim.Claim;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.TypedNumbers;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Workspace;
import org.jspecify.annotations.Nullable;

/** Gets a reference value for G(u) as {@code goafem solve} does, and notes with it how far to trust it. */
public final class ReferenceRun {
    /** By dimension: a relative tolerance that takes some seconds at most, and that runs of low degree do not reach. */
    private static final List<String> TOLERANCES = List.of("1e-11%", "1e-8%", "0.003%");

    private static final String MOST_SECONDS = "20";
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
                        loaded -> start(checked.draft(), loaded),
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

    private void start(Draft draft, LoadedProblem loaded) {
        cancel();
        workspace.banners().dismiss(BANNER);
        Job started = new Job(draft, Work.onAllCores());
        Settings settings = loaded.automaticSettings(Map.of(
                Option.GOAL_TOLERANCE.key(),
                TOLERANCES.get(loaded.problem().dimension() - 1),
                Option.MAX_SECONDS.key(),
                MOST_SECONDS));
        job = started;
        progress.set("Starting…");
        running.set(true);
        background.execute(() -> {
            Run result = null;
            try {
                result = Run.start(loaded.meshedFor(settings).problem(), settings, LevelCache.none())
                        .finish(started.work(), run -> {
                            String reached = where(run);
                            ui.execute(() -> report(started, reached));
                        });
            } finally {
                Run ended = result;
                ui.execute(() -> finish(started, ended));
            }
        });
    }

    private static String where(Run run) {
        return String.format(
                Locale.ROOT,
                "degree %d on %,d cells",
                run.method().degree(),
                run.rows().get(run.rows().size() - 1).elements());
    }

    private void report(Job reporting, String reached) {
        if (reporting.equals(job)) {
            progress.set("At " + reached + "…");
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
        Claim claim = run.claim();
        if (!claim.isSettled()) {
            fail(claim.reason());
            return;
        }
        String note = String.format(
                Locale.ROOT,
                "Computed with %s; its error is %s to be at most %.0e.",
                where(run),
                claim.isProved() ? "proved" : "estimated",
                claim.rounded().error());
        editor.edit(draft -> draft.withReference(TypedNumbers.text(claim.value()), note));
    }

    private void fail(String cause) {
        workspace.banners().show(new Banner(BANNER, Banner.Kind.ERROR, "No reference value was computed. " + cause));
    }
}
