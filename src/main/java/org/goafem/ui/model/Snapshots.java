package org.goafem.ui.model;

import java.util.List;
import java.util.Optional;
import org.goafem.adapt.Run;
import org.goafem.adapt.Stage;
import org.goafem.base.Work;
import org.goafem.fem.SolverIterate;
import org.goafem.figure.picture.ClosureRound;
import org.goafem.figure.picture.Panel;
import org.goafem.mesh.Bisection;
import org.goafem.problem.EllipticProblem;
import org.goafem.ui.model.Snapshot.View;

/** Makes snapshots of levels that are finished, which may mean computing their fields again. */
final class Snapshots {
    private final Track track;
    private final String name;
    private final boolean comparing;
    private final Stage.Marked level;
    private final Bisection.Rule rule;

    /** In the phase Refine, the next level's mesh and the way to it. */
    private final Optional<Stage.Meshed> next;

    private final List<ClosureRound> rounds;

    /** In the phase Solve, the number of steps and, in slow motion, their iterates. */
    private final int solverSteps;

    private final List<SolverIterate> iterates;

    private Snapshots(RunSet runSet, Track track, Position position, Work work) {
        this.track = track;
        name = runSet.name(track);
        comparing = runSet.isComparing();
        int number = runSet.levelOf(track, position.level());
        level = track.run().marked(number, work);
        rule = track.methodAt(number).refinement();
        next = position.phase() == ShownPhase.REFINE ? refinement(track.run(), number, work) : Optional.empty();
        rounds = next.flatMap(Stage.Meshed::origin)
                .map(origin -> ClosureRound.of(origin, rule))
                .orElse(List.of());
        solverSteps = position.phase() == ShownPhase.SOLVE
                ? level.solution().newtonSteps().size()
                : 0;
        iterates = position.step() > 0 && position.step() <= solverSteps
                ? track.run().iterates(number, work)
                : List.of();
    }

    static Snapshot take(RunSet runSet, Position wanted, Work work) {
        List<Track> pictured = runSet.pictured();
        int leadIndex = pictured.stream().map(Track::id).toList().indexOf(runSet.leadId());
        if (wanted.phase() == ShownPhase.START) {
            return new Snapshot(
                    Position.START,
                    pictured.stream().map(track -> unsolved(runSet, track)).toList(),
                    leadIndex,
                    Explanations.ofStart(runSet.lead().run().problem()),
                    0);
        }
        Snapshots lead = new Snapshots(runSet, runSet.lead(), wanted, work);
        Position position = wanted.step() > lead.innerSteps() ? wanted.atStep(0) : wanted;
        List<View> views = pictured.stream()
                .map(track -> track.lastLevel() < 0
                        ? unsolved(runSet, track)
                        : (track.id() == runSet.leadId() ? lead : new Snapshots(runSet, track, position, work))
                                .view(position.step()))
                .toList();
        return new Snapshot(position, views, leadIndex, lead.explanation(runSet, position), lead.innerSteps());
    }

    /** The initial mesh, which takes no computing. */
    static Snapshot ofStart(RunSet runSet) {
        return take(runSet, Position.START, new Work(1));
    }

    private static View unsolved(RunSet runSet, Track track) {
        EllipticProblem problem = track.run().problem();
        Panel panel = Panel.of(problem.domain().mesh()).withProblem(problem);
        String name = runSet.name(track);
        String title = name + " · " + Numbers.count(panel.mesh().cellCount(), "cell");
        return new View(
                track.id(),
                name,
                track.method().refinement(),
                Optional.empty(),
                marked(panel.titled(title), runSet.isComparing(), name, track),
                panel);
    }

    private int innerSteps() {
        return Math.max(solverSteps, rounds.size() - 1);
    }

    private Optional<SolverIterate> iterate(int step) {
        return iterates.stream().filter(iterate -> iterate.step() == step - 1).findAny();
    }

    private Explanation explanation(RunSet runSet, Position position) {
        Optional<SolverIterate> iterate = iterate(position.step());
        if (iterate.isPresent()) {
            return SolveExplanation.of(
                    level.solution(), track.methodAt(level.level()).solver(), iterate.get());
        }
        return position.step() > 0 && !rounds.isEmpty()
                ? Explanations.ofRound(rounds, position.step() - 1)
                : Explanations.of(position.phase(), runSet, level, next.flatMap(Stage.Meshed::origin));
    }

    private View view(int step) {
        Panel solved = iterate(step)
                .map(iterate -> Panel.of(iterate.u(), "u^{" + iterate.step() + "}"))
                .orElseGet(() -> Panel.of(level))
                .withProblem(track.run().problem());
        Optional<ClosureRound> round =
                step > 0 ? rounds.stream().limit(step).reduce((earlier, later) -> later) : Optional.empty();
        Panel panel = round.isPresent()
                ? Panel.of(level.mesh(), round.get())
                : next.map(fine -> Panel.of(fine).withProblem(track.run().problem()))
                        .orElse(solved);
        String from = next.isPresent() && step != 1 ? Numbers.count(level.mesh().cellCount()) + " → " : "";
        int cells = round.map(moment -> moment.triangles().size())
                .orElse(panel.mesh().cellCount());
        String title = name + " · level " + level.level() + " · " + from + Numbers.count(cells, "cell")
                + iterate(step).map(iterate -> " · iterate " + iterate.step()).orElse("");
        return new View(
                track.id(),
                name,
                rule,
                Optional.of(level),
                marked(panel.titled(title), comparing, name, track),
                Panel.of(level));
    }

    /** Compared meshes are drawn in the colours of their curves. */
    private static Panel marked(Panel panel, boolean comparing, String name, Track track) {
        return comparing ? panel.ofRun(name, track.id()) : panel;
    }

    /** The last level is refined only to be looked at, so that a run that has reached its stop stays there. */
    private static Optional<Stage.Meshed> refinement(Run run, int level, Work work) {
        Run refined = run.level() > level ? run : run.step(work);
        return refined.level() > level
                ? Optional.of(refined.stage(level + 1, work).meshed())
                : Optional.empty();
    }
}
