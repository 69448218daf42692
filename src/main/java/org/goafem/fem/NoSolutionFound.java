package org.goafem.fem;

import java.util.Locale;
import org.goafem.base.ComputationException;

/** Newton's method has found no solution on one mesh, with any of the {@link Remedies}. A finer mesh may still have one. */
public final class NoSolutionFound extends ComputationException {
    private static final long serialVersionUID = 1L;

    private final double share;

    NoSolutionFound(double share) {
        super(
                "Newton's method does not converge, neither from the first guess nor from the solution of a linear problem."
                        + (share > 0
                                ? String.format(
                                        Locale.ROOT,
                                        " With the data raised in steps, the solution ends at about %.0f%% of them, so the problem may have none.",
                                        Math.floor(100 * share))
                                : " Raising the data in steps does not help either, so the problem may have no solution.")
                        + " If it has one, give a first guess near it as `start` in [equation].");
        this.share = share;
    }

    /** The share of the data up to which a solution was found. */
    public double share() {
        return share;
    }
}
