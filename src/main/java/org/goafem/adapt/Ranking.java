package org.goafem.adapt;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Cells in falling order of a squared indicator. Values that are equal up to rounding are ties, which go to the lower
 * cell number, so that a mesh does not depend on the order of a sum. A histogram of the doubles' leading bits finds the
 * one bucket in which a cut falls, and only that bucket is sorted.
 */
final class Ranking {
    /** 256 buckets to a factor of two; everything below 2^-32 times the largest value shares the last bucket. */
    private static final int SHIFT = 44;

    private static final int BUCKETS = 8192;

    /** Values this close, relatively, are equal. A residual is a difference of larger terms, and loses many digits. */
    private static final double ROUNDING = 1e-8;

    private final double[] squared;
    private final long largestBits;
    private final int[] counts = new int[BUCKETS];
    private final double[] sums = new double[BUCKETS];
    private final int positive;

    private int sortedBucket = -1;
    private double[] sorted = {};

    /** The values are finite and not negative. */
    Ranking(double[] squared) {
        this.squared = squared;
        long largest = 0;
        int aboveZero = 0;
        for (double value : squared) {
            largest = Math.max(largest, Double.doubleToRawLongBits(value));
            aboveZero += value > 0 ? 1 : 0;
        }
        largestBits = largest;
        positive = aboveZero;
        for (double value : squared) {
            int bucket = bucket(value);
            counts[bucket]++;
            sums[bucket] += value;
        }
    }

    /** The size of a smallest set of cells that holds the share θ of the sum. */
    int doerflerCount(double theta) {
        if (theta >= 1 || positive == 0) {
            return positive;
        }
        // A share that is met up to rounding, such as one of two mirror images for θ = ½, counts as met.
        double wanted = theta * Arrays.stream(sums).sum() * (1 - ROUNDING);
        double caught = 0;
        int count = 0;
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            if (counts[bucket] == 0) {
                continue;
            }
            if (caught + sums[bucket] < wanted) {
                caught += sums[bucket];
                count += counts[bucket];
                continue;
            }
            double[] rising = sorted(bucket);
            for (int i = rising.length - 1; i >= 0; i--) {
                caught += rising[i];
                count++;
                if (caught >= wanted) {
                    return count;
                }
            }
        }
        return positive;
    }

    /** The first {@code count} cells. */
    BitSet largest(int count) {
        if (count == 0) {
            return new BitSet();
        }
        int bucket = 0;
        int fromBucket = count;
        while (fromBucket > counts[bucket]) {
            fromBucket -= counts[bucket++];
        }
        double[] rising = sorted(bucket);
        double cut = rising[rising.length - fromBucket];
        double above = cut * (1 + ROUNDING);
        double below = cut * (1 - ROUNDING);
        long[] words = new long[(squared.length + 63) / 64];
        BitSet ties = new BitSet();
        for (int cell = 0; cell < squared.length; cell++) {
            double value = squared[cell];
            words[cell >> 6] |= (value > above ? 1L : 0L) << cell;
            if (value >= below && value <= above) {
                ties.set(cell);
            }
        }
        BitSet cells = BitSet.valueOf(words);
        ties.stream().limit(count - cells.cardinality()).forEach(cells::set);
        return cells;
    }

    private int bucket(double value) {
        long bits = Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
        return (int) Math.min((largestBits - bits) >> SHIFT, BUCKETS - 1);
    }

    private double[] sorted(int bucket) {
        if (bucket != sortedBucket) {
            double[] members = new double[counts[bucket]];
            int next = 0;
            for (double value : squared) {
                if (bucket(value) == bucket) {
                    members[next++] = value;
                }
            }
            Arrays.sort(members);
            sorted = members;
            sortedBucket = bucket;
        }
        return sorted;
    }
}
