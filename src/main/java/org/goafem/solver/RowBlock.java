package org.goafem.solver;

import java.util.Arrays;

/**
 * Some rows of a sparse matrix, in compressed form, with the diagonal kept apart. The pattern is symmetric, and with
 * each entry a_ij its mirror image a_ji is stored, so the rows give the columns too. The Gauss–Seidel sweeps here take
 * full rows.
 */
final class RowBlock {
    /** The matrix row that each row of this block is. */
    final int[] rows;

    final int[] start;
    final int[] columns;
    final double[] values;
    /** The very array of the values if the matrix is symmetric. */
    final double[] mirrored;

    final double[] diagonal;

    RowBlock(int[] rows, int[] start, int[] columns, double[] values, double[] mirrored, double[] diagonal) {
        this.rows = rows;
        this.start = start;
        this.columns = columns;
        this.values = values;
        this.mirrored = mirrored;
        this.diagonal = diagonal;
    }

    /** Collects rows for one block after another. */
    static final class Builder {
        private final boolean symmetric;
        private final int[] start;
        private final double[] diagonal;
        private int[] columns = new int[0];
        private double[] values = new double[0];
        private double[] mirrored = values;
        private int size;

        Builder(int mostRows, boolean symmetric) {
            this.symmetric = symmetric;
            start = new int[mostRows + 1];
            diagonal = new double[mostRows];
        }

        /** Of the given entries, the first is the diagonal. Of the others, those in columns below the limit are kept. */
        void addRow(int[] givenColumns, double[] given, double[] givenMirrored, int count, int limit) {
            int end = start[size];
            if (end + count > columns.length) {
                grow(2 * (end + count));
            }
            for (int k = 1; k < count; k++) {
                columns[end] = givenColumns[k];
                mirrored[end] = givenMirrored[k];
                values[end] = given[k];
                end += (givenColumns[k] - limit) >>> 31;
            }
            diagonal[size] = given[0];
            start[++size] = end;
        }

        private void grow(int capacity) {
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
            mirrored = symmetric ? values : Arrays.copyOf(mirrored, capacity);
        }

        /** The rows added since the last call, which are these rows of the matrix. */
        RowBlock take(int[] rows) {
            int count = start[size];
            double[] own = Arrays.copyOf(values, count);
            RowBlock block = new RowBlock(
                    rows,
                    Arrays.copyOf(start, size + 1),
                    Arrays.copyOf(columns, count),
                    own,
                    symmetric ? own : Arrays.copyOf(mirrored, count),
                    Arrays.copyOf(diagonal, size));
            size = 0;
            return block;
        }
    }

    /** The rows of all these blocks in one, whose few large arrays the collector need not copy again and again. */
    static RowBlock joined(RowBlock[] blocks) {
        int size = 0;
        int entries = 0;
        for (RowBlock block : blocks) {
            size += block.size();
            entries += block.values.length;
        }
        double[] values = new double[entries];
        double[] mirrored = Arrays.stream(blocks).allMatch(RowBlock::isSymmetric) ? values : new double[entries];
        RowBlock all =
                new RowBlock(new int[size], new int[size + 1], new int[entries], values, mirrored, new double[size]);
        int row = 0;
        for (RowBlock block : blocks) {
            all.append(block, row);
            row += block.size();
        }
        return all;
    }

    private void append(RowBlock block, int row) {
        int first = start[row];
        System.arraycopy(block.rows, 0, rows, row, block.size());
        System.arraycopy(block.diagonal, 0, diagonal, row, block.size());
        System.arraycopy(block.columns, 0, columns, first, block.columns.length);
        System.arraycopy(block.values, 0, values, first, block.values.length);
        System.arraycopy(block.mirrored, 0, mirrored, first, block.mirrored.length);
        for (int i = 1; i < block.start.length; i++) {
            start[row + i] = first + block.start[i];
        }
    }

    int size() {
        return diagonal.length;
    }

    boolean isSymmetric() {
        return mirrored == values;
    }

    RowBlock transposed() {
        return new RowBlock(rows, start, columns, mirrored, values, diagonal);
    }

    /**
     * These full rows with the least added diffusion between neighbours that lets it outweigh their convection
     * (Kuzmin's discrete upwinding). Gauss–Seidel diverges without it, where the cell Péclet number is above 1.
     */
    RowBlock upwinded() {
        if (isSymmetric()) {
            return this;
        }
        RowBlock upwind = copy();
        for (int i = 0; i < size(); i++) {
            double added = 0;
            double rowSum = 0;
            double columnSum = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                added += upwind.addDiffusion(k);
                rowSum += upwind.values[k];
                columnSum += upwind.mirrored[k];
            }
            upwind.raiseDiagonal(i, added, rowSum, columnSum);
        }
        return upwind;
    }

    RowBlock copy() {
        double[] own = values.clone();
        return new RowBlock(rows, start, columns, own, isSymmetric() ? own : mirrored.clone(), diagonal.clone());
    }

    /** Upwinds entry k and its mirror image, and returns what that adds to each of their diagonals. */
    double addDiffusion(int k) {
        double convection = Math.abs(values[k] - mirrored[k]) / 2;
        double diffusion = Math.max(0, -(values[k] + mirrored[k]) / 2);
        double added = Math.max(0, convection - diffusion);
        values[k] -= added;
        mirrored[k] -= added;
        return added;
    }

    /** Adds to a diagonal entry. A negative reaction must not weaken it against the sums beside it either. */
    void raiseDiagonal(int i, double added, double rowSum, double columnSum) {
        diagonal[i] = Math.max(Math.abs(diagonal[i] + added), Math.min(-rowSum, -columnSum));
    }

    double columnSum(int i) {
        double sum = diagonal[i];
        for (int k = start[i]; k < start[i + 1]; k++) {
            sum += mirrored[k];
        }
        return sum;
    }

    /**
     * A forward sweep from zero. It saves the correction from position {@code at} on, takes its effect off the
     * residual, and returns its share of r·Br.
     */
    double smoothForward(double[] residual, double[] correction, int at) {
        double energy = 0;
        for (int i = 0; i < rows.length; i++) {
            double step = residual[rows[i]] * (1 / diagonal[i]);
            energy += step * residual[rows[i]];
            correction[at + i] = step;
            residual[rows[i]] = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                residual[columns[k]] -= mirrored[k] * step;
            }
        }
        return energy;
    }

    /**
     * A backward sweep on {@code x}, to which it adds the forward sweep's correction as it goes. The residual which that
     * sweep left is then not needed: it is the effect of the corrections in the later rows.
     */
    void smoothBackward(double[] correction, int at, double[] x) {
        for (int i = rows.length - 1; i >= 0; i--) {
            double sum = 0;
            for (int k = start[i + 1] - 1; k >= start[i]; k--) {
                sum += values[k] * x[columns[k]];
            }
            x[rows[i]] = correction[at + i] - sum * (1 / diagonal[i]);
        }
    }

    long bytes() {
        return (isSymmetric() ? 12L : 20L) * values.length + 16L * diagonal.length;
    }
}
