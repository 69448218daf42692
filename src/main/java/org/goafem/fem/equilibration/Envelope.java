package org.goafem.fem.equilibration;

import java.util.Arrays;

/**
 * A small symmetric matrix whose entries lie near the diagonal, factorised as Uᵀ D⁻¹ U without pivoting. Row i holds its columns from i up to
 * its end. One thread uses it for one matrix after another.
 */
final class Envelope {
    private double[][] rows = {};

    /** By row, the column after its last entry. The ends never fall from row to row. */
    private int[] ends = {};

    private double[] inverses = {};
    private int size;

    /** Starts a matrix of zeros, whose row i will have no entry in column {@code ends[i]} or beyond. */
    void start(int[] given, int count) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], i, ends[i], 0);
        }
        if (count > rows.length) {
            rows = new double[count + count / 4][count + count / 4];
            ends = new int[rows.length];
            inverses = new double[rows.length];
        }
        size = count;
        for (int i = 0; i < size; i++) {
            ends[i] = Math.max(given[i], i == 0 ? 0 : ends[i - 1]);
        }
    }

    double[] row(int i) {
        return rows[i];
    }

    void factorise() {
        int first = 0;
        for (int i = 0; i < size; i++) {
            while (ends[first] <= i) {
                first++;
            }
            double[] row = rows[i];
            int p = first;
            // Four rows in one loop are the quickest.
            for (; p + 4 <= i; p += 4) {
                subtractFour(p, row, i);
            }
            for (; p < i; p++) {
                double[] pivot = rows[p];
                double factor = pivot[i] * inverses[p];
                for (int j = i, end = ends[p]; j < end; j++) {
                    row[j] -= factor * pivot[j];
                }
            }
            inverses[i] = 1 / row[i];
        }
    }

    private void subtractFour(int p, double[] row, int i) {
        double[] a = rows[p];
        double[] b = rows[p + 1];
        double[] c = rows[p + 2];
        double[] e = rows[p + 3];
        double ofA = a[i] * inverses[p];
        double ofB = b[i] * inverses[p + 1];
        double ofC = c[i] * inverses[p + 2];
        double ofE = e[i] * inverses[p + 3];
        if (ofA == 0 && ofB == 0 && ofC == 0 && ofE == 0) {
            return;
        }
        for (int j = i, end = ends[p + 3]; j < end; j++) {
            row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofE * e[j];
        }
    }

    /** Replaces a right side by the solution. */
    void solve(double[] x) {
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            double factor = x[i] * inverses[i];
            for (int j = i + 1, end = ends[i]; j < end; j++) {
                x[j] -= factor * row[j];
            }
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[i];
            double sum = x[i];
            for (int j = i + 1, end = ends[i]; j < end; j++) {
                sum -= row[j] * x[j];
            }
            x[i] = sum * inverses[i];
        }
    }
}
