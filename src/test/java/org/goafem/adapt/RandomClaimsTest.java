package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random problems with a known goal are solved, mostly with a claim, and no claim is wrong. The environment variable {@code SEEDS} sets how many are drawn. */
class RandomClaimsTest {
    /** Each family with the share of its levels that has a proof at least. A point source, a point goal and the axis each rule one out. */
    static Stream<Arguments> families() {
        return Stream.of(
                family("profiles", RandomProblem::draw, 0.2),
                family("bodies", RandomBody::draw, 0.2),
                family("symmetries and sources", RandomBody::drawWithSymmetryOrSource, 0.1));
    }

    private static Arguments family(String name, LongFunction<RandomProblem> draw, double provedShare) {
        return Arguments.of(Named.of(name, draw), provedShare);
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyProblemIsSolvedAndEveryClaimCoversTheTrueGoal(LongFunction<RandomProblem> family, double provedShare) {
        List<Run> runs = LongStream.range(0, Long.parseLong(System.getenv().getOrDefault("SEEDS", "20")))
                .mapToObj(seed -> family.apply(seed))
                .map(problem -> assertSolved(problem, problem.dimension() == 3 ? "max_elements=60" : ""))
                .toList();

        List<Row> rows = runs.stream().flatMap(run -> run.rows().stream()).toList();
        assertThat(rows).filteredOn(row -> row.goalBound().isPresent()).hasSizeGreaterThan(rows.size() * 4 / 5);
        assertThat(rows).filteredOn(row -> row.provedInterval().isPresent()).hasSizeGreaterThan((int)
                (rows.size() * provedShare));
        assertThat(runs).filteredOn(run -> run.claim().isSettled()).hasSizeGreaterThan(runs.size() * 4 / 5);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {4707, 852120, 877179})
    void aHardStartIsRemedied(long seed) {
        assertSolved(RandomProblem.draw(seed), "");
    }

    private static Run assertSolved(RandomProblem problem, String moreOptions) {
        Run run = assertEveryClaimHolds(problem, moreOptions);
        assertThat(run.outcome().orElseThrow().isFailure())
                .as("%s with %s of%n%s", run.outcome(), problem.options(), problem.text())
                .isFalse();
        return run;
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(textBlock = """
            200,   '',                 AFEM refines where A is large while the error is where it is small
            1208,  '',                 the quadrature points of a layer far from the origin are rounded
            7073,  goal_estimate=true, the whole poor conductor lies inside one cell
            7493,  goal_estimate=true, rounding hides the dual residual at a jump of A
            11196, '',                 the dual is exact and the error comes from quadrature
            20012, '',                 four coarse levels agree by chance on 31 waves
            9424,  strategy=dwr,       four levels agree by chance in the thirteenth digit
            60340, '',                 the dual is exact and a cell keeps its quadrature error while it stays coarse
            50357, '',                 the goal is 0 as the difference of terms near 1
            80366, '',                 the dual is exact in the cell whose quadrature errs
            110559, '',                the tail of a layer keeps its quadrature error when its cell is halved
            86713, '',                 the reaction is unresolved in a cell that stays coarse
            413778, '',                the goal jumps in a coarse cell with a strong reaction
            1074809, '',               the reaction outweighs the diffusion in cells of degree 4 that stay coarse
            15085181, '',              the same where AFEM never looks
            1366476, '',               A falls a hundredfold across a cell
            1599138, '',               the cell of a point goal stays coarse
            31012618, '',              the dual is linearised at a u_h that is far from u
            31059737, '',              the same with a diffusion that depends on u
            20114774, '',              the same in two dimensions
            40001199, '',              ten points do not suffice across an algebraic ridge
            """)
    void soItDoesWhereTheErrorIsHardToSee(long seed, String moreOptions, String why) {
        assertEveryClaimHolds(RandomProblem.draw(seed), moreOptions);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(textBlock = """
            201072, a point goal on a single cell
            202107, cells shrink towards a jump of A until the solver runs out of digits
            301119, the same where the dual problem does so first
            """)
    void aSolvableProblemEndsWithItsGoal(long seed, String what) {
        Run run = assertEveryClaimHolds(RandomProblem.draw(seed), "");
        assertThat(run.outcome().orElseThrow().isFailure()).isFalse();
        assertThat(run.claim().error()).isLessThan(1e-6 * Math.abs(run.claim().value()));
    }

    /** Upwinding cancels the diagonal in the row before a good conductor, which magnifies that row's rounding. */
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {410402, 446920, 501108, 730469})
    void convectionIntoAGoodConductorIsSolvedOnEveryLevel(long seed) {
        Run run = assertEveryClaimHolds(RandomProblem.draw(seed), "");
        assertThat(run.outcome().orElseThrow().isFailure()).isFalse();
    }

    /** The source of a peak of width 1e-5 is 1e10 with both signs, and its rounding is all that a solve leaves. */
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {200121, 201718, 203421, 204277, 204746})
    void aNarrowPeakWithAReactionIsSolvedOnEveryLevel(long seed) {
        Run run = assertEveryClaimHolds(RandomProblem.draw(seed), "");
        assertThat(run.outcome().orElseThrow().reason()).isEqualTo(Outcome.Reason.MAX_ELEMENTS);
    }

    @Test
    void aRunWhoseCellsOutrunTheSolverSaysThatItsToleranceIsNotMet() {
        Run run = assertEveryClaimHolds(RandomProblem.draw(4707), "goal_tolerance=1e-300");
        assertThat(run.level()).as("the level that failed").isEqualTo(run.rows().size());
        assertThat(run.outcome().orElseThrow().message())
                .isEqualTo(Outcome.CELLS_TOO_SMALL.message() + " The goal tolerance is not reached.");
    }

    private static Run assertEveryClaimHolds(RandomProblem problem, String moreOptions) {
        Run run = TestRuns.run(problem.text(), ("claims=true " + problem.options() + " " + moreOptions).strip());
        assertThat(run.rows()).as(problem.text()).isNotEmpty();
        TestRuns.assertEveryClaimHolds(
                run, problem.goal(), problem.rounding(), problem.options() + "\n" + problem.text());
        return run;
    }
}
