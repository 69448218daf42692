package org.goafem.solver;

import org.goafem.base.Work;
import org.jspecify.annotations.Nullable;

/**
 * The updates of u or of one z, for as long as they are more than rounding.
 *
 * <p>Far from rounding the residual's norm tells how large the error is. Near it, it no longer does: the rounding in a
 * part of the domain with a huge coefficient can hide a real error in the rest. There the updates are judged by their
 * nodal values, which no choice of units distorts.
 */
final class Corrections {
    private static final double EPSILON = Math.ulp(1.0);
    /** Within this factor of its rounding error, a residual is near rounding. */
    private static final double NEAR = 1e5;
    /** Updates that have stopped shrinking are rounding if they are below this share of the values. */
    private static final double NOISE = 1e-9;
    /** So many that have stopped shrinking above it show that doubles do not suffice. */
    private static final int MAX_STALLS = 30;
    /** Up to this size systems are solved exactly, so that the steps show the method as the textbook has it. */
    private static final int SMALL = 2000;
    /** Solves aim below their bound, so that the true residual, which is measured next, passes too. */
    private static final double MARGIN = 0.9;

    private final int field;
    private final double reduction;
    private final Work work;
    private @Nullable LinearSolver solver;
    private double first = Double.NaN;
    private double beforeUpdate = Double.POSITIVE_INFINITY;
    private double norm;
    private double rounding;
    private boolean nearRounding;
    /** Near rounding, the largest nodal value of the last update, over that of the function. */
    private double lastChange = Double.POSITIVE_INFINITY;

    private int stalls;

    /** @param field 0 for u, and else one more than the number of the goal */
    Corrections(int field, StoppingRule rule, Work work) {
        this.field = field;
        reduction = rule.reduction();
        this.work = work;
    }

    /** Measures the residual at x. */
    void measure(LinearSystem system, double[] residual, double[] x) {
        if (solver == null || !system.isSameAs(solver.system())) {
            solver = new LinearSolver(system, work);
        }
        norm = solver.measure(residual, x);
        if (!Double.isFinite(norm)) {
            throw new NoConvergence();
        }
        first = Double.isNaN(first) ? norm : first;
    }

    double norm() {
        return norm;
    }

    boolean isReduced() {
        return norm <= reduction * first;
    }

    /** Whether the last update gained so little that a new matrix is worth its assembly. */
    boolean isSlow() {
        return nearRounding
                ? lastChange > NOISE || norm > Math.max(10 * rounding, beforeUpdate / 2)
                : norm > Math.max(10 * rounding, beforeUpdate * (reduction > 0 ? 0.05 : 1e-5));
    }

    /** Whether the last update is so near rounding that no line search can judge it. */
    boolean isWithinNoise() {
        return nearRounding && (norm <= 100 * rounding || lastChange <= 1e-6);
    }

    /** The update for the residual last measured, or null if only rounding is left. */
    double @Nullable [] update(double[] x) {
        LinearSystem system = solver().system();
        rounding = Math.max(system.rounding()[field], EPSILON * system.matrix().sizeOfTerms(x, system.smoother()));
        // Both are 0 for a point load on a single cell, whose unknowns all lie inside it.
        rounding = rounding > 0 ? rounding : EPSILON * first;
        nearRounding = norm <= NEAR * rounding;
        beforeUpdate = norm;
        if (norm == 0) {
            return null;
        }
        double deepest = Math.max(x.length <= SMALL ? 1e-15 : 1e-6, Math.min(rounding / norm, 1e-3));
        double[] update =
                solver().solve(MARGIN * Math.max(deepest, isReduced() ? reduction : reduction * first / norm));
        return nearRounding && isRounding(update, x) ? null : update;
    }

    private boolean isRounding(double[] update, double[] x) {
        // Where the data cancel, x is itself no more than rounding, and their size is the yardstick.
        double sizeOfData =
                rounding / EPSILON / Math.sqrt(solver().system().smoother().trace());
        double change = Vectors.largest(update) / Math.max(Vectors.largest(x), sizeOfData);
        boolean stalled = change > 0.9 * lastChange;
        lastChange = change;
        if (stalled && ++stalls > MAX_STALLS) {
            throw tooIllConditioned();
        }
        return !(change > 16 * EPSILON) || (stalled && change <= NOISE);
    }

    static IllConditioned tooIllConditioned() {
        return new IllConditioned("Double precision cannot hold this problem: its coefficients differ so much"
                + " in size that rounding hides a part of the solution. A contrast of up to 1e12 works.");
    }

    LinearSolver solver() {
        if (solver == null) {
            throw new IllegalStateException("No residual has been measured.");
        }
        return solver;
    }
}
