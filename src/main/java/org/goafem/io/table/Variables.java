package org.goafem.io.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Variable;

/** All that can be plotted or tabulated level by level. */
public final class Variables {
    /** Where a column has the name of a quantity or a cost, that stands for it, since it knows its rates. */
    public static final List<Variable> ALL =
            List.copyOf(Stream.<Variable[]>of(Quantity.values(), Cost.values(), Column.values())
                    .flatMap(Arrays::stream)
                    .collect(Collectors.toMap(Variable::key, one -> one, (first, later) -> first, LinkedHashMap::new))
                    .values());

    private Variables() {}

    /** Whether it is known only on levels that have their claims. */
    public static boolean needsClaims(Variable variable) {
        return variable.key().matches("goal_(bound|lower|upper)");
    }

    /** Whether it ranges over decades, unlike the level, the goal, an effectivity or a number of steps. */
    public static boolean isLogarithmic(Variable variable) {
        return !(variable instanceof Column) || variable == Column.MARKED;
    }
}
