package org.goafem.figure.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Rate;
import org.goafem.adapt.Rates;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Ink;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.Slope;
import org.goafem.io.table.ColumnFormula;

/** One quantity of one run, level by level; or of the runs of a sweep, which then take the place of the levels. */
final class Curve {
    /** With more levels than this, only some get a marker. */
    private static final int MOST_MARKERS = 80;

    /** A level's values, each NaN where it is not known, and whether the axes can show them. */
    record Point(int level, double x, double y, boolean isShown) {}

    final int run;
    final ChartRun table;
    final Variable quantity;
    final CurveLook look;

    /** One for each level. */
    final List<Point> points;

    /** The run at each point of a curve against a parameter; empty on any other curve. */
    final List<SweptRuns.Sample> samples;

    /** Both are empty unless both axes are logarithmic. */
    final Optional<Rate> rate;

    final Optional<Slope> bestRate;

    private final List<Point> shown;
    private final FigureSettings settings;

    Curve(
            int run,
            ChartRun table,
            List<SweptRuns.Sample> samples,
            Variable quantity,
            CurveLook look,
            FigureSettings settings) {
        this.samples = samples;
        this.run = run;
        this.table = table;
        this.quantity = quantity;
        this.look = look;
        this.settings = settings;
        Variable abscissa = settings.get(ChartKeys.ABSCISSA);
        boolean logX = ChartKeys.isLogarithmicX(settings);
        boolean logY = ChartKeys.isLogarithmicY(settings);
        boolean ofLevels = samples.isEmpty();
        double[] x = ofLevels
                ? table.values(abscissa)
                : samples.stream().mapToDouble(SweptRuns.Sample::parameter).toArray();
        double[] y = ofLevels
                ? table.values(quantity)
                : samples.stream().mapToDouble(sample -> sample.value(quantity)).toArray();
        points = IntStream.range(0, x.length)
                .mapToObj(i -> new Point(i, x[i], y[i], isOnAxis(x[i], logX) && isOnAxis(y[i], logY)))
                .toList();
        shown = points.stream().filter(Point::isShown).toList();
        rate = logX && logY && ofLevels ? Rates.fit(table.rows(), table.since(), quantity, abscissa) : Optional.empty();
        OptionalDouble best = quantity instanceof Quantity falling
                ? OptionalDouble.of(falling.bestSlope(table.degree(), table.dimension()))
                : quantity instanceof ColumnFormula formula
                        ? formula.bestSlope(table.degree(), table.dimension())
                        : OptionalDouble.empty();
        bestRate = best.stream()
                .filter(any -> logX && logY && abscissa instanceof Cost)
                .mapToObj(Slope::best)
                .findAny();
    }

    private static boolean isOnAxis(double value, boolean logarithmic) {
        return Double.isFinite(value) && (value > 0 || !logarithmic);
    }

    List<Point> shown() {
        return shown;
    }

    /** The run and the level that a point stands for. */
    ChartPoint origin(Point point) {
        return new ChartPoint(
                samples.isEmpty() ? run : samples.get(point.level).number(),
                samples.isEmpty() ? point.level : row(point).level());
    }

    /** The run that a point belongs to. */
    ChartRun runAt(Point point) {
        return samples.isEmpty() ? table : samples.get(point.level).run();
    }

    Row row(Point point) {
        return samples.isEmpty()
                ? table.rows().get(point.level)
                : samples.get(point.level).last();
    }

    Pen pen(Style style) {
        Theme theme = style.theme();
        List<Color> own = settings.get(ChartKeys.COLOURS);
        Color colour = settings.get(PageKeys.INK) != Ink.COLOUR
                ? Colours.mix(theme.text(), theme.background(), 0.24 * (look.colour() % 3))
                : run < own.size() ? own.get(run) : theme.series(look.colour());
        return new Pen(colour, style.em(0.11), look.dash());
    }

    Pen markerPen(Style style) {
        return new Pen(pen(style).colour(), style.em(look.marker().isClosed() ? 0.07 : 0.1));
    }

    Color markerFill(Style style) {
        return look.hollow() ? style.theme().background() : pen(style).colour();
    }

    double markerRadius(Style style) {
        return style.em(points.size() > 25 ? 0.15 : 0.18);
    }

    /** A piece of the curve with one marker, for the legend. */
    void drawSample(Canvas canvas, Line2D line, Style style) {
        canvas.stroke(line, pen(style));
        Shape marker = AffineTransform.getTranslateInstance(line.getBounds2D().getCenterX(), line.getY1())
                .createTransformedShape(look.marker().shape(style.em(0.19)));
        canvas.fill(marker, markerFill(style));
        canvas.stroke(marker, markerPen(style));
    }

    /** Every so many levels have a marker. */
    int markerStride() {
        return (points.size() + MOST_MARKERS - 1) / MOST_MARKERS;
    }

    /** The fitted rate with its uncertainty, and if there is room the best possible one. */
    Label rates(boolean withBest) {
        Label fitted = rate.map(known -> Label.math(known.text())).orElseGet(() -> Label.text("–"));
        return bestRate.filter(any -> withBest)
                .map(best ->
                        fitted.then(" (best ").then(Label.math(best.text())).then(")"))
                .orElse(fitted);
    }

    /** The fitted rate alone. */
    Label slope() {
        return rate.map(known -> Label.math(known.text().split(" ", 2)[0])).orElseGet(() -> Label.text("–"));
    }
}
