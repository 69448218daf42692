package org.goafem.fem;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.goafem.base.Work;
import org.goafem.fem.data.Integral;
import org.goafem.formula.Formula;
import org.goafem.problem.BoundaryCondition;
import org.goafem.problem.BoundaryGoal;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Goal;
import org.goafem.problem.InnerSides;
import org.goafem.problem.Revolution;
import org.goafem.problem.WeakForm;

/** The true G(u), where the problem tells it. */
public final class ReferenceGoal {
    private ReferenceGoal() {}

    /** A goal's reference value, or else its value for the exact solution. */
    public static OptionalDouble of(EllipticProblem problem, Goal goal, Work work) {
        Formula exact = problem.equation().exact();
        if (goal.reference().isPresent() || exact == null || goal.extremum().isPresent()) {
            return goal.reference();
        }
        Formula weight = Revolution.weight(problem.domain());
        double value = Integral.of(
                        weight.times(WeakForm.density(goal, datum -> {}).withSolution(exact)), problem.domain(), work)
                + goal.points().stream()
                        .mapToDouble(point -> point.site().value(point.term().withSolution(exact)))
                        .sum();
        WeakForm equation = WeakForm.of(problem.equation());
        for (BoundaryGoal part : goal.boundary()) {
            // With the exact solution, σ·n needs no boundary condition to be known.
            BoundaryCondition given = new BoundaryCondition.Dirichlet(part.facets(), exact);
            for (boolean inner : new boolean[] {false, true}) {
                BitSet facets = new BitSet();
                part.facets().stream()
                        .filter(facet -> problem.domain().mesh().isInner(facet) == inner)
                        .forEach(facets::set);
                Formula integrand = part.oneSided()
                        ? InnerSides.integrand(equation, part)
                        : equation.onFacets(given, List.of(part), inner, true, datum -> {})
                                .goal();
                value += Integral.onFacets(weight.times(integrand.withSolution(exact)), problem.domain(), facets, work);
            }
        }
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
