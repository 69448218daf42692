package org.goafem.fem;

import org.goafem.base.Work;
import org.goafem.fem.estimate.Estimate;
import org.goafem.fem.kernel.Diagnosis;

/**
 * The paper's estimator: with h_T = |T|^(1/d),
 *
 * <pre>
 * η_T² = h_T² ‖f + div(A∇u_h − fvec) − b(u_h)‖²_T      + h_T ‖[(A∇u_h − fvec)·n]‖²_∂T
 * ζ_T² = h_T² ‖g + div(A∇z_h − gvec) − b′(u_h) z_h‖²_T + h_T ‖[(A∇z_h − gvec)·n]‖²_∂T
 * </pre>
 */
final class ResidualEstimator implements Estimator {
    @Override
    public String key() {
        return "residual";
    }

    @Override
    public String description() {
        return "The paper’s: how badly the equation fails inside each cell and across its sides.";
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        return Indicators.of(solution, terms(solution, false, work));
    }

    /** @param byFacet whether to keep each facet's term */
    static Estimate terms(Solution solution, boolean byFacet, Work work) {
        Estimate estimate = Estimate.of(solution.cut(), solution.fields(), byFacet, work);
        if (!estimate.terms().stream().allMatch(terms -> Double.isFinite(2 * terms.sum()))) {
            throw Diagnosis.notFinite(solution.level, solution.u);
        }
        return estimate.exact()
                ? UnresolvedGoals.byCell(solution, work)
                        .map(estimate::withUnresolvedGoals)
                        .orElse(estimate)
                : estimate;
    }
}
