package org.goafem.adapt.claim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.goafem.base.Work;
import org.goafem.fem.GoalTerms;
import org.goafem.fem.LiftedSolution;
import org.goafem.fem.data.Form;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.element.Rows;
import org.goafem.fem.equilibration.Equilibration;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Field;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.MeanZero;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.problem.WeakForm;
import org.goafem.solver.Linearised;

/**
 * Decides whether an estimate may be trusted for an equation that is not monotone. Its linearisation L at u_h may be nearly singular, and z_h
 * may then be wrong by any factor. The guard takes the largest response of L as one more goal, and estimates that goal's relative error.
 *
 * <p>Near a fold the error obeys a quadratic equation, which has a root if the response changes by at most a half (Kantorovich). The estimate's
 * margin of 2 makes this a quarter.
 */
final class Guard {
    private static final double LARGEST_CHANGE = 0.25;
    private static final int POWER_STEPS = 3;

    /** Its residual is ∫ u v. */
    private static final Form MASS = local -> local.primal()
            .map(formula -> Formula.ZERO)
            .withReaction(
                    local.fillsCell()
                            ? local.weight().times(Formula.variable(Variable.U)).negate()
                            : Formula.ZERO);

    /** L(·, Z) = (the first given function, ·). */
    private static final Form LEFT = local -> local.primal()
            .withGoal(load(local).times(Formula.variable(Variable.U)))
            .adjoint()
            .withGoal(Formula.ZERO);

    /** L(X, ·) = (the first given function, ·). */
    private static final Form RIGHT = local -> {
        WeakForm tangent = local.primal().tangent(Jet.DUAL);
        return tangent.withReaction(tangent.reaction().minus(load(local)));
    };

    /** The dual problem whose goal is L(X, Z) as a function of u_h, where X and Z are the two given functions. */
    private static final Form DRIFT = local -> local.primal()
            .withGoal(
                    local.isConcentrated()
                            ? Formula.ZERO
                            : local.primal().tangent(Jet.FIRST_GIVEN).lagrangian(Jet.SECOND_GIVEN))
            .adjoint()
            .withGoal(Formula.ZERO);

    private final Discretisation level;
    private final Work work;
    private final List<Field> fields = new ArrayList<>();
    private final GoalTerms terms;
    private double response;

    /** The primal residual, tested with the dual solution of {@link #DRIFT}. */
    private double algebraicDrift;

    /** Finds the largest response, with the functions X and Z that have it, by the power method. */
    Guard(GoalTerms terms, Work work) {
        this.terms = terms;
        LiftedSolution lifted = terms.lifted();
        this.work = work;
        level = lifted.solution().cut();
        fields.add(Field.PRIMAL);
        double[] u = lifted.fields().u();
        Linearised linearised = lifted.solution().linearised(work);
        SplittableRandom random = new SplittableRandom(0);
        double[] x = new double[u.length];
        Arrays.setAll(x, i -> level.space().unknowns().isFixed(i) ? 0 : random.nextDouble());
        double[] before = x;
        double[] z = x;
        double[] load = x;
        for (int step = 0; step < POWER_STEPS; step++) {
            before = x.clone();
            z = linearised.solveTransposed(normalise(before));
            load = z.clone();
            x = linearised.solve(normalise(load));
        }
        fields.add(new Field(LEFT, Map.of(Jet.DUAL, z, Jet.FIRST_GIVEN, before)));
        fields.add(new Field(RIGHT, Map.of(Jet.DUAL, x, Jet.FIRST_GIVEN, load)));
        if (!level.problem().hasLinearEquation()) {
            Field atZero =
                    new Field(DRIFT, Map.of(Jet.DUAL, new double[u.length], Jet.FIRST_GIVEN, x, Jet.SECOND_GIVEN, z));
            double[][] residuals = DiscreteEquations.assemble(level, new Fields(u, List.of(Field.PRIMAL, atZero)), work)
                    .residuals();
            double[] drift = linearised.solveTransposed(residuals[1]);
            algebraicDrift = Math.abs(Rows.dot(residuals[0], drift, drift.length));
            fields.add(atZero.with(DRIFT, Jet.DUAL, drift));
        }
    }

    private static Formula load(LocalForm local) {
        return local.fillsCell() ? local.weight().times(Formula.variable(Jet.FIRST_GIVEN.value())) : Formula.ZERO;
    }

    /** Scales a function to norm 1 in L², notes the norm that it had as the response, and returns its load. */
    private double[] normalise(double[] function) {
        double largest = Bernstein.hull(function).magnitude();
        Arrays.setAll(function, i -> largest > 0 ? function[i] / largest : 0);
        double[] load = DiscreteEquations.assemble(
                        level, new Fields(function, List.of(new Field(MASS, Map.of()))), work)
                .residuals()[0];
        double norm = Math.sqrt(Rows.dot(load, function, load.length));
        response = largest * norm;
        Arrays.setAll(function, i -> norm > 0 ? function[i] / norm : 0);
        Arrays.setAll(load, i -> norm > 0 ? load[i] / norm : 0);
        return load;
    }

    /** False also for a response that is 0 or no number, as on a mesh without unknowns. */
    boolean passes() {
        LiftedSolution lifted = terms.lifted();
        Equilibration bounds =
                lifted.equilibrated(MeanZero.constrained(level, lifted.fields().with(fields), work), work);
        double[] primalTerms = terms.primalTerms();
        double change = Rows.dot(bounds.terms(1), bounds.terms(2), primalTerms.length);
        if (fields.size() > 3) {
            change += algebraicDrift + Rows.dot(primalTerms, bounds.terms(3), primalTerms.length);
        }
        return change <= LARGEST_CHANGE * response && response > 0;
    }
}
