package org.goafem.solver;

import org.goafem.base.Work;
import org.jspecify.annotations.Nullable;

/** A discrete primal problem r(u) = 0 with a dual problem for each goal, whose matrix is the transposed Jacobian at u. */
public interface Equations {
    /** Which matrix an evaluation assembles. */
    enum Jacobian {
        NONE,
        /** With a cheaper quadrature for the reaction, which only slows the iteration down. */
        QUICK,
        EXACT,
        /** A positive semidefinite stand-in, for a symmetric Jacobian that may be indefinite. */
        DEFINITE,
        /** The diffusion and the Robin terms alone, with their coefficients frozen at u: symmetric and semidefinite. */
        FROZEN
    }

    /**
     * The matrix at some u and z.
     * @param rounding the energy norm of the error that rounding alone leaves in u, and then in each z
     */
    @SuppressWarnings("ArrayRecordComponent") // matrices are never compared
    record Matrix(ElementMatrices elements, boolean mayBeIndefinite, double[] rounding) {}

    /**
     * What the equations give at some u and z.
     *
     * @param residuals the primal residual and then each dual one, all zero at the fixed unknowns
     * @param goals one for each z
     */
    @SuppressWarnings("ArrayRecordComponent") // evaluations are never compared
    record Evaluation(
            double[][] residuals, double[] goals, @Nullable Matrix matrix) {
        double[] primal() {
            return residuals[0];
        }
    }

    Unknowns unknowns();

    LinearEmbedding embedding();

    /** Whether the residual is the gradient of an energy, which makes the Jacobian symmetric. */
    boolean hasEnergy();

    /** Whether the equation has a reaction that depends on u. */
    boolean hasReaction();

    /** The problem's first guess at all nodes, the fixed ones too. */
    double[] firstGuess();

    /** The integrals of the basis functions on those parts of the domain where u is to have mean zero; else 0. */
    double[] meanWeights(Work work);

    /** With the dual problems of as many goals as there are functions z. */
    Evaluation evaluate(double[] u, double[][] z, Jacobian jacobian, Work work);

    /** The error to throw when an evaluation at u is not finite; it names the formula at fault. */
    RuntimeException notFinite(double[] u);
}
