package org.goafem.adapt;

import java.util.BitSet;

/** The Dörfler set of one weight, before a strategy decides how much of it to keep. */
final class Doerfler {
    private final Weight weight;
    private final Ranking ranking;
    private final int size;
    private final BitSet all;

    Doerfler(Weight weight, double[] squared, double theta, double cMark) {
        this.weight = weight;
        ranking = new Ranking(squared);
        // In doubles, 1.15 × 100 falls just short of 115.
        size = (int) Math.min(squared.length, cMark * ranking.doerflerCount(theta) * (1 + 1e-15));
        all = ranking.largest(size);
    }

    int size() {
        return size;
    }

    Selection keepAll() {
        return keepLargest(size);
    }

    Selection keepLargest(int count) {
        return new Selection(weight, all, count == size ? all : ranking.largest(count));
    }
}
