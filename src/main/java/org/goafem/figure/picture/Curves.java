package org.goafem.figure.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Follows the curves that a cell's map makes of straight lines, as closely as the present view can show.
 *
 * @param toPage from x, y and z in the domain to a place on the page
 * @param tolerance how far from its curve a chord may lie, in page units
 */
record Curves(UnaryOperator<double[]> toPage, Rectangle2D area, double tolerance) {
    /** A tolerance that holds in print, and one for the screen, where it leaves a third as many pieces to draw. */
    private static final double ON_PAPER = 0.03;

    private static final double ON_SCREEN = 0.08;

    /** No shorter chord is halved. */
    private static final double SHORTEST = 2;

    Curves(UnaryOperator<double[]> toPage, Rectangle2D area) {
        this(toPage, area, ON_PAPER);
    }

    Curves forScreen() {
        return new Curves(toPage, area, ON_SCREEN);
    }

    /** A point of a straight cell, with the place on the page at which its image appears. */
    @SuppressWarnings("ArrayRecordComponent") // points are never compared
    record Placed(double[] straight, double[] page) {}

    /** Where a point of a straight cell lies in the domain. */
    static double[] image(@Nullable CellMap map, double[] straight) {
        return map == null ? straight : map.apply(Vector.of(straight)).toArray();
    }

    Placed place(@Nullable CellMap map, double[] straight) {
        return new Placed(straight, toPage.apply(image(map, straight)));
    }

    /** The places on the page that the image of a chain of lines runs through. */
    List<double[]> trace(@Nullable CellMap map, List<double[]> chain) {
        Placed from = place(map, chain.get(0));
        List<double[]> places = new ArrayList<>(List.of(from.page));
        for (double[] point : chain.subList(1, chain.size())) {
            Placed to = place(map, point);
            extend(places, map, from, to);
            from = to;
        }
        return places;
    }

    /** The chord's length in page units if it is in view and visibly off its curve, and else 0. */
    double lengthIfBent(CellMap map, Placed from, Placed to) {
        // The depth counts too. On a body's silhouette a long curve may have both ends at one place.
        double depth = from.page.length > 2 ? from.page[2] - to.page[2] : 0;
        double across = distance(from.page, to.page);
        double length = Math.sqrt(across * across + depth * depth);
        double[] middle = Segments.between(from.page, to.page, 0.5);
        if (length < SHORTEST || !area.intersects(middle[0] - length, middle[1] - length, 2 * length, 2 * length)) {
            return 0;
        }
        // The middle alone would miss a curve that is shaped like an S.
        for (double share : new double[] {0.25, 0.75}) {
            Placed onCurve = place(map, Segments.between(from.straight, to.straight, share));
            if (distance(onCurve.page, Segments.between(from.page, to.page, share)) > tolerance) {
                return length;
            }
        }
        return 0;
    }

    /** The same point, to the last bit, whichever way the line runs. */
    Placed middle(CellMap map, Placed from, Placed to) {
        return place(
                map,
                Vector.of(from.straight).plus(Vector.of(to.straight)).times(0.5).toArray());
    }

    private void extend(List<double[]> places, @Nullable CellMap map, Placed from, Placed to) {
        if (map != null && lengthIfBent(map, from, to) > 0) {
            Placed middle = middle(map, from, to);
            extend(places, map, from, middle);
            extend(places, map, middle, to);
        } else {
            places.add(to.page);
        }
    }

    private static double distance(double[] one, double[] other) {
        double dx = one[0] - other[0];
        double dy = one[1] - other[1];
        return Math.sqrt(dx * dx + dy * dy);
    }
}
