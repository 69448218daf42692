package org.goafem.solver;

import java.util.Arrays;
import java.util.List;

/**
 * An order of elimination by nested dissection. Children take their parent's place in the list of cells, so cutting that
 * list again and again cuts the mesh into compact subdomains. The unknowns on a cut come after those on either side of it.
 */
final class Dissection {
    /** A subdomain with no more unknowns than these is not cut. */
    private static final int SMALL = 24;

    /** The unknowns from place {@code start} up to {@code end} lie on the subdomain's cut, or are all that it has. */
    record Subdomain(int start, int end, List<Subdomain> halves) {}

    /** By unknown: its place in the order. */
    final int[] place;

    final Subdomain whole;
    private final int[] order;
    private final int[] firstCell;
    private final int[] lastCell;

    /** By cell: how many more unknowns a cut just before it meets than a cut one cell earlier. */
    private final int[] growth;

    Dissection(Unknowns unknowns) {
        firstCell = new int[unknowns.skeletonCount];
        lastCell = new int[unknowns.skeletonCount];
        findCells(unknowns);
        growth = new int[unknowns.cellCount + 1];
        order = new int[unknowns.free];
        Arrays.setAll(order, unknown -> unknown);
        whole = dissect(0, order.length, 0, unknowns.cellCount);
        place = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
    }

    private void findCells(Unknowns unknowns) {
        Arrays.fill(firstCell, Integer.MAX_VALUE);
        for (int use = 0; use < unknowns.skeleton.length; use++) {
            int unknown = unknowns.skeleton[use];
            lastCell[unknown] = use / unknowns.shared;
            firstCell[unknown] = Math.min(firstCell[unknown], lastCell[unknown]);
        }
    }

    /** Orders the unknowns in a range of places, which belong to a range of cells and to no other. */
    private Subdomain dissect(int start, int end, int fromCell, int toCell) {
        if (end - start <= SMALL || toCell - fromCell < 2) {
            return new Subdomain(start, end, List.of());
        }
        int cut = shortestCut(start, end, fromCell, toCell);
        int before = moveToFront(start, end, fromCell, cut);
        int after = moveToFront(before, end, cut, toCell);
        return new Subdomain(
                after, end, List.of(dissect(start, before, fromCell, cut), dissect(before, after, cut, toCell)));
    }

    /** The cell in the middle half of the range before which a cut meets the fewest unknowns. */
    private int shortestCut(int start, int end, int fromCell, int toCell) {
        Arrays.fill(growth, fromCell, toCell + 1, 0);
        for (int k = start; k < end; k++) {
            growth[firstCell[order[k]] + 1]++;
            growth[lastCell[order[k]] + 1]--;
        }
        int margin = Math.max(1, (toCell - fromCell) / 4);
        int best = fromCell + margin;
        int fewest = Integer.MAX_VALUE;
        for (int cell = fromCell + 1, met = 0; cell <= toCell - margin; cell++) {
            met += growth[cell];
            if (met < fewest && cell >= fromCell + margin) {
                fewest = met;
                best = cell;
            }
        }
        return best;
    }

    /** Moves the unknowns whose cells all lie in a range to the first of these places, and returns the place after them. */
    private int moveToFront(int start, int end, int fromCell, int toCell) {
        int next = start;
        for (int k = start; k < end; k++) {
            int unknown = order[k];
            if (firstCell[unknown] >= fromCell && lastCell[unknown] < toCell) {
                order[k] = order[next];
                order[next++] = unknown;
            }
        }
        return next;
    }
}
