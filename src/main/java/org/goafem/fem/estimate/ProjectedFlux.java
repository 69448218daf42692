package org.goafem.fem.estimate;

import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.Batch;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Sampling;

/**
 * The flux σ in a cell inside which it jumps, and so has no divergence. The estimator takes its L² projection Πσ onto the polynomials in
 * its place, and adds what that misses, ‖σ − Πσ‖²_T. Arrays hold, by field, the components t_k of {@link Terms#FLUXES}.
 */
final class ProjectedFlux {
    private final CellKernel kernel;
    private final Batch batch;
    private final Basis basis;
    private final int d;
    private final double[][][][] moments;
    private final double[][][][] coefficients;
    private final double[][] unresolved;

    ProjectedFlux(CellKernel kernel) {
        this.kernel = kernel;
        batch = kernel.batch;
        basis = kernel.basis;
        d = kernel.d;
        moments = new double[kernel.fields.size()][d][basis.size()][1];
        coefficients = new double[moments.length][d][basis.size()][1];
        unresolved = new double[moments.length][1];
    }

    void project(CellPlan plan) {
        for (int i = 0; i < moments.length * d; i++) {
            Rows.clear(moments[i / d][i % d], 1);
        }
        kernel.integrateFluxes(plan, 0, this::addMoments);
        for (int i = 0; i < moments.length * d; i++) {
            basis.inCell(2 * basis.degree()).projection().apply(moments[i / d][i % d], coefficients[i / d][i % d], 1);
        }
        Rows.clear(unresolved, 1);
        kernel.integrateFluxes(plan, 0, this::measureUnresolved);
    }

    /** ‖σ − Πσ‖²_T. */
    double unresolved(int field) {
        return unresolved[field][0] / batch.volume[0];
    }

    /** The components of Πσ at the points, by field. */
    double[][][][] components(Sampling points) {
        double[][][][] components = new double[moments.length][d][][];
        for (int i = 0; i < moments.length * d; i++) {
            components[i / d][i % d] = points.derivative(basis, Derivatives.VALUE, coefficients[i / d][i % d]);
        }
        return components;
    }

    /** div Πσ = −Σ ∂_k t_k / |T| at a subdivided cell's points. */
    double[][] divergence(Sampling points, int field) {
        double[][] sum = {};
        for (int k = 0; k < d; k++) {
            sum = points.plus(
                    sum, -1 / batch.volume[0], points.derivative(basis, Derivatives.along(k), coefficients[field][k]));
        }
        return sum;
    }

    private void addMoments(Sampling points) {
        double[][][][] exact = points.evaluateEach(Terms.FLUXES);
        for (int i = 0; i < moments.length * d; i++) {
            points.test(basis, Derivatives.VALUE, exact[i / d][i % d], moments[i / d][i % d]);
        }
    }

    /** Back in space, |T| σ = −Σ t_k edge_k. */
    private void measureUnresolved(Sampling points) {
        double[][][][] exact = points.evaluateEach(Terms.FLUXES);
        double[][][][] missed = components(points);
        for (int field = 0; field < moments.length; field++) {
            for (int k = 0; k < d; k++) {
                points.plus(missed[field][k], -1, exact[field][k]);
            }
            for (int axis = 0; axis < d; axis++) {
                double[][] inSpace = {};
                for (int k = 0; k < d; k++) {
                    inSpace = points.plus(inSpace, batch.edge(k, axis)[0], missed[field][k]);
                }
                points.addMeanProduct(inSpace, inSpace, unresolved[field]);
            }
        }
    }
}
