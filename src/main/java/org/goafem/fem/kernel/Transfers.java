package org.goafem.fem.kernel;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Rows;
import org.goafem.mesh.Refinement;
import org.jspecify.annotations.Nullable;

/** For one thread, the basis functions of a parent at the nodes of its children, by the child's place in the parent. */
final class Transfers {
    private static final int RECENT_BITS = 9;
    /** The same places come up on every level. This bounded cache of all threads spares most trips to the map. */
    private static final AtomicReferenceArray<@Nullable Entry> RECENT = new AtomicReferenceArray<>(1 << RECENT_BITS);

    @SuppressWarnings("ArrayRecordComponent") // entries are never compared
    private record Entry(long place, Basis from, Basis to, double[][] values) {}

    private final Basis from;
    private final Basis to;
    private final Refinement refinement;
    private final Map<Long, Entry> known = new HashMap<>();

    Transfers(Basis from, Basis to, Refinement refinement) {
        this.from = from;
        this.to = to;
        this.refinement = refinement;
    }

    /** Entry [node][i] is the parent's function i at the cell's node. Shared: read only. */
    double[][] of(int cell) {
        long place = refinement.placeInParent(cell);
        if (place < 0) {
            return compute(place, cell).values;
        }
        int slot = (int) ((place * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        Entry entry = RECENT.get(slot);
        if (entry == null || entry.place != place || entry.from != from || entry.to != to) {
            entry = known.computeIfAbsent(place, key -> compute(key, cell));
            RECENT.set(slot, entry);
        }
        return entry.values;
    }

    private Entry compute(long place, int cell) {
        double[][] byFunction = from.values(inParent(to.nodes(), refinement.cornersInParent(cell)));
        double[][] byNode = new double[to.size()][from.size()];
        for (int node = 0; node < byNode.length; node++) {
            for (int i = 0; i < byFunction.length; i++) {
                byNode[node][i] = byFunction[i][node];
            }
        }
        return new Entry(place, from, to, byNode);
    }

    private static double[][] inParent(double[][] nodes, double[][] corners) {
        double[][] points = new double[nodes.length][nodes[0].length];
        for (int own = 0; own < nodes.length; own++) {
            for (int corner = 0; corner < nodes.length; corner++) {
                Rows.add(corners[own][corner], nodes[own], points[corner], nodes[0].length);
            }
        }
        return points;
    }
}
