package org.goafem.fem;

import java.util.Arrays;
import java.util.List;
import org.goafem.base.Work;
import org.goafem.fem.equilibration.Equilibration;

/** The terms of the bounds that equilibrated fluxes give: η and ζ are upper bounds for the residuals, with no unknown constant. */
final class EquilibratedEstimator implements Estimator {
    @Override
    public String key() {
        return "equilibrated";
    }

    @Override
    public String description() {
        return "The distance of the flux from one that balances the sources exactly, which bounds the error with no unknown constant.";
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        Indicators residual = RESIDUAL.estimate(solution, work);
        Equilibration bounds = LiftedSolution.of(solution, work).equilibrated(List.of(), work);
        double[][] squares = new double[1 + solution.goalCount()][];
        Arrays.setAll(
                squares,
                field -> Arrays.stream(bounds.terms(field))
                        .map(term -> term * term)
                        .toArray());
        return residual.withSquares(squares);
    }
}
