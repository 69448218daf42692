package org.goafem.ui.controller.export;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.goafem.ui.controller.Action;
import org.goafem.ui.controller.Action.Menu;
import org.goafem.ui.controller.Actions;
import org.goafem.ui.controller.Fxml;
import org.goafem.ui.controller.Pages;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.export.ExportModel;
import org.goafem.ui.model.export.Exports;
import org.goafem.ui.model.export.Format;
import org.goafem.ui.model.export.Subject;
import org.goafem.ui.model.lesson.Lesson;

/** The menu entries that export, copy, and recompute the paper's figures. */
public final class ExportMenu {
    private static final int FILE_GROUP = 3;
    private static final int EDIT_GROUP = 5;

    private final Workspace workspace;
    private final Pages pages;
    private final ExportModel model;
    private final Exports exports;

    public ExportMenu(Workspace workspace, Pages pages, Dialogs dialogs, Executor background) {
        this.workspace = workspace;
        this.pages = pages;
        model = new ExportModel(workspace);
        exports = new Exports(dialogs, workspace.banners(), new SystemClipboard(), background, Platform::runLater);
        pages.shownProperty().addListener((source, old, page) -> model.reopen());
    }

    public void addTo(Actions actions) {
        Runnable open = () -> pages.show(Fxml.load("export", new ExportController(workspace, pages, model, exports)));
        List.of(
                        Action.of("export", "Export…", Menu.FILE, FILE_GROUP, open)
                                .key("Shortcut+Shift+E")
                                .icon("fth-share"),
                        Action.of(
                                "paper-figures", "The paper's figures…", Menu.FILE, FILE_GROUP, exports::paperFigures),
                        copy("picture", () -> exports.copy(model.jobFor(Subject.PICTURE, Format.PNG))),
                        copy("chart", () -> exports.copy(model.jobFor(Subject.CHART, Format.PNG))),
                        copy("table", () -> exports.copy(model.jobFor(Subject.TABLE, Format.CSV))))
                .forEach(actions::add);
    }

    /** Asks for a file, and writes a lesson into it as slides. */
    public void slides(Lesson lesson, String suggestedStem) {
        exports.slides(lesson, suggestedStem, workspace.cache());
    }

    public void cancel() {
        exports.cancelAll();
    }

    private static Action copy(String what, Runnable effect) {
        return Action.of("copy-" + what, "Copy " + what, Menu.EDIT, EDIT_GROUP, effect);
    }

    private static final class SystemClipboard implements Exports.Clipboard {
        @Override
        public void put(BufferedImage image) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, SwingFXUtils.toFXImage(image, null)));
        }

        @Override
        public void put(String text) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        }
    }
}
