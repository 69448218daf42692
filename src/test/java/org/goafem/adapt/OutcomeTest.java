package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.goafem.adapt.TestRuns.WORK;
import static org.goafem.adapt.TestRuns.run;
import static org.goafem.io.problem.Texts.CUBE;
import static org.goafem.io.problem.Texts.SQUARE;

import org.goafem.adapt.Outcome.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How runs end on small problems whose answer is known. */
class OutcomeTest {
    private static final String INTERVAL = "[domain]\ninterval = [0, 1]\ndivisions = 4\n";

    private static Reason reason(Run run) {
        return run.outcome().orElseThrow().reason();
    }

    @Test
    void aPiecewiseLinearSolutionAcrossAJumpEndsOnLevelZero() {
        Run run = run(SQUARE + """
                [equation]
                A = "if(x < 1/2, 1, 100)"
                [[boundary]]
                where = "x < 1e-9"
                dirichlet = 0
                [[boundary]]
                where = "x > 1 - 1e-9"
                dirichlet = 1
                [[boundary]]
                where = "1"
                neumann = 0
                [goal]
                gvec = ["x < 1/2", "0"]
                """, "max_level=5");
        assertThat(reason(run)).isEqualTo(Reason.CONVERGED);
        // The goal integrates the slope over the left half, which gives u on the interface.
        assertThat(run.rows())
                .singleElement()
                .satisfies(row -> assertThat(row.goal()).isCloseTo(100.0 / 101, within(1e-14)));
        assertThat(run.step(WORK)).isSameAs(run);
    }

    @ParameterizedTest
    @CsvSource({"1, goafem", "0, goafem", "1, uniform", "0, bet"})
    void aStartThatIsTheSolutionHasConverged(int value, String strategy) {
        Run run = run(SQUARE + """
                [equation]
                b = "u^3"
                f = VALUE
                start = VALUE
                [[boundary]]
                where = "1"
                dirichlet = VALUE
                [goal]
                g = VALUE
                """.replace("VALUE", String.valueOf(value)), "strategy=" + strategy);
        assertThat(reason(run)).isEqualTo(Reason.CONVERGED);
        assertThat(run.rows()).singleElement().satisfies(row -> {
            assertThat(row.goal()).isCloseTo(value, within(1e-14));
            assertThat(row.product()).isLessThan(1e-13);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "ms", "bet", "fpz"})
    void withNoGoalTheStrategiesThatNeedOneMarkNothingAndEnd(String strategy) {
        Run run = run(SQUARE + "[equation]\nf = 1\n[goal]\ng = 0\n", "strategy=" + strategy);
        assertThat(reason(run)).isEqualTo(Reason.NOTHING_MARKED);
        assertThat(run.rows()).hasSize(1);
    }

    /** Here z = x (1 − x) lies in the space. */
    @Test
    void theRoundingOfAnExactDualSolutionIsNotMarked() {
        Run run = run(
                SQUARE
                        + "[equation]\nf = 'exp(x*y)'\n[[boundary]]\nwhere = 'y*(1 - y) < 1e-9'\nneumann = 0\n[goal]\ng = 2\n",
                "strategy=dual degree=5");
        assertThat(run.rows()).singleElement().matches(row -> row.zeta() == 0);
    }

    @Test
    void aMeshWithNoUnknownIsRefinedLikeAnyOther() {
        Run run =
                run(SQUARE.replace("= 2", "= 1") + "[equation]\nf = 1\n[goal]\ng = 1\n", "degree=1 max_elements=2000");
        assertThat(run.rows().get(0).dofs()).isZero();
        // From the Fourier series of the square's torsion function.
        assertThat(run.rows().get(run.level()).goal()).isCloseTo(0.0351442537, within(2e-4));
    }

    @Test
    void aPoleAtTheStartGivesTheSolutionOrPointsToTheStart() {
        Run run = run(INTERVAL + """
                [equation]
                b = "1/u"
                f = 1
                [[boundary]]
                where = "1"
                dirichlet = 1
                [goal]
                g = 1
                """, "max_level=3");
        Outcome outcome = run.outcome().orElseThrow();
        if (outcome.isFailure()) {
            assertThat(outcome.message()).containsPattern("\\bb\\b").contains("finite", "start");
        } else {
            assertThat(run.rows().get(run.level()).goal()).isCloseTo(1, within(1e-10));
        }
    }

    @Test
    void cellsThatDoublesCannotHalveEndTheRunNormally() {
        // Doubles near 1e14 are 1/64 apart.
        String farAway = INTERVAL.replace("[0, 1]", "[1e14, 1.00000000000008e14]");
        Run run = run(farAway + "[equation]\nf = 1\n[goal]\ng = 1\n", "max_elements=5000");
        assertThat(reason(run)).isEqualTo(Reason.CELLS_TOO_SMALL);
        assertThat(run.outcome().orElseThrow().isFailure()).isFalse();
    }

    @Test
    void bratuBelowItsFoldIsSolvedWithOneWarningForEachAssumption() {
        Run run = run(INTERVAL + "[equation]\nb = \"-exp(u)\"\n[goal]\ng = 1\n", "max_level=5");
        assertThat(reason(run)).isEqualTo(Reason.MAX_LEVEL);
        assertThat(run.findings().warnings())
                .filteredOn(text -> text.contains("(MON)"))
                .hasSize(1);
        assertThat(run.findings().warnings())
                .filteredOn(text -> text.contains("(GC)"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"exp(u), conditions (GC)", "u^7, conditions (GC)", "u^5, condition (CGC)"})
    void growthThatIsTooFastGetsOneWarning(String reaction, String violated) {
        Run run = TestRuns.start(TestRuns.problem(CUBE + "[equation]\nb = '" + reaction + "'\n"), "max_level=0");

        assertThat(run.findings().warnings()).singleElement().asString().contains(violated, "(CGC)", "optimal rates");
    }

    @Test
    void bratuBeyondItsFoldFailsAndSaysWhichAssumptionIsAmiss() {
        Run run = run(INTERVAL + "[equation]\nb = \"-10*exp(u)\"\n[goal]\ng = 1\n", "max_level=5");
        assertThat(reason(run)).isEqualTo(Reason.FAILED);
        assertThat(run.findings().warnings()).anyMatch(text -> text.contains("(MON)"));
    }
}
