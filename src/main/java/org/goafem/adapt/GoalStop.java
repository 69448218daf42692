package org.goafem.adapt;

import java.util.List;
import java.util.stream.IntStream;
import org.goafem.adapt.claim.Claim;

/**
 * Stops a run on its goal tolerance. A claim costs about as much as a level, so it is made only on the levels that may meet the tolerance.
 *
 * @param onClaim whether it is enough that the claim's own value is accurate. Otherwise the table's goal must be so too.
 */
record GoalStop(Tolerance tolerance, boolean onClaim) {
    /** A claim is made at the latest when the cells have grown by this factor since the last one. */
    private static final double GROWTH = 3;

    /** The same after a level that could claim nothing. */
    private static final double GROWTH_WITHOUT_CLAIM = 1.5;

    /** Whether a level's claims meet the tolerance for every goal. */
    boolean isMet(Row row) {
        return !row.claims().isEmpty() && largestExcess(row, false) <= 1;
    }

    /** Whether each goal meets the tolerance or is about as accurate as double precision allows. */
    boolean isAtRounding(Row row) {
        return !row.claims().isEmpty() && largestExcess(row, true) <= 1;
    }

    /** Whether the last of these rows may meet the tolerance, if the error has fallen like the estimators or at the best possible rate. */
    boolean isClaimDue(List<Row> rows, int degree, int dimension) {
        Row last = rows.get(rows.size() - 1);
        Row claimed = rows.stream()
                .filter(row -> !row.claims().isEmpty())
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (claimed == null) {
            return true;
        }
        double growth = (double) last.elements() / claimed.elements();
        double excess = largestExcess(claimed, true);
        if (Double.isInfinite(excess)) {
            return growth >= GROWTH_WITHOUT_CLAIM || 2 * last.eta() <= claimed.eta();
        }
        double primal = last.eta() / claimed.eta();
        double fall = primal * Math.min(primal, claimed.zeta() > 0 ? last.zeta() / claimed.zeta() : 1);
        return growth >= GROWTH || !(excess * Math.min(fall, Math.pow(growth, -2.0 * degree / dimension)) > 1);
    }

    /** By what factor a goal's error exceeds what is allowed; infinite without a claim. */
    double excess(Row row, int goal, boolean downToRounding) {
        return excess(row.claims().get(goal), row.goals().get(goal), downToRounding);
    }

    /** The same for any claim, with the goal's value in the table. */
    double excess(Claim claim, double goal, boolean downToRounding) {
        if (!claim.isSettled()) {
            return Double.POSITIVE_INFINITY;
        }
        double error = Math.max(
                claim.rounded().error(), onClaim ? 0 : claim.boundFor(goal).orElseThrow());
        double excess = error == 0 ? 0 : error / tolerance.allowedBy(claim);
        // The table's goal has rounding errors of its own, which may be a hundred times those of the claim.
        return downToRounding ? Math.min(excess, Math.max(claim.error() / 2, error / 100) / claim.rounding()) : excess;
    }

    /** The fewest unknowns with which a degree can meet the tolerance, judged from a level with claims; infinite if one is missing. */
    double unknownsNeeded(Row row, int degree, int dimension) {
        return row.dofs() * Math.pow(largestExcess(row, true), dimension / (2.0 * degree));
    }

    private double largestExcess(Row row, boolean downToRounding) {
        return IntStream.range(0, row.claims().size())
                .mapToDouble(goal -> excess(row, goal, downToRounding))
                .map(excess -> Double.isNaN(excess) ? 0 : excess)
                .max()
                .orElseThrow();
    }
}
