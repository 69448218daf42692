package org.goafem.solver;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** A sparse matrix L + D + U in blocks of consecutive rows, which hold L, and U as its mirror image. */
final class SparseMatrix {
    private final RowBlock[] blocks;
    private final int size;

    SparseMatrix(RowBlock[] blocks, int size) {
        this.blocks = blocks;
        this.size = size;
    }

    int size() {
        return size;
    }

    boolean isSymmetric() {
        return blocks.length == 0 || blocks[0].isSymmetric();
    }

    double diagonal(int row) {
        return blocks[row / RowAssembler.BLOCK].diagonal[row % RowAssembler.BLOCK];
    }

    double trace() {
        double trace = 0;
        for (int row = 0; row < size; row++) {
            trace += diagonal(row);
        }
        return trace;
    }

    /**
     * The size of the terms a_ii x_i, in the norm of the smoother's D⁻¹: (x·Dx)^½ if that is this matrix. Upwinding can
     * cancel a diagonal entry, and the norm then magnifies the rounding of that row.
     */
    double sizeOfTerms(double[] x, SparseMatrix smoother) {
        double unit = Math.max(Vectors.largest(x), Double.MIN_NORMAL);
        double sum = 0;
        for (int row = 0; row < size; row++) {
            double value = x[row] * (1 / unit);
            double entry = Math.abs(diagonal(row));
            double weight = smoother.diagonal(row);
            sum += (entry > weight ? entry * (entry / weight) : weight) * value * value;
        }
        return unit * Math.sqrt(sum);
    }

    /** See {@link RowBlock#upwinded}. */
    SparseMatrix upwinded() {
        if (isSymmetric()) {
            return this;
        }
        RowBlock[] copies = Arrays.stream(blocks).map(RowBlock::copy).toArray(RowBlock[]::new);
        double[] added = new double[size];
        double[] rowSums = new double[size];
        double[] columnSums = new double[size];
        for (int row = 0; row < size; row++) {
            RowBlock block = copies[row / RowAssembler.BLOCK];
            int i = row % RowAssembler.BLOCK;
            for (int k = block.start[i]; k < block.start[i + 1]; k++) {
                double diffusion = block.addDiffusion(k);
                added[row] += diffusion;
                added[block.columns[k]] += diffusion;
                rowSums[row] += block.values[k];
                rowSums[block.columns[k]] += block.mirrored[k];
                columnSums[row] += block.mirrored[k];
                columnSums[block.columns[k]] += block.values[k];
            }
        }
        for (int row = 0; row < size; row++) {
            copies[row / RowAssembler.BLOCK].raiseDiagonal(
                    row % RowAssembler.BLOCK, added[row], rowSums[row], columnSums[row]);
        }
        return new SparseMatrix(copies, size);
    }

    SparseMatrix transposed() {
        return new SparseMatrix(Arrays.stream(blocks).map(RowBlock::transposed).toArray(RowBlock[]::new), size);
    }

    /** Of this matrix once row and column i have moved to {@code place[i]}. */
    DMatrixSparseCSC lowerTriangle(int[] place) {
        int entries = size
                + Arrays.stream(blocks).mapToInt(block -> block.values.length).sum();
        DMatrixSparseTriplet lower = new DMatrixSparseTriplet(size, size, entries);
        for (int row = 0; row < size; row++) {
            RowBlock block = blocks[row / RowAssembler.BLOCK];
            int i = row % RowAssembler.BLOCK;
            lower.addItem(place[row], place[row], block.diagonal[i]);
            for (int k = block.start[i]; k < block.start[i + 1]; k++) {
                int column = place[block.columns[k]];
                lower.addItem(
                        Math.max(place[row], column),
                        Math.min(place[row], column),
                        place[row] > column ? block.values[k] : block.mirrored[k]);
            }
        }
        return DConvertMatrixStruct.convert(lower, new DMatrixSparseCSC(size, size, entries));
    }

    /** Sets y = A x. */
    void multiply(double[] x, double[] y) {
        for (int block = 0; block < blocks.length; block++) {
            multiply(blocks[block], block * RowAssembler.BLOCK, x, y);
        }
    }

    private static void multiply(RowBlock block, int first, double[] x, double[] y) {
        int[] columns = block.columns;
        double[] values = block.values;
        double[] mirrored = block.mirrored;
        for (int i = 0; i < block.size(); i++) {
            double own = x[first + i];
            double sum = block.diagonal[i] * own;
            for (int k = block.start[i]; k < block.start[i + 1]; k++) {
                sum += values[k] * x[columns[k]];
                y[columns[k]] += mirrored[k] * own;
            }
            y[first + i] = sum;
        }
    }

    /** A forward Gauss–Seidel sweep: solves (D + L) e = r, sets rest = r − A e = −U e and returns e·De. */
    double sweepForward(double[] r, double[] e, double[] rest) {
        double energy = 0;
        for (int block = 0; block < blocks.length; block++) {
            energy += sweepForward(blocks[block], block * RowAssembler.BLOCK, r, e, rest);
        }
        return energy;
    }

    private static double sweepForward(RowBlock block, int first, double[] r, double[] e, double[] rest) {
        int[] columns = block.columns;
        double[] values = block.values;
        double[] mirrored = block.mirrored;
        double energy = 0;
        for (int i = 0; i < block.size(); i++) {
            double inverse = 1 / block.diagonal[i];
            double sum = r[first + i];
            for (int k = block.start[i]; k < block.start[i + 1]; k++) {
                sum -= values[k] * e[columns[k]];
            }
            double step = sum * inverse;
            energy += step * sum;
            e[first + i] = step;
            rest[first + i] = 0;
            for (int k = block.start[i]; k < block.start[i + 1]; k++) {
                rest[columns[k]] -= mirrored[k] * step;
            }
        }
        return energy;
    }

    /** A backward Gauss–Seidel sweep on A y = rest, which uses {@code rest} up. */
    void sweepBackward(double[] rest, double[] y) {
        for (int block = blocks.length - 1; block >= 0; block--) {
            sweepBackward(blocks[block], block * RowAssembler.BLOCK, rest, y);
        }
    }

    private static void sweepBackward(RowBlock block, int first, double[] rest, double[] y) {
        int[] columns = block.columns;
        double[] values = block.values;
        double[] mirrored = block.mirrored;
        for (int i = block.size() - 1; i >= 0; i--) {
            double inverse = 1 / block.diagonal[i];
            double sum = 0;
            for (int k = block.start[i + 1] - 1; k >= block.start[i]; k--) {
                sum += values[k] * y[columns[k]];
            }
            double value = (rest[first + i] - sum) * inverse;
            y[first + i] = value;
            for (int k = block.start[i + 1] - 1; k >= block.start[i]; k--) {
                rest[columns[k]] -= mirrored[k] * value;
            }
        }
    }
}
