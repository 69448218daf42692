package org.goafem.solver;

import java.util.Arrays;
import org.goafem.base.Work;

/**
 * One thread's solves with a linear system. Each has two halves: {@link #measure} a residual, and then, if it is too
 * large, {@link #solve} for the update. The first half does work that the second needs.
 */
final class LinearSolver {
    /** Squares beyond this, or below its inverse, come near the ends of the range of doubles. */
    private static final double HUGE_SQUARE = 1e200;

    private final LinearSystem system;
    private final Preconditioner preconditioner;
    private final Work work;

    /** The residual on the skeleton, times {@link #scale}, without what the floating parts take. */
    private double[] condensed = {};

    private double[] imbalances = {};
    private double scale;
    private double squaredNorm;
    private double skeletonShare;
    private int iterations;

    LinearSolver(LinearSystem system, Work work) {
        this.system = system;
        this.work = work;
        preconditioner = system.newPreconditioner();
    }

    LinearSystem system() {
        return system;
    }

    /** The norm (r·Br)^½ of the residual r at x, which is close to the energy norm of the error in x. */
    double measure(double[] residual, double[] x) {
        begin(residual, x, 1);
        if (squaredNorm < 1 / HUGE_SQUARE || squaredNorm > HUGE_SQUARE) {
            begin(residual, x, Math.scalb(1.0, -Math.getExponent(Vectors.largest(residual))));
        }
        return Math.sqrt(squaredNorm) / scale;
    }

    private void begin(double[] residual, double[] x, double factor) {
        scale = factor;
        condensed = residual;
        if (factor != 1
                || system.condensation().hasInterior()
                || system.floating().count() > 0) {
            condensed = new double[residual.length];
            Vectors.combine(factor, residual, 0, residual, condensed, residual.length);
        }
        imbalances = system.floating().balance(condensed, x, factor);
        double interior = system.condensation().condense(condensed);
        skeletonShare = Math.max(0, preconditioner.begin(condensed));
        squaredNorm = system.floating().energy(imbalances) + interior + skeletonShare;
    }

    /** The update that leaves about this share of the residual last measured. */
    double[] solve(double reduction) {
        Krylov krylov = krylov();
        double goal = reduction * reduction * squaredNorm;
        if (!system.matrix().isSymmetric()) {
            iterations = krylov.conjugateResiduals(condensed, skeletonShare, goal, system.smoother());
        } else if (system.standIn() != null) {
            iterations = krylov.minimalResiduals(condensed, skeletonShare, goal);
        } else {
            iterations = krylov.conjugateGradients(condensed, skeletonShare, goal);
        }
        return completed(krylov.solution());
    }

    /** Newton's update near a minimum of the energy, and elsewhere one downhill (Steihaug's truncated method). */
    double[] solveDownhill() {
        Krylov krylov = krylov();
        iterations = krylov.conjugateGradients(condensed, skeletonShare, 1e-6 * squaredNorm);
        return completed(krylov.solution());
    }

    /** Corrects x, which is given on the skeleton, until it solves the system with this right side. Both are used up. */
    double[] solveFrom(double[] x, double[] rightSide) {
        int size = system.matrix().size();
        system.condensation().condense(rightSide);
        double[] residual = new double[x.length];
        system.matrix().multiply(x, residual);
        Vectors.combine(1, rightSide, -1, residual, residual, size);
        double squared = preconditioner.begin(residual);
        Krylov krylov = new Krylov(system.matrix(), preconditioner, x.length, work);
        krylov.conjugateResiduals(residual, squared, 1e-28 * system.smoother().trace(), system.smoother());
        Vectors.combine(1, x, 1, krylov.solution(), x, size);
        Arrays.fill(x, size, x.length, 0);
        system.condensation().expand(rightSide, x);
        return x;
    }

    /** Of the last solve. */
    int iterations() {
        return iterations;
    }

    private Krylov krylov() {
        return new Krylov(system.matrix(), preconditioner, condensed.length, work);
    }

    private double[] completed(double[] update) {
        system.condensation().expand(condensed, update);
        system.floating().shift(update, imbalances);
        if (scale != 1) {
            Vectors.combine(1 / scale, update, 0, update, update, update.length);
        }
        return update;
    }
}
