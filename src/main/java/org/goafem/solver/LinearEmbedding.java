package org.goafem.solver;

import java.util.Arrays;
import java.util.BitSet;

/** How a piecewise linear function, given at the vertices, reads in the free unknowns of the skeleton. */
public final class LinearEmbedding {
    private final int[] unknownAt;
    private final int[][] vertices;
    private final double[][] weights;

    /**
     * @param unknownAt the unknown at each vertex
     * @param vertices entry [k][unknown] is the k-th vertex that an unknown depends on; the first is its own, if any
     * @param weights their weights; none if each unknown is at a vertex
     */
    public LinearEmbedding(int[] unknownAt, int[][] vertices, double[][] weights) {
        this.unknownAt = unknownAt;
        this.vertices = vertices;
        this.weights = weights;
    }

    int vertexCount() {
        return unknownAt.length;
    }

    int unknownAt(int vertex) {
        return unknownAt[vertex];
    }

    /** Replaces the unknowns at some vertices by those vertices. */
    void toVertices(int[] unknowns) {
        for (int k = 0; k < unknowns.length; k++) {
            unknowns[k] = vertices[0][unknowns[k]];
        }
    }

    /** The wanted vertices whose unknowns lie in a range. */
    int[] verticesAmong(int from, int to, BitSet wanted) {
        int[] found = new int[to - from];
        int count = 0;
        for (int unknown = from; unknown < to; unknown++) {
            found[count] = vertices[0][unknown];
            count += unknownAt[found[count]] == unknown && wanted.get(found[count]) ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }

    void restrict(double[] residual, double[] atVertices) {
        Arrays.fill(atVertices, 0);
        if (weights.length == 0) {
            scatter(vertices[0], residual, atVertices);
        }
        for (int k = 0; k < weights.length; k++) {
            scatter(vertices[k], weights[k], residual, atVertices);
        }
    }

    void prolong(double[] atVertices, double[] x) {
        if (weights.length == 0) {
            gather(vertices[0], atVertices, x);
        }
        for (int k = 0; k < weights.length; k++) {
            gather(vertices[k], weights[k], atVertices, k == 0 ? 0 : 1, x);
        }
    }

    private static void scatter(int[] vertices, double[] residual, double[] atVertices) {
        for (int i = 0; i < vertices.length; i++) {
            atVertices[vertices[i]] = residual[i];
        }
    }

    private static void scatter(int[] vertices, double[] weights, double[] residual, double[] atVertices) {
        for (int i = 0; i < vertices.length; i++) {
            atVertices[vertices[i]] += weights[i] * residual[i];
        }
    }

    private static void gather(int[] vertices, double[] atVertices, double[] x) {
        for (int i = 0; i < vertices.length; i++) {
            x[i] = atVertices[vertices[i]];
        }
    }

    private static void gather(int[] vertices, double[] weights, double[] atVertices, double kept, double[] x) {
        for (int i = 0; i < vertices.length; i++) {
            x[i] = kept * x[i] + weights[i] * atVertices[vertices[i]];
        }
    }
}
