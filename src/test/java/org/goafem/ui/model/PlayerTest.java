package org.goafem.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.adapt.Method;
import org.junit.jupiter.api.Test;

class PlayerTest extends ModelTest {
    @Test
    void stepsGoRoundTheLoopAndBackAgain() {
        List<Position> forth = new ArrayList<>(List.of(shown()));
        for (int i = 0; i < 6; i++) {
            act(player::step);
            forth.add(shown());
        }
        assertThat(forth.stream().map(at -> at.level() + " " + at.phase()))
                .containsExactly("0 START", "0 SOLVE", "0 ESTIMATE", "0 MARK", "0 REFINE", "1 SOLVE", "1 ESTIMATE");
        for (int i = 5; i >= 0; i--) {
            act(player::stepBack);
            assertThat(shown()).isEqualTo(forth.get(i));
        }
        assertThat(lead().rows()).hasSize(2);
    }

    @Test
    void playingGivesTheRunOfTheCommandLineAndEndsAtTheStop() {
        runToLevel(6);
        assertThat(cells(lead().rows()))
                .isEqualTo(cellsOfPlainRun(workspace.problem().problem(), Method.DEFAULT, 6));
        assertThat(player.playingProperty().get()).isFalse();
        assertThat(player.isAtEnd()).isTrue();
        assertThat(workspace.banners().shown())
                .singleElement()
                .matches(banner -> banner.text().contains("6, is reached") && !banner.lasting());
    }

    @Test
    void lookingAtTheLastRefinementLeavesTheRunAtItsStopButAStepGoesPastIt() {
        runToLevel(2);
        act(() -> player.showPhase(ShownPhase.REFINE));
        int refined = player.snapshot().lead().mesh().cellCount();
        assertThat(player.isAtEnd()).isTrue();
        act(player::step);
        assertThat(lead().rows().get(3).elements()).isEqualTo(refined);
    }

    @Test
    void keysPressedFasterThanTheWorkerAllCount() {
        act(() -> IntStream.range(0, 4).forEach(press -> player.stepLevel()));
        assertThat(shown()).isEqualTo(new Position(3, ShownPhase.ESTIMATE));
    }

    @Test
    void aResultThatWasAlreadyOnItsWayIsDroppedAfterAReset() {
        player.stepLevel();
        drain(workerJobs);
        runs.reset();
        drain(uiJobs);
        assertThat(shown()).isEqualTo(Position.START);
        assertThat(lead().rows()).isEmpty();
    }

    @Test
    void aResultForTheOldProblemNeverShows() {
        player.stepLevel();
        drain(workerJobs);
        player.snapshotProperty()
                .addListener((source, old, now) -> assertThat(now.dimension()).isEqualTo(1));
        act(() -> workspace.open(Gallery.example("paper-1d")));
        assertThat(player.snapshot().dimension()).isEqualTo(1);
        assertThat(lead().rows()).isEmpty();
    }

    @Test
    void pausingAbandonsTheLevelInHandAndKeepsTheOthers() {
        act(player::stepLevel);
        player.play();
        act(player::pause);
        assertThat(lead().rows()).hasSize(1);
        assertThat(player.busyProperty().get()).isFalse();
    }

    @Test
    void aSlowRunShowsEveryPhase() throws InterruptedException {
        List<ShownPhase> seen = new ArrayList<>();
        player.snapshotProperty()
                .addListener((source, old, now) -> seen.add(now.position().phase()));
        player.paceProperty().set(new Pace(true, 1));
        runToLevel(1);
        while (player.playingProperty().get()) {
            act(uiJobs.take());
        }
        assertThat(seen)
                .containsSubsequence(
                        ShownPhase.SOLVE,
                        ShownPhase.ESTIMATE,
                        ShownPhase.MARK,
                        ShownPhase.REFINE,
                        ShownPhase.SOLVE,
                        ShownPhase.ESTIMATE)
                .endsWith(ShownPhase.MARK);
    }

    @Test
    void aConvergedRunSaysSoAndGoesNoFurther() {
        act(() -> workspace.open(problem("[domain]\ninterval = [0, 1]\ndivisions = 2\n[goal]\ng = \"1\"")));
        IntStream.range(0, 6).forEach(press -> act(player::step));
        assertThat(shown()).isEqualTo(new Position(0, ShownPhase.MARK));
        assertThat(banners()).singleElement().asString().startsWith("Converged");
    }

    @Test
    void dataThatFailWhileComputingGiveOneMessage() {
        act(() -> workspace.open(problem(
                "[domain]\ninterval = [0, 1]\ndivisions = 2\n[equation]\nb = \"1/u\"\nf = \"1\"\n[goal]\ng = \"1\"")));
        act(player::play);
        assertThat(shown()).isEqualTo(Position.START);
        assertThat(player.playingProperty().get()).isFalse();
        assertThat(workspace.banners().shown())
                .filteredOn(banner -> banner.kind() == Banner.Kind.ERROR)
                .singleElement()
                .extracting(Banner::text)
                .asString()
                .contains("start");
    }

    @Test
    void anEditedProblemShowsACoarseLevelFirstAndThenItsLast() {
        List<Integer> sizes = new ArrayList<>();
        player.snapshotProperty()
                .addListener((source, old, now) -> sizes.add(now.lead().mesh().cellCount()));
        act(() -> workspace.edits().replace(Gallery.example("paper-2d"), ProblemEdits.Kind.DRAGGED));
        assertThat(sizes).hasSize(2).isSorted();
        assertThat(sizes.get(1)).isBetween(ProblemEdits.FOLLOWING_CELLS, 2 * ProblemEdits.FOLLOWING_CELLS);
    }
}
