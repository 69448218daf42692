package org.goafem.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.solver.Equations.Jacobian;
import org.jspecify.annotations.Nullable;

/**
 * Solves the primal problem by repeating one step: a {@link Linearisation} gives an update and a {@link LineSearch}
 * moves u along it, until the {@link StoppingRule} is met. Then it solves the dual problem at that u.
 *
 * <p>Both are judged by their true residuals, so a stale or inexact matrix costs steps but never accuracy. One object
 * serves one solve.
 */
public final class NonlinearSolver {
    /** A residual that has grown by this factor will not come back. */
    private static final double DIVERGED = 1e30;

    /** Multigrid usually gains the two digits of a step in one to ten iterations. With more than these it is slow. */
    private static final int SLOW = 20;

    /**
     * What a solve has found.
     *
     * @param goal G(u) plus the primal residual tested with z, which leaves only a product of the two algebraic errors
     * @param linearSteps the Krylov iterations, counting those of a primal and a dual solve side by side once
     */
    @SuppressWarnings("ArrayRecordComponent") // results are never compared
    public record Result(
            double[] u, double[] z, double goal, List<NewtonStep> steps, int linearSteps, Hierarchies hierarchies) {}

    private final SolverSettings settings;
    private final StoppingRule rule;
    private final Work work;
    private final SolverState state;
    private final LineSearch lineSearch;
    private final Corrections primal;
    private final DualIteration dual;
    private final List<NewtonStep> steps = new ArrayList<>();
    private int linearSteps;
    /** From a good start one Jacobian serves both problems, so z can follow u on another thread. */
    private boolean dualFollows;

    /** Prepares to start from u and z, whose fixed values are kept. The array of z is used up. */
    public NonlinearSolver(
            Equations equations,
            Hierarchies.Recipes recipes,
            SolverSettings settings,
            StoppingRule rule,
            double[] u,
            double[] z,
            Work work) {
        this.settings = settings;
        this.rule = rule;
        this.work = work;
        state = new SolverState(equations, recipes, rule.reduction() > 0 ? Jacobian.QUICK : Jacobian.EXACT, u, z, work);
        lineSearch = new LineSearch(state, equations.hasEnergy(), work);
        primal = new Corrections(rule, work);
        dual = new DualIteration(state, rule, work);
        dualFollows = settings.linearisation() == Linearisation.NEWTON && rule.reduction() > 0;
    }

    /** Solves both problems, and shows each iterate to the watcher, the start first. */
    public Result solve(Consumer<Iterate> watcher) {
        return finish(() -> iterate(watcher));
    }

    /** Solves only the dual problem; u stays. */
    public Result solveDual() {
        return finish(() -> {});
    }

    private Result finish(Runnable primalIteration) {
        try {
            primalIteration.run();
            state.hierarchies().requireWithinPrecision();
            linearSteps += dual.finish();
        } catch (NoConvergence e) {
            state.hierarchies().requireWithinPrecision();
            throw new ComputationException(advice());
        }
        double goal = state.goal() + Vectors.dot(state.z(), state.primalResidual(), state.z().length);
        boolean slow = rule.reduction() > 0 && linearSteps > SLOW * Math.max(1, steps.size());
        Hierarchies hierarchies = slow ? state.hierarchies().provedSlow() : state.hierarchies();
        return new Result(state.u(), state.z(), goal, List.copyOf(steps), linearSteps, hierarchies);
    }

    private void iterate(Consumer<Iterate> watcher) {
        Linearisation linearisation = settings.linearisation();
        LinearSystem system = linearisation.system(state, false);
        Iterate start = new Iterate(0, state.u(), state.goal(), measure(system), 0, 0, 0);
        watcher.accept(start);
        for (Iterate latest = start; !rule.isMet(start, latest); watcher.accept(latest)) {
            if (latest.step() == linearisation.maxSteps() || latest.residual() > DIVERGED * start.residual()) {
                throw new NoConvergence();
            }
            LinearSystem next = linearisation.system(state, primal.isSlow());
            dualFollows &= next.isSameAs(system);
            double residual = next.isSameAs(system) ? latest.residual() : measure(next);
            system = next;
            double[] update = findUpdate();
            if (update == null) {
                return;
            }
            int iterations = primal.solver().iterations();
            double energy = Math.abs(Vectors.scaledDot(1 / residual, update, state.primalResidual()));
            double size = settings.fixedDamping().orElse(1) * Math.sqrt(energy) * Math.sqrt(residual);
            double damping = move(update, residual);
            steps.add(new NewtonStep(residual, damping, iterations));
            latest = new Iterate(steps.size(), state.u(), state.goal(), measure(system), size, damping, iterations);
        }
    }

    private double measure(LinearSystem system) {
        alongside(() -> primal.measure(system, state.primalResidual(), state.u()), () -> dual.measure(false));
        return primal.norm();
    }

    private double @Nullable [] findUpdate() {
        AtomicReference<double @Nullable []> update = new AtomicReference<>();
        AtomicInteger dualIterations = new AtomicInteger();
        alongside(
                () -> update.set(primal.update(state.u())),
                () -> dualIterations.set(dual.step() ? dual.iterations() : 0));
        linearSteps += Math.max(update.get() == null ? 0 : primal.solver().iterations(), dualIterations.get());
        return update.get();
    }

    private void alongside(Runnable primalTask, Runnable dualTask) {
        if (dualFollows) {
            work.both(primalTask, dualTask);
        } else {
            primalTask.run();
        }
    }

    /** Returns the damping. */
    private double move(double[] update, double residual) {
        if (settings.fixedDamping().isPresent()) {
            return lineSearch.move(update, settings.fixedDamping().getAsDouble());
        }
        return primal.isWithinNoise()
                ? lineSearch.moveIfFinite(update)
                : lineSearch.search(update, primal.solver(), residual);
    }

    private String advice() {
        if (settings.linearisation() == Linearisation.NEWTON) {
            return "Newton's method does not converge. Where b′ < 0, or b is bounded or jumps, the problem may have no"
                    + " solution. If it has one, give a first guess near it as `start` in [equation], or a finer initial mesh.";
        }
        return settings.linearisation().label() + "'s iteration does not converge. Try "
                + (settings.fixedDamping().isPresent() ? "a different delta, or " : "") + "the linearisation newton.";
    }
}
