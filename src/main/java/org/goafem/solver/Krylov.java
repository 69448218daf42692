package org.goafem.solver;

import java.util.Arrays;
import org.goafem.base.Work;

/**
 * One thread's preconditioned Krylov methods with their workspace. Each starts from x = 0, after the preconditioner has
 * begun on the residual, stops when r·Br has fallen to a goal, and returns its number of iterations.
 */
final class Krylov {
    /** Newton's method checks the true residual afterwards, so giving up here is no silent error. */
    private static final int MAX_ITERATIONS = 2000;

    private final SymmetricMatrix matrix;
    private final Preconditioner preconditioner;
    private final Work work;
    private final int size;
    private double beforeLast = Double.NaN;

    Krylov(SymmetricMatrix matrix, Preconditioner preconditioner, Work work) {
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        this.work = work;
        size = matrix.size();
    }

    /**
     * Conjugate gradients. If the matrix proves indefinite, they end with a step that still lowers the energy.
     *
     * @param pace the factor by which the last iteration is expected to reduce the norm; one that would so reach the goal
     *     is not tested, which saves the larger half of it
     */
    int conjugateGradients(double[] residual, double squaredNorm, double goal, double pace, double[] x) {
        double[] direction = new double[size];
        double[] image = direction;
        double current = squaredNorm;
        double previous = Double.POSITIVE_INFINITY;
        double curvature = 0;
        int iterations = 0;
        for (; current > goal && iterations < MAX_ITERATIONS; iterations++) {
            work.check();
            beforeLast = current;
            double beta = current / previous;
            double foreseen = current + preconditioner.finish(image) - beta * beta * curvature;
            if (iterations > 0) {
                Vectors.combine(1, image, beta, direction, direction, size);
            }
            if (current * pace * pace <= goal && foreseen > 0) {
                Vectors.combine(1, x, current / foreseen, direction, x, size);
                return iterations + 1;
            }
            image = iterations == 0 ? new double[size] : image;
            matrix.multiply(direction, image);
            curvature = Vectors.dot(direction, image, size);
            if (!(curvature > 0)) {
                Vectors.combine(1, x, curvature < 0 ? -current / curvature : 0, direction, x, size);
                break;
            }
            Vectors.combine(1, x, current / curvature, direction, x, size);
            Vectors.combine(1, residual, -current / curvature, image, residual, size);
            previous = current;
            current = preconditioner.begin(residual);
        }
        return iterations;
    }

    /** The norm before the last iteration of conjugate gradients; NaN if there was none. */
    double normBeforeLast() {
        return Math.sqrt(beforeLast);
    }

    /** MINRES (Paige and Saunders), for an indefinite matrix: Lanczos vectors v and z = Bv, and Givens rotations. */
    int minimalResiduals(double[] residual, double squaredNorm, double goal, double[] x) {
        double[] v = Arrays.copyOf(residual, size);
        double[] olderV = new double[size];
        double[] z = new double[size];
        double[] image = new double[size];
        double[] w = new double[size];
        double[] olderW = new double[size];
        double length = Math.sqrt(squaredNorm);
        double olderLength = 1;
        double remaining = length;
        double cos = 1;
        double olderCos = 1;
        double sin = 0;
        double olderSin = 0;
        int iterations = 0;
        for (; remaining * remaining > goal && length > 0 && iterations < MAX_ITERATIONS; iterations++) {
            work.check();
            preconditioner.finish(z);
            Vectors.combine(1 / length, z, 0, z, z, size);
            matrix.multiply(z, image);
            double diagonal = Vectors.dot(z, image, size);
            Vectors.combine(1, image, -length / olderLength, olderV, olderV, size);
            Vectors.combine(1, olderV, -diagonal / length, v, olderV, size);
            double nextLength = Math.sqrt(Math.max(0, preconditioner.begin(olderV)));
            double rotated = cos * diagonal - olderCos * sin * length;
            double pivot = Math.hypot(rotated, nextLength);
            if (!(pivot > 0)) {
                break;
            }
            Vectors.combine(1 / pivot, z, -olderSin * length / pivot, olderW, olderW, size);
            Vectors.combine(1, olderW, -(sin * diagonal + olderCos * cos * length) / pivot, w, olderW, size);
            olderCos = cos;
            olderSin = sin;
            cos = rotated / pivot;
            sin = nextLength / pivot;
            Vectors.combine(1, x, cos * remaining, olderW, x, size);
            remaining *= -sin;
            olderLength = length;
            length = nextLength;
            double[] swap = v;
            v = olderV;
            olderV = swap;
            swap = w;
            w = olderW;
            olderW = swap;
        }
        return iterations;
    }
}
