package org.goafem.figure.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Marker;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Scale;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.draw.TikzCanvas;
import org.goafem.io.table.Tex;

/** Writes a chart as a pgfplots axis that can be edited: a named style and a table of data for each curve. */
final class Pgfplots {
    /** Points this far off the page, in points, are left out: TeX has no length beyond 16384. */
    private static final double FAR = 8000;

    /** pgfplots computes with five or six digits. On an even axis that is shorter than this share of its values, they are written less an offset. */
    private static final double SHORT_AXIS = 0.02;

    private final double xOffset;
    private final double yOffset;
    private final ChartLayout layout;
    private final ChartData data;
    private final Style style;
    private final TikzCanvas tikz;

    Pgfplots(ChartLayout layout, TikzCanvas tikz) {
        this.layout = layout;
        this.tikz = tikz;
        data = layout.data;
        style = layout.style;
        xOffset = offset(layout.axes.xRange());
        yOffset = offset(layout.axes.yRange());
    }

    private static double offset(Scale range) {
        return range.logarithmic() || range.span() > SHORT_AXIS * Math.abs(range.low())
                ? 0
                : range.ticks(2).get(0).value();
    }

    void write() {
        Axes axes = layout.axes;
        // pgfplots measures a logarithmic axis from the value 1, wherever that lies.
        if ((axes.xRange().logarithmic() && Math.abs(axes.placeX(1)) > 1.5 * FAR)
                || (axes.yRange().logarithmic() && Math.abs(axes.placeY(1)) > 1.5 * FAR)) {
            throw new InputException(
                    "The axes are magnified too far for pgfplots. Widen their limits, or write a PDF.");
        }
        data.curves.forEach(this::defineStyle);
        if (xOffset != 0 || yOffset != 0) {
            tikz.append("% To get the true values, add (" + xOffset + "," + yOffset
                    + ") to all coordinates within the axis.");
        }
        String kind = axes.xRange().logarithmic()
                ? axes.yRange().logarithmic() ? "loglogaxis" : "semilogxaxis"
                : axes.yRange().logarithmic() ? "semilogyaxis" : "axis";
        tikz.append("\\begin{" + kind + "}[\n  " + String.join(",\n  ", options()) + "]");
        data.bands.forEach(this::band);
        data.referenceHeights(axes).forEach(this::reference);
        data.errorBars.forEach(this::errorBars);
        data.curves.forEach(this::plot);
        data.curves.forEach(this::tangents);
        layout.triangles.forEach(this::triangle);
        tikz.append("\\end{" + kind + "}");
        layout.drawLegend(tikz, this::sample);
        layout.drawHeader(tikz);
    }

    private String styleName(Curve curve) {
        return "curve " + (data.curves.indexOf(curve) + 1);
    }

    private void defineStyle(Curve curve) {
        Marker marker = curve.look.marker();
        tikz.append("\\tikzset{" + styleName(curve) + "/.style={" + tikz.options(curve.pen(style)) + ", mark="
                + marker.pgfName() + ", mark size="
                + TikzCanvas.length(
                        curve.markerRadius(style) * (marker == Marker.CIRCLE || marker == Marker.SQUARE ? 1 : 1.4))
                + ", mark options={solid, " + tikz.options(curve.markerPen(style)) + ", fill="
                + tikz.colour(curve.markerFill(style)) + "}}}");
    }

    private List<String> options() {
        Rectangle2D plot = layout.axes.plot();
        Theme theme = style.theme();
        Pen frame = new Pen(theme.muted(), style.hairline());
        List<String> options = new ArrayList<>(List.of(
                "at={" + tikz.point(plot.getX(), plot.getMaxY()) + "}, anchor=south west, scale only axis",
                "width=" + TikzCanvas.length(plot.getWidth()) + ", height=" + TikzCanvas.length(plot.getHeight()),
                "unbounded coords=jump, grid=major, tick align=outside, tick pos=left, xlabel near ticks, scaled ticks=false",
                "major tick length=" + TikzCanvas.length(style.em(0.3)) + ", minor tick length="
                        + TikzCanvas.length(style.em(0.16)),
                "axis line style={" + tikz.options(frame) + "}, tick style={" + tikz.options(frame) + "}",
                "grid style={" + tikz.options(new Pen(theme.grid(), style.hairline())) + "}",
                "tick label style={inner sep=" + TikzCanvas.length(style.em(0.2)) + ", "
                        + TikzCanvas.font(style.small()) + "}",
                "label style={inner sep=" + TikzCanvas.length(style.em(0.15)) + ", " + TikzCanvas.font(style) + "}"));
        options.addAll(axis("x", layout.axes.xRange(), layout.axes.xTicks(style), data.xTitle(plot.getWidth(), style)));
        options.add("every axis y label/.style={at={(0,0.5)}, xshift="
                + TikzCanvas.length(layout.page.getX() + style.em(0.8) - plot.getX()) + ", rotate=90, "
                + TikzCanvas.font(style) + "}");
        options.addAll(axis(
                "y",
                layout.axes.yRange(),
                layout.axes.yTicks(style),
                data.yTitle(plot.getHeight() + style.em(1), style)));
        return options;
    }

    private static List<String> axis(String name, Scale range, List<Ticks.Tick> ticks, Label title) {
        double offset = offset(range);
        return List.of(
                name + "min=" + (range.low() - offset) + ", " + name + "max=" + (range.high() - offset),
                name + "label={" + title.tex(Tex::escape) + "}",
                name + "tick="
                        + list(ticks.stream().filter(Ticks.Tick::major).map(tick -> "" + (tick.value() - offset))),
                name + "ticklabels="
                        + list(ticks.stream()
                                .filter(Ticks.Tick::major)
                                .map(tick -> tick.label().tex(Tex::escape))),
                "minor " + name + "tick="
                        + list(ticks.stream().filter(tick -> !tick.major()).map(tick -> "" + (tick.value() - offset))));
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(",", "{", "}"));
    }

    private void plot(Curve curve) {
        tikz.append("% " + Tex.escape(curve.table.name() + ": " + Symbols.name(curve.quantity)));
        String stride = curve.markerStride() > 1 ? ", mark repeat=" + curve.markerStride() : "";
        tikz.append("\\addplot[" + styleName(curve) + stride + ", forget plot] coordinates {");
        for (Curve.Point point : curve.points) {
            if (Math.abs(layout.axes.placeX(point.x())) < FAR) {
                double across = point.x() - xOffset;
                String x = across == Math.rint(across) ? Long.toString((long) across) : Double.toString(across);
                tikz.append("  (" + x + ","
                        + (point.isShown() && Math.abs(layout.axes.placeY(point.y())) < FAR
                                ? Double.toString(point.y() - yOffset)
                                : "nan")
                        + ")");
            }
        }
        tikz.append("};");
    }

    private void band(Band band) {
        Color colour = band.curve.pen(style).colour();
        for (Band.Part part : band.parts(layout.axes)) {
            tikz.append("% " + Tex.escape(band.curve.table.name()) + (part.proved() ? ": proved" : ": estimated")
                    + " interval for G(u)");
            Color fill = Band.fill(colour, part.proved());
            line(
                    String.format(
                            Locale.ROOT,
                            "draw=none, fill=%s, fill opacity=%.2f",
                            tikz.colour(fill),
                            fill.getAlpha() / 255.0),
                    part.outline());
            part.edges().forEach(edge -> line(tikz.options(Band.edge(colour, part.proved(), style)), edge));
        }
    }

    private void errorBars(ErrorBars bars) {
        tikz.append(
                "% " + Tex.escape(bars.curve.table.name() + ": error bars of " + Symbols.name(bars.curve.quantity)));
        bars.strokes(layout.axes, style)
                .forEach(stroke -> line(
                        tikz.options(stroke.pen()),
                        List.of(stroke.line().getP1(), stroke.line().getP2())));
    }

    private void tangents(Curve curve) {
        List<Line2D> tangents = Tangents.of(curve, data, layout.axes, style);
        if (!tangents.isEmpty()) {
            tikz.append("% " + Tex.escape(curve.table.name() + ": tangents of " + Symbols.name(curve.quantity)));
            tangents.forEach(
                    tangent -> line(tikz.options(Tangents.pen(style)), List.of(tangent.getP1(), tangent.getP2())));
        }
    }

    private void reference(double height) {
        Rectangle2D plot = layout.axes.plot();
        tikz.append("% The reference value of G(u)");
        line(
                tikz.options(Band.referencePen(style)),
                List.of(new Point2D.Double(plot.getX(), height), new Point2D.Double(plot.getMaxX(), height)));
    }

    /** A plot through places on the page, which is written in the values of the axes. */
    private void line(String options, List<Point2D> places) {
        tikz.append("\\addplot[" + options + ", forget plot] coordinates {");
        places.forEach(place -> tikz.append(String.format(
                Locale.ROOT,
                "  (%.7g,%.15g)",
                layout.axes.valueX(place.getX()) - xOffset,
                layout.axes.valueY(place.getY()) - yOffset)));
        tikz.append("};");
    }

    private void triangle(SlopeTriangle triangle) {
        List<String> corners = triangle.corners().stream()
                .map(corner -> String.format(
                        Locale.ROOT,
                        "(axis cs:%.6g,%.6g)",
                        layout.axes.valueX(corner.getX()),
                        layout.axes.valueY(corner.getY())))
                .toList();
        tikz.append("\\draw[" + tikz.options(triangle.pen(style.small())) + "] " + corners.get(0)
                + " -- "
                + corners.get(1) + "\n  -- node[" + (triangle.left() ? "left" : "right") + ", inner sep="
                + TikzCanvas.length(style.em(0.25)) + ", " + TikzCanvas.font(style.small()) + "] {"
                + triangle.label().tex(Tex::escape)
                + "} " + corners.get(2) + " -- cycle;");
    }

    /** The legend uses the curve's style, and so follows an edit of it. */
    private void sample(Curve curve, Line2D line) {
        tikz.append("\\draw[" + styleName(curve) + ", mark indices=2] plot coordinates {"
                + tikz.point(line.getX1(), line.getY1()) + " "
                + tikz.point((line.getX1() + line.getX2()) / 2, line.getY1()) + " "
                + tikz.point(line.getX2(), line.getY1()) + "};");
    }
}
