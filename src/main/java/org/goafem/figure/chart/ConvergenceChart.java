package org.goafem.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.TikzCanvas;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;

/** The chart of some runs. The screen and every file format draw this description. */
public final class ConvergenceChart {
    /** The size of a chart on the screen, in font sizes, beyond which its type grows with it. */
    private static final double WIDTH_IN_EM = 48;

    private static final double HEIGHT_IN_EM = 25;

    private final List<ChartRun> runs;
    private final FigureSettings settings;
    private final CurveLook.Scheme scheme;
    private final List<ChartPoint> highlights;

    public ConvergenceChart(List<ChartRun> runs, FigureSettings settings) {
        this(runs, settings, CurveLook.standard(List.copyOf(runs), settings), List.of());
    }

    private ConvergenceChart(
            List<ChartRun> runs, FigureSettings settings, CurveLook.Scheme scheme, List<ChartPoint> highlights) {
        this.runs = List.copyOf(runs);
        this.settings = settings;
        this.scheme = scheme;
        this.highlights = List.copyOf(highlights);
    }

    /** The chart with a ring around these levels. */
    public ConvergenceChart highlighting(List<ChartPoint> points) {
        return new ConvergenceChart(runs, settings, scheme, points);
    }

    public ConvergenceChart styled(CurveLook.Scheme other) {
        return new ConvergenceChart(runs, settings, other, highlights);
    }

    public List<ChartRun> runs() {
        return runs;
    }

    /** The number of runs or, against a parameter, of sweeps that the legend may have to name. */
    public int namedCount() {
        return ChartKeys.isSweep(settings) ? SweptRuns.of(runs, settings).size() : runs.size();
    }

    public FigureSettings settings() {
        return settings;
    }

    /**
     * Draws the chart for the screen. The size is in logical pixels, of {@code scale} device pixels each. A large chart
     * gets larger type than the given one.
     */
    public ChartFrame render(double width, double height, double scale, Style least) {
        double fitting = Math.min(width / WIDTH_IN_EM, height / HEIGHT_IN_EM);
        Style style = least.scaled(Math.max(1, fitting / least.fontSize()));
        ChartLayout layout = layout(new Rectangle2D.Double(0, 0, width, height), style, false);
        BufferedImage image = GraphicsCanvas.filled(
                width * scale, height * scale, style.theme().background());
        Graphics2D graphics = GraphicsCanvas.smooth(image, scale);
        draw(graphics, layout);
        graphics.dispose();
        return new ChartFrame(image, layout);
    }

    /** Draws the chart for a file, with no background. */
    public void draw(Graphics2D graphics, Rectangle2D page, Style style) {
        draw(graphics, layout(page, style, true));
    }

    /** Writes the chart for a file as pgfplots source, data included. */
    public void write(TikzCanvas tikz, Rectangle2D page, Style style) {
        new Pgfplots(layout(page, style, true), tikz).write();
    }

    private ChartLayout layout(Rectangle2D page, Style style, boolean forFile) {
        return new ChartLayout(
                new ChartData(runs, SweptRuns.settled(runs, forFile ? settings : settings.forScreen()), scheme),
                page,
                style,
                forFile);
    }

    private void draw(Graphics2D graphics, ChartLayout layout) {
        Canvas canvas = new GraphicsCanvas(graphics);
        Style style = layout.style;
        ChartPlot.of(layout, behind -> drawBands(behind, layout)).draw(graphics, layout.page);
        canvas.clipped(
                layout.axes.plot(),
                () -> layout.data.curves.forEach(curve -> Tangents.of(curve, layout.data, layout.axes, style)
                        .forEach(line -> canvas.stroke(line, Tangents.pen(style)))));
        layout.triangles.forEach(triangle -> triangle.draw(canvas, style.small()));
        for (Curve curve : layout.data.curves) {
            curve.shown().stream()
                    .filter(point -> highlights.contains(curve.origin(point)))
                    .forEach(point -> ring(canvas, layout, curve, point));
        }
        layout.drawLegend(canvas, (curve, line) -> curve.drawSample(canvas, line, style));
        layout.drawHeader(canvas);
    }

    private void drawBands(Canvas canvas, ChartLayout layout) {
        Axes axes = layout.axes;
        for (Band band : layout.data.bands) {
            band.draw(canvas, axes, layout.style);
            band.bars.stream()
                    .filter(bar -> highlights.contains(new ChartPoint(band.curve.run, bar.level())))
                    .forEach(bar -> band.drawBar(canvas, bar, axes, layout.style));
        }
        layout.data.errorBars.forEach(bars -> ErrorBars.draw(canvas, bars.strokes(axes, layout.style)));
        for (double y : layout.data.referenceHeights(axes)) {
            canvas.line(axes.plot().getX(), y, axes.plot().getMaxX(), y, Band.referencePen(layout.style));
        }
    }

    private static void ring(Canvas canvas, ChartLayout layout, Curve curve, Curve.Point point) {
        double x = layout.axes.placeX(point.x());
        double y = layout.axes.placeY(point.y());
        double radius = layout.style.em(0.52);
        if (layout.axes.plot().contains(x, y)) {
            Ellipse2D ring = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
            Color colour = curve.pen(layout.style).colour();
            canvas.fill(ring, Colours.translucent(colour, 0.18));
            canvas.stroke(ring, new Pen(colour, layout.style.em(0.09)));
        }
    }
}
