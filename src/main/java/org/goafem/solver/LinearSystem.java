package org.goafem.solver;

import org.goafem.base.Work;
import org.jspecify.annotations.Nullable;

/**
 * A matrix with all that is needed to solve with it or its transpose.
 *
 * @param matrix the matrix on the skeleton
 * @param condensation how the unknowns inside the cells were eliminated
 * @param smoother the matrix on which the preconditioner sweeps
 * @param factors if there are any, they precondition in place of the sweeps and the multigrid cycle
 * @param standIn if the matrix is symmetric and may be indefinite, a positive definite system like it
 * @param rounding see {@link Equations.Matrix}
 */
@SuppressWarnings("ArrayRecordComponent") // systems are told apart by isSameAs
record LinearSystem(
        SparseMatrix matrix,
        Condensation condensation,
        SparseMatrix smoother,
        LinearEmbedding embedding,
        Multigrid multigrid,
        @Nullable Factorisation factors,
        FloatingParts floating,
        @Nullable LinearSystem standIn,
        double[] rounding) {

    static LinearSystem of(
            Equations.Matrix given,
            SparseMatrix matrix,
            LinearEmbedding embedding,
            Multigrid multigrid,
            @Nullable Factorisation factors,
            FloatingParts floating,
            Work work) {
        LinearSystem system = new LinearSystem(
                matrix,
                given.elements().condensation(),
                matrix.upwinded(),
                embedding,
                multigrid,
                factors,
                floating,
                null,
                given.rounding());
        if (!matrix.isSymmetric()) {
            floating.findModes(new LinearSolver(system, work));
        }
        return system;
    }

    /** For one thread. */
    Preconditioner newPreconditioner() {
        return factors != null
                ? factors.inverse()
                : floating.deflated(new MultigridPreconditioner(smoother, embedding, multigrid));
    }

    /** Whether this is the very same system; one is never assembled twice. */
    boolean isSameAs(@Nullable LinearSystem other) {
        return other != null && matrix == other.matrix;
    }

    /** A symmetric system that may be indefinite, preconditioned by this one. */
    LinearSystem preconditioning(ElementMatrices elements, SparseMatrix indefinite) {
        return new LinearSystem(
                indefinite, elements.condensation(), smoother, embedding, multigrid, factors, floating, this, rounding);
    }

    /** The system of the dual problems. */
    LinearSystem transposed() {
        return new LinearSystem(
                matrix.transposed(),
                condensation.transposed(),
                smoother.transposed(),
                embedding,
                matrix.isSymmetric() ? multigrid : multigrid.transposed(),
                factors == null ? null : factors.transposed(),
                floating.transposed(),
                standIn,
                rounding);
    }
}
