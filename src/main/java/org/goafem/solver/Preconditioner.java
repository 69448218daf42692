package org.goafem.solver;

/**
 * One thread's approximation B of the inverse, in two halves. The first already yields r·Br, so a converged iteration
 * never pays for the second. For a matrix that is not symmetric, r·Br stands for the like sum of squares, which is still
 * the square of a norm.
 */
interface Preconditioner {
    /** Returns r·Br. */
    double begin(double[] residual);

    /** Sets {@code out} to Br for the residual last given to {@link #begin}. */
    void finish(double[] out);
}
