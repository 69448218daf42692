package org.goafem.fem.element;

import java.util.Arrays;
import org.goafem.base.VectorLoop;

/**
 * Element work is done on rows: one quantity for many cells or points, its lanes. The static methods do arithmetic on
 * rows of any length. An instance lends rows to one thread.
 */
public final class Rows {
    /** The length of a row. */
    public static final int LANES = VectorLoop.LANES;

    /** Shared: read only. */
    @SuppressWarnings("MutablePublicArray") // the kernels' loops take plain arrays
    public static final double[] ZEROS = new double[LANES];

    private static final ThreadLocal<Rows> OF_THREAD = ThreadLocal.withInitial(Rows::new);

    private double[][] stock = new double[0][];
    private int lent;

    /** The calling thread's own stock, with all rows taken back. It outlives a pass over the mesh, so it stays in cache. */
    public static Rows ofThread() {
        Rows rows = OF_THREAD.get();
        rows.release(0);
        return rows;
    }

    /** Lends rows with arbitrary content, until {@link #release} takes them back. */
    public double[][] take(int count) {
        if (lent + count > stock.length) {
            grow(lent + count);
        }
        double[][] loan = new double[count][];
        System.arraycopy(stock, lent, loan, 0, count);
        lent += count;
        return loan;
    }

    private void grow(int size) {
        int known = stock.length;
        stock = Arrays.copyOf(stock, size);
        for (int i = known; i < size; i++) {
            stock[i] = VectorLoop.newRow();
        }
    }

    public int mark() {
        return lent;
    }

    /** Takes back all that was lent since the mark. */
    public void release(int mark) {
        lent = mark;
    }

    public static void fill(double[] out, double value, int lanes) {
        VectorLoop.FILL.run(out, value, out, out, out, lanes);
    }

    /** Sets the rows to zero, and returns them. */
    public static double[][] clear(double[][] rows, int lanes) {
        for (double[] row : rows) {
            fill(row, 0, lanes);
        }
        return rows;
    }

    /** out = x y */
    public static void multiply(double[] x, double[] y, double[] out, int lanes) {
        VectorLoop.MULTIPLY.run(out, 1, x, y, out, lanes);
    }

    /** out = x / y */
    public static void divide(double[] x, double[] y, double[] out, int lanes) {
        VectorLoop.DIVIDE.run(out, 1, x, y, out, lanes);
    }

    /** out += a x y */
    public static void addProduct(double a, double[] x, double[] y, double[] out, int lanes) {
        VectorLoop.ADD_PRODUCT.run(out, a, x, y, out, lanes);
    }

    /** out += a x */
    public static void add(double a, double[] x, double[] out, int lanes) {
        VectorLoop.ADD.run(out, a, x, x, out, lanes);
    }

    /** x = a x */
    public static void scale(double a, double[] x, int lanes) {
        VectorLoop.ADD.run(ZEROS, a, x, x, x, lanes);
    }

    /** out = x^(1/n), for n up to 3 */
    public static void root(int n, double[] x, double[] out, int lanes) {
        copy(x, out, lanes);
        if (n == 2) {
            VectorLoop.ROOT.run(x, 1, x, x, out, lanes);
        }
        for (int i = 0; n == 3 && i < lanes; i++) {
            out[i] = Math.cbrt(x[i]);
        }
    }

    /** x = |x| */
    public static void abs(double[] x, int lanes) {
        VectorLoop.ABS.run(x, 1, x, x, x, lanes);
    }

    public static void copy(double[] x, double[] out, int lanes) {
        System.arraycopy(x, 0, out, 0, lanes);
    }

    public static double dot(double[] x, double[] y, int lanes) {
        return VectorLoop.dot(x, y, lanes);
    }

    public static double sum(double[] x, int lanes) {
        double sum = 0;
        for (int i = 0; i < lanes; i++) {
            sum += x[i];
        }
        return sum;
    }

    /** The smallest value that is a number; infinite if there is none. */
    public static double min(double[] x, int lanes) {
        double min = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lanes; i++) {
            if (x[i] < min) {
                min = x[i];
            }
        }
        return min;
    }
}
