package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.goafem.adapt.TestRuns.run;

import java.util.Optional;
import org.goafem.adapt.Outcome.Reason;
import org.goafem.adapt.claim.Claim;
import org.goafem.base.InputException;
import org.goafem.formula.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run claims of its goal, against the true value. */
class ClaimTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.214075812,  2.1e-8,  0.21407581 ± 3e-8
            -1.16457e-6,  7e-10,   -1.1646e-6 ± 8e-10
            0.96,         0.095,   1.0 ± 0.2
            123456789,    20000,   1.2346e8 ± 3e4
            1e-17,        1e-9,    0 ± 2e-9
            0.5,          0,       0.5 ± 0
            """)
    void theTextCoversTheIntervalWithOneDigitOfError(double value, double error, String text) {
        assertThat(new Claim(Claim.Kind.PROVED, value, error, Optional.empty(), 0, "").text())
                .isEqualTo("G(u) = " + text + " (proved)");
    }

    @Test
    void anEstimateShowsItsWiderProofRoundedOutwards() {
        assertThat(new Claim(Claim.Kind.ESTIMATED, 0.24291, 2.1e-4, Optional.of(new Interval(-0.2112, 0.7001)), 0, "")
                        .text())
                .isEqualTo("G(u) = 0.2429 ± 3e-4 (estimated; proved to lie in [-0.22, 0.71])");
        assertThat(Claim.none("").text()).isEqualTo("G(u): no digit has settled");
    }

    @ParameterizedTest
    @CsvSource({"l-shape, 2", "paper-2d, 12", "strongly-nonlinear, 12", "point-value, 12"})
    void theBoundIsSharp(String example, double medianRatio) {
        Run run = run(example, "max_elements=5000 claims=true");
        assertThat(assertEveryClaimHolds(run)).isOne();
        double[] ratios = run.rows().stream()
                .mapToDouble(
                        row -> row.goalBound().orElseThrow() / row.goalError().orElseThrow())
                .sorted()
                .toArray();
        assertThat(ratios[ratios.length / 2]).isBetween(1.0, medianRatio);
    }

    @ParameterizedTest
    @CsvSource({"first-lesson", "sector", "plate-with-hole", "cooling-fin", "convection", "wall-flux", "fichera"})
    void aMonotoneProblemWithALinearGoalHasAProofOnEveryLevel(String example) {
        Run run = run(example, "max_level=3 claims=true proved=true");
        assertEveryClaimHolds(run);
        assertThat(run.rows()).allMatch(row -> row.claim().orElseThrow().isProved());
    }

    @Test
    void aProblemWithNoProofIsRefusedIfOneIsAskedFor() {
        assertThatThrownBy(() -> run("kirchhoff", "proved=true"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("A depends on the solution");
    }

    @Test
    void aRelativeToleranceIsAShareOfTheGoal() {
        Run run = run("paper-2d", "degree=2 goal_tolerance=0.1%");
        assertThat(run.outcome().orElseThrow().reason()).isEqualTo(Reason.GOAL_TOLERANCE);
        assertThat(run.rows().get(run.level()).goalBound().orElseThrow()).isBetween(1.6e-7, 1.585e-6);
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
            wall-flux,   degree=1 max_level=16
            paper-3d,    degree=1 max_level=9
            """)
    void everyClaimCoversTheTruthAndMostAreWithinAHundredTimesTheError(String example, String options) {
        Run run = run(example, options + " claims=true");
        assertEveryClaimHolds(run);
        assertThat(run.rows())
                .filteredOn(row -> row.claim().orElseThrow().error()
                        <= 100 * row.goalError().orElseThrow())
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
                """.formatted(domain, diffusion, goal, d == 1 ? "" : "[[boundary]]\nwhere = 1\nneumann = 0"),
                options + " claims=true"));
    }

    @Test
    void aGoalThatRefinementHasNotReachedIsNotClaimed() {
        assertEveryClaimHolds(run("weak-signal", "strategy=afem max_level=14 claims=true"));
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

    private static double assertEveryClaimHolds(Run run) {
        double truth = run.findings().reference().orElseThrow();
        return TestRuns.assertEveryClaimHolds(
                run.withClaims(0, run.rows().size() - 1, TestRuns.WORK),
                truth,
                1e-15 * Math.abs(truth),
                run.problem().title());
    }
}
