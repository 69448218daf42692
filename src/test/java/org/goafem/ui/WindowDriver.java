package org.goafem.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.transform.Transform;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.goafem.figure.picture.Frame;
import org.goafem.ui.controller.ChartController;
import org.goafem.ui.controller.PictureController;
import org.goafem.ui.model.Gallery;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.Position;
import org.goafem.ui.model.Preferences;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.view.PaintedView;
import org.goafem.ui.view.Painter;
import org.testfx.api.FxRobot;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window with scripted dialogs, and works it as a user would. */
public class WindowDriver extends FxRobot {
    private static final long PATIENCE_SECONDS = 90;

    protected final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected MainWindow window;
    protected Workspace workspace;
    protected Player player;

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    private Thread.UncaughtExceptionHandler earlierHandler;

    /** Opens a window that keeps its preferences in the folder. */
    protected final void open(Path home, int width, int height) {
        startToolkit();
        WaitForAsyncUtils.checkAllExceptions = false;
        earlierHandler = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        Preferences preferences = new Preferences(home);
        preferences.put("window.width", Integer.toString(width));
        preferences.put("window.height", Integer.toString(height));
        onFx(() -> {
            Platform.setImplicitExit(false);
            Stage stage = new Stage();
            window = new MainWindow(stage, Gallery.example(App.FIRST_EXAMPLE), dialogs, preferences);
            workspace = window.workspace();
            player = workspace.player();
            stage.setX(0);
            stage.setY(0);
            stage.show();
            stage.requestFocus();
        });
        targetWindow(window.stage());
        settle();
    }

    protected final void close() {
        release(new KeyCode[0]).release(new MouseButton[0]);
        onFx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        Thread.setDefaultUncaughtExceptionHandler(earlierHandler);
        failOnUncaught();
    }

    /** Runs on the FX thread, and waits for the result. */
    protected final <T> T fromFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    protected final void onFx(Runnable action) {
        fromFx(() -> {
            action.run();
            return true;
        });
    }

    /** Waits until the condition, which is asked on the FX thread, holds. */
    protected final void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!fromFx(condition::getAsBoolean)) {
            failOnUncaught();
            assertThat(System.nanoTime())
                    .as("time at which a condition still failed")
                    .isLessThan(deadline);
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Waits until nothing is computed any more, and all is laid out and painted. */
    protected final void settle() {
        // A typeset formula changes the layout, which may ask for more painting.
        for (int round = 0; round < 2; round++) {
            await(() -> {
                window.stage().getScene().getRoot().applyCss();
                window.stage().getScene().getRoot().layout();
                return !window.lessons().busyProperty().get()
                        && !player.busyProperty().get()
                        && !player.claimingProperty().get()
                        && !player.playingProperty().get()
                        && Painter.allDone();
            });
        }
    }

    /** Presses keys together, and waits for all that follows from it. */
    protected final void key(KeyCode... keys) {
        push(keys);
        settle();
    }

    /** Clicks on the node with this id or text, and waits for all that follows from it. */
    protected final void click(String query) {
        click(point(query).query());
    }

    protected final void click(Point2D place) {
        pointAt(place).clickOn();
        settle();
    }

    /** Puts the pointer at a place on the screen. The robot's own moves glide there, which takes a second. */
    protected final FxRobot pointAt(Point2D place) {
        robotContext().getMouseRobot().move(place);
        return this;
    }

    protected final void dragBetween(Point2D from, Point2D to) {
        pointAt(from).press(MouseButton.PRIMARY);
        pointAt(from.midpoint(to));
        pointAt(to).release(MouseButton.PRIMARY);
        settle();
    }

    /** Chooses the action with this id from its menu. */
    protected final void choose(String actionId) {
        onFx(() -> {
            MenuItem item = menuItems()
                    .filter(candidate -> ("menu-" + actionId).equals(candidate.getId()))
                    .findFirst()
                    .orElseThrow();
            assertThat(item.isDisable()).as("%s is disabled", actionId).isFalse();
            item.fire();
        });
        settle();
    }

    protected final Stream<MenuItem> menuItems() {
        return Stream.concat(
                        ((MenuBar) find(".menu-bar")).getMenus().stream(),
                        ((MenuButton) find("#all-menus")).getItems().stream())
                .flatMap(WindowDriver::withDescendants);
    }

    /** Presents at the window's own size, as on a projector of that size. */
    protected final void presentInPlace() {
        double width = fromFx(window.stage()::getWidth);
        double height = fromFx(window.stage()::getHeight);
        key(KeyCode.F5);
        onFx(() -> window.stage().setFullScreen(false));
        await(() -> window.stage().getScene().getWidth() == width
                && window.stage().getScene().getHeight() == height);
        settle();
    }

    protected final void openExample(String name) {
        onFx(() -> workspace.open(Gallery.example(name)));
        settle();
    }

    protected final Node find(String selector) {
        return window.stage().getScene().lookup(selector);
    }

    /** All that the visible labels within a node say. */
    protected final String textIn(String selector) {
        return fromFx(() -> String.join(" | ", texts(find(selector)).toList()));
    }

    /** The picture on the screen. */
    protected final PictureController.Shown picture() {
        return (PictureController.Shown) painted("#picture");
    }

    protected final ChartController.Shown chart() {
        return (ChartController.Shown) painted("#chart");
    }

    /** The place on the screen at which the first picture shows a point of the domain. */
    protected final Point2D onPicture(double... point) {
        double[] pixel = picture().frame().toScreen(0, Arrays.copyOf(point, 3));
        return fromFx(() -> find("#picture").localToScreen(pixel[0], pixel[1]));
    }

    /** The width on the screen of the whole domain in each picture of a plane mesh. */
    protected final List<Double> meshWidths() {
        Frame frame = picture().frame();
        org.goafem.mesh.build.Bounds domain =
                org.goafem.mesh.build.Bounds.of(picture().snapshot().lead().mesh());
        return IntStream.range(0, frame.panelCount())
                .mapToObj(panel -> Math.min(
                        frame.area(panel).getWidth(),
                        frame.toScreen(panel, domain.at(0, 1), 0, 0)[0]
                                - frame.toScreen(panel, domain.at(0, 0), 0, 0)[0]))
                .toList();
    }

    /** Where a node lies in the window. */
    protected final Bounds boundsOf(String selector) {
        return fromFx(() -> find(selector).localToScene(find(selector).getLayoutBounds()));
    }

    /** The buttons, boxes, sliders and fields that are on show. A table counts as none. */
    protected final List<Control> controls() {
        return fromFx(() -> controlsIn(window.stage().getScene().getRoot()).toList());
    }

    /** Fails if a control reaches beyond the window's sides, or a button's words are cut short. */
    protected final void assertControlsFit() {
        List<Control> controls = controls();
        onFx(() -> controls.forEach(control -> {
            Bounds bounds = control.localToScene(control.getLayoutBounds());
            assertThat(bounds.getMinX()).as("the left of %s", control).isGreaterThanOrEqualTo(0);
            assertThat(bounds.getMaxX())
                    .as("the right of %s", control)
                    .isLessThanOrEqualTo(control.getScene().getWidth());
            if (control instanceof ButtonBase) {
                assertThat(texts(control)).as("the words of %s", control).noneMatch(text -> text.endsWith("..."));
            }
        }));
    }

    private static Stream<Control> controlsIn(Node node) {
        if (!node.isVisible() || node instanceof TableView) {
            return Stream.empty();
        }
        if (node instanceof ButtonBase
                || node instanceof ComboBoxBase
                || node instanceof Slider
                || node instanceof TextInputControl) {
            return Stream.of((Control) node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowDriver::controlsIn)
                : Stream.empty();
    }

    /** The place on the screen that lies at these shares of a node's width and height. */
    protected final Point2D within(String selector, double x, double y) {
        return fromFx(() -> {
            Bounds bounds = find(selector).getLayoutBounds();
            return find(selector).localToScreen(x * bounds.getWidth(), y * bounds.getHeight());
        });
    }

    /** Runs the lead at full speed to so many cells. */
    protected final void runTo(int cells) {
        onFx(() -> {
            window.appearance().speed.set(1);
            workspace.runs().stopAt(StopKind.CELLS, Integer.toString(cells));
            player.play();
        });
        settle();
    }

    protected final Position position() {
        return fromFx(() -> player.snapshot().position());
    }

    protected final RunSet runSet() {
        return fromFx(player::runSet);
    }

    protected final PaintedView<?> paintedView(String selector) {
        return (PaintedView<?>)
                ((Parent) find(selector)).getChildrenUnmodifiable().get(0);
    }

    private Object painted(String selector) {
        return fromFx(() -> paintedView(selector).shownProperty().get());
    }

    protected final BufferedImage screenshot() {
        settle();
        return capture();
    }

    protected final void screenshot(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        ImageIO.write(screenshot(), "png", file.toFile());
    }

    /** The window as it is now, in the screen's pixels. */
    protected final BufferedImage capture() {
        return fromFx(() -> {
            SnapshotParameters parameters = new SnapshotParameters();
            double scale = window.stage().getRenderScaleX();
            parameters.setTransform(Transform.scale(scale, scale));
            return SwingFXUtils.fromFXImage(window.stage().getScene().getRoot().snapshot(parameters, null), null);
        });
    }

    private static void startToolkit() {
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyRunning) {
            // It starts once for all windows of a process.
        }
    }

    private static Stream<String> texts(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        if (node instanceof javafx.scene.text.Text text) {
            return Stream.of(text.getText());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowDriver::texts)
                : Stream.empty();
    }

    private static Stream<MenuItem> withDescendants(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(WindowDriver::withDescendants)
                : Stream.of(item);
    }

    private void failOnUncaught() {
        if (!uncaught.isEmpty()) {
            throw new AssertionError("Uncaught exception", uncaught.remove(0));
        }
    }
}
