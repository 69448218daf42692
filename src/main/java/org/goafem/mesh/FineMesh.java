package org.goafem.mesh;

import java.util.Arrays;
import org.goafem.base.Work;

/** Writes out the mesh that a closure describes: each cell's children in its place, then their neighbours. */
final class FineMesh {
    private static final int CHUNK = 4096;
    /** Stands for "no facet of the parent" while a child's facets wait to be linked. */
    private static final int INSIDE_PARENT = 4;

    private final Mesh coarse;
    private final int corners;
    private final EdgeTable halved;
    private final int[] vertexPairs;
    private final int[] firstChild;
    private final int[] parents;
    private final int[] paths;
    private final Mesh fine;

    /** @param bisections for each coarse cell, their number inside it */
    FineMesh(Mesh coarse, EdgeTable halved, int[] bisections) {
        this.coarse = coarse;
        corners = coarse.dimension + 1;
        this.halved = halved;
        vertexPairs = halved.ends();
        firstChild = firstChildren(bisections);
        int count = firstChild[coarse.cellCount()];
        parents = new int[count];
        paths = new int[count];
        fine = new Mesh(
                coarse.dimension,
                withMidpoints(coarse, vertexPairs),
                new int[count * corners],
                new int[count * corners],
                new byte[count],
                new short[count],
                new int[count],
                coarse.maps);
    }

    Refinement build(Work work) {
        int cells = coarse.cellCount();
        int chunks = (cells + CHUNK - 1) / CHUNK;
        work.forEach(chunks, chunk -> writeCells(chunk * CHUNK, Math.min(cells, (chunk + 1) * CHUNK)));
        work.forEach(chunks, chunk -> linkCells(chunk * CHUNK, Math.min(cells, (chunk + 1) * CHUNK)));
        return new Refinement(coarse, fine, vertexPairs, vertexPairs, firstChild, parents, paths);
    }

    private static int[] firstChildren(int[] bisections) {
        int[] first = new int[bisections.length + 1];
        for (int cell = 0; cell < bisections.length; cell++) {
            first[cell + 1] = first[cell] + bisections[cell] + 1;
        }
        return first;
    }

    static double[] withMidpoints(Mesh coarse, int[] pairs) {
        int d = coarse.dimension;
        int next = coarse.coordinates.length;
        double[] all = Arrays.copyOf(coarse.coordinates, next + pairs.length / 2 * d);
        for (int i = 0; i < pairs.length; i += 2) {
            for (int axis = 0; axis < d; axis++) {
                all[next++] = (all[pairs[i] * d + axis] + all[pairs[i + 1] * d + axis]) / 2;
            }
        }
        return all;
    }

    private void writeCells(int from, int to) {
        Descent descent = new Descent(coarse);
        for (int parent = from; parent < to; parent++) {
            int child = firstChild[parent];
            if (firstChild[parent + 1] == child + 1) {
                for (int corner = 0; corner < corners; corner++) {
                    fine.cells[child * corners + corner] = coarse.cells[parent * corners + corner];
                    fine.across[child * corners + corner] = corner;
                }
                inherit(child, parent, 0, 1, coarse.bisectionOrder[parent]);
            } else {
                descent.startAt(parent);
                writeLeaves(descent, parent, 0, 1, child);
            }
        }
    }

    /** Returns the number after the last cell written. A path is a leading 1, then one bit for each choice of child, or {@link Refinement#LONG_PATH}. */
    private int writeLeaves(Descent descent, int parent, int depth, int path, int cell) {
        int edge = halved.find(descent.vertex(depth, 0), descent.vertex(depth, descent.tag(depth)));
        if (edge == EdgeTable.ABSENT) {
            inherit(cell, parent, depth, path, writeCorners(descent, depth, cell));
            return cell + 1;
        }
        int next = cell;
        for (int child = 0; child < 2; child++) {
            descent.descend(depth, child, coarse.vertexCount() + edge);
            next = writeLeaves(
                    descent,
                    parent,
                    depth + 1,
                    depth < Integer.SIZE - 2 ? 2 * path + child : Refinement.LONG_PATH,
                    next);
        }
        return next;
    }

    /** Writes the sorted corners, notes for each facet which of the parent's holds it, and returns the order. */
    private int writeCorners(Descent descent, int depth, int cell) {
        int order = 0;
        for (int position = 0; position < corners; position++) {
            int vertex = descent.vertex(depth, position);
            int corner = 0;
            int facetSupport = -1 << corners;
            for (int other = 0; other < corners; other++) {
                corner += (descent.vertex(depth, other) - vertex) >>> 31;
                facetSupport |= other == position ? 0 : descent.support(depth, other);
            }
            fine.cells[cell * corners + corner] = vertex;
            fine.across[cell * corners + corner] = Integer.numberOfTrailingZeros(~facetSupport | 1 << INSIDE_PARENT);
            order |= corner << (2 * position);
        }
        return order;
    }

    private void inherit(int cell, int parent, int depth, int path, int order) {
        fine.bisectionOrder[cell] = (byte) order;
        fine.generations[cell] = (short) (coarse.generations[parent] + depth);
        fine.initialCells[cell] = coarse.initialCells[parent];
        parents[cell] = parent;
        paths[cell] = path;
    }

    private void linkCells(int from, int to) {
        for (int cell = firstChild[from]; cell < firstChild[to]; cell++) {
            for (int facet = 0; facet < corners; facet++) {
                fine.across[cell * corners + facet] = link(cell, facet);
            }
        }
    }

    private int link(int cell, int facet) {
        int parent = parents[cell];
        int parentFacet = fine.across[cell * corners + facet];
        if (parentFacet != INSIDE_PARENT) {
            int other = coarse.across[parent * corners + parentFacet];
            if (other < 0) {
                return other;
            }
            parent = other >> 2;
            if (firstChild[parent + 1] == firstChild[parent] + 1) {
                return 4 * firstChild[parent] + (other & 3);
            }
        }
        return twinAmongChildren(parent, cell, facet);
    }

    private int twinAmongChildren(int parent, int cell, int facet) {
        int[] cells = fine.cells;
        int base = cell * corners;
        // A facet has at most three vertices; with fewer, the last one is repeated.
        int a = cells[base + (facet == 0 ? 1 : 0)];
        int b = cells[base + (facet == corners - 1 ? corners - 2 : corners - 1)];
        int c = corners == 4 ? cells[base + (facet < 2 ? 2 : 1)] : b;
        for (int candidate = firstChild[parent]; candidate < firstChild[parent + 1]; candidate++) {
            int foreign = 0;
            for (int corner = 0; corner < corners; corner++) {
                int vertex = cells[candidate * corners + corner];
                foreign |= vertex == a || vertex == b || vertex == c ? 0 : 1 << corner;
            }
            if (Integer.bitCount(foreign) == 1 && candidate != cell) {
                return 4 * candidate + Integer.numberOfTrailingZeros(foreign);
            }
        }
        throw new IllegalStateException("cell " + cell + " has a hanging facet");
    }
}
