package org.goafem.mesh.build;

import java.util.BitSet;
import java.util.List;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;

/** Names the ends of an interval, the sides of a rectangle and the faces of a box. */
public final class BoxSides {
    /** For each dimension, the low and then the high side along each axis. */
    private static final List<List<String>> NAMES = List.of(
            List.of("left", "right"),
            List.of("left", "right", "bottom", "top"),
            List.of("left", "right", "front", "back", "bottom", "top"));

    private BoxSides() {}

    /** A domain that fills its bounding box, with the sides of that box as its boundary parts. */
    public static Domain named(Domain box) {
        Mesh mesh = box.mesh();
        Bounds bounds = Bounds.of(mesh);
        List<Part> sides = NAMES.get(mesh.dimension() - 1).stream()
                .map(name -> new Part(name, -1, new BitSet()))
                .toList();
        int corners = mesh.dimension() + 1;
        for (int facet = 0; facet < corners * mesh.cellCount(); facet++) {
            if (mesh.adjacent(facet / corners, facet % corners) == Mesh.BOUNDARY) {
                sides.get(nearestSide(mesh, bounds, facet)).members().set(facet);
            }
        }
        return new Domain(mesh, box.regions(), sides, box.periodic(), box.axisymmetric());
    }

    /** Splitting a facet may have rounded its corners off their side. */
    private static int nearestSide(Mesh mesh, Bounds bounds, int facet) {
        int[] vertices = Facets.vertices(mesh, facet);
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < 2 * mesh.dimension(); side++) {
            int axis = side / 2;
            double distance = 0;
            for (int vertex : vertices) {
                distance += Math.abs(mesh.coordinate(vertex, axis) - bounds.at(axis, side % 2)) / bounds.extent(axis);
            }
            if (distance < least) {
                least = distance;
                nearest = side;
            }
        }
        return nearest;
    }
}
