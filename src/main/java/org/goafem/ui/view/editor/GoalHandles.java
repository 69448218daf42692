package org.goafem.ui.view.editor;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import org.goafem.figure.picture.Frame;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.GoalFields;
import org.goafem.ui.model.editor.GoalShape;
import org.goafem.ui.model.editor.PlacedGoal;
import org.goafem.ui.model.editor.Rounding;
import org.goafem.ui.view.MeshTool;
import org.jspecify.annotations.Nullable;

/** Shows a placed goal on each picture, to be moved by its inside and resized by its square handle. */
public final class GoalHandles implements MeshTool {
    private static final double REACH_PIXELS = 9;
    /** The handle of a small goal stands off, or it would cover the place at which the goal is moved. */
    private static final double LEAST_HANDLE_DISTANCE = 18;

    private static final int CIRCLE_POINTS = 64;

    private record Grip(PlacedGoal goal, Lens lens, Point2D pressed, boolean resizing, Bounds bounds) {}

    private final EditorModel editor;
    private final Supplier<GoalFields> chosen;
    private final Supplier<Optional<Mesh>> mesh;
    private final Consumer<Boolean> dragging;
    private @Nullable Grip grip;

    /**
     * Handles for the chosen goal of the editor's draft.
     *
     * @param mesh the initial mesh under the goal; empty while the handles are to be hidden
     * @param dragging is told when a drag begins and ends
     */
    public GoalHandles(
            EditorModel editor,
            Supplier<GoalFields> chosen,
            Supplier<Optional<Mesh>> mesh,
            Consumer<Boolean> dragging) {
        this.chosen = chosen;
        this.editor = editor;
        this.mesh = mesh;
        this.dragging = dragging;
    }

    @Override
    public boolean press(MouseEvent event, Frame frame) {
        PlacedGoal goal = goal().orElse(null);
        if (goal == null) {
            return false;
        }
        Point2D pressed = new Point2D(event.getX(), event.getY());
        Lens lens = new Lens(frame, frame.panelAt(event.getX(), event.getY()), goal);
        boolean resizing = !goal.sizes().isEmpty() && handle(lens, goal).distance(pressed) < REACH_PIXELS;
        if (!resizing && !covers(lens, goal, pressed)) {
            return false;
        }
        grip = new Grip(goal, lens, pressed, resizing, Bounds.of(mesh.get().orElseThrow()));
        dragging.accept(true);
        return true;
    }

    @Override
    public void drag(MouseEvent event, Frame frame) {
        if (grip != null) {
            double[] step = grip.lens().stepFor(new Point2D(event.getX(), event.getY()).subtract(grip.pressed()));
            PlacedGoal changed = grip.resizing() ? resized(grip, step) : moved(grip, step);
            editor.history().change(changed.givenTo(editor.draft()), "goal");
        }
    }

    @Override
    public void release(MouseEvent event, Frame frame) {
        grip = null;
        dragging.accept(false);
    }

    @Override
    public void paint(GraphicsContext graphics, Frame frame) {
        goal().ifPresent(goal -> {
            for (int panel = 0; panel < frame.panelCount(); panel++) {
                Rectangle2D area = frame.area(panel);
                graphics.save();
                graphics.beginPath();
                graphics.rect(area.getX(), area.getY(), area.getWidth(), area.getHeight());
                graphics.clip();
                paint(graphics, new Lens(frame, panel, goal), goal);
                graphics.restore();
            }
        });
    }

    private Optional<PlacedGoal> goal() {
        return mesh.get().flatMap(under -> PlacedGoal.of(editor.draft(), chosen.get(), under.dimension()));
    }

    private static PlacedGoal moved(Grip grip, double[] step) {
        PlacedGoal goal = grip.goal();
        List<Double> centre = IntStream.range(0, goal.dimension())
                .mapToObj(axis -> grip.bounds()
                        .clamp(
                                axis,
                                Rounding.snap(
                                        goal.centre().get(axis) + step[axis],
                                        grip.lens().resolution())))
                .toList();
        return new PlacedGoal(goal.fields(), goal.shape(), centre, goal.sizes());
    }

    private static PlacedGoal resized(Grip grip, double[] step) {
        PlacedGoal goal = grip.goal();
        double resolution = grip.lens().resolution();
        List<Double> sizes = IntStream.range(0, goal.sizes().size())
                .mapToObj(axis -> Math.max(resolution, Rounding.snap(goal.size(axis) + step[axis], resolution)))
                .toList();
        return new PlacedGoal(goal.fields(), goal.shape(), goal.centre(), sizes);
    }

    private static boolean covers(Lens lens, PlacedGoal goal, Point2D pixel) {
        Point2D away = pixel.subtract(lens.centre());
        double[] step = lens.stepFor(away);
        return away.magnitude() < REACH_PIXELS + 3
                || IntStream.range(0, goal.dimension()).allMatch(axis -> Math.abs(step[axis]) < goal.size(axis));
    }

    /** At a box's corner, or on a disc's rim in the direction of x. */
    private static Point2D handle(Lens lens, PlacedGoal goal) {
        double[] offset = new double[3];
        for (int axis = 0; axis < goal.sizes().size(); axis++) {
            offset[axis] = goal.size(axis);
        }
        Point2D away = lens.at(offset).subtract(lens.centre());
        return lens.centre().add(away.normalize().multiply(Math.max(away.magnitude(), LEAST_HANDLE_DISTANCE)));
    }

    private static void paint(GraphicsContext graphics, Lens lens, PlacedGoal goal) {
        Point2D centre = lens.centre();
        graphics.beginPath();
        for (List<Point2D> line : outline(lens, goal)) {
            graphics.moveTo(line.get(0).getX(), line.get(0).getY());
            line.forEach(point -> graphics.lineTo(point.getX(), point.getY()));
        }
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        // White on black is seen on every colour of the scale.
        graphics.setStroke(Color.gray(0, 0.75));
        graphics.setLineWidth(3.5);
        graphics.stroke();
        graphics.setStroke(Color.WHITE);
        graphics.setLineWidth(1.5);
        graphics.stroke();
        graphics.beginPath();
        graphics.arc(centre.getX(), centre.getY(), 4, 4, 0, 360);
        if (!goal.sizes().isEmpty()) {
            Point2D handle = handle(lens, goal);
            graphics.rect(handle.getX() - 4, handle.getY() - 4, 8, 8);
        }
        graphics.setFill(Color.WHITE);
        graphics.fill();
        graphics.setStroke(Color.gray(0, 0.85));
        graphics.stroke();
    }

    /** The shape's sections through its centre or, for a box, its edges; a point gets a cross. In 1D it is a band across the graph. */
    private static List<List<Point2D>> outline(Lens lens, PlacedGoal goal) {
        List<List<Point2D>> lines = new ArrayList<>();
        int dimension = goal.dimension();
        if (dimension == 1) {
            for (int side : new int[] {-1, 1}) {
                double x = lens.at(side * goal.size(0), 0, 0).getX();
                lines.add(List.of(
                        new Point2D(x, lens.area().getMinY()),
                        new Point2D(x, lens.area().getMaxY())));
            }
        } else if (goal.shape() == GoalShape.POINT) {
            for (Point2D arm : List.of(new Point2D(REACH_PIXELS + 3, 0), new Point2D(0, REACH_PIXELS + 3))) {
                lines.add(List.of(lens.centre().subtract(arm), lens.centre().add(arm)));
            }
        } else if (goal.shape() == GoalShape.BOX) {
            // A corner has a bit for each axis, and an edge joins two that differ in one bit.
            for (int corner = 0; corner < 1 << dimension; corner++) {
                for (int bit = 1; bit < 1 << dimension; bit *= 2) {
                    if ((corner & bit) == 0) {
                        lines.add(List.of(corner(lens, goal, corner), corner(lens, goal, corner | bit)));
                    }
                }
            }
        } else {
            for (int plane = 0; plane < (dimension == 2 ? 1 : 3); plane++) {
                List<Point2D> circle = new ArrayList<>();
                for (int i = 0; i <= CIRCLE_POINTS; i++) {
                    double[] offset = new double[3];
                    offset[plane] = goal.size(0) * Math.cos(2 * Math.PI * i / CIRCLE_POINTS);
                    offset[(plane + 1) % 3] = goal.size(0) * Math.sin(2 * Math.PI * i / CIRCLE_POINTS);
                    circle.add(lens.at(offset));
                }
                lines.add(circle);
            }
        }
        return lines;
    }

    private static Point2D corner(Lens lens, PlacedGoal goal, int corner) {
        double[] offset = new double[3];
        for (int axis = 0; axis < goal.dimension(); axis++) {
            offset[axis] = (corner >> axis & 1) == 0 ? -goal.size(axis) : goal.size(axis);
        }
        return lens.at(offset);
    }
}
