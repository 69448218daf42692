package org.goafem.solver;

import java.util.BitSet;
import org.goafem.base.Work;

/** Sums element matrices into sparse rows, one row at a time, pattern and values in one pass. */
final class RowAssembler {
    static final int BLOCK = 2048;
    private static final int[] CONSECUTIVE = {};

    private final Unknowns unknowns;
    private final int nodeBits;
    /** For each unknown, where its uses begin; a use is a cell and, in the low bits, the node there. */
    private final int[] firstUse;

    private final int[] uses;

    RowAssembler(Unknowns unknowns) {
        this.unknowns = unknowns;
        nodeBits = 32 - Integer.numberOfLeadingZeros(unknowns.shared - 1);
        firstUse = countUses(unknowns.skeleton, unknowns.skeletonCount);
        uses = new int[unknowns.skeleton.length];
        listUses();
    }

    /** Gives the end of each unknown's uses, which {@link #listUses} counts down to their beginning. */
    private static int[] countUses(int[] skeleton, int count) {
        int[] end = new int[count + 1];
        for (int unknown : skeleton) {
            end[unknown]++;
        }
        for (int unknown = 0; unknown < count; unknown++) {
            end[unknown + 1] += end[unknown];
        }
        return end;
    }

    private void listUses() {
        int cell = unknowns.cellCount;
        int node = 0;
        for (int at = uses.length - 1; at >= 0; at--) {
            if (node-- == 0) {
                node = unknowns.shared - 1;
                cell--;
            }
            uses[--firstUse[unknowns.skeleton[at]]] = cell << nodeBits | node;
        }
    }

    /**
     * What one pass over the element matrices gives.
     *
     * @param skeleton the matrix of the free unknowns on the skeleton
     * @param linear full rows of the matrix for linear elements, numbered by vertex
     */
    record Matrices(SparseMatrix skeleton, RowBlock linear) {}

    /** Uses up the elements' entries on the skeleton. The linear rows are those of the free vertices among the {@code wanted}. */
    Matrices assemble(ElementMatrices elements, LinearEmbedding embedding, BitSet wanted, Work work) {
        RowBlock[] lower = new RowBlock[(unknowns.free + BLOCK - 1) / BLOCK];
        RowBlock[] linear = new RowBlock[lower.length];
        work.forEachWith(lower.length, () -> {
            RowSum sum = new RowSum(elements);
            return block -> {
                int from = block * BLOCK;
                int to = Math.min(unknowns.free, from + BLOCK);
                int[] vertices = embedding.verticesAmong(from, to, wanted);
                sum.addRows(from, to, embedding, vertices);
                lower[block] = sum.lower.take(CONSECUTIVE);
                linear[block] = sum.linear.take(vertices);
                embedding.toVertices(linear[block].columns);
            };
        });

        elements.releaseSkeleton();
        return new Matrices(new SparseMatrix(lower, unknowns.free), RowBlock.joined(linear));
    }

    /** One thread's rows, with the sum of one at a time. The diagonal comes first in it. */
    private final class RowSum {
        final RowBlock.Builder lower;
        final RowBlock.Builder linear;
        private final ElementMatrices elements;

        /** Where each column was last put, plus {@code origin}. That grows with each row, so old places are negative. */
        private final int[] place = new int[unknowns.free];

        private int[] columns = new int[0];
        private double[] values = new double[0];
        private double[] mirrored = new double[0];
        private int count;
        private int origin = 1;

        RowSum(ElementMatrices elements) {
            this.elements = elements;
            lower = new RowBlock.Builder(BLOCK, elements.symmetric);
            linear = new RowBlock.Builder(BLOCK, elements.symmetric);
        }

        /** Adds the rows of these unknowns to the lower rows, and those of the vertices among them to the linear ones. */
        void addRows(int from, int to, LinearEmbedding embedding, int[] vertices) {
            // For linear elements the two matrices are the same, and one sum serves both.
            boolean same = unknowns.nodes() == unknowns.corners;
            int next = 0;
            for (int row = from; row < to; row++) {
                boolean isLinear = next < vertices.length && embedding.unknownAt(vertices[next]) == row;
                sum(row, same && isLinear ? unknowns.free : row + 1, elements.skeletonPlaces);
                lower.addRow(columns, values, mirrored, count, row);
                if (isLinear) {
                    if (!same) {
                        sum(row, unknowns.free, elements.linearPlaces);
                    }
                    linear.addRow(columns, values, mirrored, count, unknowns.free);
                    next++;
                }
            }
        }

        /** Sums the row's entries in columns below {@code limit}, and their mirror images. */
        private void sum(int row, int limit, int[][] places) {
            int most = 1 + places.length * (firstUse[row + 1] - firstUse[row]);
            if (most > columns.length) {
                columns = new int[2 * most];
                values = new double[2 * most];
                mirrored = elements.symmetric ? values : new double[2 * most];
            }
            origin += count;
            place[row] = origin;
            values[0] = 0;
            mirrored[0] = 0;
            int end = 1;
            for (int use = firstUse[row]; use < firstUse[row + 1]; use++) {
                int cell = uses[use] >>> nodeBits;
                int i = uses[use] - (cell << nodeBits);
                double[] matrix = elements.block(cell);
                int at = elements.offset(cell);
                int[] entries = places[i];
                for (int j = 0; j < entries.length; j++) {
                    int column = unknowns.skeleton[cell * unknowns.shared + j];
                    if (column >= limit) {
                        continue;
                    }
                    int k = place[column] - origin;
                    if (k < 0) {
                        k = end++;
                        place[column] = k + origin;
                        columns[k] = column;
                        values[k] = 0;
                        mirrored[k] = 0;
                    }
                    values[k] += matrix[at + entries[j]];
                    if (!elements.symmetric) {
                        mirrored[k] += matrix[at + places[j][i]];
                    }
                }
            }
            count = end;
        }
    }
}
