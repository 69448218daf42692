package org.goafem.figure.picture;

import java.awt.geom.Line2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.goafem.base.Work;

/** Faces as they lie on the page, with their look: the input of both the rasteriser and the vector drawing. */
final class Scene {
    final Faces faces;
    final CellLook look;
    final Projection projection;
    /** x and y on the page, and depth, for each point of the faces. */
    final double[] page;
    /** The look's function at each point; empty if it has none. */
    final double[] values;

    /** For each face that was cut into pieces to follow its curves, its edges on the page. */
    final Map<Integer, List<Line2D>> bentEdges = new HashMap<>();

    Scene(Faces faces, double[] values, CellLook look, Projection projection, double[] page) {
        this.faces = faces;
        this.values = values;
        this.look = look;
        this.projection = projection;
        this.page = page;
    }

    static Scene of(Faces faces, double[] values, CellLook look, Projection projection, Work work) {
        double[] page = new double[3 * faces.pointCount];
        for (int i = 0; i < page.length; i += 3) {
            projection.project(faces.points, page, i);
        }
        Scene straight = new Scene(faces, values, look, projection, page);
        return look.mesh.isCurved() ? CurvedScene.of(straight, work) : straight;
    }

    /** Twice the area on the page, with a sign; zero for the far side of a body. */
    double visibleArea(int face) {
        double area = cross(face, 0, 1);
        return faces.shape == Faces.Shape.BODY && area > 0 ? 0 : area;
    }

    /** From 0 to 256: how much darker a face is than its colour. */
    int darkness(int face) {
        return faces.shape == Faces.Shape.PLANE
                ? 0
                : CellLook.light(cross(face, 1, 2), cross(face, 2, 0), cross(face, 0, 1));
    }

    /** The size on the page of a face's cell. */
    double cellSize(int face) {
        return faces.sizes[face] * projection.scale;
    }

    /** The size on the page that the cells of a plane mesh would have if all were alike and filled its box. */
    double meanCellSize() {
        return projection.scale
                * Math.sqrt(projection.bounds.extent(0) * projection.bounds.extent(1) / look.mesh.cellCount());
    }

    /** Whether the function can depart from the plane through its values at a face's corners. */
    boolean mayCurve() {
        return look.function != null && look.function.degree() != 1 && faces.shape != Faces.Shape.SURFACE;
    }

    /** The weights s and t of a face's second and third corner at a place on the page. */
    double[] weightsAt(int face, double x, double y) {
        int a = 3 * faces.corners[3 * face];
        int b = 3 * faces.corners[3 * face + 1];
        int c = 3 * faces.corners[3 * face + 2];
        double area = cross(face, 0, 1);
        double dx = x - page[a];
        double dy = y - page[a + 1];
        return new double[] {
            (dx * (page[c + 1] - page[a + 1]) - dy * (page[c] - page[a])) / area,
            (dy * (page[b] - page[a]) - dx * (page[b + 1] - page[a + 1])) / area
        };
    }

    private double cross(int face, int i, int j) {
        int a = 3 * faces.corners[3 * face];
        int b = 3 * faces.corners[3 * face + 1];
        int c = 3 * faces.corners[3 * face + 2];
        return (page[b + i] - page[a + i]) * (page[c + j] - page[a + j])
                - (page[b + j] - page[a + j]) * (page[c + i] - page[a + i]);
    }
}
