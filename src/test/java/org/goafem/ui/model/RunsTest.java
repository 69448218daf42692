package org.goafem.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.goafem.adapt.Method;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Row;
import org.goafem.adapt.Strategy;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.study.Study;
import org.junit.jupiter.api.Test;

class RunsTest extends ModelTest {
    @Test
    void aSettingChangedBeforeAnyRefinementMakesNoNewRun() {
        act(player::stepLevel);
        act(() -> runs.dragTheta(0.3));
        act(() -> runs.changeMethod(method -> method.withStrategy(Strategy.AFEM)));
        act(() -> runs.changeMethod(method -> method.withDegree(2)));
        assertThat(names()).containsExactly("AFEM");
        runToLevel(3);
        Method method =
                Method.DEFAULT.withTheta(0.3).withStrategy(Strategy.AFEM).withDegree(2);
        assertThat(cells(lead().rows()))
                .isEqualTo(cellsOfPlainRun(workspace.problem().problem(), method, 3));
    }

    @Test
    void draggingThetaAtALevelMakesOneBranchAndKeepsTheOldRun() {
        runToLevel(5);
        act(() -> player.showLevel(2));
        List<Row> old = lead().rows();
        act(() -> Stream.of(0.6, 0.7, 0.8).forEach(runs::dragTheta));
        act(() -> runs.dragTheta(0.9));
        act(player::play);
        assertThat(names()).containsExactly("GOAFEM, θ = 0.5", "GOAFEM, θ = 0.9 from level 2");
        assertThat(player.runSet().tracks().get(0).rows()).isEqualTo(old);
        assertThat(cells(lead().rows()))
                .startsWith(cells(old.subList(0, 3)).toArray(Integer[]::new))
                .hasSize(6);
        assertThat(lead().rows().get(2).marked()).isGreaterThan(old.get(2).marked());
    }

    @Test
    void draggingThetaBackTakesTheBranchAway() {
        runToLevel(3);
        act(() -> player.showLevel(1));
        act(() -> runs.dragTheta(0.8));
        act(() -> runs.dragTheta(0.5));
        assertThat(names()).containsExactly("GOAFEM");
        assertThat(lead().rows()).hasSize(4);
    }

    @Test
    void aStepRightAfterAChangeKeepsTheChange() {
        runToLevel(2);
        runs.changeMethod(method -> method.withStrategy(Strategy.UNIFORM));
        act(player::stepLevel);
        assertThat(lead().rows().get(2).marked()).isEqualTo(lead().rows().get(2).elements());
        assertThat(shown().level()).isEqualTo(3);
    }

    @Test
    void anotherDegreeStartsAnewBesideTheOldRun() {
        runToLevel(2);
        act(() -> runs.changeMethod(method -> method.withDegree(3)));
        assertThat(names()).containsExactly("GOAFEM, m = 1", "GOAFEM, m = 3");
        assertThat(player.runSet().tracks().get(0).rows()).hasSize(3);
        assertThat(shown().level()).isZero();
    }

    @Test
    void comparedRunsShowTheNearestSizeOrTheSameLevel() {
        runToLevel(12);
        act(() -> comparisons.show(
                Stream.of(0.5, 0.1, 0.3, 0.9).map(Method.DEFAULT::withTheta).toList()));
        act(() -> player.showLevel(5));
        int cells = player.snapshot().lead().mesh().cellCount();
        for (Snapshot.View view : player.snapshot().views()) {
            Method method = player.runSet().find(view.trackId()).orElseThrow().method();
            int last = player.runSet().find(view.trackId()).orElseThrow().lastLevel();
            int nearest = cellsOfPlainRun(workspace.problem().problem(), method, last).stream()
                    .min(Comparator.comparingInt(count -> Math.abs(count - cells)))
                    .orElseThrow();
            assertThat(view.mesh().cellCount()).isEqualTo(nearest);
        }
        act(() -> comparisons.alignByLevel(true));
        assertThat(player.snapshot().views())
                .hasSize(4)
                .allMatch(view -> view.level().orElseThrow().level() == 5);
    }

    @Test
    void comparingTwiceUsesTheSameRuns() {
        runToLevel(2);
        act(this::compareStrategies);
        act(comparisons::close);
        act(this::compareStrategies);
        assertThat(names()).containsExactly("GOAFEM", "AFEM", "AFEM+");
    }

    @Test
    void aSettingThatComparedRunsShareChangesForAll() {
        act(this::compareStrategies);
        act(() -> runs.changeMethod(method -> method.withDegree(2)));
        assertThat(player.runSet().pictured())
                .hasSize(3)
                .allMatch(track -> track.method().degree() == 2);
        act(() -> runs.changeMethod(method -> method.withStrategy(Strategy.BET)));
        assertThat(names()).containsExactly("BET", "AFEM", "AFEM+");
    }

    @Test
    void theLastRunCanBeNeitherHiddenNorRemoved() {
        act(runs::add);
        act(() -> runs.setVisible(1, false));
        act(() -> runs.setVisible(0, false));
        assertThat(player.runSet().visible()).containsExactly(lead());
        act(() -> runs.remove(0));
        act(() -> runs.remove(1));
        assertThat(player.runSet().tracks()).singleElement().matches(Track::isVisible);
    }

    @Test
    void marksByHandAreRefinedAndRaceTheAlgorithm() {
        act(player::stepLevel);
        act(() -> workspace.handMarking().setOn(true));
        assertThat(lead().rows().get(0).marked()).isZero();
        BitSet all = new BitSet();
        all.set(0, 32);
        act(() -> workspace.handMarking().paint(all, true));
        act(player::stepLevel);
        assertThat(names()).containsExactly("GOAFEM", "By hand");
        assertThat(cells(lead().rows())).containsExactly(32, 64);
        assertThat(lead().rows().get(1).marked()).isZero();
        assertThat(cells(player.runSet().rival().orElseThrow().rows())).last().matches(cells -> cells >= 64);
        assertThat(player.snapshot().explanation().sentence()).contains("Your product:");
    }

    @Test
    void leavingHandMarkingWithNoMarkLeavesNoRun() {
        runToLevel(2);
        act(() -> workspace.handMarking().setOn(true));
        act(() -> workspace.handMarking().setOn(false));
        assertThat(names()).containsExactly("GOAFEM");
    }

    @Test
    void theGoalEstimateIsAddedToFinishedLevels() {
        runToLevel(2);
        act(() -> workspace.runs().estimateGoalError(true));
        assertThat(lead().rows()).hasSize(3).allMatch(row -> row.goalEstimate().isPresent());
        assertThat(workspace.view().get(ChartKeys.QUANTITIES)).contains(Quantity.GOAL_ESTIMATE);
    }

    @Test
    void aStudyGivesBackRunsPositionAndView() {
        runToLevel(4);
        act(this::compareStrategies);
        act(() -> runs.rename(2, "Mine"));
        act(() -> runs.show(1, 2));
        act(() -> workspace.view().choose(Field.Z));
        Study study = workspace.toStudy();
        List<List<Row>> tables =
                player.runSet().tracks().stream().map(Track::rows).toList();
        act(() -> workspace.open(Gallery.example("paper-1d")));
        act(() -> workspace.open(study));
        assertThat(names()).containsExactly("GOAFEM", "AFEM", "Mine");
        assertThat(player.runSet().tracks().stream().map(Track::rows)).isEqualTo(tables);
        assertThat(player.snapshot().leadIndex()).isEqualTo(1);
        assertThat(shown().level()).isEqualTo(2);
        assertThat(workspace.view().get(PictureKeys.FIELD)).isEqualTo(Field.Z);
        assertThat(workspace.document().dirtyProperty().get()).isFalse();
    }

    @Test
    void anEditKeepsTheOldRunHiddenButADragLeavesNoTrail() {
        runToLevel(3);
        List<Row> old = lead().rows();
        for (String example : List.of("l-shape", "slit", "paper-2d")) {
            act(() -> workspace.edits().replace(Gallery.example(example), ProblemEdits.Kind.DRAGGED));
        }
        assertThat(names()).containsExactly("GOAFEM", "GOAFEM (before an edit)");
        assertThat(player.runSet().tracks().get(1))
                .matches(track -> !track.isVisible())
                .extracting(Track::rows)
                .isEqualTo(old);
    }

    @Test
    void lookingAroundIsNoChangeButComputingIs() {
        runToLevel(3);
        workspace.document().markSaved();
        act(() -> player.showLevel(1));
        act(() -> player.showPhase(ShownPhase.REFINE));
        assertThat(workspace.document().dirtyProperty().get()).isFalse();
        act(() -> runs.dragTheta(0.7));
        assertThat(workspace.document().dirtyProperty().get()).isTrue();
    }
}
