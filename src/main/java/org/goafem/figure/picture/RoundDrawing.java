package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.Ink;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.jspecify.annotations.Nullable;

/** Draws a round of the closure over its coarse mesh: the split cells, each cell's refinement edge, and hanging nodes. */
record RoundDrawing(Canvas canvas, Projection projection, Style style, Ink ink) {
    static final Color HANGING = new Color(0xe5173f);

    void draw(ClosureRound round) {
        Mesh mesh = round.vertices();
        Map<Integer, double[]> hanging = new TreeMap<>();
        for (ClosureRound.Triangle triangle : round.triangles()) {
            CellMap map = triangle.map();
            Vector a = mesh.point(triangle.a());
            Vector b = mesh.point(triangle.b());
            Vector newest = mesh.point(triangle.newest());
            IntStream.of(triangle.a(), triangle.b(), triangle.newest())
                    .filter(round.hanging()::contains)
                    .forEach(vertex -> hanging.put(vertex, place(map, mesh.point(vertex))));
            if (triangle.cause() != ClosureRound.Cause.NONE) {
                fill(
                        triangle.cause() == ClosureRound.Cause.MARKED ? CellClass.MARKED : CellClass.CLOSURE,
                        map,
                        a,
                        b,
                        newest);
            }
            markRefinementEdge(map, a, b, newest);
        }
        for (double[] node : hanging.values()) {
            dot(node, 0.42, Color.WHITE);
            dot(node, 0.32, HANGING);
        }
    }

    /** A dotted line beside the edge and a dot beside the newest vertex, if the cell has room for them. */
    private void markRefinementEdge(@Nullable CellMap map, Vector a, Vector b, Vector newest) {
        Vector middle = a.towards(b, 0.5);
        double height = distance(place(map, newest), place(map, middle)) / style.em(1);
        if (height > 1) {
            Vector from = a.towards(newest, 0.35 / height);
            Vector to = b.towards(newest, 0.35 / height);
            double[] start = place(map, from.towards(to, 0.3));
            double[] end = place(map, from.towards(to, 0.7));
            canvas.line(start[0], start[1], end[0], end[1], RefinementMarks.tickPen(style));
            dot(
                    place(map, newest.towards(middle, Math.min(0.4, 0.8 / height))),
                    0.15,
                    style.theme().text());
        }
    }

    private void fill(CellClass kind, @Nullable CellMap map, Vector a, Vector b, Vector c) {
        List<double[]> ring = projection
                .curves()
                .trace(map, Stream.of(a, b, c, a).map(Vector::toArray).toList());
        Path2D path = new Path2D.Double();
        path.moveTo(ring.get(0)[0], ring.get(0)[1]);
        ring.subList(1, ring.size()).forEach(point -> path.lineTo(point[0], point[1]));
        path.closePath();
        if (path.intersects(projection.area)) {
            double side = distance(place(map, a), place(map, b));
            canvas.fill(path, kind.colour(style.theme(), ink));
            canvas.stroke(path, new Pen(style.theme().text(), Math.min(style.em(0.08), side / 20)));
        }
    }

    private void dot(double[] centre, double ems, Color colour) {
        double radius = style.em(ems);
        canvas.fill(new Ellipse2D.Double(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius), colour);
    }

    private double[] place(@Nullable CellMap map, Vector point) {
        return projection.curves().place(map, point.toArray()).page();
    }

    private static double distance(double[] one, double[] other) {
        return Math.hypot(one[0] - other[0], one[1] - other[1]);
    }
}
