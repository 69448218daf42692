package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.goafem.base.Work;
import org.goafem.mesh.Refinement;

/** Writes discrete functions in the basis of the space on a refined mesh. Fixed values stay 0. */
public final class Prolongation implements IntConsumer {
    private final Space from;
    private final Space to;
    private final Refinement refinement;
    private final Transfers transfers;
    private final double[][] functions;
    private final double[][] results;

    /** Of each function on the parent: the first nodal value, then the others' differences from it. */
    private final double[][] onParent;

    /** The first unknown that no cell has touched yet. */
    private int next;

    private Prolongation(Space from, Space to, Refinement refinement, double[][] functions, double[][] results) {
        this.from = from;
        this.to = to;
        this.refinement = refinement;
        this.functions = functions;
        this.results = results;
        transfers = new Transfers(from.basis(), to.basis(), refinement);
        onParent = new double[functions.length][from.basis().size()];
    }

    /** The functions in the space {@code to}. */
    public static double[][] of(double[][] functions, Space from, Space to, Refinement refinement, Work work) {
        double[][] results = new double[functions.length][];
        if (from.basis().degree() == 1 && to.basis().degree() == 1) {
            work.forEach(results.length, f -> results[f] = linear(functions[f], from, to, refinement.joinedPairs()));
        } else {
            work.forEach(
                    results.length, f -> results[f] = new double[to.unknowns().size()]);
            work.forEachWith(to.chunkCount(), () -> new Prolongation(from, to, refinement, functions, results));
        }
        return results;
    }

    /** Old vertices keep their values, and new ones take the mean of their edge's ends. */
    private static double[] linear(double[] function, Space from, Space to, int[] vertexPairs) {
        double[] result = new double[to.unknowns().size()];
        int[] fine = to.unknownAtVertex();
        copy(function, from.unknownAtVertex(), result, fine);
        for (int k = 0, born = from.mesh().joinedVertexCount(); k < vertexPairs.length; k += 2) {
            result[fine[born++]] = (result[fine[vertexPairs[k]]] + result[fine[vertexPairs[k + 1]]]) / 2;
        }
        Arrays.fill(result, to.unknowns().freeOnSkeleton(), result.length, 0);
        return result;
    }

    private static void copy(double[] function, int[] coarse, double[] result, int[] fine) {
        for (int vertex = 0; vertex < coarse.length; vertex++) {
            result[fine[vertex]] = function[coarse[vertex]];
        }
    }

    @Override
    public void accept(int chunk) {
        next = to.firstOwned(chunk);
        for (int cell = to.firstCell(chunk), end = to.firstCell(chunk + 1); cell < end; cell++) {
            write(cell);
        }
    }

    private void write(int cell) {
        int parent = refinement.parent(cell);
        if (refinement.isNew(cell) || from.basis() != to.basis()) {
            load(parent);
            interpolate(cell, transfers.of(cell));
        } else {
            keep(cell, parent);
        }
    }

    /** Whether this is the first touch of a free unknown, which it then counts. */
    private boolean claims(int unknown) {
        boolean first = unknown == next && unknown < to.unknowns().freeOnSkeleton();
        next += first ? 1 : 0;
        return first || to.unknowns().isInterior(unknown);
    }

    private void keep(int cell, int parent) {
        for (int node = 0; node < onParent[0].length; node++) {
            int unknown = to.unknowns().of(cell, node);
            if (claims(unknown)) {
                int old = from.unknowns().of(parent, node);
                for (int f = 0; f < functions.length; f++) {
                    results[f][unknown] = functions[f][old];
                }
            }
        }
    }

    private void load(int parent) {
        for (int i = 0; i < onParent[0].length; i++) {
            int unknown = from.unknowns().of(parent, i);
            for (int f = 0; f < functions.length; f++) {
                onParent[f][i] = functions[f][unknown] - (i == 0 ? 0 : onParent[f][0]);
            }
        }
    }

    private void interpolate(int cell, double[][] transfer) {
        for (int node = 0; node < transfer.length; node++) {
            int unknown = to.unknowns().of(cell, node);
            if (claims(unknown)) {
                for (int f = 0; f < functions.length; f++) {
                    double sum = 0;
                    for (int i = 1; i < onParent[f].length; i++) {
                        sum += transfer[node][i] * onParent[f][i];
                    }
                    results[f][unknown] = onParent[f][0] + sum;
                }
            }
        }
    }
}
