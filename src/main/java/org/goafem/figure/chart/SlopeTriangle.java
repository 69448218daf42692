package org.goafem.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Rate;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.Slope;

/**
 * A right triangle whose long side has a given slope, beside the curve that follows that slope best and in its colour.
 *
 * @param start the left end of the long side on the page
 * @param left whether the upright side is at the left
 * @param labelWidth measured once, since hundreds of places may be tried
 */
record SlopeTriangle(Curve curve, Point2D start, Point2D end, boolean left, Label label, double labelWidth) {
    private static final int MOST = 8;

    /** Rates that differ by this share count as the same. */
    private static final double ALIKE = 0.05;

    /** A triangle shrinks by these factors where curves leave no room for the full size. */
    private static final List<Double> SIZES = List.of(1.0, 0.6, 0.4);

    /** The steps away from a curve at which a triangle is tried; positive below it. */
    private static final List<Double> DISTANCES = List.of(1.0, -1.0, 1.6, -1.6, 2.4, -2.4);

    /** One for each of the user's slopes, or else for each best possible one. */
    static List<SlopeTriangle> place(ChartData data, Axes axes, Rectangle2D taken, Style style) {
        List<Slope> own = data.settings.get(ChartKeys.TRIANGLES);
        boolean logLog = data.xRange.logarithmic() && data.yRange.logarithmic();
        List<Curve> curves = data.curves.stream()
                .filter(curve -> logLog && curve.shown().size() >= 2)
                .toList();
        Stream<Slope> slopes = own.isEmpty() ? curves.stream().flatMap(curve -> curve.bestRate.stream()) : own.stream();
        List<SlopeTriangle> placed = new ArrayList<>();
        List<Rectangle2D> obstacles = new ArrayList<>(List.of(taken));
        Traces traces = new Traces(data, axes);
        for (Slope slope : slopes.distinct().limit(MOST).toList()) {
            List<Curve> beside = following(
                    slope,
                    curves.stream().filter(curve -> !own.isEmpty() || curve.bestRate.equals(Optional.of(slope))));
            Iterator<SlopeTriangle> fitting = SIZES.stream()
                    .flatMap(size -> beside.stream().flatMap(curve -> candidates(curve, slope, axes, size, style)))
                    .filter(triangle -> axes.plot().contains(triangle.withLabel(style)))
                    .filter(triangle -> obstacles.stream().noneMatch(triangle.withLabel(style)::intersects))
                    .iterator();
            clearest(fitting, beside, traces, style).ifPresent(triangle -> {
                placed.add(triangle);
                obstacles.add(triangle.withLabel(style));
            });
        }
        return placed;
    }

    /** The curves whose fitted rates come nearest to the slope. A goal error jumps about, so it counts as further off. */
    private static List<Curve> following(Slope slope, Stream<Curve> curves) {
        ToDoubleFunction<Curve> misfit = curve -> curve.rate
                .map(rate -> Math.abs(rate.slope() / slope.value() - 1)
                        + (curve.quantity instanceof Quantity quantity && quantity.changesSign() ? 2 * ALIKE : 0))
                .orElse(Double.POSITIVE_INFINITY);
        List<Curve> all = curves.toList();
        double least = all.stream().mapToDouble(misfit).min().orElse(0);
        return all.stream()
                .filter(curve -> misfit.applyAsDouble(curve) <= least + ALIKE)
                .limit(MOST)
                .toList();
    }

    /** The first of those that fewest curves cross. One that lies nearer to a curve of another slope would mislead. */
    private static Optional<SlopeTriangle> clearest(
            Iterator<SlopeTriangle> triangles, List<Curve> beside, Traces traces, Style style) {
        SlopeTriangle best = null;
        long fewest = Long.MAX_VALUE;
        while (fewest > 0 && triangles.hasNext()) {
            SlopeTriangle triangle = triangles.next();
            long crossings = triangle.crossings(traces, style, fewest);
            if (crossings < fewest
                    && traces.touching(triangle.labelBox(style)).isEmpty()
                    && Stream.of(triangle.start, triangle.middle(), triangle.end)
                            .map(traces::nearest)
                            .allMatch(beside::contains)) {
                best = triangle;
                fewest = crossings;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The best places come first: late among the levels that the rate was fitted to, and close to the curve. */
    private static Stream<SlopeTriangle> candidates(Curve curve, Slope slope, Axes axes, double size, Style style) {
        Rectangle2D plot = axes.plot();
        double fall = -slope.value() * axes.steepness();
        double width = size * Math.min(0.16 * plot.getWidth(), 0.17 * plot.getHeight() / Math.abs(fall));
        Label label = Label.math(slope.text());
        double labelWidth = label.width(style);
        int first = curve.rate.map(Rate::firstLevel).orElse(0);
        int last = curve.rate.map(Rate::lastLevel).orElse(Integer.MAX_VALUE);
        List<SlopeTriangle> candidates = new ArrayList<>();
        double previous = Double.POSITIVE_INFINITY;
        for (int i = curve.shown().size() - 1; i > 0 && curve.shown().get(i).level() > first; i--) {
            Point2D at = axes.place(curve.shown().get(i));
            if (curve.shown().get(i).level() <= last
                    && plot.contains(at)
                    && Math.abs(at.getX() - previous) > width / 3) {
                previous = at.getX();
                for (double away : DISTANCES) {
                    double y = at.getY() + away * style.em(0.6) * Math.hypot(1, fall);
                    Point2D start = new Point2D.Double(at.getX() - width, y - width * fall);
                    candidates.add(new SlopeTriangle(
                            curve, start, new Point2D.Double(at.getX(), y), away * fall > 0, label, labelWidth));
                }
            }
        }
        return candidates.stream();
    }

    Rectangle2D box() {
        return new Line2D.Double(start, end).getBounds2D();
    }

    Point2D middle() {
        return new Point2D.Double(box().getCenterX(), box().getCenterY());
    }

    /** How many pieces of the curves run through the triangle, or close by it; counted up to {@code most}. */
    long crossings(Traces traces, Style style, long most) {
        Path2D outline = outline();
        double air = style.em(0.25);
        return traces.touching(Traces.grown(box(), air)).stream()
                .filter(piece -> touches(outline, piece, air))
                .limit(most)
                .count();
    }

    private static boolean touches(Path2D outline, Line2D piece, double air) {
        int steps = (int) Math.min(200, Math.ceil(piece.getP1().distance(piece.getP2()) / air)) + 1;
        return IntStream.rangeClosed(0, steps)
                .anyMatch(step -> outline.intersects(
                        piece.getX1() + (piece.getX2() - piece.getX1()) * step / steps - air,
                        piece.getY1() + (piece.getY2() - piece.getY1()) * step / steps - air,
                        2 * air,
                        2 * air));
    }

    private Rectangle2D labelBox(Style style) {
        double width = labelWidth + style.em(0.6);
        return new Rectangle2D.Double(
                left ? box().getX() - width : box().getMaxX(),
                box().getCenterY() - style.em(0.7),
                width,
                style.em(1.4));
    }

    private Rectangle2D withLabel(Style style) {
        return box().createUnion(labelBox(style));
    }

    /** The corners on the page. The upright side runs from the second to the third. */
    List<Point2D> corners() {
        return left
                ? List.of(end, start, new Point2D.Double(start.getX(), end.getY()))
                : List.of(start, end, new Point2D.Double(end.getX(), start.getY()));
    }

    private Path2D outline() {
        Path2D path = new Path2D.Double();
        path.moveTo(corners().get(0).getX(), corners().get(0).getY());
        corners().subList(1, 3).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
        path.closePath();
        return path;
    }

    Pen pen(Style style) {
        return new Pen(curve.pen(style).colour(), 1.2 * style.hairline());
    }

    void draw(Canvas canvas, Style style) {
        canvas.stroke(outline(), pen(style));
        canvas.text(
                label,
                labelBox(style).getCenterX(),
                box().getCenterY(),
                Align.CENTRE,
                style,
                pen(style).colour());
    }
}
