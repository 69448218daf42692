package org.goafem.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.problem.EllipticProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adaptive runs against goals that are known independently. */
class LimitCasesTest {
    @ParameterizedTest
    @CsvSource({
        "limit-paper-1d, 3, 200, 1e-10",
        "limit-paper-2d, 3, 5000, 1e-7",
        "limit-l-shape, 3, 5000, 1e-7",
        "limit-stiff, 3, 8000, 1e-5",
        "limit-3d, 3, 3000, 1e-5",
        "limit-jump-inside-cell, 2, 28, 1e-6",
        "limit-small-disc, 2, 20000, 1e-4"
    })
    void convergesToTheReference(String name, int degree, int cells, double relativeError) {
        double goal = Cases.values(name).getDouble("goal");
        Row last = Cases.last(Cases.run(Cases.reference(name), degree, cells));
        assertThat(last.elements()).isGreaterThanOrEqualTo(cells);
        assertThat(last.goal()).isCloseTo(goal, within(relativeError * Math.abs(goal)));
    }

    @Test
    void theGoalOfAnExactSolutionIsIntegratedToRounding() {
        EllipticProblem cube = Cases.reference("limit-3d");
        assertThat(ReferenceGoal.of(cube, cube.goal(), Cases.WORK).orElseThrow())
                .isCloseTo(Cases.values("limit-3d").getDouble("goal"), within(2e-15));
    }

    @ParameterizedTest
    @CsvSource({"1, 150000", "2, 30000"})
    void theProductFallsAtTheBestRateIn3d(int degree, int cells) {
        List<Row> rows = Cases.run(Cases.reference("limit-3d"), degree, cells).rows();
        Row last = rows.get(rows.size() - 1);
        Row first = rows.stream()
                .filter(row -> row.elements() > last.elements() / 16)
                .findFirst()
                .orElseThrow();
        double slope =
                Math.log(last.product() / first.product()) / Math.log((double) last.elements() / first.elements());
        assertThat(slope).isCloseTo(-2 * degree / 3.0, withinPercentage(8));
    }

    @ParameterizedTest
    @CsvSource({
        "limit-paper-1d, 1, 1000",
        "limit-paper-1d, 2, 300",
        "limit-paper-2d, 1, 10000",
        "limit-paper-2d, 2, 5000",
        "limit-l-shape, 1, 10000",
        "limit-l-shape, 2, 5000",
        "limit-3d, 1, 5000"
    })
    void theGoalEstimateIsWithinAFactorTwoOnMostLaterLevels(String name, int degree, int cells) {
        double goal = Cases.values(name).getDouble("goal");
        Run run = Cases.run(Cases.reference(name), Method.DEFAULT.withDegree(degree), cells, true, Cases.WORK);
        List<Row> later = run.rows().subList(run.rows().size() / 2, run.rows().size());
        long close = later.stream()
                .mapToDouble(row -> row.goalEstimate().orElseThrow() / (goal - row.goal()))
                .filter(ratio -> ratio >= 0.5 && ratio <= 2)
                .count();
        assertThat((double) close / later.size()).isGreaterThanOrEqualTo(0.75);
    }
}
