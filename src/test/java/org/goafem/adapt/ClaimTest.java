package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.goafem.adapt.TestRuns.run;

import org.goafem.adapt.Outcome.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run claims of its goal, against the true value. */
class ClaimTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.214075812,  2.1e-8,  G(u) = 0.21407581 ± 3e-8
            -1.16457e-6,  7e-10,   G(u) = -1.1646e-6 ± 8e-10
            0.96,         0.095,   G(u) = 1.0 ± 0.2
            123456789,    20000,   G(u) = 1.2346e8 ± 3e4
            1e-17,        1e-9,    G(u) = 0 ± 2e-9
            0.5,          0,       G(u) = 0.5 ± 0
            0.5,          Infinity, G(u): no digit has settled
            """)
    void theTextCoversTheIntervalWithOneDigitOfError(double value, double error, String text) {
        assertThat(Claim.rounded(value, error).text()).isEqualTo(text);
    }

    /** In weak-signal the goal stands still for many levels, while the mesh is refined far from it. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            paper-1d,    degree=3 max_elements=100
            paper-2d,    degree=1 max_elements=3000
            paper-2d,    degree=4 max_elements=300
            kellogg,     degree=1 max_elements=500
            l-shape,     degree=2 max_elements=500 theta=0.2
            l-shape,     degree=2 max_elements=500 strategy=dwr
            point-value, degree=3 max_elements=500 strategy=dwr
            weak-signal, degree=2 max_level=16
            """)
    void everyClaimCoversTheTruthAndMostAreWithinAHundredTimesTheError(String example, String options) {
        Run run = run(example, options);
        assertEveryClaimHolds(run);
        assertThat(run.rows())
                .filteredOn(row ->
                        run.claim(row.level()).error() <= 100 * row.goalError().orElseThrow())
                .hasSizeGreaterThan(run.rows().size() / 3);
    }

    /** For −(A u′)′ = 1 the goal is m₂ − m₁²/m₀, with the moments m_k = ∫ x^k / A. It stands still until a dip is resolved. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            2; 1 - 0.99/cosh((x - 0.84)/5e-3); degree=1 max_elements=1000 theta=0.3; 0.1034404002223
            2; 1 - 0.9999/(1 + ((x - 0.26)/3e-3)^2); degree=3 max_elements=300; 0.1112850039016
            1; 1 - 0.9999*exp(-((x - 0.54)/7e-4)^2); degree=3 max_elements=60 theta=0.3; 0.08361980672505
            2; 1 - 0.9999*(1 + tanh((x - 0.74)/6e-4))/2; degree=4 max_elements=200; 14.40481328747
            """)
    void everyClaimHoldsWhereTheDiffusionFallsSteeplyInsideACell(int d, String diffusion, String options, double goal) {
        String domain = d == 1 ? "interval = [0, 1]" : "box = [[0, 0], [1, 1]]";
        assertEveryClaimHolds(run(
                """
                [domain]
                %s
                divisions = 3
                [equation]
                A = '%s'
                f = 1
                [goal]
                g = 1
                reference = %s
                [[boundary]]
                where = 'x == 0 or x == 1'
                dirichlet = 0
                %s
                """.formatted(domain, diffusion, goal, d == 1 ? "" : "[[boundary]]\nwhere = 1\nneumann = 0"), options));
    }

    @Test
    void aGoalThatRefinementHasNotReachedIsNotClaimed() {
        assertEveryClaimHolds(run("weak-signal", "strategy=afem max_level=14"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            paper-2d, 1, 1e-5
            paper-2d, 2, 1e-8
            kellogg,  1, 1e-2
            slit,     2, 1e-3
            l-shape,  4, 1e-6
            """)
    void aGoalToleranceThatIsClaimedIsMet(String example, int degree, double tolerance) {
        Run run = run(example, "degree=" + degree + " goal_tolerance=" + tolerance);
        assertThat(run.outcome().orElseThrow().reason()).isEqualTo(Reason.GOAL_TOLERANCE);
        assertThat(run.claim().error()).isLessThanOrEqualTo(tolerance);
        assertThat(run.rows().get(run.level()).goalError().orElseThrow()).isLessThan(tolerance);
        assertEveryClaimHolds(run);
    }

    @Test
    void aGoalThatIsZeroOnTheFirstMeshesDoesNotMeetATolerance() {
        Outcome outcome =
                run("paper-3d", "goal_tolerance=1e-12 max_level=6").outcome().orElseThrow();
        assertThat(outcome.reason()).isEqualTo(Reason.MAX_LEVEL);
        assertThat(outcome.message()).endsWith("The goal tolerance is not reached.");
    }

    @Test
    void aToleranceBeyondDoublePrecisionEndsWithWhatWasReached() {
        Run run = run("cooling-fin", "degree=3 goal_tolerance=1e-30");
        assertThat(run.outcome().orElseThrow().reason()).isEqualTo(Reason.GOAL_AT_ROUNDING);
        assertThat(run.claim().error()).isBetween(1e-16, 1e-12);
        assertEveryClaimHolds(run);
    }

    private static void assertEveryClaimHolds(Run run) {
        double truth = run.findings().reference().orElseThrow();
        for (Row row : run.rows()) {
            Claim claim = run.claim(row.level());
            if (claim.isSettled()) {
                assertThat(claim.value()).as("level %d", row.level()).isCloseTo(truth, within(claim.error()));
            }
        }
    }
}
