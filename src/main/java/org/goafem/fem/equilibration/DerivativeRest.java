package org.goafem.fem.equilibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Support;
import org.goafem.fem.data.Terms;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;

/**
 * Measures how the integrand of a goal's {@linkplain org.goafem.problem.WeakForm#derivativeOfGoal derivative} couples the error of u_h to
 * those of z_h, of u′_h and of u_h itself. Each coupling is the size of a second derivative, for errors of energy 1 on the cell.
 */
public final class DerivativeRest extends CellKernel {
    private static final List<Jet> PARTNERS = List.of(Jet.SECOND_GIVEN, Jet.FIRST_GIVEN, Jet.PRIMAL);

    /** For each partner, the factors of two values, of a value and a gradient, and of two gradients. */
    private static final Terms COUPLINGS = (of, form) -> {
        Formula lagrangian =
                of.local().primal().withGoal(form.of(of.local()).goal()).lagrangian(Jet.DUAL);
        List<Formula> terms = new ArrayList<>();
        for (Jet partner : PARTNERS) {
            Formula[] byGradients = {Formula.ZERO, Formula.ZERO, Formula.ZERO};
            for (int a = 0; a <= of.dimension(); a++) {
                Formula slope = lagrangian.derivative(Jet.PRIMAL.variables().get(a));
                int own = a;
                IntFunction<Formula> entry =
                        b -> slope.derivative(partner.variables().get(b))
                                .abs()
                                .timesUnlessZero(unit(of.local(), own).times(unit(of.local(), b)));
                int gradients = Math.min(a, 1);
                Formula row = Formula.sum(of.dimension(), axis -> entry.apply(axis + 1));
                byGradients[gradients] = byGradients[gradients].plus(entry.apply(0));
                byGradients[gradients + 1] = a == 0 ? byGradients[1].plus(row) : byGradients[2].max(row);
            }
            Arrays.stream(byGradients).forEach(term -> terms.add(of.measure().times(term)));
        }
        return terms;
    };

    private final EnergyNorm norm;
    private final double[][] couplings;

    private DerivativeRest(Discretisation level, Fields fields, EnergyNorm norm, double[][] couplings, Work work) {
        super(level, fields, work);
        this.norm = norm;
        this.couplings = couplings;
    }

    /**
     * The couplings to z_h, to u′_h and to u_h, each by cell.
     *
     * @param fields the equation and the derivative
     */
    public static double[][] of(Discretisation level, Fields fields, EnergyNorm norm, Work work) {
        double[][] couplings = new double[PARTNERS.size()][level.mesh().cellCount()];
        run(level, work, () -> new DerivativeRest(level, fields, norm, couplings, work));
        return couplings;
    }

    /** In a cell, the size of a derivative along an axis whose energy density is 1. Elsewhere, and for the value, it is 1. */
    private static Formula unit(LocalForm local, int derivative) {
        return derivative > 0 && local.fillsCell()
                ? local.primal().linearised(derivative, derivative).abs().power(-0.5)
                : Formula.ONE;
    }

    @Override
    public void accept(int chunk) {
        walkCells(chunk);
        walkSides(chunk, side -> side.fillsFacet() || side.support() == Support.POINT);
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        double[][] means = zeros(3 * PARTNERS.size());
        integrateAll(plan, 2 * basis.degree(), points -> {
            double[][][] values = points.evaluate(COUPLINGS, 1);
            for (int i = 0; i < means.length; i++) {
                points.addMean(values[i], means[i]);
            }
        });
        for (int lane = 0; lane < batch.count; lane++) {
            int cell = batch.cells[lane];
            double volume = level.mesh().volume(cell);
            double value = plan.form().support() == Support.DIRICHLET_FACET ? 0 : norm.valueSize(cell);
            double gradient = plan.form().fillsCell() ? 1 / Math.sqrt(volume) : norm.gradientSize(cell, volume);
            double[] sizes = {value * value, value * gradient, gradient * gradient};
            for (int i = 0; i < means.length; i++) {
                couplings[i / 3][cell] += means[i][lane] == 0 ? 0 : Math.abs(means[i][lane]) * sizes[i % 3];
            }
        }
    }
}
