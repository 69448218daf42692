package org.goafem.solver;

import org.ejml.data.DMatrixSparseCSC;
import org.goafem.base.Work;
import org.jspecify.annotations.Nullable;

/**
 * The factorisation L Lᵀ of a symmetric matrix on the skeleton, for problems on which multigrid is slow. It is
 * multifrontal (Duff and Reid), since EJML's, which goes column by column, takes as long as the iterations that it saves.
 */
final class Cholesky {
    /** For each entry of the matrix, about the multiplications that take as long as forty iterations. */
    private static final double WORTHWHILE = 4000;

    /** The subdomains are of uneven cost, so more of them than there are cores are eliminated side by side. */
    private static final int FORKS = 3;

    /** By unknown: its place in the order of elimination. */
    private final int[] place;

    private final FrontalMatrix whole;

    private Cholesky(int[] place, FrontalMatrix whole) {
        this.place = place;
        this.whole = whole;
    }

    /** Null if it would take too long or over a quarter of the heap, or if rounding leaves the matrix not definite. */
    static @Nullable Cholesky of(SparseMatrix matrix, Unknowns unknowns, Work work) {
        Dissection order = new Dissection(unknowns);
        DMatrixSparseCSC lower = matrix.lowerTriangle(order.place);
        FrontalMatrix whole = new FrontalMatrix(order.whole, lower);
        boolean affordable = whole.multiplications <= WORTHWHILE * lower.nz_length
                && whole.bytes <= Runtime.getRuntime().maxMemory() / 4;
        return affordable && whole.eliminate(lower, FORKS, work) ? new Cholesky(order.place, whole) : null;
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
                whole.solveForward(ordered, scratch);
                return Vectors.dot(ordered, ordered, ordered.length);
            }

            @Override
            public void finish(double[] out) {
                whole.solveBackward(ordered, scratch);
                for (int unknown = 0; unknown < place.length; unknown++) {
                    out[unknown] = ordered[place[unknown]];
                }
            }
        };
    }
}
