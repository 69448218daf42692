package org.goafem.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.goafem.adapt.Row;
import org.goafem.io.problem.Examples;
import org.goafem.problem.EllipticProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Convection, diffusion that depends on the solution, radiation and goals that are not linear. */
class GeneralFormTest {
    /** The Jacobian has no part in the answer, so only Newton's speed shows that it is the right one. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 4", "2, 1", "2, 2", "2, 3", "2, 4", "3, 1", "3, 2", "3, 3"})
    void aSolutionThatTheSpaceHoldsIsFoundInAFewNewtonSteps(int dimension, int degree) {
        char last = "xyz".charAt(dimension - 1);
        EllipticProblem problem = Cases.onUnitBox(dimension, 2, """
                [equation]
                A = "1 + u^2/2 + ux^2/4"
                b = "u*ux + (1 + x)*u%c"
                exact = "((x + 2*%c)/3)^%d"
                [goal]
                j = "x*u^2 + gradu^2"
                """.formatted(last, last, degree));
        Solution solution = Solution.first(problem, degree, Cases.WORK);
        Indicators indicators = Estimator.RESIDUAL.estimate(solution, Cases.WORK);
        assertThat(indicators.energyError().orElseThrow()).isLessThan(1e-11);
        assertThat(indicators.eta()).isLessThan(1e-9);
        assertThat(solution.goal())
                .isCloseTo(ReferenceGoal.of(problem, problem.goal(), Cases.WORK).orElseThrow(), within(1e-11));
        assertThat(solution.newtonSteps()).hasSizeLessThanOrEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource({
        "convection, 1, 40000",
        "convection, 2, 10000",
        "kirchhoff, 1, 20000",
        "kirchhoff, 2, 6000",
        "gradient-dependent, 1, 10000",
        "gradient-dependent, 2, 4000",
        "quadratic-goal, 1, 10000",
        "quadratic-goal, 2, 6000"
    })
    void theProductFallsAtTheBestRate(String example, int degree, int cells) {
        List<Row> rows =
                Cases.run(Cases.problem(Examples.text(example)), degree, cells).rows();
        Row last = rows.get(rows.size() - 1);
        Row first = rows.stream()
                .filter(row -> row.elements() > last.elements() / 10)
                .findFirst()
                .orElseThrow();
        double slope =
                Math.log(last.product() / first.product()) / Math.log((double) last.elements() / first.elements());
        assertThat(slope).isCloseTo(-degree, withinPercentage(8));
    }
}
