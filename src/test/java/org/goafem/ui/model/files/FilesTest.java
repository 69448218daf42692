package org.goafem.ui.model.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.goafem.adapt.LevelCache;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.StudyFile;
import org.goafem.ui.ScriptedDialogs;
import org.goafem.ui.model.Preferences;
import org.goafem.ui.model.ProblemEdits;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditingTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest extends EditingTest {
    private static final String COMMENTED = """
            # Exercise 3
            [domain]
            interval = [0, 1]
            divisions = 4

            [equation]
            b = "u^3"   # the cubic
            f = "1"

            [[boundary]]
            where = "x > 0.5"  # insulated
            neumann = "0"

            [goal]
            g = "1"
            """;

    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private RecentFiles recent;
    private StudySaving studies;
    private ProblemSaving problems;
    private Opening opening;

    @BeforeEach
    void connect() {
        FileTasks tasks = new FileTasks(later, later);
        recent = new RecentFiles(new Preferences(folder.resolve("home")));
        studies = new StudySaving(workspace, dialogs, recent, tasks);
        problems = new ProblemSaving(editor, workspace, dialogs, recent);
        opening = new Opening(
                workspace,
                editor,
                dialogs,
                recent,
                tasks,
                problems,
                lesson -> false,
                () -> problems.mayDiscard() && studies.mayDiscard());
    }

    @Test
    void savingKeepsCommentsAndAsksBeforeItDropsOne() throws IOException {
        Path file = Files.writeString(folder.resolve("rod.toml"), COMMENTED);
        act(() -> opening.open(file));
        Files.writeString(file, "# Added meanwhile\n" + COMMENTED);
        type("equation.b", "u^5");
        assertThat(problems.save()).isTrue();
        String kept = "# Added meanwhile\n" + COMMENTED.replace("u^3", "u^5");
        assertThat(file).hasContent(kept);
        assertThat(dialogs.questions()).isEmpty();

        editor.edit(draft -> draft.removing(Draft.BOUNDARY, 0));
        assertThat(problems.save()).isFalse();
        assertThat(dialogs.questions()).singleElement().asString().contains("insulated");
        assertThat(file).hasContent(kept);
        dialogs.answer("Save without");
        assertThat(problems.save()).isTrue();
        assertThat(file).content().contains("# the cubic").doesNotContain("boundary");
    }

    @Test
    void aFileWithAMistakeIsMendedInTheEditorAndTheStudyStaysUntilThen() throws IOException {
        Path file = Files.writeString(folder.resolve("rod.toml"), COMMENTED.replace("u^3", "sinn(u)"));
        dialogs.answer("Mend it in the editor");
        act(() -> opening.open(file));
        assertThat(dialogs.questions()).singleElement().asString().contains("rod.toml", "7", "sinn");
        assertThat(editor.draft().text("equation.b")).isEqualTo("sinn(u)");
        assertThat(workspace.problem().name()).isEqualTo("paper-2d");
        act(() -> editor.apply(type("equation.b", "u^3"), ProblemEdits.Kind.WRITTEN));
        assertThat(problems.save()).isTrue();
        assertThat(file).hasContent(COMMENTED);
        assertThat(workspace.problem().problem().dimension()).isEqualTo(1);
    }

    @Test
    void unreadableFilesGetOneMessageAndNoQuestion() throws IOException {
        runToLevel(1);
        Map<Path, String> causes = Map.of(
                Files.writeString(folder.resolve("a.GOAFEM"), "PK"), "damaged",
                Files.writeString(folder.resolve("b.toml"), "[domain]\nintervall = [0, 1]"), "interval",
                Files.writeString(folder.resolve("c.toml"), COMMENTED + "[adapt]\ntheta = 2"), "theta",
                Files.writeString(folder.resolve("d.msh"), "$MeshFormat\n2.2 0 8\n"), "d.msh",
                folder.resolve("gone.toml"), "no such file");
        causes.forEach((file, cause) -> {
            dialogs.errors().clear();
            act(() -> opening.open(file));
            assertThat(dialogs.errors()).singleElement().asString().contains(cause);
        });
        assertThat(levels()).isEqualTo(2);
        assertThat(recent.files()).isEmpty();
        assertThat(dialogs.questions()).isEmpty();
    }

    @Test
    void aProblemSavedElsewhereFindsItsMeshOrGetsItFromTheStudy() throws IOException {
        Path mesh = Files.createDirectory(folder.resolve("my meshes")).resolve("plate.MSH");
        Files.copy(Path.of("src/test/resources/meshes/plate-41.msh"), mesh);
        act(() -> opening.open(mesh));
        act(() -> editor.apply(type("equation.f", "region(\"Träger\")"), ProblemEdits.Kind.WRITTEN));
        Path first = Files.createDirectory(folder.resolve("problems")).resolve("plate.toml");
        dialogs.answer(first, folder.resolve("plate"), folder.resolve("second"));
        problems.saveAs();
        assertThat(first).content().contains("mesh = \"../my meshes/plate.MSH\"");
        LoadedProblem original = ProblemFiles.load(first, Map.of());

        act(studies::save);
        Files.delete(mesh);
        act(() -> opening.open(folder.resolve("plate.goafem")));
        problems.saveAs();
        LoadedProblem again = ProblemFiles.load(folder.resolve("second.toml"), Map.of());
        assertThat(again.problem().domain().region("Träger"))
                .isEqualTo(original.problem().domain().region("Träger"));
        assertThat(dialogs.errors()).isEmpty();
    }

    @Test
    void noSaveReplacesTheMesh() throws IOException {
        Path mesh = Files.copy(Path.of("src/test/resources/meshes/plate-41.msh"), folder.resolve("m.msh"));
        act(() -> opening.open(mesh));
        dialogs.answer(
                Files.createLink(folder.resolve("link.toml"), mesh),
                Files.createLink(folder.resolve("link.goafem"), mesh));
        assertThat(problems.saveAs()).isFalse();
        act(studies::saveAs);
        assertThat(dialogs.errors()).hasSize(2).allMatch(error -> error.contains("would replace the input"));
    }

    @Test
    void aFailedSaveIsAMessageAndKeepsTheWork() {
        runToLevel(1);
        act(() -> workspace.runs().rename(0, "Mine"));
        dialogs.answer("Save", folder.resolve("absent/study.goafem"));
        assertThat(studies.mayDiscard()).isFalse();
        assertThat(dialogs.errors()).singleElement().asString().contains("does not exist");
        assertThat(workspace.document().dirtyProperty().get()).isTrue();
        assertThat(workspace.document().fileProperty().get()).isNull();
    }

    @Test
    void aSlowSaveNeitherReplacesALaterOneNorHidesLaterWork() {
        Path file = folder.resolve("study.goafem");
        runToLevel(1);
        dialogs.answer(file, file);
        studies.saveAs();
        Runnable slow = jobs.remove();
        runToLevel(2);
        act(studies::saveAs);
        runToLevel(3);
        act(slow);
        assertThat(StudyFile.read(file, LevelCache.none()).runs().get(0).run().rows())
                .hasSize(3);
        assertThat(workspace.document().dirtyProperty().get()).isTrue();
    }

    @Test
    void aNameWithoutItsExtensionReplacesNothingUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("study.goafem"), "older");
        dialogs.answer(folder.resolve("study"), "Cancel");
        act(studies::save);
        assertThat(file).hasContent("older");
    }

    @Test
    void recentFilesOutliveTheWindowAndThoseThatAreGoneDropOut() throws IOException {
        for (int i = 0; i < 12; i++) {
            recent.add(folder.resolve("no " + i + ".toml"));
        }
        Path there = Files.writeString(folder.resolve("no 5.toml"), COMMENTED);
        act(() -> opening.open(there));
        act(() -> opening.open(folder.resolve("no 11.toml")));
        assertThat(new RecentFiles(new Preferences(folder.resolve("home"))).files())
                .hasSize(9)
                .startsWith(there, folder.resolve("no 10.toml"));
    }
}
