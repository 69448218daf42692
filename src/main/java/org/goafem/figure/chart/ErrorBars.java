package org.goafem.figure.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.goafem.adapt.claim.Claim;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;

/** The claims of the runs on a curve of a goal against a parameter. */
final class ErrorBars {
    /** Half the width of the line across each end of a bar, in font sizes. */
    private static final double CAP = 0.32;

    /** A straight line on the page. */
    record Stroke(Line2D line, Pen pen) {}

    final Curve curve;

    /** The level of each is the number of its run on the curve. */
    final List<Band.Bar> bars;

    ErrorBars(Curve curve, FigureSettings settings) {
        this.curve = curve;
        bars = curve.shown().stream()
                .filter(any -> settings.get(ChartKeys.INTERVAL))
                .flatMap(point -> curve.samples.get(point.level()).claim(curve.quantity).stream()
                        .map(claim -> Band.Bar.of(point.level(), point.x(), claim)))
                .toList();
    }

    List<Stroke> strokes(Axes axes, Style style) {
        Color colour = curve.pen(style).colour();
        return bars.stream()
                .filter(bar -> axes.xRange().holds(bar.x()))
                .flatMap(bar -> bar(Band.place(bar, axes), colour, bar.proved(), style).stream())
                .toList();
    }

    /** A proved bar is solid, and an estimated one is dotted. */
    private static List<Stroke> bar(Line2D stem, Color colour, boolean proved, Style style) {
        List<Stroke> strokes = new ArrayList<>(
                List.of(new Stroke(stem, new Pen(colour, style.em(0.07), proved ? Pen.Dash.SOLID : Pen.Dash.DOTTED))));
        for (Point2D end : List.of(stem.getP1(), stem.getP2())) {
            strokes.add(new Stroke(
                    new Line2D.Double(end.getX() - style.em(CAP), end.getY(), end.getX() + style.em(CAP), end.getY()),
                    new Pen(colour, style.em(0.07))));
        }
        return strokes;
    }

    /** The legend's rows. Each gives the largest error of its kind, since a bar is often too short to be seen. */
    static List<Legend.Cell> explained(List<ErrorBars> all, Style style) {
        List<Legend.Cell> cells = new ArrayList<>();
        Color colour = all.size() == 1
                ? all.get(0).curve.pen(style).colour()
                : style.theme().muted();
        for (boolean proved : new boolean[] {true, false}) {
            all.stream()
                    .flatMap(own -> own.bars.stream()
                            .filter(bar -> bar.proved() == proved)
                            .flatMap(bar -> own.curve.samples.get(bar.level()).claim(own.curve.quantity).stream()))
                    .max(Comparator.comparingDouble(Claim::error))
                    .ifPresent(widest -> cells.add(new Legend.Cell(
                            null,
                            (canvas, line) -> {
                                double x = line.getBounds2D().getCenterX();
                                draw(
                                        canvas,
                                        bar(
                                                new Line2D.Double(
                                                        x,
                                                        line.getY1() - style.em(0.4),
                                                        x,
                                                        line.getY1() + style.em(0.4)),
                                                colour,
                                                proved,
                                                style));
                            },
                            Label.text((proved ? "proved" : "estimated") + " error, at most ")
                                    .then(Ticks.number(widest.rounded().error())))));
        }
        return cells;
    }

    static void draw(Canvas canvas, List<Stroke> strokes) {
        strokes.forEach(stroke -> canvas.stroke(stroke.line, stroke.pen));
    }
}
