package org.goafem.fem.estimate;

import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Tables;
import org.goafem.fem.kernel.Batch;
import org.goafem.fem.kernel.CellKernel;

/** Turns the fluxes at the points on a batch's facets into the normal fluxes that {@link InnerJumps#store} takes. */
final class NormalFluxes {
    private final CellKernel kernel;
    private final Batch batch;
    private final int d;
    private final int pointsPerFacet;
    private final double[][] normal;

    NormalFluxes(CellKernel kernel, Tables onFacets) {
        this.kernel = kernel;
        batch = kernel.batch;
        d = kernel.d;
        pointsPerFacet = onFacets.rule().size() / (d + 1);
        normal = kernel.rows.take(kernel.fields.size() * onFacets.rule().size());
    }

    /**
     * Component k of the {@link Terms#FLUXES}, times d, is |F| σ·n on the facet F opposite corner k + 1. Over all
     * facets these sum to 0.
     */
    double[][] of(double[][][][] fluxes) {
        Rows.clear(normal, batch.count);
        for (int facet = 0; facet <= d; facet++) {
            double[] factor = inverseRootOfMeasure(facet);
            for (int i = 0; i < fluxes.length * d; i++) {
                double[][] component = fluxes[i / d][i % d];
                boolean contributes = component.length > 0 && (facet == 0 || i % d == facet - 1);
                for (int q = 0; contributes && q < pointsPerFacet; q++) {
                    double[] out = normal[(facet * fluxes.length + i / d) * pointsPerFacet + q];
                    Rows.addProduct(
                            facet == 0 ? -d : d, component[facet * pointsPerFacet + q], factor, out, batch.count);
                }
            }
        }
        return normal;
    }

    /** A facet's measure is d |T| times the length of the gradient of the coordinate that vanishes on it. */
    private double[] inverseRootOfMeasure(int facet) {
        double[][] scratch = kernel.zeros(d + 1);
        double[] measure = scratch[d];
        for (int i = 0; i < d * d; i++) {
            if (facet == 0 || i / d == facet - 1) {
                Rows.addProduct(d, batch.volume, batch.gradients[i], scratch[i % d], batch.count);
            }
        }
        for (int axis = 0; axis < d; axis++) {
            Rows.addProduct(1, scratch[axis], scratch[axis], measure, batch.count);
        }
        Rows.root(2, measure, measure, batch.count);
        Rows.root(2, measure, measure, batch.count);
        Rows.fill(scratch[0], 1, batch.count);
        Rows.divide(scratch[0], measure, measure, batch.count);
        return measure;
    }
}
