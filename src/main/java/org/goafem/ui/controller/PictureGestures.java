package org.goafem.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineJoin;
import org.goafem.figure.picture.Frame;
import org.goafem.figure.picture.Pick;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.mesh.Vector;
import org.goafem.ui.controller.PictureController.Shown;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.CellReport;
import org.goafem.ui.model.MarkCost;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.Callout;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.MeshTool;
import org.jspecify.annotations.Nullable;

/** The pointer on the pictures: zoom, pan, turn, inspect, and whatever the tools take. Keys can stand in for it. */
final class PictureGestures {
    private static final double ZOOM_PER_SCROLLED_PIXEL = 1.006;
    private static final double PIXELS_PER_KEY = 30;
    private static final double POINTER_PIXELS_PER_KEY = 10;

    static final double ZOOM_STEP = 1.5;

    private final MeshTools meshTools;
    private final Appearance appearance;
    private final ViewOptions view;
    private final StackPane stack;
    private final ObservableValue<@Nullable Shown> shown;
    private final Canvas overlay = new Canvas();
    private final Callout callout = new Callout();
    private final Brush brush;

    private @Nullable MeshTool dragging;
    private @Nullable Point2D hover;
    private Point2D last = Point2D.ZERO;

    PictureGestures(
            StackPane stack,
            ObservableValue<@Nullable Shown> shown,
            ViewOptions view,
            Brush brush,
            MeshTools meshTools,
            Appearance appearance) {
        this.stack = stack;
        this.shown = shown;
        this.view = view;
        this.brush = brush;
        this.meshTools = meshTools;
        this.appearance = appearance;
        overlay.setManaged(false);
        overlay.widthProperty().bind(stack.widthProperty());
        overlay.heightProperty().bind(stack.heightProperty());
        callout.setId("inspector");
        stack.getChildren().addAll(overlay, callout);
        stack.setOnMousePressed(event -> withFrame(frame -> press(event, frame)));
        stack.setOnMouseDragged(event -> withFrame(frame -> drag(event, frame)));
        stack.setOnMouseReleased(event -> withFrame(frame -> release(event, frame)));
        stack.setOnMouseMoved(event -> hoverAt(new Point2D(event.getX(), event.getY())));
        stack.setOnMouseExited(event -> hoverAt(null));
        stack.setOnScroll(
                event -> zoom(event.getX(), event.getY(), Math.pow(ZOOM_PER_SCROLLED_PIXEL, event.getDeltaY())));
        stack.setOnZoom(event -> zoom(event.getX(), event.getY(), event.getZoomFactor()));
        shown.subscribe((old, now) -> {
            // A pointer that was left lying on the picture is not to cover each new step.
            if (old != null
                    && now != null
                    && !old.snapshot().position().equals(now.snapshot().position())) {
                hover = null;
            }
            decorate();
        });
        meshTools.onRepaint(this::decorate);
        stack.setOnKeyPressed(event -> {
            if (stack.isFocusVisible() && !event.isShortcutDown() && takes(event)) {
                event.consume();
            }
        });
    }

    /** Once Tab has reached the picture, arrows move a pointer, with Shift the view, and Space marks. */
    private boolean takes(KeyEvent event) {
        KeyCode code = event.getCode();
        int right = code == KeyCode.RIGHT ? 1 : code == KeyCode.LEFT ? -1 : 0;
        int down = code == KeyCode.DOWN ? 1 : code == KeyCode.UP ? -1 : 0;
        switch (code) {
            case SPACE -> flipCell();
            case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP);
            case LEFT, RIGHT, UP, DOWN -> {
                if (event.isShiftDown()) {
                    move(right, down);
                } else {
                    movePointer(right, down);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Zooms about the pointer, or else about the middle of the first picture. */
    void zoom(double factor) {
        if (hover == null) {
            Camera old = camera();
            double zoom = Math.max(Camera.MIN_ZOOM, Math.min(Camera.MAX_ZOOM, old.zoom() * factor));
            view.set(PictureKeys.CAMERA, new Camera(zoom, old.centre(), old.azimuth(), old.elevation()));
        } else {
            zoom(hover.getX(), hover.getY(), factor);
        }
    }

    void fit() {
        view.set(PictureKeys.CAMERA, camera().equals(camera().fitted()) ? Camera.HOME : camera().fitted());
    }

    private void move(int right, int down) {
        withFrame(frame -> move(frame, -PIXELS_PER_KEY * right, -PIXELS_PER_KEY * down, true));
    }

    /** Moves a pointer that the keyboard steers. It starts in the middle of the selected run's picture. */
    private void movePointer(int right, int down) {
        Shown now = shown.getValue();
        if (now != null) {
            java.awt.geom.Rectangle2D area = now.frame().area(now.snapshot().leadIndex());
            Point2D from = hover == null ? new Point2D(area.getCenterX(), area.getCenterY()) : hover;
            hoverAt(new Point2D(
                    Math.max(0, Math.min(stack.getWidth(), from.getX() + POINTER_PIXELS_PER_KEY * right)),
                    Math.max(0, Math.min(stack.getHeight(), from.getY() + POINTER_PIXELS_PER_KEY * down))));
        }
    }

    /** Marks or unmarks the cell under the pointer. */
    private void flipCell() {
        Point2D point = hover;
        if (point != null) {
            withFrame(frame -> brush.flip(point, frame));
        }
    }

    private void zoom(double x, double y, double factor) {
        withFrame(frame -> view.set(PictureKeys.CAMERA, frame.zoomed(camera(), x, y, factor)));
    }

    private void press(MouseEvent event, Frame frame) {
        stack.requestFocus();
        last = new Point2D(event.getX(), event.getY());
        dragging = null;
        if (event.isPrimaryButtonDown()) {
            for (MeshTool tool : tools()) {
                if (dragging == null && tool.press(event, frame)) {
                    dragging = tool;
                }
            }
            if (dragging == null && event.getClickCount() == 2) {
                fit();
            }
        }
    }

    private void drag(MouseEvent event, Frame frame) {
        hoverAt(null);
        if (dragging == null) {
            move(
                    frame,
                    event.getX() - last.getX(),
                    event.getY() - last.getY(),
                    event.isPrimaryButtonDown() && !event.isShiftDown());
            last = new Point2D(event.getX(), event.getY());
        } else {
            dragging.drag(event, frame);
        }
    }

    private void release(MouseEvent event, Frame frame) {
        if (dragging != null) {
            dragging.release(event, frame);
        }
        dragging = null;
    }

    private void move(Frame frame, double dx, double dy, boolean mayTurn) {
        view.set(
                PictureKeys.CAMERA,
                mayTurn && frame.turnable() ? camera().turned(dx, dy) : frame.panned(camera(), dx, dy));
    }

    private void hoverAt(@Nullable Point2D point) {
        hover = point;
        decorate();
    }

    private void decorate() {
        GraphicsContext graphics = overlay.getGraphicsContext2D();
        graphics.clearRect(0, 0, overlay.getWidth(), overlay.getHeight());
        callout.setVisible(false);
        Shown now = shown.getValue();
        Point2D point = hover;
        if (now != null) {

            if (point != null) {
                now.frame().pick(point.getX(), point.getY()).ifPresent(pick -> inspect(now, pick, point));
            }
            tools().forEach(tool -> tool.paint(graphics, now.frame()));
        }
    }

    /** Shades the cells that one mark would split. */
    private void shade(Frame frame, Pick pick, MarkCost cost) {
        GraphicsContext graphics = overlay.getGraphicsContext2D();
        java.awt.geom.Rectangle2D area = frame.area(pick.panel());
        graphics.save();
        graphics.beginPath();
        graphics.rect(area.getX(), area.getY(), area.getWidth(), area.getHeight());
        graphics.clip();
        graphics.setFill(Look.ink(appearance).deriveColor(0, 1, 1, 0.35));
        cost.split().stream().forEach(cell -> {
            List<Vector> corners = new ArrayList<>(pick.mesh().cornerPoints(cell));
            corners.add(corners.get(0));
            List<double[]> ring = frame.trace(pick.panel(), pick.mesh().map(cell), corners);
            graphics.fillPolygon(
                    ring.stream().mapToDouble(pixel -> pixel[0]).toArray(),
                    ring.stream().mapToDouble(pixel -> pixel[1]).toArray(),
                    ring.size());
        });
        graphics.restore();
    }

    private void inspect(Shown now, Pick pick, Point2D point) {
        Optional<MarkCost> cost = MarkCost.of(now.snapshot(), pick);
        if (pick.mesh().dimension() == 2 && !now.frame().turnable()) {
            cost.ifPresent(mark -> shade(now.frame(), pick, mark));
        }
        double[] outline = now.frame().outline(pick);
        GraphicsContext graphics = overlay.getGraphicsContext2D();
        graphics.beginPath();
        for (int i = 0; i < outline.length; i += 2) {
            graphics.lineTo(outline[i], outline[i + 1]);
        }
        graphics.closePath();
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        // White on black is seen on every colour of the scale.
        for (Color colour : List.of(Color.BLACK, Color.WHITE)) {
            graphics.setStroke(colour);
            graphics.setLineWidth(colour.equals(Color.BLACK) ? 3.5 : 1.5);
            graphics.stroke();
        }
        callout.show(CellReport.of(now.snapshot(), pick, view.get(PictureKeys.GOAL), cost), point);
    }

    private List<MeshTool> tools() {
        return Stream.concat(Stream.of(new Wiper(view), brush), meshTools.stream())
                .toList();
    }

    private Camera camera() {
        return view.get(PictureKeys.CAMERA);
    }

    private void withFrame(Consumer<Frame> action) {
        Shown now = shown.getValue();
        if (now != null) {
            action.accept(now.frame());
        }
    }
}
