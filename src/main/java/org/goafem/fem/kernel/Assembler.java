package org.goafem.fem.kernel;

import static org.goafem.fem.kernel.Batch.DUAL;
import static org.goafem.fem.kernel.Batch.PRIMAL;

import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.Integrands;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.solver.ElementMatrices;
import org.goafem.solver.Equations.Jacobian;
import org.goafem.solver.Unknowns;
import org.jspecify.annotations.Nullable;

/**
 * Assembles, for all basis functions v, the primal and the dual residual
 *
 * <pre>
 * − ∫ σ·∇v + r v − ∫_Γ q v        − ∫ τ·∇v + s v − ∫_Γ q′ z v
 * </pre>
 *
 * with the goal ∫ J, and on request the Jacobian.
 */
final class Assembler extends CellKernel {
    private final double[][] residuals;
    private final ChunkSums[] chunks;
    private final BoundaryTerms boundary;
    private final @Nullable ElementJacobians jacobians;

    /** The cells' residuals, [field][node][lane]. */
    private final double[][][] local = {rows.take(basis.size()), rows.take(basis.size())};

    private final double[] goal = rows.take(1)[0];
    private ChunkSums sums = new ChunkSums();
    private int firstOwned;

    /** The chunk's residuals at unknowns that it does not own, as {@link ChunkSums#takeForeign} takes them. */
    private final int[] foreignUnknowns;

    private final double[] foreignValues;
    private int foreignCount;

    Assembler(
            Discretisation level,
            double[] u,
            double[] z,
            Jacobian jacobian,
            double[][] residuals,
            ElementMatrices elements,
            ChunkSums[] chunks,
            Work work) {
        super(level, u, z, work);
        this.residuals = residuals;
        this.chunks = chunks;
        foreignUnknowns = new int[level.space().firstCell(1) * basis.size()];
        foreignValues = new double[2 * foreignUnknowns.length];
        jacobians = jacobian == Jacobian.NONE ? null : new ElementJacobians(this, jacobian, elements);
        boundary = new BoundaryTerms(level, u, z, local, goal, jacobians);
    }

    @Override
    public void accept(int chunk) {
        sums = new ChunkSums();
        foreignCount = 0;
        firstOwned = level.space().firstOwned(chunk);
        super.accept(chunk);
        sums.takeForeign(foreignUnknowns, foreignValues, foreignCount);
        chunks[chunk] = sums;
    }

    @Override
    void process(CellPlan plan, RuleDegrees degrees) {
        Rows.clear(local[PRIMAL], batch.count);
        Rows.clear(local[DUAL], batch.count);
        Rows.fill(goal, 0, batch.count);
        integrateFluxes(plan, degrees.flux(), this::addFluxes);
        balance(local[PRIMAL]);
        balance(local[DUAL]);
        integrateSources(plan, degrees.source(), this::addReactions);
        if (jacobians != null) {
            jacobians.integrate(plan, degrees);
        }
        boundary.add(batch);
        if (jacobians != null) {
            jacobians.store(local, sums);
        }
        sums.addGoal(goal, batch.count);
        scatter();
    }

    private void addFluxes(Sampling points) {
        double[][][] values = points.evaluate(Integrands.FLUXES);
        for (int k = 0; k < d; k++) {
            points.test(Derivatives.along(k), values[k], local[PRIMAL]);
            points.test(Derivatives.along(k), values[d + k], local[DUAL]);
        }
        points.addMean(values[2 * d], goal);
    }

    private void addReactions(Sampling points) {
        double[][][] values = points.evaluate(Integrands.REACTIONS);
        points.test(Derivatives.VALUE, values[PRIMAL], local[PRIMAL]);
        points.test(Derivatives.VALUE, values[DUAL], local[DUAL]);
        points.addMean(values[2], goal);
        if (jacobians != null && points instanceof PartSampling) {
            jacobians.addCancelling(points, values);
        }
    }

    /** The basis sums to 1, so the flux terms sum to 0. Enforcing that keeps the tables' rounding out of the goal. */
    private void balance(double[][] terms) {
        Rows.fill(terms[0], 0, batch.count);
        for (int node = 1; node < terms.length; node++) {
            Rows.add(-1, terms[node], terms[0], batch.count);
        }
    }

    private void scatter() {
        for (int node = 0; node < basis.size(); node++) {
            scatter(batch.numbers[node], local[PRIMAL][node], local[DUAL][node]);
        }
    }

    private void scatter(int[] numbers, double[] primal, double[] dual) {
        Unknowns unknowns = level.space().unknowns();
        double[] primalSums = residuals[PRIMAL];
        double[] dualSums = residuals[DUAL];
        int owned = firstOwned;
        int count = batch.count;
        for (int lane = 0; lane < count; lane++) {
            int unknown = numbers[lane];
            if (unknown < owned || unknowns.isFixed(unknown)) {
                foreignValues[2 * foreignCount] = primal[lane];
                foreignValues[2 * foreignCount + 1] = dual[lane];
                foreignUnknowns[foreignCount++] = unknown;
            } else {
                primalSums[unknown] += primal[lane];
                dualSums[unknown] += dual[lane];
            }
        }
    }
}
