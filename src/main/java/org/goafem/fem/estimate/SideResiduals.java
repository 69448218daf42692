package org.goafem.fem.estimate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.TableSampling;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.problem.WeakForm;

/** The estimator's pass over the side terms. In one dimension the facets have no terms. */
final class SideResiduals extends CellKernel {
    /** The boundary term q times the facet's measure, and the same where u and z vanish. */
    private static final Terms BOUNDARY_TERM = (of, form) -> {
        Formula q = form.of(of.local()).reaction();
        Formula data = q.substitute(Map.of(Variable.U, Formula.ZERO, Jet.DUAL.value(), Formula.ZERO));
        return List.of(of.measure().times(q), of.measure().times(data));
    };

    private static final Terms ROBIN =
            (of, form) -> List.of(form.of(of.local()).linearised(0, 0).abs());

    private static final Terms DIRICHLET_MISFIT =
            (of, form) -> List.of(form.dirichletMisfit(of.local()).abs());

    /** |∇_Γ(dirichlet − u)|². A component that the facet lacks is skipped, since the data's normal derivative may be infinite. */
    private static final Terms OSCILLATION = (of, form) -> {
        Formula misfit = form.dirichletMisfit(of.local());
        return List.of(Formula.sum(
                of.dimension(),
                a -> Formula.sum(
                                of.dimension(),
                                b -> Formula.constant(a == b ? 1 : 0)
                                        .minus(Formula.variable(Variable.normal(a))
                                                .times(Formula.variable(Variable.normal(b))))
                                        .timesUnlessZero(misfit.totalDerivative(b)))
                        .power(2)));
    };

    /** The sizes of the factors of the test function, and of its derivatives along the reference axes. */
    private static final Terms LOADS = (of, form) -> {
        WeakForm weak = form.of(of.local());
        Formula ofGradient = Formula.sum(
                of.dimension(),
                k -> of.factorOf(Derivatives.along(k), weak::term).abs());
        return List.of(of.measure().times(weak.reaction().abs()), of.measure().times(ofGradient));
    };

    /** On a natural facet: q |F|^½ at the points of the borders' rule and the part of it that is data, both by field and point. */
    @SuppressWarnings("ArrayRecordComponent") // values are never compared
    private record OnNatural(double[] terms, double[] data, double[] variance, double robin) {}

    private final Borders borders;

    /** Both by the position in {@link Discretisation#sides}. */
    private final Map<Integer, OnNatural> naturals;

    private final Map<Integer, SideTerm> terms;

    private SideResiduals(
            Discretisation level,
            Fields fields,
            Borders borders,
            Map<Integer, OnNatural> naturals,
            Map<Integer, SideTerm> terms,
            Work work) {
        super(level, fields, work);
        this.borders = borders;
        this.naturals = naturals;
        this.terms = terms;
    }

    static List<SideTerm> measure(Discretisation level, Fields fields, Borders borders, Work work) {
        if (level.sides().isEmpty()) {
            return List.of();
        }
        Map<Integer, OnNatural> naturals = new ConcurrentHashMap<>();
        Map<Integer, SideTerm> terms = new ConcurrentSkipListMap<>();
        run(level, work, () -> new SideResiduals(level, fields, borders, naturals, terms, work));
        Map<Integer, OnNatural> byFacet = new HashMap<>();
        naturals.forEach((number, own) -> byFacet.put(
                4 * level.sides().get(number).cell() + level.sides().get(number).facet(), own));
        naturals.forEach((number, own) -> terms.put(number, misfit(level.sides().get(number), own, byFacet, borders)));
        return List.copyOf(terms.values());
    }

    private static SideTerm misfit(SidePlan side, OnNatural own, Map<Integer, OnNatural> byFacet, Borders borders) {
        Mesh mesh = borders.level().mesh();
        double[] flux = borders.fluxesAt(side.cell(), side.facet());
        double[] sum = flux.clone();
        Rows.add(1, own.terms(), sum, sum.length);
        int other = mesh.neighbour(side.cell(), side.facet());
        if (other != Mesh.BOUNDARY) {
            int facet = mesh.neighbourFacet(side.cell(), side.facet());
            Rows.add(1, borders.fluxesAt(other, facet), sum, sum.length);
            Rows.add(1, Objects.requireNonNull(byFacet.get(4 * other + facet)).terms(), sum, sum.length);
        }
        double[] misfit = new double[own.variance().length];
        double[] cancelling = new double[misfit.length];
        Arrays.setAll(misfit, field -> borders.squaredNorm(side.cell(), sum, field));
        Arrays.setAll(
                cancelling,
                field -> borders.squaredNorm(side.cell(), flux, field)
                        + borders.squaredNorm(side.cell(), own.data(), field));
        return new SideTerm.Natural(side, misfit, own.variance(), cancelling, own.robin());
    }

    @Override
    public void accept(int chunk) {
        walkSides(chunk, side -> d > 1 || !side.fillsFacet());
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        if (plan.form().isConcentrated()) {
            measureLoads(plan);
        } else if (plan.form().support() == Support.NATURAL_FACET) {
            measureNatural(plan, degrees);
        } else {
            measureOscillation(plan, degrees);
        }
    }

    private void measureLoads(CellPlan plan) {
        double[][][] sums = new double[2][fields.size()][1];
        integrateAll(plan, 0, points -> {
            double[][][][] values = points.evaluateEach(LOADS);
            for (int i = 0; i < 2 * values.length; i++) {
                points.addMean(values[i / 2][i % 2], sums[i % 2][i / 2]);
            }
        });
        terms.put(batch.sides[0], new SideTerm.Concentrated(side(0), lane(sums[0], 0), lane(sums[1], 0)));
    }

    private void measureNatural(CellPlan plan, RuleDegrees degrees) {
        double[] robin = means(plan, degrees.source(), ROBIN);
        double[] variance = plan.isPlain() ? new double[fields.size()] : variance(plan);
        TableSampling points = sampling(basis.onFacet(batch.facet, borders.ruleDegree()), side(0).pointwise());
        double[][][][] values = points.evaluateEach(BOUNDARY_TERM);
        for (int lane = 0; lane < batch.count; lane++) {
            double root = Math.sqrt(level.mesh().facetMeasure(batch.cells[lane], batch.facet));
            double[][] atPoints = new double[2][values.length * points.rows()];
            for (int i = 0; i < 2 * values.length; i++) {
                double[][] term = values[i / 2][i % 2];
                for (int q = 0; q < term.length; q++) {
                    atPoints[i % 2][i / 2 * term.length + q] = term[q][lane] / root;
                }
            }
            // With u = 0 the term may be undefined, as log(u) is.
            Arrays.setAll(atPoints[1], i -> Double.isFinite(atPoints[1][i]) ? atPoints[1][i] : 0);
            naturals.put(batch.sides[lane], new OnNatural(atPoints[0], atPoints[1], variance, robin[lane]));
        }
    }

    private double[] variance(CellPlan plan) {
        double[][] means = zeros(fields.size());
        double[][] squares = zeros(fields.size());
        integrateAll(plan, 0, points -> {
            double[][][][] values = points.evaluateEach(BOUNDARY_TERM);
            for (int field = 0; field < values.length; field++) {
                points.addMean(values[field][0], means[field]);
                points.addMeanProduct(values[field][0], values[field][0], squares[field]);
            }
        });
        double factor = level.mesh().size(batch.cells[0]) / level.mesh().facetMeasure(batch.cells[0], batch.facet);
        double[] variance = new double[means.length];
        Arrays.setAll(variance, field -> factor * Math.max(0, squares[field][0] - means[field][0] * means[field][0]));
        return variance;
    }

    /**
     * Where Dirichlet data jump or are steep, their gradient tells too little or too much; the largest misfit over h stands in for it. It
     * does so too where the gradient's formula has no value, as that of √(r − x) has none along the line r = x.
     */
    private void measureOscillation(CellPlan plan, RuleDegrees degrees) {
        double[] mean = plan.isPlain() ? means(plan, degrees.source(), OSCILLATION) : zeros(1)[0];
        if (!plan.isPlain() || !Double.isFinite(Rows.sum(mean, batch.count))) {
            double[] largest = zeros(1)[0];
            integrateAll(
                    plan,
                    plan.isPlain() ? degrees.source() : 0,
                    points -> points.raiseToLargest(points.evaluate(DIRICHLET_MISFIT)[0], largest));
            for (int lane = 0; lane < batch.count; lane++) {
                if (!plan.isPlain() || !Double.isFinite(mean[lane])) {
                    mean[lane] = Math.pow(
                            2 * basis.degree() * largest[lane] / level.mesh().size(batch.cells[lane]), 2);
                }
            }
        }
        for (int lane = 0; lane < batch.count; lane++) {
            int cell = batch.cells[lane];
            double oscillation = level.mesh().size(cell) * level.mesh().facetMeasure(cell, batch.facet) * mean[lane];
            terms.put(batch.sides[lane], new SideTerm.Dirichlet(side(lane), oscillation));
        }
    }

    private SidePlan side(int lane) {
        return level.sides().get(batch.sides[lane]);
    }

    private static double[] lane(double[][] rows, int lane) {
        return Arrays.stream(rows).mapToDouble(row -> row[lane]).toArray();
    }
}
