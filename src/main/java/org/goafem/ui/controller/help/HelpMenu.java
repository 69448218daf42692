package org.goafem.ui.controller.help;

import javafx.scene.Scene;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.goafem.ui.controller.Action;
import org.goafem.ui.controller.Actions;
import org.goafem.ui.controller.Closing;
import org.goafem.ui.controller.Fxml;
import org.goafem.ui.model.help.Manual;
import org.goafem.ui.view.Look;
import org.jspecify.annotations.Nullable;

/** Opens the manual in a window of its own, so that it can be read beside the work, and the About box. */
public final class HelpMenu {
    private final Stage owner;
    private @Nullable Stage manual;

    public HelpMenu(Stage owner, Closing closing) {
        this.owner = owner;
        closing.onClosed(() -> {
            if (manual != null) {
                manual.close();
            }
        });
    }

    public void addTo(Actions actions) {
        actions.add(Action.of("manual", "Manual", Action.Menu.HELP, -1, this::showManual)
                .key("F1"));
        actions.add(Action.of("about", "About GOAFEM Studio", Action.Menu.HELP, 9, this::showAbout));
    }

    private void showManual() {
        if (manual == null) {
            manual = manualWindow();
        }
        manual.show();
        manual.setIconified(false);
        manual.toFront();
    }

    private Stage manualWindow() {
        Stage stage = new Stage();
        Scene main = owner.getScene();
        Scene scene = new Scene(
                Fxml.load("manual", new ManualController(Manual.bundled())),
                Math.min(1080, main.getWidth()),
                main.getHeight() - 40);
        scene.getStylesheets().add(Look.styleSheet());
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setScene(scene);
        stage.setTitle("Manual – GOAFEM Studio");
        stage.getIcons().setAll(owner.getIcons());
        return stage;
    }

    private void showAbout() {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("About GOAFEM Studio");
        dialog.getDialogPane().setContent(Fxml.load("about", new AboutController()));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
