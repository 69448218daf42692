package org.goafem.adapt;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.goafem.adapt.Outcome.Reason;
import org.goafem.base.InputException;

/** The limits of a run. It ends after the first level that reaches any of them. */
public record Stop(
        OptionalInt maxElements,
        OptionalInt maxLevel,
        OptionalDouble tolerance,
        OptionalDouble maxSeconds,
        Optional<Tolerance> goalTolerance) {
    public static final Stop NEVER = new Stop(
            OptionalInt.empty(), OptionalInt.empty(), OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
    public static final Stop DEFAULT = NEVER.withMaxElements(10_000);

    public Stop {
        require(maxElements.orElse(1) >= 1, "max_elements must be at least 1.");
        require(maxLevel.orElse(0) >= 0, "max_level must not be negative.");
        require(isPositive(tolerance), "tolerance must be a finite number above 0.");
        require(isPositive(maxSeconds), "max_seconds must be a finite number above 0.");
    }

    public Stop withMaxElements(int cells) {
        return new Stop(OptionalInt.of(cells), maxLevel, tolerance, maxSeconds, goalTolerance);
    }

    public Stop withMaxLevel(int level) {
        return new Stop(maxElements, OptionalInt.of(level), tolerance, maxSeconds, goalTolerance);
    }

    public Stop withTolerance(double product) {
        return new Stop(maxElements, maxLevel, OptionalDouble.of(product), maxSeconds, goalTolerance);
    }

    public Stop withMaxSeconds(double seconds) {
        return new Stop(maxElements, maxLevel, tolerance, OptionalDouble.of(seconds), goalTolerance);
    }

    public Stop withGoalTolerance(double error) {
        return withGoalTolerance(Tolerance.absolute(error));
    }

    public Stop withGoalTolerance(Tolerance wanted) {
        return new Stop(maxElements, maxLevel, tolerance, maxSeconds, Optional.of(wanted));
    }

    public boolean setsLimit() {
        return maxElements.isPresent()
                || maxLevel.isPresent()
                || tolerance.isPresent()
                || maxSeconds.isPresent()
                || goalTolerance.isPresent();
    }

    /** The limit that a level reaches, if any, apart from the goal tolerance. */
    Optional<Outcome> reachedBy(Row last) {
        if (tolerance.isPresent() && last.product() <= tolerance.getAsDouble()) {
            return reached(Reason.TOLERANCE, "The product %.3g is within the tolerance.", last.product());
        }

        if (maxElements.isPresent() && last.elements() >= maxElements.getAsInt()) {
            return reached(Reason.MAX_ELEMENTS, "The limit of %d cells is reached.", maxElements.getAsInt());
        }
        if (maxLevel.isPresent() && last.level() >= maxLevel.getAsInt()) {
            return reached(Reason.MAX_LEVEL, "The last level asked for, %d, is reached.", maxLevel.getAsInt());
        }
        if (maxSeconds.isPresent() && last.seconds() >= maxSeconds.getAsDouble()) {
            return reached(Reason.MAX_SECONDS, "The time limit of %s s is reached.", maxSeconds.getAsDouble());
        }
        return Optional.empty();
    }

    private static Optional<Outcome> reached(Reason reason, String sentence, Number value) {
        return Optional.of(new Outcome(reason, String.format(Locale.ROOT, sentence, value)));
    }

    private static boolean isPositive(OptionalDouble limit) {
        return limit.orElse(1) > 0 && Double.isFinite(limit.orElse(1));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }
}
