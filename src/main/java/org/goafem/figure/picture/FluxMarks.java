package org.goafem.figure.picture;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/**
 * Shows on the edges of a plane mesh whether a flux is conserved. An edge is red, and the thicker the more the normal flux jumps there. On a
 * coarse mesh both cells at an edge also draw an arrow for the normal flux that they see there, and the two are alike only if there is no
 * jump. Both fluxes are drawn by the same rule and on the scales of the raw one.
 */
final class FluxMarks {
    /** Jumps are rounded to so many widths, since each width costs a path. */
    private static final int WIDTHS = 24;

    /** The width of a large jump, in font sizes. */
    private static final double WIDEST = 0.28;

    /** With more cells than about so many in view, arrows would only clutter the picture. */
    private static final int MOST_CELLS_WITH_ARROWS = 200;

    /** The shortest edges that show their jump and their arrow, in font sizes. */
    private static final double SHORTEST_WITH_JUMP = 0.17;

    private static final double SHORTEST_WITH_ARROW = 1.7;

    private final Flux flux;
    private final Mesh mesh;
    private final Projection projection;
    private final CellLook look;
    private final Style style;
    private final Map<Double, Path2D> jumps = new TreeMap<>();
    private final Path2D arrows = new Path2D.Double();

    FluxMarks(Flux flux, Projection projection, CellLook look) {
        this.flux = flux;
        this.projection = projection;
        this.look = look;
        mesh = flux.mesh;
        style = look.style;
    }

    static Pen jumpPen(CellLook look, double width) {
        return look.accent(0, width, Pen.Dash.SOLID);
    }

    static Pen arrowPen(Style style) {
        return new Pen(style.theme().text(), style.em(0.075));
    }

    static boolean hasArrows(Mesh mesh, FigureSettings settings) {
        return mesh.cellCount()
                <= MOST_CELLS_WITH_ARROWS
                        * Math.pow(settings.get(PictureKeys.CAMERA).zoom(), 2);
    }

    /** Adds an arrow to a path that is to be stroked. A short one has a smaller head. */
    static void addArrow(Path2D path, Vector from, Vector to, Style style) {
        Vector back = from.minus(to).times(Math.min(0.5, style.em(0.3) / from.distance(to)));
        Vector aside = new Vector(-back.y(), back.x(), 0).times(0.55);
        add(path, List.of(from.toArray(), to.toArray()));
        add(
                path,
                List.of(
                        to.plus(back).plus(aside).toArray(),
                        to.toArray(),
                        to.plus(back).minus(aside).toArray()));
    }

    void draw(Canvas canvas, boolean withArrows) {
        NormalFluxes own = flux.normals();
        NormalFluxes raw = flux.raw().normals();
        for (int slot = 0; slot < 3 * mesh.cellCount(); slot++) {
            int cell = slot / 3;
            int side = slot % 3;
            double length = mesh.facetMeasure(cell, side) * projection.scale / style.fontSize();
            if (length > SHORTEST_WITH_JUMP && mesh.neighbour(cell, side) > cell) {
                addJump(cell, side, Math.min(WIDEST, length / 7) * Math.min(1, own.jumps[slot] / raw.largeJump));
            }
            if (withArrows
                    && length > SHORTEST_WITH_ARROW
                    && mesh.neighbour(cell, side) != Mesh.BOUNDARY
                    && raw.largeOutflow > 0) {
                addNormalFlux(cell, side, own.outflows[slot] / raw.largeOutflow);
            }
        }
        jumps.forEach((width, path) -> canvas.stroke(path, jumpPen(look, width)));
        canvas.stroke(arrows, arrowPen(style));
    }

    private void addJump(int cell, int side, double width) {
        double rounded = Math.rint(width / WIDEST * WIDTHS) * WIDEST / WIDTHS;
        if (!(rounded > 0)) {
            return;
        }
        List<double[]> places =
                projection.curves().trace(mesh.map(cell), List.of(corner(cell, side + 1), corner(cell, side + 2)));
        for (int i = 1; i < places.size(); i++) {
            List<double[]> ends = Polygons.clip(places.subList(i - 1, i + 1), projection.area);
            if (ends.size() == 2) {
                add(jumps.computeIfAbsent(rounded, key -> new Path2D.Double()), ends);
            }
        }
    }

    /** The arrow lies in its cell, and ends at the edge for an outflow or begins there for an inflow. Its scale is that of both cells. */
    private void addNormalFlux(int cell, int side, double outflow) {
        Vector middle = place(cell, side, 0.5);
        double room = 0.4 * projection.scale * Math.min(mesh.size(cell), mesh.size(mesh.neighbour(cell, side)));
        double length = Math.min(room, style.em(2.5)) * Math.tanh(1.2 * Math.abs(outflow));
        if (length < style.em(0.15) || !projection.area.contains(middle.x(), middle.y())) {
            return;
        }
        Vector along = place(cell, side, 0.51).minus(place(cell, side, 0.49));
        // The page's y axis points down.
        Vector inner = middle.plus(new Vector(along.y(), -along.x(), 0)
                .times(Math.signum(mesh.signedVolume(cell)) * length / along.length()));
        addArrow(arrows, outflow > 0 ? inner : middle, outflow > 0 ? middle : inner, style);
    }

    /** The place on the page that lies a share of the way along a side. */
    private Vector place(int cell, int side, double share) {
        double[] page = projection
                .curves()
                .place(mesh.map(cell), Segments.between(corner(cell, side + 1), corner(cell, side + 2), share))
                .page();
        return new Vector(page[0], page[1], 0);
    }

    private double[] corner(int cell, int corner) {
        return Segments.corner(mesh, cell, corner % 3);
    }

    private static void add(Path2D path, List<double[]> points) {
        path.moveTo(points.get(0)[0], points.get(0)[1]);
        points.stream().skip(1).forEach(point -> path.lineTo(point[0], point[1]));
    }
}
