package org.goafem.fem.estimate;

import java.util.Arrays;

/**
 * The facets of a chunk's cells beyond which lies another chunk or the boundary, with the fluxes through them.
 *
 * @param facets 4 × cell + facet, rising
 * @param fluxes σ·n |F|^½, by facet, field and point
 */
@SuppressWarnings("ArrayRecordComponent") // borders are never compared
record ChunkBoundary(int[] facets, double[] fluxes) {
    /** A new array with the fluxes through one of the facets, by field and point. */
    double[] fluxesAt(int cell, int facet) {
        int k = Arrays.binarySearch(facets, 4 * cell + facet);
        int perFacet = fluxes.length / facets.length;
        return Arrays.copyOfRange(fluxes, k * perFacet, (k + 1) * perFacet);
    }
}
