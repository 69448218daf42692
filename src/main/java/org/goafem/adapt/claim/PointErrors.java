package org.goafem.adapt.claim;

import java.util.Arrays;
import org.goafem.fem.ExtremumExcess;
import org.goafem.fem.LiftedSolution;
import org.goafem.fem.Reach;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.kernel.CellFunction;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.problem.Goal;

/** The errors of a goal's terms at points that its dual solution cannot see. */
final class PointErrors {
    private PointErrors() {}

    /** @param primalTerms the equilibrated terms of u_h */
    static double of(LiftedSolution lifted, int goal, double[] primalTerms) {
        Goal own = lifted.solution().problem().goals().get(goal);
        double ofExtremum = own.extremum()
                .map(at -> Arrays.stream(ExtremumExcess.byCell(lifted, at, primalTerms))
                        .max()
                        .orElseThrow())
                .orElse(0.0);
        return ofExtremum + (own.hasGradientAtPoint() ? ofGradients(lifted, goal, primalTerms) : 0);
    }

    /**
     * On the functions of the space, a gradient at a point is a weighted mean over the point's cell, and z_h answers to that mean. The true
     * gradient differs from its mean by the error that arises in the cell itself. That error is nearly a polynomial of degree m, whose
     * largest value is at most (m + 1)^((d + 1)/2) times its root mean square.
     */
    private static double ofGradients(LiftedSolution lifted, int goal, double[] primalTerms) {
        Mesh mesh = lifted.level().mesh();
        int degree = lifted.solution().degree();
        double[] spread = Reach.spread(primalTerms, mesh, degree);
        double sum = 0;
        for (SidePlan side : lifted.level().sides()) {
            Formula term = side.pointwise().duals().get(goal).goal();
            if (side.support() == Support.POINT && term.dependsOnGradient()) {
                int cell = side.cell();
                double size = Math.pow(degree + 1, (mesh.dimension() + 1) / 2.0)
                        * spread[cell]
                        * lifted.norm().gradientSize(cell, mesh.volume(cell));
                sum += change(
                        term,
                        new CellFunction(lifted.level().space(), lifted.fields().u(), cell)
                                .variables(side.points().get(0), true),
                        size);
            }
        }
        return sum;
    }

    /** About the most by which a term changes if the gradient does by a vector of this size. */
    private static double change(Formula term, double[] variables, double size) {
        double value = term.value(variables);
        double change = 0;
        for (int axis = 0; axis < 3; axis++) {
            double largest = 0;
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] moved = variables.clone();
                moved[Variable.gradient(axis).index()] += sign * size;
                largest = Math.max(largest, Math.abs(term.value(moved) - value));
            }
            change = Math.hypot(change, largest);
        }
        return change;
    }
}
