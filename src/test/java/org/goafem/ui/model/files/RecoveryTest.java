package org.goafem.ui.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.editor.EditingTest;
import org.goafem.ui.model.editor.Source;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class RecoveryTest {
    @TempDir
    Path folder;

    private final List<Window> windows = new ArrayList<>();

    /** The models of one window, which has just started. */
    private final class Window extends EditingTest {
        final Recovery recovery;

        Window(String home) {
            recovery = new Recovery(
                    workspace, editor, folder.resolve(home), new FileTasks(later, later), millis -> later, () -> true);
            windows.add(this);
            act(recovery::offer);
        }

        List<String> banners() {
            return workspace.banners().shown().stream().map(Banner::text).toList();
        }

        void press(String label) {
            Banner banner = workspace.banners().shown().get(0);
            workspace.banners().dismiss(banner.key());
            act(banner.choices().stream()
                    .filter(choice -> choice.label().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .action());
        }

        void work(int level) {
            runToLevel(level);
        }

        void draft(String title, String reaction) {
            act(() -> editor.detach(Source.blank()));
            type("title", title);
            type("equation.b", reaction);
        }

        void save() {
            act(workspace.document()::markSaved);
        }

        String state() {
            return levels() + " levels, "
                    + (workspace.document().dirtyProperty().get() ? "unsaved" : "saved") + ", b = "
                    + editor.draft().text("equation.b")
                    + (editor.detachedProperty().get() ? " in a new problem" : "");
        }
    }

    /** Leaves in another folder what a crash would leave: the files as they are, with nobody holding their locks. */
    public static void crash(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                if (Files.isDirectory(file)) {
                    Files.createDirectories(copy);
                } else if (file.endsWith("study.goafem") || file.endsWith("notes.properties")) {
                    Files.copy(file, copy);
                }
            }
        }
    }

    @AfterEach
    void closeAll() {
        windows.forEach(window -> window.recovery.close());
    }

    @Test
    void runsAndAHalfTypedProblemComeBackAfterACrash() throws IOException {
        Window first = new Window("before");
        first.work(3);
        first.draft("Mine", "u^3 + (");
        crash(folder.resolve("before"), folder.resolve("after"));
        Window next = new Window("after");
        assertThat(next.banners()).singleElement().asString().contains("\"Mine\"");
        next.press("Restore");
        assertThat(next.state()).isEqualTo("4 levels, unsaved, b = u^3 + ( in a new problem");
        crash(folder.resolve("after"), folder.resolve("again"));
        assertThat(new Window("again").banners()).hasSize(1);
    }

    @Test
    void theWorkOfAnOpenWindowIsNotOfferedAndSavingOrClosingLeavesNothing() {
        Window first = new Window("home");
        Window second = new Window("home");
        first.work(1);
        second.work(2);
        assertThat(new Window("home").banners()).isEmpty();
        first.save();
        assertThat(folder.resolve("home").toFile().list()).hasSize(1);
        second.recovery.close();
        second.work(3);
        assertThat(folder.resolve("home")).isEmptyDirectory();
    }

    @Test
    void anOfferGoesToOneWindowAndReturnsUntilItIsAnswered() throws IOException {
        new Window("before").work(1);
        crash(folder.resolve("before"), folder.resolve("after"));
        Window ignoring = new Window("after");
        assertThat(new Window("after").banners()).isEmpty();
        ignoring.recovery.close();
        new Window("after").press("Discard");
        assertThat(folder.resolve("after")).isEmptyDirectory();
    }

    @Test
    void aDamagedCopyAndAFolderThatCannotBeUsedAreMessages() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("home/x")).resolve("study.goafem"), "PK");
        Window window = new Window("home");
        window.press("Restore");
        assertThat(window.banners()).singleElement().asString().contains("cannot be restored");

        Files.writeString(folder.resolve("blocked"), "");
        Window blocked = new Window("blocked");
        blocked.work(2);
        assertThat(blocked.banners())
                .filteredOn(text -> !text.endsWith("is reached."))
                .singleElement()
                .asString()
                .contains("will not survive a crash");
    }
}
