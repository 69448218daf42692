package org.goafem.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goafem.adapt.claim.Claim;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Scale;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.ChartKeys;

/** Short lines through the points of a goal against a parameter, whose slopes are the derivatives that the runs have computed. */
final class Tangents {
    /** Half the length of a tangent, in font sizes, and the most that this may be of the way to the next point. */
    private static final double REACH = 2;

    private static final double OF_GAP = 0.42;

    private Tangents() {}

    /** The tangents of a curve on the page. */
    static List<Line2D> of(Curve curve, ChartData data, Axes axes, Style style) {
        List<Line2D> lines = new ArrayList<>();
        List<Curve.Point> points = curve.shown();
        for (int i = 0; i < points.size(); i++) {
            Curve.Point point = points.get(i);
            Point2D place = axes.place(point);
            Optional<Claim> slope = slope(curve, point, data);
            if (slope.isEmpty() || !axes.plot().contains(place)) {
                continue;
            }
            double reach = style.em(REACH);
            for (Curve.Point other : points.subList(Math.max(0, i - 1), Math.min(points.size(), i + 2))) {
                reach = other.x() == point.x() ? reach : Math.min(reach, OF_GAP * place.distance(axes.place(other)));
            }
            double dx = axes.plot().getWidth() * sharePerUnit(axes.xRange(), point.x());
            double dy = -axes.plot().getHeight()
                    * sharePerUnit(axes.yRange(), point.y())
                    * slope.get().value();
            double step = reach / Math.hypot(dx, dy);
            lines.add(new Line2D.Double(
                    place.getX() - step * dx,
                    place.getY() - step * dy,
                    place.getX() + step * dx,
                    place.getY() + step * dy));
        }
        return lines;
    }

    static Pen pen(Style style) {
        return new Pen(style.theme().text(), style.em(0.08));
    }

    /** The legend's row, if the chart has a tangent. */
    static Optional<Legend.Cell> explained(ChartData data, Style style) {
        return data.curves.stream()
                        .anyMatch(curve -> curve.shown().stream()
                                .anyMatch(point -> slope(curve, point, data).isPresent()))
                ? Optional.of(new Legend.Cell(
                        null,
                        (canvas, line) -> canvas.line(
                                line.getX1(),
                                line.getY1() + style.em(0.25),
                                line.getX2(),
                                line.getY1() - style.em(0.25),
                                pen(style)),
                        Label.text("tangent")))
                : Optional.empty();
    }

    private static Optional<Claim> slope(Curve curve, Curve.Point point, ChartData data) {
        return curve.samples.isEmpty()
                ? Optional.empty()
                : curve.row(point)
                        .derivative(
                                curve.runAt(point).goalOf(curve.quantity),
                                data.settings.get(ChartKeys.ABSCISSA).name())
                        .filter(Claim::isSettled);
    }

    /** The derivative of {@link Scale#share}. */
    private static double sharePerUnit(Scale scale, double value) {
        return (scale.logarithmic() ? 1 / (value * Math.log(10)) : 1) / scale.span();
    }
}
