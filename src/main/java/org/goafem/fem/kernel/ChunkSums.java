package org.goafem.fem.kernel;

import java.util.Arrays;
import org.goafem.fem.element.CompensatedSum;

/**
 * What one chunk of cells adds to the sums over the mesh. Chunks are added up in order afterwards, so the digits do not depend on which
 * thread had which.
 */
final class ChunkSums {
    /** By field: the square of the error that a relative change of 1 in each nodal value and local residual would cause. */
    final double[] sensitivity;

    boolean mayBeIndefinite;
    private final CompensatedSum[] goals;

    /** Residuals at unknowns that an earlier chunk owns, by field. */
    private final double[][] foreignValues;

    private int[] foreignUnknowns = {};

    ChunkSums(int fields) {
        sensitivity = new double[fields];
        goals = new CompensatedSum[fields];
        Arrays.setAll(goals, field -> new CompensatedSum());
        foreignValues = new double[fields][0];
    }

    void addGoal(int field, double[] terms, int count) {
        goals[field].add(terms, count);
    }

    double goal(int field) {
        return goals[field].value();
    }

    /** Copies the first residuals of each field, with their unknowns. */
    void takeForeign(int[] unknowns, double[][] values, int count) {
        foreignUnknowns = Arrays.copyOf(unknowns, count);
        Arrays.setAll(foreignValues, field -> Arrays.copyOf(values[field], count));
    }

    /** Adds a later chunk to this total, and its foreign residuals to the vectors. */
    void add(ChunkSums chunk, double[][] residuals) {
        for (int field = 0; field < goals.length; field++) {
            for (int i = 0; i < chunk.foreignUnknowns.length; i++) {
                residuals[field][chunk.foreignUnknowns[i]] += chunk.foreignValues[field][i];
            }
            goals[field].add(new double[] {chunk.goal(field)}, 1);
            sensitivity[field] += chunk.sensitivity[field];
        }
        mayBeIndefinite |= chunk.mayBeIndefinite;
    }
}
