package org.goafem.figure.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Variable;
import org.goafem.adapt.claim.Claim;
import org.goafem.figure.draw.Scale;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.io.table.Column;
import org.goafem.io.table.NamedGoal;

/**
 * A chart as it was drawn for the screen, which can say what lies under the pointer. Places are in logical pixels. The
 * gestures take the newest settings, so that those between two frames add up.
 */
public final class ChartFrame {
    /** The pointer catches points up to so many font sizes away. */
    private static final double REACH = 1.1;
    /** Zooming stops at these ratios of the ends of an axis. */
    private static final double NARROWEST = 1.02;

    private static final double WIDEST = 1e40;

    private record Hit(Curve curve, Curve.Point point, double distance) {}

    private final BufferedImage image;
    private final ChartLayout layout;

    ChartFrame(BufferedImage image, ChartLayout layout) {
        this.image = image;
        this.layout = layout;
    }

    /** In device pixels, as premultiplied ARGB. */
    public BufferedImage image() {
        return image;
    }

    public Rectangle2D plotArea() {
        return layout.axes.plot().getBounds2D();
    }

    /** The size of the tick labels. */
    public double labelSize() {
        return layout.style.small().fontSize();
    }

    /** The place of a pair of values. */
    public Point2D toScreen(double x, double y) {
        return new Point2D.Double(layout.axes.placeX(x), layout.axes.placeY(y));
    }

    public Optional<ChartPoint> pointAt(double x, double y) {
        return hit(x, y).map(hit -> hit.curve.origin(hit.point));
    }

    /** A few lines on the point at a place. */
    public Optional<String> tooltipAt(double x, double y) {
        Variable abscissa = layout.data.settings.get(ChartKeys.ABSCISSA);
        return hit(x, y)
                .map(hit -> hit.curve.runAt(hit.point).name() + ", level "
                        + hit.curve.origin(hit.point).level() + "\n" + line(abscissa, hit.point.x()) + "\n"
                        + line(hit.curve.quantity, hit.point.y()) + claim(hit));
    }

    private static String claim(Hit hit) {
        Variable quantity = hit.curve.quantity;
        int goal = quantity == Column.GOAL || quantity == Quantity.GOAL_BOUND
                ? 0
                : hit.curve.runAt(hit.point).goalOf(quantity);
        List<Claim> claims = hit.curve.row(hit.point).claims();
        return goal < 0 || claims.isEmpty()
                ? ""
                : "\n"
                        + (quantity instanceof NamedGoal named && !named.name().isEmpty()
                                ? claims.get(goal).text(named.name())
                                : claims.get(goal).text());
    }

    private static String line(Variable variable, double value) {
        String format = variable instanceof Quantity
                ? "%.3e"
                : variable == Cost.SECONDS ? "%.3f s" : value == Math.rint(value) ? "%,.0f" : "%.9g";
        return Symbols.name(variable) + ": " + String.format(Locale.ROOT, format, value);
    }

    private Optional<Hit> hit(double x, double y) {
        return layout.data.curves.stream()
                .flatMap(curve -> curve.shown().stream()
                        .filter(point -> layout.axes.plot().contains(toScreen(point.x(), point.y())))
                        .map(point -> new Hit(
                                curve, point, toScreen(point.x(), point.y()).distance(x, y))))
                .filter(hit -> hit.distance <= layout.style.em(REACH))
                .min(Comparator.comparingDouble(Hit::distance));
    }

    /** Magnifies by a factor, and keeps the point under the pointer where it is. */
    public FigureSettings zoomed(FigureSettings settings, double x, double y, double factor) {
        Rectangle2D plot = plotArea();
        plot.setRect(
                x - (x - plot.getX()) / factor,
                y - (y - plot.getY()) / factor,
                plot.getWidth() / factor,
                plot.getHeight() / factor);
        return framed(settings, plot);
    }

    public FigureSettings panned(FigureSettings settings, double dx, double dy) {
        Rectangle2D plot = plotArea();
        plot.setRect(plot.getX() - dx, plot.getY() - dy, plot.getWidth(), plot.getHeight());
        return framed(settings, plot);
    }

    /** The settings whose axes span this rectangle; unchanged if it is too small or too large to be of use. */
    public FigureSettings framed(FigureSettings settings, Rectangle2D box) {
        Axes axes = new Axes(
                layout.axes.plot(),
                newest(layout.axes.xRange(), settings.get(ChartKeys.X_LIMITS)),
                newest(layout.axes.yRange(), settings.get(ChartKeys.Y_LIMITS)));
        Limits x = new Limits(axes.valueX(box.getMinX()), axes.valueX(box.getMaxX()));
        Limits y = new Limits(axes.valueY(box.getMaxY()), axes.valueY(box.getMinY()));
        return isUsable(x, axes.xRange()) && isUsable(y, axes.yRange())
                ? settings.with(ChartKeys.X_LIMITS, x).with(ChartKeys.Y_LIMITS, y)
                : settings;
    }

    private static Scale newest(Scale drawn, Limits asked) {
        Limits limits = asked.or(new Limits(drawn.low(), drawn.high()), drawn.logarithmic());
        return new Scale(limits.low(), limits.high(), drawn.logarithmic());
    }

    private static boolean isUsable(Limits limits, Scale axis) {
        double ratio = limits.high() / limits.low();
        double length = limits.high() - limits.low();
        return axis.logarithmic()
                ? ratio > NARROWEST && ratio < WIDEST
                : length > 1e-12 * Math.abs(limits.low()) && length < WIDEST;
    }
}
