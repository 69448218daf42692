package org.goafem.ui.model;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.base.Work;

/** One job of the worker: computes what is missing on the way to a position, and takes a snapshot there. */
final class NavigationJob {
    private static final long MILLIS_BETWEEN_REPORTS = 150;
    private static final long MILLIS_UNNOTICED = 100;

    /** After this no further level is begun during a drag. The last one and the painting take as long again. */
    private static final long MILLIS_WHILE_DRAGGING = 25;

    /**
     * Where to go.
     *
     * @param untilCells if present, all moving runs go on to their stop or this size, and the level is the lead's last
     * @param brief whether to add only such levels as take no noticeable time; without {@code untilCells}, beyond the position
     * @param nearest whether the level is the one nearest to {@code untilCells}, and not the last
     */
    record Target(Position position, OptionalInt untilCells, boolean brief, boolean nearest) {
        Target(Position position, OptionalInt untilCells, boolean brief) {
            this(position, untilCells, brief, false);
        }

        static Target near(int cells, Position position) {
            return new Target(position, OptionalInt.of(cells), false, true);
        }

        static Target at(Position position) {
            return new Target(position, OptionalInt.empty(), false);
        }

        static Target atLeast(Position position) {
            return new Target(position, OptionalInt.empty(), true);
        }

        static Target until(int cells, Position position) {
            return new Target(position, OptionalInt.of(cells), false);
        }

        static Target towards(int cells, Position position) {
            return new Target(position, OptionalInt.of(cells), true);
        }
    }

    private final Target target;
    private final LevelCache cache;
    private final Work work = Work.onAllCores();
    private RunSet runSet;
    private final long begin = System.nanoTime();
    private long lastReport;

    NavigationJob(RunSet runSet, Target target, LevelCache cache) {
        this.runSet = runSet;
        this.target = target;
        this.cache = cache;
    }

    Target target() {
        return target;
    }

    Work work() {
        return work;
    }

    long millisSinceStart() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - begin);
    }

    /** The runs as far as they have come. */
    RunSet runSet() {
        return runSet;
    }

    /** Goes as near to the target as the runs allow, and now and then reports the levels finished so far. */
    Snapshot travel(Consumer<RunSet> progress) {
        for (int id : runSet.own().stream().map(Track::id).toList()) {
            Track track = runSet.find(id).orElseThrow();
            if (track.isVisible() || !track.pending().isEmpty()) {
                runSet = runSet.with(track.prepared(cache, work));
            }
        }
        releaseResting();
        Position position = target.position();
        if (target.untilCells().isPresent()) {
            int cells = target.untilCells().getAsInt();
            advance(
                    runSet.leadId(),
                    run -> run.outcome().isEmpty()
                            && cells(run) < cells
                            && (!target.brief()
                                    || run.levels().isEmpty()
                                    || millisSinceStart() < MILLIS_WHILE_DRAGGING),
                    progress);
            position = position.at(
                    target.nearest()
                            ? runSet.lead().run().levelNearest(cells)
                            : Math.max(0, runSet.lead().lastLevel()));
        } else if (position.phase() != ShownPhase.START) {
            advance(
                    runSet.leadId(),
                    run -> run.levels().size() <= target.position().level(),
                    progress);
        }
        if (target.brief()
                && target.untilCells().isEmpty()
                && position.level() == runSet.lead().lastLevel()) {
            advance(runSet.leadId(), run -> run.outcome().isEmpty() && millisSinceStart() < MILLIS_UNNOTICED, progress);
            position = position.at(runSet.lead().lastLevel());
        }
        position = withinReach(position);
        if (position.phase() != ShownPhase.START) {
            awaitHandMarks(position);
            bringFollowersTo(position.level(), progress);
        }
        return Snapshots.take(runSet, position, work);
    }

    /** Lets go of the fields of runs that are not on show, which the cache may then drop. */
    private void releaseResting() {
        List<Integer> moving = runSet.followers().stream().map(Track::id).toList();
        int leadId = runSet.leadId();
        runSet = runSet.map(track -> track.id() == leadId || moving.contains(track.id())
                ? track
                : track.withRun(track.run().released()));
    }

    private void bringFollowersTo(int level, Consumer<RunSet> progress) {
        int leadCells = runSet.lead().rows().get(level).elements();
        int cells = target.brief() || target.nearest()
                ? leadCells
                : target.untilCells().orElse(leadCells);
        boolean byLevel = runSet.alignedByLevel() && (target.untilCells().isEmpty() || target.nearest());
        Predicate<Run> behind = run -> byLevel ? run.levels().size() <= level : cells(run) < cells;
        for (int id : runSet.followers().stream().map(Track::id).toList()) {
            advance(id, run -> run.outcome().isEmpty() && behind.test(run), progress);
        }
    }

    /** Takes away the algorithm's marks from a new level, before the user who is to mark it can see them. */
    private void awaitHandMarks(Position position) {
        Track lead = runSet.lead();
        int level = position.level();
        if (runSet.markingByHand() && level == lead.lastLevel() && !lead.isByHand(level)) {
            runSet = runSet.with(lead.withRun(lead.run().markByHand(level, new BitSet(), work)));
        }
    }

    private void advance(int id, Predicate<Run> wanted, Consumer<RunSet> progress) {
        while (wanted.test(run(id)) && finishLevel(id)) {
            if (millisSinceStart() - lastReport > MILLIS_BETWEEN_REPORTS) {
                lastReport = millisSinceStart();
                progress.accept(runSet);
            }
        }
    }

    /** False if the run has failed or has no further level. */
    private boolean finishLevel(int id) {
        Run run = run(id);
        int finished = run.levels().size();
        do {
            run = run.step(work);
        } while (run.levels().size() == finished && run.outcome().isEmpty());
        runSet = runSet.with(runSet.find(id).orElseThrow().withRun(run));
        return run.levels().size() > finished;
    }

    private Position withinReach(Position wanted) {
        Track lead = runSet.lead();
        if (lead.lastLevel() < 0) {
            return Position.START;
        }
        boolean deadEnd = lead.run().outcome().filter(Outcome::isFinal).isPresent();
        boolean beyond = wanted.level() > lead.lastLevel()
                || (wanted.level() == lead.lastLevel() && wanted.phase() == ShownPhase.REFINE && deadEnd);
        return beyond
                ? new Position(
                        lead.lastLevel(), wanted.phase() == ShownPhase.ESTIMATE ? ShownPhase.ESTIMATE : ShownPhase.MARK)
                : wanted;
    }

    private Run run(int id) {
        return runSet.find(id).orElseThrow().run();
    }

    private static int cells(Run run) {
        List<Row> rows = run.rows();
        return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).elements();
    }
}
