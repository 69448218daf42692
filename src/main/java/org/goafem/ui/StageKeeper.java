package org.goafem.ui;

import java.nio.file.Path;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.goafem.ui.controller.Closing;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.PanelChoice;
import org.goafem.ui.view.Look;

/** Looks after the stage itself: its title, its size, the full screen and its closing. */
record StageKeeper(Stage stage, Appearance appearance, PanelChoice panels, Document document, Closing closing) {
    private static final String NAME = "GOAFEM Studio";

    /** A screen of 1920 × 1080 at 200 % has room for this. */
    private static final double LEAST_WIDTH = 940;

    private static final double LEAST_HEIGHT = 500;

    /** In text sizes. */
    private static final double LEAST_WIDTH_FOR_PANEL = 82;

    private static final double LEAST_HEIGHT_FOR_DETAILS = 39;

    void show(Parent root) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(appearance.width.get(), screen.getWidth());
        double height = Math.min(appearance.height.get(), screen.getHeight());
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets().add(Look.styleSheet());
        stage.setScene(scene);
        openAt(width, height);
        stage.setMaximized(appearance.windowMaximised.get());
        stage.getIcons().setAll(Look.icons());
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title,
                        document.problemProperty(),
                        document.titleFileProperty(),
                        document.worthSavingProperty()));
        stage.setOnCloseRequest(event -> {
            if (!closing.mayCloseWindow()) {
                event.consume();
            }
        });
        stage.setOnHiding(event -> {
            rememberSize();
            appearance.presenting.set(false);
            closing.closed();
        });
        bindPresentation(scene);
        panels.narrow.bind(scene.widthProperty().lessThan(appearance.textSize.multiply(LEAST_WIDTH_FOR_PANEL)));
        panels.low.bind(scene.heightProperty().lessThan(appearance.textSize.multiply(LEAST_HEIGHT_FOR_DETAILS)));
    }

    /** Under some X11 window managers JavaFX opens a window at its least size, so that is the wanted one at first. */
    private void openAt(double width, double height) {
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        PauseTransition opening = new PauseTransition(Duration.seconds(1));
        opening.setOnFinished(event -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, width));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        });
        stage.setOnShown(event -> opening.play());
    }

    private void bindPresentation(Scene scene) {
        // Escape first pauses or closes a page, so the window handles it itself.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint("");
        appearance.presenting.addListener((source, old, presenting) -> {
            rememberSize();
            stage.setFullScreen(presenting);
        });
        appearance.textSize.bind(Bindings.createDoubleBinding(
                () -> appearance.textSizeFor(scene.getWidth(), scene.getHeight()),
                appearance.extraText,
                appearance.presenting,
                scene.widthProperty(),
                scene.heightProperty()));
    }

    private void rememberSize() {
        if (!stage.isFullScreen()) {
            appearance.windowMaximised.set(stage.isMaximized());
            if (!stage.isMaximized()) {
                appearance.width.set(stage.getWidth());
                appearance.height.set(stage.getHeight());
            }
        }
    }

    private String title() {
        Path file = document.titleFileProperty().get();
        String name = file == null ? document.problem().problem().title() : String.valueOf(file.getFileName());
        return (document.worthSavingProperty().get() ? "• " : "") + (name.isBlank() ? "" : name + " – ") + NAME;
    }
}
