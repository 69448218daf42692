package org.goafem.ui;

import static javafx.scene.input.KeyCode.*;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.TableView;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Stage;
import org.goafem.figure.settings.Camera;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.figure.settings.Setting;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.model.Track;
import org.junit.jupiter.api.Test;

/** Comparing, inspecting, the chart, and three dimensions. */
class ViewWindowTest extends WindowTest {
    @Test
    void theTableOfRunsRenamesHidesAndRemovesAndEachOfThatIsUndone() {
        key(C);
        choose("show-runs");
        click("#add-run");
        assertThat(picture().snapshot().views())
                .extracting(Snapshot.View::name)
                .containsExactly("GOAFEM", "AFEM", "GOAFEM (2)");
        dialogs.answer("a<b> & 50%");
        click("#rename-run");
        assertThat(textIn("#runs-table")).contains("a<b> & 50%", "Product").doesNotContain("rate");

        click("#visible-1");
        assertThat(chart().trackIds()).containsExactly(0, 2);
        assertThat(fromFx(() -> List.copyOf(((TableView<?>) find("#runs-table")).getItems())))
                .hasSize(2);
        assertThat(textIn("#hidden-runs")).contains("1 hidden run");
        click("#hidden-runs");
        click("#visible-1");
        click("#beside-1");
        assertThat(picture().snapshot().views()).hasSize(3);
        click("#remove-run");
        assertThat(runSet().tracks()).extracting(Track::id).containsExactly(0, 1);

        key(SHORTCUT, Z);
        assertThat(picture().snapshot().views())
                .extracting(Snapshot.View::name)
                .containsExactly("GOAFEM", "AFEM", "a<b> & 50%");
        IntStream.range(0, 5).forEach(step -> key(SHORTCUT, Z));
        assertThat(chart().trackIds()).containsExactly(0, 1);
        key(SHORTCUT, Z);
        assertThat(runSet().tracks()).hasSize(1);
        key(SHORTCUT, SHIFT, Z);
        assertThat(picture().snapshot().views()).hasSize(2);
    }

    @Test
    void theCellUnderThePointerIsReported() {
        key(ENTER);
        pointAt(onPicture(0.3, 0.3));
        Stage.Marked level = picture().snapshot().lead().level().orElseThrow();
        int cell = IntStream.range(0, 32)
                .filter(candidate -> Math.hypot(
                                level.mesh().centre(candidate, 0) - 1 / 3.0,
                                level.mesh().centre(candidate, 1) - 1 / 3.0)
                        < 1e-9)
                .findFirst()
                .orElseThrow();
        assertThat(textIn("#inspector"))
                .contains("Cell " + cell, "0.177", "generation 0", "volume", "jump", "uₕ", "zₕ")
                .contains(Numbers.text(Math.sqrt(level.indicators().etaSquared()[cell]), 3));
    }

    @Test
    void theWheelZoomsAboutThePointerAndDraggingPans() {
        Point2D corner = onPicture(0.25, 0.25);
        double width = onPicture(0.75, 0.25).getX() - corner.getX();
        pointAt(corner).scroll(8, VerticalDirection.UP);
        settle();
        assertThat(onPicture(0.25, 0.25).distance(corner)).isLessThan(2);
        assertThat(onPicture(0.75, 0.25).getX() - corner.getX())
                .isNotCloseTo(width, org.assertj.core.data.Offset.offset(8.0));
        dragBetween(corner, corner.add(40, -30));
        assertThat(onPicture(0.25, 0.25).distance(corner.add(40, -30))).isLessThan(3);
        click("#fit");
        assertThat(onPicture(0.25, 0.25).distance(corner)).isLessThan(1);
    }

    @Test
    void aLockedScaleHoldsAcrossLevelsAndASurfaceTurns() {
        key(ENTER);
        choose("lock-colours");
        Limits locked = picture().frame().colourRange();
        runTo(300);
        assertThat(picture().frame().colourRange()).isEqualTo(locked);
        choose("lock-colours");
        assertThat(picture().frame().colourRange().high()).isLessThan(locked.high());
        choose("surface");
        dragBetween(within("#picture", 0.5, 0.5), within("#picture", 0.5, 0.5).add(60, 0));
        assertThat(setting(PictureKeys.CAMERA).azimuth()).isNotEqualTo(Camera.HOME.azimuth());
    }

    @Test
    void theChartChangesItsAxesAndZooms() {
        runTo(200);
        click("#quantities");
        click("#quantities-plot-goal-estimate");
        assertThat(setting(ChartKeys.QUANTITIES)).contains(Quantity.GOAL_ESTIMATE);
        assertThat(runSet().lead().rows()).allMatch(row -> row.goalEstimate().isPresent());
        choose("against-dofs");
        assertThat(setting(ChartKeys.ABSCISSA)).isEqualTo(Cost.DOFS);
        dragBetween(within("#chart", 0.4, 0.2), within("#chart", 0.8, 0.5));
        assertThat(setting(ChartKeys.X_LIMITS).isAuto()).isFalse();
        click("#fit-chart");
        assertThat(setting(ChartKeys.X_LIMITS).isAuto()).isTrue();
        click("Theory");
        assertThat(textIn(".theory")).contains("2m/d");
    }

    @Test
    void aBodyIsCutFilteredAndTurnedAlsoWhenCompared() {
        onFx(() -> workspace.open(ProblemFiles.load(
                "[domain]\nbox = [[0, 0, 0], [1, 1, 1]]\ndivisions = 3\n[equation]\nb = \"u^5\"\nf = \"1\"\n[goal]\ng = \"x\"",
                "cube.toml",
                Map.of(),
                home)));
        key(ENTER);
        assertThat(textIn("#assumptions")).contains("(CGC)");
        assertThat(fromFx(() -> find(".banner"))).as("a warning appears once").isNull();
        onFx(() -> workspace.runs().stopAt(StopKind.CELLS, "300"));
        key(C);
        Set<Integer> pictures =
                new HashSet<>(Set.of(Arrays.hashCode(picture().frame().pixels())));
        for (List<String> choice :
                List.of(List.of("#cutAxis", "Cut at y"), List.of("#cellFilter", "Only marked cells"))) {
            choice.forEach(this::click);
            assertThat(pictures.add(Arrays.hashCode(picture().frame().pixels())))
                    .isTrue();
        }
        dragBetween(within("#picture", 0.5, 0.5), within("#picture", 0.5, 0.5).add(50, 10));
        assertThat(pictures).doesNotContain(Arrays.hashCode(picture().frame().pixels()));
    }

    private <T> T setting(Setting<T> setting) {
        return fromFx(() -> workspace.view().get(setting));
    }
}
