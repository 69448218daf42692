package org.goafem.solver;

import java.util.Arrays;
import java.util.Optional;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;

/**
 * Reaches a solution by raising the data in steps. At the share t, the Dirichlet values lie that far from those of a function u₀ to the
 * problem's own, and the residual of u₀, times 1 − t, is taken off the equation. So u₀ solves the problem for t = 0. If u₀ = 0, all
 * sources and boundary values are multiplied by t.
 */
public final class Continuation {
    private static final double FIRST_STEP = 0.25;
    private static final double SHORTEST_STEP = 1.0 / 1024;
    private static final int MOST_ATTEMPTS = 60;

    /** A step is too long if Newton's method does not gain three digits quickly. */
    private static final StoppingRule QUICKLY = StoppingRule.residualReducedBy(1e-3, /* impatient= */ true);

    private final Equations equations;
    private final Hierarchies.Recipes recipes;
    private final double[] origin;
    private final Work work;
    private double share;
    private double[] u;

    /** @param origin u₀ at all nodes */
    public Continuation(Equations equations, Hierarchies.Recipes recipes, double[] origin, Work work) {
        this.equations = equations;
        this.recipes = recipes;
        this.origin = origin;
        this.work = work;
        u = origin;
    }

    /** The share of the data up to which a solution was found. */
    public double share() {
        return share;
    }

    /**
     * Nearly a solution for the whole data; empty if the steps become too short before that, as they do at a fold.
     *
     * @param guess a rough solution, which has the problem's Dirichlet values
     */
    public Optional<double[]> towards(double[] guess) {
        double[] residual = equations
                .evaluate(origin, new double[0][], Equations.Jacobian.NONE, work)
                .primal();
        double[] slope = new double[u.length];
        Vectors.combine(1, guess, -1, origin, slope, slope.length);
        double step = FIRST_STEP;
        for (int attempt = 0; share < 1 && step >= SHORTEST_STEP && attempt < MOST_ATTEMPTS; attempt++) {
            double next = Math.min(1, share + step);
            double[] start = new double[u.length];
            Arrays.setAll(
                    start,
                    i -> equations.unknowns().isFixed(i)
                            ? guess[i] + (next - 1) * (guess[i] - origin[i])
                            : u[i] + (next - share) * slope[i]);
            try {
                double[] found = new NonlinearSolver(
                                new Shifted(equations, next - 1, residual),
                                recipes,
                                SolverSettings.DEFAULT,
                                QUICKLY,
                                start,
                                new double[0][],
                                work)
                        .solve(iterate -> {})
                        .u();
                Vectors.combine(1 / (next - share), found, -1 / (next - share), u, slope, slope.length);
                step = 2 * (next - share);
                share = next;
                u = found;
            } catch (ComputationException | InputException tooLong) {
                step = (next - share) / 4;
            }
        }
        return share < 1 ? Optional.empty() : Optional.of(u);
    }

    /** Equations with a multiple of a fixed vector added to their primal residual. */
    @SuppressWarnings("ArrayRecordComponent") // equations are never compared
    private record Shifted(Equations stated, double factor, double[] shift) implements Equations {
        @Override
        public Evaluation evaluate(double[] u, double[][] z, Jacobian jacobian, Work work) {
            Evaluation there = stated.evaluate(u, z, jacobian, work);
            Vectors.combine(1, there.primal(), factor, shift, there.primal(), shift.length);
            return there;
        }

        @Override
        public Unknowns unknowns() {
            return stated.unknowns();
        }

        @Override
        public LinearEmbedding embedding() {
            return stated.embedding();
        }

        @Override
        public boolean hasEnergy() {
            return stated.hasEnergy();
        }

        @Override
        public boolean hasReaction() {
            return stated.hasReaction();
        }

        @Override
        public double[] firstGuess() {
            return stated.firstGuess();
        }

        @Override
        public double[] meanWeights(Work work) {
            return stated.meanWeights(work);
        }

        @Override
        public RuntimeException notFinite(double[] u) {
            return stated.notFinite(u);
        }
    }
}
