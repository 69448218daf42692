package org.goafem.formula;

import org.goafem.base.VectorLoop;

/**
 * The sine and cosine of a whole row, to within two units in the last place. {@link Math} takes a call for each value; the
 * short loops here become vector instructions, and are several times as fast.
 *
 * <p>With x = k π/2 + r and |r| ≤ π/4, sin x = cos(k π/2) sin r + sin(k π/2) cos r, and Taylor's series give sin r and cos r.
 */
final class RowSine {
    // π/2 as a sum (Cody and Waite). The first two terms have 33 bits, so that their products with k are exact.
    private static final double HALF_PI_HIGH = 0x1.921fb544p0;
    private static final double HALF_PI_MIDDLE = 0x1.0b4611a6p-34;
    private static final double HALF_PI_LOW = 0x1.3198a2e037073p-69;

    /** Beyond this, k has too many bits for that. */
    private static final double LARGEST = 1e6;

    /** Doubles of this size have no fraction, so adding it and taking it off again rounds to a whole number. */
    private static final double WHOLE = 0x1.8p52;

    private static final ThreadLocal<RowSine> OF_THREAD = ThreadLocal.withInitial(RowSine::new);

    private final double[] quarters = VectorLoop.newRow();
    private final double[] sines = VectorLoop.newRow();
    private final double[] cosines = VectorLoop.newRow();

    private RowSine() {}

    /** out = sin x; the two may be one row. */
    static void sin(double[] x, double[] out, int lanes) {
        OF_THREAD.get().shifted(0, x, out, lanes);
    }

    /** out = cos x; the two may be one row. */
    static void cos(double[] x, double[] out, int lanes) {
        OF_THREAD.get().shifted(1, x, out, lanes);
    }

    /** out = sin(x + shift π/2) */
    private void shifted(int shift, double[] x, double[] out, int lanes) {
        reduce(x, quarters, sines, lanes);
        cosineSeries(sines, cosines, lanes);
        sineSeries(sines, lanes);
        turn(shift, quarters, cosines, sines, lanes);
        for (int i = 0; i < lanes; i++) {
            out[i] = Math.abs(x[i]) <= LARGEST ? sines[i] : shift == 0 ? Math.sin(x[i]) : Math.cos(x[i]);
        }
    }

    /** Finds k and r. */
    private static void reduce(double[] x, double[] quarters, double[] rests, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double k = x[i] * (2 / Math.PI) + WHOLE - WHOLE;
            rests[i] = x[i] - k * HALF_PI_HIGH - k * HALF_PI_MIDDLE - k * HALF_PI_LOW;
            quarters[i] = k;
        }
    }

    private static void cosineSeries(double[] rests, double[] cosines, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double s = rests[i] * rests[i];
            double tail = 1 / 3628800.0 - s * (1 / 479001600.0 - s * (1 / 87178291200.0 - s * (1 / 20922789888000.0)));
            cosines[i] = 1 - s * (0.5 - s * (1 / 24.0 - s * (1 / 720.0 - s * (1 / 40320.0 - s * tail))));
        }
    }

    /** Replaces each r by its sine. */
    private static void sineSeries(double[] rests, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double r = rests[i];
            double s = r * r;
            double tail =
                    1 / 39916800.0 - s * (1 / 6227020800.0 - s * (1 / 1307674368000.0 - s * (1 / 355687428096000.0)));
            rests[i] = r - r * s * (1 / 6.0 - s * (1 / 120.0 - s * (1 / 5040.0 - s * (1 / 362880.0 - s * tail))));
        }
    }

    /** For a whole q from −2 to 2, cos(q π/2) = 1 − |q| and sin(q π/2) = q (2 − |q|). */
    private static void turn(double shift, double[] quarters, double[] cosines, double[] sines, int lanes) {
        for (int i = 0; i < lanes; i++) {
            double k = quarters[i] + shift;
            double q = k - (k + 4 * WHOLE - 4 * WHOLE);
            sines[i] = (1 - Math.abs(q)) * sines[i] + q * (2 - Math.abs(q)) * cosines[i];
        }
    }
}
