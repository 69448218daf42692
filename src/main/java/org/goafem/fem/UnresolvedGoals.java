package org.goafem.fem;

import java.util.Arrays;
import java.util.Optional;
import org.goafem.base.Work;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.CorrectedGoals;
import org.goafem.problem.Goal;

/** Where u_h is exact, refining must still go on while quadrature misses a goal such as ∫ sin²(200 u). */
final class UnresolvedGoals {
    /** A difference between two rules below this share of the integrand's size is rounding. */
    private static final double ROUNDING = 1e-13;

    private UnresolvedGoals() {}

    /** By cell, the square of what quadrature misses, as a share of each goal's size. It is empty if that is only rounding. */
    static Optional<double[]> byCell(Solution solution, Work work) {
        if (solution.problem().goals().stream().allMatch(Goal::isLinear)) {
            return Optional.empty();
        }
        CorrectedGoals goals = CorrectedGoals.of(
                solution.cut(), solution.level.cutFinelyAt(solution.u, work), solution.fields(), work);
        double[] shares = new double[solution.mesh().cellCount()];
        for (int goal = 0; goal < solution.goalCount(); goal++) {
            Rows.add(
                    goals.magnitude(goal) > 0 ? 1 / goals.magnitude(goal) : 0,
                    goals.differences(goal),
                    shares,
                    shares.length);
        }
        return Rows.sum(shares, shares.length) > ROUNDING
                ? Optional.of(Arrays.stream(shares).map(share -> share * share).toArray())
                : Optional.empty();
    }
}
