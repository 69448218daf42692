package org.goafem.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.M;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.control.MenuItem;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Method;
import org.goafem.adapt.Option;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Strategy;
import org.goafem.base.Work;
import org.goafem.figure.chart.ChartFrame;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.StudyFile;
import org.goafem.ui.model.Answer;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Position;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.model.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the main screen says and leaves out, and that it fits. */
class MainScreenTest extends WindowTest {
    @Test
    void aMessageCoversNothingMovesNothingAndLeavesByItself() {
        key(ENTER);
        Bounds panels = boundsOf("#centre");
        onFx(() -> IntStream.range(0, 3)
                .forEach(i -> workspace.banners().show(new Banner("saved " + i, Banner.Kind.WARNING, "Done."))));
        settle();
        assertThat(fromFx(() -> workspace.banners().shown().size())).isOne();
        assertThat(boundsOf("#centre")).isEqualTo(panels);
        assertThat(boundsOf(".banner").getMinY()).isGreaterThanOrEqualTo(panels.getMaxY());
        assertThat(boundsOf(".banner").getMinX())
                .isGreaterThanOrEqualTo(boundsOf("#timeline").getMaxX());
        click("#export");
        assertThat(boundsOf(".banner").getMinY())
                .isGreaterThanOrEqualTo(boundsOf("#centre").getMaxY());
        await(() -> find(".banner") == null);
    }

    @Test
    void aRaceAfterFinishedRunsFillsTheChart() {
        runTo(3000);
        choose("strategy-afem");
        choose("strategy-uniform");
        key(M);
        assertThat(position()).isEqualTo(new Position(0, ShownPhase.MARK));
        click(onPicture(0.05, 0.05));
        key(ENTER);

        ChartFrame frame = chart().frame();
        List<Row> own = runSet().lead().rows();
        assertThat(chart().trackIds()).hasSize(2);
        assertThat(frame.toScreen(own.get(1).elements(), 1).getX()
                        - frame.toScreen(own.get(0).elements(), 1).getX())
                .isGreaterThan(50);
    }

    @Test
    void choosingAStrategyAfterARunStartsAFreshRunAndAPointGoalGetsAnError() {
        runTo(500);
        choose("goal-point");
        await(() -> player.runSet().lead().method().strategy().equals(Strategy.DWR)
                && player.runSet().lead().lastLevel() > 5);
        settle();
        assertThat(fromFx(() -> workspace.view().get(ChartKeys.QUANTITIES))).contains(Quantity.GOAL_ESTIMATE);
        assertThat(textIn(".side")).contains("DWR").doesNotContain("dwr");

        choose("strategy-afem");
        choose("strategy-dwr");
        Track lead = runSet().lead();
        assertThat(runSet().name(lead)).startsWith("DWR").doesNotContain("from level");
        assertThat(lead.run().levels())
                .hasSizeGreaterThan(5)
                .allMatch(level -> level.method().strategy().equals(Strategy.DWR)
                        && level.row().goalEstimate().isPresent());
    }

    @Test
    void theCardGivesTheGoalAndItsButtonGivesMoreDigits() {
        assertThat(textIn("#answer")).contains("G(u) = ?");
        openExample("l-shape");
        onFx(() -> workspace.runs().changeMethod(method -> method.withDegree(3)));
        runTo(60);
        double before = answer().error().orElseThrow();
        click("#more-digits");

        Answer answer = answer();
        assertThat(answer.error().orElseThrow()).isLessThanOrEqualTo(before / 100 * 1.001);
        assertThat(Math.abs(Double.parseDouble(answer.value()) - 0.2140758026865))
                .isLessThanOrEqualTo(answer.error().orElseThrow());
        assertThat(textIn("#answer"))
                .contains("G(u) = 0.214", " ± ", answer.trust().label(), "The reference value is 0.21407");

        click("#more-digits");
        assertThat(answer().error().orElseThrow())
                .isLessThanOrEqualTo(answer.error().orElseThrow() / 100 * 1.001);
        assertThat(runSet().tracks()).hasSize(2);

        onFx(() -> workspace.runs().changeMethod(method -> method.withTheta(0.3)));
        assertThat(runSet().lead().method())
                .isEqualTo(Method.DEFAULT.withDegree(3).withTheta(0.3));
    }

    @Test
    void aRelativeToleranceIsShownAndMet() {
        openExample("l-shape");
        onFx(() -> workspace.runs().stopAt(StopKind.GOAL_ESTIMATE, "5%"));
        onFx(player::showEnd);
        settle();

        assertThat(StopKind.GOAL_ESTIMATE.text(runSet().lead().settings())).isEqualTo("5%");
        assertThat(answer().error().orElseThrow()).isBetween(1e-3, 0.05 * 0.2141);
    }

    @Test
    void aRunOnStretchedCellsIsSavedBesideTheUsersOwn(@TempDir Path folder) {
        onFx(() -> workspace.open(ProblemFiles.open("boundary-layer", Map.of("eps", "1e-4"))));
        runTo(100);
        click("#more-digits");
        click("#more-digits");
        Path file = folder.resolve("layer.goafem");
        onFx(() -> StudyFile.write(workspace.toStudy(), file));

        List<Run> saved = StudyFile.read(file, LevelCache.none()).allRuns();
        assertThat(saved.get(1).rows().get(0).elements())
                .isGreaterThan(saved.get(0).rows().get(0).elements());
        assertThat(saved)
                .hasSize(2)
                .allSatisfy(run -> assertThat(
                                run.marked(run.level(), new Work(2)).solution().goal())
                        .isCloseTo(run.rows().get(run.level()).goal(), withinPercentage(1e-9)));
    }

    @Test
    void theIntervalButtonShowsTheClaimsOfAllLevelsAndGoesBack() {
        openExample("l-shape");
        runTo(300);
        click("#show-interval");
        assertThat(runSet().lead().rows())
                .allMatch(row -> row.claim().orElseThrow().isProved());
        Row row = runSet().lead().rows().get(3);
        ChartFrame frame = chart().frame();
        java.awt.geom.Point2D inside = frame.toScreen(1.1 * row.elements(), 0.19);
        java.awt.Color tint = new java.awt.Color(frame.image().getRGB((int) inside.getX(), (int) inside.getY()));
        assertThat(tint.getRed() - tint.getBlue()).isGreaterThan(25);
        click("#show-interval");
        assertThat(fromFx(() -> workspace.view().get(ChartKeys.QUANTITIES)))
                .containsExactly(Quantity.PRODUCT, Quantity.GOAL_ERROR);
    }

    @Test
    void theChartGetsItsRoomBackAfterALessonAndAComparison() {
        key(ENTER);
        double height = boundsOf("#chart").getHeight();
        for (String[] visit : new String[][] {
            {"lesson-why-adapt", "close-lesson"}, {"compare", "compare"}, {"maximise-details", "maximise-details"}
        }) {
            Stream.of(visit).forEach(this::choose);
            assertThat(boundsOf("#chart").getHeight()).as("after %s", visit[0]).isBetween(height - 12, height + 12);
        }
    }

    @Test
    void noLabelShowsAKeyOfTheFiles() {
        onFx(() -> workspace.open(ProblemFiles.load(
                "[domain]\nbox = [[0, 0], [1, 1]]\n[equation]\nfvec = ['x < 0.3141', '0']\n[goal]\npoint = [0.6, 0.7]",
                "keys.toml",
                Map.of(),
                home)));
        key(ENTER);
        key(ENTER);
        onFx(() -> Stream.of("linearisation=kacanov", "refinement=bisec3")
                .map(pair -> pair.split("="))
                .forEach(pair -> workspace.runs().type(Option.valueOf(pair[0].toUpperCase(Locale.ROOT)), pair[1])));
        click("#more");
        choose("show-runs");
        String all = textIn(".root")
                + fromFx(() -> menuItems().map(MenuItem::getText).toList());
        assertThat(all).contains("flux f", "Kačanov").doesNotContain("fvec", "dwr", "kacanov", "bisec3", "bisec1");
    }

    @ParameterizedTest
    @CsvSource({"940, 500, 0", "1280, 720, 6"})
    void theEditorAndTheMainScreenFitTheSmallestWindowAndTheLargestText(int width, int height, int extraText) {
        close();
        open(home, width, height);
        onFx(() -> window.appearance().extraText.set(extraText));

        openExample("point-value");
        key(ENTER);
        assertControlsFit();
        choose("edit-problem");
        for (String tab : List.of("#domain-tab", "#equation-tab", "#goal-tab")) {
            click(tab);
            assertControlsFit();
            assertThat(boundsOf("#editor-run").getMaxY()).isLessThanOrEqualTo(height);
        }
        click("Typeset");
        await(() -> find("#holding") != null && find("#holding").isVisible());
        assertThat(textIn("#statement")).contains("All hold").doesNotContain("(ELL)");
    }

    private Answer answer() {
        return Answer.of(runSet().lead(), position()).orElseThrow();
    }
}
