package org.goafem.figure.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.adapt.Rates;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Variable;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.table.NamedGoal;
import org.goafem.solver.Linearisation;

/**
 * A run's table, as the chart needs it.
 *
 * @param colour the run's number among the theme's series, which also chooses its marker
 * @param since the level at which its method last changed, and from which rates are fitted
 * @param setup needed only to plot against a parameter, or a goal by its name
 */
public record ChartRun(
        String name,
        int colour,
        int degree,
        int dimension,
        Linearisation linearisation,
        List<Row> rows,
        int since,
        Optional<Setup> setup) {
    /** What a run solves, and how. */
    public record Setup(ProblemSpec spec, Settings settings) {
        List<String> goalNames() {
            return spec.get(Keys.GOALS).stream()
                    .map(goal -> goal.get(Keys.GOAL_NAME).strip())
                    .toList();
        }
    }

    public ChartRun(
            String name,
            int colour,
            int degree,
            int dimension,
            Linearisation linearisation,
            List<Row> rows,
            int since) {
        this(name, colour, degree, dimension, linearisation, rows, since, Optional.empty());
    }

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
        return new ChartRun(name, colour, degree, dimension, linearisation, others, since, setup);
    }

    public ChartRun with(ProblemSpec spec, Settings settings) {
        return new ChartRun(
                name, colour, degree, dimension, linearisation, rows, since, Optional.of(new Setup(spec, settings)));
    }

    ChartRun standingFor(String otherName, int otherColour) {
        return new ChartRun(otherName, otherColour, degree, dimension, linearisation, rows, since, setup);
    }

    /** The number of the goal that a variable names; −1 if it names none of this run. */
    int goalOf(Variable variable) {
        return variable instanceof NamedGoal goal
                ? setup.map(known -> known.goalNames().indexOf(goal.name())).orElse(-1)
                : -1;
    }

    /** A variable's value on each level. */
    double[] values(Variable variable) {
        int goal = goalOf(variable);
        return goal < 0
                ? variable.of(rows)
                : rows.stream()
                        .mapToDouble(
                                row -> goal == 0 ? row.goal() : row.otherGoals().get(goal - 1))
                        .toArray();
    }

    /** The runs in the first colours. */
    public static List<ChartRun> of(List<Run> runs) {
        return IntStream.range(0, runs.size()).mapToObj(i -> of(runs.get(i), i)).toList();
    }
}
