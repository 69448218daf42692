package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.Form;
import org.goafem.fem.data.Integrand;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Support;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.problem.Goal;

/**
 * Estimates what linearising at u_h drops from each goal's error. On each cell u_h and its gradient are shifted by what the primal bound P_T
 * allows, in turn along each direction, and the largest change of J − σ·∇z_h − r z_h beyond its linear part counts.
 */
public final class NonlinearRest extends CellKernel {
    private static final Terms REST = (of, form) -> {
        Formula lagrangian =
                of.local().primal().withGoal(form.of(of.local()).goal()).lagrangian(Jet.DUAL);
        if (isLinear(of.local(), form)) {
            return List.of(Formula.ZERO);
        }
        Map<Variable, Formula> shifted = new HashMap<>();
        Formula linear = lagrangian;
        for (int k = 0; k <= of.dimension(); k++) {
            Variable variable = Jet.PRIMAL.variables().get(k);
            Formula shift = Formula.variable(Jet.FIRST_GIVEN.variables().get(k));
            shifted.put(variable, Formula.variable(variable).plus(shift));
            linear = linear.plus(lagrangian.derivative(variable).times(shift));
        }
        return List.of(
                of.measure().times(lagrangian.substitute(shifted).minus(linear).abs()));
    };

    private final EnergyNorm norm;
    private final double[] primalTerms;

    /** By goal and cell. */
    private final double[][] sums;

    private NonlinearRest(
            Discretisation level, Fields fields, EnergyNorm norm, double[] primalTerms, double[][] sums, Work work) {
        super(level, fields, work);
        this.norm = norm;
        this.primalTerms = primalTerms;
        this.sums = sums;
    }

    /** By goal and cell. */
    public static double[][] of(Discretisation level, Fields fields, EnergyNorm norm, double[] primalTerms, Work work) {
        double[][] sums = new double[fields.size() - 1][primalTerms.length];
        if (!level.problem().hasLinearEquation()
                || !level.problem().goals().stream().allMatch(Goal::isLinear)) {
            run(level, work, () -> new NonlinearRest(level, fields, norm, primalTerms, sums, work));
        }
        return sums;
    }

    private static boolean isLinear(LocalForm local, Form form) {
        return local.primal().formulas().stream().allMatch(Formula::isLinearInU)
                && form.of(local)
                        .goal()
                        .substitute(Jet.MULTIPLIER.value(), Formula.ZERO)
                        .isLinearInU();
    }

    @Override
    public void accept(int chunk) {
        walkCells(chunk);
        walkSides(chunk, side -> side.fillsFacet() || side.support() == Support.POINT);
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        for (int field = 1; field < fields.size(); field++) {
            Integrand rest = sampling(basis.inCell(0), plan.form()).integrand(REST, field);
            boolean withGradient =
                    rest.inputs().contains(Jet.FIRST_GIVEN.first(0)) && isNonlinearInGradient(plan.form(), field);
            double[][][] shifts = rest.isZero() ? new double[0][][] : shifts(withGradient);
            double[][] changes = zeros(shifts.length);
            int own = field;
            integrateAll(plan, shifts.length == 0 ? 0 : 2 * basis.degree(), points -> {
                points.bind(own);
                for (int i = 0; i < shifts.length; i++) {
                    for (int k = 0; k <= d; k++) {
                        points.set(Jet.FIRST_GIVEN.variables().get(k), new double[][] {points.spread(shifts[i][k])});
                    }
                    points.addMean(points.evaluate(REST, own)[0], changes[i]);
                }
            });
            for (int lane = 0; lane < batch.count; lane++) {
                double largest = 0;
                for (double[] change : changes) {
                    largest = Math.max(largest, Math.abs(change[lane]));
                }
                sums[field - 1][batch.cells[lane]] += largest;
            }
        }
    }

    private boolean isNonlinearInGradient(LocalForm local, int field) {
        return Stream.concat(
                        local.primal().formulas().stream(),
                        Stream.of(local.duals().get(field - 1).goal()))
                .anyMatch(formula -> formula.dependsOnGradient() && !formula.isLinearInU());
    }

    /** Entry [shift][0] is that of u, and [shift][1 + k] that of its derivative along ξ_k. */
    private double[][][] shifts(boolean withGradient) {
        double[][][] shifts = new double[withGradient ? 4 * d : 2][][];
        Arrays.setAll(shifts, i -> zeros(d + 1));
        double[][] directions = new double[d][d];
        for (int lane = 0; lane < batch.count; lane++) {
            int cell = batch.cells[lane];
            if (withGradient) {
                findDirections(cell, directions);
            }
            for (int i = 0; i < shifts.length; i++) {
                shifts[i][0][lane] = (i % 2 == 0 ? 1 : -1) * Math.sqrt(norm.compliance(cell)) * primalTerms[cell];
                for (int k = 0; withGradient && k < d; k++) {
                    shifts[i][k + 1][lane] = (i % 4 < 2 ? 1 : -1) * directions[i / 4][k] * primalTerms[cell];
                }
            }
        }
        return shifts;
    }

    /** The columns of the Cholesky factor of the mean of K⁻¹ are gradients of energy 1, and orthogonal. */
    private void findDirections(int cell, double[][] columns) {
        for (int j = 0; j < d; j++) {
            for (int k = j; k < d; k++) {
                double entry = norm.metric[cell * Derivatives.pairCount(d) + Derivatives.pair(k, j)];
                for (int i = 0; i < j; i++) {
                    entry -= columns[i][k] * columns[i][j];
                }
                columns[j][k] = k == j ? Math.sqrt(Math.max(0, entry)) : columns[j][j] > 0 ? entry / columns[j][j] : 0;
            }
        }
    }
}
