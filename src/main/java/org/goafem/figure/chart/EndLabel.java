package org.goafem.figure.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Style;
import org.goafem.figure.settings.ChartKeys;

/** A run's name, with its fitted rate beneath it, at the end of its curve. On the screen it saves a legend. */
record EndLabel(Curve curve, List<Label> lines, Rectangle2D box) {
    private static final double LINE = 1.2;
    private static final double GAP = 1;

    /** The room that the labels of these curves need to the right of the last points. */
    static double room(ChartData data, Style style) {
        return style.em(GAP + 0.3)
                + data.curves.stream()
                        .mapToDouble(curve -> width(lines(curve, data), style))
                        .max()
                        .orElse(0);
    }

    /** One for each curve, pushed apart where they would overlap. Empty if one would cross a curve or the frame. */
    static List<EndLabel> place(ChartData data, Axes axes, Style style) {
        Traces traces = new Traces(data, axes);
        List<EndLabel> labels = new ArrayList<>();
        double floor = axes.plot().getMaxY() - style.em(0.2);
        for (Curve curve : data.curves.stream()
                .sorted(Comparator.comparingDouble(curve -> -end(curve, axes).getY()))
                .toList()) {
            List<Label> lines = lines(curve, data);
            double height = style.em(LINE * lines.size());
            double top = Math.min(floor - height, end(curve, axes).getY() - style.em(LINE / 2));
            Rectangle2D box =
                    new Rectangle2D.Double(end(curve, axes).getX() + style.em(GAP), top, width(lines, style), height);
            if (!axes.plot().contains(box) || !traces.touching(box).isEmpty()) {
                return List.of();
            }
            labels.add(new EndLabel(curve, lines, box));
            floor = top - style.em(0.2);
        }
        return labels;
    }

    private static Point2D end(Curve curve, Axes axes) {
        return axes.place(curve.shown().get(curve.shown().size() - 1));
    }

    private static List<Label> lines(Curve curve, ChartData data) {
        Label name = Label.heading(curve.table.name());
        return curve.rate.isPresent() && data.settings.get(ChartKeys.RATES)
                ? List.of(name, Label.text("rate ").then(curve.slope()))
                : List.of(name);
    }

    private static double width(List<Label> lines, Style style) {
        return lines.stream().mapToDouble(line -> line.width(style)).max().orElse(0);
    }

    void draw(Canvas canvas, Style style) {
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                    lines.get(i),
                    box.getX(),
                    box.getY() + style.em(LINE * (i + 0.5)),
                    Canvas.Align.LEFT,
                    style,
                    curve.pen(style).colour());
        }
    }
}
