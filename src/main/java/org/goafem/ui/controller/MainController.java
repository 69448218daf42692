package org.goafem.ui.controller;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Arrangement.Pictures;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Banners;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.PanelChoice;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.lesson.LessonPlayer;
import org.jspecify.annotations.Nullable;

/** The frame of the window: the size of its text, its panels, the page that covers them, and the keys. */
public final class MainController {
    private static final double LARGE_TEXT = 21;
    private static final PseudoClass LARGE = PseudoClass.getPseudoClass("large");
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");

    private final Player player;
    private final Banners banners;
    private final LessonPlayer lessons;
    private final Document document;
    private final Appearance appearance;
    private final PanelChoice panels;
    private final Actions actions;
    private final Pages pages;

    @FXML
    private VBox root;

    @FXML
    private Node transport;

    @FXML
    private StackPane centre;

    @FXML
    private HBox studio;

    @FXML
    private StackPane side;

    @FXML
    private SplitPane outerSplit;

    @FXML
    private Node pictureBox;

    @FXML
    private BorderPane beside;

    @FXML
    private SplitPane innerSplit;

    public MainController(
            Player player,
            Banners banners,
            LessonPlayer lessons,
            Document document,
            Appearance appearance,
            PanelChoice panels,
            Actions actions,
            Pages pages) {
        this.player = player;
        this.banners = banners;
        this.lessons = lessons;
        this.document = document;
        this.appearance = appearance;
        this.panels = panels;
        this.actions = actions;
        this.pages = pages;
    }

    @FXML
    void initialize() {
        ObservableValue<Double> aspect = document.problemProperty()
                .map(loaded -> Pictures.aspectOf(loaded.problem().domain().mesh()));
        root.setUserData(new Panels(panels, appearance, panels.pictures(aspect), side, outerSplit, beside, innerSplit));
        pages.shownProperty().subscribe(this::showPage);
        appearance.textSize.subscribe(size -> {
            root.setStyle("-fx-font-size: " + size + "px;");
            root.pseudoClassStateChanged(LARGE, size.doubleValue() >= LARGE_TEXT);
        });
        appearance.presenting.subscribe(presenting -> root.pseudoClassStateChanged(PRESENTING, presenting));
        lessons.editing.subscribe((was, editing) -> {
            if (!editing) {
                focusPicture();
            }
        });
        Keyboard.install(root, actions, () -> pages.shownProperty().get() == null, player.busyProperty()::get);
        // A page may have its own use for Esc. Elsewhere no control is to swallow it, as menu buttons would.
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (pages.shownProperty().get() == null
                    && !Keyboard.popupIsOpen()
                    && !(root.getScene().getFocusOwner() instanceof MenuBar)) {
                escape(event);
            }
        });
        root.addEventHandler(KeyEvent.KEY_PRESSED, this::escape);
        root.sceneProperty().subscribe(scene -> Platform.runLater(this::focusPicture));
    }

    private void showPage(@Nullable Node page) {
        centre.getChildren().retainAll(studio);
        studio.setVisible(page == null);
        studio.setManaged(page == null);
        Bind.present(transport, page == null);
        if (page == null) {
            focusPicture();
        } else {
            centre.getChildren().add(page);
            page.requestFocus();
        }
    }

    /** Leaves the innermost thing that the user is in. */
    private void escape(KeyEvent event) {
        if (event.getCode() != KeyCode.ESCAPE) {
            return;
        }
        event.consume();
        Node page = pages.shownProperty().get();
        if (page != null) {
            if (page.getStyleClass().contains("page")) {
                pages.close();
            }
        } else if (lessons.editing.get()) {
            lessons.editing.set(false);
        } else if (lessons.busyProperty().get()) {
            lessons.cancel();
        } else if (player.busyProperty().get() || player.playingProperty().get()) {
            player.pause();
        } else if (banners.shown().stream().anyMatch(Banner::lasting)) {
            banners.dismissNewest();
        } else if (panels.maximisedProperty().getValue().isPresent()) {
            panels.maximisedProperty().getValue().ifPresent(panels::toggleMaximised);
        } else {
            appearance.presenting.set(false);
            focusPicture();
        }
    }

    /** The keys then step again. The root takes the focus first, so that the picture does not keep the keys for itself. */
    private void focusPicture() {
        root.requestFocus();
        Node picture = pictureBox.lookup("#picture");
        if (picture.getScene() != null) {
            picture.requestFocus();
        }
    }
}
