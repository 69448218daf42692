package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.RaviartThomas;
import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Table;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.FineRules;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;

/**
 * Measures the {@link Projections}. A load on an interface or at a point counts as the polynomial that acts like it on the space's functions,
 * except for a point on an interval, which is a step in the flux.
 */
final class ProjectionKernel extends CellKernel {
    /** What the function misses of its Dirichlet values, and the size of the function itself. */
    private static final Terms DIRICHLET = (of, form) -> List.of(
            form.dirichletMisfit(of.local()), Formula.variable(Variable.U).abs());

    private final EnergyNorm norm;
    private final Projections out;
    private final RaviartThomas element;
    private final int nodes = basis.size();

    ProjectionKernel(Discretisation level, Fields fields, EnergyNorm norm, Projections out, Work work) {
        super(level, fields, work);
        this.norm = norm;
        this.out = out;
        element = out.element;
    }

    @Override
    public void accept(int chunk) {
        walkCells(chunk);
        walkSides(chunk, side -> true);
    }

    /** The means of the terms of the fluxes against the nodal basis, [field][axis][node][lane]. */
    static double[][][][] fluxMoments(CellKernel kernel, CellPlan plan, FineRules rules) {
        double[][][][] moments = new double[kernel.fields.size()][kernel.d][][];
        Arrays.stream(moments).forEach(own -> Arrays.setAll(own, k -> kernel.zeros(kernel.basis.size())));
        kernel.integrateFinely(plan, rules.fluxMoments(), points -> {
            double[][][][] values = points.evaluateEach(Terms.FLUXES);
            for (int i = 0; i < moments.length * kernel.d; i++) {
                points.test(
                        kernel.basis,
                        Derivatives.VALUE,
                        values[i / kernel.d][i % kernel.d],
                        moments[i / kernel.d][i % kernel.d]);
            }
        });
        return moments;
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        FineRules rules = new FineRules(this, plan);
        double[][][][] fluxes = fluxMoments(this, plan, rules);
        double[][][] reactions = new double[fields.size()][][];
        Arrays.setAll(reactions, field -> zeros(nodes));
        integrateFinely(plan, rules.linear(), points -> {
            double[][][][] values = points.evaluateEach(Terms.REACTIONS);
            for (int field = 0; field < values.length; field++) {
                points.test(basis, Derivatives.VALUE, values[field][0], reactions[field]);
            }
        });
        Support support = plan.form().support();
        if (support == Support.POINT && d == 1) {
            addSteps(level.sides().get(batch.sides[0]).points().get(0)[1], fluxes, reactions);
        }
        double[][] none = zeros(nodes);
        double[][] imbalance = rows.take(out.width);
        for (int field = 0; field < reactions.length; field++) {
            double[][] moments = new double[(d + 1) * nodes][];
            for (int k = 0; k <= d; k++) {
                System.arraycopy(
                        k < d ? fluxes[field][k] : support.isFacet() ? none : reactions[field],
                        0,
                        moments,
                        k * nodes,
                        nodes);
            }
            element.imbalance().apply(moments, imbalance, batch.count);
            add(imbalance, out.imbalances[field]);
            for (int lane = 0; support.isFacet() && lane < batch.count; lane++) {
                double[] outflow = onFacet(reactions[field], lane);
                for (int j = 0; j < outflow.length; j++) {
                    out.imbalances[field][batch.cells[lane] * out.width + batch.facet * outflow.length + j] -=
                            outflow[j];
                }
            }
        }
        if (support == Support.DIRICHLET_FACET && !plan.form().isConcentrated()) {
            measureDirichletMisfit(plan, rules);
        } else if (!plan.form().isConcentrated() && !rules.holdsReaction()) {
            measureRemainder(plan, rules, reactions);
        }
    }

    private void add(double[][] imbalance, double[] byCell) {
        for (int j = 0; j < imbalance.length; j++) {
            double[] row = imbalance[j];
            for (int lane = 0; lane < batch.count; lane++) {
                byCell[batch.cells[lane] * out.width + j] += row[lane];
            }
        }
    }

    /** The coordinates of a function's projection on the batch's facet, from its means against the nodal basis. */
    private double[] onFacet(double[][] moments, int lane) {
        double[] own = Arrays.stream(basis.nodesOn(batch.facet))
                .mapToDouble(node -> moments[node][lane])
                .toArray();
        return IntStream.range(0, own.length)
                .mapToDouble(j -> element.onFacet().coordinate(j, own))
                .toArray();
    }

    /** Measures r or ω minus its projection. */
    private void measureRemainder(CellPlan plan, FineRules rules, double[][][] moments) {
        boolean inCell = batch.facet == SidePlan.INSIDE;
        Table projection =
                inCell ? basis.inCell(2 * basis.degree()).projection() : element.facetProjection(batch.facet);
        double[][][] projected = new double[moments.length][][];
        for (int field = 0; field < moments.length; field++) {
            projected[field] = rows.take(nodes);
            projection.apply(moments[field], projected[field], batch.count);
        }
        double[][] gram = zeros(Gram.entryCount(moments.length));
        integrateFinely(plan, rules.squaredReaction(), points -> {
            double[][][][] values = points.evaluateEach(Terms.REACTIONS);
            double[][][] rests = new double[values.length][][];
            Arrays.setAll(
                    rests,
                    field -> values[field][0].length == 0
                            ? values[field][0]
                            : points.plus(
                                    values[field][0],
                                    -1,
                                    points.derivative(basis, Derivatives.VALUE, projected[field])));
            Gram.addMeans(points, rests, gram);
        });
        for (int lane = 0; lane < batch.count; lane++) {
            int cell = batch.cells[lane];
            double byGradient = (inCell ? 1 : 1 + 2 * Math.PI / d) * norm.poincare[cell];
            double weight = inCell ? norm.reaction[cell] : norm.robin(cell, batch.facet);
            if (weight * byGradient >= 1) {
                out.misfits.add(cell, 1 / weight, gram, lane);
            } else {
                addOscillation(byGradient, gram, lane);
            }
        }
    }

    /**
     * The liftings leave a rest of the Dirichlet data, which is treated like an error of quadrature. The goal is corrected for it to first
     * order, and the energy of a lifting for it joins the oscillation. That energy is estimated from the degree, as for a polynomial.
     */
    private void measureDirichletMisfit(CellPlan plan, FineRules rules) {
        double[][] gram = zeros(Gram.entryCount(fields.size()));
        double[][][] moments = new double[fields.size()][][];
        out.dirichletMisfits.keySet().forEach(field -> moments[field] = zeros(nodes));
        double[] size = zeros(1)[0];
        integrateFinely(plan, rules.squaredReaction(), points -> {
            double[][][][] values = points.evaluateEach(DIRICHLET);
            Gram.addMeans(points, Arrays.stream(values).map(own -> own[0]).toArray(double[][][]::new), gram);
            out.dirichletMisfits
                    .keySet()
                    .forEach(field -> points.test(basis, Derivatives.VALUE, values[field][0], moments[field]));
            points.addMean(values[0][1], size);
        });
        for (int lane = 0; lane < batch.count; lane++) {
            int cell = batch.cells[lane];
            addOscillation(4 * (basis.degree() + 3) * norm.stiffness[cell] + norm.reaction[cell], gram, lane);
            for (var byFacet : out.dirichletMisfits.entrySet()) {
                double[] misfit = Arrays.copyOf(
                        onFacet(moments[byFacet.getKey()], lane),
                        element.onFacet().size() + 1);
                misfit[misfit.length - 1] = size[lane];
                byFacet.getValue().put(4 * cell + batch.facet, misfit);
            }
            for (int entry = 0; entry < gram.length && !plan.isPlain(); entry += 2) {
                out.roughMisfits.merge(entry / 2, Math.sqrt(gram[entry][lane]), Math::max);
            }
        }
    }

    private void addOscillation(double weight, double[][] gram, int lane) {
        double sum = 0;
        for (int entry = 0; entry < gram.length; entry += 2) {
            sum += gram[entry][lane];
        }
        if (sum != 0) {
            out.oscillations.add(batch.cells[lane], weight, gram, lane);
            out.oscillationCounts[batch.cells[lane]]++;
        }
    }

    /** On an interval v(p) = v(1) − ∫ v′ from p to 1, so a load at p is one at corner 1 and a step in the flux. */
    private void addSteps(double p, double[][][][] fluxes, double[][][] reactions) {
        Quadrature gauss = Quadrature.gauss(1, basis.degree());
        double[][] beyond = new double[2][gauss.size()];
        Arrays.setAll(beyond[0], q -> (1 - p) * gauss.coordinate(0, q));
        Arrays.setAll(beyond[1], q -> 1 - beyond[0][q]);
        double[] step = Arrays.stream(basis.values(beyond))
                .mapToDouble(shape -> (1 - p)
                        * IntStream.range(0, shape.length)
                                .mapToDouble(q -> gauss.weight(q) * shape[q])
                                .sum())
                .toArray();
        double missed = p * (1 - p);
        for (int i = 1; i < nodes; i++) {
            missed -= Math.pow(element.inCell().coordinate(i, step), 2);
        }
        int cell = batch.cells[0];
        double[] loads = new double[reactions.length];
        for (int field = 0; field < loads.length; field++) {
            loads[field] =
                    Arrays.stream(reactions[field]).mapToDouble(row -> row[0]).sum();
            Rows.clear(reactions[field], 1);
            for (int node = 0; node < nodes; node++) {
                fluxes[field][0][node][0] -= loads[field] * step[node];
            }
            out.imbalances[field][cell * out.width] -= loads[field];
        }
        out.oscillations.add(cell, Math.max(0, missed) * Math.PI * Math.PI * norm.poincare[cell], loads);
        out.oscillationCounts[cell]++;
    }
}
