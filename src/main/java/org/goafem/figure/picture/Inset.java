package org.goafem.figure.picture;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.base.Work;
import org.goafem.figure.draw.Canvas;
import org.goafem.figure.draw.Label;
import org.goafem.figure.draw.Pen;
import org.goafem.figure.draw.Style;
import org.goafem.figure.draw.Theme;
import org.goafem.figure.draw.Ticks;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/** A magnified part of a plane mesh in a corner of its panel, with a frame around the place that it shows. */
final class Inset {
    /** The side of the inset, as a share of the geometric mean of the panel's sides. */
    private static final double SIZE = 0.44;

    private static final int SAMPLE = 4000;

    private final double magnification;
    private final double[] centre;
    private final List<Panel> panels;

    /** Unless the view names a point, the insets of all panels show the smallest cell that any of them has. */
    Inset(Camera view, List<Panel> panels) {
        this.panels = panels;
        magnification = view.zoom();
        centre = view.centre().isEmpty()
                ? finestPlace(panels)
                : new double[] {view.centre().get(0), view.centre().get(1), 0};
    }

    private static double[] finestPlace(List<Panel> panels) {
        double least = Double.POSITIVE_INFINITY;
        double[] place = new double[3];
        for (Panel panel : panels) {
            for (int cell = 0; cell < panel.mesh.cellCount(); cell++) {
                if (panel.mesh.size(cell) < least) {
                    least = panel.mesh.size(cell);
                    place = middle(panel.mesh, cell);
                }
            }
        }
        return place;
    }

    private static double[] middle(Mesh mesh, int cell) {
        return mesh.mapped(cell, new Vector(mesh.centre(cell, 0), mesh.centre(cell, 1), 0))
                .toArray();
    }

    /** Draws the inset over a panel's view, and gives its own view. */
    FaceView draw(
            Canvas canvas,
            Panel panel,
            CellLook look,
            FigureSettings settings,
            Projection whole,
            Detail detail,
            Work work) {
        Rectangle2D outer = whole.area;
        double side = Math.min(
                SIZE * Math.sqrt(outer.getWidth() * outer.getHeight()),
                0.9 * Math.min(outer.getWidth(), outer.getHeight()));
        double[] spot = whole.project(centre);
        Rectangle2D source = around(spot, Math.max(side / magnification, look.style.em(0.4)));
        Rectangle2D area = Grid.snapped(corner(whole, side, source), detail.density());
        double fitted = new Projection(panel.prepared.bounds, Faces.Shape.PLANE, Camera.HOME, area).scale;
        Camera camera = new Camera(magnification * whole.scale / fitted, List.of(centre[0], centre[1], 0.0), 0, 0);
        FaceView view = new FaceView(
                panel,
                look,
                settings.with(PictureKeys.CAMERA, camera).with(PictureKeys.COLOUR_BAR, false),
                area,
                false);

        Theme theme = look.style.theme();
        Line2D leader = new Line2D.Double(nearest(source, area), nearest(area, source));
        Pen pen = look.isColoured() && look.bare
                ? look.accent(0, 0.1, Pen.Dash.SOLID)
                : new Pen(theme.text(), look.style.em(0.1));
        Pen halo = new Pen(theme.background(), 2.5 * pen.width());
        canvas.clipped(
                outer,
                () -> Stream.of(halo, pen)
                        .forEach(each -> Stream.of(source, leader).forEach(shape -> canvas.stroke(shape, each))));
        canvas.stroke(area, halo);
        canvas.fill(area, theme.background());
        view.draw(canvas, detail, 1, work);
        canvas.stroke(area, pen);
        drawMagnification(canvas, area, look.style.scaled(0.8));
        return view;
    }

    /** The corner in which the inset leaves its source free and hides the fewest cells. It is the same in all panels. */
    private Rectangle2D corner(Projection whole, double side, Rectangle2D source) {
        Rectangle2D outer = whole.area;
        double air = 0.0075 * Math.min(outer.getWidth(), outer.getHeight());
        List<double[]> cells = panels.stream()
                .flatMap(panel -> {
                    int stride = panel.mesh.cellCount() / SAMPLE + 1;
                    return IntStream.range(0, panel.mesh.cellCount() / stride)
                            .mapToObj(i -> whole.project(middle(panel.mesh, i * stride)));
                })
                .toList();
        return IntStream.range(0, 4)
                .<Rectangle2D>mapToObj(k -> new Rectangle2D.Double(
                        k % 2 == 0 ? outer.getMaxX() - air - side : outer.getX() + air,
                        k < 2 ? outer.getMaxY() - air - side : outer.getY() + air,
                        side,
                        side))
                .min(Comparator.comparing((Rectangle2D box) -> box.contains(source.getCenterX(), source.getCenterY()))
                        .thenComparingLong(box -> cells.stream()
                                .filter(place -> box.contains(place[0], place[1]))
                                .count()))
                .orElseThrow();
    }

    private static Rectangle2D around(double[] place, double side) {
        return new Rectangle2D.Double(place[0] - side / 2, place[1] - side / 2, side, side);
    }

    /** The point of one box that is nearest to the middle of another. */
    private static Point2D nearest(Rectangle2D box, Rectangle2D other) {
        return new Point2D.Double(
                Math.max(box.getX(), Math.min(box.getMaxX(), other.getCenterX())),
                Math.max(box.getY(), Math.min(box.getMaxY(), other.getCenterY())));
    }

    private void drawMagnification(Canvas canvas, Rectangle2D area, Style style) {
        Label factor = Label.text("×")
                .then(
                        magnification < 1e5
                                ? Label.math(Long.toString(Math.round(magnification)))
                                : Ticks.number(magnification));
        double width = factor.width(style) + style.em(0.4);
        Rectangle2D plate = new Rectangle2D.Double(
                area.getMaxX() - width - style.em(0.1), area.getMaxY() - style.em(1.2), width, style.em(1.1));
        canvas.fill(plate, style.theme().background());
        canvas.text(
                factor,
                plate.getCenterX(),
                plate.getCenterY(),
                Canvas.Align.CENTRE,
                style,
                style.theme().text());
    }
}
