package org.goafem.solver;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.goafem.base.Work;

/**
 * The dense matrix of one subdomain of a {@link Dissection}, as a lower triangle. Unknowns go by their place in the order,
 * and fall from row to row: last come those that the subdomain eliminates, its pivots, and before them the later unknowns that
 * these are coupled to. Elimination goes from the last row backwards.
 */
final class FrontalMatrix {
    private static final double[] NONE = {};

    /** What the elimination of this subdomain costs, with its halves. */
    final double multiplications;

    /** What its factor holds, with those of its halves. */
    final long bytes;

    private final FrontalMatrix[] halves;
    private final int[] unknowns;
    private final int firstPivot;

    /** After elimination the pivots' rows are the factor's. The others hold the Schur complement until the parent takes it. */
    private double[][] rows = {};

    /** Finds the unknowns of the subdomain and its halves, given the lower triangle of the whole matrix. */
    FrontalMatrix(Dissection.Subdomain subdomain, DMatrixSparseCSC lower) {
        int[] coupled =
                Arrays.copyOfRange(lower.nz_rows, lower.col_idx[subdomain.start()], lower.col_idx[subdomain.end()]);
        halves = new FrontalMatrix[subdomain.halves().size()];
        double earlierMultiplications = 0;
        long earlierBytes = 0;
        for (int k = 0; k < halves.length; k++) {
            FrontalMatrix half = new FrontalMatrix(subdomain.halves().get(k), lower);
            halves[k] = half;
            coupled = Arrays.copyOf(coupled, coupled.length + half.firstPivot);
            System.arraycopy(half.unknowns, 0, coupled, coupled.length - half.firstPivot, half.firstPivot);
            earlierMultiplications += half.multiplications;
            earlierBytes += half.bytes;
        }
        unknowns = falling(coupled);
        firstPivot = unknowns.length - (subdomain.end() - subdomain.start());
        multiplications = earlierMultiplications + (Math.pow(unknowns.length, 3) - Math.pow(firstPivot, 3)) / 6;
        bytes = earlierBytes + 4L * (unknowns.length - firstPivot) * (unknowns.length + firstPivot);
    }

    /** Each value once. */
    private static int[] falling(int[] values) {
        Arrays.sort(values);
        int[] distinct = new int[values.length];
        int count = 0;
        for (int k = values.length - 1; k >= 0; k--) {
            if (count == 0 || values[k] != distinct[count - 1]) {
                distinct[count++] = values[k];
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    /** Eliminates the halves and then the pivots, on up to 2^forks threads. Returns whether all pivots were positive. */
    boolean eliminate(DMatrixSparseCSC lower, int forks, Work work) {
        work.check();
        boolean[] positive = {true, true};
        IntConsumer half = k -> positive[k] = halves[k].eliminate(lower, forks - 1, work);
        if (forks > 0) {
            work.forEach(halves.length, half);
        } else {
            IntStream.range(0, halves.length).forEach(half);
        }
        if (!positive[0] || !positive[1]) {
            return false;
        }
        assemble(lower);
        for (int i = rows.length - 1; i >= 0; i--) {
            subtractRows(Math.max(i + 1, firstPivot), rows[i]);
            if (i >= firstPivot && !divideByRoot(rows[i])) {
                return false;
            }
        }
        return true;
    }

    private void assemble(DMatrixSparseCSC lower) {
        rows = new double[unknowns.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new double[i + 1];
        }
        for (int pivot = firstPivot; pivot < rows.length; pivot++) {
            for (int k = lower.col_idx[unknowns[pivot]]; k < lower.col_idx[unknowns[pivot] + 1]; k++) {
                rows[pivot][rowOf(lower.nz_rows[k], 0)] = lower.nz_values[k];
            }
        }
        for (FrontalMatrix half : halves) {
            takeComplement(half);
        }
    }

    private int rowOf(int unknown, int from) {
        int row = from;
        while (unknowns[row] != unknown) {
            row++;
        }
        return row;
    }

    private void takeComplement(FrontalMatrix half) {
        int[] here = new int[half.firstPivot];
        for (int i = 0; i < here.length; i++) {
            here[i] = rowOf(half.unknowns[i], i == 0 ? 0 : here[i - 1]);
            scatter(half.rows[i], here, rows[here[i]]);
            half.rows[i] = NONE;
        }
    }

    private static void scatter(double[] values, int[] places, double[] sums) {
        for (int j = 0; j < values.length; j++) {
            sums[places[j]] += values[j];
        }
    }

    /** Takes the finished rows, which begin at {@code first}, off a row. Four in one loop are the quickest. */
    private void subtractRows(int first, double[] row) {
        int pivot = first;
        for (; pivot + 4 <= rows.length; pivot += 4) {
            subtractFour(rows[pivot], rows[pivot + 1], rows[pivot + 2], rows[pivot + 3], row);
        }
        for (; pivot < rows.length; pivot++) {
            Vectors.combine(1, row, -rows[pivot][row.length - 1], rows[pivot], row, row.length);
        }
    }

    private static void subtractFour(double[] a, double[] b, double[] c, double[] d, double[] row) {
        double ofA = a[row.length - 1];
        double ofB = b[row.length - 1];
        double ofC = c[row.length - 1];
        double ofD = d[row.length - 1];
        for (int j = 0; j < row.length; j++) {
            row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
        }
    }

    /** Divides a row by the root of its diagonal entry, and returns whether that is positive. */
    private static boolean divideByRoot(double[] row) {
        Vectors.combine(1 / Math.sqrt(row[row.length - 1]), row, 0, row, row, row.length);
        return row[row.length - 1] > 0;
    }

    /** Replaces x by L⁻¹x, as far as this subdomain and its halves go. */
    void solveForward(double[] x, double[] scratch) {
        for (FrontalMatrix half : halves) {
            half.solveForward(x, scratch);
        }
        gather(x, scratch);
        for (int pivot = rows.length - 1; pivot >= firstPivot; pivot--) {
            scratch[pivot] /= rows[pivot][pivot];
            Vectors.combine(1, scratch, -scratch[pivot], rows[pivot], scratch, pivot);
        }
        for (int i = 0; i < unknowns.length; i++) {
            x[unknowns[i]] = scratch[i];
        }
    }

    /** The same with Lᵀ. */
    void solveBackward(double[] x, double[] scratch) {
        gather(x, scratch);
        for (int pivot = firstPivot; pivot < rows.length; pivot++) {
            scratch[pivot] = (scratch[pivot] - Vectors.dot(rows[pivot], scratch, pivot)) / rows[pivot][pivot];
            x[unknowns[pivot]] = scratch[pivot];
        }
        for (FrontalMatrix half : halves) {
            half.solveBackward(x, scratch);
        }
    }

    private void gather(double[] x, double[] local) {
        for (int i = 0; i < unknowns.length; i++) {
            local[i] = x[unknowns[i]];
        }
    }
}
