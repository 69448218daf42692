package org.goafem.solver;

import java.util.Objects;
import org.goafem.base.Work;
import org.goafem.solver.Equations.Evaluation;
import org.goafem.solver.Equations.Jacobian;
import org.jspecify.annotations.Nullable;

/** Where the nonlinear solver stands: u, z, their residuals, and the matrices, each assembled when it is first needed. */
final class SolverState {
    private final Equations equations;
    private final Hierarchies.Recipes recipes;
    private final Work work;
    /** The first Jacobian may be a cheap one if it need not serve to rounding. */
    private Jacobian nextJacobian;

    private double[] u;
    private final double[][] z;
    private @Nullable Evaluation evaluation;
    private @Nullable SystemAssembler assembler;
    private @Nullable LinearSystem jacobian;
    private @Nullable LinearSystem diffusion;
    private boolean jacobianIsCurrent;
    private boolean diffusionIsCurrent;
    private boolean hasMoved;
    private volatile boolean dualHasMoved;

    SolverState(Equations equations, Hierarchies.Recipes recipes, Jacobian first, double[] u, double[][] z, Work work) {
        this.equations = equations;
        this.recipes = recipes;
        this.work = work;
        this.u = u;
        this.z = z;
        nextJacobian = first;
    }

    double[] u() {
        return u;
    }

    /** By goal. */
    double[][] z() {
        return z;
    }

    double[] primalResidual() {
        return evaluation().primal();
    }

    /** The primal residual, and then each goal's dual one. */
    double[][] residuals() {
        if (dualHasMoved) {
            keep(evaluate(u));
        }
        return evaluation().residuals();
    }

    double[] goals() {
        return evaluation().goals();
    }

    private Evaluation evaluation() {
        return evaluation == null ? keep(evaluate(u)) : evaluation;
    }

    private Evaluation keep(Evaluation here) {
        evaluation = here;
        dualHasMoved = false;
        return here;
    }

    Evaluation evaluate(double[] trial) {
        return equations.evaluate(trial, z, Jacobian.NONE, work);
    }

    void moveTo(double[] next, Evaluation there) {
        u = next;
        keep(there);
        jacobianIsCurrent = false;
        diffusionIsCurrent = false;
        hasMoved = true;
    }

    void addToDual(int goal, double[] update) {
        Vectors.combine(1, z[goal], 1, update, z[goal], update.length);
        dualHasMoved = true;
    }

    /** The last Jacobian; the one at u if there is none yet, or if {@code current} asks for it. */
    LinearSystem jacobian(boolean current) {
        if (jacobian == null || (current && !jacobianIsCurrent)) {
            jacobian = null;
            Equations.Matrix matrix = assemble(u, nextJacobian);
            jacobian = matrix.mayBeIndefinite() && matrix.elements().symmetric
                    ? assembler().indefinite(matrix, assemble(u, Jacobian.DEFINITE), recipes.jacobian(), u)
                    : assembler().system(matrix, recipes.jacobian(), u);
            jacobianIsCurrent = nextJacobian == Jacobian.EXACT;
            nextJacobian = Jacobian.EXACT;
        }
        return jacobian;
    }

    /** The diffusion with A frozen at u. */
    LinearSystem diffusion() {
        if (diffusion == null || !diffusionIsCurrent) {
            diffusion = standInAt(u, Jacobian.FROZEN);
            diffusionIsCurrent = true;
        }
        return diffusion;
    }

    /**
     * One symmetric matrix for all steps. A given damping refers to the diffusion alone, at the problem's first guess. Otherwise the matrix
     * holds the reaction at the level's start too, since a weak diffusion alone would need thousands of steps.
     */
    LinearSystem fixedMatrix(boolean dampingIsGiven) {
        if (diffusion == null) {
            diffusion = dampingIsGiven || !equations.hasReaction()
                    ? standInAt(equations.firstGuess(), Jacobian.FROZEN)
                    : standInAt(u, Jacobian.DEFINITE);
        }
        return diffusion;
    }

    private LinearSystem standInAt(double[] frozen, Jacobian kind) {
        Equations.Matrix matrix = assemble(frozen, kind);
        return assembler().system(matrix, recipes.diffusion(), u);
    }

    Hierarchies hierarchies() {
        return new Hierarchies(
                jacobian == null ? null : jacobian.multigrid(),
                diffusion == null ? null : diffusion.multigrid(),
                recipes.slow());
    }

    private Equations.Matrix assemble(double[] at, Jacobian kind) {
        // The matrix's structure takes few threads, so it is made while the cells keep the others busy.
        Evaluation there = work.pair(() -> equations.evaluate(at, z, kind, work), this::assembler)
                .first();
        Equations.Matrix matrix = Objects.requireNonNull(there.matrix());
        if (!Double.isFinite(Vectors.largest(matrix.rounding()) + Vectors.largest(there.goals()))) {
            throw hasMoved ? new NoConvergence() : equations.notFinite(at);
        }
        if (at == u) {
            keep(new Evaluation(there.residuals(), there.goals(), null));
        }
        return matrix;
    }

    private SystemAssembler assembler() {
        if (assembler == null) {
            assembler = SystemAssembler.of(equations, recipes.slow(), work);
        }
        return assembler;
    }
}
