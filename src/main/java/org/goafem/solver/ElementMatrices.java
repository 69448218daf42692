package org.goafem.solver;

import java.util.Arrays;

/**
 * The symmetric matrices of all cells, with each cell's interior unknowns eliminated (static condensation).
 *
 * <p>A cell gives its lower triangle, row by row. The rows of the skeleton hold the Schur complement. The row of an
 * interior unknown holds the multipliers of its elimination, which went from the last unknown backwards, and on the
 * diagonal its pivot. If the cell has more unknowns than corners, the lower triangle of its matrix for linear elements
 * follows, which multigrid needs.
 */
public final class ElementMatrices {
    /** Cells are stored in blocks, which spares the collector huge arrays. */
    private static final int BLOCK_BITS = 8;

    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int DOUBLES_PER_CACHE_LINE = 8;

    /** Where the matrix for linear elements begins among a cell's {@link #block} entries. */
    final int linearOffset;

    private final Unknowns unknowns;
    private final int nodes;
    /** For each stored entry, its place among those that a cell gives. */
    private final int[] skeletonEntries;

    private final int[] interiorEntries;
    private final double[][] skeleton;
    private final double[][] interior;

    @SuppressWarnings("UnusedVariable") // without a result, the compiler would drop the reads of prefetch
    private double prefetched;

    public ElementMatrices(Unknowns unknowns) {
        this.unknowns = unknowns;
        nodes = unknowns.shared + unknowns.interior;
        int schur = index(unknowns.shared, 0);
        interiorEntries = new int[index(nodes, 0) - schur];
        skeletonEntries = new int[entryCount(nodes, unknowns.corners) - interiorEntries.length];
        for (int i = 0; i < interiorEntries.length; i++) {
            interiorEntries[i] = schur + i;
        }
        for (int i = 0; i < skeletonEntries.length; i++) {
            skeletonEntries[i] = i < schur ? i : i + interiorEntries.length;
        }
        linearOffset = nodes == unknowns.corners ? 0 : schur;
        skeleton = new double[(unknowns.cellCount + BLOCK - 1) / BLOCK][];
        interior = new double[unknowns.interior == 0 ? 0 : skeleton.length][];
    }

    /** The number of entries that a cell gives. */
    public static int entryCount(int nodes, int corners) {
        return index(nodes, 0) + (nodes == corners ? 0 : index(corners, 0));
    }

    /** The place of entry (i, j) in a lower triangle. */
    public static int index(int i, int j) {
        int row = Math.max(i, j);
        return ((row * (row + 1)) >> 1) + Math.min(i, j);
    }

    /**
     * Stores the matrices of some cells; entry e of {@code cells[lane]} is {@code entries[e][lane]}. Threads may store
     * at once if each keeps to its own aligned runs of 256 cells.
     */
    public void store(int[] cells, int count, double[][] entries) {
        store(cells, count, entries, skeletonEntries, skeleton);
        if (unknowns.interior > 0) {
            store(cells, count, entries, interiorEntries, interior);
        }
    }

    private void store(int[] cells, int count, double[][] entries, int[] chosen, double[][] blocks) {
        for (int lane = 0; lane < count; lane++) {
            int cell = cells[lane];
            if (blocks[cell >> BLOCK_BITS] == null) {
                blocks[cell >> BLOCK_BITS] = new double[chosen.length * Math.min(unknowns.cellCount, BLOCK)];
            }
            double[] block = blocks[cell >> BLOCK_BITS];
            int at = (cell & (BLOCK - 1)) * chosen.length;
            for (int entry = 0; entry < chosen.length; entry++) {
                block[at + entry] = entries[chosen[entry]][lane];
            }
        }
    }

    /** The array that holds a cell's entries on the skeleton, from {@link #offset} on. */
    double[] block(int cell) {
        return skeleton[cell >> BLOCK_BITS];
    }

    /** Reads these cells' entries in order, which brings them into cache far faster than the jumps from row to row. */
    void prefetch(int firstCell, int lastCell) {
        double sum = 0;
        for (int block = firstCell >> BLOCK_BITS; block <= lastCell >> BLOCK_BITS; block++) {
            double[] entries = skeleton[block];
            for (int k = 0; k < entries.length; k += DOUBLES_PER_CACHE_LINE) {
                sum += entries[k];
            }
        }
        prefetched = sum;
    }

    /** Once those entries are assembled, only the interior rows are needed. */
    void releaseSkeleton() {
        Arrays.fill(skeleton, new double[0]);
    }

    int offset(int cell) {
        return (cell & (BLOCK - 1)) * skeletonEntries.length;
    }

    boolean hasInterior() {
        return interior.length > 0;
    }

    /** Moves the interior residuals onto the skeleton, in place, and returns their share of the squared norm. */
    double condense(double[] residual) {
        double squaredNorm = 0;
        for (int block = 0; block < interior.length; block++) {
            squaredNorm += condense(block, residual);
        }
        return squaredNorm;
    }

    private double condense(int block, double[] residual) {
        double[] rows = interior[block];
        double squaredNorm = 0;
        for (int cell = block * BLOCK; cell < Math.min(unknowns.cellCount, (block + 1) * BLOCK); cell++) {
            int row = (cell - block * BLOCK + 1) * interiorEntries.length;
            for (int pivot = nodes - 1; pivot >= unknowns.shared; pivot--) {
                row -= pivot + 1;
                double own = residual[unknowns.of(cell, pivot)];
                squaredNorm += own * own / Math.abs(rows[row + pivot]);
                for (int i = 0; i < pivot; i++) {
                    residual[unknowns.of(cell, i)] -= rows[row + i] * own;
                }
            }
        }
        return squaredNorm;
    }

    /** Completes a solution on the skeleton by the interior unknowns, given the condensed residual. */
    void expand(double[] condensed, double[] solution) {
        for (int block = 0; block < interior.length; block++) {
            expand(block, condensed, solution);
        }
    }

    private void expand(int block, double[] condensed, double[] solution) {
        double[] rows = interior[block];
        int row = 0;
        for (int cell = block * BLOCK; cell < Math.min(unknowns.cellCount, (block + 1) * BLOCK); cell++) {
            for (int pivot = unknowns.shared; pivot < nodes; pivot++) {
                double sum = condensed[unknowns.of(cell, pivot)] / rows[row + pivot];
                for (int i = 0; i < pivot; i++) {
                    sum -= rows[row + i] * solution[unknowns.of(cell, i)];
                }
                solution[unknowns.of(cell, pivot)] = sum;
                row += pivot + 1;
            }
        }
    }
}
