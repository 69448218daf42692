package org.goafem.fem.equilibration;

import java.util.Arrays;
import org.goafem.fem.data.BoundaryData;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.mesh.Mesh;

/**
 * The cells around one vertex, with the unknowns of their local problem: the outflows through the facets that hold the vertex, and for each
 * cell the multiplier of its balance. One thread moves it from vertex to vertex.
 */
final class Patch {
    /** Stands for the unknowns of a facet whose outflow is given, and for the multiplier of a cell whose balance follows from the others'. */
    static final int NONE = -1;

    private final Mesh mesh;
    private final BoundaryData boundary;
    private final EnergyNorm norm;
    private final int corners;
    private final int perFacet;

    int count;
    int[] cells = new int[64];

    /** The corner that each cell has at the vertex. */
    int[] apexes = new int[64];

    /** At 4 × member + facet: the first unknown of the facet, and the sign with which the member's outflow holds it. */
    int[] unknowns = new int[256];

    int[] signs = new int[256];
    int[] multipliers = new int[64];
    int unknownCount;

    /** Whether nothing can leave the patch, so that its sources must balance. */
    boolean closed;

    Patch(Discretisation level, EnergyNorm norm, int perFacet) {
        mesh = level.mesh();
        boundary = level.boundary();
        this.norm = norm;
        this.perFacet = perFacet;
        corners = mesh.dimension() + 1;
    }

    /** A cell's corner as the facet opposite another corner numbers it. */
    static int inFacet(int corner, int facet) {
        return corner < facet ? corner : corner - 1;
    }

    /**
     * Gathers the cells that are joined to one of a cell's corners through facets, breadth first, which keeps the matrix's entries near its
     * diagonal. Gives up, and returns false, if it meets a cell with a lower number, since the patch is that cell's.
     */
    boolean gather(int first, int corner) {
        count = 0;
        unknownCount = 0;
        closed = true;
        member(first, corner);
        for (int member = 0; member < count; member++) {
            for (int facet = 0; facet < corners; facet++) {
                if (facet != apexes[member] && signs[4 * member + facet] == 0 && !cross(member, facet, first)) {
                    return false;
                }
            }
            closed &= !norm.isReactive(cells[member]);
            multipliers[member] = closed && member == count - 1 ? NONE : unknownCount++;
        }
        return true;
    }

    private boolean cross(int member, int facet, int first) {
        int cell = cells[member];
        int other = mesh.neighbour(cell, facet);
        boolean fixed = boundary.isDirichlet(mesh, cell, facet);
        signs[4 * member + facet] = 1;
        if (!fixed && other == Mesh.BOUNDARY && !norm.isAbsorbing(cell, facet)) {
            return true;
        }
        unknowns[4 * member + facet] = unknownCount;
        if (fixed || other == Mesh.BOUNDARY) {
            closed = false;
        } else if (other < first) {
            return false;
        } else {
            int across = mesh.neighbourFacet(cell, facet);
            int apex = inFacet(apexes[member], facet);
            int twin = member(other, apex < across ? apex : apex + 1);
            unknowns[4 * twin + across] = unknownCount;
            signs[4 * twin + across] = -1;
        }
        unknownCount += perFacet;
        return true;
    }

    /** The position of a cell among the members, to which it is added if it is new. */
    private int member(int cell, int apex) {
        for (int member = count - 1; member >= 0; member--) {
            if (cells[member] == cell && apexes[member] == apex) {
                return member;
            }
        }
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, 2 * count);
            apexes = Arrays.copyOf(apexes, 2 * count);
            multipliers = Arrays.copyOf(multipliers, 2 * count);
            unknowns = Arrays.copyOf(unknowns, 8 * count);
            signs = Arrays.copyOf(signs, 8 * count);
        }
        cells[count] = cell;
        apexes[count] = apex;
        for (int facet = 0; facet < 4; facet++) {
            unknowns[4 * count + facet] = NONE;
            signs[4 * count + facet] = 0;
        }
        return count++;
    }
}
