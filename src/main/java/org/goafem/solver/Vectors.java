package org.goafem.solver;

/** Loops over the first {@code size} entries of long vectors. */
final class Vectors {
    private Vectors() {}

    /** (factor x)·y over whole vectors. */
    static double scaledDot(double factor, double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += factor * x[i] * y[i];
        }
        return sum;
    }

    /** The sum of w x y over the length of w. */
    static double weightedDot(double[] w, double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            sum += w[i] * x[i] * y[i];
        }
        return sum;
    }

    /** The largest magnitude; NaN if any entry is. */
    static double largest(double[] x) {
        long bits = 0;
        for (double value : x) {
            bits = Math.max(bits, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
        }
        return Double.longBitsToDouble(bits);
    }

    /** Sets out = a x + b y; {@code out} may be either. */
    static void combine(double a, double[] x, double b, double[] y, double[] out, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = a * x[i] + b * y[i];
        }
    }
}
