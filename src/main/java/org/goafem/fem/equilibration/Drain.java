package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.BitSet;
import org.goafem.mesh.Mesh;

/**
 * A spanning forest of the cells, along which any sources can be carried to where they may leave: through a Dirichlet or Robin facet, or
 * into a reaction. It grows from those outlets through the best conductors first (Prim's algorithm), and breadth first among equals.
 */
final class Drain {
    /** Stands for the facet of a cell that drains into its own reaction. */
    static final int REACTION = 4;

    /** Stands for the facet of a cell that nothing drains, since its part of the domain has no outlet. */
    static final int NOWHERE = 5;

    /** Resistances count as equal within a factor of 2⁴. */
    private static final int BITS_IGNORED = 2;

    private static final int EMPTY = -1;

    /** The cells as resistors. An infinite resistance closes the way. */
    interface Network {
        double resistance(int cell);

        /** Of leaving through a facet, or with {@link #REACTION} into the reaction. NaN for a facet that leads to a neighbour. */
        double outlet(int cell, int facet);
    }

    private final Mesh mesh;
    private final Network network;

    /** The cells, each after the one that it drains into. */
    private final int[] order;

    /** By cell, the facet that it drains through. */
    private final byte[] exits;

    private final BitSet roots = new BitSet();

    // Queues of the ways 5 × cell + facet, one for each size of resistance.
    private final int[] heads = new int[(2048 >> BITS_IGNORED) + 1];
    private final int[] tails = new int[heads.length];
    private final int[] next;
    private int lowest;

    Drain(Mesh mesh, Network network) {
        this.mesh = mesh;
        this.network = network;
        order = new int[mesh.cellCount()];
        exits = new byte[order.length];
        next = new int[5 * order.length];
        Arrays.fill(exits, (byte) EMPTY);
        Arrays.fill(heads, EMPTY);
        for (int cell = 0; cell < order.length; cell++) {
            for (int facet = 0; facet <= mesh.dimension(); facet++) {
                offer(cell, facet, network.outlet(cell, facet) + network.resistance(cell));
            }
            offer(cell, REACTION, network.outlet(cell, REACTION));
        }
        int unreached = 0;
        for (int count = 0; count < order.length; ) {
            int way = take();
            while (way == EMPTY && exits[unreached] != EMPTY) {
                unreached++;
            }
            int cell = way == EMPTY ? unreached : way / 5;
            if (exits[cell] == EMPTY) {
                order[count++] = cell;
                attach(cell, way == EMPTY ? NOWHERE : way % 5);
            }
        }
    }

    /** The cells whose flow leaves the network, or stays in them. */
    BitSet roots() {
        return roots;
    }

    int exit(int cell) {
        return exits[cell];
    }

    /** Turns each cell's source into the flow through its {@link #exit}. */
    void carry(double[] sources) {
        for (int k = order.length - 1; k >= 0; k--) {
            int cell = order[k];
            if (!roots.get(cell)) {
                sources[mesh.neighbour(cell, exits[cell])] += sources[cell];
            }
        }
    }

    private void attach(int cell, int exit) {
        exits[cell] = (byte) exit;
        if (exit >= REACTION || !Double.isNaN(network.outlet(cell, exit))) {
            roots.set(cell);
        }
        for (int facet = 0; facet <= mesh.dimension(); facet++) {
            int other = mesh.neighbour(cell, facet);
            if (other != Mesh.BOUNDARY && exits[other] == EMPTY && Double.isNaN(network.outlet(cell, facet))) {
                offer(other, mesh.neighbourFacet(cell, facet), network.resistance(cell) + network.resistance(other));
            }
        }
    }

    private void offer(int cell, int facet, double resistance) {
        if (!Double.isFinite(resistance)) {
            return;
        }
        int queue = (Math.getExponent(resistance) + 1023) >> BITS_IGNORED;
        int way = 5 * cell + facet;
        next[way] = EMPTY;
        if (heads[queue] == EMPTY) {
            heads[queue] = way;
        } else {
            next[tails[queue]] = way;
        }
        tails[queue] = way;
        lowest = Math.min(lowest, queue);
    }

    private int take() {
        while (lowest < heads.length && heads[lowest] == EMPTY) {
            lowest++;
        }
        if (lowest == heads.length) {
            return EMPTY;
        }
        int way = heads[lowest];
        heads[lowest] = next[way];
        return way;
    }
}
