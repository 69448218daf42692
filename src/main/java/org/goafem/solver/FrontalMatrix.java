package org.goafem.solver;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.goafem.base.VectorLoop;
import org.goafem.base.Work;

/**
 * The dense matrix of one subdomain of a {@link Dissection}, as two triangles that are one for a symmetric matrix. Unknowns go by their place in the order,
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

    /** The same for the transpose: these hold the columns of L, and {@link #rows} the rows of U. */
    private double[][] columns = {};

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

    /** Eliminates the halves and then the pivots, on up to 2^forks threads. Returns whether all pivots were positive.
     *
     * @param upper the lower triangle of the transpose, which for a symmetric matrix is the same object
     */
    boolean eliminate(DMatrixSparseCSC lower, DMatrixSparseCSC upper, int forks, Work work) {
        work.check();
        boolean[] positive = {true, true};
        IntConsumer half = k -> positive[k] = halves[k].eliminate(lower, upper, forks - 1, work);
        if (forks > 0) {
            work.forEach(halves.length, half);
        } else {
            IntStream.range(0, halves.length).forEach(half);
        }
        if (!positive[0] || !positive[1]) {
            return false;
        }
        boolean symmetric = lower.nz_values == upper.nz_values;
        rows = assemble(upper, child -> child.rows);
        columns = symmetric ? rows : assemble(lower, child -> child.columns);
        for (int i = rows.length - 1; i >= 0; i--) {
            subtractRows(Math.max(i + 1, firstPivot), columns, rows, rows[i]);
            if (!symmetric) {
                subtractRows(Math.max(i + 1, firstPivot), rows, columns, columns[i]);
            }
            if (i >= firstPivot && !(divideByRoot(rows[i]) && (symmetric || divideByRoot(columns[i])))) {
                return false;
            }
        }
        return true;
    }

    /** One triangle, from the matrix's entries and the same triangle of each half. */
    private double[][] assemble(DMatrixSparseCSC entries, Function<FrontalMatrix, double[][]> ofHalf) {
        double[][] triangle = new double[unknowns.length][];
        for (int i = 0; i < triangle.length; i++) {
            triangle[i] = new double[i + 1];
        }
        for (int pivot = firstPivot; pivot < triangle.length; pivot++) {
            for (int k = entries.col_idx[unknowns[pivot]]; k < entries.col_idx[unknowns[pivot] + 1]; k++) {
                triangle[pivot][rowOf(entries.nz_rows[k])] = entries.nz_values[k];
            }
        }
        for (FrontalMatrix half : halves) {
            takeComplement(half, ofHalf.apply(half), triangle);
        }
        return triangle;
    }

    private int rowOf(int unknown) {
        int low = 0;
        for (int high = unknowns.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (unknowns[middle] > unknown) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void takeComplement(FrontalMatrix half, double[][] complement, double[][] triangle) {
        int[] here = new int[half.firstPivot];
        for (int i = 0; i < here.length; i++) {
            here[i] = rowOf(half.unknowns[i]);
            scatter(complement[i], here, triangle[here[i]]);
            complement[i] = NONE;
        }
    }

    private static void scatter(double[] values, int[] places, double[] sums) {
        for (int j = 0; j < values.length; j++) {
            sums[places[j]] += values[j];
        }
    }

    /** Takes multiples of a triangle's finished rows, which begin at {@code first}, off a row of it. Four in one loop are the quickest. */
    private static void subtractRows(int first, double[][] factors, double[][] triangle, double[] row) {
        int pivot = first;
        for (; pivot + 4 <= triangle.length; pivot += 4) {
            subtractFour(factors, triangle, pivot, row);
        }
        for (; pivot < triangle.length; pivot++) {
            Vectors.combine(1, row, -factors[pivot][row.length - 1], triangle[pivot], row, row.length);
        }
    }

    private static void subtractFour(double[][] factors, double[][] triangle, int first, double[] row) {
        double[] a = triangle[first];
        double[] b = triangle[first + 1];
        double[] c = triangle[first + 2];
        double[] d = triangle[first + 3];
        double ofA = factors[first][row.length - 1];
        double ofB = factors[first + 1][row.length - 1];
        double ofC = factors[first + 2][row.length - 1];
        double ofD = factors[first + 3][row.length - 1];
        for (int j = 0; j < row.length; j++) {
            row[j] -= ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
        }
    }

    /** Divides a row by the root of its diagonal entry, and returns whether that is positive. */
    private static boolean divideByRoot(double[] row) {
        Vectors.combine(1 / Math.sqrt(row[row.length - 1]), row, 0, row, row, row.length);
        return row[row.length - 1] > 0;
    }

    /** Replaces x by L⁻¹x, or for the transpose by U⁻ᵀx, as far as this subdomain and its halves go. */
    void solveForward(double[] x, double[] scratch, boolean transposed) {
        for (FrontalMatrix half : halves) {
            half.solveForward(x, scratch, transposed);
        }
        gather(x, scratch);
        double[][] factor = transposed ? rows : columns;
        for (int pivot = factor.length - 1; pivot >= firstPivot; pivot--) {
            scratch[pivot] /= factor[pivot][pivot];
            Vectors.combine(1, scratch, -scratch[pivot], factor[pivot], scratch, pivot);
        }
        for (int i = 0; i < unknowns.length; i++) {
            x[unknowns[i]] = scratch[i];
        }
    }

    /** The same with U, or with Lᵀ. */
    void solveBackward(double[] x, double[] scratch, boolean transposed) {
        gather(x, scratch);
        double[][] factor = transposed ? columns : rows;
        for (int pivot = firstPivot; pivot < factor.length; pivot++) {
            scratch[pivot] = (scratch[pivot] - VectorLoop.dot(factor[pivot], scratch, pivot)) / factor[pivot][pivot];
            x[unknowns[pivot]] = scratch[pivot];
        }
        for (FrontalMatrix half : halves) {
            half.solveBackward(x, scratch, transposed);
        }
    }

    private void gather(double[] x, double[] local) {
        for (int i = 0; i < unknowns.length; i++) {
            local[i] = x[unknowns[i]];
        }
    }
}
