package org.goafem.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The curves and bands as they lie on the page, for finding room between them. */
final class Traces {
    /** Points nearer to each other than this add nothing to a curve's course, however many levels it has. */
    private static final double STEP = 3;

    private final List<Line2D> pieces = new ArrayList<>();
    private final List<Curve> owners = new ArrayList<>();

    Traces(ChartData data, Axes axes) {
        for (Band band : data.bands) {
            for (Band.Part part : band.parts(axes)) {
                IntStream.range(0, part.lower().size())
                        .forEach(i -> add(
                                band.curve, part.lower().get(i), part.upper().get(i)));
                part.edges()
                        .forEach(edge -> IntStream.range(1, edge.size())
                                .forEach(i -> add(band.curve, edge.get(i - 1), edge.get(i))));
            }
        }
        for (ErrorBars own : data.errorBars) {
            own.bars.stream()
                    .map(bar -> Band.place(bar, axes))
                    .forEach(stem -> add(own.curve, stem.getP1(), stem.getP2()));
        }
        for (Curve curve : data.curves) {
            List<Point2D> places = curve.shown().stream().map(axes::place).toList();
            Point2D from = places.get(0);
            for (int i = 0; i < places.size(); i++) {
                if (i == places.size() - 1 || from.distance(places.get(i)) > STEP) {
                    add(curve, from, places.get(i));
                    from = places.get(i);
                }
            }
        }
    }

    private void add(Curve owner, Point2D from, Point2D to) {
        pieces.add(new Line2D.Double(from, to));
        owners.add(owner);
    }

    /** The pieces of the curves that touch a box. */
    List<Line2D> touching(Rectangle2D box) {
        return pieces.stream().filter(box::intersectsLine).toList();
    }

    /** The curve that passes nearest to a place. */
    Curve nearest(Point2D place) {
        return owners.get(IntStream.range(0, pieces.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> pieces.get(i).ptSegDistSq(place)))
                .orElseThrow());
    }

    /** A box with some air on every side. */
    static Rectangle2D grown(Rectangle2D box, double air) {
        return new Rectangle2D.Double(
                box.getX() - air, box.getY() - air, box.getWidth() + 2 * air, box.getHeight() + 2 * air);
    }
}
