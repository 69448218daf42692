package org.goafem.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The symmetric matrices of all cells, with each cell's interior unknowns eliminated (static condensation).
 *
 * <p>A cell gives its lower triangle, row by row. The rows of the skeleton hold the Schur complement. The row of an
 * interior unknown holds the multipliers of its elimination, which went from the last unknown backwards, and on the
 * diagonal its pivot. If the cell has more unknowns than corners, the lower triangle of its matrix for linear elements
 * follows, which multigrid needs.
 */
public sealed class ElementMatrices permits GeneralElementMatrices {
    /** Cells are stored in blocks, which spares the collector huge arrays. */
    private static final int BLOCK_BITS = 8;

    private static final int BLOCK = 1 << BLOCK_BITS;

    /** Where a cell gives entry (i, j) of its matrix, and of its matrix for linear elements. */
    record Layout(IntBinaryOperator full, IntBinaryOperator linear, boolean symmetric) {}

    /** Where entry (i, j) of the Schur complement lies among a cell's {@link #block} entries. */
    final int[][] skeletonPlaces;

    final int[][] linearPlaces;
    final boolean symmetric;

    private final Unknowns unknowns;
    private final int nodes;
    private final Store skeleton;
    private final Store interiorRows;
    private final Store interiorColumns;

    public ElementMatrices(Unknowns unknowns) {
        this(unknowns, triangles(unknowns));
    }

    ElementMatrices(Unknowns unknowns, Layout layout) {
        this.unknowns = unknowns;
        nodes = unknowns.nodes();
        symmetric = layout.symmetric();
        Map<Integer, Integer> kept = new LinkedHashMap<>();
        skeletonPlaces = places(unknowns.shared, layout.full(), kept);
        linearPlaces = places(unknowns.corners, layout.linear(), kept);
        skeleton = new Store(kept.keySet().stream().mapToInt(Integer::intValue).toArray(), unknowns.cellCount);
        interiorRows = interior(layout.full());
        interiorColumns =
                symmetric ? interiorRows : interior((i, j) -> layout.full().applyAsInt(j, i));
    }

    private static Layout triangles(Unknowns unknowns) {
        int first = unknowns.nodes() == unknowns.corners ? 0 : index(unknowns.nodes(), 0);
        return new Layout(ElementMatrices::index, (i, j) -> first + index(i, j), true);
    }

    /** Adds the entries of a square matrix to those that are kept, each once, and returns their places there. */
    private static int[][] places(int size, IntBinaryOperator given, Map<Integer, Integer> kept) {
        int[][] places = new int[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                places[i][j] = kept.computeIfAbsent(given.applyAsInt(i, j), entry -> kept.size());
            }
        }
        return places;
    }

    private Store interior(IntBinaryOperator given) {
        int[] entries = IntStream.range(unknowns.shared, nodes)
                .flatMap(i -> IntStream.rangeClosed(0, i).map(j -> given.applyAsInt(i, j)))
                .toArray();
        return new Store(entries, entries.length == 0 ? 0 : unknowns.cellCount);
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
        skeleton.put(cells, count, entries);
        if (hasInterior()) {
            interiorRows.put(cells, count, entries);
            if (!symmetric) {
                interiorColumns.put(cells, count, entries);
            }
        }
    }

    /** The array that holds a cell's entries on the skeleton, from {@link #offset} on. */
    double[] block(int cell) {
        return skeleton.blocks[cell >> BLOCK_BITS];
    }

    int offset(int cell) {
        return (cell & (BLOCK - 1)) * skeleton.chosen.length;
    }

    /** Once those entries are assembled, only the interior ones are needed. */
    void releaseSkeleton() {
        Arrays.fill(skeleton.blocks, new double[0]);
    }

    boolean hasInterior() {
        return unknowns.interior > 0;
    }

    Condensation condensation() {
        return new Condensation(unknowns, interiorRows.blocks, interiorColumns.blocks, BLOCK);
    }

    /** Some chosen entries of every cell. */
    private static final class Store {
        final int[] chosen;
        final double[][] blocks;
        private final int cellCount;

        Store(int[] chosen, int cellCount) {
            this.chosen = chosen;
            this.cellCount = cellCount;
            blocks = new double[(cellCount + BLOCK - 1) / BLOCK][];
        }

        void put(int[] cells, int count, double[][] entries) {
            for (int from = 0, to = 0; from < count; from = to) {
                int block = cells[from] >> BLOCK_BITS;
                to = endOfRun(cells, from, count);
                if (blocks[block] == null) {
                    blocks[block] = new double[chosen.length * Math.min(cellCount, BLOCK)];
                }
                for (int entry = 0; entry < chosen.length; entry++) {
                    put(cells, from, to, entries[chosen[entry]], blocks[block], entry);
                }
            }
        }

        /** The first lane after this one whose cell lies in another block. */
        private static int endOfRun(int[] cells, int from, int count) {
            int lane = from;
            while (lane < count && cells[lane] >> BLOCK_BITS == cells[from] >> BLOCK_BITS) {
                lane++;
            }
            return lane;
        }

        private void put(int[] cells, int from, int to, double[] row, double[] block, int entry) {
            for (int lane = from; lane < to; lane++) {
                block[(cells[lane] & (BLOCK - 1)) * chosen.length + entry] = row[lane];
            }
        }
    }
}
