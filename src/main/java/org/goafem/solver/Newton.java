package org.goafem.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.solver.Equations.Definiteness;
import org.goafem.solver.Equations.Evaluation;
import org.goafem.solver.Equations.Jacobian;
import org.goafem.solver.Equations.Linearisation;
import org.jspecify.annotations.Nullable;

/**
 * Damped Newton for the primal problem, with the dual problem solved alongside.
 *
 * <p>From a good start one Jacobian serves both, and the two solves run side by side. Convergence is always judged on
 * the true residuals, so a stale or inexact Jacobian costs iterations but never accuracy.
 */
public final class Newton {
    /** How far a level is solved. */
    public enum Accuracy {
        /** From any start, to rounding. */
        FROM_SCRATCH(0),
        /** From the previous level's solution, to rounding. */
        TO_ROUNDING(0),
        /** From the previous level's solution, until both residuals have fallen a hundredfold. */
        HUNDREDFOLD(0.01),
        /** The same, fiftyfold, which usually saves one iteration of two or three. */
        FIFTYFOLD(0.02),
        /** Only the dual problem, to four digits; u stays. */
        DUAL_ONLY(1e-4);

        private final double reduction;

        Accuracy(double reduction) {
            this.reduction = reduction;
        }
    }

    private static final int MAX_STEPS = 300;
    private static final int SMALL = 2000;
    private static final int MAX_HALVINGS = 200;
    /** Within this factor of the rounding error, a residual that stops falling has converged. */
    private static final double NEAR_ROUNDING = 1e5;

    /** An iteration that gains less than this is too erratic to be foreseen. */
    private static final double STEADY_CONTRACTION = 0.3;

    private final Equations equations;
    private final Multigrid.Recipe recipe;
    private final Accuracy accuracy;
    private final Work work;

    private final Iterate primal;
    private final Iterate dual;
    private final List<NewtonStep> steps = new ArrayList<>();

    private Evaluation state;
    private @Nullable LinearSystem system;
    private boolean freshJacobian;
    private boolean minimising;
    private int linearSteps;

    /** Solves, starting from {@code u} and {@code z}, whose fixed values are kept. The arrays are used up. */
    public Newton(
            Equations equations,
            Multigrid.Recipe recipe,
            Accuracy accuracy,
            Contraction contraction,
            double[] u,
            double[] z,
            Work work) {
        this.equations = equations;
        this.recipe = recipe;
        this.accuracy = accuracy;
        this.work = work;
        primal = new Iterate(u, contraction.primal());
        dual = new Iterate(z, contraction.dual());
        state = linearise(accuracy.reduction == 0 ? Jacobian.EXACT : Jacobian.QUICK);
        iterate();
    }

    public double[] primal() {
        return primal.values;
    }

    public double[] dual() {
        return dual.values;
    }

    /** G(u) plus the primal residual tested with z, which leaves only a product of the two algebraic errors. */
    public double correctedGoal() {
        return state.goal + Vectors.dot(dual.values, state.primal, dual.values.length);
    }

    public List<NewtonStep> steps() {
        return List.copyOf(steps);
    }

    /** The Krylov iterations, counting those of a primal and a dual solve that ran side by side once. */
    public int linearSteps() {
        return linearSteps;
    }

    public Contraction contraction() {
        return new Contraction(primal.contraction, dual.contraction);
    }

    public Multigrid multigrid() {
        return system().multigrid();
    }

    private LinearSystem system() {
        return Objects.requireNonNull(system);
    }

    private void iterate() {
        boolean calm = accuracy != Accuracy.FROM_SCRATCH;
        for (int round = 0; round < MAX_STEPS; round++) {
            solveForSteps(calm);
            linearSteps += Math.max(primal.iterations, dual.iterations);
            double[] primalStep = primal.step;
            double[] dualStep = dual.step;
            if (primalStep == null && dualStep == null) {
                return;
            }
            if (dualStep != null) {
                Vectors.combine(1, dual.values, 1, dualStep, dual.values, dualStep.length);
                // The rounding error of z is measured with the Jacobian, so a first z needs a new one.
                freshJacobian &= calm || Double.isFinite(dual.previousNorm);
            }
            if (primalStep == null) {
                state = evaluate(primal.values);
            } else {
                double damping = advance(primalStep);
                steps.add(new NewtonStep(primal.norm, damping, primal.iterations));
                calm &= damping == 1;
                freshJacobian = false;
            }
            if (!freshJacobian && (!calm || primal.isSlow() || dual.isSlow())) {
                state = linearise(Jacobian.EXACT);
            }
        }
        throw primal.step == null
                ? new ComputationException("The dual problem has no unique solution: the equation, linearised at u,"
                        + " is singular. A Dirichlet or Robin condition, or a reaction with b′ > 0, makes it regular.")
                : noConvergence();
    }

    /** While u still moves far, the dual matrix moves with it, so the dual problem waits. */
    private void solveForSteps(boolean calm) {
        if (accuracy == Accuracy.DUAL_ONLY) {
            dual.solve(state.dual);
        } else if (calm) {
            work.both(() -> primal.solve(state.primal), () -> dual.solve(state.dual));
        } else {
            primal.solve(state.primal);
            dual.rest();
            if (primal.step == null) {
                dual.solve(state.dual);
            }
        }
    }

    /** Moves u along Newton's step if that helps, and returns the damping. */
    private double advance(double[] step) {
        LinearSystem definite = system().definitePart();
        if (definite == system()) {
            return descend(step);
        }
        for (double damping = 1; damping >= 0.25 && !minimising; damping /= 2) {
            double[] trial = moved(step, damping);
            Evaluation there = evaluate(trial);
            if (system().norm(there.primal, work) < (primal.isNearRounding() ? 10 : 1 - damping / 10) * primal.norm) {
                return accept(trial, there, damping);
            }
        }
        // Newton's steps lead nowhere, so from now on seek a minimum of the energy instead of any stationary point.
        minimising = true;
        for (LinearSystem matrix : List.of(system(), definite)) {
            double[] downhill = matrix.solveDownhill(state.primal, work).step;
            if (downhill != null && Vectors.dot(downhill, state.primal, downhill.length) > 0) {
                return descend(downhill);
            }
        }
        throw noConvergence();
    }

    /** The residual is the energy's negative gradient: halves the step until it no longer overshoots the minimum. */
    private double descend(double[] step) {
        double descent = Vectors.dot(step, state.primal, step.length);
        double damping = 1;
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            double[] trial = moved(step, damping);
            Evaluation there = evaluate(trial);
            double left = Vectors.dot(step, there.primal, step.length);
            if (Double.isFinite(left) && (left >= -descent / 4 || primal.isNearRounding())) {
                return accept(trial, there, damping);
            }
            damping /= 2;
        }
        throw noConvergence();
    }

    private double[] moved(double[] step, double damping) {
        double[] trial = new double[step.length];
        Vectors.combine(1, primal.values, damping, step, trial, step.length);
        return trial;
    }

    private double accept(double[] trial, Evaluation there, double damping) {
        primal.values = trial;
        state = there;
        return damping;
    }

    private Evaluation evaluate(double[] u) {
        return equations.evaluate(u, dual.values, Jacobian.NONE, work);
    }

    private Evaluation linearise(Jacobian kind) {
        system = null;
        // The two structures take one thread each, so they are made while the cells keep the others busy.
        Work.Pair<Evaluation, Work.Pair<RowAssembler, LinearEmbedding>> parts = work.pair(
                () -> equations.evaluate(primal.values, dual.values, kind, work),
                () -> work.pair(() -> new RowAssembler(equations.unknowns()), equations::embedding));
        Evaluation here = parts.first();
        RowAssembler assembler = parts.second().first();
        Linearisation jacobian = Objects.requireNonNull(here.linearisation);
        if (!Double.isFinite(jacobian.primalRounding() + jacobian.dualRounding() + here.goal)) {
            throw steps.isEmpty() ? equations.notFinite(primal.values) : noConvergence();
        }
        Linearisation definite = jacobian.definiteness() == Definiteness.POSITIVE
                ? jacobian
                : Objects.requireNonNull(
                        equations.evaluate(primal.values, dual.values, Jacobian.DEFINITE, work).linearisation);
        system = LinearSystem.definite(
                definite.elements(), assembler, parts.second().second(), recipe, work);
        if (jacobian.definiteness() == Definiteness.UNKNOWN) {
            system = system.preconditioning(jacobian.elements(), assembler, work);
        }
        primal.rounding = definite.primalRounding();
        dual.rounding = definite.dualRounding();
        freshJacobian = kind == Jacobian.EXACT;
        return new Evaluation(here.primal, here.dual, here.goal, null);
    }

    private static ComputationException noConvergence() {
        return new ComputationException(
                "Newton's method does not converge. Where b′ < 0, or b is bounded or jumps, the problem"
                        + " may have no solution; if it has one, give a first guess near it as `start` in [equation].");
    }

    /** One of u and z, with the progress of its residual. */
    private final class Iterate {
        double[] values;
        double rounding;
        double norm = Double.POSITIVE_INFINITY;
        double @Nullable [] step;
        int iterations;
        double previousNorm = Double.POSITIVE_INFINITY;
        /** The previous level's until the first solve, and this level's after the second. */
        double contraction;

        private double target = Double.NaN;
        /** Between the first solve and the second, the norm before that solve's last iteration; else NaN. */
        private double beforeLast = Double.NaN;

        Iterate(double[] values, double contraction) {
            this.values = values;
            this.contraction = accuracy.reduction == 0 ? 1 : contraction;
        }

        void rest() {
            step = null;
            iterations = 0;
        }

        /** Finds the next step, or none if the residual is small enough. */
        void solve(double[] residual) {
            boolean first = Double.isNaN(target);
            // Small systems are solved exactly, so that the steps show Newton's method as the textbook has it.
            double deepest = residual.length <= SMALL ? 1e-15 : 1e-6;
            LinearSystem.Result result = system().solve(
                            residual,
                            first ? Math.max(accuracy.reduction, deepest) : deepest,
                            first ? rounding : Math.max(target, rounding),
                            first ? contraction : 1,
                            work);
            if (!Double.isFinite(result.norm)) {
                throw noConvergence();
            }
            previousNorm = norm;
            norm = result.norm;
            step = result.step;
            iterations = result.iterations;
            if (first) {
                contraction = 1;
            } else if (norm < STEADY_CONTRACTION * beforeLast) {
                contraction = norm / beforeLast;
            }
            beforeLast = first && accuracy.reduction > 0 ? result.beforeLast : Double.NaN;

            if (first) {
                target = accuracy.reduction * norm;
            } else if (isNearRounding() && norm > previousNorm / 2) {
                target = Math.max(target, 2 * norm);
                step = null;
            }
        }

        boolean isNearRounding() {
            return norm <= NEAR_ROUNDING * rounding;
        }

        boolean isSlow() {
            return step != null && norm > previousNorm / 20;
        }
    }
}
