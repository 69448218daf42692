package org.goafem.ui.view.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.TypedNumbers;
import org.goafem.mesh.Mesh;
import org.goafem.ui.model.editor.Rounding;
import org.goafem.ui.model.editor.Sketch;
import org.goafem.ui.model.editor.Sketch.Tool;
import org.jspecify.annotations.Nullable;

/** The drawing board for polygons: a grid that clicks snap to, with the mesh as it would come out. */
public final class SketchView extends Region {
    /** An arc is fitted into view by so many of its points. */
    private static final int ARC_SAMPLES = 16;

    private static final double REACH_PIXELS = 8;
    private static final double ZOOM_PER_SCROLLED_PIXEL = 1.004;

    private final Sketch sketch;
    private final BooleanProperty snapping = new SimpleBooleanProperty(true);
    private final Group board = new Group();
    private final Group pointer = new Group();
    private final Label place = new Label();
    private Viewport view = new Viewport(0, 1, 100);
    private List<Sketch.Line> lines = List.of();
    private @Nullable Mesh mesh;
    private Sketch.@Nullable Corner held;
    private @Nullable Point aim;
    private Point2D last = Point2D.ZERO;

    /** From the pointer to the centre of a circle that is dragged by another of its points, in pixels. */
    private Point2D grip = Point2D.ZERO;

    private boolean byHand;

    public SketchView(Sketch sketch) {
        this.sketch = sketch;
        getStyleClass().add("sketch");
        place.getStyleClass().add("place");
        place.setVisible(false);
        for (var layer : List.of(board, pointer, place)) {
            layer.setManaged(false);
            layer.setMouseTransparent(true);
            getChildren().add(layer);
        }
        setMinSize(0, 0);
        setFocusTraversable(true);
        layoutBoundsProperty().subscribe(bounds -> {
            setClip(new Rectangle(bounds.getWidth(), bounds.getHeight()));
            fit();
        });
        sketch.toolProperty().subscribe(tool -> draw());
        sketch.begun().subscribe(this::drawPointer);
        setOnMousePressed(event -> byHand(() -> press(event)));
        setOnMouseDragged(event -> byHand(() -> drag(event)));
        setOnMouseReleased(event -> byHand(() -> release(event)));
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> aimAt(null));
        setOnScroll(event ->
                look(view.zoomed(event.getX(), event.getY(), Math.pow(ZOOM_PER_SCROLLED_PIXEL, event.getDeltaY()))));
        setOnZoom(event -> look(view.zoomed(event.getX(), event.getY(), event.getZoomFactor())));
        setOnKeyPressed(event -> byHand(() -> key(event)));
    }

    public BooleanProperty snappingProperty() {
        return snapping;
    }

    public Viewport viewport() {
        return view;
    }

    /** Shows the sketch's lines, over their mesh if they have one. The board goes to an outline that was typed. */
    public void show(@Nullable Mesh meshed) {
        List<Sketch.Line> before = lines;
        lines = sketch.lines();
        mesh = meshed;
        if (!byHand && !lines.isEmpty() && (before.isEmpty() || !before.get(0).equals(lines.get(0)))) {
            fit();
        } else {
            draw();
        }
    }

    public void fit() {
        List<Point> points = lines.stream()
                .flatMap(line -> Stream.concat(
                        line.points().stream(),
                        IntStream.range(0, line.edges())
                                .mapToObj(line::edge)
                                .flatMap(arc -> arc.divided(ARC_SAMPLES).stream())
                                .map(piece ->
                                        new Point(piece.to().x(), piece.to().y()))))
                .toList();
        if (!points.isEmpty() && getWidth() > 0 && getHeight() > 0) {
            look(Viewport.fitting(points, getWidth(), getHeight()));
        }
    }

    /** The board holds still under what the pointer does. */
    private void byHand(Runnable gesture) {
        byHand = true;
        gesture.run();
        byHand = false;
    }

    private void press(MouseEvent event) {
        requestFocus();
        last = new Point2D(event.getX(), event.getY());
        held = null;
        grip = Point2D.ZERO;
        if (tool() == Tool.MOVE) {
            Optional<Sketch.Corner> corner = sketch.cornerNear(at(event), reach());
            if (event.getButton() == MouseButton.SECONDARY) {
                corner.ifPresent(sketch::remove);
            } else {
                sketch.beginDrag();
                held = corner.or(() -> sketch.splitEdgeNear(at(event), reach()))
                        .or(() -> gripCircle(event))
                        .orElse(null);
            }
        } else if (tool() == Tool.BEND) {
            sketch.beginDrag();
            held = sketch.edgeNear(at(event), reach()).orElse(null);
        }
    }

    private Optional<Sketch.Corner> gripCircle(MouseEvent event) {
        Optional<Sketch.Corner> circle = sketch.circleAround(at(event), reach());
        circle.map(sketch::place)
                .ifPresent(centre -> grip = new Point2D(view.x(centre.x()), view.y(centre.y())).subtract(last));
        return circle;
    }

    private void drag(MouseEvent event) {
        if (held != null && tool() == Tool.BEND) {
            sketch.bend(held, at(event));
        } else if (held != null) {
            Point to = onGrid(view.at(event.getX() + grip.getX(), event.getY() + grip.getY()));
            sketch.move(held, to);
            aimAt(to);
        } else if (!event.isStillSincePress()) {
            look(view.panned(event.getX() - last.getX(), event.getY() - last.getY()));
            last = new Point2D(event.getX(), event.getY());
        }
    }

    private void release(MouseEvent event) {
        if (!hasHandles() && event.isStillSincePress()) {
            if (event.getButton() == MouseButton.SECONDARY) {
                sketch.takeBack();
            } else {
                sketch.add(snapped(event));
            }
        }
        held = null;
    }

    private void key(KeyEvent event) {
        if (tool() == Tool.MOVE || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case ENTER -> sketch.finish();
            case BACK_SPACE, DELETE -> sketch.takeBack();
            case ESCAPE -> sketch.toolProperty().set(Tool.MOVE);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void hover(MouseEvent event) {
        boolean moving = hasHandles();
        Optional<Point> corner = sketch.cornerNear(at(event), reach()).map(sketch::place);
        boolean draggable = corner.isPresent()
                || (tool() == Tool.MOVE
                        && sketch.circleAround(at(event), reach()).isPresent());
        setCursor(moving ? (draggable ? Cursor.HAND : Cursor.DEFAULT) : Cursor.CROSSHAIR);
        aimAt(moving ? corner.orElse(null) : snapped(event));
    }

    /** A point of the line being drawn or a corner, if one is near, and else a point of the grid. */
    private Point snapped(MouseEvent event) {
        Point at = at(event);
        return sketch.begun().stream()
                .filter(point -> Math.hypot(point.x() - at.x(), point.y() - at.y()) < reach())
                .findFirst()
                .or(() -> sketch.cornerNear(at, reach()).map(sketch::place))
                .orElseGet(() -> onGrid(at));
    }

    private Point onGrid(Point at) {
        double step = snapping.get() ? view.gridStep() : Rounding.decade(1 / view.scale());
        return new Point(Rounding.snap(at.x(), step), Rounding.snap(at.y(), step));
    }

    private Point at(MouseEvent event) {
        return view.at(event.getX(), event.getY());
    }

    private Tool tool() {
        return sketch.toolProperty().get();
    }

    /** Whether the tool changes lines that are there. The others draw new ones. */
    private boolean hasHandles() {
        return tool() == Tool.MOVE || tool() == Tool.BEND;
    }

    private double reach() {
        return REACH_PIXELS / view.scale();
    }

    private void look(Viewport other) {
        view = other;
        draw();
    }

    private void aimAt(@Nullable Point point) {
        aim = point;
        drawPointer();
    }

    private void draw() {
        SketchLayers layers = new SketchLayers(view);

        Group domain = new Group(layers.lines(lines));
        if (mesh != null && hasHandles()) {
            domain.getChildren().add(0, layers.mesh(mesh));
        }
        // A new outline replaces all that is there.
        domain.setOpacity(tool() == Tool.OUTLINE ? 0.25 : 1);
        board.getChildren().setAll(layers.grid(getWidth(), getHeight()), domain);
        if (hasHandles()) {
            board.getChildren().add(layers.handles(lines));
        }
        drawPointer();
    }

    private void drawPointer() {
        List<Point> points = new ArrayList<>(sketch.begun());
        place.setVisible(aim != null);
        if (aim != null) {
            points.add(aim);
            place.setText(
                    ("(" + TypedNumbers.text(aim.x()) + ", " + TypedNumbers.text(aim.y()) + ")").replace('-', '−'));
            place.autosize();
            place.relocate(
                    Math.min(view.x(aim.x()) + 12, getWidth() - place.getWidth()),
                    Math.max(0, view.y(aim.y()) - place.getHeight() - 8));
        }
        SketchLayers layers = new SketchLayers(view);
        pointer.getChildren()
                .setAll(
                        tool() == Tool.CIRCLE && points.size() == 2
                                ? layers.begunCircle(points.get(0), points.get(1))
                                : layers.begun(points));
    }
}
