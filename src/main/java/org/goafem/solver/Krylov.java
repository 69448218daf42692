package org.goafem.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goafem.base.VectorLoop;
import org.goafem.base.Work;

/**
 * One solve by a preconditioned Krylov method. Each starts from x = 0, after the preconditioner has begun on the
 * residual, which it leaves as it is. It stops when r·Br has fallen to a goal, and returns its number of iterations.
 */
final class Krylov {
    /** The nonlinear solver checks the true residual afterwards, so giving up here is no silent error. */
    private static final int MAX_ITERATIONS = 2000;
    /** Conjugate residuals restart when their directions hold so many entries, but keep at least so many. */
    private static final int STORED_ENTRIES = 1 << 20;

    private static final int MIN_DIRECTIONS = 20;

    private final SparseMatrix matrix;
    private final Preconditioner preconditioner;
    private final Work work;
    private final int size;
    private final double[] x;

    /** The solution gets this {@code length}, and zeros beyond the matrix's size. */
    Krylov(SparseMatrix matrix, Preconditioner preconditioner, int length, Work work) {
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        this.work = work;
        size = matrix.size();
        x = new double[length];
    }

    double[] solution() {
        return x;
    }

    /** Conjugate gradients. If the matrix proves indefinite, they end with a step that still lowers the energy. */
    int conjugateGradients(double[] start, double squaredNorm, double goal) {
        if (!(squaredNorm > goal)) {
            return 0;
        }
        double[] direction = new double[size];
        double[] residual = Arrays.copyOf(start, size);
        double[] image = new double[size];
        preconditioner.finish(direction);
        double current = squaredNorm;
        for (int iterations = 1; ; iterations++) {
            work.check();
            matrix.multiply(direction, image);
            double curvature = VectorLoop.dot(direction, image, size);
            if (!(curvature > 0)) {
                Vectors.combine(1, x, curvature < 0 ? -current / curvature : 0, direction, x, size);
                return iterations - 1;
            }
            Vectors.combine(1, x, current / curvature, direction, x, size);
            Vectors.combine(1, residual, -current / curvature, image, residual, size);
            double previous = current;
            current = preconditioner.begin(residual);
            if (!(current > goal) || iterations == MAX_ITERATIONS) {
                return iterations;
            }
            preconditioner.finish(image);
            Vectors.combine(1, image, current / previous, direction, direction, size);
        }
    }

    /**
     * Generalised conjugate residuals (Eisenstat, Elman and Schultz), for a matrix that is not symmetric. Like GMRES it
     * minimises the residual, here weighted by the inverse diagonal of {@code scaling}, over all directions so far.
     */
    int conjugateResiduals(double[] start, double squaredNorm, double goal, SparseMatrix scaling) {
        double[] residual = Arrays.copyOf(start, size);
        double[] weights = new double[size];
        Arrays.setAll(weights, i -> 1 / scaling.diagonal(i));
        List<double[]> directions = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        int iterations = 0;
        for (double current = squaredNorm; current > goal && iterations < MAX_ITERATIONS; iterations++) {
            work.check();
            if (directions.size() >= Math.max(MIN_DIRECTIONS, STORED_ENTRIES / size)) {
                directions.clear();
                images.clear();
            }
            double[] direction = new double[size];
            double[] image = new double[size];
            preconditioner.finish(direction);
            matrix.multiply(direction, image);
            for (int k = 0; k < images.size(); k++) {
                double shared = Vectors.weightedDot(weights, image, images.get(k));
                Vectors.combine(1, image, -shared, images.get(k), image, size);
                Vectors.combine(1, direction, -shared, directions.get(k), direction, size);
            }
            double length = Math.sqrt(Vectors.weightedDot(weights, image, image));
            if (!(length > 0) || iterations == size) {
                break;
            }
            Vectors.combine(1 / length, image, 0, image, image, size);
            Vectors.combine(1 / length, direction, 0, direction, direction, size);
            directions.add(direction);
            images.add(image);
            double step = Vectors.weightedDot(weights, residual, image);
            Vectors.combine(1, x, step, direction, x, size);
            Vectors.combine(1, residual, -step, image, residual, size);
            current = preconditioner.begin(residual);
        }
        return iterations;
    }

    /** MINRES (Paige and Saunders), for an indefinite matrix: Lanczos vectors v and z = Bv, and Givens rotations. */
    int minimalResiduals(double[] residual, double squaredNorm, double goal) {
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
            double diagonal = VectorLoop.dot(z, image, size);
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
