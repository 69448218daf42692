package org.goafem.fem.estimate;

import java.util.List;
import java.util.function.IntFunction;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.JacobianTerms;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Tables;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.Sampling;
import org.goafem.fem.kernel.TableSampling;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.problem.WeakForm;

/** The estimator's pass over the cells: the volume terms, the normal fluxes on the facets, and the true energy error if u is known. */
final class CellResiduals extends CellKernel {
    /** div σ, times the stretch. */
    private static final Terms DIVERGENCE =
            (of, form) -> List.of(of.stretch().times(form.of(of.local()).divergence()));

    /** r, times the stretch. */
    private static final Terms REACTION =
            (of, form) -> List.of(of.stretch().times(form.of(of.local()).reaction()));

    /** About A / h_T² + b′, which is how strongly the residual answers a change of a nodal value. */
    private static final Terms STIFFNESS = (of, form) -> {
        WeakForm weak = form.of(of.local());
        List<Formula> diffusion = JacobianTerms.symmetricPart(weak);
        return List.of(Formula.sum(of.dimension(), k -> JacobianTerms.alongAxes(of, diffusion, k, k))
                .plus(weak.linearised(0, 0)));
    };

    /** A∇e·∇e for the true error e. */
    private static final Terms ENERGY_ERROR = (of, form) -> {
        int d = of.dimension();
        IntFunction<Formula> error =
                axis -> of.local().exactGradient().get(axis).minus(Formula.variable(Variable.gradient(axis)));
        return List.of(of.measure()
                .times(of.local().weight())
                .times(Formula.sum(
                        d * d,
                        i -> of.local()
                                .diffusion()
                                .get(Derivatives.pair(i / d, i % d))
                                .times(error.apply(i / d).times(error.apply(i % d))))));
    };

    private static final Terms LEAST_PIVOT =
            (of, form) -> List.of(JacobianTerms.smallestPivot(of.local().diffusion()));

    /** What a chunk gives besides the terms of its cells. */
    @SuppressWarnings("ArrayRecordComponent") // results are never compared
    record OfChunk(ChunkBoundary border, double[] fluxesSquared, double energyErrorSquared) {}

    private final SquaredTerms[] terms;
    private final double[] stiffness;
    private final double[] leastPivots;
    private final OfChunk[] ofChunks;
    private final Tables onFacets;
    private final ProjectedFlux projected = new ProjectedFlux(this);
    private final NormalFluxes normal;
    private final InnerJumps jumps;

    /** By field: the mean square of the strong residual. */
    private final double[][] squares = rows.take(fields.size());

    /** h_T = |T|^(1/d). */
    private final double[] size = rows.take(1)[0];

    private double energyErrorSquared;

    /** The arrays are filled in for the cells that the kernel walks through. */
    CellResiduals(
            Discretisation level,
            Fields fields,
            int facetRuleDegree,
            SquaredTerms[] terms,
            double[] stiffness,
            double[] leastPivots,
            OfChunk[] ofChunks,
            Work work) {
        super(level, fields, work);
        this.terms = terms;
        this.stiffness = stiffness;
        this.leastPivots = leastPivots;
        this.ofChunks = ofChunks;
        onFacets = basis.onFacets(facetRuleDegree);
        normal = new NormalFluxes(this, onFacets);
        jumps = new InnerJumps(level, onFacets.rule(), terms);
    }

    @Override
    public void accept(int chunk) {
        energyErrorSquared = 0;
        jumps.start(chunk);
        walkCells(chunk);
        double[] fluxesSquared = jumps.addJumps();
        ofChunks[chunk] = new OfChunk(jumps.border(), fluxesSquared, energyErrorSquared);
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        Rows.root(d, batch.volume, size, batch.count);
        Rows.clear(squares, batch.count);
        boolean fluxJumps = plan.fluxJumps();
        if (fluxJumps) {
            projected.project(plan);
            integrateAll(
                    plan,
                    degrees.residual(),
                    points -> addSquares(points, field -> projected.divergence(points, field)));
        } else if (plan.isPlain() && degrees.simpleDivergence()) {
            double[][][][] atNodes = sampling(basis.atLowerNodes(), plan.form()).evaluateEach(DIVERGENCE);
            integrateAll(
                    plan,
                    degrees.residual(),
                    points -> addSquares(points, field -> ((TableSampling) points).fromLowerNodes(atNodes[field][0])));
        } else {
            integrateAll(plan, degrees.residual(), points -> {
                double[][][][] divergences = points.evaluateEach(DIVERGENCE);
                addSquares(points, field -> divergences[field][0]);
            });
        }
        for (int field = 0; field < squares.length; field++) {
            Rows.multiply(squares[field], batch.volume, squares[field], batch.count);
            timesSizeSquared(squares[field]);
            // A singular rule has weights of both signs, so a square of about 0 may come out negative.
            squares[field][0] = Math.max(0, squares[field][0] + (fluxJumps ? projected.unresolved(field) : 0));
            store(squares[field], terms[field].volume());
        }
        if (d > 1) {
            TableSampling points = sampling(onFacets, plan.form());
            jumps.store(
                    batch.cells,
                    batch.count,
                    normal.of(fluxJumps ? projected.components(points) : points.evaluateEach(Terms.FLUXES)),
                    size);
        }
        measureCoefficients(plan, degrees);
    }

    private void addSquares(Sampling points, IntFunction<double[][]> divergence) {
        double[][][][] reactions = points.evaluateEach(REACTION);
        for (int field = 0; field < reactions.length; field++) {
            double[][] residual = points.plus(reactions[field][0], -1, divergence.apply(field));
            points.addMeanProduct(residual, residual, squares[field]);
        }
    }

    private void measureCoefficients(CellPlan plan, RuleDegrees degrees) {
        double[] sum = zeros(1)[0];
        integrateAll(plan, degrees.stiffness(), points -> {
            double[][] values = points.evaluate(STIFFNESS)[0];
            points.addMeanProduct(values, values, sum);
        });
        Rows.root(2, sum, sum, batch.count);
        timesSizeSquared(sum);
        store(sum, stiffness);
        if (level.problem().equation().exact() != null) {
            energyErrorSquared += Rows.sum(means(plan, degrees.error(), ENERGY_ERROR), batch.count);
        }
        if (plan.form().isQuasilinear()) {
            store(means(plan, degrees.stiffness(), LEAST_PIVOT), leastPivots);
        }
    }

    private void timesSizeSquared(double[] row) {
        Rows.multiply(row, size, row, batch.count);
        Rows.multiply(row, size, row, batch.count);
    }
}
