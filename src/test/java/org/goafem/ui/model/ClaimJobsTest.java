package org.goafem.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.goafem.adapt.Quantity;
import org.goafem.fem.Estimator;
import org.junit.jupiter.api.Test;

class ClaimJobsTest extends ModelTest {
    @Test
    void thePictureComesBeforeTheClaimAlsoPastTheStop() {
        runToLevel(2);
        player.stepLevel();
        drain(workerJobs);
        drain(uiJobs);
        assertThat(shown().level()).isEqualTo(3);
        assertThat(trust()).isEqualTo(Answer.Trust.PENDING);
        act(() -> {});
        assertThat(trust()).isEqualTo(Answer.Trust.PROVED);
    }

    @Test
    void aClaimThatIsOvertakenLosesNoChangeOfTheRun() {
        runToLevel(2);
        act(() -> player.showPhase(ShownPhase.MARK));
        player.stepLevel();
        drain(workerJobs);
        drain(uiJobs);
        // The claim is made, but has not reached the UI thread when θ moves.
        drain(workerJobs);
        act(() -> runs.dragTheta(0.8));
        assertThat(lead().methodAt(3).theta()).isEqualTo(0.8);
        assertThat(trust()).isEqualTo(Answer.Trust.PROVED);
    }

    @Test
    void onlyAChartThatShowsThemAsksForTheClaimsOfAllRunsAndLevels() {
        runToLevel(8);
        act(this::compareStrategies);
        assertThat(player.runSet().tracks().get(1).rows().subList(0, 8))
                .allMatch(row -> row.claims().isEmpty());
        workspace.document().markSaved();
        act(() -> workspace.plot(Quantity.GOAL_BOUND));
        assertThat(player.runSet().tracks().stream().flatMap(track -> track.rows().stream()))
                .allMatch(
                        row -> row.goalBound().orElseThrow() >= row.goalError().orElseThrow());
        assertThat(workspace.document().dirtyProperty().get()).isFalse();
    }

    @Test
    void theEquilibratedEstimatorIsExplainedByItsOwnFormula() {
        act(() -> runs.changeMethod(method -> method.withEstimator(Estimator.EQUILIBRATED)));
        act(() -> player.showPhase(ShownPhase.ESTIMATE));
        assertThat(player.snapshot().explanation().formulas().get(0))
                .contains("\\tau - \\sigma", "\\mathrm{div}\\,\\tau - r")
                .doesNotContain("h_T^2");
    }

    private Answer.Trust trust() {
        return Answer.of(lead(), shown()).orElseThrow().trust();
    }
}
