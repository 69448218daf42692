package org.goafem.ui.model.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.goafem.adapt.LevelCache;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.ui.model.ComputedScene;
import org.goafem.ui.model.Resources;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.SceneKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lessons as text, and as slides. */
class LessonFileTest {
    @TempDir
    private Path folder;

    private Lesson read(String text) {
        return LessonReader.read(text, "a.lesson", folder);
    }

    private static ComputedScene computed(Lesson lesson) {
        return ComputedScene.of(lesson.entries().get(0).scene(), LevelCache.none(), new Work(1));
    }

    @Test
    void everyShippedLessonComesBackFromItsFile() {
        for (Lesson.Shipped shipped : Lesson.shipped()) {
            Path file = folder.resolve(shipped.name() + ".lesson");
            LessonWriter.write(shipped.read(), file);
            assertThat(LessonReader.read(file)).isEqualTo(shipped.read());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            phse = "mark"                     | line 3: There is no key "phse" here. Did you mean
            phase = "marks"                   | line 3: phase: "marks" is not one of start, solve
            level = -1                        | line 3: level: It must not be negative
            panels = "picture, plot"          | "plot" is not one of problem, picture
            runs = [{ theta = 2 }]            | line 3: theta: theta must be above 0
            runs = ["afem"]                   | line 3: runs must be a list of tables
            runs = [{ mesh = false }]         | line 3: A scene shows the meshes of 1 to 4 runs
            figure = { field = "heat" }       | line 3: field: "heat" is not one of
            figure = "none"                   | line 3: figure must be a table
            caption = "$\\eta$ or $\\zeta$"   | single quotes
            """)
    void aMistakeIsNamedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> read("[[scene]]\nproblem = \"paper-2d\"\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theManualNamesEveryKeyAndItsExampleIsALesson() {
        String page = Resources.text("/manual/lecture.md");
        assertThat(page)
                .contains(Arrays.stream(SceneKey.values())
                        .map(key -> "`" + key.key() + "`")
                        .toList());
        RunSet runs = computed(read(page.split("```(toml)?", -1)[1])).runSet();
        assertThat(runs.pictured().get(1).lastLevel())
                .as("fewer levels with the larger θ")
                .isLessThan(runs.pictured().get(0).lastLevel());
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThatThrownBy(() -> read("title = 'x'")).hasMessageContaining("no [[scene]]");
        assertThatThrownBy(() -> read("format = 2")).hasMessageContaining("format 2");
        assertThatThrownBy(() -> read("[[scene]]\nlevel = 1"))
                .hasMessageContaining("line 2: This scene needs a problem");
        assertThatThrownBy(() -> read("[[scene]]\nproblem = 'paper2d'")).hasMessageContaining("paper-2d");
        assertThatThrownBy(
                        () -> computed(
                                read(
                                        "[[scene]]\nproblem = 'paper-2d'\nlevel = 1\nruns = [{ changes = [{ level = 0, marked = [32] }] }]")))
                .hasMessageContaining("no cell 32");
    }

    @Test
    void aSceneRepeatsMarksByHandAndFindsItsProblemBesideTheLesson() throws IOException {
        Files.writeString(
                folder.resolve("square.toml"),
                "[parameters]\nk = 1\n[domain]\nbox = [[0, 0], [1, 1]]\ndivisions = 1\n[equation]\nf = 'k'\n[goal]\ng = '1'");
        Lesson lesson = read(
                "[[scene]]\nproblem = 'square.toml'\nset = { k = 3 }\nlevel = 1\nruns = [{ changes = [{ level = 0, marked = [0, 1] }] }]");
        Path moved = Files.createDirectory(folder.resolve("week 2")).resolve("b.lesson");
        LessonWriter.write(lesson, moved);
        assertThat(moved).content().contains("problem = \"../square.toml\"");

        // Four triangles round the centre: the stiffness is 4 and the load k/3, so G = k/36.
        assertThat(computed(LessonReader.read(moved))
                        .runSet()
                        .lead()
                        .rows()
                        .get(1)
                        .goal())
                .isCloseTo(3 / 36.0, org.assertj.core.data.Offset.offset(1e-14));
    }

    @Test
    void theSlidesHaveAFrameForEachSceneAndAllTheirFigures() throws IOException {
        Lesson lesson = Lesson.shipped().get(1).read();
        Path file = folder.resolve("my talk.tex");
        LessonSlides.write(lesson, file, LevelCache.quarterOfHeap(), new Work(2));
        String tex = Files.readString(file);
        assertThat(Pattern.compile("\\\\begin\\{frame}").matcher(tex).results()).hasSameSizeAs(lesson.entries());
        assertThat(Pattern.compile("goafemfolder ([\\w-]+\\.pdf)")
                        .matcher(tex)
                        .results()
                        .map(name -> folder.resolve(name.group(1))))
                .hasSizeGreaterThan(lesson.entries().size())
                .allMatch(Files::isRegularFile);
        assertThat(tex).matches("\\p{ASCII}*");
    }
}
