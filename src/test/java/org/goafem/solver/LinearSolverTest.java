package org.goafem.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.goafem.solver.Hierarchies.Recipes;
import org.goafem.solver.Rod.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part of the linear solver, on systems that can be solved on paper. */
class LinearSolverTest {
    /** On four cells, the rows of this matrix are (8, −3, 0), (−5, 8, −3) and (0, −5, 8). */
    private static final Terms CONVECTION = new Terms(2, 0, 0, 1);

    private final SparseMatrix matrix =
            new Rod(4, CONVECTION).system(Recipes.INITIAL).matrix();

    @Test
    void theAssembledMatrixAndItsTransposeMultiply() {
        double[] product = new double[3];
        matrix.multiply(new double[] {1, 2, 3}, product);
        assertThat(product).containsExactly(2, 2, 14);

        matrix.transposed().multiply(new double[] {1, 2, 3}, product);
        assertThat(product).containsExactly(-2, -2, 18);
    }

    @Test
    void gaussSeidelSolvesWithOneTriangle() {
        double[] step = new double[3];
        double[] rest = new double[3];
        assertThat(matrix.sweepForward(new double[] {8, 11, 14}, step, rest)).isEqualTo(8 * (1 + 4 + 9));
        assertThat(step).containsExactly(1, 2, 3);
        assertThat(rest).containsExactly(6, 9, 0);

        double[] backward = new double[3];
        matrix.sweepBackward(new double[] {2, 7, 24}, backward);
        assertThat(backward).containsExactly(1, 2, 3);
    }

    @Test
    void upwindingLeavesNoPositiveEntryBesideTheDiagonal() {
        SparseMatrix steep =
                new Rod(4, new Terms(20, 0, 0, 1)).system(Recipes.INITIAL).matrix();
        double[] column = new double[3];
        steep.multiply(new double[] {0, 1, 0}, column);
        assertThat(column).containsExactly(6, 8, -14);

        steep.upwinded().multiply(new double[] {0, 1, 0}, column);
        assertThat(column).containsExactly(0, 20, -20);
    }

    /** The rows are (2, 1) and (−1, 4). */
    @Test
    void eliminationSolvesADenseSystemAndItsTranspose() {
        DenseSolver solver = DenseSolver.of(new RowBlock(
                new int[] {0, 1},
                new int[] {0, 1, 2},
                new int[] {1, 0},
                new double[] {1, -1},
                new double[] {-1, 1},
                new double[] {2, 4}));
        double[] x = {4, 7};
        solver.solveInPlace(x);
        assertThat(x).containsExactly(1, 2);

        x = new double[] {0, 9};
        solver.transposed().solveInPlace(x);
        assertThat(x).containsExactly(1, 2);
    }

    /** One quadratic cell with the rows (5, 1, 2), (0, 6, 4) and (1, 3, 2), and the solution (1, 2, 3). */
    @Test
    void condensationGivesTheSchurComplementAndTheInteriorBack() {
        Unknowns unknowns = new Unknowns(new double[][] {{1, 0, 0.5}, {0, 1, 0.5}}, 2, new int[] {0, 1}, 2, 2);
        ElementMatrices cell = new GeneralElementMatrices(unknowns);
        cell.store(new int[] {0}, 1, new double[][] {{5}, {1}, {2}, {0}, {6}, {4}, {1}, {3}, {2}});
        assertThat(Arrays.stream(cell.skeletonPlaces)
                        .flatMapToInt(Arrays::stream)
                        .mapToDouble(at -> cell.block(0)[at]))
                .containsExactly(4.0, -2.0, -2.0, 0.0);

        double[] rightSide = {13, 24, 13};
        cell.condensation().condense(rightSide);
        assertThat(rightSide).containsExactly(0, -2, 13);

        double[] solution = {1, 2, 0};
        cell.condensation().expand(rightSide, solution);
        assertThat(solution).containsExactly(1, 2, 3);
    }

    @Test
    void conjugateGradientsSolveADefiniteSystem() {
        assertSolves(new Rod(4, new Terms(0, 0, 0, 1)).system(Recipes.INITIAL), 0, 0, 16);
    }

    /** The diagonal is 8 − 20/4 = 3 and its neighbours are −4, so one eigenvalue is 3 − 4√2 < 0. */
    @Test
    void minimalResidualsSolveAnIndefiniteSystem() {
        LinearSystem system = new Rod(4, new Terms(0, -20, 0, 1)).system(Recipes.INITIAL);

        assertThat(system.standIn()).isNotNull();
        assertSolves(system, -5, -10, 1);
    }

    @Test
    void conjugateResidualsSolveWithAMatrixAndItsTranspose() {
        LinearSystem system = new Rod(4, CONVECTION).system(Recipes.INITIAL);

        assertSolves(system, 2, 2, 14);
        assertSolves(system.transposed(), -2, -2, 18);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void multigridNeedsNoMoreIterationsOnFinerMeshes(double convection) {
        Rod rod = new Rod(4, new Terms(convection, 1, 0, 1));
        Recipes recipes = Recipes.INITIAL;
        for (int level = 0; level < 12; level++) {
            SolverState state = rod.state(recipes);
            assertThat(iterations(state)).as("level %d", level).isLessThanOrEqualTo(12);
            recipes = state.hierarchies().refined(rod.edges());
            rod = rod.halved();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 20_000})
    void aggregationServesAMeshThatHasNoCoarserOnes(int cells) {
        assertThat(iterations(new Rod(cells, new Terms(0, 0, 0, 1)).state(Recipes.INITIAL)))
                .isBetween(1, 15);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "4, 0", "26, 0", "27, 0", "1000, 0", "4, 5", "27, 50", "1000, 5000"})
    void aFactorisedMatrixTakesOneIteration(int cells, double convection) {
        SolverState state = new Rod(cells, new Terms(convection, 3, 0, 1))
                .state(new Recipes(Multigrid.Recipe.INITIAL, Multigrid.Recipe.INITIAL, true));
        assertThat(state.jacobian(true).factors()).isNotNull();
        assertThat(iterations(state)).isEqualTo(1);
    }

    @Test
    void anIndefiniteMatrixHasNoCholeskyFactor() {
        Rod rod = new Rod(100, new Terms(0, -20, 0, 1));
        assertThat(Factorisation.of(rod.system(Recipes.INITIAL).matrix(), rod.unknowns(), Rod.WORK))
                .isNull();
    }

    /** For a residual a million times smaller. */
    private static int iterations(SolverState state) {
        LinearSolver solver = new LinearSolver(state.jacobian(true), Rod.WORK);
        double before = solver.measure(state.primalResidual(), state.u());
        double[] u = solver.solve(1e-6);
        assertThat(solver.measure(state.evaluate(u).primal(), u)).isLessThan(1.1e-6 * before);
        return solver.iterations();
    }

    /** The solution is (1, 2, 3), and a Krylov method finds three unknowns in three steps. */
    private static void assertSolves(LinearSystem system, double... rightSide) {
        LinearSolver solver = new LinearSolver(system, Rod.WORK);
        solver.measure(Arrays.copyOf(rightSide, 5), new double[5]);

        assertThat(solver.solve(1e-13)).containsExactly(new double[] {1, 2, 3, 0, 0}, within(1e-12));
        assertThat(solver.iterations()).isBetween(1, 3);
    }
}
