package org.goafem.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.goafem.fem.element.Rows;

/**
 * How the indicators of several goals are merged into one for marking. Each goal's indicators are scaled to the sum 1, and then count with
 * that goal's share.
 */
public enum GoalBalance {
    /** With no tolerance, all goals have the same share. */
    EVEN,
    /** The goals with the largest errors lead, since all have the same tolerance. */
    ABSOLUTE,
    /** The goals with the largest errors beside their own size lead. */
    RELATIVE;

    /** Indicators may misjudge a goal, and one that is 0 never meets a relative tolerance. So no goal's share falls below this. */
    private static final double LEAST_SHARE = 0.01;

    /** The word for it in studies. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The merged indicators. Their sum is that of the leading goal's.
     *
     * @param byGoal each goal's indicators, which are not negative
     * @param error a goal's error, from the sum of its indicators
     */
    double[] merged(List<double[]> byGoal, DoubleUnaryOperator error, Solution solution) {
        if (byGoal.size() == 1) {
            return byGoal.get(0);
        }
        double[] sums =
                byGoal.stream().mapToDouble(own -> Rows.sum(own, own.length)).toArray();
        double[] excess = new double[sums.length];
        int leader = 0;
        for (int goal = 0; goal < sums.length; goal++) {
            double own = error.applyAsDouble(sums[goal]);
            excess[goal] = own == 0
                    ? 0
                    : this == EVEN ? 1 : this == ABSOLUTE ? own : own / (own + Math.abs(solution.goal(goal)));
            leader = excess[goal] > excess[leader] ? goal : leader;
        }
        double[] merged = new double[byGoal.get(0).length];
        double shares = 0;
        for (int goal = 0; goal < sums.length; goal++) {
            if (excess[goal] > 0) {
                double share = Math.max(LEAST_SHARE, Math.pow(excess[goal] / excess[leader], 2));
                Rows.add(share * (sums[leader] / sums[goal]), byGoal.get(goal), merged, merged.length);
                shares += share;
            }
        }
        double total = Math.max(1, shares);
        return Arrays.stream(merged).map(sum -> sum / total).toArray();
    }
}
