package org.goafem.fem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.solver.Continuation;
import org.goafem.solver.Hierarchies;
import org.goafem.solver.IllConditioned;
import org.goafem.solver.NonlinearSolver;
import org.goafem.solver.SolverSettings;
import org.goafem.solver.StoppingRule;

/**
 * What is tried, in this order, when Newton's method fails from its start: the solution of a linear problem as the start, and then the data
 * raised in steps. The last remedy, a finer mesh, is the run's.
 */
final class Remedies {
    private Remedies() {}

    /** @param newton solves from a start, or throws a {@link ComputationException} */
    static NonlinearSolver.Result solve(
            DiscreteEquations equations,
            Hierarchies.Recipes recipes,
            double[] start,
            Function<double[], NonlinearSolver.Result> newton,
            Work work) {
        Optional<IllConditioned> singular = Optional.empty();
        try {
            return newton.apply(start);
        } catch (ComputationException failure) {
            singular = failure instanceof IllConditioned cause ? Optional.of(cause) : singular;
        }
        double[] origin = equations.firstGuess();
        double[] guess = origin.clone();
        Arrays.setAll(guess, i -> equations.unknowns().isFixed(i) ? start[i] : origin[i]);
        Optional<double[]> linear = attempt(() -> new NonlinearSolver(
                        equations.linearStandIn(),
                        Hierarchies.Recipes.INITIAL,
                        SolverSettings.DEFAULT,
                        StoppingRule.residualReducedBy(1e-6),
                        guess,
                        new double[0][],
                        work)
                .solve(iterate -> {})
                .u());
        Continuation steps = new Continuation(equations, recipes, origin, work);
        Optional<NonlinearSolver.Result> result = linear.flatMap(u -> attempt(() -> newton.apply(u)))
                .or(() -> steps.towards(linear.orElse(guess)).flatMap(u -> attempt(() -> newton.apply(u))));
        if (result.isEmpty() && singular.isPresent()) {
            throw singular.get();
        }
        return result.orElseThrow(() -> new NoSolutionFound(steps.share()));
    }

    private static <T> Optional<T> attempt(Supplier<T> solve) {
        try {
            return Optional.of(solve.get());
        } catch (ComputationException | InputException failure) {
            return Optional.empty();
        }
    }
}
