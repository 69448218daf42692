package org.goafem.ui;

import static javafx.scene.input.KeyCode.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import org.goafem.adapt.Strategy;
import org.goafem.figure.chart.ChartFrame;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Position;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.view.PhaseLoop;
import org.junit.jupiter.api.Test;

/** Stepping, running, going back and changing course. */
class LoopWindowTest extends WindowTest {
    @Test
    void eachPhaseIsLitPicturedAndExplained() {
        assertThat(window.stage().getTitle()).endsWith("GOAFEM Studio");
        List<String> words = List.of("Newton", "volume", "AFEM, with the first set alone", "Closure");
        List<Field> fields = List.of(Field.U, Field.COMBINED, Field.MARKED, Field.REFINEMENT);
        Set<Integer> pictures = new HashSet<>();
        for (int i = 0; i < 4; i++) {
            click("#step");
            assertThat(litPhases())
                    .containsExactly(
                            List.of("Solve", "Estimate", "Mark", "Refine").get(i));
            assertThat(textIn(".step")).contains(words.get(i));
            assertThat(fromFx(() -> workspace.view().get(PictureKeys.FIELD))).isEqualTo(fields.get(i));
            pictures.add(Arrays.hashCode(picture().frame().pixels()));
        }
        assertThat(pictures).hasSize(4);
        key(SPACE);
        assertThat(position()).isEqualTo(new Position(1, ShownPhase.SOLVE));
        key(SHIFT, SPACE);
        click("#back");
        assertThat(position()).isEqualTo(new Position(0, ShownPhase.MARK));
    }

    @Test
    void aLargeRunPausesAndResets() {
        typeInto("#stopValue", "1e9");
        onFx(() -> window.appearance().speed.set(1));
        pointAt(point("#run").query()).clickOn();
        await(() -> player.snapshot().lead().mesh().cellCount() > 3000);
        assertThat(textIn("#run")).contains("Pause");
        key(R);
        assertThat(runSet().lead().run().outcome()).isEmpty();
        assertThat(picture().snapshot().position()).isEqualTo(position());
        push(R);
        click("#reset");
        assertThat(position()).isEqualTo(Position.START);
        assertThat(runSet().lead().rows()).isEmpty();
        assertThat(picture().snapshot().lead().mesh().cellCount()).isEqualTo(32);
    }

    @Test
    void aRunAtItsStopOffersToGoOn() {
        runTo(100);
        key(R);
        click(".banner .small");
        assertThat(picture().snapshot().lead().mesh().cellCount()).isGreaterThanOrEqualTo(400);
    }

    @Test
    void timelineKeysTableAndChartAllGoToALevel() {
        runTo(300);
        int last = position().level();
        key(LEFT);
        assertThat(position().level()).isEqualTo(last - 1);
        dragBetween(within("#timeline", 0.9, 0.5), within("#timeline", 0, 0.5));
        assertThat(position().level()).isZero();
        click("Levels");
        click(Numbers.text(runSet().lead().rows().get(2).product(), 3));
        await(() -> player.snapshot().position().level() == 2);
        settle();
        pointAt(chartPoint(4));
        assertThat(textIn("#chart-tooltip")).contains("evel 4");
        clickOn();
        settle();
        assertThat(picture().snapshot().position().level()).isEqualTo(4);
        assertThat(runSet().lead().lastLevel()).isEqualTo(last);
    }

    @Test
    void draggingThetaOnTheCurveBranchesAndTheOldRunStaysOnTheChart() {
        runTo(200);
        key(LEFT);
        click("#phase-mark");
        int level = position().level();
        dragBetween(within("#theta-plot", 0.5, 0.4), within("#theta-plot", 0.5, 0.15));
        RunSet runSet = runSet();
        assertThat(runSet.lead().method().theta()).isGreaterThan(0.7);
        assertThat(chart().trackIds()).hasSize(2);
        assertThat(runSet.lead().rows().get(level).marked())
                .isGreaterThan(runSet.tracks().get(0).rows().get(level).marked());
        assertThat(runSet.tracks().get(0).lastLevel()).isEqualTo(level + 1);
    }

    @Test
    void aMistypedSettingStaysWithItsCauseAndKeysDoNotStepWhileTyping() {
        typeInto("#theta", "0,3 r");
        assertThat(textIn("#method-note")).contains("decimal mark");
        assertThat(textIn("#theta")).contains("0,3 r");
        assertThat(position()).isEqualTo(Position.START);
        typeInto("#theta", "0.3");
        assertThat(runSet().lead().method().theta()).isEqualTo(0.3);
        click("#strategy");
        click("Plain adaptive (AFEM)");
        key(SPACE);
        assertThat(position().phase()).isEqualTo(ShownPhase.SOLVE);
        assertThat(runSet().lead().method().strategy()).isEqualTo(Strategy.AFEM);
    }

    @Test
    void cellsAreMarkedByClickAndBrushAndThenRefined() {
        key(ENTER);
        click("#by-hand");
        click(onPicture(0.05, 0.05));
        assertThat(textIn(".step")).contains("You have marked 1 cell;", "% caught");
        click(onPicture(0.08, 0.08));
        assertThat(runSet().lead().rows().get(0).marked()).isZero();
        dragBetween(onPicture(0.05, 0.1), onPicture(0.95, 0.1));
        assertThat(runSet().lead().rows().get(0).marked()).isEqualTo(8);
        key(ENTER);
        assertThat(runSet().lead().rows().get(1).elements()).isEqualTo(40);
        assertThat(chart().trackIds()).hasSize(2);
    }

    private List<String> litPhases() {
        return fromFx(() -> find(".phase-loop").lookupAll(".phase").stream()
                .filter(box -> box.getPseudoClassStates().contains(PhaseLoop.LIT))
                .map(box -> ((Button) box).getText())
                .toList());
    }

    private void typeInto(String selector, String text) {
        click(selector);
        push(CONTROL, A).write(text, 0);
        key(ENTER);
    }

    private Point2D chartPoint(int level) {
        ChartFrame frame = chart().frame();
        for (int x = 0; x < frame.image().getWidth(); x += 3) {
            for (int y = 0; y < frame.image().getHeight(); y += 3) {
                Point2D place = new Point2D(x + 2, y + 2);
                if (Stream.of(0, 4)
                        .allMatch(offset -> frame.pointAt(place.getX() + offset - 2, place.getY() + offset - 2)
                                .filter(point -> point.level() == level)
                                .isPresent())) {
                    return fromFx(() -> find("#chart").localToScreen(place));
                }
            }
        }
        throw new AssertionError("The chart has no point of level " + level);
    }
}
