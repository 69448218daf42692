package org.goafem.ui.model.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.goafem.io.problem.DomainNumbers;
import org.goafem.io.problem.DomainSpec.Circle;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.LineReader;
import org.goafem.io.problem.MistakeException;
import org.goafem.io.problem.TableSpec;
import org.goafem.io.problem.TypedNumbers;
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

    /** The outline, a hole or an interface, with the key of its field. The points of a circle are those of its two halves. */
    public record Line(String key, List<Point> points, boolean closed, Optional<Circle> circle) {
        /** What can be dragged: the corners, or the centre of a circle and a point of its rim. */
        public List<Point> handles() {
            return circle.map(round -> List.of(
                            new Point(round.x(), round.y()),
                            new Point(points.get(0).x(), round.y())))
                    .orElse(points);
        }

        /** The number of edges that can be bent or split. */
        public int freeEdges() {
            return circle.isPresent() ? 0 : edges();
        }

        public int edges() {
            return closed ? points.size() : points.size() - 1;
        }

        public Arc edge(int edge) {
            return arc(points.get(edge), points.get((edge + 1) % points.size()));
        }
    }

    /** One of a line's {@linkplain Line#handles handles}. */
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
        LineReader reader = reader();
        return LineFields.all(history.present()).stream()
                .flatMap(fields -> read(fields, reader).stream())
                .toList();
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
        TableSpec line = TableSpec.EMPTY.with(
                Keys.POINTS, begun.stream().map(LineEdit::texts).toList());
        if (drawing == Tool.OUTLINE) {
            draft = LineFields.OUTLINE.with(draft.withoutAll(DomainForm.HOLES).withoutAll(DomainForm.INTERFACES), line);
        } else {
            draft = withLine(drawing == Tool.HOLE ? DomainForm.HOLES : DomainForm.INTERFACES, line);
        }
        tool.set(Tool.MOVE);
        history.change(draft, null);
    }

    private void addCircle(Point centre, Point rim) {
        if (!centre.equals(rim)) {
            tool.set(Tool.MOVE);
            TableSpec circle = TableSpec.EMPTY
                    .with(Keys.CENTRE, LineEdit.texts(centre).subList(0, 2))
                    .with(Keys.RADIUS, TypedNumbers.text(radius(centre, rim)));
            history.change(withLine(DomainForm.HOLES, circle), null);
        }
    }

    /** The two half circles around a centre and through a point. */
    public static List<Point> circle(Point centre, Point rim) {
        return new Circle(centre.x(), centre.y(), radius(centre, rim)).points(true);
    }

    /** Rounded to four digits. */
    private static double radius(Point centre, Point rim) {
        return BigDecimal.valueOf(distance(centre, rim))
                .round(new MathContext(4))
                .doubleValue();
    }

    private Draft withLine(String list, TableSpec line) {
        int index = history.present().count(list);
        return new LineFields(Draft.item(list, index)).with(history.present().inserting(list, index), line);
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
            List<Point> handles = line.handles();
            for (int i = 0; i < handles.size(); i++) {
                double distance = distance(point, handles.get(i));
                // Of two handles at one place, such as the centres of a disc and its hole, the later wins.
                if (distance <= least) {
                    least = distance;
                    nearest = new Corner(line.key(), i);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The centre of the smallest round hole or interface that holds a point, by which it is dragged whole. */
    public Optional<Corner> circleAround(Point point, double reach) {
        return lines().stream()
                .filter(line -> !line.key().equals(DomainForm.OUTLINE)
                        && line.circle()
                                .filter(round -> distance(point, line.handles().get(0)) < round.radius() + reach)
                                .isPresent())
                .min(Comparator.comparingDouble(
                        line -> line.circle().orElseThrow().radius()))
                .map(line -> new Corner(line.key(), 0));
    }

    public Point place(Corner corner) {
        return read(corner.key()).orElseThrow().handles().get(corner.index());
    }

    /** The corner at the start of the edge whose middle is near. */
    public Optional<Corner> edgeNear(Point point, double reach) {
        return lines().stream()
                .flatMap(line -> IntStream.range(0, line.freeEdges())
                        .filter(edge -> distance(point, middle(line, edge)) < reach)
                        .mapToObj(edge -> new Corner(line.key(), edge)))
                .findFirst();
    }

    /** Puts a new corner into the middle of the edge whose middle is near, to be moved in the same step of undo. */
    public Optional<Corner> splitEdgeNear(Point point, double reach) {
        return edgeNear(point, reach).map(start -> {
            Point middle = middle(read(start.key()).orElseThrow(), start.index());
            change(start, (line, edit) -> edit.split(start.index(), middle));
            return new Corner(start.key(), start.index() + 1);
        });
    }

    /** Makes the edge that starts at a corner the arc through a point, to the nearest five degrees. */
    public void bend(Corner start, Point through) {
        Arc edge = read(start.key()).orElseThrow().edge(start.index());
        double angle = Arc.through(edge.from(), Vector.of(through.x(), through.y()), edge.to())
                .angle();
        double degrees = Math.max(-MOST_DEGREES, Math.min(MOST_DEGREES, Rounding.snap(Math.toDegrees(angle), 5)));
        change(start, (line, edit) -> edit.bend(start.index(), degrees));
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
        change(corner, (line, edit) -> {
            if (line.circle().isEmpty()) {
                return edit.moveCorner(Math.min(corner.index(), line.points().size() - 1), to);
            }
            if (corner.index() == 0) {
                return edit.moveCentre(to);
            }
            double radius = radius(line.handles().get(0), to);
            return radius > 0 ? edit.resize(radius) : history.present();
        });
    }

    /** Removes a corner. A hole or an interface that is round, or has too few left, goes with it; the outline keeps three. */
    public void remove(Corner corner) {
        Line line = read(corner.key()).orElseThrow();
        history.endGesture();
        if (line.circle().isEmpty() && line.points().size() > (line.closed() ? 3 : 2)) {
            change(corner, (same, edit) -> edit.removeCorner(corner.index()));
        } else if (!corner.key().equals(DomainForm.OUTLINE)) {
            String list = line.closed() ? DomainForm.HOLES : DomainForm.INTERFACES;
            Draft draft = history.present();
            history.change(draft.removing(list, draft.items(list).indexOf(corner.key())), null);
        }
    }

    private void change(Corner corner, BiFunction<Line, LineEdit, Draft> change) {
        read(corner.key())
                .ifPresent(line ->
                        history.change(change.apply(line, new LineEdit(history.present(), line.key())), "corner"));
    }

    private LineReader reader() {
        return new LineReader(new DomainNumbers(Specs.definitions(history.present())));
    }

    private Optional<Line> read(String key) {
        return read(new LineFields(key), reader());
    }

    private Optional<Line> read(LineFields fields, LineReader reader) {
        try {
            // A line is drawn even if its names are at fault.
            TableSpec line = fields.read(history.present(), reader.numbers()).without(Keys.LINE_SIDES);
            List<Point> points =
                    reader.read(fields.key(), line, fields.isRing()).points();
            Optional<Circle> circle =
                    LineReader.isCircle(line) ? Optional.of(reader.circle(fields.key(), line)) : Optional.empty();
            return points.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Line(fields.key(), points, fields.isRing(), circle));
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
