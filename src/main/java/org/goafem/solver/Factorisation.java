package org.goafem.solver;

import org.ejml.data.DMatrixSparseCSC;
import org.goafem.base.VectorLoop;
import org.goafem.base.Work;
import org.jspecify.annotations.Nullable;

/**
 * The factorisation L U of a matrix on the skeleton whose symmetric part is positive definite, for problems on which multigrid is slow. L and U have
 * the same diagonal, so for a symmetric matrix it is Cholesky's. It is
 * multifrontal (Duff and Reid), since EJML's, which goes column by column, takes as long as the iterations that it saves.
 */
final class Factorisation {
    /** For each entry of the matrix, about the multiplications that take as long as forty iterations. */
    private static final double WORTHWHILE = 4000;

    /** The subdomains are of uneven cost, so more of them than there are cores are eliminated side by side. */
    private static final int FORKS = 3;

    /** By unknown: its place in the order of elimination. */
    private final int[] place;

    private final FrontalMatrix whole;

    private final boolean transposed;

    private Factorisation(int[] place, FrontalMatrix whole, boolean transposed) {
        this.transposed = transposed;
        this.place = place;
        this.whole = whole;
    }

    /** Null if it would take too long or over a quarter of the heap, or if rounding leaves the matrix not definite. */
    static @Nullable Factorisation of(SparseMatrix matrix, Unknowns unknowns, Work work) {
        Dissection order = new Dissection(unknowns);
        DMatrixSparseCSC lower = matrix.lowerTriangle(order.place);
        DMatrixSparseCSC upper =
                matrix.isSymmetric() ? lower : matrix.transposed().lowerTriangle(order.place);
        FrontalMatrix whole = new FrontalMatrix(order.whole, lower);
        boolean affordable = whole.multiplications <= WORTHWHILE * lower.nz_length
                && whole.bytes <= Runtime.getRuntime().maxMemory() / (matrix.isSymmetric() ? 4 : 8);
        return affordable && whole.eliminate(lower, upper, FORKS, work)
                ? new Factorisation(order.place, whole, false)
                : null;
    }

    Factorisation transposed() {
        return new Factorisation(place, whole, !transposed);
    }

    /** One thread's exact inverse. */
    Preconditioner inverse() {
        double[] ordered = new double[place.length];
        double[] scratch = new double[place.length];
        return new Preconditioner() {
            @Override
            public double begin(double[] residual) {
                for (int unknown = 0; unknown < place.length; unknown++) {
                    ordered[place[unknown]] = residual[unknown];
                }
                whole.solveForward(ordered, scratch, transposed);
                return VectorLoop.dot(ordered, ordered, ordered.length);
            }

            @Override
            public void finish(double[] out) {
                whole.solveBackward(ordered, scratch, transposed);
                for (int unknown = 0; unknown < place.length; unknown++) {
                    out[unknown] = ordered[place[unknown]];
                }
            }
        };
    }
}
