package org.goafem.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.GraphicsCanvas;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Scale;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Ticks;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** An axis from 0 to 1 that carries the ticks of a {@link Scale}, in the type of our figures. */
// JFreeChart's axes are serializable, but ours live for one drawing only.
@SuppressWarnings("serial")
final class ChartAxis extends NumberAxis {
    private final ChartLayout layout;
    private final boolean horizontal;
    private final Scale scale;
    private final List<Ticks.Tick> ticks;

    ChartAxis(ChartLayout layout, boolean horizontal) {
        // JFreeChart looks up an axis's ticks by equality, so the two must differ.
        super(horizontal ? "x" : "y");
        this.layout = layout;
        this.horizontal = horizontal;
        ticks = horizontal ? layout.axes.xTicks(layout.style) : layout.axes.yTicks(layout.style);
        scale = horizontal ? layout.axes.xRange() : layout.axes.yRange();
        setRange(0, 1);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D plot, RectangleEdge edge) {
        return ticks.stream()
                .map(tick -> new NumberTick(
                        tick.major() ? TickType.MAJOR : TickType.MINOR,
                        scale.share(tick.value()),
                        tick.label().plain(),
                        TextAnchor.CENTER,
                        TextAnchor.CENTER,
                        0))
                .toList();
    }

    @Override
    public AxisState draw(
            Graphics2D graphics,
            double cursor,
            Rectangle2D page,
            Rectangle2D plot,
            RectangleEdge edge,
            @Nullable PlotRenderingInfo info) {
        Canvas canvas = new GraphicsCanvas(graphics);
        Style style = layout.style;
        Style small = style.small();
        Color ink = style.theme().text();
        Pen pen = new Pen(style.theme().muted(), style.hairline());
        for (Ticks.Tick tick : ticks) {
            double place = valueToJava2D(scale.share(tick.value()), plot, edge);
            double length = style.em(tick.major() ? 0.3 : 0.16);
            if (horizontal) {
                canvas.line(place, plot.getMaxY(), place, plot.getMaxY() + length, pen);
                double inside =
                        Math.min(place, layout.page.getMaxX() - tick.label().width(small) / 2);
                canvas.text(tick.label(), inside, plot.getMaxY() + style.em(1.1), Align.CENTRE, small, ink);
            } else {
                canvas.line(plot.getX() - length, place, plot.getX(), place, pen);
                canvas.text(tick.label(), plot.getX() - style.em(0.5), place, Align.RIGHT, small, ink);
            }
        }
        if (horizontal) {
            Label title = layout.data.xTitle(plot.getWidth() + style.em(2), style);
            canvas.text(title, plot.getCenterX(), plot.getMaxY() + style.em(2.4), Align.CENTRE, style, ink);
        } else {
            Label title = layout.data.yTitle();
            double room = plot.getHeight() + style.em(1);
            Style type = style.fitting(title, room, 0.75);
            canvas.text(
                    layout.data.yTitle(room, type),
                    layout.page.getX() + style.em(0.9),
                    plot.getCenterY(),
                    Align.UPWARDS,
                    type,
                    ink);
        }
        AxisState state = new AxisState(cursor);
        state.setTicks(refreshTicks(graphics, state, plot, edge));
        return state;
    }
}
