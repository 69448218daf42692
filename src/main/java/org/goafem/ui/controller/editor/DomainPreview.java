package org.goafem.ui.controller.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.goafem.base.Work;
import org.goafem.figure.draw.Style;
import org.goafem.figure.picture.Frame;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.formula.Formula;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.mesh.Domain;
import org.goafem.problem.EllipticProblem;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.Datum;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.PaintedView;
import org.goafem.ui.view.editor.BoundaryMarks;
import org.goafem.ui.view.editor.GoalHandles;
import org.jspecify.annotations.Nullable;

/** A picture of the draft's domain with one of its formulas, on which the boundary is clicked and the goal dragged. */
final class DomainPreview {
    private static final double ZOOM_PER_SCROLLED_PIXEL = 1.006;

    /** @param outlined the problem, if the picture is to show its periodic sides, its axis or its point sources */
    private record Subject(
            Domain domain,
            @Nullable Formula formula,
            String name,
            @Nullable EllipticProblem outlined) {
        Panel panel() {
            Panel bare = formula == null ? Panel.of(domain.mesh()) : Panel.preview(domain, formula, name);
            return outlined == null ? bare : bare.withProblem(outlined);
        }
    }

    /** A picture on the screen, with the domain that it shows and the panel that the next picture may use again. */
    record Shown(Subject subject, Panel panel, Frame frame) {}

    private final EditorModel editor;
    private final Appearance appearance;
    private final ObservableValue<String> topic;
    private final PaintedView<Shown> picture =
            new PaintedView<>(shown -> shown.frame().image());
    private final Canvas overlay = new Canvas();
    private final Label waiting = new Label("Drawing the mesh…");
    private final StackPane stack = new StackPane(picture, overlay, waiting);
    private final GoalHandles handles;
    private final BoundaryPicker boundary;
    private @Nullable Subject subject;
    private Camera camera = Camera.HOME;
    private Point2D last = Point2D.ZERO;
    private boolean draggingGoal;

    DomainPreview(Editing editing, Form form, ObservableValue<String> topic) {
        editor = editing.editor;
        appearance = editing.appearance;
        this.topic = topic;
        handles = new GoalHandles(
                editor,
                editor::goal,
                () -> topic.getValue().equals("goal") ? Optional.of(editing.mesh()) : Optional.empty(),
                dragging -> editor.history().endGesture());
        boundary = new BoundaryPicker(
                editor, form, appearance, () -> topic.getValue().equals("goal"));
        stack.setId("preview");
        waiting.getStyleClass().add("muted");
        waiting.visibleProperty().bind(picture.shownProperty().isNull());
        overlay.setManaged(false);
        overlay.widthProperty().bind(stack.widthProperty());
        overlay.heightProperty().bind(stack.heightProperty());
        picture.shownProperty().subscribe(this::decorate);
        editor.chosenGoalProperty().subscribe(this::decorate);
        appearance.dark.subscribe(this::draw);
        stack.setOnMousePressed(event -> withFrame(frame -> press(event, frame)));
        stack.setOnMouseDragged(event -> withFrame(frame -> drag(event, frame)));
        stack.setOnMouseReleased(event -> withFrame(frame -> release(event, frame)));
        stack.setOnMouseMoved(this::hover);
        stack.setOnScroll(event -> withFrame(frame -> look(frame.zoomed(
                camera, event.getX(), event.getY(), Math.pow(ZOOM_PER_SCROLLED_PIXEL, event.getDeltaY())))));
    }

    Node node() {
        return stack;
    }

    void show(Checked checked, Datum datum) {
        EllipticProblem outlined = checked.problem()
                .map(LoadedProblem::problem)
                .filter(EllipticProblem::hasSymmetryOrPointSource)
                .orElse(null);
        Subject next = new Subject(checked.domain(), checked.formulas().get(datum.key()), datum.label(), outlined);
        stack.setOpacity(checked.isDomainSound() ? 1 : 0.35);
        if (!next.equals(subject)) {
            if (subject == null || !subject.domain().equals(next.domain())) {
                camera = Camera.HOME;
                boundary.forget();
            }
            subject = next;
            draw();
        }
        decorate();
    }

    /** Shows no domain until the next one is drawn. */
    void clear() {
        subject = null;
        picture.clear();
    }

    void fit() {
        look(Camera.HOME);
    }

    private void press(MouseEvent event, Frame frame) {
        last = new Point2D(event.getX(), event.getY());
        draggingGoal = event.isPrimaryButtonDown() && handles.press(event, frame);
    }

    private void drag(MouseEvent event, Frame frame) {
        double dx = event.getX() - last.getX();
        double dy = event.getY() - last.getY();
        if (draggingGoal) {
            handles.drag(event, frame);
        } else if (!event.isStillSincePress()) {
            boolean turning = frame.turnable() && event.isPrimaryButtonDown() && !event.isShiftDown();
            look(turning ? camera.turned(dx, dy) : frame.panned(camera, dx, dy));
            last = last.add(dx, dy);
        }
    }

    private void release(MouseEvent event, Frame frame) {
        if (draggingGoal) {
            handles.release(event, frame);
        } else if (event.isStillSincePress()) {
            hover(event);
            boundary.offer(stack, event.getScreenX(), event.getScreenY());
        }
    }

    private void hover(MouseEvent event) {
        boolean over = marks().filter(marks -> boundary.hover(marks, new Point2D(event.getX(), event.getY())))
                .isPresent();
        if (!over) {
            boundary.forget();
        }
        stack.setCursor(over ? Cursor.HAND : null);
        decorate();
    }

    /** Present while the boundary or the goal is being edited, and the picture is of the domain that was checked last. */
    private Optional<BoundaryMarks> marks() {
        Checked checked = editor.checkedProperty().get();
        return Optional.ofNullable(picture.shownProperty().get())
                .filter(shown -> List.of("boundary", "goal").contains(topic.getValue())
                        && checked != null
                        && checked.isDomainSound()
                        && checked.domain().equals(shown.subject().domain()))
                .map(shown -> new BoundaryMarks(shown.subject().domain().mesh(), shown.frame()));
    }

    private void look(Camera other) {
        camera = other;
        draw();
    }

    private void draw() {
        Subject drawn = subject;
        if (drawn == null) {
            return;
        }
        Shown before = picture.shownProperty().get();
        Optional<Panel> kept = Optional.ofNullable(before)
                .filter(shown -> shown.subject().equals(drawn))
                .map(Shown::panel);
        FigureSettings settings = FigureSettings.DEFAULTS
                .with(PictureKeys.FIELD, Field.NONE)
                .with(PictureKeys.COLOUR_BAR, drawn.formula() != null || drawn.outlined() != null)
                .with(PictureKeys.OUTLINES, drawn.outlined() != null)
                .with(PictureKeys.CAMERA, camera);
        Style style = Look.figureStyle(appearance);
        picture.draw((width, height, scale) -> {
            Panel panel = kept.orElseGet(drawn::panel);
            Frame frame = new Picture(List.of(panel), settings).render(width, height, scale, style, Work.onAllCores());
            return new Shown(drawn, panel, frame);
        });
    }

    private void decorate() {
        GraphicsContext graphics = overlay.getGraphicsContext2D();
        graphics.clearRect(0, 0, overlay.getWidth(), overlay.getHeight());
        marks().ifPresent(marks -> boundary.paint(graphics, marks));
        withFrame(frame -> handles.paint(graphics, frame));
    }

    private void withFrame(Consumer<Frame> action) {
        Shown shown = picture.shownProperty().get();
        if (shown != null) {
            action.accept(shown.frame());
        }
    }
}
