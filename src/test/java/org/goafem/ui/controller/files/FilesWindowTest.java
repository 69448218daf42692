package org.goafem.ui.controller.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javafx.scene.control.MenuItem;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Row;
import org.goafem.io.problem.Examples;
import org.goafem.io.study.StudyFile;
import org.goafem.ui.WindowTest;
import org.goafem.ui.model.files.RecoveryTest;
import org.junit.jupiter.api.Test;

class FilesWindowTest extends WindowTest {
    @Test
    void aSavedStudyIsLaidOverADroppedProblemAndReopenedFromTheRecentFiles() throws IOException {
        Path study = home.resolve("first.goafem");
        runTo(100);
        List<Row> rows = runSet().lead().rows();
        dialogs.answer(study);
        choose("save-as");
        await(() -> window.stage().getTitle().startsWith("first.goafem"));

        drop(Files.writeString(home.resolve("rod.toml"), Examples.text("paper-1d")));
        await(() -> workspace.problem().problem().dimension() == 1);
        dialogs.answer(study);
        choose("overlay");
        await(() -> workspace.player().runSet().chartRuns().size() == 2);
        assertThat(fromFx(() -> player.runSet().chartRuns()).get(1).rows()).isEqualTo(rows);

        dialogs.answer("Don't save");
        onFx(() -> menuItems()
                .filter(item -> String.valueOf(item.getText()).startsWith("first.goafem"))
                .toList()
                .forEach(MenuItem::fire));
        await(() -> study.equals(workspace.document().fileProperty().get()));
        assertThat(runSet().lead().rows()).isEqualTo(rows);
        assertThat(dialogs.errors()).isEmpty();
    }

    @Test
    void aCrashIsRecoveredAndClosingThenAsks() throws IOException {
        runTo(100);
        List<Row> rows = runSet().lead().rows();
        Path copies = home.resolve("recovery");
        await(() -> Files.isDirectory(copies)
                && Arrays.stream(copies.toFile().listFiles())
                        .map(folder -> folder.toPath().resolve("study.goafem"))
                        .anyMatch(copy -> Files.exists(copy) && rowsIn(copy).equals(rows)));
        Path after = home.resolve("after");
        RecoveryTest.crash(copies, after.resolve("recovery"));
        close();
        open(after, 1280, 720);
        await(() -> find(".banner") != null);
        key(KeyCode.SPACE);
        assertThat(runSet().lead().rows()).as("the banner blocks nothing").hasSize(1);
        click("Restore");
        await(() -> player.runSet().lead().rows().equals(rows));

        dialogs.answer("Cancel");
        choose("quit");
        assertThat(fromFx(window.stage()::isShowing)).isTrue();
        Path study = home.resolve("kept.goafem");
        dialogs.answer("Save", study);
        onFx(window.actions().get("quit")::fire);
        await(() -> !window.stage().isShowing());
        assertThat(rowsIn(study)).isEqualTo(rows);
        assertThat(after.resolve("recovery")).isEmptyDirectory();
    }

    /** A test has no file manager to drag from, and only the toolkit's own classes can make a dragboard. */
    private void drop(Path file) {
        onFx(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            find("#picture")
                    .fireEvent(new DragEvent(
                            DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
    }

    private static List<Row> rowsIn(Path study) {
        return StudyFile.read(study, LevelCache.none()).runs().get(0).run().rows();
    }
}
