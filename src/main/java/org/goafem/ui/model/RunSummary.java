package org.goafem.ui.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.goafem.adapt.Variable;

/**
 * A run's line in the table of runs. The figures are those of the level that goes with the one on show.
 *
 * @param figures the value of each quantity of the chart, whose legend has the rates
 */
public record RunSummary(int id, String name, Track.Role role, String cells, Map<Variable, String> figures) {
    public static List<RunSummary> of(RunSet runSet, Position position, List<Variable> quantities) {
        return runSet.tracks().stream()
                .map(track -> {
                    int level = runSet.levelOf(track, position.level());
                    return new RunSummary(
                            track.id(),
                            runSet.name(track),
                            track.role(),
                            level < 0
                                    ? Numbers.UNKNOWN
                                    : Numbers.count(track.rows().get(level).elements()),
                            quantities.stream()
                                    .distinct()
                                    .collect(Collectors.toMap(
                                            quantity -> quantity,
                                            quantity -> level < 0
                                                    ? Numbers.UNKNOWN
                                                    : Numbers.text(quantity.of(track.rows())[level], 3))));
                })
                .toList();
    }
}
