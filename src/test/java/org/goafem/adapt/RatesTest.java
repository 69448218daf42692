package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.junit.jupiter.api.Test;

class RatesTest {
    /** Cells grow by a tenth each level, η = ζ = 1 / cells, and G(u) is 1, with the given signed error. */
    static List<Row> table(int levels, DoubleUnaryOperator errorOfCells) {
        return IntStream.range(0, levels)
                .mapToObj(level -> {
                    int cells = (int) (100 * Math.pow(1.1, level));
                    double eta = 1.0 / cells;
                    double error = errorOfCells.applyAsDouble(cells);
                    return new Row(
                            level,
                            cells,
                            cells,
                            1,
                            eta,
                            eta,
                            Math.sqrt(2) * eta * eta,
                            1 - error,
                            OptionalDouble.of(Math.abs(error)),
                            OptionalDouble.empty(),
                            1,
                            1,
                            Optional.empty(),
                            level,
                            cells,
                            OptionalDouble.of(error),
                            List.of(),
                            List.of(),
                            List.of());
                })
                .toList();
    }

    @Test
    void onlyTheLastDecadeCounts() {
        List<Row> rows = table(60, cells -> cells < 2000 ? 1 : Math.pow(cells, -1.5));
        assertThat(Rates.slope(rows, Quantity.GOAL_ERROR)).hasValueCloseTo(-1.5, within(1e-9));
        assertThat(Rates.slope(rows, Quantity.PRODUCT)).hasValueCloseTo(-2.0, within(1e-9));
    }

    @Test
    void noSlopeGoesThroughTheRoundingFloor() {
        List<Row> rows = table(90, cells -> Math.max(Math.pow(cells, -4), 2e-15));
        assertThat(Rates.slope(rows, Quantity.GOAL_ERROR)).hasValueCloseTo(-4.0, within(1e-9));
    }

    @Test
    void tooLittleGivesNoSlope() {
        assertThat(Rates.slope(table(2, cells -> 1 / cells), Quantity.PRODUCT)).isEmpty();
        assertThat(Rates.slope(table(9, cells -> 0), Quantity.GOAL_ERROR)).isEmpty();
        assertThat(Rates.slope(table(9, cells -> 1), Quantity.ENERGY_ERROR)).isEmpty();
    }

    @Test
    void noiseAboveRoundingAndAnInexactReferenceAreLeftOut() {
        Random random = new Random(1);
        for (DoubleUnaryOperator noise :
                List.<DoubleUnaryOperator>of(cells -> 1e-9, cells -> 1e-9 * random.nextDouble())) {
            List<Row> rows = table(100, cells -> Math.pow(cells, -2) + noise.applyAsDouble(cells));
            Rate rate = Rates.fit(rows, 0, Quantity.GOAL_ERROR, Cost.ELEMENTS).orElseThrow();
            assertThat(rate.slope()).isCloseTo(-2, within(0.1));
            assertThat(rows.get(rate.lastLevel()).elements()).isLessThan(20_000);
        }
    }

    @Test
    void theUncertaintyCoversTheTrueSlopeOfAnErraticError() {
        Random random = new Random(2);
        long covered = IntStream.range(0, 200)
                .mapToObj(trial -> table(60, cells -> random.nextGaussian() / cells))
                .map(rows ->
                        Rates.fit(rows, 0, Quantity.GOAL_ERROR, Cost.ELEMENTS).orElseThrow())
                .filter(rate -> Math.abs(rate.slope() + 1) <= rate.uncertainty())
                .count();
        assertThat(covered).isGreaterThan(175);
    }

    @Test
    void afterAChangeOfStrategyOnlyTheLaterLevelsCount() {
        Run adaptive = TestRuns.run("l-shape", "strategy=afem degree=2 max_level=8");
        Work work = new Work(1);
        Settings uniform = Option.settings(Map.of("strategy", "uniform", "degree", "2", "max_level", "12"));
        Run branch = adaptive.branch(8, uniform, work).finish(work, level -> {});
        assertThat(Rates.fit(branch, Quantity.ETA, Cost.ELEMENTS).orElseThrow().firstLevel())
                .isGreaterThanOrEqualTo(8);
    }
}
