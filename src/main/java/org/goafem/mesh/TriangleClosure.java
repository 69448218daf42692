package org.goafem.mesh;

import java.util.BitSet;
import org.goafem.base.Work;

/**
 * What {@link Closure} finds, several times as fast, for triangles. One step of refinement halves only edges of the coarse
 * mesh there, each at the cost of one bisection on either side, so no tree need be searched.
 */
final class TriangleClosure {
    private final Mesh mesh;
    private final EdgeTable halved;
    private final int[] bisections;
    /** For each cell, its halved facets, one bit each. */
    private final byte[] halvedFacets;

    private TriangleClosure(Mesh mesh) {
        this.mesh = mesh;
        halved = new EdgeTable(mesh.vertexCount());
        bisections = new int[mesh.cellCount()];
        halvedFacets = new byte[mesh.cellCount()];
    }

    static Refinement refine(Mesh mesh, BitSet marked, Bisection.Rule rule, Work work) {
        TriangleClosure closure = new TriangleClosure(mesh.joined());
        closure.bisect(marked, rule == Bisection.Rule.BISEC1 ? 1 : 3, work);
        return Twins.unfolded(mesh, new FineMesh(closure.mesh, closure.halved, closure.bisections).build(work));
    }

    private void bisect(BitSet marked, int edges, Work work) {
        for (int cell = marked.nextSetBit(0); cell >= 0; cell = marked.nextSetBit(cell + 1)) {
            work.check();
            int first = refinementFacet(cell);
            int facet = first;
            do {
                halve(cell, facet);
                facet = (facet + 1) % 3;
            } while (edges > 1 && facet != first);
        }
    }

    /** The cell beyond a halved edge must halve its refinement edge too, and so on until one is halved already. */
    private void halve(int firstCell, int firstFacet) {
        int cell = firstCell;
        int facet = firstFacet;
        while ((halvedFacets[cell] >> facet & 1) == 0) {
            halved.add(mesh.cells[3 * cell + (2 - facet) / 2], mesh.cells[3 * cell + 2 - facet / 2]);
            note(cell, facet);
            int other = mesh.across[3 * cell + facet];
            if (other < 0) {
                return;
            }
            cell = other >> 2;
            note(cell, other & 3);
            facet = refinementFacet(cell);
        }
    }

    private void note(int cell, int facet) {
        halvedFacets[cell] |= (byte) (1 << facet);
        bisections[cell]++;
    }

    private int refinementFacet(int cell) {
        return 3 - mesh.refinementCorner(cell, 0) - mesh.refinementCorner(cell, 1);
    }
}
