package org.goafem.fem.kernel;

import java.util.Arrays;
import org.goafem.base.InputException;
import org.goafem.fem.data.Coefficients;

/** Refuses an A that is not positive definite, by its leading minors. */
final class Ellipticity {
    private static final int AXES = 3;

    private Ellipticity() {}

    /** The {@code entries} are the lower triangle of A at one row of points. */
    static void require(Coefficients diffusion, double[][] entries, Sampling sampling, int row) {
        if (diffusion.isConstant()) {
            double[][] constants = new double[entries.length][1];
            for (int pair = 0; pair < entries.length; pair++) {
                constants[pair][0] = diffusion.constantValue(pair);
            }
            if (!isIndefinite(constants, entries.length, 0)) {
                return;
            }
        }
        double[][] in = Arrays.copyOf(entries, entries.length + AXES);
        System.arraycopy(sampling.position(row), 0, in, entries.length, AXES);
        sampling.lanes().map(Ellipticity::check, in, new double[0][]);
    }

    /** The rows are A's lower triangle, then x, y and z. */
    private static void check(double[][] in, double[][] nothing, int lanes) {
        int pairs = in.length - AXES;
        for (int lane = 0; lane < lanes; lane++) {
            if (isIndefinite(in, pairs, lane)) {
                CellPoint point = new CellPoint(in[pairs][lane], in[pairs + 1][lane], in[pairs + 2][lane]);
                throw new InputException(
                        "A is not positive definite at " + point.describe(pairs / 3 + 1) + " (assumption ELL).");
            }
        }
    }

    private static boolean isIndefinite(double[][] a, int pairs, int lane) {
        double first = a[0][lane];
        if (pairs == 1 || first <= 0) {
            return first <= 0;
        }
        double second = a[2][lane] - a[1][lane] * a[1][lane] / first;
        if (pairs == 3 || second <= 0) {
            return second <= 0;
        }
        double coupling = a[4][lane] - a[1][lane] * a[3][lane] / first;
        return a[5][lane] - a[3][lane] * a[3][lane] / first - coupling * coupling / second <= 0;
    }
}
