package org.goafem.figure.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.settings.Limits;

/** The graph of a flux in one dimension, with its jumps in red. The equilibrated flux has the raw one behind it, on the same axis. */
final class FluxGraph {
    private final Canvas canvas;
    private final CellLook look;
    private final Stretch stretch;
    private final Columns columns;

    FluxGraph(Canvas canvas, CellLook look, Stretch stretch, Columns columns) {
        this.canvas = canvas;
        this.look = look;
        this.stretch = stretch;
        this.columns = columns;
    }

    /** Draws one of the fluxes that share the axis. */
    void draw(Rectangle2D box, Flux flux, List<Flux> all, boolean withAxis) {
        DoubleSummaryStatistics values = all.stream()
                .filter(other -> other.mesh.equals(flux.mesh))
                .flatMap(other -> pieces(other).stream())
                .flatMap(List::stream)
                .mapToDouble(Point2D::getY)
                .summaryStatistics();
        RowAxis axis = RowAxis.linear(box, new Limits(values.getMin(), values.getMax()));
        if (withAxis) {
            axis.draw(canvas, Label.math(flux.equilibrated ? "\\tau" : "\\sigma"), look.style);
        }
        if (flux.equilibrated) {
            canvas.stroke(curve(pieces(flux.raw()), axis), rawBehindPen(look));
        }
        List<List<Point2D>> pieces = pieces(flux);
        Path2D jumps = new Path2D.Double();
        for (int i = 1; i < pieces.size(); i++) {
            Point2D from = pieces.get(i - 1).get(pieces.get(i - 1).size() - 1);
            Point2D to = pieces.get(i).get(0);
            if (Math.abs(axis.toPage(from.getY()) - axis.toPage(to.getY())) > look.style.em(0.02)) {
                jumps.append(
                        new Line2D.Double(from.getX(), axis.toPage(from.getY()), to.getX(), axis.toPage(to.getY())),
                        false);
            }
        }
        canvas.stroke(jumps, FluxMarks.jumpPen(look, look.isColoured() ? 0.15 : 0.05));
        canvas.stroke(curve(pieces, axis), look.accent(1, 0.15, Pen.Dash.SOLID));
    }

    static Pen rawBehindPen(CellLook look) {
        Theme theme = look.style.theme();
        return new Pen(Colours.mix(theme.muted(), theme.background(), 0.45), look.style.em(0.09));
    }

    /** For each column, places on the page with the flux there. */
    private List<List<Point2D>> pieces(Flux flux) {
        return columns.all.stream()
                .map(column -> {
                    int parts = (int) Math.ceil(column.width() / look.style.em(0.25) + 1e-9);
                    return IntStream.rangeClosed(0, parts)
                            .<Point2D>mapToObj(part -> {
                                double place = column.left() + column.width() * part / parts;
                                int cell = columns.cellOf(column, part == parts);
                                double x = Math.max(
                                        columns.end(cell, 0), Math.min(columns.end(cell, 1), stretch.toWorld(place)));
                                return new Point2D.Double(place, flux.at(cell, x, 0, 0));
                            })
                            .toList();
                })
                .toList();
    }

    private static Path2D curve(List<List<Point2D>> pieces, RowAxis axis) {
        Path2D path = new Path2D.Double();
        for (List<Point2D> piece : pieces) {
            path.moveTo(piece.get(0).getX(), axis.toPage(piece.get(0).getY()));
            piece.stream().skip(1).forEach(point -> path.lineTo(point.getX(), axis.toPage(point.getY())));
        }
        return path;
    }
}
