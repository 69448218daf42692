package org.goafem.fem.kernel;

import java.util.Arrays;

/**
 * What one chunk of cells adds to the sums over the mesh. Chunks are added up in order afterwards, so the digits do not
 * depend on which thread had which.
 */
final class ChunkSums {
    /** Squares of the errors that a relative change of 1 in each nodal value and local residual would cause. */
    final double[] sensitivity = new double[2];

    boolean mayBeIndefinite;

    private double goal;
    private double goalCompensation;
    /** Residuals at unknowns that an earlier chunk owns. */
    private int[] foreignUnknowns = {};

    private double[] foreignValues = {};

    /** Kahan's summation: the goal is wanted to the last digit. */
    void addGoal(double[] terms, int count) {
        for (int i = 0; i < count; i++) {
            double term = terms[i] - goalCompensation;
            double sum = goal + term;
            goalCompensation = (sum - goal) - term;
            goal = sum;
        }
    }

    double goal() {
        return goal;
    }

    /** Copies the first residuals; for each unknown there is the primal one and then the dual one. */
    void takeForeign(int[] unknowns, double[] values, int count) {
        foreignUnknowns = Arrays.copyOf(unknowns, count);
        foreignValues = Arrays.copyOf(values, 2 * count);
    }

    /** Adds a later chunk to this total, and its foreign residuals to the vectors. */
    void add(ChunkSums chunk, double[] primal, double[] dual) {
        for (int i = 0; i < chunk.foreignUnknowns.length; i++) {
            primal[chunk.foreignUnknowns[i]] += chunk.foreignValues[2 * i];
            dual[chunk.foreignUnknowns[i]] += chunk.foreignValues[2 * i + 1];
        }
        addGoal(new double[] {chunk.goal}, 1);
        sensitivity[Batch.PRIMAL] += chunk.sensitivity[Batch.PRIMAL];
        sensitivity[Batch.DUAL] += chunk.sensitivity[Batch.DUAL];
        mayBeIndefinite |= chunk.mayBeIndefinite;
    }
}
