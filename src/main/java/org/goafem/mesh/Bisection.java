package org.goafem.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.goafem.base.InputException;
import org.goafem.base.Work;

/** Newest vertex bisection, in Maubach's form for every dimension. */
public final class Bisection {
    /** How often a marked cell is bisected at the least. */
    public enum Rule {
        /** Once. */
        BISEC1,
        /** Until all its edges are halved: three times for a triangle. */
        BISEC3
    }

    /** An edge must span this many doubles to be halved, or rounding would flatten the children. */
    private static final double SHORTEST_EDGE_IN_ULPS = 32;
    /** Likewise, a cell must be at least this share of such an edge thick. That matters only where cells are stretched. */
    private static final double THINNEST = 0.125;
    /** Volumes get squared and multiplied by lengths, which must not underflow. */
    private static final double SMALLEST_VOLUME = 1e-100;

    private Bisection() {}

    /** The coarsest conforming refinement in which every marked cell is bisected. */
    public static Refinement refine(Mesh mesh, BitSet marked, Rule rule, Work work) {
        return mesh.dimension == 2
                ? TriangleClosure.refine(mesh, marked, rule, work)
                : refineInAnyDimension(mesh, marked, rule, work);
    }

    static Refinement refineInAnyDimension(Mesh mesh, BitSet marked, Rule rule, Work work) {
        Closure closure = new Closure(mesh);
        int generations = rule == Rule.BISEC1 ? 1 : mesh.dimension;
        for (int cell = marked.nextSetBit(0); cell >= 0; cell = marked.nextSetBit(cell + 1)) {
            work.check();
            closure.bisect(cell, generations);
        }
        closure.crossPinchedEdges();
        return closure.refinement(work);
    }

    /**
     * The coarsest conforming refinement that goes down some generations, or as far as double precision allows.
     *
     * @param byCell how often to bisect each cell
     * @param byVertex how often to bisect the cells that touch each {@linkplain Mesh#joinedVertex joined vertex}
     */
    public static Refinement refine(Mesh mesh, int[] byCell, int[] byVertex, Work work) {
        Closure closure = new Closure(mesh);
        int[] around = withinPrecision(mesh, byVertex);
        for (int cell = 0; cell < byCell.length; cell++) {
            if (byCell[cell] > 0) {
                work.check();
                closure.bisect(cell, Math.min(byCell[cell], generationsLeft(mesh, cell, mesh.vertex(cell, 0))));
            }
            for (int corner = 0; corner <= mesh.dimension; corner++) {
                int vertex = mesh.joinedVertex(cell, corner);
                if (around[vertex] > 0) {
                    closure.bisectAround(cell, vertex, around[vertex]);
                }
            }
        }
        closure.crossPinchedEdges();
        return closure.refinement(work);
    }

    /** The closure takes all cells at a vertex down together, so the thinnest of them sets the limit. */
    private static int[] withinPrecision(Mesh mesh, int[] byVertex) {
        int[] generations = byVertex.clone();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int corner = 0; corner <= mesh.dimension; corner++) {
                int vertex = mesh.joinedVertex(cell, corner);
                if (generations[vertex] > 0) {
                    generations[vertex] =
                            Math.min(generations[vertex], generationsLeft(mesh, cell, mesh.vertex(cell, corner)));
                }
            }
        }
        return generations;
    }

    /** How often a cell can be bisected towards one of its vertices before its descendants are {@link #tooSmall}. */
    private static int generationsLeft(Mesh mesh, int cell, int vertex) {
        double shortest = SHORTEST_EDGE_IN_ULPS * Math.ulp(mesh.point(vertex).length() * mesh.dimension);
        double length = Math.min(mesh.size(cell), mesh.thickness(cell) / THINNEST);
        int byLength = mesh.dimension * Math.getExponent(length / shortest);
        return Math.max(
                1,
                Math.min(
                        Math.min(byLength, Math.getExponent(mesh.volume(cell) / SMALLEST_VOLUME)),
                        Descent.MAX_DEPTH / 2));
    }

    /** Repeats a refinement from its {@link Refinement#vertexPairs}, which gives the identical mesh. */
    public static Refinement replay(Mesh mesh, int[] vertexPairs, Work work) {
        Closure closure = new Closure(mesh);
        EdgeTable halved = closure.halved();
        for (int i = 0; i < vertexPairs.length; i++) {
            requireFit(vertexPairs[i] >= 0 && vertexPairs[i] < mesh.vertexCount() + i / 2);
        }
        int[] pairs = Twins.joinedPairs(mesh, vertexPairs);
        for (int i = 0; i + 1 < pairs.length; i += 2) {
            requireFit(halved.find(pairs[i], pairs[i + 1]) == EdgeTable.ABSENT);
            halved.add(pairs[i], pairs[i + 1]);
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            work.check();
            closure.bisect(cell, 0);
            requireFit(2 * halved.size() == pairs.length);
        }
        Refinement refinement = closure.refinement(work);
        BitSet used = new BitSet();
        for (int vertex : refinement.fine().cells) {
            used.set(vertex);
        }
        requireFit(used.cardinality() == refinement.fine().vertexCount());
        requireFit(!mesh.isPeriodic() || Arrays.equals(vertexPairs, refinement.vertexPairs()));
        return refinement;
    }

    /** The marked cells that double precision cannot halve any more. */
    public static BitSet tooSmall(Mesh mesh, BitSet marked) {
        BitSet small = new BitSet();
        for (int cell = marked.nextSetBit(0); cell >= 0; cell = marked.nextSetBit(cell + 1)) {
            if (isTooSmall(mesh, cell)) {
                small.set(cell);
            }
        }
        return small;
    }

    private static boolean isTooSmall(Mesh mesh, int cell) {
        int a = mesh.vertex(cell, mesh.refinementCorner(cell, 0));
        int b = mesh.vertex(cell, mesh.refinementCorner(cell, 1));
        double length = 0;
        double position = 0;
        for (int axis = 0; axis < mesh.dimension; axis++) {
            length += Math.abs(mesh.coordinate(a, axis) - mesh.coordinate(b, axis));
            position += Math.abs(mesh.coordinate(a, axis));
        }
        return Math.min(length, mesh.thickness(cell) / THINNEST) < SHORTEST_EDGE_IN_ULPS * Math.ulp(position)
                || mesh.volume(cell) < SMALLEST_VOLUME;
    }

    private static void requireFit(boolean condition) {
        if (!condition) {
            throw new InputException("the recorded bisections do not fit the mesh");
        }
    }
}
