package org.goafem.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.goafem.adapt.Memory;
import org.goafem.base.InputException;
import org.goafem.io.problem.Examples;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.ui.controller.FxDialogs;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Banners;
import org.goafem.ui.model.Gallery;
import org.goafem.ui.model.Preferences;
import org.jspecify.annotations.Nullable;

/** The desktop application. */
public final class App extends Application {
    /** What the window opens on. */
    public static final String FIRST_EXAMPLE = "paper-2d";

    /** Held here, since the logging system forgets the level of a logger that nobody holds. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private static CompletableFuture<LoadedProblem> firstProblem = new CompletableFuture<>();

    /** Opens the window on a file, an example or, with null, the paper's 2D example. Returns when it is closed. */
    public static void open(@Nullable String fileOrExample) {
        // JavaFX warns of being on the class path, where it works well.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        // Pictures are drawn into images only. A second connection to the desktop would upset GTK and macOS.
        System.setProperty("java.awt.headless", "true");
        boolean example = fileOrExample != null
                && Examples.names().contains(fileOrExample)
                && !Files.isRegularFile(Path.of(fileOrExample));
        String name = example && fileOrExample != null ? fileOrExample : FIRST_EXAMPLE;
        // The toolkit takes a while to start, and needs one core only.
        firstProblem = CompletableFuture.supplyAsync(() -> Gallery.example(name));
        var unused = firstProblem.thenRunAsync(WarmUp::linkControls);
        try {
            launch(App.class, fileOrExample == null || example ? new String[0] : new String[] {fileOrExample});
        } catch (UnsupportedOperationException e) {
            throw new InputException(
                    "The window cannot open (" + e.getMessage() + "). With no display, use \"goafem run "
                            + FIRST_EXAMPLE + "\", or see \"goafem --help\".",
                    e);
        }
    }

    /**
     * AWT and GTK each set up the system's font library, which crashes if both do so at once. Here the toolkit has
     * started and is idle, so AWT has it to itself.
     */
    @Override
    public void init() {
        WarmUp.readFonts();
        var unused = firstProblem.thenAcceptAsync(first -> WarmUp.draw(first.problem()));
    }

    @Override
    public void start(Stage stage) {
        Preferences preferences = new Preferences(Preferences.usualFolder());
        MainWindow window = new MainWindow(stage, firstProblem.join(), new FxDialogs(stage, preferences), preferences);
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> report(window.workspace().banners(), failure));
        stage.show();
        getParameters().getRaw().forEach(file -> window.openFile(Path.of(file)));
        OpenFileEvents.listen(getParameters().getRaw(), window::openFile);
    }

    /** The window lives on after a fault of ours, so that the study can still be saved. */
    private static void report(Banners banners, Throwable failure) {
        String text = "The memory ran out. " + Memory.advice();
        if (!(failure instanceof OutOfMemoryError)) {
            Logger.getLogger(App.class.getName()).log(Level.SEVERE, "Unexpected failure", failure);
            text = "Something went wrong inside the program; your runs are kept. " + failure;
        }
        Banner banner = new Banner("failure", Banner.Kind.ERROR, text);
        Platform.runLater(() -> banners.show(banner));
    }
}
