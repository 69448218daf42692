package org.goafem.ui.view;

import java.awt.image.BufferedImage;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/**
 * Shows a drawing that is painted off the FX thread, at the view's size and the screen's resolution.
 *
 * @param <T> what painting gives: the image, and whatever tells the things in it apart
 */
public final class PaintedView<T> extends Region {
    private static final int LEAST_SIZE = 40;

    /** Paints at a size in logical pixels. It must not read anything that the FX thread changes. */
    @FunctionalInterface
    public interface Drawing<T> {
        T paint(int width, int height, double scale);
    }

    private record Painted<T>(T result, Pixels pixels) {}

    private final ImageView imageView = new ImageView();
    private final ObservableValue<Number> scale = Pixels.scaleOf(this);
    private final ReadOnlyObjectWrapper<@Nullable T> shown = new ReadOnlyObjectWrapper<>();
    private final Function<T, BufferedImage> imageOf;
    private final Painter<Painted<T>> painter = new Painter<>(this::show);
    private @Nullable Drawing<T> drawing;

    public PaintedView(Function<T, BufferedImage> imageOf) {
        this.imageOf = imageOf;
        imageView.setManaged(false);
        getChildren().add(imageView);
        setMinSize(0, 0);
        setPrefSize(LEAST_SIZE, LEAST_SIZE);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        layoutBoundsProperty().addListener((bounds, old, size) -> repaint());
        scale.addListener((source, old, value) -> repaint());
    }

    /** Keeps the present image until the new one is ready. */
    public void draw(Drawing<T> newDrawing) {
        drawing = newDrawing;
        repaint();
    }

    /** Makes sure that no earlier drawing that is still being painted appears. */
    public void discardPending() {
        drawing = null;
        painter.discard();
    }

    /** Takes the present image away too. */
    public void clear() {
        discardPending();
        imageView.setImage(null);
        shown.set(null);
    }

    /** What is on the screen now; null before the first image. */
    public ReadOnlyObjectProperty<@Nullable T> shownProperty() {
        return shown.getReadOnlyProperty();
    }

    private void repaint() {
        Drawing<T> current = drawing;
        int width = (int) getWidth();
        int height = (int) getHeight();
        double deviceScale = scale.getValue().doubleValue();
        if (current != null && Math.min(width, height) >= LEAST_SIZE && deviceScale > 0) {
            painter.paint(() -> {
                T result = current.paint(width, height, deviceScale);
                return new Painted<>(result, Pixels.of(imageOf.apply(result), deviceScale));
            });
        }
    }

    private void show(Painted<T> painted) {
        painted.pixels().showIn(imageView);
        shown.set(painted.result());
    }
}
