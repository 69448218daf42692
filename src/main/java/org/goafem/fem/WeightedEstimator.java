package org.goafem.fem;

import org.goafem.base.Work;
import org.goafem.fem.kernel.CellDiffusion;
import org.goafem.mesh.Mesh;

/**
 * The residual estimator scaled to the energy norm, after Bernardi and Verfürth, so that a contrast in A does not enter
 * its constants. With the size A_T of the diffusion on a cell and the larger one A_F of a facet's two cells,
 *
 * <pre>
 * η_T² = h_T² ‖div σ − r‖²_T / A_T + Σ_F h_T ‖[σ·n]‖²_F / A_F.
 * </pre>
 */
final class WeightedEstimator implements Estimator {
    @Override
    public String key() {
        return "weighted";
    }

    @Override
    public String description() {
        return "The residual, divided by the diffusion nearby, so that a contrast between materials does not mislead it.";
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        return estimate(solution, CellDiffusion.of(solution.cut(), solution.u, work), work);
    }

    static Indicators estimate(Solution solution, double[] diffusion, Work work) {
        ResidualTerms terms = new ResidualTerms(solution, work);
        double[][] squares = new double[1 + solution.goalCount()][diffusion.length];
        work.forEach(squares.length, field -> {
            for (int cell = 0; cell < diffusion.length; cell++) {
                squares[field][cell] = terms.inCell(field, cell) / diffusion[cell];
                for (int facet = 0; facet <= solution.mesh().dimension(); facet++) {
                    int other = solution.mesh().neighbour(cell, facet);
                    double larger = Math.max(diffusion[cell], other == Mesh.BOUNDARY ? 0 : diffusion[other]);
                    squares[field][cell] += terms.onFacet(field, cell, facet) / larger;
                }
            }
        });
        return terms.indicators().withSquares(squares);
    }
}
