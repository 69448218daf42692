package org.goafem.ui;

import static javafx.scene.input.KeyCode.C;
import static javafx.scene.input.KeyCode.SPACE;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Position;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.model.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Compare view on a screen of 1280 × 720. */
class CompareWindowTest extends WindowTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void oneClickShowsTwoLargeMeshesAChartAndTheResult(boolean presenting) {
        if (presenting) {
            presentInPlace();
        }
        IntStream.range(0, 4).forEach(phase -> key(SPACE));
        click("#compare");

        List<Snapshot.View> views = picture().snapshot().views();
        assertThat(views).extracting(Snapshot.View::name).containsExactly("GOAFEM", "AFEM");
        assertThat(views).allMatch(view -> Math.abs(view.mesh().cellCount() - 3000) < 500);
        assertThat(field()).isEqualTo(Field.NONE);
        double[] errors = views.stream()
                .mapToDouble(
                        view -> Math.abs(view.level().orElseThrow().solution().goal() + 0.0015849518088245))
                .toArray();
        assertThat(textIn("#answer"))
                .contains(
                        "about as many cells",
                        "goal error of GOAFEM is " + Numbers.text(errors[1] / errors[0], 2) + "\u00a0times smaller");
        for (String colouring : List.of("field-none", "field-combined", "field-marked")) {
            choose(colouring);
            assertThat(meshWidths()).hasSize(2).allMatch(width -> width >= 420);
            assertThat(chart().frame().image().getWidth()).isGreaterThanOrEqualTo(360);
            assertThat(chart().frame().image().getHeight()).isGreaterThanOrEqualTo(300);
        }
        Rectangle2D plot = chart().frame().plotArea();
        assertThat(plot.getWidth()).isGreaterThan(chart().frame().image().getWidth() * 2 / 3.0);
        assertThat(plot.getHeight()).isGreaterThan(chart().frame().image().getHeight() * 2 / 3.0);
        assertControlsFit();

        click("#compare");
        assertThat(position()).isEqualTo(new Position(0, ShownPhase.REFINE));
        assertThat(field()).isEqualTo(Field.REFINEMENT);
        assertThat(chart().trackIds()).containsExactly(0);
    }

    @Test
    void theWipeTheMapTheSliderAndThePickersWork() {
        key(C);
        click("#layout-wipe");
        dragBetween(onPicture(0.5, 0.5), onPicture(0.8, 0.5));
        assertThat(fromFx(() -> workspace.view().get(PictureKeys.WIPE_AT))).isBetween(0.78, 0.82);
        click("#layout-finer");
        assertThat(picture().frame().panelCount()).isOne();
        pointAt(onPicture(0.9, 0.9));
        settle();
        click("#layout-side-by-side");

        dragBetween(within("#cells", 0.7, 0.5), within("#cells", 0.4, 0.5));
        assertThat(picture().snapshot().views())
                .allMatch(view -> view.mesh().cellCount() > 220 && view.mesh().cellCount() < 450);

        click("#run-picker-1");
        click("Uniform");
        assertThat(picture().snapshot().views()).extracting(Snapshot.View::name).containsExactly("GOAFEM", "Uniform");
        assertThat(textIn("#run-picker-1")).contains("Uniform", "256 cells");
        assertThat(chart().trackIds()).hasSize(2);
    }

    private Field field() {
        return fromFx(() -> workspace.view().get(PictureKeys.FIELD));
    }
}
