package org.goafem.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;
import org.goafem.formula.Interval;
import org.goafem.solver.KrylovSteps;

/**
 * The columns of the table of levels, in their order. Tables, studies and the axes of charts all read this list. {@code
 * DeclarationsTest} asks for a method of {@code api.Level} and a row in the manual for each.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Column implements Variable {
    LEVEL(Shown.ALWAYS, row -> Optional.of(row.level())),
    ELEMENTS(Shown.ALWAYS, row -> Optional.of(row.elements())),
    DOFS(Shown.ALWAYS, row -> Optional.of(row.dofs())),
    MARKED(Shown.ALWAYS, row -> Optional.of(row.marked())),
    ETA(Shown.ALWAYS, row -> Optional.of(row.eta())),
    ZETA(Shown.ALWAYS, row -> Optional.of(row.zeta())),
    PRODUCT(Shown.ALWAYS, row -> Optional.of(row.product())),
    GOAL(Shown.ALWAYS, row -> Optional.of(row.goal())),
    GOAL_ERROR(Shown.ALWAYS, row -> boxed(row.goalError())),
    ENERGY_ERROR(Shown.ALWAYS, row -> boxed(row.energyError())),
    NEWTON_STEPS(Shown.ALWAYS, row -> Optional.of(row.newtonSteps())),
    LINEAR_STEPS(Shown.ALWAYS, row -> Optional.of(row.linearSteps())),
    SECONDS(Shown.ALWAYS, row -> Optional.of(row.seconds())),
    WORK(Shown.ALWAYS, row -> Optional.of(row.work())),
    GOAL_ESTIMATE(Shown.WITH_ESTIMATE, row -> boxed(row.goalEstimate())),
    EFFECTIVITY(Shown.WITH_ESTIMATE, row -> boxed(row.effectivity())),
    GOAL_CORRECTED(Shown.WITH_ESTIMATE, row -> boxed(row.correctedGoal())),
    ENERGY_EFFECTIVITY(Shown.WITH_EXACT, row -> boxed(row.energyEffectivity())),
    GOAL_BOUND(Shown.ALWAYS, row -> boxed(row.goalBound())),
    GOAL_LOWER(Shown.ALWAYS, row -> row.provedInterval().map(Interval::low)),
    GOAL_UPPER(Shown.ALWAYS, row -> row.provedInterval().map(Interval::high)),
    PRIMAL_LINEAR_STEPS(Shown.ALWAYS, row -> row.krylovSteps().map(KrylovSteps::primal)),
    DUAL_LINEAR_STEPS(Shown.ALWAYS, row -> row.krylovSteps().map(KrylovSteps::dual));

    /** When the table has a column. */
    private enum Shown {
        ALWAYS,
        WITH_ESTIMATE,
        WITH_EXACT
    }

    private final Shown shown;
    private final Function<Row, Optional<Number>> value;

    Column(Shown shown, Function<Row, Optional<Number>> value) {
        this.shown = shown;
        this.value = value;
    }

    /** The columns for runs with or without an estimate of the goal's error, and a known solution. */
    static List<Column> all(boolean goalEstimate, boolean exactSolution) {
        return Arrays.stream(values())
                .filter(column -> switch (column.shown) {
                    case WITH_ESTIMATE -> goalEstimate;
                    case WITH_EXACT -> exactSolution;
                    case ALWAYS -> true;
                })
                .toList();
    }

    @Override
    public double[] of(List<Row> rows) {
        return rows.stream()
                .mapToDouble(row -> value(row).map(Number::doubleValue).orElse(Double.NaN))
                .toArray();
    }

    /** The value as text that reads back exactly; empty where it is not known. */
    public String text(Row row) {
        return value(row).map(String::valueOf).orElse("");
    }

    Optional<Number> value(Row row) {
        return value.apply(row);
    }

    private static Optional<Number> boxed(OptionalDouble value) {
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }
}
