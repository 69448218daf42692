package org.goafem.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Row;
import org.goafem.base.Work;

/**
 * Finds the claims that the window has yet to make: that of the level on show for the answer card, those of all levels if the
 * chart needs them, and the closing claim of each run that has reached its stop.
 *
 * @param everyLevel whether the chart needs them
 * @param parameters those by which the goals on show are to be differentiated, after all claims
 */
record MissingClaims(Position position, boolean everyLevel, List<String> parameters) {
    /** Nobody has asked for the sliders' derivatives, so they must not take the memory of a run with more unknowns times goals. */
    private static final long MOST_VALUES = 200_000;

    static boolean isSmall(Row row) {
        return (long) row.dofs() * row.goals().size() <= MOST_VALUES;
    }

    private record Place(Track track, int level) {}

    boolean existIn(RunSet runSet) {
        return first(runSet).isPresent() || lacksDerivatives(runSet);
    }

    /** The runs with the most urgent of the missing claims made. */
    RunSet makeNext(RunSet runSet, Work work) {
        return first(runSet)
                .map(place ->
                        runSet.with(place.track.withRun(place.track.run().withClaims(place.level, place.level, work))))
                .orElseGet(() -> lacksDerivatives(runSet)
                        ? runSet.with(runSet.lead()
                                .withRun(runSet.lead().run().withDerivatives(position.level(), parameters, work)))
                        : runSet);
    }

    RunSet makeAll(RunSet runSet, Work work) {
        RunSet claimed = runSet;
        while (existIn(claimed)) {
            claimed = makeNext(claimed, work);
        }
        return claimed;
    }

    private boolean lacksDerivatives(RunSet runSet) {
        return !runSet.isComparing()
                && Answer.solvedRow(runSet.lead(), position)
                        .filter(row -> isSmall(row)
                                && parameters.stream()
                                        .anyMatch(parameter ->
                                                row.derivative(0, parameter).isEmpty()))
                        .isPresent();
    }

    private Optional<Place> first(RunSet runSet) {
        Stream<Place> onShow = Stream.of(new Place(runSet.lead(), position.level()))
                .filter(place -> position.phase() != ShownPhase.START
                        && !runSet.isComparing()
                        && place.level <= place.track.lastLevel());
        Stream<Place> onChart = runSet.visible().stream()
                .filter(track -> everyLevel)
                .flatMap(track ->
                        IntStream.rangeClosed(0, track.lastLevel()).mapToObj(level -> new Place(track, level)));
        Stream<Place> closing = runSet.own().stream()
                .filter(track -> track.isVisible()
                        && track.lastLevel() >= 0
                        && track.run().outcome().filter(Outcome::isLimit).isPresent())
                .map(track -> new Place(track, track.lastLevel()));
        return Stream.concat(Stream.concat(onShow, onChart), closing)
                .filter(place -> place.track
                        .run()
                        .levels()
                        .get(place.level)
                        .row()
                        .claims()
                        .isEmpty())
                .findFirst();
    }
}
