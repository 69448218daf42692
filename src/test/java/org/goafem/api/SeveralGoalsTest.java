package org.goafem.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SeveralGoalsTest {
    /** Here u = x (1 − x) − 1. */
    @Test
    void theBuilderStatesEveryKindOfGoal() {
        Level level = Problem.onBox(new double[] {0}, new double[] {1}, 4)
                .exact("x*(1 - x) - 1")
                .goal("highest")
                .maximum()
                .goal("lowest")
                .minimum()
                .atPoint("u^3")
                .goal("bend")
                .points(new double[][] {{0.1}, {0.7}}, 1, -1)
                .atPoint("ux")
                .goal("crossing")
                .innerFlux("x == 0.25", "x < 0.25", "1")
                .goal("middle")
                .innerIntegral("x == 0.5", "2*u")
                .build()
                .solve(1e-9);
        Map<String, Double> truths =
                Map.of("highest", -0.75, "lowest", -1.0, "bend", 1.2, "crossing", 0.5, "middle", -1.5);
        assertThat(level.goals()).containsOnlyKeys(truths.keySet());
        truths.forEach(
                (name, truth) -> assertThat(level.answer(name).value()).as(name).isCloseTo(truth, within(1e-9)));
    }

    /** The problem is symmetric, but the left goal and its error are a thousand times the right one's. */
    @Test
    void markingServesTheGoalThatIsFurthestFromItsTolerance() {
        Loop loop = Problem.onBox(new double[] {0}, new double[] {1}, 4)
                .exact("sin(pi*x)")
                .goal("left")
                .g("1000*(x < 0.25)")
                .goal("right")
                .g("x > 0.75")
                .build()
                .loop()
                .strategy("dwr")
                .maxElements(200);
        assertThat(leftOverRight(loop.goalTolerance(1e-12).last())).isGreaterThan(3);
        assertThat(leftOverRight(loop.goalTolerance("1e-10%").last())).isBetween(0.7, 1.4);
    }

    private static double leftOverRight(Level level) {
        double[] places =
                Arrays.stream(level.vertices()).mapToDouble(vertex -> vertex[0]).toArray();
        return Arrays.stream(places).filter(x -> x < 0.25).count()
                / (double) Arrays.stream(places).filter(x -> x > 0.75).count();
    }
}
