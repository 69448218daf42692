package org.goafem.fem;

import org.goafem.base.Work;
import org.goafem.fem.estimate.Estimate;

/** The residual estimator term by term, from which other estimators are made. Field 0 is u, and field 1 is the first goal's z. */
public final class ResidualTerms {
    private final Estimate estimate;
    private final Indicators indicators;

    public ResidualTerms(Solution solution, Work work) {
        estimate = ResidualEstimator.terms(solution, true, work);
        indicators = Indicators.of(solution, estimate);
    }

    /** The sums of the terms. */
    public Indicators indicators() {
        return indicators;
    }

    /** h_T² ‖div σ − r‖²_T, with what the cell cannot resolve of the data. */
    public double inCell(int field, int cell) {
        return estimate.terms().get(field).volume()[cell];
    }

    /** h_T ‖[σ·n]‖² on an inner facet, and the misfit on a Neumann or Robin facet. */
    public double onFacet(int field, int cell, int facet) {
        return estimate.terms().get(field).onFacet(cell, facet);
    }

    /** About A + h_T² b′ on a cell. */
    double stiffness(int cell) {
        return estimate.stiffness()[cell];
    }
}
