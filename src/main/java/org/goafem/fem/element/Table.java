package org.goafem.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goafem.base.VectorLoop;

/** A small constant matrix that acts on rows: out[i] = Σ_j a_ij in[j], in every lane. */
public final class Table {
    /** Four rows in one loop take half the time of four loops; beyond five the loop is no longer vectorised. */
    private static final int TERMS_PER_PASS = 4;

    /** One loop over the lanes, which adds a few terms a_ij in[j] to out[i]. */
    @SuppressWarnings("ArrayRecordComponent") // passes are never compared
    private record Pass(int output, boolean isFirst, int[] inputs, double[] factors) {}

    /** The first terms of every output, then the next of every output, so that the inputs stay in the cache. */
    private final Pass[] passes;

    public Table(double[][] matrix) {
        int[][] inputs = new int[matrix.length][];
        Arrays.setAll(inputs, i -> nonZeros(matrix[i]));
        List<Pass> all = new ArrayList<>();
        for (int first = 0; matrix.length > 0 && first <= matrix[0].length; first += TERMS_PER_PASS) {
            for (int i = 0; i < matrix.length; i++) {
                if (first == 0 || first < inputs[i].length) {
                    all.add(pass(i, first, inputs[i], matrix[i]));
                }
            }
        }
        passes = all.toArray(new Pass[0]);
    }

    private static int[] nonZeros(double[] row) {
        int[] columns = new int[row.length];
        int count = 0;
        for (int j = 0; j < row.length; j++) {
            columns[count] = j;
            count += row[j] == 0 ? 0 : 1;
        }
        return Arrays.copyOf(columns, count);
    }

    private static Pass pass(int output, int first, int[] columns, double[] row) {
        int[] inputs = Arrays.copyOfRange(columns, first, Math.min(columns.length, first + TERMS_PER_PASS));
        double[] factors = new double[inputs.length];
        Arrays.setAll(factors, k -> row[inputs[k]]);
        return new Pass(output, first == 0, inputs, factors);
    }

    /** out = this × in */
    public void apply(double[][] in, double[][] out, int lanes) {
        double[] zeros = lanes <= Rows.LANES ? Rows.ZEROS : new double[lanes];
        for (Pass pass : passes) {
            run(pass.inputs, pass.factors, in, pass.isFirst ? zeros : out[pass.output], out[pass.output], lanes);
        }
    }

    /** out += this × in */
    public void add(double[][] in, double[][] out, int lanes) {
        for (Pass pass : passes) {
            run(pass.inputs, pass.factors, in, out[pass.output], out[pass.output], lanes);
        }
    }

    /** The method is deliberately one, and too long for the JIT compiler to inline into its many callers. */
    private static void run(int[] j, double[] a, double[][] in, double[] base, double[] out, int lanes) {
        if (j.length == 4) {
            double a0 = a[0];
            double a1 = a[1];
            double a2 = a[2];
            double a3 = a[3];
            double[] x0 = in[j[0]];
            double[] x1 = in[j[1]];
            double[] x2 = in[j[2]];
            double[] x3 = in[j[3]];
            for (int i = 0; i < lanes; i++) {
                out[i] = base[i] + (a0 * x0[i] + a1 * x1[i] + a2 * x2[i] + a3 * x3[i]);
            }
        } else if (j.length == 3) {
            double a0 = a[0];
            double a1 = a[1];
            double a2 = a[2];
            double[] x0 = in[j[0]];
            double[] x1 = in[j[1]];
            double[] x2 = in[j[2]];
            for (int i = 0; i < lanes; i++) {
                out[i] = base[i] + (a0 * x0[i] + a1 * x1[i] + a2 * x2[i]);
            }
        } else if (j.length == 2) {
            double a0 = a[0];
            double a1 = a[1];
            double[] x0 = in[j[0]];
            double[] x1 = in[j[1]];
            for (int i = 0; i < lanes; i++) {
                out[i] = base[i] + (a0 * x0[i] + a1 * x1[i]);
            }
        } else if (j.length == 1) {
            VectorLoop.ADD.run(base, a[0], in[j[0]], in[j[0]], out, lanes);
        } else if (base != out) {
            Rows.copy(base, out, lanes);
        }
    }
}
