package org.goafem.solver;

import java.util.Arrays;
import org.goafem.base.Work;

/** Solves linear systems with the Jacobian at one u, or with its transpose, to about six digits. */
public final class Linearised {
    private static final double REDUCTION = 1e-6;

    private final Unknowns unknowns;
    private final LinearSolver forward;
    private final LinearSolver backward;

    public Linearised(Equations equations, Hierarchies.Recipes recipes, double[] u, Work work) {
        unknowns = equations.unknowns();
        LinearSystem system =
                new SolverState(equations, recipes, Equations.Jacobian.EXACT, u, new double[0][], work).jacobian(true);
        forward = new LinearSolver(system, work);
        backward = new LinearSolver(system.transposed(), work);
    }

    /** The function, 0 at the fixed unknowns, that the Jacobian takes to this load. */
    public double[] solve(double[] load) {
        return solve(forward, load);
    }

    public double[] solveTransposed(double[] load) {
        return solve(backward, load);
    }

    private double[] solve(LinearSolver solver, double[] load) {
        double[] free = new double[load.length];
        Arrays.setAll(free, i -> unknowns.isFixed(i) ? 0 : load[i]);
        double[] zero = new double[load.length];
        return solver.measure(free, zero) > 0 ? solver.solve(REDUCTION) : zero;
    }
}
