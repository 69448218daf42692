package org.goafem.io.table;

import java.util.List;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;

/** A parameter of the problem, as the horizontal axis of a chart that has a point for each run and not for each level. */
public record Parameter(String name) implements Variable {
    public static final String PREFIX = "parameter:";

    @Override
    public String key() {
        return PREFIX + name;
    }

    /** A row does not know the parameters of its run. */
    @Override
    public double[] of(List<Row> rows) {
        return rows.stream().mapToDouble(row -> Double.NaN).toArray();
    }
}
