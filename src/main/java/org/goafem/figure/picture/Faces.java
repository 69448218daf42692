package org.goafem.figure.picture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.jspecify.annotations.Nullable;

/** Triangles in space, each part of one cell: a plane mesh, a surface over it, or what is seen of a body. */
final class Faces {
    static final int ALL_EDGES = 7;

    /** How the triangles lie. */
    enum Shape {
        PLANE,
        /** The third coordinate is the value of a function. */
        SURFACE,
        /** Closed, with each triangle anticlockwise when seen from outside. */
        BODY
    }

    final Shape shape;
    /** x, y and z of each point, in its straight cell. */
    double[] points;
    /** Three points for each face. */
    int[] corners;

    int[] cells;
    /** Bit k is set if the side opposite corner k is an edge to draw. */
    byte[] edges;
    /** h_T of each face's cell. */
    float[] sizes;
    /** Pairs of points: the domain's outline, or the creases of a body. */
    final Segments outline = new Segments();

    /** For each face that {@link #bisect} has added, the face that it was cut from. */
    private final Map<Integer, Integer> origins = new HashMap<>();

    int pointCount;
    int count;

    Faces(Shape shape, int expectedPoints, int expectedFaces) {
        this.shape = shape;
        points = new double[3 * expectedPoints];
        corners = new int[3 * expectedFaces];
        cells = new int[expectedFaces];
        edges = new byte[expectedFaces];
        sizes = new float[expectedFaces];
    }

    /** The mesh itself. If a step is given, the edges that it added inside the old cells are left out. */
    static Faces plane(Mesh mesh, @Nullable Refinement step, Work work) {
        Faces faces = new Faces(Shape.PLANE, mesh.vertexCount(), mesh.cellCount());
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            faces.addPoint(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), 0);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            work.check();
            int edges = ALL_EDGES;
            for (int side = 0; step != null && side < 3; side++) {
                edges &= ~(RefinementMarks.isNewFacet(step, cell, side) ? 1 << side : 0);
            }
            faces.add(mesh.vertex(cell, 0), mesh.vertex(cell, 1), mesh.vertex(cell, 2), cell, edges, mesh.size(cell));
        }
        faces.traceBoundary(mesh);
        return faces;
    }

    /** The mesh with points of its own for each cell, for a function that jumps between cells. */
    static Faces broken(Mesh mesh, Work work) {
        Faces faces = new Faces(Shape.PLANE, 3 * mesh.cellCount(), mesh.cellCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            work.check();
            for (int corner = 0; corner < 3; corner++) {
                faces.addPoint(
                        mesh.coordinate(mesh.vertex(cell, corner), 0),
                        mesh.coordinate(mesh.vertex(cell, corner), 1),
                        0);
            }
            faces.add(3 * cell, 3 * cell + 1, 3 * cell + 2, cell, ALL_EDGES, mesh.size(cell));
        }
        faces.traceBoundary(mesh);
        return faces;
    }

    /** The graph of a function. All cells are cut alike, so that no cracks open, into about {@code budget} faces. */
    static Faces surface(Mesh mesh, PointField function, int budget, Work work) {
        int parts = function.degree() == 1
                ? 1
                : (int) Math.max(1, Math.min(48, Math.sqrt((double) budget / mesh.cellCount())));
        if (parts == 1) {
            return lifted(mesh, function, work);
        }
        List<double[]> lattice = Barycentric.lattice(2, parts);
        Faces faces = new Faces(Shape.SURFACE, lattice.size() * mesh.cellCount(), parts * parts * mesh.cellCount());
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            work.check();
            int row = faces.pointCount;
            double[] corners = mesh.corners(cell);
            PointField.Local local = function.on(cell);
            for (double[] weights : lattice) {
                double[] point = Barycentric.point(corners, weights);
                double height = local.at(point[0], point[1], 0);
                faces.addPoint(point[0], point[1], Double.isFinite(height) ? height : 0);
            }
            for (int j = 0; j < parts; j++) {
                int length = parts - j;
                int next = row + length + 1;
                for (int i = 0; i < length; i++) {
                    int edges = (i == length - 1 ? 1 : 0) | (i == 0 ? 2 : 0) | (j == 0 ? 4 : 0);
                    faces.add(row + i, row + i + 1, next + i, cell, edges, mesh.size(cell));
                    if (i < length - 1) {
                        faces.add(row + i + 1, next + i + 1, next + i, cell, 0, mesh.size(cell));
                    }
                }
                row = next;
            }
        }
        faces.traceBoundary(mesh);
        return faces;
    }

    private static Faces lifted(Mesh mesh, PointField function, Work work) {
        Faces plane = plane(mesh, null, work);
        Faces faces = new Faces(Shape.SURFACE, plane.pointCount, plane.count);
        double[] heights = plane.values(function, work);
        for (int point = 0; point < plane.pointCount; point++) {
            double height = Double.isFinite(heights[point]) ? heights[point] : 0;
            faces.addPoint(plane.points[3 * point], plane.points[3 * point + 1], height);
        }
        faces.corners = plane.corners;
        faces.cells = plane.cells;
        faces.edges = plane.edges;
        faces.sizes = plane.sizes;
        faces.count = plane.count;
        faces.traceBoundary(mesh);
        return faces;
    }

    private void traceBoundary(Mesh mesh) {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int side = 0; side < 3; side++) {
                if (mesh.adjacent(cell, side) == Mesh.BOUNDARY) {
                    outline.addFacet(mesh, cell, side);
                }
            }
        }
    }

    int addPoint(double x, double y, double z) {
        if (3 * pointCount == points.length) {
            points = Arrays.copyOf(points, 2 * points.length + 3);
        }
        points[3 * pointCount] = x;
        points[3 * pointCount + 1] = y;
        points[3 * pointCount + 2] = z;
        return pointCount++;
    }

    void add(int a, int b, int c, int cell, int edgeBits, double size) {
        if (count == cells.length) {
            int room = 2 * count + 1;
            corners = Arrays.copyOf(corners, 3 * room);
            cells = Arrays.copyOf(cells, room);
            edges = Arrays.copyOf(edges, room);
            sizes = Arrays.copyOf(sizes, room);
        }
        corners[3 * count] = a;
        corners[3 * count + 1] = b;
        corners[3 * count + 2] = c;
        cells[count] = cell;
        edges[count] = (byte) edgeBits;
        sizes[count++] = (float) size;
    }

    /** The same points and faces, without the outline. */
    Faces copy() {
        Faces copy = new Faces(shape, 0, 0);
        copy.points = Arrays.copyOf(points, 3 * pointCount);
        copy.corners = corners.clone();
        copy.cells = cells.clone();
        copy.edges = edges.clone();
        copy.sizes = sizes.clone();
        copy.pointCount = pointCount;
        copy.count = count;
        return copy;
    }

    /** Cuts a face from a corner to a point on the opposite side. Both halves keep the numbering of its sides. */
    void bisect(int face, int corner, int point) {
        int next = (corner + 1) % 3;
        int last = (corner + 2) % 3;
        add(
                corners[3 * face],
                corners[3 * face + 1],
                corners[3 * face + 2],
                cells[face],
                edges[face] & ~(1 << last),
                sizes[face]);
        origins.put(count - 1, origin(face));
        corners[3 * (count - 1) + next] = point;
        corners[3 * face + last] = point;
        edges[face] = (byte) (edges[face] & ~(1 << next));
    }

    int origin(int face) {
        return origins.isEmpty() ? face : origins.getOrDefault(face, face);
    }

    /** The function at each point. */
    double[] values(PointField function, Work work) {
        double[] values = new double[pointCount];
        boolean[] done = new boolean[pointCount];
        for (int face = 0; face < count; face++) {
            PointField.Local local = null;
            for (int slot = 3 * face; slot < 3 * face + 3; slot++) {
                int point = corners[slot];
                if (!done[point]) {
                    work.check();
                    done[point] = true;
                    local = local == null ? function.on(cells[face]) : local;
                    values[point] = valueAt(local, point);
                }
            }
        }
        return values;
    }

    double valueAt(PointField.Local function, int point) {
        return shape == Shape.SURFACE
                ? points[3 * point + 2]
                : function.at(points[3 * point], points[3 * point + 1], points[3 * point + 2]);
    }

    double[] point(int point) {
        return Arrays.copyOfRange(points, 3 * point, 3 * point + 3);
    }

    /** A coordinate of the point with the weights s and t on a face's second and third corner. */
    double coordinate(int face, double s, double t, int axis) {
        double first = points[3 * corners[3 * face] + axis];
        return first
                + s * (points[3 * corners[3 * face + 1] + axis] - first)
                + t * (points[3 * corners[3 * face + 2] + axis] - first);
    }

    double value(PointField.Local function, int face, double s, double t) {
        return function.at(coordinate(face, s, t, 0), coordinate(face, s, t, 1), coordinate(face, s, t, 2));
    }

    /** The points of the polygon that a face belongs to. A body's polygons are fans around their first point. */
    int[] polygonAround(int face) {
        if (shape != Shape.BODY) {
            return Arrays.copyOfRange(corners, 3 * face, 3 * face + 3);
        }
        int last = face;
        while (last + 1 < count && corners[3 * last + 3] == corners[3 * face]) {
            last++;
        }
        return IntStream.rangeClosed(corners[3 * face], corners[3 * last + 2]).toArray();
    }
}
