package org.goafem.ui;

import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.PAGE_UP;
import static javafx.scene.input.KeyCode.SPACE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import org.goafem.adapt.Strategy;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.controller.Action;
import org.goafem.ui.model.Scene;
import org.goafem.ui.model.SceneKey;
import org.goafem.ui.model.lesson.Lesson;
import org.goafem.ui.view.MathLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks and edits lessons on a screen of 1280 × 720. */
class LessonWindowTest extends WindowTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everySceneOfEveryLessonFitsTheScreen(boolean presenting) {
        if (presenting) {
            presentInPlace();
        }
        assertThat(Lesson.shipped()).hasSize(5);
        for (Lesson.Shipped shipped : Lesson.shipped()) {
            choose("lesson-" + shipped.name());
            for (Lesson.Entry entry : shipped.read().entries()) {
                assertThat(textIn("#scene-title")).isEqualTo(entry.title());
                assertThat(textIn("#scene-caption"))
                        .as("mathematics is typeset")
                        .isNotBlank()
                        .doesNotContain("$", "\\");
                assertThat(fromFx(() -> find(".banner")))
                        .as("a message in %s", entry.title())
                        .isNull();
                assertThat(boundsOf("#lesson").getMaxY()).isEqualTo(720);
                assertThat(position().step())
                        .as("the step of %s", entry.title())
                        .hasToString(entry.scene().view().getOrDefault(SceneKey.STEP, "0"));
                assertSizes(entry);
                assertControlsFit();
                key(PAGE_DOWN);
            }
        }
        assertThat(dialogs.questions()).isEmpty();
    }

    private void assertSizes(Lesson.Entry entry) {
        FigureSettings figure = entry.scene().figureSettings();
        if (entry.scene().isComparison()) {

            assertThat(meshWidths()).as(entry.title()).allMatch(width -> width >= 420);
            assertThat(chart().frame().image().getWidth()).isGreaterThanOrEqualTo(360);
            assertThat(chart().frame().image().getHeight()).isGreaterThanOrEqualTo(300);
        } else if (!figure.get(PictureKeys.SURFACE)) {
            assertThat(meshWidths()).as(entry.title()).allMatch(width -> width >= 360);
        }
    }

    @Test
    void aSceneSetsAllThatWasChangedBeforeIt() {
        click("#lessons");
        click("Goal-oriented against plain");
        click("#next-scene");
        click("#next-scene");
        int[] pixels = picture().frame().pixels();
        int[] curves = chart().frame().image().getRGB(0, 0, 360, 300, null, 0, 360);

        key(PAGE_UP);
        Stream.of(
                        "compare",
                        "field-eta",
                        "edges",
                        "outlines",
                        "lock-colours",
                        "zoom-in",
                        "plot-zeta",
                        "against-dofs",
                        "slow-motion",
                        "by-hand",
                        "maximise-chart")
                .forEach(this::choose);
        key(PAGE_DOWN);
        assertThat(picture().frame().pixels()).isEqualTo(pixels);
        assertThat(chart().frame().image().getRGB(0, 0, 360, 300, null, 0, 360)).isEqualTo(curves);
        assertThat(fromFx(player.slowMotionProperty()::get)).isFalse();

        int level = position().level();
        key(SPACE);
        assertThat(position().level()).as("the window stays live").isEqualTo(level + 1);
    }

    @Test
    void whatWasChangedWithinASceneCanBeHadBackAndABrokenSceneIsPassed() throws IOException {
        Path file = Files.writeString(home.resolve("a.lesson"), """
                [[scene]]
                problem = "paper-2d"
                runs = [{ max_elements = 100 }]
                [[scene]]
                problem = "paper-1d"
                level = 2
                [[scene]]
                title = "Broken"
                problem = "paper-1d"
                set = { nothing = 1 }
                """);
        click("#gallery");
        onFx(() -> window.openFile(file));
        settle();
        assertThat(textIn("#lesson")).contains("1 of 3");
        choose("goal-point");
        await(() -> player.runSet().lead().method().strategy().equals(Strategy.DWR));
        settle();
        choose("add-scene");
        key(javafx.scene.input.KeyCode.ESCAPE);
        double goal = runSet().lead().rows().get(position().level()).goal();
        key(PAGE_DOWN);
        assertThat(picture().snapshot().dimension()).isOne();
        click("Bring them back");
        assertThat(runSet().lead().rows().get(position().level()).goal()).isEqualTo(goal);

        dialogs.answer("Don't save");
        key(PAGE_UP);
        assertThat(runSet().lead().rows().get(position().level()).goal()).isEqualTo(goal);
        key(PAGE_DOWN);
        key(PAGE_DOWN);
        assertThat(textIn("#lesson")).contains("Broken");
        assertThat(textIn(".banner")).contains("Scene 4 cannot be shown", "nothing");
        choose("remove-scene");
        assertThat(textIn("#lesson")).contains("3 of 3");
    }

    @Test
    void presentingShowsTheEquationAndReachesEveryMenu() {
        presentInPlace();
        openExample("strongly-nonlinear");
        assertThat(fromFx(() -> ((MathLabel) find("#equation")).getLatex())).contains("u^{3} = 1000");
        assertThat(boundsOf("#equation").getWidth()).isGreaterThan(400);
        click("#all-menus");
        assertThat(fromFx(() -> ((MenuButton) find("#all-menus")).getItems().size()))
                .isEqualTo(Action.Menu.values().length);
        click("#all-menus");
        click("#lessons");
        click("Why adapt?");
        assertThat(textIn("#lesson-progress")).isEqualTo("1 of 7 · Why adapt?");
    }

    @Test
    void aLecturerAddsTheViewAsASceneSavesTheLessonAndExportsIt() throws IOException {
        runTo(100);
        key(javafx.scene.input.KeyCode.LEFT);
        click("#phase-mark");
        onFx(() -> workspace.runs().dragTheta(0.8));
        choose("level");
        choose("zoom-in");
        choose("add-scene");
        write("50% & more", 0);
        click("#scene-caption-field");
        onFx(() -> ((TextArea) find("#scene-caption-field")).setText("A larger $\\theta$ marks \\more."));
        click("#scene-done");
        int[] pixels = picture().frame().pixels();
        Scene scene = fromFx(() -> Scene.of(workspace, window.panels()));

        Path file = home.resolve("mine.lesson");
        dialogs.answer("Save", file);
        choose("close-lesson");
        openExample("paper-1d");
        onFx(() -> window.openFile(file));
        settle();
        assertThat(textIn("#lesson")).contains("50% & more", "marks \\more.");
        assertThat(picture().frame().pixels()).isEqualTo(pixels);
        assertThat(fromFx(() -> Scene.of(workspace, window.panels()))).isEqualTo(scene);
        assertThat(textIn("#answer")).contains("G(u");

        dialogs.answer(home.resolve("talk.tex"));
        choose("export-lesson");
        await(() -> workspace.banners().shown().stream()
                .anyMatch(banner -> banner.text().contains("with its figures")));
        assertThat(Files.readString(home.resolve("talk.tex")))
                .contains("{50\\% \\& more}", "$\\theta$", "\\textbackslash{}more", "talk-001.pdf");
        assertThat(home.resolve("talk-002.pdf")).isNotEmptyFile();
    }
}
