package org.goafem.ui.model.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.goafem.io.problem.DomainSpec;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.MistakeException;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Arc;

/** Draws the draft's polygon point by point. What is drawn becomes the text of the fields, as if it had been typed. */
public final class Sketch {
    /** An arc of nearly a full turn would leap off the board. */
    private static final double MOST_DEGREES = 330;

    /** What a click does. */
    public enum Tool {
        MOVE,
        OUTLINE,
        HOLE,
        INTERFACE,
        CIRCLE,
        BEND
    }

    /** The outline, a hole or an interface, with the key of its field. */
    public record Line(String key, List<Point> points, boolean closed) {
        public int edges() {
            return closed ? points.size() : points.size() - 1;
        }

        public Arc edge(int edge) {
            return arc(points.get(edge), points.get((edge + 1) % points.size()));
        }
    }

    public record Corner(String key, int index) {}

    private final UndoStack<Draft> history;
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.MOVE);
    private final ObservableList<Point> begun = FXCollections.observableArrayList();

    public Sketch(UndoStack<Draft> history) {
        this.history = history;
        tool.addListener((source, old, chosen) -> begun.clear());
    }

    public ObjectProperty<Tool> toolProperty() {
        return tool;
    }

    /** The points of the line that is being drawn. */
    public ObservableList<Point> begun() {
        return begun;
    }

    /** The lines whose fields can be read. */
    public List<Line> lines() {
        Draft draft = history.present();
        List<Line> lines = new ArrayList<>();
        read(DomainForm.OUTLINE).ifPresent(lines::add);
        for (String list : List.of(DomainForm.HOLES, DomainForm.INTERFACES)) {
            draft.items(list).forEach(key -> read(key).ifPresent(lines::add));
        }
        return lines;
    }

    /**
     * Adds a point to the line being drawn. Its last point again ends it, as does the first point of a ring. A circle
     * takes its centre and a point of its rim.
     */
    public void add(Point point) {
        if (tool.get() == Tool.CIRCLE && !begun.isEmpty()) {
            addCircle(begun.get(0), point);
            return;
        }
        boolean closes = tool.get() != Tool.INTERFACE && begun.size() > 2 && point.equals(begun.get(0));
        if (closes || (!begun.isEmpty() && point.equals(begun.get(begun.size() - 1)))) {
            finish();
        } else {
            begun.add(point);
        }
    }

    /** Ends the line being drawn, if it has enough points. A new outline starts a new domain. */
    public void finish() {
        Tool drawing = tool.get();
        if (begun.size() < (drawing == Tool.OUTLINE ? 3 : 2)) {
            return;
        }
        Draft draft = history.present();
        String text = Coordinates.text(begun);
        if (drawing == Tool.OUTLINE) {
            draft = draft.withoutAll(DomainForm.HOLES)
                    .withoutAll(DomainForm.INTERFACES)
                    .with(DomainForm.OUTLINE, text);
        } else {
            draft = withLine(drawing == Tool.HOLE ? DomainForm.HOLES : DomainForm.INTERFACES, text);
        }
        tool.set(Tool.MOVE);
        history.change(draft, null);
    }

    private void addCircle(Point centre, Point rim) {
        if (!centre.equals(rim)) {
            tool.set(Tool.MOVE);
            history.change(withLine(DomainForm.HOLES, Coordinates.text(circle(centre, rim))), null);
        }
    }

    /** The two half circles around a centre and through a point, with the radius rounded to four digits. */
    public static List<Point> circle(Point centre, Point rim) {
        double radius = BigDecimal.valueOf(distance(centre, rim))
                .round(new MathContext(4))
                .doubleValue();
        return new DomainSpec.Circle(centre.x(), centre.y(), radius).points(true);
    }

    private Draft withLine(String list, String text) {
        int index = history.present().count(list);
        return history.present().inserting(list, index).with(Draft.item(list, index), text);
    }

    /** Takes back the last point of the line being drawn; false if there is none. */
    public boolean takeBack() {
        if (begun.isEmpty()) {
            return false;
        }
        begun.remove(begun.size() - 1);
        return true;
    }

    public Optional<Corner> cornerNear(Point point, double reach) {
        Corner nearest = null;
        double least = reach;
        for (Line line : lines()) {
            for (int i = 0; i < line.points().size(); i++) {
                double distance = distance(point, line.points().get(i));
                if (distance < least) {
                    least = distance;
                    nearest = new Corner(line.key(), i);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    public Point place(Corner corner) {
        return read(corner.key()).orElseThrow().points().get(corner.index());
    }

    /** The corner at the start of the edge whose middle is near. */
    public Optional<Corner> edgeNear(Point point, double reach) {
        return lines().stream()
                .flatMap(line -> IntStream.range(0, line.edges())
                        .filter(edge -> distance(point, middle(line, edge)) < reach)
                        .mapToObj(edge -> new Corner(line.key(), edge)))
                .findFirst();
    }

    /** Puts a new corner into the middle of the edge whose middle is near, to be moved in the same step of undo. */
    public Optional<Corner> splitEdgeNear(Point point, double reach) {
        return edgeNear(point, reach).map(start -> {
            Point from = place(start);
            Point middle = middle(read(start.key()).orElseThrow(), start.index());
            change(start, points -> {
                points.set(start.index(), new Point(from.x(), from.y(), from.degrees() / 2));
                points.add(start.index() + 1, new Point(middle.x(), middle.y(), from.degrees() / 2));
            });
            return new Corner(start.key(), start.index() + 1);
        });
    }

    /** Makes the edge that starts at a corner the arc through a point, to the nearest five degrees. */
    public void bend(Corner start, Point through) {
        Arc edge = read(start.key()).orElseThrow().edge(start.index());
        double angle = Arc.through(edge.from(), Vector.of(through.x(), through.y()), edge.to())
                .angle();
        double degrees = Math.max(-MOST_DEGREES, Math.min(MOST_DEGREES, Rounding.snap(Math.toDegrees(angle), 5)));
        change(
                start,
                points -> points.set(
                        start.index(), new Point(edge.from().x(), edge.from().y(), degrees)));
    }

    public static Arc arc(Point from, Point to) {
        return new Arc(Vector.of(from.x(), from.y()), Vector.of(to.x(), to.y()), Math.toRadians(from.degrees()));
    }

    public static Point middle(Line line, int edge) {
        Arc arc = line.edge(edge);
        return arc.isStraight()
                ? new Point(
                        mean(arc.from().x(), arc.to().x()),
                        mean(arc.from().y(), arc.to().y()))
                : new Point(arc.at(0.5).x(), arc.at(0.5).y());
    }

    /** Makes the moves that follow one step of undo. */
    public void beginDrag() {
        history.endGesture();
    }

    public void move(Corner corner, Point to) {
        change(corner, points -> {
            int index = Math.min(corner.index(), points.size() - 1);
            points.set(index, new Point(to.x(), to.y(), points.get(index).degrees()));
        });
    }

    /** Removes a corner. A hole or an interface that has too few left goes with it; the outline keeps three. */
    public void remove(Corner corner) {
        Line line = read(corner.key()).orElseThrow();
        history.endGesture();
        if (line.points().size() > (line.closed() ? 3 : 2)) {
            change(corner, points -> points.remove(corner.index()));
        } else if (!corner.key().equals(DomainForm.OUTLINE)) {
            String list = line.closed() ? DomainForm.HOLES : DomainForm.INTERFACES;
            Draft draft = history.present();
            history.change(draft.removing(list, draft.items(list).indexOf(corner.key())), null);
        }
    }

    private void change(Corner corner, Consumer<List<Point>> change) {
        read(corner.key()).ifPresent(line -> {
            List<Point> points = new ArrayList<>(line.points());
            change.accept(points);
            history.change(history.present().with(corner.key(), Coordinates.text(points)), "corner");
        });
    }

    private Optional<Line> read(String key) {
        try {
            List<Point> points = new Coordinates(history.present(), key).points();
            return points.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Line(key, points, !key.startsWith(DomainForm.INTERFACES)));
        } catch (MistakeException underlinedInItsField) {
            return Optional.empty();
        }
    }

    private static double mean(double one, double other) {
        return BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue() / 2;
    }

    private static double distance(Point one, Point other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
