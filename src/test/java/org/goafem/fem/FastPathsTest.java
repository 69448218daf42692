package org.goafem.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Stage;
import org.goafem.base.Work;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every shortcut against the plain way to the same numbers. */
class FastPathsTest {
    /** The same function, written so that no simplifier knows it to be constant or polynomial. */
    private static String disguised(String formula) {
        return "(" + formula + ")*(sin(x)^2 + cos(x)^2)";
    }

    /** The same function, with a change of formula inside the cells, which makes them be integrated point by point. */
    private static String cut(String formula) {
        return "if(x < 0.4321, " + formula + ", " + disguised(formula) + ")";
    }

    private static EllipticProblem written(int d, UnaryOperator<String> style) {
        String vector = "['" + style.apply("x") + "'" + ", 1".repeat(d - 1) + "]";
        return Cases.onUnitBox(
                d,
                3,
                String.join(
                        "\n",
                        "[equation]",
                        "A = '" + style.apply("2") + "'",
                        "b = '" + style.apply("u^3") + "'",
                        "f = '" + style.apply("30") + "'",
                        "fvec = " + vector,
                        "[goal]",
                        "g = '" + style.apply("x^2") + "'",
                        "gvec = " + vector));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 8", "2, 1", "2, 2", "2, 5", "3, 1", "3, 2"})
    void constantPolynomialGeneralAndPointwiseDataAgree(int d, int degree) {
        Solution fast = Solution.first(written(d, formula -> formula), degree, Cases.WORK);
        Indicators expected = Estimator.RESIDUAL.estimate(fast, Cases.WORK);
        for (UnaryOperator<String> style :
                List.<UnaryOperator<String>>of(FastPathsTest::disguised, FastPathsTest::cut)) {
            Solution plain = Solution.first(written(d, style), degree, Cases.WORK);
            Indicators actual = Estimator.RESIDUAL.estimate(plain, Cases.WORK);
            assertThat(plain.goal()).isCloseTo(fast.goal(), withinPercentage(1e-6));
            assertClose(actual.etaSquared(), expected.etaSquared());
            assertClose(actual.zetaSquared(), expected.zetaSquared());
        }
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(actual)
                .containsExactly(
                        expected, within(1e-6 * Arrays.stream(expected).max().orElseThrow()));
    }

    /** The last mesh, taken as an initial one, is solved to rounding from zero, with aggregation for multigrid. */
    @ParameterizedTest
    @CsvSource({"limit-paper-2d, 1, 20000", "limit-paper-2d, 4, 2000", "limit-stiff, 2, 4000", "limit-3d, 1, 20000"})
    void theAlgebraicErrorOfNestedIterationDoesNotShow(String name, int degree, int cells) {
        EllipticProblem problem = Cases.reference(name);
        Run run = Cases.run(problem, degree, cells);
        Domain domain = Domain.untagged(asInitial(run.latest().orElseThrow().mesh(), cell -> cell));
        Solution tight = Solution.first(
                new EllipticProblem("", "", domain, problem.equation(), problem.boundary(), problem.goals()),
                degree,
                Cases.WORK);
        double discretisationError = Math.abs(tight.goal() - Cases.values(name).getDouble("goal"));
        assertThat(Cases.last(run).goal()).isCloseTo(tight.goal(), within(0.02 * discretisationError));
        assertThat(Cases.last(run).product())
                .isCloseTo(Estimator.RESIDUAL.estimate(tight, Cases.WORK).product(), withinPercentage(0.5));
    }

    /** An initial mesh integrates u_h³ exactly, and a large refined one with fewer points. */
    @ParameterizedTest
    @CsvSource({"u^3, 30, 1", "u^3, 1e4, 4", "u^3, 1e6, 1", "u^3, 1e6, 2", "u^5, 1e6, 3", "5*u*ux, 30, 3", "u^5, 1e6, 1"
    })
    void theShorterRuleForPowersErrsFarLessThanTheMesh(String b, String f, int degree) {
        EllipticProblem problem = Cases.onUnitBox(2, 4, "[equation]\nb = '" + b + "'\nf = " + f + "\n[goal]\ng = 1");
        Solution solution = Cases.run(problem, degree, 4100)
                .latest()
                .map(stage -> ((Stage.Marked) stage).solution())
                .orElseThrow();
        Domain domain = Domain.untagged(asInitial(solution.mesh(), cell -> cell));
        Discretisation exact = Discretisation.initial(
                new EllipticProblem("", "", domain, problem.equation(), problem.boundary(), problem.goals()),
                degree,
                Cases.WORK);

        double[][] expected = Cases.squaredIndicators(exact, solution.u, solution.z[0]);
        Indicators actual = Estimator.RESIDUAL.estimate(solution, Cases.WORK);
        DiscreteEquations.Assembled assembled = DiscreteEquations.assemble(exact, solution.fields(), Cases.WORK);
        double goal = assembled.goals()[1] + Rows.dot(assembled.residuals()[0], solution.z[0], solution.u.length);

        assertThat(solution.goal())
                .isCloseTo(
                        goal,
                        within(0.2 * Math.abs(actual.goalEstimate(Cases.WORK).value())));
        assertThat(actual.eta()).isCloseTo(Math.sqrt(Arrays.stream(expected[0]).sum()), withinPercentage(0.1));
        assertThat(actual.zeta()).isCloseTo(Math.sqrt(Arrays.stream(expected[1]).sum()), withinPercentage(0.1));
    }

    /** In the scattered order, nearly every facet lies between two chunks; in the plain one, nearly none. */
    @ParameterizedTest
    @CsvSource({"2, 1, 50", "2, 3, 30", "3, 2, 7"})
    void theIndicatorsDoNotDependOnTheOrderOfTheCells(int d, int degree, int divisions) {
        EllipticProblem problem = Cases.onUnitBox(d, divisions, "[equation]\nb = 'u^3'\nf = '30*x'\n[goal]\ng = 'y^2'");
        int cells = problem.domain().mesh().cellCount();
        IntUnaryOperator scattered = cell -> cell * 1009 % cells;
        Domain domain = Domain.untagged(asInitial(problem.domain().mesh(), scattered));
        EllipticProblem other =
                new EllipticProblem("", "", domain, problem.equation(), problem.boundary(), problem.goals());
        Indicators expected = Estimator.RESIDUAL.estimate(Solution.first(problem, degree, Cases.WORK), Cases.WORK);
        Indicators actual = Estimator.RESIDUAL.estimate(Solution.first(other, degree, Cases.WORK), Cases.WORK);
        for (int cell = 0; cell < cells; cell++) {
            int same = scattered.applyAsInt(cell);
            assertThat(actual.etaSquared()[cell]).isCloseTo(expected.etaSquared()[same], withinPercentage(1e-3));
            assertThat(actual.zetaSquared()[cell]).isCloseTo(expected.zetaSquared()[same], withinPercentage(1e-3));
            assertThat(actual.etaVolumeSquared(cell))
                    .isCloseTo(expected.etaVolumeSquared(same), withinPercentage(1e-3));
        }
    }

    private static Mesh asInitial(Mesh mesh, IntUnaryOperator order) {
        int d = mesh.dimension();
        double[] coordinates = new double[d * mesh.vertexCount()];
        int[] cells = new int[(d + 1) * mesh.cellCount()];
        Arrays.setAll(coordinates, i -> mesh.coordinate(i / d, i % d));
        Arrays.setAll(cells, i -> mesh.vertex(order.applyAsInt(i / (d + 1)), i % (d + 1)));
        return Mesh.of(d, coordinates, cells);
    }

    @ParameterizedTest
    @CsvSource({"limit-paper-2d, 1, 30000", "limit-small-disc, 3, 3000", "fixed-3d, 2, 4000"})
    void threadsChangeNoDigit(String name, int degree, int cells) {
        assertThat(digits(name, degree, cells, 5)).isEqualTo(digits(name, degree, cells, 1));
    }

    private static List<List<Double>> digits(String name, int degree, int cells, int threads) {
        return Cases.run(Cases.reference(name), Method.DEFAULT.withDegree(degree), cells, false, new Work(threads))
                .rows()
                .stream()
                .map(row -> List.of(row.goal(), row.eta(), row.zeta()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "limit-l-shape, 1, 50000",
        "limit-l-shape, 8, 1500",
        "limit-stiff, 1, 50000",
        "fixed-discontinuous, 2, 20000"
    })
    void iterationsStayBounded(String name, int degree, int cells) {
        assertThat(Cases.run(Cases.reference(name), degree, cells).rows())
                .filteredOn(row -> row.elements() > cells / 5)
                .extracting(Row::linearSteps)
                .isNotEmpty()
                .allMatch(steps -> steps <= 8);
    }

    /** The true goal is the sum of the Fourier series in x, whose terms have layers of width √ε at y = 0 and 1. */
    @ParameterizedTest
    @CsvSource({"1, 40000", "2, 8000", "4, 2000"})
    void strongAnisotropyTakesOneIterationOnFineMeshes(int degree, int cells) {
        EllipticProblem problem = Cases.onUnitBox(2, 4, "[equation]\nA = [[1, 0], [0, 1e-5]]\nf = 1\n[goal]\ng = 1");
        double goal = IntStream.iterate(1, k -> k < 100_000, k -> k + 2)
                .mapToDouble(k -> k * Math.PI)
                .map(wave -> 8 / Math.pow(wave, 4) * (1 - 2 * Math.sqrt(1e-5) / wave))
                .sum();
        Method method = Method.DEFAULT.withDegree(degree);

        Run run = Cases.run(problem, method, cells, false, new Work(4));

        assertThat(run.rows())
                .filteredOn(row -> row.elements() > cells / 2)
                .extracting(Row::linearSteps)
                .containsOnly(1);
        assertThat(run.claim().isSettled()).isTrue();
        assertThat(run.claim().value()).isCloseTo(goal, within(run.claim().error()));
        assertThat(Cases.last(Cases.run(problem, method, cells, false, new Work(1)))
                        .goal())
                .isEqualTo(Cases.last(run).goal());
    }
}
