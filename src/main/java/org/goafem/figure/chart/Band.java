package org.goafem.figure.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.goafem.adapt.Row;
import org.goafem.adapt.claim.Claim;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Scale;
import org.goafem.figure.draw.Style;

/** The intervals that a run's levels claim for G(u), as a band around the curve of G(u_h). */
final class Band {
    /** The axis makes room for an interval that is at most so many times as wide as the range of G(u_h), or as the narrowest interval. */
    private static final double OF_GOALS = 2.5;

    private static final double OF_NARROWEST = 8;

    /** An edge is cut off this far from the plot, in page units, since TeX has no longer lengths. */
    private static final double FAR = 4000;

    /** The claim of one level. */
    record Bar(int level, double x, double low, double high, boolean proved) {
        static Bar of(int level, double x, Claim claim) {
            return new Bar(level, x, claim.value() - claim.error(), claim.value() + claim.error(), claim.isProved());
        }

        double width() {
            return high - low;
        }
    }

    /** A part of the band that is of one kind throughout, by its two edges on the page, each from left to right. */
    record Part(boolean proved, List<Point2D> lower, List<Point2D> upper) {
        List<Point2D> outline() {
            List<Point2D> back = new ArrayList<>(upper);
            Collections.reverse(back);
            return Stream.concat(lower.stream(), back.stream()).toList();
        }

        /** The lines to draw. A level whose neighbours claim nothing has one upright line. */
        List<List<Point2D>> edges() {
            return lower.size() == 1 ? List.of(outline()) : List.of(lower, upper);
        }
    }

    final Curve curve;
    final List<Bar> bars;

    /** The true G(u), if it is known. */
    final OptionalDouble reference;

    Band(Curve curve) {
        this.curve = curve;
        List<Row> rows = curve.table.rows();
        bars = curve.shown().stream()
                .flatMap(point -> rows.get(point.level()).claim().filter(Claim::isSettled).stream()
                        .map(claim -> Bar.of(point.level(), point.x(), claim)))
                .toList();
        reference = rows.get(rows.size() - 1).reference();
    }

    /**
     * The ends of intervals that the vertical axis should hold. The first intervals may be thousands of times wider than the later ones, and would
     * flatten all else to a line. So they are left to run off the plot.
     */
    static DoubleStream endsToShow(Stream<Bar> bars, Scale xRange, DoubleSummaryStatistics goals) {
        List<Bar> inView = bars.filter(bar -> xRange.holds(bar.x)).toList();
        double widest = Math.max(
                OF_GOALS * (goals.getMax() - goals.getMin()),
                OF_NARROWEST * inView.stream().mapToDouble(Bar::width).min().orElse(0));
        return inView.stream()
                .filter(bar -> bar.width() <= widest)
                .flatMapToDouble(bar -> DoubleStream.of(bar.low, bar.high));
    }

    /** The band has a gap at a level with no claim, and changes its kind half way between two levels. */
    List<Part> parts(Axes axes) {
        List<Part> parts = new ArrayList<>();
        Bar before = null;
        for (Bar bar : bars) {
            Line2D across = place(bar, axes);
            if (Math.abs(across.getX1()) > FAR) {
                continue;
            }
            if (before == null || before.level + 1 != bar.level) {
                parts.add(new Part(bar.proved, new ArrayList<>(), new ArrayList<>()));
            } else if (before.proved != bar.proved) {
                Line2D earlier = place(before, axes);
                Line2D between = new Line2D.Double(
                        middle(earlier.getP1(), across.getP1()), middle(earlier.getP2(), across.getP2()));
                extend(parts, between);
                parts.add(new Part(bar.proved, new ArrayList<>(), new ArrayList<>()));
                extend(parts, between);
            }
            extend(parts, across);
            before = bar;
        }
        return parts;
    }

    /** From the lower end of an interval to its upper end, on the page. */
    static Line2D place(Bar bar, Axes axes) {
        double x = axes.placeX(bar.x);
        return new Line2D.Double(x, height(bar.low, axes), x, height(bar.high, axes));
    }

    /** What a logarithmic axis cannot show lies below it. */
    private static double height(double value, Axes axes) {
        double y = axes.placeY(value);
        return Double.isNaN(y) ? FAR : Math.max(-FAR, Math.min(FAR, y));
    }

    private static void extend(List<Part> parts, Line2D across) {
        parts.get(parts.size() - 1).lower.add(across.getP1());
        parts.get(parts.size() - 1).upper.add(across.getP2());
    }

    private static Point2D middle(Point2D one, Point2D other) {
        return new Point2D.Double((one.getX() + other.getX()) / 2, (one.getY() + other.getY()) / 2);
    }

    /** A proved band is the darker one, and has solid edges. */
    static Color fill(Color colour, boolean proved) {
        return Colours.translucent(colour, proved ? 0.24 : 0.09);
    }

    static Pen edge(Color colour, boolean proved, Style style) {
        return new Pen(colour, style.em(proved ? 0.06 : 0.075), proved ? Pen.Dash.SOLID : Pen.Dash.DASHED);
    }

    void draw(Canvas canvas, Axes axes, Style style) {
        Color colour = curve.pen(style).colour();
        for (Part part : parts(axes)) {
            canvas.fill(path(part.outline()), fill(colour, part.proved));
            part.edges().forEach(line -> canvas.stroke(path(line), edge(colour, part.proved, style)));
        }
    }

    /** Sets off one level's interval as an error bar. */
    void drawBar(Canvas canvas, Bar bar, Axes axes, Style style) {
        Line2D across = place(bar, axes);
        Pen pen = new Pen(curve.pen(style).colour(), style.em(0.12));
        canvas.stroke(across, pen);
        for (Point2D end : List.of(across.getP1(), across.getP2())) {
            canvas.line(end.getX() - style.em(0.3), end.getY(), end.getX() + style.em(0.3), end.getY(), pen);
        }
    }

    /** A piece of a band, for the legend. */
    static void drawSample(Canvas canvas, Line2D line, Color colour, boolean proved, Style style) {
        double half = style.em(0.3);
        canvas.fill(
                new Rectangle2D.Double(line.getX1(), line.getY1() - half, line.getX2() - line.getX1(), 2 * half),
                fill(colour, proved));
        for (double y : new double[] {line.getY1() - half, line.getY1() + half}) {
            canvas.line(line.getX1(), y, line.getX2(), y, edge(colour, proved, style));
        }
    }

    static Pen referencePen(Style style) {
        return new Pen(style.theme().text(), style.em(0.1), Pen.Dash.DOTTED);
    }

    private static Path2D path(List<Point2D> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        return path;
    }
}
