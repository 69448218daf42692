package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Option;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Run;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.ui.model.Track.Role;

/** A scene with its runs computed and its snapshot taken, so that it appears at once and whole. */
public record ComputedScene(Scene scene, LoadedProblem problem, RunSet runSet, Snapshot snapshot) {
    /** No run of a scene goes further, so that a mistyped level cannot hold up a lecture for long. */
    private static final int MOST_CELLS = 2_000_000;

    /** Computes a scene on any thread. An {@link InputException} says what cannot be done. */
    public static ComputedScene of(Scene scene, LevelCache cache, Work work) {
        LoadedProblem problem = scene.problem().load();
        List<RunPlan> plans = scene.runs();
        int selected = scene.number(SceneKey.SELECTED).orElse(0) - 1;
        int lead = IntStream.concat(IntStream.of(selected), IntStream.range(0, plans.size()))
                .filter(run -> run >= 0 && run < plans.size() && plans.get(run).pictured())
                .findFirst()
                .orElseThrow(() -> new InputException("The scene has no run whose mesh is shown."));
        boolean begun = scene.phase() != ShownPhase.START;
        OptionalInt cells = scene.number(SceneKey.CELLS);
        OptionalInt level = scene.number(SceneKey.LEVEL);
        Predicate<Run> leadBehind = run -> begun
                && (level.isPresent()
                        ? run.rows().size() <= level.getAsInt()
                        : cells.isPresent()
                                ? cells(run) < cells.getAsInt()
                                : run.outcome().isEmpty());
        Run leading = compute(plans.get(lead), problem, leadBehind, cache, work);
        int last = leading.rows().size() - 1;
        int shown = Math.min(last, level.orElse(cells.isPresent() ? leading.levelNearest(cells.getAsInt()) : last));
        boolean byLevel = scene.isSet(SceneKey.ALIGN_LEVELS);
        Predicate<Run> behind = run -> begun
                && shown >= 0
                && (byLevel
                        ? run.rows().size() <= shown
                        : cells(run) < leading.rows().get(shown).elements());
        List<Track> tracks = new ArrayList<>();
        for (int id = 0; id < plans.size(); id++) {
            RunPlan plan = plans.get(id);
            Optional<LoadedProblem> other = plan.problem().map(ProblemSource::load);
            // A run that is marked by hand has no marks to go on by, and one on the chart ends where it is told to.
            boolean follows = (plan.pictured() || plan.lastLevel() == 0)
                    && plan.changes().stream()
                            .allMatch(change -> change.marked().isEmpty());
            Run run = id == lead
                    ? leading
                    : compute(plan, other.orElse(problem), behind.and(any -> follows), cache, work);
            tracks.add(
                    other.isPresent()
                            ? Track.overlay(
                                    id, other.get(), run, plan.name().isEmpty() ? run.name() : plan.name(), true)
                            : forked(
                                    Track.of(
                                                    id,
                                                    run,
                                                    plan.pictured() && scene.isComparison()
                                                            ? Role.SIDE_BY_SIDE
                                                            : Role.ON_CHART)
                                            .named(plan.name()),
                                    plans));
        }
        RunSet runSet = new RunSet(
                tracks,
                lead,
                byLevel,
                scene.isSet(SceneKey.BY_HAND) && tracks.get(lead).isByHand(),
                Map.of());
        Position position = begun && shown >= 0
                ? new Position(shown, scene.phase(), scene.number(SceneKey.STEP).orElse(0))
                : Position.START;
        RunSet claimed = new MissingClaims(position, ChartKeys.needsClaims(scene.figureSettings()), List.of())
                .makeAll(runSet, work);
        return new ComputedScene(scene, problem, claimed, Snapshots.take(claimed, position, work));
    }

    /** Makes the window show this scene and nothing else. */
    public void showIn(Workspace workspace, PanelChoice panels) {
        workspace
                .player()
                .slowMotionProperty()
                .set(scene.isSet(SceneKey.SLOW_MOTION) || snapshot.position().step() > 0);
        workspace.open(problem, runSet, snapshot, scene.options(), scene.figureSettings());
        if (scene.isSet(SceneKey.BY_HAND) && !runSet.markingByHand()) {
            workspace.handMarking().setOn(true);
        }
        panels.choose(scene.panels());
        panels.tab.set(scene.tab());
    }

    /** A run that changes its course has parted from the first one that does not. */
    private static Track forked(Track track, List<RunPlan> plans) {
        int parent = IntStream.range(0, plans.size())
                .filter(id -> plans.get(id).changes().isEmpty()
                        && plans.get(id).problem().isEmpty())
                .findFirst()
                .orElse(-1);
        return plans.get(track.id()).changes().stream()
                .findFirst()
                .map(change -> track.withFork(new Track.Fork(parent, change.level())))
                .orElse(track);
    }

    private static Run compute(
            RunPlan plan, LoadedProblem problem, Predicate<Run> behind, LevelCache cache, Work work) {
        Run run = Run.start(problem.problem(), plan.settings(problem), cache);
        for (RunPlan.Change change : plan.changes()) {
            run = changed(advanced(run, now -> now.rows().size() <= change.level(), work), change, work);
        }
        return advanced(run, behind.or(now -> plan.lastLevel() > 0 && now.rows().size() <= plan.lastLevel()), work);
    }

    private static Run changed(Run run, RunPlan.Change change, Work work) {
        int level = change.level();
        if (level >= run.rows().size()) {
            throw new InputException(run.name() + " ends before level " + level + ", on which it is to change.");
        }
        Run changed = change.options().isEmpty()
                ? run
                : run.branch(level, Option.applyAll(run.settings(), change.options()), work);
        if (change.marked().isEmpty()) {
            return changed;
        }
        BitSet marked = new BitSet();
        for (int cell : change.marked().get()) {
            if (cell >= run.rows().get(level).elements()) {
                throw new InputException("Level " + level + " has no cell " + cell + " to mark.");
            }
            marked.set(cell);
        }
        return changed.markByHand(level, marked, work);
    }

    /** Goes past the run's stop, as stepping does. */
    private static Run advanced(Run from, Predicate<Run> behind, Work work) {
        Run run = from;
        while (behind.test(run) && run.outcome().filter(end -> !end.isLimit()).isEmpty()) {
            if (cells(run) > MOST_CELLS) {
                throw new InputException("A run of a scene ends at " + Numbers.count(MOST_CELLS, "cell") + ".");
            }
            int finished = run.rows().size();
            do {
                run = run.step(work);
                work.check();
            } while (run.rows().size() == finished && run.outcome().isEmpty());
        }
        if (run.outcome().filter(Outcome::isFailure).isPresent()) {
            throw new InputException(run.outcome().get().message());
        }
        return run;
    }

    private static int cells(Run run) {
        return run.rows().isEmpty() ? 0 : run.rows().get(run.rows().size() - 1).elements();
    }
}
