package org.goafem.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.adapt.Row;
import org.goafem.adapt.Variable;
import org.goafem.formula.Interval;

/** The columns of the table of levels, in their order. */
public enum Column implements Variable {
    LEVEL,
    ELEMENTS,
    DOFS,
    MARKED,
    ETA,
    ZETA,
    PRODUCT,
    GOAL,
    GOAL_ERROR,
    ENERGY_ERROR,
    NEWTON_STEPS,
    LINEAR_STEPS,
    SECONDS,
    WORK,
    GOAL_ESTIMATE,
    EFFECTIVITY,
    GOAL_CORRECTED,
    ENERGY_EFFECTIVITY,
    GOAL_BOUND,
    GOAL_LOWER,
    GOAL_UPPER;

    /** The columns for runs with or without an estimate of the goal's error, and a known solution. */
    static List<Column> all(boolean goalEstimate, boolean exactSolution) {
        return Arrays.stream(values())
                .filter(column -> switch (column) {
                    case GOAL_ESTIMATE, EFFECTIVITY, GOAL_CORRECTED -> goalEstimate;
                    case ENERGY_EFFECTIVITY -> exactSolution;
                    default -> true;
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
        return switch (this) {
            case LEVEL -> Optional.of(row.level());
            case ELEMENTS -> Optional.of(row.elements());
            case DOFS -> Optional.of(row.dofs());
            case MARKED -> Optional.of(row.marked());
            case ETA -> Optional.of(row.eta());
            case ZETA -> Optional.of(row.zeta());
            case PRODUCT -> Optional.of(row.product());
            case GOAL -> Optional.of(row.goal());
            case GOAL_ERROR -> boxed(row.goalError());
            case ENERGY_ERROR -> boxed(row.energyError());
            case NEWTON_STEPS -> Optional.of(row.newtonSteps());
            case LINEAR_STEPS -> Optional.of(row.linearSteps());
            case WORK -> Optional.of(row.work());
            case SECONDS -> Optional.of(row.seconds());
            case GOAL_ESTIMATE -> boxed(row.goalEstimate());
            case EFFECTIVITY -> boxed(row.effectivity());
            case GOAL_CORRECTED -> boxed(row.correctedGoal());
            case ENERGY_EFFECTIVITY -> boxed(row.energyEffectivity());
            case GOAL_BOUND -> boxed(row.goalBound());
            case GOAL_LOWER -> row.provedInterval().map(Interval::low);
            case GOAL_UPPER -> row.provedInterval().map(Interval::high);
        };
    }

    private static Optional<Number> boxed(OptionalDouble value) {
        return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
    }
}
