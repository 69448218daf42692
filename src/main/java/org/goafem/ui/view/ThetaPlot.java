package org.goafem.ui.view;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Shape;
import org.goafem.adapt.Weight;
import org.goafem.ui.model.Explanation.Curve;
import org.goafem.ui.model.Numbers;

/** The cumulative indicators against the number of largest cells, crossed by a line at θ that can be dragged. */
public final class ThetaPlot extends Pane {
    private final Label handle = new Label();
    private final Label top = new Label("100 %");
    private final Label axisTitle = new Label();
    private final Group shapes = new Group();
    private final FlowPane key = new FlowPane(12, 0);
    private List<Curve> curves = List.of();
    private Function<Weight, Color> colours = weight -> Color.GRAY;
    private Rectangle2D area = Rectangle2D.EMPTY;
    private DoubleConsumer onDrag = theta -> {};
    private boolean stale;

    public ThetaPlot() {
        setId("theta-plot");
        getStyleClass().add("step-plot");
        handle.getStyleClass().add("theta-handle");
        getChildren().addAll(shapes, top, axisTitle, key, handle);
        setCursor(Cursor.V_RESIZE);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Cumulative indicators. The slider Bulk θ moves the line.");
        setOnMousePressed(this::drag);
        setOnMouseDragged(this::drag);
        layoutBoundsProperty().addListener((source, old, bounds) -> {
            stale = true;
            // In a low plot the key is one line, so that it stays beneath the line θ.
            boolean low = bounds.getWidth() > 4.5 * bounds.getHeight();
            key.setPrefWrapLength(low ? 0.6 * bounds.getWidth() : 0);
            key.setAlignment(low ? Pos.BOTTOM_RIGHT : Pos.BOTTOM_LEFT);
        });
    }

    public void setOnDrag(DoubleConsumer listener) {
        onDrag = listener;
    }

    public void show(List<Curve> newCurves, Function<Weight, Color> colourOf) {
        curves = newCurves;
        colours = colourOf;
        key.getChildren().setAll(curves.stream().map(this::keyEntry).toList());
        if (!curves.isEmpty()) {
            handle.setText("θ = " + Numbers.typed(curves.get(0).theta()));
            axisTitle.setText(
                    "cells, largest first: " + Numbers.count(curves.get(0).cellCount()));
        }
        stale = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (curves.isEmpty()) {
            return;
        }
        double line = top.getHeight();
        double left = top.getWidth() + line / 3;
        area = new Rectangle2D(left, line / 2, Math.max(1, getWidth() - left), Math.max(1, getHeight() - 1.6 * line));
        double theta = curves.get(0).theta();
        top.relocate(0, 0);
        axisTitle.relocate(Math.rint(getWidth() - axisTitle.getWidth()), Math.rint(area.getMaxY() + 2));
        double handleLeft = Math.rint(getWidth() - handle.getWidth());
        handle.relocate(handleLeft, Math.rint(y(theta) - handle.getHeight() / 2));
        // The curves are concave, so the lower right is free.
        double keyRight = key.getPrefWrapLength() > 0 ? getWidth() : handleLeft - line;
        key.relocate(Math.rint(keyRight - key.getWidth()), Math.rint(area.getMaxY() - key.getHeight() - 2));
        if (stale) {
            stale = false;
            drawShapes(theta);
        }
    }

    private void drawShapes(double theta) {
        Polyline axes = new Polyline(x(0), y(1), x(0), y(0), x(1), y(0));
        axes.getStyleClass().add("axis-line");
        Line thetaLine = new Line(x(0), y(theta), x(1), y(theta));
        thetaLine.getStyleClass().add("theta-line");
        shapes.getChildren().setAll(axes, thetaLine);
        for (Curve curve : curves) {
            Polyline polyline = new Polyline();
            for (int i = 0; i < curve.counts().size(); i++) {
                polyline.getPoints()
                        .addAll(
                                x((double) curve.counts().get(i) / curve.cellCount()),
                                y(curve.shares().get(i)));
            }
            double end = x((double) curve.setSize() / curve.cellCount());
            Line drop = new Line(end, y(theta), end, y(0));
            drop.setStroke(colours.apply(curve.weight()));
            shapes.getChildren().addAll(styled(polyline, curve), drop, new Circle(end, y(0), 3, drop.getStroke()));
        }
    }

    private Label keyEntry(Curve curve) {
        return new Label(
                curve.label() + ": " + Numbers.count(curve.setSize(), "cell"), styled(new Line(0, 0, 20, 0), curve));
    }

    private Shape styled(Shape shape, Curve curve) {
        shape.getStyleClass().add("curve");
        shape.setStroke(colours.apply(curve.weight()));
        if (curves.indexOf(curve) > 0) {
            shape.getStrokeDashArray().addAll(5.0, 6.0);
        }
        return shape;
    }

    private double x(double share) {
        return area.getMinX() + share * area.getWidth();
    }

    private double y(double share) {
        return area.getMaxY() - share * area.getHeight();
    }

    private void drag(MouseEvent event) {
        onDrag.accept((area.getMaxY() - event.getY()) / area.getHeight());
    }
}
