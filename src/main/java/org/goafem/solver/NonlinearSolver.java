package org.goafem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.goafem.base.ComputationException;
import org.goafem.base.VectorLoop;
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

    /** The steps that an impatient rule allows. */
    private static final int QUICK_STEPS = 10;

    /** So many steps in a row that are damped below this share count as creeping. */
    private static final int CREEPING_STEPS = 5;

    private static final double CREEPING_DAMPING = 0.02;

    /**
     * What a solve has found.
     *
     * @param z by goal
     * @param goals each G(u) plus the primal residual tested with its z, which leaves only a product of the two algebraic errors
     * @param linearSteps the Krylov iterations, counting those of a primal and a dual solve side by side once
     */
    @SuppressWarnings("ArrayRecordComponent") // results are never compared
    public record Result(
            double[] u,
            double[][] z,
            double[] goals,
            List<NewtonStep> steps,
            int linearSteps,
            KrylovSteps krylovSteps,
            Hierarchies hierarchies) {}

    private final SolverSettings settings;
    private final StoppingRule rule;
    private final boolean hasEnergy;
    private final Work work;
    private final SolverState state;
    private final LineSearch lineSearch;
    private final Corrections primal;
    private final DualIteration dual;
    private final List<NewtonStep> steps = new ArrayList<>();
    private int linearSteps;
    private KrylovSteps krylovSteps = new KrylovSteps(0, 0);
    /** From a good start one Jacobian serves both problems, so z can follow u on another thread. */
    private boolean dualFollows;

    /** Prepares to start from u and z, whose fixed values are kept. There is a z for each goal, and their arrays are used up. */
    public NonlinearSolver(
            Equations equations,
            Hierarchies.Recipes recipes,
            SolverSettings settings,
            StoppingRule rule,
            double[] u,
            double[][] z,
            Work work) {
        this.settings = settings;
        this.rule = rule;
        this.work = work;
        state = new SolverState(equations, recipes, rule.reduction() > 0 ? Jacobian.QUICK : Jacobian.EXACT, u, z, work);
        hasEnergy = equations.hasEnergy();
        lineSearch = new LineSearch(state, hasEnergy, rule.isImpatient(), work);
        primal = new Corrections(0, rule, work);
        dual = new DualIteration(state, rule, work);
        dualFollows = settings.linearisation() == Linearisation.NEWTON && rule.reduction() > 0 && z.length > 0;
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
            count(0, dual.finish());
        } catch (NoConvergence e) {
            state.hierarchies().requireWithinPrecision();
            throw new ComputationException(advice());
        }
        double[] goals = new double[state.z().length];
        Arrays.setAll(
                goals,
                goal -> state.goals()[goal]
                        + VectorLoop.dot(state.z()[goal], state.primalResidual(), state.u().length));
        boolean slow = rule.reduction() > 0 && linearSteps > SLOW * Math.max(1, steps.size());
        Hierarchies hierarchies = slow ? state.hierarchies().provedSlow() : state.hierarchies();
        return new Result(state.u(), state.z(), goals, List.copyOf(steps), linearSteps, krylovSteps, hierarchies);
    }

    private void iterate(Consumer<Iterate> watcher) {
        Linearisation linearisation = settings.linearisation();
        LinearSystem system = linearisation.system(state, settings, false);
        Iterate start = new Iterate(0, state.u(), firstGoal(), measure(system), 0, 0, 0);
        watcher.accept(start);
        for (Iterate latest = start; !rule.isMet(start, latest); watcher.accept(latest)) {
            if (latest.step() == (rule.isImpatient() ? QUICK_STEPS : linearisation.maxSteps())
                    || isCreeping()
                    || latest.residual() > DIVERGED * start.residual()) {
                throw new NoConvergence();
            }
            LinearSystem next = linearisation.system(state, settings, primal.isSlow());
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
            latest = new Iterate(steps.size(), state.u(), firstGoal(), measure(system), size, damping, iterations);
        }
    }

    /** With an energy every step is progress. Without one, a Newton iteration that only creeps is near a singular Jacobian, and stays there. */
    private boolean isCreeping() {
        return settings.linearisation() == Linearisation.NEWTON
                && !hasEnergy
                && steps.size() >= CREEPING_STEPS
                && steps.subList(steps.size() - CREEPING_STEPS, steps.size()).stream()
                        .allMatch(step -> step.damping() < CREEPING_DAMPING);
    }

    private double firstGoal() {
        return state.goals().length == 0 ? Double.NaN : state.goals()[0];
    }

    private double measure(LinearSystem system) {
        alongside(() -> primal.measure(system, state.primalResidual(), state.u()), () -> dual.measure(false));
        return primal.norm();
    }

    private double @Nullable [] findUpdate() {
        AtomicReference<double @Nullable []> update = new AtomicReference<>();
        AtomicInteger dualIterations = new AtomicInteger();
        alongside(() -> update.set(primal.update(state.u())), () -> dualIterations.set(dual.step()));
        count(update.get() == null ? 0 : primal.solver().iterations(), Math.max(0, dualIterations.get()));
        return update.get();
    }

    /** Counts the iterations of two solves that ran side by side. */
    private void count(int ofPrimal, int ofDual) {
        linearSteps += Math.max(ofPrimal, ofDual);
        krylovSteps = new KrylovSteps(krylovSteps.primal() + ofPrimal, krylovSteps.dual() + ofDual);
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
            return "Newton's method does not converge.";
        }
        return settings.linearisation().label() + "'s iteration does not converge. Try "
                + (settings.fixedDamping().isPresent() ? "a different delta, or " : "") + "the linearisation newton.";
    }
}
