package org.goafem.fem;

import java.util.Optional;
import org.goafem.base.Work;

/** The terms of the bounds that equilibrated fluxes give: η and ζ are upper bounds for the residuals, with no unknown constant. */
final class EquilibratedEstimator implements Estimator {
    private final boolean alone;

    /** @param alone whether to do without the residual estimator, which tells the energy error and whether only rounding is left */
    EquilibratedEstimator(boolean alone) {
        this.alone = alone;
    }

    @Override
    public String key() {
        return alone ? "automatic" : "equilibrated";
    }

    @Override
    public String description() {
        return "The distance of the flux from one that balances the sources exactly, which bounds the error with no unknown constant.";
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        Optional<Indicators> residual = alone ? Optional.empty() : Optional.of(RESIDUAL.estimate(solution, work));
        GoalTerms terms = new GoalTerms(solution, work);
        Indicators indicators = Indicators.of(terms, residual);
        // The residual estimator names the formula that is at fault.
        return indicators.areFinite() || !alone ? indicators : RESIDUAL.estimate(solution, work);
    }
}
