package org.goafem.figure.picture;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Canvas.Align;
import org.goafem.figure.draw.Colours;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.mesh.build.Bounds;
import org.goafem.problem.PointSource;

/** The lines and labels that go over, or behind, the cells of a 2D or 3D panel. */
final class Overlays {
    private final Canvas canvas;
    private final Projection projection;
    private final CellLook look;
    private final Style style;
    private final Theme theme;

    Overlays(Canvas canvas, Projection projection, CellLook look) {
        this.canvas = canvas;
        this.projection = projection;
        this.look = look;
        style = look.style;
        theme = style.theme();
    }

    /** The creases of a body, or the domain beneath a surface. */
    void cage(Faces faces, Bounds bounds) {
        Segments lines = faces.outline;
        if (faces.shape == Faces.Shape.SURFACE) {
            lines = new Segments();
            for (int i = 0; i < faces.outline.count(); i++) {
                double[] from = faces.outline.end(i, 0);
                double[] to = faces.outline.end(i, 1);
                from[2] = bounds.at(2, 0);
                to[2] = bounds.at(2, 0);
                lines.add(from, to, faces.outline.map(i));
            }
        }
        canvas.stroke(path(lines), new Pen(Colours.mix(theme.muted(), theme.background(), 0.3), style.hairline()));
    }

    void plane(Panel panel, Faces faces, FigureSettings settings, double progress) {
        RefinementMarks.shown(panel, settings).ifPresent(step -> refinement(step, progress));
        canvas.stroke(path(faces.outline), new Pen(theme.muted(), 1.3 * style.hairline()));
        if (panel.subject instanceof ClosureRound round) {
            new RoundDrawing(canvas, projection, style, settings.get(PageKeys.INK)).draw(round);
        }
        if (panel.problem != null && settings.get(PictureKeys.OUTLINES)) {
            BoundaryKind.facets(panel.problem).forEach((kind, facets) -> canvas.stroke(path(facets), kind.pen(look)));
            panel.dataRegions().forEach(regions -> canvas.stroke(path(regions.outline), regions.pen(look)));
        }
    }

    /** Marks the point sources. Those inside a body show through it. */
    void sources(Panel panel) {
        for (PointSource source : SourceMarks.of(panel)) {
            double[] place = projection.project(source.place().toArray());
            if (projection.area.intersects(place[0] - 1, place[1] - 1, 2, 2)) {
                SourceMarks.draw(canvas, source, place[0], place[1], style);
            }
        }
    }

    /** Names the regions of the data that a plane mesh outlines. */
    void badges(Panel panel, FigureSettings settings) {
        if (panel.problem != null && settings.get(PictureKeys.OUTLINES)) {
            List<Rectangle2D> taken = new ArrayList<>();
            panel.dataRegions().forEach(regions -> name(regions, taken));
        }
    }

    private void refinement(Refinement step, double progress) {
        if (RefinementMarks.hasTicks(step)) {
            Mesh mesh = progress < 1 ? step.coarse() : step.fine();
            canvas.stroke(
                    path(RefinementMarks.ticks(mesh, style.em(1.5) / projection.scale)),
                    RefinementMarks.tickPen(style));
        }
        // New edges in tiny cells are drawn thinner, or they would run together.
        Segments edges = RefinementMarks.newEdges(step, progress);
        Segments whole = new Segments();
        Segments tiny = new Segments();
        for (int i = 0; i < edges.count(); i++) {
            double[] from = edges.end(i, 0);
            double[] to = edges.end(i, 1);
            double length = Math.hypot(to[0] - from[0], to[1] - from[1]) * projection.scale;
            (length < style.em(0.8) ? tiny : whole).add(from, to, edges.map(i));
        }
        Pen pen = RefinementMarks.newEdgePen(style);
        canvas.stroke(path(whole), pen);
        canvas.stroke(path(tiny), new Pen(Colours.translucent(pen.colour(), 0.7), pen.width() / 2));
    }

    /** Puts the name beside the middle of the outline: inside the region if it has room there. */
    private void name(DataRegions regions, List<Rectangle2D> taken) {
        Rectangle2D extent = path(regions.outline).getBounds2D();
        double distance = style.em(Math.max(extent.getWidth(), extent.getHeight()) > style.em(5) ? 1.2 : -1.2);
        IntStream.range(0, regions.inward.count())
                .mapToObj(i -> tag(regions.inward, i, distance))
                .filter(tag -> projection.area.contains(tag) && taken.stream().noneMatch(tag::intersects))
                .min(Comparator.comparingDouble(tag ->
                        Point2D.distance(tag.getCenterX(), tag.getCenterY(), extent.getCenterX(), extent.getCenterY())))
                .ifPresent(tag -> {
                    taken.add(tag);
                    Ellipse2D disc = new Ellipse2D.Double(tag.getX(), tag.getY(), tag.getWidth(), tag.getHeight());
                    Color colour = regions.pen(look).colour();
                    canvas.fill(disc, theme.background());
                    canvas.stroke(disc, new Pen(colour, style.hairline()));
                    double lift = style.em(regions.ofGoal ? 0.2 : 0);
                    canvas.text(regions.name, tag.getCenterX(), tag.getCenterY() - lift, Align.CENTRE, style, colour);
                });
    }

    private Rectangle2D tag(Segments inward, int index, double distance) {
        double[] from = inward.end(index, 0);
        double[] to = inward.end(index, 1);
        double share = distance / (Math.hypot(to[0] - from[0], to[1] - from[1]) * projection.scale);
        double[] centre = projection
                .curves()
                .place(inward.map(index), Segments.between(from, to, share))
                .page();
        double radius = style.em(0.75);
        return new Rectangle2D.Double(centre[0] - radius, centre[1] - radius, 2 * radius, 2 * radius);
    }

    /** The directions of the axes of a body, and a ruler where a plane mesh is magnified. */
    void bearings(Faces.Shape shape, Camera camera) {
        Style small = style.small();
        Rectangle2D area = projection.area;
        if (shape == Faces.Shape.BODY) {
            double x = area.getX() + small.em(2.3);
            double y = area.getMaxY() - small.em(1.9);
            for (int axis = 0; axis < 3; axis++) {
                double[] direction = projection.direction(axis);
                double length = Math.hypot(direction[0], direction[1]);
                if (length > 0.2) {
                    double tip = small.em(1.3);
                    double beyond = tip + small.em(0.55) / length;
                    canvas.line(
                            x,
                            y,
                            x + tip * direction[0],
                            y + tip * direction[1],
                            new Pen(theme.muted(), style.hairline()));
                    canvas.text(
                            Label.math("xyz".substring(axis, axis + 1)),
                            x + beyond * direction[0],
                            y + beyond * direction[1] - small.em(0.1),
                            Align.CENTRE,
                            small,
                            theme.muted());
                }
            }
        } else if (shape == Faces.Shape.PLANE && camera.zoom() > 2) {
            Ticks.Tick length =
                    Ticks.linear(0, small.em(5) / projection.scale, 2).get(1);
            double bar = length.value() * projection.scale;
            Rectangle2D plate = new Rectangle2D.Double(
                    area.getX() + small.em(0.5),
                    area.getMaxY() - small.em(2.2),
                    bar + length.label().width(small) + small.em(1.5),
                    small.em(1.7));
            double x = plate.getX() + small.em(0.5);
            canvas.fill(plate, Colours.translucent(theme.background(), 0.9));
            canvas.fill(
                    new Rectangle2D.Double(x, plate.getCenterY() - small.em(0.08), bar, small.em(0.16)), theme.text());
            canvas.text(length.label(), x + bar + small.em(0.5), plate.getCenterY(), Align.LEFT, small, theme.text());
        }
    }

    private Path2D path(Segments lines) {
        Chains chains = new Chains(projection.area);
        for (int i = 0; i < lines.count(); i++) {
            List<double[]> places = projection.curves().trace(lines.map(i), List.of(lines.end(i, 0), lines.end(i, 1)));
            for (int k = 1; k < places.size(); k++) {
                chains.addLine(places.get(k - 1), places.get(k));
            }
        }
        return chains.lines();
    }
}
