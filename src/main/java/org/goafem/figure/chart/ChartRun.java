package org.goafem.figure.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.goafem.adapt.Rates;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.solver.Linearisation;

/**
 * A run's table, as the chart needs it.
 *
 * @param colour the run's number among the theme's series, which also chooses its marker
 * @param since the level at which its method last changed, and from which rates are fitted
 */
public record ChartRun(
        String name, int colour, int degree, int dimension, Linearisation linearisation, List<Row> rows, int since) {
    public ChartRun {
        rows = List.copyOf(rows);
    }

    public static ChartRun of(Run run, int colour) {
        return new ChartRun(
                run.name(),
                colour,
                run.method().degree(),
                run.problem().dimension(),
                run.method().solver().linearisation(),
                run.rows(),
                Rates.lastChange(run.levels()));
    }

    public ChartRun withRows(List<Row> others) {
        return new ChartRun(name, colour, degree, dimension, linearisation, others, since);
    }

    /** The runs in the first colours. */
    public static List<ChartRun> of(List<Run> runs) {
        return IntStream.range(0, runs.size()).mapToObj(i -> of(runs.get(i), i)).toList();
    }
}
