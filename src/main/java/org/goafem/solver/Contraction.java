package org.goafem.solver;

/**
 * The factors by which the last Krylov iteration on a level reduced the two true residuals. They hardly change from level
 * to level, so the next one can foresee which iteration will be its last, and leave the test to Newton's method.
 */
public record Contraction(double primal, double dual) {
    public static final Contraction UNKNOWN = new Contraction(1, 1);
}
