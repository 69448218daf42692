package org.goafem.ui.controller.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import org.goafem.ui.controller.Action;
import org.goafem.ui.controller.Actions;
import org.goafem.ui.controller.Closing;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Preferences;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.files.FileTasks;
import org.goafem.ui.model.files.Opening;
import org.goafem.ui.model.files.ProblemSaving;
import org.goafem.ui.model.files.RecentFiles;
import org.goafem.ui.model.files.Recovery;
import org.goafem.ui.model.files.StudySaving;
import org.goafem.ui.model.lesson.LessonFiles;

/** Opening and saving: the File menu, dropped files, the question on closing, and recovery after a crash. */
public final class FileMenu {

    private final EditorModel editor;
    private final RecentFiles recent;
    private final FileTasks tasks;
    private final ProblemSaving problems;
    private final StudySaving studies;
    private final Opening opening;

    public FileMenu(
            Workspace workspace,
            EditorModel editor,
            LessonFiles lessons,
            Dialogs dialogs,
            Preferences preferences,
            Closing closing,
            Executor background) {
        this.editor = editor;
        recent = new RecentFiles(preferences);
        tasks = new FileTasks(background, Platform::runLater);
        problems = new ProblemSaving(editor, workspace, dialogs, recent);
        studies = new StudySaving(workspace, dialogs, recent, tasks);
        opening = new Opening(
                workspace, editor, dialogs, recent, tasks, problems, lessons::open, closing::mayDiscardStudy);
        closing.guardStudy(problems::mayDiscard);
        closing.guardStudy(studies::mayDiscard);
        Recovery recovery = new Recovery(
                workspace,
                editor,
                preferences.folder().resolve("recovery"),
                new FileTasks(background, Platform::runLater),
                millis -> CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Platform::runLater),
                closing::mayDiscardStudy);
        closing.onClosed(recovery::close);
        recovery.offer();
    }

    public void addTo(Actions actions) {
        Action.Menu file = Action.Menu.FILE;
        actions.add(Action.of("new-problem", "New problem…", file, 0, opening::newProblem)
                .key("Shortcut+N"));
        actions.add(Action.of("open", "Open…", file, 0, opening::chooseAndOpen).key("Shortcut+O"));
        actions.addSubmenu(file, 0, recentMenu());
        Stream.of(
                        Action.of("import-mesh", "Import a mesh…", file, 0, opening::chooseMesh)
                                .icon("fth-upload"),
                        Action.of("overlay", "Lay a study over the chart…", file, 0, opening::chooseOverlay),
                        Action.of("save", "Save", file, 1, this::save).key("Shortcut+S"),
                        Action.of("save-as", "Save the study as…", file, 1, studies::saveAs),
                        Action.of("save-problem", "Save the problem as…", file, 1, problems::saveAs)
                                .icon("fth-save"),
                        Action.of("save-homework", "Save as homework…", file, 1, problems::saveHomework)
                                .icon("fth-book"))
                .forEach(actions::add);
    }

    public void open(Path file) {
        opening.open(file);
    }

    /** Saves what is in front of the user. */
    private void save() {
        if (editor.openProperty().get()) {
            problems.save();
        } else {
            studies.save();
        }
    }

    private Menu recentMenu() {
        Menu menu = new Menu("Open recent");
        MenuItem clear = new MenuItem("Clear this list");
        clear.setOnAction(event -> recent.clear());
        Runnable fill = () -> {
            menu.getItems().setAll(recent.files().stream().map(this::recentItem).toList());
            menu.getItems().addAll(new SeparatorMenuItem(), clear);
            menu.setDisable(recent.files().isEmpty());
        };
        recent.files().subscribe(fill);
        fill.run();
        return menu;
    }

    private MenuItem recentItem(Path file) {
        MenuItem item = new MenuItem(file.getFileName() + "  –  " + file.getParent());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> opening.open(file));
        return item;
    }

    /** Opens the files that are dropped on a scene. */
    public void takeDrops(Scene scene) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            List<File> files = event.getDragboard().getFiles();
            if (files != null && !files.isEmpty()) {
                // Of a mesh in several files any one will do. The file manager waits until this handler returns.
                Platform.runLater(() -> opening.open(files.get(0).toPath()));
                event.setDropCompleted(true);
                event.consume();
            }
        });
        tasks.underWayProperty().subscribe(count -> scene.setCursor(count.intValue() > 0 ? Cursor.WAIT : null));
    }
}
