package org.goafem.io.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Variable;
import org.goafem.formula.Scope;
import org.goafem.solver.Linearisation;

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
        return columnsOf(variable).stream().anyMatch(column -> column.key().matches("goal_(bound|lower|upper)"));
    }

    /** The columns that a formula uses, or else the variable itself. */
    public static List<Variable> columnsOf(Variable variable) {
        return variable instanceof ColumnFormula formula ? formula.columns() : List.of(variable);
    }

    /** The variable with this name, or the formula in them. An {@link InputException} gives the cause of a mistake. */
    public static Variable parse(String text) {
        if (text.startsWith(NamedGoal.PREFIX)) {
            return new NamedGoal(text.substring(NamedGoal.PREFIX.length()));
        }
        return ALL.stream()
                .filter(one -> one.key().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst()
                .orElseGet(() -> ColumnFormula.parse(text));
    }

    /** The same for a horizontal axis, which may also be a parameter. */
    public static Variable parseAbscissa(String text) {
        String name = text.startsWith(Parameter.PREFIX) ? text.substring(Parameter.PREFIX.length()) : "";
        return Scope.objectionToName(name).isEmpty() ? new Parameter(name) : parse(text);
    }

    /** The inverse of {@link #parse} and {@link #parseAbscissa}. */
    public static String text(Variable variable) {
        return ALL.contains(variable) || variable instanceof Column
                ? variable.key().replace('_', '-')
                : variable.key();
    }

    /** What the column {@code newton_steps} counts in runs with these linearisations. */
    public static String stepsName(List<Linearisation> used) {
        return (Set.copyOf(used).size() == 1 ? used.get(0).label() : "linearisation") + " steps";
    }

    /** Whether it ranges over decades, unlike the level, the goal, an effectivity or a number of steps. */
    public static boolean isLogarithmic(Variable variable) {
        return variable instanceof ColumnFormula formula
                ? formula.isLogarithmic()
                : variable instanceof Quantity || variable instanceof Cost || variable == Column.MARKED;
    }
}
