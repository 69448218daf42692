package org.goafem.ui.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.goafem.adapt.LevelCache;
import org.goafem.ui.model.NavigationJob.Target;

/**
 * Moves through phases and levels, by hand or by itself. All methods belong to the UI thread and return at once; the
 * worker computes.
 */
public final class Player {
    /** The key of the banner that says why a run has ended. */
    public static final String OUTCOME_BANNER = "outcome";

    /** The banner that tells which runs of a sweep have failed. */
    public static final String SWEEP_BANNER = "sweep";

    private final NavigationJobs jobs;
    private final ClaimJobs claims;
    private final LevelCache cache;
    private final RunReports reports;
    private final ReadOnlyObjectWrapper<RunSet> runSet;
    private final ReadOnlyObjectWrapper<Snapshot> snapshot;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final BooleanBinding pausable;
    private final ObjectProperty<Pace> pace = new SimpleObjectProperty<>(Pace.FLAT_OUT);
    private final BooleanProperty slowMotion = new SimpleBooleanProperty();

    /** In slow motion the next moment is known only from the last, so steps wait here: forwards, or if negative back. */
    private int waitingSteps;

    private Target target = Target.at(Position.START);

    private boolean rushing;
    private boolean wholeLevels;
    private boolean claimingEveryLevel;
    private List<String> differentiatedBy = List.of();

    Player(RunSet first, LevelCache cache, Banners banners, NavigationJobs jobs, ClaimJobs claims) {
        this.jobs = jobs;
        this.claims = claims;
        this.cache = cache;
        pausable = playing.or(jobs.slowProperty());
        reports = new RunReports(banners);
        runSet = new ReadOnlyObjectWrapper<>(first);
        snapshot = new ReadOnlyObjectWrapper<>(Snapshots.ofStart(first));
        slowMotion.subscribe((was, on) -> {
            if (!playing.get()) {
                showPhase(position().phase());
            }
        });
        start(target);
    }

    public ReadOnlyObjectProperty<RunSet> runSetProperty() {
        return runSet.getReadOnlyProperty();
    }

    public RunSet runSet() {
        return runSet.get();
    }

    public ReadOnlyObjectProperty<Snapshot> snapshotProperty() {
        return snapshot.getReadOnlyProperty();
    }

    public Snapshot snapshot() {
        return snapshot.get();
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** Whether the snapshot has yet to catch up with what was asked for. */
    public ReadOnlyBooleanProperty busyProperty() {
        return jobs.busyProperty();
    }

    /** Whether claims are being made for what is on show already. */
    public ReadOnlyBooleanProperty claimingProperty() {
        return claims.busyProperty();
    }

    /** Tells whether the chart needs the claims of all levels. Else only the level on show gets one. */
    void claimEveryLevel(boolean wanted) {
        if (wanted != claimingEveryLevel) {
            claimingEveryLevel = wanted;
            claimIfResting();
        }
    }

    /** Tells by which parameters the goals on show are to be differentiated, whenever the run rests. */
    public void differentiateBy(List<String> parameters) {
        if (!parameters.equals(differentiatedBy)) {
            differentiatedBy = List.copyOf(parameters);
            claimIfResting();
        }
    }

    private void claimIfResting() {
        if (jobs.underWay().isEmpty() && !playing.get()) {
            claimThen(() -> {});
        }
    }

    /** Whether it has been busy for long enough to be noticed. */
    public ReadOnlyBooleanProperty slowProperty() {
        return jobs.slowProperty();
    }

    /** Whether there is something to pause: a run, or a single step that takes long. */
    public ObservableBooleanValue pausableProperty() {
        return pausable;
    }

    public ObjectProperty<Pace> paceProperty() {
        return pace;
    }

    /** The position asked for last. */
    public Position position() {
        return target.position();
    }

    /** Whether a step goes through the iterates of Solve and the rounds of Refine. */
    public BooleanProperty slowMotionProperty() {
        return slowMotion;
    }

    /** Makes a step move by a level, while the phases are not to be seen. */
    public void setWholeLevels(boolean whole) {
        wholeLevels = whole;
    }

    public void step() {
        step(1);
    }

    public void stepBack() {
        step(-1);
    }

    /** To the same phase of the next level, which is computed if need be. */
    public void stepLevel() {
        go(position().nextLevel());
    }

    /** To the same phase of the finished level nearest to this one. */
    public void showLevel(int level) {
        int last = runSet().lead().lastLevel();
        if (last >= 0) {
            go(position().at(Math.max(0, Math.min(level, last))));
        }
    }

    /** To the level that has most nearly so many cells, which is computed if the run's stop allows it. */
    void showCells(int cells) {
        playing.set(false);
        waitingSteps = 0;
        start(Target.near(cells, position().at(position().level()).atStep(0)));
    }

    /** Goes to the runs' stop at full speed, and says what has ended them. */
    public void showEnd() {
        showCells(Integer.MAX_VALUE);
    }

    /** Tells whether the window states the runs' warnings elsewhere, so that they need no banner. */
    public void setWarningsInSight(BooleanSupplier inSight) {
        reports.setWarningsInSight(inSight);
    }

    public void showPhase(ShownPhase phase) {
        go(position().in(phase).atStep(slowMotion.get() ? 1 : 0));
    }

    /** Runs on from here to the stop, through the levels already finished too. */
    public void play() {
        if (!playing.get()) {
            playing.set(true);
            if (jobs.underWay().isEmpty()) {
                playOn();
            }
        }
    }

    /** Stays at what is on show, and abandons the level that is being computed. */
    public void pause() {
        playing.set(false);
        waitingSteps = 0;
        if (jobs.underWay().isPresent()) {
            start(Target.at(finished(snapshot().position())));
        } else {
            jobs.abandon();
            claimThen(() -> {});
        }
    }

    /** Whether an edited problem is being run, whose old picture and figures are to stay until it is done. */
    public boolean isRushing() {
        return rushing;
    }

    /** Whether the lead has ended, and its last level is on show. */
    public boolean isAtEnd() {
        Track lead = runSet().lead();
        return lead.run().outcome().isPresent()
                && position().phase() != ShownPhase.START
                && position().level() >= lead.lastLevel();
    }

    /** Takes other runs, or other settings, and shows the same position of them. A run that is playing goes on. */
    void change(RunSet changed) {
        change(changed, position());
    }

    void change(RunSet changed, Position position) {
        runSet.set(changed);
        start(Target.at(position));
    }

    /** Stops, and shows the initial mesh of other runs until the position is reached. */
    void load(RunSet loaded, Position position) {
        waitingSteps = 0;
        playing.set(false);
        rushing = false;
        reports.forget();
        change(loaded, position);
        snapshot.set(Snapshots.ofStart(loaded));
    }

    /** Stops, and shows other runs whose snapshot is ready. */
    void load(RunSet loaded, Snapshot ready) {
        stop();
        reports.forget();
        reports.passOverWarnings(loaded);
        target = Target.at(ready.position());
        runSet.set(loaded);
        snapshot.set(ready);
        claimThen(() -> {});
    }

    /** Runs other runs at full speed. It shows the coarse level that it reaches at once, and then the last. */
    void rush(RunSet loaded, int cells) {
        playing.set(false);
        rushing = true;
        runSet.set(loaded);
        start(Target.towards(cells, position().at(0)));
    }

    /** Abandons the job for good, as when the window closes. */
    public void stop() {
        waitingSteps = 0;
        rushing = false;
        playing.set(false);
        claims.cancel();
        jobs.abandon();
    }

    /** The nearest position that takes no new level. */
    Position finished(Position position) {
        return position.within(runSet().lead());
    }

    private void step(int direction) {
        if (wholeLevels) {
            go(
                    direction > 0
                            ? position().nextLevel()
                            : position().level() == 0
                                    ? Position.START
                                    : position().at(position().level() - 1));
        } else if (!slowMotion.get()) {
            go(direction > 0 ? position().next() : position().previous());
        } else {
            playing.set(false);
            waitingSteps += direction;
            if (jobs.underWay().isEmpty()) {
                takeWaitingStep();
            }
        }
    }

    private void takeWaitingStep() {
        Position next = waitingSteps > 0 ? position().nextSlowly() : snapshot().previousSlowly();
        waitingSteps -= Integer.signum(waitingSteps);
        start(Target.at(next));
    }

    private void go(Position position) {
        playing.set(false);
        waitingSteps = 0;
        int last = runSet().lead().lastLevel();
        int heading =
                jobs.underWay().map(job -> job.target().position().level()).orElse(-1);
        if (heading > last && position.level() >= heading) {
            // The level that is being computed lies on the way.
            target = Target.at(position);
        } else {
            start(Target.at(position));
        }
    }

    private void playOn() {
        Position here = position();
        boolean byPhase = pace.get().everyPhase() && !wholeLevels;
        if (isAtEnd() && !(byPhase && here.phase().compareTo(ShownPhase.MARK) < 0)) {
            playing.set(false);
            reports.ended(runSet());
            start(Target.until(Integer.MAX_VALUE, here));
        } else if (pace.get().equals(Pace.FLAT_OUT)) {
            start(Target.atLeast(here.nextLevel()));
        } else {
            start(Target.at(!byPhase ? here.nextLevel() : slowMotion.get() ? here.nextSlowly() : here.next()));
        }
    }

    private void start(Target newTarget) {
        target = newTarget;
        claims.cancel();
        jobs.start(new NavigationJob(runSet(), newTarget, cache), new Arrivals());
    }

    private void claimThen(Runnable next) {
        claims.start(
                runSet(),
                new MissingClaims(
                        snapshot().position(), claimingEveryLevel, playing.get() ? List.of() : differentiatedBy),
                runSet::set,
                reports::failed,
                next);
    }

    /** Goes on when the pace has had its time. Claims fill that time, and hold the run up only if the chart shows them. */
    private void playOnAfter(NavigationJob job) {
        Runnable onwards = () -> {
            long wait = pace.get().millis() - job.millisSinceStart();
            if (wait > 0) {
                jobs.after(wait, this::playOn);
            } else {
                playOn();
            }
        };
        if (claimingEveryLevel) {
            claimThen(onwards);
        } else {
            onwards.run();
            if (jobs.underWay().isEmpty()) {
                claimThen(() -> {});
            }
        }
    }

    private final class Arrivals implements NavigationJobs.Listener {
        @Override
        public void progressed(RunSet progress) {
            if (!rushing) {
                runSet.set(progress);
            }
        }

        @Override
        public void arrived(NavigationJob job, Snapshot reached) {
            Target aim = job.target();
            boolean fellShort = aim.untilCells().isEmpty() && reached.position().isBefore(aim.position());
            boolean further = !fellShort && !target.equals(aim);
            if (!further) {
                target = Target.at(reached.position());
            }
            if (rushing) {
                reports.passOverWarnings(job.runSet());
                rushing = false;
            }
            runSet.set(job.runSet());
            snapshot.set(reached);
            reports.arrived(job.runSet(), fellShort);
            if (aim.nearest() && aim.untilCells().equals(OptionalInt.of(Integer.MAX_VALUE))) {
                reports.ended(job.runSet());
            }
            if (jobs.underWay().isPresent()) {
                // Someone who watches the snapshot has already asked for the next thing.
                return;
            }
            if (aim.brief() && aim.untilCells().isPresent()) {
                rushing = true;
                start(Target.until(aim.untilCells().getAsInt(), reached.position()));
            } else if (further) {
                start(target);
            } else if (waitingSteps != 0 && !fellShort) {
                takeWaitingStep();
            } else if (fellShort || !playing.get()) {
                waitingSteps = 0;
                playing.set(false);
                claimThen(() -> {});
            } else {
                playOnAfter(job);
            }
        }

        @Override
        public void failed(NavigationJob job, Throwable failure) {
            stop();
            target = Target.at(Position.START);
            runSet.set(job.runSet());
            snapshot.set(Snapshots.ofStart(job.runSet()));
            reports.failed(failure);
        }
    }
}
