package org.goafem.io.mesh;

import java.util.Arrays;
import java.util.BitSet;

/** Different simplices of one dimension, numbered as they arrive; the order of their corners does not count. */
final class SimplexSet {
    private final int corners;
    private int[] vertices;
    /** An open hash table of simplex + 1, at most half full. */
    private int[] slots = new int[128];

    private int count;

    SimplexSet(int corners) {
        this.corners = corners;
        vertices = new int[corners * slots.length / 2];
    }

    /** The number of the simplex, which is {@link #count} before the call if it is new. Sorts the argument. */
    int add(int[] simplex) {
        Arrays.sort(simplex);
        if (2 * count == slots.length) {
            slots = new int[2 * slots.length];
            vertices = Arrays.copyOf(vertices, 2 * vertices.length);
            for (int known = 0; known < count; known++) {
                slots[slot(vertices, known * corners)] = known + 1;
            }
        }
        int slot = slot(simplex, 0);
        if (slots[slot] == 0) {
            System.arraycopy(simplex, 0, vertices, count * corners, corners);
            slots[slot] = ++count;
        }
        return slots[slot] - 1;
    }

    /** The number of a simplex with rising corners, or -1. */
    int find(int[] simplex) {
        return slots[slot(simplex, 0)] - 1;
    }

    int count() {
        return count;
    }

    int[] get(int simplex) {
        return Arrays.copyOfRange(vertices, simplex * corners, (simplex + 1) * corners);
    }

    boolean hasAllCornersIn(int simplex, BitSet points) {
        for (int i = simplex * corners; i < (simplex + 1) * corners; i++) {
            if (!points.get(vertices[i])) {
                return false;
            }
        }
        return true;
    }

    /** Which of these simplices are facets of the given ones, which have one corner more. */
    BitSet facetsOf(SimplexSet cells) {
        BitSet found = new BitSet();
        int[] facet = new int[corners];
        for (int first = 0; first < cells.count * cells.corners; first += cells.corners) {
            for (int opposite = 0; opposite <= corners; opposite++) {
                for (int i = 0; i < corners; i++) {
                    facet[i] = cells.vertices[first + (i < opposite ? i : i + 1)];
                }
                int simplex = find(facet);
                if (simplex >= 0) {
                    found.set(simplex);
                }
            }
        }
        return found;
    }

    /** All corners, simplex by simplex. */
    int[] toArray() {
        return Arrays.copyOf(vertices, count * corners);
    }

    private int slot(int[] table, int from) {
        long hash = 0;
        for (int i = 0; i < corners; i++) {
            hash = (hash + table[from + i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        int slot = (int) hash & (slots.length - 1);
        while (slots[slot] != 0 && !isAt(slots[slot] - 1, table, from)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean isAt(int simplex, int[] table, int from) {
        return Arrays.equals(vertices, simplex * corners, (simplex + 1) * corners, table, from, from + corners);
    }
}
