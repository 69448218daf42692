package org.goafem.fem.kernel;

import static org.goafem.fem.kernel.Batch.DUAL;
import static org.goafem.fem.kernel.Batch.PRIMAL;

import java.util.Arrays;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.Integrands;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Formula;

/**
 * The estimator's pass over the cells: h_T² ‖div σ − r‖²_T, the same for the dual problem, the normal fluxes on the
 * facets, and the true energy error if the solution is known.
 */
final class CellResiduals extends CellKernel {
    private final Residuals results;
    private final ProjectedFlux projected = new ProjectedFlux(this);
    private final NormalFluxes normal;
    private final InnerJumps jumps;

    /** The mean squares of the two {@link Integrands#RESIDUALS}, and of {@link Integrands#SENSITIVITY}. */
    private final double[][] squares = rows.take(3);

    /** About the harmonic mean of A, and h_T² b′. */
    private final double[][] coefficients = rows.take(2);
    /** h_T = |T|^(1/d). */
    private final double[] size = rows.take(1)[0];

    /** By field: see {@link RoundingLevel#noise}. */
    private final double[][] noise = rows.take(2);

    private final double[] multiplier = rows.take(1)[0];
    private int chunk;

    CellResiduals(Discretisation level, double[] u, double[] z, Residuals results, Work work) {
        super(level, u, z, work);
        this.results = results;
        Arrays.fill(multiplier, 0);
        batch.set(Integrands.MULTIPLIER, multiplier);
        normal = new NormalFluxes(this, results.facetTables);
        jumps = new InnerJumps(level, results);
    }

    @Override
    public void accept(int next) {
        chunk = next;
        jumps.start(chunk);
        super.accept(chunk);
        jumps.finish();
    }

    @Override
    void process(CellPlan plan, RuleDegrees degrees) {
        Rows.root(d, batch.volume, size, batch.count);
        Rows.clear(squares, batch.count);
        for (int lane = 0; results.multipliers.length > 0 && lane < Rows.LANES; lane++) {
            multiplier[lane] = results.multipliers[batch.cells[Math.min(lane, batch.count - 1)]];
        }
        boolean fluxJumps = plan.fluxJumps();
        if (fluxJumps) {
            projected.project(plan);
            integrateAll(plan, degrees.residual(), points -> addSquares(points, projected.divergences(points)));
        } else if (plan.isPlain() && degrees.simpleDivergence()) {
            double[][][] atNodes = sampling(basis.atLowerNodes(), plan).evaluate(Integrands.DIVERGENCES);
            integrateAll(
                    plan,
                    degrees.residual(),
                    points -> addSquares(points, ((TableSampling) points).fromLowerNodes(atNodes)));
        } else {
            integrateAll(
                    plan, degrees.residual(), points -> addSquares(points, points.evaluate(Integrands.DIVERGENCES)));
        }
        Rows.clear(coefficients, batch.count);
        integrateAll(plan, degrees.stiffness(), this::addSensitivity);
        storeVolumeTerms(fluxJumps);
        results.goalError.addInteriors(chunk, plan, batch, squares, coefficients);
        if (!plan.isPlain() && plan.diffusionJumps()) {
            results.rounding.storeNoiseAtJump(batch.cells[0], noise[PRIMAL][0], noise[DUAL][0]);
        }
        if (d > 1) {
            TableSampling points = sampling(results.facetTables, plan);
            double[][][] fluxes = fluxJumps ? projected.components(points) : points.evaluate(Integrands.FLUXES);
            jumps.store(batch.cells, batch.count, normal.of(fluxes), size, noise);
        }
        if (level.problem().equation().exact() != null) {
            results.errors[chunk] += Rows.sum(means(plan, degrees.error(), Integrands.ENERGY_ERROR), batch.count);
        }
        if (plan.form().diffusion().stream().anyMatch(Formula::dependsOnSolution)) {
            requireEllipticity(means(plan, degrees.stiffness(), Integrands.ELLIPTICITY));
        }
    }

    private void addSquares(Sampling points, double[][][] divergences) {
        points.set(Integrands.DIVERGENCE.get(PRIMAL), divergences[PRIMAL]);
        points.set(Integrands.DIVERGENCE.get(DUAL), divergences[DUAL]);
        double[][][] values = points.evaluate(Integrands.RESIDUALS);
        for (int i = 0; i < values.length; i++) {
            points.addMeanSquare(values[i], squares[i]);
        }
    }

    private void addSensitivity(Sampling points) {
        double[][][] values = points.evaluate(Integrands.SENSITIVITY);
        points.addMeanSquare(values[0], squares[2]);
        points.addMean(values[1], coefficients[0]);
        points.addMean(values[2], coefficients[1]);
    }

    private void timesSizeSquared(double[] row) {
        Rows.multiply(row, size, row, batch.count);
        Rows.multiply(row, size, row, batch.count);
    }

    private void storeVolumeTerms(boolean fluxJumps) {
        double[] diffusion = rows.take(1)[0];
        Rows.root(2, squares[2], diffusion, batch.count);
        timesSizeSquared(diffusion);
        Rows.divide(size, coefficients[0], coefficients[0], batch.count);
        Rows.multiply(coefficients[0], size, coefficients[0], batch.count);
        timesSizeSquared(coefficients[1]);
        results.rounding.storeDiffusion(batch, diffusion);
        for (double[] square : squares) {
            Rows.multiply(square, batch.volume, square, batch.count);
            timesSizeSquared(square);
        }
        for (int field = PRIMAL; field <= DUAL; field++) {
            squares[field][0] += fluxJumps ? projected.unresolved(field) : 0;
            results.rounding.noise(squares[2], nodalMagnitude(field), noise[field], batch.count);
            storeDenoised(squares[field], noise[field], results.total[field]);
        }
    }

    /** A singular rule has weights of both signs, so a square of about 0 may even come out negative. */
    private void storeDenoised(double[] terms, double[] noises, double[] byCell) {
        for (int lane = 0; lane < batch.count; lane++) {
            terms[lane] = RoundingLevel.denoised(terms[lane], noises[lane], noises[lane]);
            byCell[batch.cells[lane]] = terms[lane];
        }
    }

    /** Single points do not count: on a coarse mesh u_h overshoots to values that u never takes. */
    private void requireEllipticity(double[] meanPivots) {
        for (int lane = 0; lane < batch.count; lane++) {
            if (meanPivots[lane] < 0) {
                CellPoint centre = CellPoint.of(level.mesh(), batch.cells[lane], corner -> 1.0 / (d + 1));
                throw new ComputationException("At the computed solution, A is not positive definite near "
                        + centre.describe(d) + " (assumption ELL). If the problem has another solution, give a first"
                        + " guess near it as `start` in [equation].");
            }
        }
    }
}
