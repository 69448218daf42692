package org.goafem.solver;

import java.util.List;
import java.util.function.Predicate;
import org.goafem.base.Work;
import org.goafem.solver.Equations.Evaluation;

/**
 * Moves u along an update, by the largest of 1, ½, ¼, … that helps. With a convex energy that is a step which does not
 * overshoot its minimum, and else one that lowers the residual's norm. A step to where a formula is not finite never
 * helps.
 */
final class LineSearch {
    /** Enough to bring an update of 1e300 down to 1e-30. */
    private static final int MAX_HALVINGS = 1100;
    /** Without an energy, a direction that needs more halvings than this, once it is finite, is given up. */
    private static final int PATIENCE = 60;

    /** Steps beyond this many suggest a kink in b, past which even a slight rise can undo all of the fall. */
    private static final int TRUSTED_DESCENTS = 6;

    private final SolverState state;
    private final boolean hasEnergy;
    private final boolean impatient;
    private final Work work;
    /** Whether any stationary point has been given up for a minimum of the energy. */
    private boolean minimising;

    private int descents;

    /** @param impatient whether to give up on an update of which an eighth does not help */
    LineSearch(SolverState state, boolean hasEnergy, boolean impatient, Work work) {
        this.impatient = impatient;
        this.state = state;
        this.hasEnergy = hasEnergy;
        this.work = work;
    }

    /** Takes this share of the update, whether it helps or not. */
    double move(double[] update, double damping) {
        double[] trial = moved(update, damping);
        state.moveTo(trial, state.evaluate(trial));
        return damping;
    }

    /** Returns the damping. The solver has measured the residual that gave the update, and found this norm. */
    double search(double[] update, LinearSolver solver, double norm) {
        LinearSystem standIn = solver.system().standIn();
        if (hasEnergy && standIn == null) {
            return descend(update);
        }
        double damping = minimising ? 0 : lowerResidual(update, solver, norm, hasEnergy ? 2 : impatient ? 3 : PATIENCE);
        if (damping > 0) {
            return damping;
        }
        if (impatient) {
            throw new NoConvergence();
        }
        minimising = hasEnergy;
        for (LinearSystem system : standIn == null ? List.of(state.diffusion()) : List.of(solver.system(), standIn)) {
            LinearSolver other = new LinearSolver(system, work);
            other.measure(state.primalResidual(), state.u());
            double[] downhill = other.solveDownhill();
            if (descent(downhill, Vectors.largest(downhill), state.primalResidual()) > 0) {
                return descend(downhill);
            }
        }
        throw new NoConvergence();
    }

    /** Returns 0 if no damping helps. */
    private double lowerResidual(double[] update, LinearSolver solver, double norm, int halvings) {
        double damping = 1;
        for (int halving = 0; halving <= halvings; halving++, damping /= 2) {
            double wanted = (1 - damping / 10) * norm;
            if (tryStep(update, damping, there -> solver.measure(there.primal(), state.u()) < wanted)) {
                return damping;
            }
        }
        return 0;
    }

    /**
     * The residual is the energy's negative gradient, so its sign along the update tells where the minimum lies. A step
     * may end a little past it. The energy is convex, so it has surely fallen if halfway it still falls as steeply as it
     * rises at the end.
     */
    private double descend(double[] update) {
        double size = Vectors.largest(update);
        boolean trusting = descents++ < TRUSTED_DESCENTS;
        double steepest = -Math.abs(descent(update, size, state.primalResidual())) / 4;
        // Every shorter step helps too, so the number of halvings is doubled until one does, and then found by
        // bisection.
        int tooFew = -1;
        int enough = MAX_HALVINGS;
        Runnable best = null;
        while (tooFew + 1 < enough) {
            int halvings =
                    best == null ? Math.min(tooFew < 3 ? tooFew + 1 : 2 * tooFew, enough - 1) : (tooFew + enough) / 2;
            double damping = Math.scalb(1.0, -halvings);
            double[] trial = moved(update, damping);
            Evaluation there = state.evaluate(trial);
            double atEnd = descent(update, size, there.primal());
            if (Double.isFinite(Vectors.largest(there.primal()))
                    && (atEnd >= 0
                            || (atEnd >= steepest
                                    && (trusting
                                            || descent(
                                                            update,
                                                            size,
                                                            state.evaluate(moved(update, damping / 2))
                                                                    .primal())
                                                    >= -atEnd)))) {
                enough = halvings;
                best = () -> state.moveTo(trial, there);
            } else {
                tooFew = halvings;
            }
        }
        if (best == null) {
            throw new NoConvergence();
        }
        best.run();
        return Math.scalb(1.0, -enough);
    }

    /** Near rounding neither test can be trusted, so any finite step is taken. */
    double moveIfFinite(double[] update) {
        double damping = 1;
        for (int halving = 0; halving < PATIENCE; halving++, damping /= 2) {
            if (tryStep(update, damping, there -> true)) {
                return damping;
            }
        }
        throw new NoConvergence();
    }

    private boolean tryStep(double[] update, double damping, Predicate<Evaluation> helps) {
        double[] trial = moved(update, damping);
        Evaluation there = state.evaluate(trial);
        if (Double.isFinite(Vectors.largest(there.primal())) && helps.test(there)) {
            state.moveTo(trial, there);
            return true;
        }
        return false;
    }

    /** How fast the energy falls along the update, which is divided by its size so that the product stays in range. */
    private static double descent(double[] update, double size, double[] residual) {
        return Vectors.scaledDot(1 / size, update, residual);
    }

    private double[] moved(double[] update, double damping) {
        double[] trial = new double[update.length];
        Vectors.combine(1, state.u(), damping, update, trial, update.length);
        return trial;
    }
}
