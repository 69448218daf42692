package org.goafem.ui.model;

import java.util.Optional;
import org.goafem.adapt.Automatic;
import org.goafem.adapt.Method;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.io.problem.LoadedProblem;

/** The run behind the button for more digits, which is that of {@code goafem solve}. The user's own run stays on the chart beside it. */
final class MoreDigits {
    /** Each press divides the error by this. */
    private static final double GAIN = 100;

    private static final double MOST_SECONDS = 30;

    private MoreDigits() {}

    /**
     * The runs, led by an automatic one that is to beat an error.
     *
     * @param error the error on show
     */
    static RunSet beyond(double error, RunSet runSet, LoadedProblem problem) {
        Track lead = runSet.lead();
        Stop stop = Stop.NEVER.withGoalTolerance(Numbers.round(error / GAIN));
        Settings settings = new Settings(Method.DEFAULT, stop.withMaxSeconds(MOST_SECONDS), false)
                .withProved(lead.settings().proved());
        Run fresh = unbegun(problem, settings);
        // A smaller error may call for another initial mesh, so even an automatic run starts anew.
        Track automatic = lead.method().isAutomatic()
                ? lead.restarted(fresh)
                : Track.of(runSet.freeId(), fresh, Track.Role.ON_CHART);
        return runSet.with(automatic).ledBy(automatic.id());
    }

    /** An automatic run with the stops of these settings, on the initial mesh that suits it. */
    static Run unbegun(LoadedProblem problem, Settings given) {
        Settings settings = Automatic.settings(problem.problem(), given);
        return Track.unbegun(problem.meshedFor(settings).problem(), settings);
    }

    /** An automatic run has no method to vary. So the user's last own run takes the lead again, or else a new one does. */
    static RunSet left(RunSet runSet, LoadedProblem problem) {
        Optional<Track> own = runSet.own().stream()
                .filter(track -> !track.method().isAutomatic())
                .reduce((earlier, later) -> later.isVisible() || !earlier.isVisible() ? later : earlier);
        Track lead = own.orElseGet(
                () -> Track.of(runSet.freeId(), RunSet.of(problem).lead().run(), Track.Role.ON_CHART));
        return runSet.with(lead).ledBy(lead.id());
    }
}
