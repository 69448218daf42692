package org.goafem.fem.kernel;

import java.util.Arrays;

/** The facets of a chunk's cells beyond which lies another chunk or the boundary, with the fluxes through them. */
final class ChunkBoundary {
    // After the fluxes come some values of the cell: its size, and the rounding noise of u and of z.
    static final int SIZE = 0;
    static final int NOISE = 1;
    static final int OF_CELL = 3;

    /** 4 × cell + facet, rising. */
    private final int[] facets;

    private final int stride;
    private final double[] values;

    /** Each facet has {@code stride} values: the fluxes as {@link InnerJumps#store} takes them, then the cell's own. */
    ChunkBoundary(int[] facets, int stride, double[] values) {
        this.facets = facets;
        this.stride = stride;
        this.values = values;
    }

    int count() {
        return facets.length;
    }

    int cell(int k) {
        return facets[k] >> 2;
    }

    int facet(int k) {
        return facets[k] & 3;
    }

    int find(int cell, int facet) {
        return Arrays.binarySearch(facets, 4 * cell + facet);
    }

    /** Index 2q is for u at the facet's point q, and 2q + 1 for z. */
    double flux(int k, int index) {
        return values[k * stride + index];
    }

    double size(int k) {
        return values[(k + 1) * stride - OF_CELL + SIZE];
    }

    double noise(int k, int field) {
        return values[(k + 1) * stride - OF_CELL + NOISE + field];
    }
}
