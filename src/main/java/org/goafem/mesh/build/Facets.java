package org.goafem.mesh.build;

import java.util.stream.IntStream;
import org.goafem.mesh.Affine;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/** Facets numbered as cell × (dimension + 1) + opposite corner, like {@link Mesh#initialFacet}. */
public final class Facets {
    private Facets() {}

    /** The facets with one cell, in rising order. */
    public static int[] boundary(Mesh mesh) {
        int corners = mesh.dimension() + 1;
        return IntStream.range(0, mesh.cellCount() * corners)
                .filter(facet -> mesh.neighbour(facet / corners, facet % corners) == Mesh.BOUNDARY)
                .toArray();
    }

    /** The facets with two cells, each as its first cell numbers it. Those on periodic sides are not among them. */
    public static int[] inner(Mesh mesh) {
        int corners = mesh.dimension() + 1;
        return IntStream.range(0, mesh.cellCount() * corners)
                .filter(facet -> mesh.adjacent(facet / corners, facet % corners) > facet / corners)
                .toArray();
    }

    /** The facets on the periodic sides that are joined, in rising order. */
    public static int[] periodic(Mesh mesh) {
        int corners = mesh.dimension() + 1;
        return IntStream.range(0, mesh.isPeriodic() ? mesh.cellCount() * corners : 0)
                .filter(facet -> mesh.isPeriodic(facet / corners, facet % corners))
                .toArray();
    }

    /** Whether this is a facet's only number, or the lower of its two. A periodic facet and its partner count as two facets. */
    public static boolean isFirstSide(Mesh mesh, int facet) {
        int corners = mesh.dimension() + 1;
        int other = mesh.adjacent(facet / corners, facet % corners);
        return other == Mesh.BOUNDARY || other > facet / corners;
    }

    /** The numbers that a facet has: one for each of its cells. */
    public static int[] sides(Mesh mesh, int facet) {
        int corners = mesh.dimension() + 1;
        int cell = facet / corners;
        return mesh.isInner(facet)
                ? new int[] {
                    facet, corners * mesh.neighbour(cell, facet % corners) + mesh.neighbourFacet(cell, facet % corners)
                }
                : new int[] {facet};
    }

    /** A facet's vertices, in rising order. */
    public static int[] vertices(Mesh mesh, int facet) {
        int[] vertices = new int[mesh.dimension()];
        int corners = vertices.length + 1;
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = mesh.vertex(facet / corners, i < facet % corners ? i : i + 1);
        }
        return vertices;
    }

    /** The unit normal of a straight facet, which points out of its cell. */
    public static Vector normal(Mesh mesh, int facet) {
        int corners = mesh.dimension() + 1;
        Vector inwards =
                Affine.barycentric(mesh, facet / corners).get(facet % corners).gradient();
        return inwards.times(-1 / inwards.length());
    }
}
