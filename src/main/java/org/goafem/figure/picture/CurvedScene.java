package org.goafem.figure.picture;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.goafem.base.Work;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.picture.Curves.Placed;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Vector;

/**
 * Lays the faces of a curved mesh on the page. A face is bisected for as long as one of its sides is visibly off its
 * curve. That depends on the side alone, so two faces cut the side that they share alike, and no cracks open. The
 * faces keep their points in the straight cells, where functions are evaluated; only their places on the page are bent.
 */
final class CurvedScene {
    /** No piece is cut whose area, in squared page units, is below this. Each cut halves an area, so the cutting always ends. */
    private static final double LEAST_AREA = 1e-4;

    private final double scale;
    private final Faces faces;
    private final CellLook look;
    private final Curves curves;
    private double[] page;
    private double[] values;

    private CurvedScene(Scene straight) {
        faces = straight.faces.copy();
        look = straight.look;
        scale = straight.projection.scale;
        curves = look.style.theme() == Theme.PAPER
                ? straight.projection.curves()
                : straight.projection.curves().forScreen();
        page = straight.page.clone();
        values = straight.values.clone();
    }

    /** Each face keeps its number for one of its pieces, and the others follow at the end. */
    static Scene of(Scene straight, Work work) {
        CurvedScene curved = new CurvedScene(straight);
        curved.mapCorners();
        for (int face = 0; face < curved.faces.count; face++) {
            work.check();
            CellMap map = straight.look.mesh.map(curved.faces.cells[face]);
            if (map != null) {
                curved.follow(face, map);
            }
        }
        Scene scene = new Scene(curved.faces, curved.values, straight.look, straight.projection, curved.page);
        for (int piece = straight.faces.count; piece < curved.faces.count; piece++) {
            int whole = curved.faces.origin(piece);
            scene.bentEdges.computeIfAbsent(whole, curved::edges).addAll(curved.edges(piece));
        }
        return scene;
    }

    /** Those sides of a piece that are edges of its cell. */
    private List<Line2D> edges(int piece) {
        List<Line2D> edges = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            if ((faces.edges[piece] >> side & 1) == 1) {
                double[] from = corner(piece, side + 1).page();
                double[] to = corner(piece, side + 2).page();
                edges.add(new Line2D.Double(from[0], from[1], to[0], to[1]));
            }
        }
        return edges;
    }

    private void mapCorners() {
        BitSet done = new BitSet();
        for (int slot = 0; slot < 3 * faces.count; slot++) {
            int point = faces.corners[slot];
            CellMap map = look.mesh.map(faces.cells[slot / 3]);
            if (map != null && !done.get(point)) {
                done.set(point);
                System.arraycopy(curves.place(map, faces.point(point)).page(), 0, page, 3 * point, 3);
            }
        }
    }

    /** Halves the longest bent side until there is none. */
    private void follow(int face, CellMap map) {
        while (true) {
            int worst = -1;
            double longest = 0;
            for (int side = 0; side < 3; side++) {
                double length = curves.lengthIfBent(map, corner(face, side + 1), corner(face, side + 2));
                if (length > longest) {
                    longest = length;
                    worst = side;
                }
            }
            if (worst < 0 || area(face) < LEAST_AREA) {
                return;
            }
            Placed middle = curves.middle(map, corner(face, worst + 1), corner(face, worst + 2));
            faces.bisect(face, worst, add(faces.cells[face], middle));
        }
    }

    /** The area of a face in its straight cell, in squared page units. */
    private double area(int face) {
        Vector first = Vector.of(faces.point(faces.corners[3 * face]));
        Vector one =
                Vector.of(faces.point(faces.corners[3 * face + 1])).minus(first).times(scale);
        Vector other =
                Vector.of(faces.point(faces.corners[3 * face + 2])).minus(first).times(scale);
        return one.cross(other).length() / 2;
    }

    private Placed corner(int face, int corner) {
        int point = faces.corners[3 * face + corner % 3];
        return new Placed(faces.point(point), Arrays.copyOfRange(page, 3 * point, 3 * point + 3));
    }

    private int add(int cell, Placed placed) {
        double[] straight = placed.straight();
        int point = faces.addPoint(straight[0], straight[1], straight[2]);
        if (page.length < faces.points.length) {
            page = Arrays.copyOf(page, faces.points.length);
            values = Arrays.copyOf(values, look.function == null ? 0 : page.length / 3);
        }
        System.arraycopy(placed.page(), 0, page, 3 * point, 3);
        if (look.function != null) {
            values[point] = faces.valueAt(look.function.on(cell), point);
        }
        return point;
    }
}
