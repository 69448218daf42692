package org.goafem.adapt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.goafem.base.Work;
import org.goafem.fem.Indicators;

/** What the cells are ranked by: a number that scales like a squared error. */
public enum Weight {
    /** η_T². */
    ETA,
    /** ζ_T². With several goals it is merged from theirs, as are the shares below. */
    ZETA,
    /** η_T² + ζ_T². */
    COMBINED,
    /** η_T² ζ² + η² ζ_T². */
    BALANCED,
    /** |ρ_T|, the size of the cell's share of the goal estimate. It is a product of two errors already. */
    GOAL_SHARE;

    /** The number of each cell. The array may be shared, and must not be changed. */
    double[] byCell(Indicators indicators, Work work) {
        return byCell(indicators.etaSquared(), indicators.zetaSquaredOfAll(), () -> indicators.goalSharesOfAll(work));
    }

    double[] byCell(double[] eta, double[] zeta, Supplier<double[]> signed) {
        return switch (this) {
            case ETA -> eta;
            case ZETA -> zeta;
            case COMBINED -> combine(1, eta, 1, zeta);
            case BALANCED -> combine(sum(zeta), eta, sum(eta), zeta);
            case GOAL_SHARE -> Arrays.stream(signed.get()).map(Math::abs).toArray();
        };
    }

    /** The same for a weight that has been used to mark, and so is at hand. */
    public double[] squared(Indicators indicators) {
        return byCell(indicators, new Work(1));
    }

    /** The part of the sum over all cells that these hold, from 0 to 1; 1 if the sum is zero. */
    public double share(Indicators indicators, BitSet cells) {
        double[] squared = squared(indicators);
        double total = sum(squared);
        return total > 0
                ? Math.min(1, cells.stream().mapToDouble(cell -> squared[cell]).sum() / total)
                : 1;
    }

    private static double[] combine(double a, double[] first, double b, double[] second) {
        double[] combined = new double[first.length];
        for (int cell = 0; cell < combined.length; cell++) {
            combined[cell] = a * first[cell] + b * second[cell];
        }
        return combined;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
