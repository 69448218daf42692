package org.goafem.fem.equilibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.JacobianTerms;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Simplex;
import org.goafem.fem.data.Support;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.FineRules;
import org.goafem.fem.kernel.TableSampling;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;
import org.goafem.problem.LowerBound;
import org.goafem.problem.MapFormulas;
import org.goafem.problem.WeakForm;

/** Measures the weights of an {@link EnergyNorm}. */
final class NormWeights extends CellKernel {
    /** K⁻¹ by {@link Derivatives#pair}, and then the trace of K. */
    private static final Terms MEANS = (of, form) -> {
        List<List<Formula>> root = Metric.root(of, form);
        List<Formula> terms = new ArrayList<>();
        for (int pair = 0; pair < Derivatives.pairCount(of.dimension()); pair++) {
            int k = Derivatives.firstOf(pair);
            int l = Derivatives.secondOf(pair);
            terms.add(Formula.sum(
                    of.dimension(), i -> root.get(i).get(k).times(root.get(i).get(l))));
        }
        List<Formula> diffusion = JacobianTerms.symmetricPart(form.of(of.local()));
        terms.add(of.measure().times(Formula.sum(of.dimension(), k -> JacobianTerms.alongAxes(of, diffusion, k, k))));
        return terms;
    };

    /** Negated, so that the largest values are the least: the measure, ∂r/∂u, and in cells the pivots of A. */
    private static final Terms LEAST = (of, form) -> {
        WeakForm weak = form.of(of.local());
        List<Formula> terms = new ArrayList<>(List.of(of.measure(), weak.linearised(0, 0)));
        terms.addAll(of.local().fillsCell() ? JacobianTerms.pivots(JacobianTerms.symmetricPart(weak)) : List.of());
        return terms.stream().map(Formula::negate).toList();
    };

    /** Of a local form: ∂r/∂u and then the pivots of A, in the coordinates of the straight cell. */
    private record Coefficients(List<Formula> formulas, boolean isotropic) {}

    private final boolean monotone;
    private final EnergyNorm norm;
    private final Map<LocalForm, Coefficients> known = new HashMap<>();
    private final int pairs = Derivatives.pairCount(d);

    /** For the cell at hand, a constant matrix that K⁻¹ does not exceed. */
    private final double[] above = new double[pairs];

    NormWeights(Discretisation level, Fields fields, boolean monotone, EnergyNorm norm, Work work) {
        super(level, fields, work);
        this.monotone = monotone;
        this.norm = norm;
    }

    @Override
    public void accept(int chunk) {
        walkCells(chunk);
        walkSides(
                chunk,
                side -> side.fillsFacet()
                        && side.support() == Support.NATURAL_FACET
                        && side.pointwise().primal().holdsReaction()
                        && level.mesh().neighbour(side.cell(), side.facet()) == Mesh.BOUNDARY);
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        TableSampling centre = sampling(basis.inCell(0), plan.form());
        boolean uniform = plan.form().fillsCell()
                && plan.isPlain()
                && centre.integrand(MEANS, 0).isUniform();
        int degree = uniform && (monotone || centre.integrand(LEAST, 0).isUniform())
                ? 0
                : new FineRules(this, plan).squaredFlux();
        double[][] means = zeros(pairs + 1);
        double[][] largest = zeros(pairs);
        double[][] least = rows.take(d + 2);
        Arrays.stream(least).forEach(row -> Rows.fill(row, Double.NEGATIVE_INFINITY, batch.count));
        integrateFinely(plan, degree, points -> {
            double[][][] values = points.evaluate(LEAST);
            for (int i = 0; i < values.length; i++) {
                points.raiseToLargest(values[i].length == 0 ? new double[][] {Rows.ZEROS} : values[i], least[i]);
            }
            values = plan.form().fillsCell() ? points.evaluate(MEANS) : new double[0][][];
            for (int i = 0; i < values.length; i++) {
                points.addMean(values[i], means[i]);
                if (i < pairs) {
                    points.raiseToLargest(values[i], largest[i]);
                }
            }
        });
        double[] bounds = {};
        for (int lane = 0; lane < batch.count; lane++) {
            bounds = !monotone ? bounds : lane == 0 || varies(plan) ? lowerBounds(plan, lane) : bounds;
            double slope = Math.max(0, monotone ? bounds[0] : -least[1][lane]);
            double weight = -least[0][lane] * slope;
            if (!plan.form().fillsCell()) {
                if (weight > 0) {
                    norm.robin.put(4 * batch.cells[lane] + batch.facet, weight);
                }
                continue;
            }
            if (monotone && touchesAxis(plan, lane)) {
                Arrays.fill(bounds, 1, bounds.length, 0);
            }
            double unseen = 1;
            for (int i = 1; i < bounds.length; i++) {
                if (!(bounds[i] > 0)) {
                    norm.bounded = false;
                }
                unseen = bounds[i] > 0 ? Math.max(unseen, -least[i + 1][lane] / bounds[i]) : unseen;
            }
            norm.reaction[batch.cells[lane]] = weight;
            norm.leastSlope[batch.cells[lane]] = slope;
            norm.stiffness[batch.cells[lane]] = means[pairs][lane];
            storeMetric(lane, means, largest, uniform || isIsotropic(plan), unseen);
        }
    }

    /**
     * Poincaré's constant needs a constant matrix above K⁻¹. Where K⁻¹ only changes by a factor, that is its largest multiple. Otherwise d
     * times the diagonal of its largest entries will do. Payne and Weinberger's constant is then the longest edge in that metric, over π.
     */
    private void storeMetric(int lane, double[][] means, double[][] largest, boolean proportional, double unseen) {
        int cell = batch.cells[lane];
        for (int pair = 0; pair < pairs; pair++) {
            norm.metric[cell * pairs + pair] = means[pair][lane];
            boolean diagonal = Derivatives.firstOf(pair) == Derivatives.secondOf(pair);
            above[pair] = unseen
                    * (proportional
                            ? means[pair][lane] * (largest[0][lane] / means[0][lane])
                            : diagonal ? d * largest[pair][lane] : 0);
        }
        double longest = 0;
        for (int pair = 0; pair < pairs; pair++) {
            int k = Derivatives.firstOf(pair);
            int l = Derivatives.secondOf(pair);
            longest = Math.max(
                    longest,
                    k == l
                            ? above[pair]
                            : above[Derivatives.pair(k, k)] + above[Derivatives.pair(l, l)] - 2 * above[pair]);
        }
        norm.unseen[cell] = unseen;
        norm.poincare[cell] = longest / (Math.PI * Math.PI);
        norm.resistivity[cell] = largestRowSumInSpace(lane);
    }

    /** Gershgorin's bound for the eigenvalues of that matrix, taken back to the straight cell. */
    private double largestRowSumInSpace(int lane) {
        double largest = 0;
        for (int a = 0; a < d; a++) {
            double sum = 0;
            for (int b = 0; b < d; b++) {
                double entry = 0;
                for (int k = 0; k < d; k++) {
                    for (int l = 0; l < d; l++) {
                        entry += batch.gradients[k * d + a][lane]
                                * above[Derivatives.pair(k, l)]
                                * batch.gradients[l * d + b][lane];
                    }
                }
                sum += Math.abs(entry);
            }
            largest = Math.max(largest, sum);
        }
        return largest * batch.volume[lane];
    }

    /** There the lower bound of A times the weight is 0, though rounding may leave a little of it. */
    private boolean touchesAxis(CellPlan plan, int lane) {
        int cell = batch.cells[lane];
        Mesh mesh = level.mesh();
        return plan.form().weightVanishes()
                && IntStream.of(mesh.vertices(cell))
                        .anyMatch(vertex -> mesh.coordinate(vertex, 0) < 1e-6 * mesh.size(cell));
    }

    private boolean varies(CellPlan plan) {
        for (Formula formula : coefficients(plan.form()).formulas()) {
            if (formula.dependsOnPosition()) {
                return true;
            }
        }
        return false;
    }

    private boolean isIsotropic(CellPlan plan) {
        return plan.form().map() == null
                && coefficients(plan.form()).isotropic()
                && (plan.isPlain()
                        || plan.parts().stream()
                                .allMatch(part -> coefficients(part.form()).isotropic()));
    }

    /** Of ∂r/∂u and of the pivots of A, on a cell or a facet. */
    private double[] lowerBounds(CellPlan plan, int lane) {
        Simplex cell = Simplex.of(level.mesh(), batch.cells[lane]);
        if (plan.isPlain()) {
            return lowerBounds(plan.form(), batch.facet == SidePlan.INSIDE ? cell : cell.facet(batch.facet));
        }
        double[] least =
                lowerBounds(plan.parts().get(0).form(), plan.parts().get(0).simplex());
        for (CellPlan.Part part : plan.parts()) {
            double[] own = lowerBounds(part.form(), part.simplex());
            Arrays.setAll(least, i -> Math.min(least[i], own[i]));
        }
        return least;
    }

    private double[] lowerBounds(LocalForm form, Simplex simplex) {
        List<Formula> formulas = coefficients(form).formulas();
        double[] bounds = new double[formulas.size()];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = i > 0 && formulas.get(i).equals(formulas.get(i - 1))
                    ? bounds[i - 1]
                    : LowerBound.of(formulas.get(i), simplex.positions());
        }
        return bounds;
    }

    private Coefficients coefficients(LocalForm form) {
        return known.computeIfAbsent(form, key -> {
            List<Formula> diffusion = JacobianTerms.symmetricPart(form.primal());
            List<Formula> formulas = new ArrayList<>(List.of(form.primal().linearised(0, 0)));
            formulas.addAll(form.fillsCell() ? JacobianTerms.pivots(diffusion) : List.of());
            boolean isotropic = IntStream.range(0, pairs)
                    .allMatch(pair -> diffusion
                            .get(pair)
                            .equals(
                                    Derivatives.firstOf(pair) == Derivatives.secondOf(pair)
                                            ? diffusion.get(0)
                                            : Formula.ZERO));
            return new Coefficients(
                    formulas.stream()
                            .map(formula -> MapFormulas.composed(formula, form.map()))
                            .toList(),
                    isotropic);
        });
    }
}
