package org.goafem.adapt;

import java.util.List;
import java.util.OptionalDouble;

/** A number of the table that falls as the mesh is refined. */
public enum Quantity implements Variable {
    PRODUCT,
    ETA,
    ZETA,
    /** η² + ζ². */
    COMBINED,
    GOAL_ERROR,
    /** The absolute value of the estimate. */
    GOAL_ESTIMATE,
    ENERGY_ERROR,
    /** The most by which the level's claim lets the goal be wrong. */
    GOAL_BOUND;

    /** Below this share of its natural scale a number is taken for rounding. */
    private static final double ROUNDING = 2e-14;

    /** Empty where it is not known. */
    public OptionalDouble of(Row row) {
        return switch (this) {
            case PRODUCT -> OptionalDouble.of(row.product());
            case ETA -> OptionalDouble.of(row.eta());
            case ZETA -> OptionalDouble.of(row.zeta());
            case COMBINED -> OptionalDouble.of(row.eta() * row.eta() + row.zeta() * row.zeta());
            case GOAL_ERROR -> row.goalError();
            case GOAL_ESTIMATE -> row.goalEstimate().stream().map(Math::abs).findAny();
            case ENERGY_ERROR -> row.energyError();
            case GOAL_BOUND -> row.goalBound();
        };
    }

    @Override
    public double[] of(List<Row> rows) {
        return rows.stream().mapToDouble(row -> of(row).orElse(Double.NaN)).toArray();
    }

    /** Whether it is the size of a signed number, and so dips whenever that changes sign. */
    public boolean changesSign() {
        return this == GOAL_ERROR || this == GOAL_ESTIMATE;
    }

    /** The steepest slope against the number of cells that the theory allows: −2m/d, or −m/d for a single norm. */
    public double bestSlope(int degree, int dimension) {
        boolean singleNorm = this == ETA || this == ZETA || this == ENERGY_ERROR;
        return (singleNorm ? -1.0 : -2.0) * degree / dimension;
    }

    /** Whether the row's value is known and more than rounding. A product may be tiny as long as its factors are not. */
    boolean isAboveRounding(Row row, Row first) {
        double value = of(row).orElse(0);
        return switch (this) {
            case PRODUCT -> value > 0 && ETA.isAboveRounding(row, first);
            case COMBINED -> ETA.isAboveRounding(row, first) || ZETA.isAboveRounding(row, first);
            case GOAL_ERROR, GOAL_ESTIMATE, GOAL_BOUND ->
                value > ROUNDING * Math.max(Math.abs(row.goal()), Math.abs(first.goal()));
            case ETA, ZETA, ENERGY_ERROR -> value > ROUNDING * of(first).orElse(0);
        };
    }
}
