package org.goafem.solver;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The arrays of the element matrices that were last assembled, for the next ones to fill. They are a fifth of all that a
 * run allocates, and fresh memory is slow. The collector takes them if memory is short.
 */
final class SpareArrays {
    private static SoftReference<List<double[]>> spare = new SoftReference<>(List.of());

    private SpareArrays() {}

    /** Takes these arrays, which are all of one length, in place of those that it had. */
    static synchronized void keep(double[][] arrays) {
        spare = new SoftReference<>(new ArrayList<>(Arrays.asList(arrays)));
    }

    /** An array with arbitrary content. */
    static double[] take(int length) {
        double[] used = takeUsed(length);
        return used.length == length ? used : new double[length];
    }

    private static synchronized double[] takeUsed(int length) {
        List<double[]> arrays = spare.get();
        return arrays == null || arrays.isEmpty() || arrays.get(0).length != length
                ? new double[0]
                : arrays.remove(arrays.size() - 1);
    }
}
