package org.goafem.fem.kernel;

import java.util.List;
import java.util.function.Consumer;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.Form;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Support;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.CompensatedSum;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.problem.WeakForm;

/**
 * Each goal with its correction, G₀ = G(u_h) + R(z_h), integrated twice: by the solver's rules and by finer ones. The finer rules give the
 * value, and the differences tell what quadrature may miss.
 */
public final class CorrectedGoals {
    /** J − σ·∇z − r z, and the size of the terms that cancel in it. The equation itself has no goal. */
    private static final Terms LAGRANGIAN = (of, form) -> {
        if (form.equals(Form.PRIMAL)) {
            return List.of(Formula.ZERO, Formula.ZERO);
        }
        WeakForm weak = of.local().primal().withGoal(form.of(of.local()).goal());
        Formula size = weak.goal().abs();
        for (int test = 0; test <= of.dimension(); test++) {
            Formula term = weak.term(test);
            Formula ofData =
                    term.isLinearInU() ? term.withSolution(Formula.ZERO).abs() : Formula.ZERO;
            // The points themselves are rounded. That counts in 1D alone, since elsewhere the rules are less exact than
            // that.
            Formula ofPoint = of.dimension() > 1
                    ? Formula.ZERO
                    : term.derivative(Variable.X)
                            .times(Formula.variable(Variable.X))
                            .times(Formula.constant(0.1))
                            .abs();
            size = size.plus(term.abs()
                    .plus(ofData)
                    .plus(ofPoint)
                    .times(Formula.variable(Jet.DUAL.variables().get(test)).abs()));
        }
        return List.of(
                of.measure().times(weak.lagrangian(Jet.DUAL).negate()),
                of.measure().times(size));
    };

    /** All by goal and cell. */
    private final double[][] values;

    private final double[][] magnitudes;
    private final double[][] differences;

    private CorrectedGoals(int goals, int cells) {
        values = new double[goals][cells];
        magnitudes = new double[goals][cells];
        differences = new double[goals][cells];
    }

    /**
     * Integrates the goals of all dual fields.
     *
     * @param level cut at u_h, as the solver saw it
     * @param finelyCut the same with finer rules on the cut cells
     * @param fields the equation, and then the dual problems
     */
    public static CorrectedGoals of(Discretisation level, Discretisation finelyCut, Fields fields, Work work) {
        CorrectedGoals goals =
                new CorrectedGoals(fields.size() - 1, level.mesh().cellCount());
        CellKernel.run(level, work, () -> goals.new Kernel(finelyCut, fields, true, work));
        CellKernel.run(level, work, () -> goals.new Kernel(level, fields, false, work));
        for (double[] byCell : goals.differences) {
            Rows.abs(byCell, byCell.length);
        }
        return goals;
    }

    public double value(int goal) {
        return new CompensatedSum().add(values[goal], values[goal].length).value();
    }

    /** The integral of the sizes of the terms. */
    public double magnitude(int goal) {
        return Rows.sum(magnitudes[goal], magnitudes[goal].length);
    }

    /** That integral by cell. Shared: read only. */
    public double[] magnitudes(int goal) {
        return magnitudes[goal];
    }

    /** By cell, how far the two rules disagree. Shared: read only. */
    public double[] differences(int goal) {
        return differences[goal];
    }

    private final class Kernel extends CellKernel {
        private final boolean fine;

        Kernel(Discretisation level, Fields fields, boolean fine, Work work) {
            super(level, fields, work);
            this.fine = fine;
        }

        @Override
        public void accept(int chunk) {
            walkCells(chunk);
            walkSides(
                    chunk,
                    side -> !side.pointwise().isEmpty() && (side.fillsFacet() || side.support() == Support.POINT));
        }

        @Override
        protected void process(CellPlan plan, RuleDegrees ofSolver) {
            FineRules rules = new FineRules(this, plan);
            boolean compared = !rules.areExact();
            if (!fine && !compared) {
                return;
            }
            double[][] sums = zeros(2 * fields.size());
            Consumer<Sampling> integral = points -> {
                double[][][][] terms = points.evaluateEach(LAGRANGIAN);
                for (int i = 2; i < sums.length; i++) {
                    points.addMean(terms[i / 2][i % 2], sums[i]);
                }
            };
            if (fine) {
                integrateFinely(plan, rules.linear(), integral);
            } else {
                integrateAll(plan, rules.coarse(), integral);
            }
            for (int goal = 0; goal < values.length; goal++) {
                for (int lane = 0; lane < batch.count; lane++) {
                    double value = sums[2 * goal + 2][lane];
                    values[goal][batch.cells[lane]] += fine ? value : 0;
                    magnitudes[goal][batch.cells[lane]] += fine ? Math.abs(sums[2 * goal + 3][lane]) : 0;
                    differences[goal][batch.cells[lane]] += !compared ? 0 : fine ? value : -value;
                }
            }
        }
    }
}
