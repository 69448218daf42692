package org.goafem.mesh.build;

import org.goafem.mesh.Lattice;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/** The smallest box around a mesh, with sides parallel to the axes. Curved facets are sampled. */
public final class Bounds {
    /** Steps along an edge of a curved initial facet. */
    private static final int STEPS = 16;

    private final double[] low = new double[3];
    private final double[] high = new double[3];

    private Bounds() {}

    public static Bounds of(Mesh mesh) {
        Bounds bounds = new Bounds();
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                double coordinate = mesh.coordinate(vertex, axis);
                least = coordinate < least ? coordinate : least;
                most = coordinate > most ? coordinate : most;
            }
            bounds.low[axis] = least;
            bounds.high[axis] = most;
        }
        for (int cell = 0; mesh.isCurved() && cell < mesh.cellCount(); cell++) {
            for (int facet = 0; mesh.map(cell) != null && facet <= mesh.dimension(); facet++) {
                if (mesh.adjacent(cell, facet) == Mesh.BOUNDARY) {
                    int halvings = Math.min(mesh.generation(cell) / mesh.dimension(), 4);
                    for (Vector point : Lattice.of(mesh.facetPoints(cell, facet), STEPS >> halvings)) {
                        bounds.include(mesh.mapped(cell, point));
                    }
                }
            }
        }
        return bounds;
    }

    private void include(Vector point) {
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = Math.min(low[axis], point.get(axis));
            high[axis] = Math.max(high[axis], point.get(axis));
        }
    }

    /** The box around a surface over this one. */
    public Bounds withHeights(double bottom, double top) {
        Bounds box = new Bounds();
        System.arraycopy(low, 0, box.low, 0, 2);
        System.arraycopy(high, 0, box.high, 0, 2);
        box.low[2] = bottom;
        box.high[2] = top;
        return box;
    }

    /** The coordinate that lies a share of the way along an axis. */
    public double at(int axis, double share) {
        return share == 1 ? high[axis] : low[axis] + share * extent(axis);
    }

    public double extent(int axis) {
        return high[axis] - low[axis];
    }

    public double longestSide() {
        return Math.max(extent(0), Math.max(extent(1), extent(2)));
    }

    public double clamp(int axis, double coordinate) {
        return Math.max(low[axis], Math.min(high[axis], coordinate));
    }
}
