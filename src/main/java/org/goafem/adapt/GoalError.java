package org.goafem.adapt;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Bounds |G(u) − G(u_h)| on the last of some levels, on the safe side.
 *
 * <p>The estimators bound that error up to an unknown factor, which the run itself measures: the distance from an
 * earlier level's goal to the last one is about the earlier level's error, and the estimators tell by how much it has
 * fallen since. Many earlier levels are asked and the most cautious counts, since the error passes through zero when
 * it changes sign. The constants were fitted to the gallery and to random problems with known solutions.
 */
final class GoalError {
    static final double SAFETY = 4;
    /** The estimators' fall is judged over at least so many levels. */
    static final int LEAST_LEVELS = 3;

    /** The error is taken to fall like this power of the estimators, a little more slowly than in theory. */
    private static final double POWER = 0.75;

    /** Nothing is claimed until the estimators have fallen by this factor, while the cells doubled. */
    private static final double LEAST_FALL = 8;

    /** Levels whose estimators are larger by more than this factor say nothing about the last one. */
    private static final double HORIZON = 1000;

    /** With this many levels the bound is doubled. */
    private static final double FEW_LEVELS = 5;

    private GoalError() {}

    /** Infinite if the levels do not tell. */
    static double bound(List<LevelRecord> levels) {
        LevelRecord last = levels.get(levels.size() - 1);
        // Movement shows only the errors of cells that were refined, so the residuals set a floor.
        double floor = 2 * last.evidence().goalErrorScale();
        if (last.evidence().exact()) {
            return last.evidence().noise() + floor;
        }
        // A few coarse levels may agree by chance, so the first claims of a run are wider.
        double caution = 1 + Math.pow(FEW_LEVELS / levels.size(), 4);
        return last.evidence().noise() + caution * Math.max(floor, byLevels(levels));
    }

    private static double byLevels(List<LevelRecord> levels) {
        LevelRecord last = levels.get(levels.size() - 1);
        if (levels.stream().allMatch(level -> level.row().goalEstimate().isPresent())) {
            // The estimate is most of the error, wherever that comes from. It misses the error of the corrected goal.
            double estimate = Math.abs(last.row().goalEstimate().orElseThrow());
            return 2 * estimate + byMovement(levels, /* corrected= */ true);
        }
        return byMovement(levels, /* corrected= */ false);
    }

    /** Whether the tolerance is below a noise that has stopped falling, and the error is about as small as it can get. */
    static boolean isAtNoise(List<LevelRecord> levels, double tolerance) {
        LevelRecord last = levels.get(levels.size() - 1);
        double noise = last.evidence().noise();
        boolean stays = levels.stream()
                .filter(level -> level.row().elements() <= last.row().elements() / 4)
                .reduce((earlier, later) -> later)
                .filter(level -> level.evidence().noise() <= 2 * noise)
                .isPresent();
        return tolerance < 3 * noise && stays && bound(levels) <= 100 * noise;
    }

    private static double byMovement(List<LevelRecord> levels, boolean corrected) {
        ToDoubleFunction<Row> goal = corrected ? row -> row.correctedGoal().orElseThrow() : Row::goal;
        LevelRecord last = levels.get(levels.size() - 1);
        boolean hasFallen = false;
        double largest = 0;
        for (int back = 1; back < levels.size(); back++) {
            LevelRecord earlier = levels.get(levels.size() - 1 - back);
            double linear = linearErrorRatio(earlier, last, corrected);
            // Linearising the equation and the goal at u_h adds an error like η².
            double ratio = corrected && last.evidence().linear()
                    ? linear
                    : Math.max(
                            linear,
                            Math.pow(ratio(last.row().eta(), earlier.row().eta()), 2));
            double distance = Math.abs(goal.applyAsDouble(earlier.row()) - goal.applyAsDouble(last.row()));
            largest = Math.max(largest, distance * Math.pow(Math.min(ratio, 1), POWER));
            if (back >= LEAST_LEVELS && earlier.row().elements() <= last.row().elements() / 2) {
                hasFallen |= linear * (corrected ? LEAST_FALL / 2 : LEAST_FALL) <= 1;
                if (linear * HORIZON <= 1) {
                    break;
                }
            }
        }
        return hasFallen ? SAFETY * largest : Double.POSITIVE_INFINITY;
    }

    /**
     * The share of the earlier level's error that is left, by Σ η_T ζ_T. That sum misses the errors that reach the goal
     * from afar, so unless the goal is corrected for them, η ζ must have fallen as well.
     */
    private static double linearErrorRatio(LevelRecord earlier, LevelRecord last, boolean corrected) {
        double primal = ratio(last.row().eta(), earlier.row().eta());
        if (last.row().zeta() == 0) {
            // With an exact dual, what is left is largely the quadrature's error, which falls more slowly than η².
            return primal;
        }
        double local = Math.max(
                ratio(last.evidence().localProduct(), earlier.evidence().localProduct()), scaleRatio(earlier, last));
        double global = primal * ratio(last.row().zeta(), earlier.row().zeta());
        return corrected && local > 0 ? local : Math.max(local, global);
    }

    /** Σ η_T ζ_T may fall in the good conductors alone, while the error is in the poor ones. The scale divides by A. */
    private static double scaleRatio(LevelRecord earlier, LevelRecord last) {
        double before = earlier.evidence().goalErrorScale();
        return before > 0 ? last.evidence().goalErrorScale() / before : 0;
    }

    private static double ratio(double now, double before) {
        return now == 0 ? 0 : now / before;
    }
}
