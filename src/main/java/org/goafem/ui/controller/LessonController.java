package org.goafem.ui.controller;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.goafem.ui.model.Dollars;
import org.goafem.ui.model.lesson.LessonPlayer;
import org.goafem.ui.view.MathText;

/** The bar that holds the words of a lesson's scene, and the buttons that go on. */
public final class LessonController {
    private final LessonPlayer lessons;
    private final Pages pages;
    private final Actions actions;

    @FXML
    private HBox root;

    @FXML
    private Label progress;

    @FXML
    private MathText title;

    @FXML
    private TextField titleField;

    @FXML
    private MathText caption;

    @FXML
    private TextArea captionField;

    @FXML
    private Button done;

    @FXML
    private Button back;

    @FXML
    private Button next;

    @FXML
    private MenuButton more;

    public LessonController(LessonPlayer lessons, Pages pages, Actions actions) {
        this.lessons = lessons;
        this.pages = pages;
        this.actions = actions;
    }

    @FXML
    void initialize() {
        actions.attach(back, next);
        actions.fill(
                more,
                "restart-scene",
                Actions.SEPARATOR,
                "add-scene",
                LessonActions.EDIT,
                Actions.SEPARATOR,
                "save-lesson",
                "export-lesson",
                "close-lesson");
        done.setOnAction(event -> lessons.editing.set(false));
        titleField.setOnAction(event -> captionField.requestFocus());
        lessons.editing.subscribe((was, editing) -> edit(editing));
        lessons.shownProperty().subscribe(place -> show());
        pages.shownProperty().subscribe(this::show);
        // A scene that is asked for, or added, from the menus must not appear behind a page.
        Bind.watch(root, lessons.busyProperty().or(lessons.editing), begun -> {
            if (begun) {
                pages.close();
            }
        });
    }

    private void edit(boolean begun) {
        if (begun) {
            lessons.shownProperty().get().map(LessonPlayer.Place::entry).ifPresent(entry -> {
                titleField.setText(entry.title());
                captionField.setText(entry.caption());
            });
        } else {
            lessons.setWords(titleField.getText(), captionField.getText());
        }
        show();
        if (begun) {
            titleField.requestFocus();
        }
    }

    private void show() {
        Optional<LessonPlayer.Place> place = lessons.shownProperty().get();
        boolean editing = lessons.editing.get();
        Bind.present(root, place.isPresent() && pages.shownProperty().get() == null);
        Stream.of(titleField, captionField, done).forEach(node -> Bind.present(node, editing));
        Stream.of(back, next).forEach(node -> Bind.present(node, !editing));
        place.ifPresent(shown -> {
            String lesson = shown.lesson().title();
            progress.setText((shown.index() + 1) + " of "
                    + shown.lesson().entries().size() + (lesson.isBlank() ? "" : " · " + lesson));
            title.show(editing ? "" : shown.entry().title());
            caption.show(editing ? "" : Dollars.flowed(shown.entry().caption()));
        });
    }
}
