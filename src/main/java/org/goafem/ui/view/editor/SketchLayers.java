package org.goafem.ui.view.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.ArcTo;
import javafx.scene.shape.Circle;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.TypedNumbers;
import org.goafem.mesh.Lattice;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Arc;
import org.goafem.ui.model.editor.Rounding;
import org.goafem.ui.model.editor.Sketch;

/** The shapes on the drawing board for one viewport. The style sheet gives them their colours. */
record SketchLayers(Viewport view) {
    /** More edges or handles than these would be slow to draw, and too close together to be of use. */
    private static final int MOST_CELLS = 8000;

    private static final int MOST_HANDLES = 400;

    private static final int STEPS_ON_CURVES = 24;

    Node grid(double width, double height) {
        double step = view.gridStep();
        // Every fourth line of a grid of quarters has a round number, and every second or fifth of the others.
        String digits = TypedNumbers.text(step).replaceAll("e.*|[0.]", "");
        int labelled = digits.equals("25") ? 4 : digits.equals("5") ? 10 : 5;
        List<PathElement> minor = new ArrayList<>();
        List<PathElement> major = new ArrayList<>();
        Group labels = new Group();
        Point corner = view.at(width, height);
        for (long i = (long) Math.ceil(view.left() / step); i * step < corner.x(); i++) {
            double x = Math.floor(view.x(i * step)) + 0.5;
            (i % labelled == 0 ? major : minor).addAll(List.of(new MoveTo(x, 0), new LineTo(x, height)));
            if (i % labelled == 0 && x > 36) {
                labels.getChildren().add(label(x + 4, height - 5, Rounding.snap(i * step, step)));
            }
        }
        for (long i = (long) Math.ceil(corner.y() / step); i * step < view.top(); i++) {
            double y = Math.floor(view.y(i * step)) + 0.5;
            (i % labelled == 0 ? major : minor).addAll(List.of(new MoveTo(0, y), new LineTo(width, y)));
            if (i % labelled == 0 && y < height - 20) {
                labels.getChildren().add(label(5, y - 4, Rounding.snap(i * step, step)));
            }
        }
        return new Group(path(minor, "grid-minor"), path(major, "grid-major"), labels);
    }

    Node mesh(Mesh mesh) {
        List<PathElement> edges = new ArrayList<>();
        for (int cell = 0; mesh.cellCount() <= MOST_CELLS && cell < mesh.cellCount(); cell++) {
            for (int facet = 0; facet < 3; facet++) {
                if (mesh.adjacent(cell, facet) > cell) {
                    edges.addAll(chain(edge(mesh, cell, facet), false));
                }
            }
        }
        return path(edges, "mesh-edges");
    }

    Node lines(List<Sketch.Line> lines) {
        List<PathElement> rings = new ArrayList<>();
        List<PathElement> interfaces = new ArrayList<>();
        for (Sketch.Line line : lines) {
            (line.closed() ? rings : interfaces).addAll(chain(line.points(), line.closed()));
        }
        Path area = path(rings, "rings");
        area.setFillRule(FillRule.EVEN_ODD);
        return new Group(area, path(interfaces, "interfaces"));
    }

    /** The corners, and the middles of edges from which new corners can be pulled. */
    Node handles(List<Sketch.Line> lines) {
        Group handles = new Group();
        if (lines.stream().mapToInt(line -> line.points().size()).sum() <= MOST_HANDLES) {
            for (Sketch.Line line : lines) {
                for (int edge = 0; edge < line.freeEdges(); edge++) {
                    handles.getChildren().add(dot(Sketch.middle(line, edge), 3, "middle"));
                }
                line.handles().forEach(point -> handles.getChildren().add(dot(point, 4.5, "corner")));
            }
        }
        return handles;
    }

    /** The line that is being drawn. */
    Node begun(List<Point> points) {
        Group begun = new Group(path(chain(points, false), "begun"));
        points.forEach(point -> begun.getChildren().add(dot(point, 4.5, "corner")));
        return begun;
    }

    Node begunCircle(Point centre, Point rim) {
        return new Group(path(chain(Sketch.circle(centre, rim), true), "begun"), begun(List.of(centre, rim)));
    }

    private Node dot(Point point, double radius, String styleClass) {
        Circle dot = new Circle(view.x(point.x()), view.y(point.y()), radius);
        dot.getStyleClass().add(styleClass);
        return dot;
    }

    private List<PathElement> chain(List<Point> points, boolean closed) {
        List<PathElement> chain = new ArrayList<>();
        for (int i = 0; i < points.size() + (closed ? 1 : 0); i++) {
            Point to = points.get(i % points.size());
            chain.add(i == 0 ? new MoveTo(view.x(to.x()), view.y(to.y())) : along(Sketch.arc(points.get(i - 1), to)));
        }
        if (closed) {
            chain.add(new ClosePath());
        }
        return chain;
    }

    private PathElement along(Arc arc) {
        double x = view.x(arc.to().x());
        double y = view.y(arc.to().y());
        if (arc.isStraight()) {
            return new LineTo(x, y);
        }
        double radius = view.scale() * arc.from().distance(arc.to()) / Math.abs(2 * Math.sin(arc.angle() / 2));
        return new ArcTo(radius, radius, 0, x, y, Math.abs(arc.angle()) > Math.PI, arc.angle() < 0);
    }

    private static List<Point> edge(Mesh mesh, int cell, int facet) {
        return Lattice.of(mesh.facetPoints(cell, facet), mesh.map(cell) == null ? 1 : STEPS_ON_CURVES).stream()
                .map(point -> mesh.mapped(cell, point))
                .map(point -> new Point(point.x(), point.y()))
                .toList();
    }

    private static Text label(double x, double y, double value) {
        Text label = new Text(x, y, TypedNumbers.text(value).replace('-', '−'));
        label.getStyleClass().add("grid-label");
        return label;
    }

    private static Path path(List<PathElement> elements, String styleClass) {
        Path path = new Path(elements);
        path.getStyleClass().add(styleClass);
        return path;
    }
}
