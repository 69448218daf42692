package org.goafem.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;
import org.goafem.solver.Equations;
import org.goafem.solver.Hierarchies;
import org.goafem.solver.Linearised;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast kernels against the textbook's, on random meshes, forms and functions. */
class TextbookTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 4", "1, 3, 4", "1, 4, 4", "2, 1, 8", "2, 2, 6", "2, 3, 3", "2, 4, 2", "3, 1, 4", "3, 2, 2"})
    void residualsGoalAndIndicatorsAgree(int dimension, int degree, int draws) {
        Random random = new Random(100L * dimension + degree);
        for (int draw = 0; draw < draws; draw++) {
            String text = mesh(dimension, random) + form(dimension, random);
            EllipticProblem problem = Cases.problem(text);
            Discretisation level = Discretisation.initial(problem, degree, Cases.WORK);
            double[] u = function(level, random);
            double[] z = function(level, random);

            TextbookAssembler expected = new TextbookAssembler(problem, level.space(), u, z);
            DiscreteEquations.Assembled actual =
                    DiscreteEquations.assemble(level, Fields.of(u, new double[][] {z}), Cases.WORK);
            assertClose(text, actual.residuals()[0], expected.primal);
            assertClose(text, actual.residuals()[1], expected.dual);
            assertClose(text, new double[] {actual.goals()[1]}, new double[] {expected.goal});

            TextbookEstimator indicators = new TextbookEstimator(problem, level.space(), u, z);
            double[][] squares = Cases.squaredIndicators(level, u, z);
            assertClose(text, squares[0], indicators.etaSquared);
            assertClose(text, squares[1], indicators.zetaSquared);
        }
    }

    /** If the Jacobian takes w to a load, then moving u along w changes the residual by that load. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "2, 1", "2, 2", "3, 1", "3, 2"})
    void theJacobianIsTheDifferenceQuotientOfTheResidual(int dimension, int degree) {
        Random random = new Random(7L * dimension + degree);
        String switches = """

        [equation]
        A = "if(u > 0.013, 3, 1)"
        b = "20*max(u - 0.021, 0) + (u > 0.017)/10"
        """;
        for (String form : List.of(form(dimension, random), form(dimension, random), switches)) {
            String text = mesh(dimension, random) + form;
            Discretisation level = Discretisation.initial(Cases.problem(text), degree, Cases.WORK);
            double[] u = Arrays.stream(function(level, random))
                    .map(value -> value / 20)
                    .toArray();
            double[] load = function(level, random);
            DiscreteEquations equations = new DiscreteEquations(level);
            double[] w = new Linearised(equations, Hierarchies.Recipes.INITIAL, u, Cases.WORK).solve(load);

            double step = 1e-7;
            double[][] residuals = DoubleStream.of(-step, step)
                    .mapToObj(signed -> IntStream.range(0, u.length)
                            .mapToDouble(i -> u[i] + signed * w[i])
                            .toArray())
                    .map(moved -> equations.evaluate(moved, new double[0][], Equations.Jacobian.NONE, Cases.WORK)
                            .residuals()[0])
                    .toArray(double[][]::new);
            double[] quotient = IntStream.range(0, u.length)
                    .mapToDouble(i -> (residuals[0][i] - residuals[1][i]) / (2 * step))
                    .toArray();
            // On a curved interface the residual and the Jacobian each have a quadrature error of their own.
            assertThat(quotient)
                    .as(text)
                    .containsExactly(load, within(form.equals(switches) && dimension > 1 && degree > 1 ? 0.05 : 1e-4));
        }
    }

    /** A box whose vertices are shaken, but for their x where the boundary condition looks at it. */
    private static String mesh(int d, Random random) {
        Mesh box = Cases.onUnitBox(d, 4 - d, "[goal]\ng = 1").domain().mesh();
        int[][] cells = new int[box.cellCount()][d + 1];
        double[][] vertices = new double[box.vertexCount()][d];
        for (int i = 0; i < cells.length * (d + 1); i++) {
            cells[i / (d + 1)][i % (d + 1)] = box.vertex(i / (d + 1), i % (d + 1));
        }
        for (int i = 0; i < vertices.length * d; i++) {
            double x = box.coordinate(i / d, i % d);
            vertices[i / d][i % d] = i % d == 0 && x == 1 ? 1 : x + random.nextDouble(-0.1, 0.1);
        }
        return "[domain]\nvertices = " + Arrays.deepToString(vertices) + "\ncells = " + Arrays.deepToString(cells);
    }

    private static String form(int d, Random random) {
        String last = "xyz".substring(d - 1, d);
        String scalar = "3" + some(random, "x", "u^2", "gradu^2");
        String coupling = "0" + some(random, "x/4", "1/4", "u/4");
        String matrix = IntStream.range(0, d)
                .mapToObj(row -> vector(IntStream.range(0, d)
                        .mapToObj(column -> column == row ? scalar : coupling)
                        .toArray(String[]::new)))
                .collect(Collectors.joining(", ", "[", "]"));
        String[] loads = new String[2 * d];
        Arrays.setAll(loads, i -> "0" + some(random, "1", "x*" + last));
        return String.join(
                "\n",
                "\n[equation]",
                "A = " + (random.nextBoolean() ? '"' + scalar + '"' : matrix),
                "b = \"0" + some(random, "u^3", "x*u", "u*ux", "(1 + x)*u" + last) + '"',
                "f = \"1" + some(random, "x^2", last) + '"',
                "fvec = " + vector(Arrays.copyOf(loads, d)),
                "[[boundary]]\nwhere = \"x > 1 - 1e-9\"",
                "neumann = \"1" + some(random, last, "(-u^3)") + '"',
                "robin = \"0" + some(random, "1", last + "^2") + '"',
                "[goal]",
                "g = \"0" + some(random, "1", "x") + '"',
                "gvec = " + vector(Arrays.copyOfRange(loads, d, 2 * d)),
                "j = \"ux" + some(random, "x*u^2", "ux*u" + last, "u*gradu^2") + '"',
                "[[goal.boundary]]\nwhere = \"x > 1 - 1e-9\"",
                "j = \"u" + some(random, last + "*u^2") + '"');
    }

    /** Each term with a chance of one half, times a random number. */
    private static String some(Random random, String... terms) {
        return Arrays.stream(terms)
                .filter(term -> random.nextBoolean())
                .map(term -> " + " + random.nextInt(1, 100) / 100.0 + "*" + term)
                .collect(Collectors.joining());
    }

    private static String vector(String[] entries) {
        return Arrays.stream(entries).collect(Collectors.joining("\", \"", "[\"", "\"]"));
    }

    private static double[] function(Discretisation level, Random random) {
        return IntStream.range(0, level.space().unknowns().size())
                .mapToDouble(i -> level.space().unknowns().isFixed(i) ? 0 : random.nextDouble(-1, 1))
                .toArray();
    }

    private static void assertClose(String problem, double[] actual, double[] expected) {
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(actual).as(problem).containsExactly(expected, within(1e-10 * largest));
    }
}
