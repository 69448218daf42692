package org.goafem.figure.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.LegendPlace;
import org.goafem.figure.settings.PageKeys;

/** Where the parts of a chart go on a page. JFreeChart and pgfplots are both held to it. */
final class ChartLayout {
    private static final List<LegendPlace> CORNERS =
            List.of(LegendPlace.BOTTOM_LEFT, LegendPlace.TOP_RIGHT, LegendPlace.TOP_LEFT, LegendPlace.BOTTOM_RIGHT);

    /** On the screen, the shares by which the vertical axis may be extended to free a corner for the legend. */
    private static final List<Double> EXTENSIONS = List.of(0.0, 0.15, 0.3, 0.5, 0.75, 1.1);

    /** The share of the plot's width that names at the ends of the curves may take. */
    private static final double NAMES_AT_ENDS = 0.36;

    /** The share of the width that a legend at the right may take. */
    private static final double BESIDE = 0.46;

    final ChartData data;
    final Rectangle2D page;
    final Style style;
    final Label title;
    final List<String> notes;
    final Legend legend;
    /** Never {@code AUTO}. */
    final LegendPlace place;

    final Axes axes;
    final Rectangle2D legendBox;
    final List<SlopeTriangle> triangles;

    /** What names the curves if there is no legend. */
    final List<EndLabel> endLabels;

    /** The chart with room for the names of its curves, which stand in a legend at a place or else at their ends. */
    private record Naming(ChartData data, LegendPlace place, List<EndLabel> ends) {}

    ChartLayout(ChartData asked, Rectangle2D page, Style style, boolean forFile) {
        this.page = page;
        this.style = style;
        title = Label.heading(asked.settings.get(PageKeys.TITLE)).shortened(page.getWidth() - style.em(1), style);
        notes = asked.settings.get(ChartKeys.NOTES) ? asked.notes(forFile) : List.of();
        LegendPlace wanted = asked.curves.isEmpty() ? LegendPlace.NONE : asked.settings.get(ChartKeys.LEGEND);
        Rectangle2D plot = axes(asked, 0, 0).plot();
        Legend inside = new Legend(
                asked, style, plot.getWidth() - style.em(1), (forFile ? 0.6 : 0.45) * plot.getHeight(), forFile);
        Naming naming = wanted != LegendPlace.AUTO
                ? new Naming(asked, wanted, List.of())
                : forFile ? inCornerOrOutside(asked, inside) : atEnds(asked).orElseGet(() -> inCorner(asked, inside));
        data = naming.data();
        place = naming.place();
        endLabels = naming.ends();
        if (place == LegendPlace.BELOW) {
            legend = new Legend(data, style, page.getWidth() - style.em(1), 0.36 * page.getHeight(), forFile);
            axes = axes(data, 0, legend.height());
            double left = Math.min(axes.plot().getCenterX() - legend.width() / 2, page.getMaxX() - legend.width());
            legendBox = new Rectangle2D.Double(left, page.getMaxY() - legend.height(), legend.width(), legend.height());
        } else if (place == LegendPlace.RIGHT) {
            legend = new Legend(data, style, BESIDE * page.getWidth(), page.getHeight(), forFile);
            axes = axes(data, legend.width(), 0);
            legendBox = new Rectangle2D.Double(
                    page.getMaxX() - legend.width(), axes.plot().getY(), legend.width(), legend.height());
        } else {
            legend = inside;
            axes = axes(data, 0, 0);
            legendBox = place == LegendPlace.NONE
                    ? endLabels.stream()
                            .map(EndLabel::box)
                            .reduce(Rectangle2D::createUnion)
                            .orElseGet(Rectangle2D.Double::new)
                    : corner(place, legend, axes.plot());
        }
        triangles = data.settings.get(ChartKeys.SLOPES)
                ? SlopeTriangle.place(data, axes, legendBox, style.small())
                : List.of();
    }

    /** In a file, the legend takes a corner that is free, and else goes outside the axes. */
    private Naming inCornerOrOutside(ChartData asked, Legend inside) {
        boolean wide = page.getWidth() > 1.8 * page.getHeight() && 0.7 * inside.width() < BESIDE * page.getWidth();
        LegendPlace found = freeCorner(asked, inside)
                .filter(any -> !inside.isSplit())
                .orElse(wide ? LegendPlace.RIGHT : LegendPlace.BELOW);
        return new Naming(asked, found, List.of());
    }

    /** On the screen the plot keeps its room, and the axis grows until a corner is free. Zooming moves no legend. */
    private Naming inCorner(ChartData asked, Legend inside) {
        if (!asked.settings.get(ChartKeys.Y_LIMITS).isAuto()) {
            return new Naming(asked, inCorner(asked.unzoomed(), inside).place(), List.of());
        }
        ChartData extended = asked;
        for (double share : EXTENSIONS) {
            extended = share == 0 ? asked : asked.extended(0, share);
            Optional<LegendPlace> free = freeCorner(extended, inside);
            if (free.isPresent()) {
                return new Naming(extended, free.get(), List.of());
            }
        }
        return new Naming(extended, LegendPlace.BOTTOM_LEFT, List.of());
    }

    /** Several runs of one quantity are named at the ends of their curves, if there is room. */
    private Optional<Naming> atEnds(ChartData asked) {
        double share =
                EndLabel.room(asked, style.small()) / axes(asked, 0, 0).plot().getWidth();
        if (asked.curves.size() < 2
                || asked.quantities().size() > 1
                || !asked.bands.isEmpty()
                || !asked.errorBars.isEmpty()
                || share > NAMES_AT_ENDS) {
            return Optional.empty();
        }
        Axes before = axes(asked, 0, 0);
        double last = asked.curves.stream()
                .flatMap(curve -> curve.shown().stream())
                .mapToDouble(point -> before.xRange().share(point.x()))
                .max()
                .orElse(1);
        ChartData extended = asked.settings.get(ChartKeys.X_LIMITS).isAuto()
                ? asked.extended(Math.max(0, last / (1 - share) - 1), 0)
                : asked;
        List<EndLabel> ends = EndLabel.place(extended, axes(extended, 0, 0), style.small());
        return ends.isEmpty() ? Optional.empty() : Optional.of(new Naming(extended, LegendPlace.NONE, ends));
    }

    private Optional<LegendPlace> freeCorner(ChartData shown, Legend inside) {
        Axes roomy = axes(shown, 0, 0);
        Traces traces = new Traces(shown, roomy);
        return CORNERS.stream()
                .filter(corner -> traces.touching(Traces.grown(corner(corner, inside, roomy.plot()), style.em(0.4)))
                        .isEmpty())
                .findFirst();
    }

    /** The axes that leave so much room for a legend at their right and below them. */
    private Axes axes(ChartData data, double right, double below) {
        double top = style.em(title.isEmpty() ? 0.7 : 2.1) + style.small().em(1.3 * notes.size());
        double height = Math.max(1, page.getHeight() - top - style.em(3.2) - below);
        Axes upright = new Axes(new Rectangle2D.Double(0, 0, 1, height), data.xRange, data.yRange);
        double labels = Math.max(Ticks.width(upright.yTicks(style), style.small()), style.em(1.9));
        double left = labels + style.em(data.yTitle().isEmpty() ? 0.9 : 2.4);
        double width = Math.max(1, page.getWidth() - left - style.em(1) - right);
        return new Axes(
                new Rectangle2D.Double(page.getX() + left, page.getY() + top, width, height), data.xRange, data.yRange);
    }

    private Rectangle2D corner(LegendPlace corner, Legend table, Rectangle2D plot) {
        double inset = style.em(0.35);
        boolean left = corner == LegendPlace.TOP_LEFT || corner == LegendPlace.BOTTOM_LEFT;
        boolean top = corner == LegendPlace.TOP_LEFT || corner == LegendPlace.TOP_RIGHT;
        return new Rectangle2D.Double(
                left ? plot.getX() + inset : plot.getMaxX() - inset - table.width(),
                top ? plot.getY() + inset : plot.getMaxY() - inset - table.height(),
                table.width(),
                table.height());
    }

    void drawLegend(Canvas canvas, BiConsumer<Curve, Line2D> sample) {
        if (place != LegendPlace.NONE) {
            legend.draw(canvas, legendBox, !place.isOutside(), sample);
        }
        endLabels.forEach(label -> label.draw(canvas, style.small()));
    }

    /** Draws the lines of text above the axes. */
    void drawHeader(Canvas canvas) {
        Rectangle2D plot = axes.plot();
        double centre = Math.min(plot.getCenterX(), page.getMaxX() - (title.width(style) + style.em(1)) / 2);
        canvas.text(
                title,
                centre,
                page.getY() + style.em(1),
                Align.CENTRE,
                style,
                style.theme().text());
        Style small = style.small();
        for (int line = 0; line < notes.size(); line++) {
            Label note = Label.text(notes.get(line));
            double y = plot.getY() - small.em(1.3 * (notes.size() - line) - 0.4);
            canvas.text(
                    note,
                    plot.getMaxX(),
                    y,
                    Align.RIGHT,
                    small.fitting(note, page.getWidth() - style.em(1.5), 0.3),
                    style.theme().muted());
        }
    }
}
