package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.picture.Columns.Column;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Refinement;
import org.goafem.problem.PointSource;
import org.jspecify.annotations.Nullable;

/** Draws the rows of a 1D panel. */
final class LineRows {
    private final Canvas canvas;
    private final CellLook look;
    private final Stretch stretch;
    private final Columns columns;
    private final boolean axes;
    private final Style style;
    private final Theme theme;

    LineRows(Canvas canvas, CellLook look, Stretch stretch, Columns columns, boolean axes) {
        this.canvas = canvas;
        this.look = look;
        this.stretch = stretch;
        this.columns = columns;
        this.axes = axes;
        style = look.style;
        theme = style.theme();
    }

    void graph(Rectangle2D box, Panel.Graph graph, FigureSettings settings) {
        List<double[]> curve = new ArrayList<>();
        List<double[]> vertices = new ArrayList<>();
        for (Column column : columns.all) {
            double spacing = style.em(graph.values().degree() == PointField.ROUGH ? 0.04 : 0.15);
            int parts = graph.values().degree() == 1 ? 1 : (int) Math.ceil(column.width() / spacing + 1e-9);
            for (int part = 0; part <= parts; part++) {
                double place = column.left() + column.width() * part / parts;
                int cell = columns.cellOf(column, part == parts);
                double x = Math.max(columns.end(cell, 0), Math.min(columns.end(cell, 1), stretch.toWorld(place)));
                curve.add(new double[] {place, graph.values().at(cell, x, 0, 0)});
            }
            if (column.width() > style.em(0.7) && column.right() < box.getMaxX() - 1e-6) {
                vertices.add(curve.get(curve.size() - 1));
            }
        }
        RowAxis axis = RowAxis.linear(box, range(curve, settings));
        frame(axis, graph.name());
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (double[] point : curve) {
            boolean finite = Double.isFinite(point[1]);
            if (finite && joined) {
                path.lineTo(point[0], axis.toPage(point[1]));
            } else if (finite) {
                path.moveTo(point[0], axis.toPage(point[1]));
            }
            joined = finite;
        }
        // As in the outlines of the data, blue is primal and green is dual.
        Pen pen = look.accent(graph.name().plain().startsWith("z") ? 4 : 1, 0.15, Pen.Dash.SOLID);
        canvas.stroke(path, pen);
        double radius = style.em(0.17);
        for (double[] vertex : graph.values().degree() == PointField.ROUGH ? List.<double[]>of() : vertices) {
            double y = axis.toPage(vertex[1]);
            canvas.fill(new Ellipse2D.Double(vertex[0] - radius, y - radius, 2 * radius, 2 * radius), pen.colour());
        }
    }

    /** The axis follows the colour scale, which panels share, unless the view is magnified and the scale is not locked. */
    private Limits range(List<double[]> curve, FigureSettings settings) {
        if (look.function != null
                && look.scale != null
                && (settings.get(PictureKeys.CAMERA).zoom() <= 1
                        || !settings.get(PictureKeys.COLOUR_RANGE).isAuto())) {
            return look.scale.range;
        }
        DoubleSummaryStatistics values = curve.stream()
                .mapToDouble(point -> point[1])
                .filter(Double::isFinite)
                .summaryStatistics();
        return values.getCount() == 0 ? new Limits(0, 0) : new Limits(values.getMin(), values.getMax());
    }

    /** A line along the top of the graph wherever a datum is switched on. */
    void supports(Rectangle2D box, List<DataRegions> data) {
        double y = box.getY() + style.em(0.9);
        double step = style.em(0.05);
        for (DataRegions regions : data) {
            Chains lines = new Chains(box);
            for (double place = box.getX(); place + step < box.getMaxX(); place += step) {
                double x = stretch.toWorld(place + step / 2);
                if (regions.isOn(look.mesh.initialCell(columns.cellAt(x)), x)) {
                    lines.addLine(new double[] {place, y}, new double[] {place + step, y});
                }
            }
            Path2D path = lines.lines();
            if (path.getCurrentPoint() != null) {
                Pen pen = regions.pen(look);
                canvas.stroke(path, pen);
                double x = Math.min(path.getBounds2D().getX() + style.em(0.4), box.getMaxX() - style.em(1));
                canvas.text(regions.name, x, y + style.em(0.7), Align.LEFT, style, pen.colour());
                y += style.em(1.7);
            }
        }
    }

    /** The cells in their colours. The new vertices of a refinement grow from the top. */
    void strip(Rectangle2D box, @Nullable Refinement step, double progress) {
        blocks(box, column -> box.getY(), this::speaker, look.function);
        for (Column column : columns.all) {
            int cell = columns.cellOf(column, true);
            if (step != null && IntStream.of(0, 1).anyMatch(end -> isNewRightEnd(step, cell, end))) {
                Pen pen = RefinementMarks.newEdgePen(style);
                double width = Math.min(pen.width(), column.width() / 4);
                double bottom = box.getY() + progress * box.getHeight();
                canvas.line(column.right(), box.getY(), column.right(), bottom, new Pen(pen.colour(), width));
            } else {
                divide(column, box.getY(), box.getMaxY());
            }
            if (columns.cells(column).anyMatch(look.marked::get)) {
                double width = Math.max(column.width(), style.em(0.1));
                canvas.fill(
                        new Rectangle2D.Double(column.left(), box.getMaxY() + style.em(0.1), width, style.em(0.3)),
                        new Color(look.markColour));
            }
        }
        canvas.stroke(box, new Pen(theme.muted(), style.hairline()));
        if (axes) {
            canvas.text(
                    Label.math("\\mathcal{T}"),
                    box.getX() - style.em(0.3),
                    box.getCenterY(),
                    Align.RIGHT,
                    style,
                    theme.text());
        }
    }

    private boolean isNewRightEnd(Refinement step, int cell, int corner) {
        int vertex = look.mesh.vertex(cell, corner);
        return vertex >= step.coarse().vertexCount() && look.mesh.coordinate(vertex, 0) == columns.end(cell, 1);
    }

    void ends(Rectangle2D box, Map<BoundaryKind, Segments> kinds) {
        kinds.forEach((kind, ends) -> IntStream.range(0, ends.count())
                .mapToDouble(i -> ends.end(i, 0)[0])
                .filter(x -> x >= stretch.low && x <= stretch.high)
                .map(stretch::toPage)
                .forEach(place -> canvas.line(
                        place, box.getY() - style.em(0.3), place, box.getMaxY() + style.em(0.3), kind.pen(look))));
    }

    void sources(Rectangle2D box, List<PointSource> sources) {
        sources.stream()
                .filter(source ->
                        source.site().x() >= stretch.low && source.site().x() <= stretch.high)
                .forEach(source -> SourceMarks.draw(
                        canvas, source, stretch.toPage(source.site().x()), box.getCenterY(), style));
    }

    void bars(Rectangle2D box, Colouring.Magnitudes values, Limits range) {
        RowAxis axis = RowAxis.decades(box, range);
        frame(axis, values.name());
        ToIntFunction<Column> largest = column -> columns.greatest(column, values::logarithm);
        ToDoubleFunction<Column> top = column -> axis.toPage(values.logarithm(largest.applyAsInt(column)));
        blocks(box, top, look.colouring instanceof Colouring.Classes ? this::speaker : largest, null);
        columns.all.forEach(column -> divide(column, top.applyAsDouble(column), box.getMaxY()));
        canvas.stroke(steps(top), new Pen(theme.muted(), style.hairline()));
    }

    void sizes(Rectangle2D box, Colouring.Magnitudes sizes, Limits range) {
        RowAxis axis = RowAxis.decades(box, range);
        frame(axis, sizes.name());
        canvas.stroke(
                steps(column -> axis.toPage(sizes.logarithm(columns.greatest(column, cell -> -sizes.logarithm(cell))))),
                new Pen(theme.muted(), style.em(0.13)));
    }

    void abscissa(Rectangle2D plot) {
        Style small = style.small();
        double widest = Ticks.width(Ticks.linear(stretch.low, stretch.high, 8), small);
        double room = Math.min(10, plot.getWidth() / (widest + small.em(2)));
        for (Ticks.Tick tick : Ticks.linear(stretch.low, stretch.high, room)) {
            double x = stretch.toPage(tick.value());
            double inside =
                    Math.min(x, plot.getMaxX() + style.em(0.8) - tick.label().width(small) / 2);
            canvas.line(x, plot.getMaxY(), x, plot.getMaxY() + small.em(0.3), new Pen(theme.muted(), style.hairline()));
            canvas.text(tick.label(), inside, plot.getMaxY() + small.em(1.1), Align.CENTRE, small, theme.muted());
        }
    }

    private void frame(RowAxis axis, Label name) {
        if (axes) {
            axis.draw(canvas, name, style);
        }
    }

    /** Among cells too thin to tell apart, the one whose colour matters most. */
    private int speaker(Column column) {
        if (look.colouring instanceof Colouring.Classes classes) {
            return columns.greatest(column, cell -> classes.classOf(cell).prominence());
        }
        return look.colouring instanceof Colouring.Magnitudes values
                ? columns.greatest(column, values::logarithm)
                : columns.cellOf(column, false);
    }

    /** Fills each column from its top down. Each block reaches a little under the next, so that no seam shows.
     * Where the colours are those of a function, blocks without it are neutral. */
    private void blocks(
            Rectangle2D box,
            ToDoubleFunction<Column> top,
            ToIntFunction<Column> speaker,
            @Nullable PointField function) {
        for (Column column : columns.all) {
            int cell = speaker.applyAsInt(column);
            double y = top.applyAsDouble(column);
            int parts = function == null ? 1 : (int) Math.ceil(column.width() / style.em(0.2) + 1e-9);
            for (int part = 0; part < parts; part++) {
                double left = column.left() + column.width() * part / parts;
                double width = column.width() / parts;
                double x = Math.min(columns.end(cell, 1), stretch.toWorld(left + width / 2));
                double value =
                        function == null ? Double.NaN : function.at(cell, Math.max(columns.end(cell, 0), x), 0, 0);
                double reach = Math.min(box.getMaxX() - left, width + style.em(0.07));
                canvas.fill(
                        new Rectangle2D.Double(left, y, reach, box.getMaxY() - y), new Color(look.colour(cell, value)));
            }
        }
    }

    private void divide(Column column, double top, double bottom) {
        double opacity = look.edgeOpacity(2 * column.width());
        if (opacity > 0) {
            Color ink = Colours.translucent(new Color(look.lineColour), opacity);
            canvas.line(column.right(), top, column.right(), bottom, new Pen(ink, look.edgeWidth(2 * column.width())));
        }
    }

    private Path2D steps(ToDoubleFunction<Column> height) {
        Path2D path = new Path2D.Double();
        for (Column column : columns.all) {
            double y = height.applyAsDouble(column);
            if (path.getCurrentPoint() == null) {
                path.moveTo(column.left(), y);
            } else {
                path.lineTo(column.left(), y);
            }
            path.lineTo(column.right(), y);
        }
        return path;
    }
}
