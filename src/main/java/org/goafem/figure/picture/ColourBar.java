package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.draw.Ticks;

/** The upright bar that explains a colour scale. Its ends are pointed where values lie beyond them. */
final class ColourBar {
    private final ColourScale scale;
    private final Style style;
    private final Style small;

    ColourBar(ColourScale scale, Style style) {
        this.scale = scale;
        this.style = style;
        small = style.small();
    }

    /** The room that it needs. It is rounded up, so that it seldom changes from level to level. */
    double width() {
        double labels = Math.max(Ticks.width(ticks(style.em(20)), small), small.em(2.5));
        return style.em(1.4 + Math.ceil(labels / style.em(0.5)) / 2 + (isNameAbove() ? 0 : 1.8));
    }

    private boolean isNameAbove() {
        return scale.name.width(style) < style.em(3);
    }

    private List<Ticks.Tick> ticks(double height) {
        return scale.axis.ticks(Math.min(7, height / small.em(2)));
    }

    void draw(Canvas canvas, Rectangle2D area) {
        Theme theme = style.theme();
        Pen outline = new Pen(theme.muted(), style.hairline());
        double width = style.em(0.85);
        double left = area.getX();
        double right = left + width;
        double top = area.getY() + (isNameAbove() ? style.em(1.8) : style.em(0.4)) + (scale.above ? width : 0);
        double bottom = area.getMaxY() - style.em(scale.anyZero ? 1.9 : 0.4) - (scale.below ? width : 0);
        if (bottom - top < style.em(2)) {
            return;
        }
        double height = bottom - top;
        Path2D frame = new Path2D.Double();
        frame.moveTo(left, top);
        frame.lineTo(left + width / 2, scale.above ? top - width : top);
        frame.lineTo(right, top);
        frame.lineTo(right, bottom);
        frame.lineTo(left + width / 2, scale.below ? bottom + width : bottom);
        frame.lineTo(left, bottom);
        frame.closePath();
        canvas.fill(frame, new Color(scale.colourOfStep(0)));
        canvas.clipped(
                new Rectangle2D.Double(left, top - width, width, width + height / 2),
                () -> canvas.fill(frame, new Color(scale.colourOfStep(scale.steps() - 1))));
        for (int step = 0; step < scale.steps(); step++) {
            // Each step reaches under the next ones, so that no seams show.
            double from = bottom - height * step / scale.steps();
            double to = Math.max(top, from - height / scale.steps() - style.em(0.2));
            canvas.fill(new Rectangle2D.Double(left, to, width, from - to), new Color(scale.colourOfStep(step)));
        }
        canvas.stroke(frame, outline);
        for (Ticks.Tick tick : ticks(height)) {
            double y = bottom - height * scale.axis.share(tick.value());
            if (tick.major()) {
                canvas.line(right, y, right + style.em(0.25), y, outline);
                canvas.text(tick.label(), right + style.em(0.5), y, Align.LEFT, small, theme.text());
            }
        }
        if (scale.anyZero) {
            Rectangle2D swatch = new Rectangle2D.Double(left, area.getMaxY() - width - style.em(0.1), width, width);
            canvas.fill(swatch, scale.zero);
            canvas.stroke(swatch, outline);
            canvas.text(Label.math("0"), right + style.em(0.5), swatch.getCenterY(), Align.LEFT, small, theme.text());
        }
        if (isNameAbove()) {
            canvas.text(scale.name, left, area.getY() + style.em(0.55), Align.LEFT, style, theme.text());
        } else {
            canvas.text(
                    scale.name,
                    area.getMaxX() - style.em(0.65),
                    (top + bottom) / 2,
                    Align.UPWARDS,
                    style,
                    theme.text());
        }
    }

    /** Draws the bar lying, with its name before it and its ticks beneath it, in the middle of a line. */
    void drawLying(Canvas canvas, Rectangle2D line) {
        Theme theme = style.theme();
        Pen outline = new Pen(theme.muted(), style.hairline());
        double before = scale.name.width(small) + style.em(0.8);
        double after = style.em(scale.anyZero ? 2.6 : 1);
        double length = Math.max(
                style.em(3), Math.min(style.em(22), Math.min(0.6 * line.getWidth(), line.getWidth() - before - after)));
        Rectangle2D bar = new Rectangle2D.Double(
                Math.max(line.getX() + before, line.getCenterX() - length / 2),
                line.getY() + style.em(0.7),
                length,
                style.em(0.6));
        for (int step = 0; step < scale.steps(); step++) {
            double from = bar.getX() + length * step / scale.steps();
            canvas.fill(
                    new Rectangle2D.Double(from, bar.getY(), bar.getMaxX() - from, bar.getHeight()),
                    new Color(scale.colourOfStep(step)));
        }
        canvas.stroke(bar, outline);
        for (Ticks.Tick tick : scale.axis.ticks(length / small.em(scale.axis.logarithmic() ? 3 : 4))) {
            if (tick.major()) {
                double x = bar.getX() + length * scale.axis.share(tick.value());
                canvas.line(x, bar.getMaxY(), x, bar.getMaxY() + style.em(0.2), outline);
                canvas.text(tick.label(), x, bar.getMaxY() + small.em(0.95), Align.CENTRE, small, theme.text());
            }
        }
        canvas.text(scale.name, bar.getX() - style.em(0.8), bar.getCenterY(), Align.RIGHT, small, theme.text());
        if (scale.anyZero) {
            Rectangle2D swatch =
                    new Rectangle2D.Double(bar.getMaxX() + style.em(1.5), bar.getY(), bar.getHeight(), bar.getHeight());
            canvas.fill(swatch, scale.zero);
            canvas.stroke(swatch, outline);
            canvas.text(
                    Label.math("0"),
                    swatch.getCenterX(),
                    bar.getMaxY() + small.em(0.95),
                    Align.CENTRE,
                    small,
                    theme.text());
        }
    }
}
