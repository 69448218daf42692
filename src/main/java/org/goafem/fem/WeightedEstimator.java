package org.goafem.fem;

import java.util.Arrays;
import org.goafem.base.Work;
import org.goafem.fem.kernel.CellDiffusion;
import org.goafem.mesh.Mesh;

/**
 * The residual estimator scaled to the energy norm, after Bernardi and Verfürth, so that neither a contrast in A nor a small diffusion beside a
 * reaction enters its constants. With the sizes A_T of the diffusion and c_T of b′ on a cell, let ℓ_T = min(h_T, √(A_T / c_T)). Then
 *
 * <pre>
 * η_T² = ℓ_T² ‖div σ − r‖²_T / A_T + Σ_F h_T w_F ‖[σ·n]‖²_F,
 * </pre>
 *
 * where w_F is the smaller value of ℓ_T / (h_T A_T) in the facet's two cells.
 */
final class WeightedEstimator implements Estimator {
    @Override
    public String key() {
        return "weighted";
    }

    @Override
    public String description() {
        return "The residual, divided by the diffusion nearby, so that neither a contrast between materials nor a thin layer misleads it.";
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        return estimate(solution, CellDiffusion.of(solution.cut(), solution.u, work), work);
    }

    static Indicators estimate(Solution solution, CellDiffusion.Sizes sizes, Work work) {
        double[] diffusion = sizes.diffusion();
        // By cell, ℓ_T / h_T.
        double[] caps = new double[diffusion.length];
        Arrays.setAll(
                caps,
                cell -> sizes.reaction()[cell] == 0
                        ? 1
                        : Math.min(
                                1,
                                Math.sqrt(diffusion[cell] / sizes.reaction()[cell])
                                        / solution.mesh().size(cell)));
        ResidualTerms terms = new ResidualTerms(solution, work);
        double[][] squares = new double[1 + solution.goalCount()][diffusion.length];
        work.forEach(squares.length, field -> {
            for (int cell = 0; cell < diffusion.length; cell++) {
                squares[field][cell] = terms.inCell(field, cell) * caps[cell] * caps[cell] / diffusion[cell];
                for (int facet = 0; facet <= solution.mesh().dimension(); facet++) {
                    int other = solution.mesh().neighbour(cell, facet);
                    double larger = Math.max(
                            diffusion[cell] / caps[cell], other == Mesh.BOUNDARY ? 0 : diffusion[other] / caps[other]);
                    squares[field][cell] += terms.onFacet(field, cell, facet) / larger;
                }
            }
        });
        return terms.indicators().withSquares(squares);
    }
}
