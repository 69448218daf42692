package org.goafem.adapt.automatic;

import org.goafem.base.Work;
import org.goafem.fem.GoalTerms;
import org.goafem.fem.element.Rows;

/** Each cell's share of the goals' errors, as multiples of what is allowed. The shares sum to at most 1 once all tolerances are met. */
public final class Shares {
    private Shares() {}

    /**
     * The shares of all goals together.
     *
     * @param excess by goal, its error as a multiple of what is allowed
     * @param provedOnly whether the proof must meet the tolerance, which multiplies the two global bounds
     */
    public static double[] of(GoalTerms terms, double[] excess, boolean provedOnly, Work work) {
        double[] shares = new double[terms.primalTerms().length];
        for (int goal = 0; goal < excess.length; goal++) {
            double[] own = terms.quadrature(goal, work);
            Rows.add(
                    1,
                    provedOnly
                            ? ofProof(terms.primalTerms(), terms.bounds().terms(goal + 1))
                            : terms.errors(goal, work),
                    own,
                    own.length);
            // The claim doubles the other errors, but not these.
            Rows.add(0.5, terms.atPoints(goal), own, own.length);
            double sum = Rows.sum(own, own.length);
            if (sum > 0 && Double.isFinite(sum + excess[goal])) {
                Rows.add(excess[goal] / sum, own, shares, shares.length);
            }
        }
        return shares;
    }

    /** These sum to half the product of the two bounds. */
    private static double[] ofProof(double[] primal, double[] dual) {
        double ratio = Math.sqrt(Rows.dot(dual, dual, dual.length) / Rows.dot(primal, primal, primal.length));
        double[] shares = new double[primal.length];
        for (int cell = 0; cell < shares.length && ratio > 0 && Double.isFinite(ratio); cell++) {
            shares[cell] = (ratio * primal[cell] * primal[cell] + dual[cell] * (dual[cell] / ratio)) / 4;
        }
        return shares;
    }
}
