package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.goafem.base.Work;
import org.goafem.fem.element.Rows;
import org.goafem.mesh.Refinement;
import org.goafem.solver.Unknowns;
import org.jspecify.annotations.Nullable;

/** Writes functions in the basis of a larger space: on a refined mesh, or of higher degree. Fixed values stay 0. */
public final class Prolongation implements IntConsumer {
    private static final int RECENT_BITS = 10;

    private final Space from;
    private final Space to;
    private final @Nullable Refinement refinement;
    private final double[][] functions;
    private final double[][] results;
    private final Map<Long, double[][]> transfers = new HashMap<>();
    /** In front of that map, since boxing a key costs as much as the cell's arithmetic. */
    private final double[][][] recent = new double[1 << RECENT_BITS][][];

    private final long[] recentKeys = new long[recent.length];

    private Prolongation(
            Space from, Space to, @Nullable Refinement refinement, double[][] functions, double[][] results) {
        this.from = from;
        this.to = to;
        this.refinement = refinement;
        this.functions = functions;
        this.results = results;
    }

    /** The functions in the space {@code to}; {@code refinement} is null if the mesh is the same. */
    public static double[][] of(
            double[][] functions, Space from, Space to, @Nullable Refinement refinement, Work work) {
        double[][] results = new double[functions.length][];
        if (refinement != null && to.basis().degree() == 1) {
            work.forEach(functions.length, f -> results[f] = linear(functions[f], from, to, refinement.vertexPairs()));
        } else {
            work.forEach(
                    functions.length, f -> results[f] = new double[to.unknowns().size()]);
            work.forEachWith(to.chunkCount(), () -> new Prolongation(from, to, refinement, functions, results));
        }
        return results;
    }

    /** Old vertices keep their values, and new ones take the mean of their edge's ends. */
    private static double[] linear(double[] function, Space from, Space to, int[] vertexPairs) {
        double[] result = new double[to.unknowns().size()];
        int[] fine = to.unknownAtVertex();
        copy(function, from.unknownAtVertex(), result, fine);
        for (int k = 0, born = from.mesh().vertexCount(); k < vertexPairs.length; k += 2) {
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
        int next = to.firstOwned(chunk);
        for (int cell = to.firstCell(chunk); cell < to.firstCell(chunk + 1); cell++) {
            next = write(cell, next);
        }
    }

    /** Writes the unknowns that this cell is the first to touch, and returns the next one of the skeleton. */
    private int write(int cell, int first) {
        Unknowns fine = to.unknowns();
        int parent = refinement == null ? cell : refinement.parent(cell);
        double[][] transfer = null;
        int next = first;
        for (int node = 0; node < to.basis().size(); node++) {
            int unknown = fine.of(cell, node);
            if (fine.isFixed(unknown) || unknown < next) {
                continue;
            }
            next += unknown < fine.freeOnSkeleton() ? 1 : 0;
            if (refinement != null && !refinement.isNew(cell)) {
                for (int f = 0; f < functions.length; f++) {
                    results[f][unknown] = functions[f][from.unknowns().of(parent, node)];
                }
            } else {
                transfer = transfer == null ? transfer(cell) : transfer;
                for (int f = 0; f < functions.length; f++) {
                    results[f][unknown] = interpolate(functions[f], parent, transfer, node);
                }
            }
        }
        return next;
    }

    private double interpolate(double[] function, int parent, double[][] transfer, int node) {
        double base = function[from.unknowns().of(parent, 0)];
        double sum = 0;
        for (int i = 1; i < transfer.length; i++) {
            sum += transfer[i][node] * (function[from.unknowns().of(parent, i)] - base);
        }
        return base + sum;
    }

    /** The parent's basis functions at the cell's nodes. */
    private double[][] transfer(int cell) {
        long key = refinement == null ? 0 : refinement.placeInParent(cell);
        int place = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        if (recent[place] == null || recentKeys[place] != key) {
            recent[place] = transfer(cell, key);
            recentKeys[place] = key;
        }
        return recent[place];
    }

    private double[][] transfer(int cell, long key) {
        double[][] transfer = transfers.get(key);
        if (transfer == null) {
            double[][] nodes = to.basis().nodes();
            transfer =
                    from.basis().values(refinement == null ? nodes : inParent(nodes, refinement.cornersInParent(cell)));
            transfers.put(key, transfer);
        }
        return transfer;
    }

    private static double[][] inParent(double[][] nodes, double[][] corners) {
        double[][] points = new double[nodes.length][nodes[0].length];
        for (int own = 0; own < nodes.length; own++) {
            for (int corner = 0; corner < nodes.length; corner++) {
                Rows.add(corners[own][corner], nodes[own], points[corner], nodes[0].length);
            }
        }
        return points;
    }
}
