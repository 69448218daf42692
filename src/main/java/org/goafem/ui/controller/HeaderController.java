package org.goafem.ui.controller;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.Statement;
import org.goafem.ui.view.MathLabel;

/** The top row: the menus and the ways into the program. While presenting, the equation takes the menus' place. */
public final class HeaderController {
    /** The width, in text sizes, from which the buttons have room for their words. */
    private static final double ROOM_FOR_WORDS = 66;

    private final Document document;
    private final Appearance appearance;
    private final Actions actions;

    @FXML
    private HBox root;

    @FXML
    private MenuBar menuBar;

    @FXML
    private MenuButton allMenus;

    @FXML
    private MathLabel equation;

    @FXML
    private MenuButton lessons;

    @FXML
    private Button galleryButton;

    @FXML
    private Button editButton;

    @FXML
    private Button exportButton;

    @FXML
    private ToggleButton presentButton;

    public HeaderController(Document document, Appearance appearance, Actions actions) {
        this.document = document;
        this.appearance = appearance;
        this.actions = actions;
    }

    @FXML
    void initialize() {
        actions.attach(galleryButton, editButton, exportButton, presentButton);
        actions.fill(lessons, LessonActions.SHIPPED, Actions.SEPARATOR, "open-lesson", "add-scene");
        List<Menu> menus =
                Arrays.stream(Action.Menu.values()).map(actions::menu).toList();
        appearance.presenting.subscribe(presenting -> {
            (presenting ? menuBar.getMenus() : allMenus.getItems()).clear();
            if (presenting) {
                allMenus.getItems().setAll(menus);
            } else {
                menuBar.getMenus().setAll(menus);
            }
            Stream.of(menuBar, editButton, exportButton).forEach(node -> Bind.present(node, !presenting));
            Stream.of(allMenus, equation).forEach(node -> Bind.present(node, presenting));
            showEquation();
        });
        document.problemProperty().subscribe(this::showEquation);
        Bind.watch(
                root,
                root.widthProperty()
                        .greaterThanOrEqualTo(appearance.textSize.multiply(ROOM_FOR_WORDS))
                        .and(appearance.presenting.not()),
                roomy -> Stream.of(lessons, galleryButton, editButton, exportButton, presentButton)
                        .forEach(button ->
                                button.setContentDisplay(roomy ? ContentDisplay.LEFT : ContentDisplay.GRAPHIC_ONLY)));
        Bind.explain(lessons, "Lessons");
    }

    private void showEquation() {
        equation.setLatex(
                appearance.presenting.get()
                        ? Statement.inOneLine(document.problem().problem())
                        : "");
    }
}
