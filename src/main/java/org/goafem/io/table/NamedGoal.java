package org.goafem.io.table;

import java.util.List;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;

/** One of a problem's goals, as a series of a chart. */
public record NamedGoal(String name) implements Variable {
    public static final String PREFIX = "goal:";

    @Override
    public String key() {
        return PREFIX + name;
    }

    /** A row does not know the names of its goals, so a chart looks the goal up in the run's problem. */
    @Override
    public double[] of(List<Row> rows) {
        return rows.stream().mapToDouble(row -> Double.NaN).toArray();
    }
}
