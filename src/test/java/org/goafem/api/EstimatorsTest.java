package org.goafem.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators weighted and averaging. */
class EstimatorsTest {
    private static ProblemBuilder square(int divisions) {
        return Problem.onBox(new double[2], new double[] {1, 1}, divisions).g("1");
    }

    private static double effectivity(Level level) {
        return level.eta() / level.energyError().orElseThrow();
    }

    @Test
    void theWeightsAreTheCellsDiffusionAndTheLargerOneAtAFacet() {
        // With no free unknown u_h = x, so the flux jumps by 99/√2 across the diagonal, and |T| = 1/2.
        Problem problem =
                square(1).a("if(x + y < 1, 1, 100)").f("3").dirichlet("1", "x").build();
        double jump = Math.sqrt(0.5) * Math.sqrt(2) * 99 * 99 / 2;
        double volume = 0.5 * 0.5 * 9;
        Level level = problem.loop().estimator("weighted").maxLevel(0).last();
        assertThat(level.etaSquared())
                .containsExactly(new double[] {volume + jump / 100, (volume + jump) / 100}, within(1e-11));
        assertThat(level.primal().residualSquared(0)).isCloseTo(4.5, within(1e-10));
        assertThat(level.primal().jumpSquared(0, 0)).isCloseTo(Math.sqrt(2) * 99 * 99 / 2, within(1e-10));
    }

    @Test
    void onKelloggsProblemTheWeightedEstimatorStaysNearTheError() {
        Loop loop = Problem.example("kellogg").loop().degree(1).maxElements(500);
        assertThat(effectivity(loop.estimator("weighted").last())).isBetween(1.0, 3.0);
        assertThat(effectivity(loop.estimator("residual").last())).isGreaterThan(10);
    }

    /** Verfürth's bound is for the norm ε‖∇e‖² + ‖e‖². For g = f the square of that is the goal's error. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-2, 1e-4, 1e-8})
    void theWeightedEstimatorStaysNearTheErrorHoweverSmallTheDiffusion(double eps) {
        double root = Math.sqrt(eps);
        double integral = 1 - 2 * root * Math.tanh(0.5 / root);
        Problem problem = Problem.onBox(new double[1], new double[] {1}, 4)
                .a("" + eps)
                .b("u")
                .f("1")
                .g("1")
                .build();

        for (Level level : problem.loop().estimator("weighted").maxElements(60)) {
            assertThat(level.eta() / Math.sqrt(integral - level.goal())).isBetween(0.9, 4.0);
        }
    }

    @Test
    void averagingMeetsTheErrorOfLinearElementsAlsoAcrossMaterials() {
        // The flux along the interface jumps by a factor of 100.
        Problem problem =
                square(2).a("if(x < 1/2, 1, 100)").exact("sin(pi*x)*sin(pi*y)").build();
        assertThat(effectivity(
                        problem.loop().estimator("averaging").maxElements(2000).last()))
                .isBetween(0.9, 1.15);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void averagingGoesOnFromAMeshWithNoFreeUnknown(int dimension) {
        double[] high = dimension == 1 ? new double[] {1} : new double[] {1, 1, 1};
        Level level = Problem.onBox(new double[dimension], high, 1)
                .f("1")
                .g("1")
                .build()
                .loop()
                .estimator("averaging")
                .degree(dimension == 1 ? 1 : 2)
                .maxElements(dimension == 1 ? 30 : 600)
                .last();
        // The cube's value is its sine series.
        assertThat(level.goal()).isCloseTo(dimension == 1 ? 1.0 / 12 : 0.0201685, withinPercentage(1));
    }
}
