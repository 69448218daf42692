package org.goafem.mesh;

import java.util.HashMap;
import java.util.Map;

/** One step from a mesh to a finer one: which edges were halved, and where each new cell lies in its parent. */
public final class Refinement {
    /** Stands for a path from the parent to a cell that does not fit the bits of an int. */
    static final int LONG_PATH = -1;

    private final Mesh coarse;
    private final Mesh fine;
    private final int[] vertexPairs;
    private final int[] joinedPairs;
    private final int[] firstChild;
    private final int[] parents;
    private final int[] paths;

    Refinement(
            Mesh coarse,
            Mesh fine,
            int[] vertexPairs,
            int[] joinedPairs,
            int[] firstChild,
            int[] parents,
            int[] paths) {
        this.joinedPairs = joinedPairs;
        this.coarse = coarse;
        this.fine = fine;
        this.vertexPairs = vertexPairs;
        this.firstChild = firstChild;
        this.parents = parents;
        this.paths = paths;
    }

    public Mesh coarse() {
        return coarse;
    }

    public Mesh fine() {
        return fine;
    }

    /** For each new vertex in turn, the two older ones that it lies midway between. Shared: read only. */
    public int[] vertexPairs() {
        return vertexPairs;
    }

    /** The same for the {@linkplain Mesh#joinedVertex joined vertices}. Shared: read only. */
    public int[] joinedPairs() {
        return joinedPairs;
    }

    /** This refinement of a joined mesh as one of the periodic mesh itself. */
    Refinement between(Mesh periodicCoarse, Mesh periodicFine, int[] pairs) {
        return new Refinement(periodicCoarse, periodicFine, pairs, vertexPairs, firstChild, parents, paths);
    }

    public int parent(int fineCell) {
        return parents[fineCell];
    }

    public int firstChild(int coarseCell) {
        return firstChild[coarseCell];
    }

    /** The number of cells that take a coarse cell's place; 1 if it stays. */
    public int childCount(int coarseCell) {
        return firstChild[coarseCell + 1] - firstChild[coarseCell];
    }

    /** Whether a fine cell is smaller than its parent. */
    public boolean isNew(int fineCell) {
        return paths[fineCell] != 1;
    }

    /** A key that is equal for two fine cells only if {@link #cornersInParent} is. It is negative, and tells nothing, for a cell far below its parent. */
    public long placeInParent(int fineCell) {
        int parent = parents[fineCell];
        return (long) paths[fineCell] << 18
                | (long) coarse.tag(coarse.generations[parent]) << 16
                | (coarse.bisectionOrder[parent] & 255L) << 8
                | (fine.bisectionOrder[fineCell] & 255L);
    }

    /** For each corner of a fine cell, its barycentric coordinates in the parent. */
    public double[][] cornersInParent(int fineCell) {
        Map<Integer, double[]> known = new HashMap<>();
        double[][] corners = new double[fine.dimension + 1][];
        for (int corner = 0; corner < corners.length; corner++) {
            corners[corner] = inParent(fine.vertex(fineCell, corner), parents[fineCell], known);
        }
        return corners;
    }

    /** Roughly the memory that this step holds besides its two meshes. */
    public long bytes() {
        return 4L * (vertexPairs.length + firstChild.length) + 8L * parents.length;
    }

    private double[] inParent(int vertex, int parent, Map<Integer, double[]> known) {
        double[] barycentric = known.get(vertex);
        if (barycentric != null) {
            return barycentric;
        }
        barycentric = new double[fine.dimension + 1];
        int born = vertex - coarse.vertexCount();
        double[] one = born < 0 ? barycentric : inParent(vertexPairs[2 * born], parent, known);
        double[] other = born < 0 ? barycentric : inParent(vertexPairs[2 * born + 1], parent, known);
        for (int corner = 0; corner < barycentric.length; corner++) {
            barycentric[corner] = coarse.vertex(parent, corner) == vertex ? 1 : (one[corner] + other[corner]) / 2;
        }
        known.put(vertex, barycentric);
        return barycentric;
    }
}
