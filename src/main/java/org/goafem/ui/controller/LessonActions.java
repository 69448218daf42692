package org.goafem.ui.controller;

import static org.goafem.ui.controller.Action.Menu.LESSON;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.lesson.Lesson;
import org.goafem.ui.model.lesson.LessonFiles;
import org.goafem.ui.model.lesson.LessonPlayer;

/** The menu Lesson, and the two keys that a clicker sends. */
public record LessonActions(
        LessonPlayer lessons,
        LessonFiles files,
        Player player,
        Appearance appearance,
        Dialogs dialogs,
        BiConsumer<Lesson, String> slides) {
    static final String SHIPPED = "Take a lesson";
    static final String EDIT = "Edit";

    public void addTo(Actions actions) {
        ObservableValue<Boolean> open = lessons.shownProperty().map(Optional::isPresent);
        ObservableValue<Boolean> hasNext = whether(place -> !place.isLast());
        ObservableValue<Boolean> hasPrevious = whether(place -> place.index() > 0);
        for (Lesson.Shipped shipped : Lesson.shipped()) {
            actions.add(Action.of("lesson-" + shipped.name(), shipped.title(), LESSON, 0, () -> files.open(shipped))
                    .inSubmenu(SHIPPED));
        }
        Stream.of(
                        Action.of("open-lesson", "Open a lesson…", LESSON, 0, files::chooseAndOpen),
                        Action.of("next-scene", "Next scene", LESSON, 1, lessons::next)
                                .icon("fth-arrow-right")
                                .enabledWhen(hasNext),
                        Action.of("previous-scene", "Back one scene", LESSON, 1, lessons::back)
                                .icon("fth-arrow-left")
                                .enabledWhen(hasPrevious),
                        Action.of(
                                        "restart-scene",
                                        "Start this scene again",
                                        LESSON,
                                        1,
                                        () -> lessons.shownProperty()
                                                .get()
                                                .ifPresent(place -> lessons.goTo(place.index())))
                                .enabledWhen(open),
                        Action.of("add-scene", "Add this view as a scene", LESSON, 2, lessons::addScene),
                        edit("edit-words", "Edit the heading and caption", () -> lessons.editing.set(true))
                                .enabledWhen(open),
                        edit("replace-scene", "Take this view for the scene", lessons::replaceScene)
                                .enabledWhen(open),
                        edit("scene-earlier", "Move the scene earlier", () -> lessons.moveScene(-1))
                                .enabledWhen(hasPrevious),
                        edit("scene-later", "Move the scene later", () -> lessons.moveScene(1))
                                .enabledWhen(hasNext),
                        edit("remove-scene", "Remove the scene", lessons::removeScene)
                                .enabledWhen(whether(
                                        place -> place.lesson().entries().size() > 1)),
                        edit("rename-lesson", "Rename the lesson…", this::rename)
                                .enabledWhen(open),
                        Action.of("save-lesson", "Save the lesson as…", LESSON, 3, files::save)
                                .enabledWhen(open),
                        Action.of("export-lesson", "Export as Beamer slides…", LESSON, 3, this::export)
                                .enabledWhen(open),
                        Action.of("close-lesson", "Close the lesson", LESSON, 3, files::close)
                                .enabledWhen(open),
                        Action.of(
                                        "clicker-forward",
                                        "Clicker forward",
                                        LESSON,
                                        4,
                                        () -> click(lessons::next, player::stepLevel, player::step))
                                .key("Page Down"),
                        Action.of(
                                        "clicker-back",
                                        "Clicker back",
                                        LESSON,
                                        4,
                                        () -> click(
                                                lessons::back,
                                                () -> player.showLevel(
                                                        player.position().level() - 1),
                                                player::stepBack))
                                .key("Page Up"),
                        Action.toggle(
                                "clicker-levels",
                                "Outside a lesson, it moves whole levels",
                                LESSON,
                                4,
                                appearance.clickerMovesLevels))
                .forEach(actions::add);
    }

    private ObservableValue<Boolean> whether(Predicate<LessonPlayer.Place> condition) {
        return lessons.shownProperty().map(place -> place.filter(condition).isPresent());
    }

    private static Action edit(String id, String text, Runnable effect) {
        return Action.of(id, text, LESSON, 2, effect).inSubmenu(EDIT);
    }

    private void rename() {
        lessons.lesson()
                .flatMap(lesson -> dialogs.askText("Rename the lesson", "Title", lesson.title()))
                .ifPresent(lessons::rename);
    }

    private void export() {
        lessons.editing.set(false);
        lessons.lesson().ifPresent(lesson -> slides.accept(lesson, files.stem()));
    }

    private void click(Runnable scene, Runnable level, Runnable phase) {
        boolean byLevel = appearance.clickerMovesLevels.get() || player.runSet().isComparing();
        (lessons.lesson().isPresent() ? scene : byLevel ? level : phase).run();
    }
}
