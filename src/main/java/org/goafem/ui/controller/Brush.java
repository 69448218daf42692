package org.goafem.ui.controller;

import java.util.BitSet;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.goafem.figure.picture.Frame;
import org.goafem.figure.picture.Pick;
import org.goafem.ui.controller.PictureController.Shown;
import org.goafem.ui.model.HandMarking;
import org.goafem.ui.view.MeshTool;
import org.jspecify.annotations.Nullable;

/** Marks by hand: a click flips one cell, and a drag does the same to all cells that it passes. */
final class Brush implements MeshTool {
    private static final double RADIUS = 9;

    private final HandMarking marking;
    private final ObservableValue<@Nullable Shown> shown;
    private Point2D last = Point2D.ZERO;
    private boolean adding;

    Brush(HandMarking marking, ObservableValue<@Nullable Shown> shown) {
        this.marking = marking;
        this.shown = shown;
    }

    @Override
    public boolean press(MouseEvent event, Frame frame) {
        last = new Point2D(event.getX(), event.getY());
        return flip(last, frame);
    }

    /** False if no cell that may be marked is there. */
    boolean flip(Point2D point, Frame frame) {
        Optional<Pick> pick = markable(frame, point);
        pick.ifPresent(under -> {
            BitSet cell = new BitSet();
            cell.set(under.cell());
            adding = !marking.isMarked(under.cell());
            marking.paint(cell, adding);
        });
        return pick.isPresent();
    }

    @Override
    public void drag(MouseEvent event, Frame frame) {
        Point2D now = new Point2D(event.getX(), event.getY());
        // A hand that shakes during a click is not brushing yet.
        int dabs = (int) (2 * last.distance(now) / RADIUS);
        BitSet cells = new BitSet();
        for (int dab = 1; dab <= dabs; dab++) {
            Point2D point = last.interpolate(now, (double) dab / dabs);
            if (markable(frame, point).isPresent()) {
                cells.or(frame.cellsNear(point.getX(), point.getY(), RADIUS));
            }
        }
        last = dabs > 0 ? now : last;
        if (!cells.isEmpty()) {
            marking.paint(cells, adding);
        }
    }

    private Optional<Pick> markable(Frame frame, Point2D point) {
        Shown now = shown.getValue();
        return now == null || !marking.accepts(now.snapshot())
                ? Optional.empty()
                : frame.pick(point.getX(), point.getY())
                        .filter(pick -> pick.mesh().equals(now.snapshot().lead().mesh())
                                && (frame.panelCount() != now.snapshot().views().size()
                                        || pick.run() == now.snapshot().leadIndex()));
    }
}
