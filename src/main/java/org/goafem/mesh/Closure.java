package org.goafem.mesh;

import java.util.Arrays;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;

/** Finds the fewest edges to halve so that no vertex hangs: a simplex with a halved edge must itself be bisected. */
final class Closure {
    private static final int EVERYWHERE = -1;

    private final Mesh mesh;
    private final Mesh inSpace;
    private final int dimension;
    private final int oldVertices;
    private final EdgeTable halved;
    private final Descent descent;
    private final int[] bisections;

    private int[] pending = new int[64];
    private int pendingCount;
    private int facetsToTell;
    private int focus = EVERYWHERE;
    private boolean halvedBelowRoot;

    /** A periodic mesh is closed with its sides joined, so all vertices here are joined ones. */
    Closure(Mesh given) {
        inSpace = given;
        mesh = given.joined();
        dimension = mesh.dimension;
        oldVertices = mesh.vertexCount();
        halved = new EdgeTable(oldVertices);
        descent = new Descent(mesh);
        bisections = new int[mesh.cellCount()];
    }

    /** The halved edges; edge k has the midpoint with number k after the old vertices. */
    EdgeTable halved() {
        return halved;
    }

    Refinement refinement(Work work) {
        return Twins.unfolded(inSpace, new FineMesh(mesh, halved, bisections).build(work));
    }

    /** Bisects a cell through at least this many generations, with all that follows from it. */
    void bisect(int cell, int generations) {
        bisectAround(cell, EVERYWHERE, generations);
    }

    /** The same, but only for those descendants of the cell that touch one of its vertices. */
    void bisectAround(int cell, int vertex, int generations) {
        focus = vertex;
        visit(cell, generations);
        while (pendingCount > 0) {
            visit(pending[--pendingCount], 0);
        }
    }

    /** Reaches the tetrahedra that share an edge with a bisected one but are not joined to it through facets. */
    void crossPinchedEdges() {
        int before = -1;
        while (dimension == 3 && before != halved.size()) {
            before = halved.size();
            for (int facet = 0; facet < mesh.across.length; facet++) {
                if (mesh.across[facet] < 0) {
                    bisect(facet / 4, 0);
                }
            }
        }
    }

    private void visit(int cell, int generations) {
        descent.startAt(cell);
        facetsToTell = 0;
        int count;
        do {
            halvedBelowRoot = false;
            count = split(0, generations);
        } while (halvedBelowRoot);
        if (count == bisections[cell]) {
            return;
        }
        bisections[cell] = count;
        if (pendingCount + 4 > pending.length) {
            pending = Arrays.copyOf(pending, 2 * pending.length);
        }
        for (int facet = 0; facet <= dimension; facet++) {
            int other = mesh.across[cell * (dimension + 1) + facet];
            if ((facetsToTell >> facet & 1) != 0 && other >= 0) {
                pending[pendingCount++] = other >> 2;
            }
        }
    }

    private int split(int depth, int generations) {
        int tag = descent.tag(depth);
        int edge = halved.find(descent.vertex(depth, 0), descent.vertex(depth, tag));
        boolean isNew = edge == EdgeTable.ABSENT;
        if (isNew) {
            if ((depth >= generations || !touchesFocus(depth)) && !hasHalvedEdge(depth)) {
                return 0;
            }
            edge = halved.add(descent.vertex(depth, 0), descent.vertex(depth, tag));
            halvedBelowRoot |= depth > 0;
        }
        if (depth == Descent.MAX_DEPTH) {
            throw new ComputationException("The mesh cannot be closed: a cell would be bisected without end.");
        }
        // In 3D the news of an edge travels all the way round it; in 2D only the other side needs to know.
        if (isNew || dimension == 3) {
            facetsToTell |= ~(descent.support(depth, 0) | descent.support(depth, tag));
        }
        int count = 1;
        for (int child = 0; child < 2; child++) {
            descent.descend(depth, child, oldVertices + edge);
            count += split(depth + 1, generations);
        }
        return count;
    }

    private boolean touchesFocus(int depth) {
        boolean touches = focus == EVERYWHERE;
        for (int position = 0; position <= dimension && !touches; position++) {
            touches = descent.vertex(depth, position) == focus;
        }
        return touches;
    }

    private boolean hasHalvedEdge(int depth) {
        for (int i = 1; i <= dimension; i++) {
            for (int j = 0; j < i; j++) {
                if (halved.find(descent.vertex(depth, i), descent.vertex(depth, j)) != EdgeTable.ABSENT) {
                    return true;
                }
            }
        }
        return false;
    }
}
