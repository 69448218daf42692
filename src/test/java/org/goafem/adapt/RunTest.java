package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.goafem.adapt.TestRuns.WORK;
import static org.goafem.adapt.TestRuns.finish;
import static org.goafem.adapt.TestRuns.geometry;
import static org.goafem.adapt.TestRuns.problem;
import static org.goafem.adapt.TestRuns.run;
import static org.goafem.adapt.TestRuns.settings;
import static org.goafem.adapt.TestRuns.start;
import static org.goafem.adapt.TestRuns.untimed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.goafem.adapt.Outcome.Reason;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stepping, going back and branching. */
class RunTest {
    private static final LoadedProblem SQUARE = problem("paper-2d");

    @Test
    void stepsGoRoundTheLoopAndLeaveTheOldRunAsItWas() {
        Run first = start(SQUARE, "max_level=0");
        Run run = first;
        List<String> visited = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            visited.add(run.level() + " " + run.phase() + " " + run.rows().size() + " "
                    + run.outcome().isPresent());
            run = run.step(WORK);
        }
        assertThat(visited)
                .containsExactly(
                        "0 REFINE 0 false",
                        "0 SOLVE 0 false",
                        "0 ESTIMATE 0 false",
                        "0 MARK 1 true",
                        "1 REFINE 1 false",
                        "1 SOLVE 1 false");
        assertThat(first.phase()).isEqualTo(Phase.REFINE);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 300_000, 1L << 30})
    void everyLevelComesBackBitForBitWithinAnyBudget(long budget) {
        LevelCache cache = new LevelCache(budget);
        List<Stage.Marked> seen = new ArrayList<>();
        Run run = Run.start(SQUARE.problem(), settings("degree=2 max_level=9"), cache)
                .finish(WORK, done -> seen.add(done.marked(done.level(), WORK)))
                .released();
        for (int level : new int[] {9, 3, 4, 0, 8, 7}) {
            Stage.Marked again = run.marked(level, new Work(1));
            assertThat(geometry(again.mesh()))
                    .isEqualTo(geometry(seen.get(level).mesh()));
            assertThat(again.indicators().etaSquared())
                    .isEqualTo(seen.get(level).indicators().etaSquared());
            assertThat(again.marking()).isEqualTo(seen.get(level).marking());
            assertThat(again.meshed().origin().map(Stage.Origin::marked))
                    .isEqualTo(seen.get(level).meshed().origin().map(Stage.Origin::marked));
            assertThat(cache.bytes()).isLessThanOrEqualTo(budget == 1 ? 1 << 20 : budget);
        }
    }

    @Test
    void aFullCacheKeepsLevelsSpreadOverALongRun() {
        LevelCache cache = new LevelCache(2 << 20);
        Run run = finish(Run.start(SQUARE.problem(), settings("theta=0.001 max_level=128"), cache));
        List<Integer> kept = run.levels().stream()
                .filter(level -> cache.get(level.bisections()) != null)
                .map(level -> level.row().level())
                .toList();
        assertThat(kept).contains(0, 32, 64, 96, 128).hasSizeLessThan(80);
    }

    @Test
    void aLevelOfALongRunComesBackWithItsOwnMeshAndNearlyItsDigits() {
        Run run = run("paper-2d", "theta=0.01 max_elements=12000");
        Stage.Marked own = run.marked(run.level(), WORK);
        assertThat(Leaps.pay(run.levels().subList(0, run.level() - 1))).isTrue();

        Stage.Marked again = run.released().marked(run.level(), WORK);

        assertThat(geometry(again.mesh())).isEqualTo(geometry(own.mesh()));
        double error = run.rows().get(run.level()).goalError().orElseThrow();
        assertThat(again.solution().goal()).isCloseTo(own.solution().goal(), within(error / 1000));
        assertThat(again.indicators().eta()).isCloseTo(own.indicators().eta(), withinPercentage(0.01));
    }

    @Test
    void continuingGivesTheRunThatNeverStopped() {
        Run continued = finish(run("paper-2d", "max_level=4").released().withSettings(settings("max_level=8")));
        assertThat(untimed(continued))
                .isEqualTo(untimed(run("paper-2d", "max_level=8").withClaims(4, 4, WORK)));
        assertThat(continued.rows()).extracting(Row::seconds).isSorted();
    }

    @Test
    void aBranchAtLevelZeroIsAFreshRun() {
        String other = "strategy=afem theta=0.3 max_level=6";
        Run branch = finish(run("paper-2d", "max_level=3").branch(0, settings(other), WORK));
        assertThat(untimed(branch)).isEqualTo(untimed(run("paper-2d", other)));
    }

    @Test
    void aBranchKeepsThePastAndMarksAnew() {
        Run trunk = run("paper-2d", "max_level=6");
        Run branch = finish(trunk.branch(3, settings("strategy=uniform max_level=5"), WORK));
        assertThat(branch.rows().subList(0, 3)).isEqualTo(trunk.rows().subList(0, 3));
        Row fork = trunk.rows().get(3);
        assertThat(branch.rows().get(3)).isEqualTo(fork.withMarked(fork.elements()));
        assertThat(branch.rows().get(4).elements()).isGreaterThanOrEqualTo(2 * fork.elements());
        assertThat(branch.marked(2, WORK).marking())
                .isEqualTo(trunk.marked(2, WORK).marking());
    }

    @Test
    void aBranchWithAnotherDegreeSharesTheMeshButNoCachedField() {
        LevelCache cache = new LevelCache(1L << 30);
        Run trunk = finish(Run.start(SQUARE.problem(), settings("strategy=uniform max_level=3"), cache));
        Run branch = finish(trunk.branch(2, settings("strategy=uniform degree=2 max_level=3"), WORK))
                .released();
        // The branch starts its solver from the solution of degree 1, so it agrees up to rounding but takes other
        // steps.
        List<Row> direct =
                run("paper-2d", "strategy=uniform degree=2 max_level=3").rows();
        for (int level = 2; level <= 3; level++) {
            Row row = branch.rows().get(level);
            assertThat(row.dofs()).isEqualTo(direct.get(level).dofs());
            assertThat(row.goal()).isCloseTo(direct.get(level).goal(), within(1e-15));
            assertThat(row.product()).isCloseTo(direct.get(level).product(), within(1e-14));
        }
        assertThat(trunk.marked(2, WORK).solution().degree()).isEqualTo(1);
        cache.shrinkTo(0);
        assertThat(branch.marked(3, WORK).solution().goal())
                .isEqualTo(branch.rows().get(3).goal());
    }

    @Test
    void marksMadeByHandAreRefinedAndComeBack() {
        BitSet cells = new BitSet();
        cells.set(5);
        cells.set(17);
        Run run = finish(run("paper-2d", "max_level=4").markByHand(2, cells, WORK));
        assertThat(run.rows().get(2).marked()).isEqualTo(2);
        assertThat(run.marked(2, WORK).marking()).isEqualTo(Marking.byHand(cells));
        Stage.Origin origin = run.stage(3, WORK).meshed().origin().orElseThrow();
        assertThat(cells.stream()).allMatch(cell -> origin.refinement().childCount(cell) > 1);
        assertThat(run.markByHand(2, new BitSet(), WORK).outcome()).contains(Outcome.NOTHING_MARKED);
    }

    @Test
    void cancellingKeepsTheFinishedLevels() {
        Work work = new Work(1);
        Run run = start(SQUARE, "max_level=9").finish(work, done -> {
            if (done.level() == 2) {
                work.cancel();
            }
        });
        assertThat(run.outcome().map(Outcome::reason)).contains(Reason.CANCELLED);
        assertThat(run.rows()).hasSize(3);
        assertThatThrownBy(() -> run.step(work)).isInstanceOf(CancellationException.class);
        assertThat(finish(run.withSettings(run.settings())).rows()).hasSize(10);
    }

    @Test
    void goalEstimatesAddedLaterAreThoseAskedForFromTheStart() {
        assertThat(untimed(run("paper-2d", "max_level=4").withGoalEstimates(WORK)))
                .isEqualTo(untimed(run("paper-2d", "max_level=4 goal_estimate=true")));
    }

    @Test
    void aNewReferenceHoldsForPastAndFutureRows() {
        Run run = run("paper-2d", "max_level=1").withReference(OptionalDouble.of(1));
        assertThat(finish(run.withSettings(settings("max_level=3"))).rows())
                .hasSize(4)
                .allMatch(row -> row.goalError().orElseThrow() == 1 - row.goal());
    }
}
