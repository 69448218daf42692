package org.goafem.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Two pieces of the boundary of an initial mesh that count as one. A vertex may belong to
 * several such pairs of sides, and one on an axis of rotation is its own image. The arrays and sets are never changed.
 *
 * @param vertices the vertices of the first side, in rising order
 * @param images for each of them, the matching vertex of the second side
 * @param transform takes the first side onto the second; empty if the file states none and no rigid motion does it
 * @param facets the facets of the first side, as in {@link Mesh#initialFacet}
 * @param imageFacets the facets of the second side
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PeriodicSides(
        int[] vertices, int[] images, Optional<AffineMap> transform, BitSet facets, BitSet imageFacets) {
    /** From the image of each vertex of the first side. */
    public static PeriodicSides of(
            NavigableMap<Integer, Integer> images, Optional<AffineMap> transform, BitSet facets, BitSet imageFacets) {
        return new PeriodicSides(
                images.keySet().stream().mapToInt(Integer::intValue).toArray(),
                images.values().stream().mapToInt(Integer::intValue).toArray(),
                transform,
                facets,
                imageFacets);
    }

    /** The vertex of the second side that matches one of the first. */
    public int image(int vertex) {
        return images[Arrays.binarySearch(vertices, vertex)];
    }

    /** The image of each vertex of the first side, in a new map. */
    public NavigableMap<Integer, Integer> imageOfEach() {
        NavigableMap<Integer, Integer> all = new TreeMap<>();
        Arrays.stream(vertices).forEach(vertex -> all.put(vertex, image(vertex)));
        return all;
    }
}
