package org.goafem.mesh;

/**
 * A path down the bisection tree of one cell, by Maubach's rule: the simplex [v0, …, vd] with tag t is halved at the
 * midpoint m of v0 and vt into [v0, …, vt−1, m, vt+1, …] and [v1, …, vt, m, vt+1, …], both with the next lower tag.
 */
final class Descent {
    /** One step of refinement goes down no further, and doubles would not resolve it if it did. */
    static final int MAX_DEPTH = 400;

    private final Mesh mesh;
    private final int dimension;
    private final int[] vertices = new int[4 * (MAX_DEPTH + 1)];
    /** For each vertex, the root's corners that span the smallest face holding it, one bit each. */
    private final int[] supports = new int[4 * (MAX_DEPTH + 1)];

    private final int[] tags = new int[MAX_DEPTH + 1];

    Descent(Mesh mesh) {
        this.mesh = mesh;
        dimension = mesh.dimension;
    }

    void startAt(int cell) {
        int order = mesh.bisectionOrder[cell];
        for (int position = 0; position <= dimension; position++) {
            int corner = order >> (2 * position) & 3;
            vertices[position] = mesh.cells[cell * (dimension + 1) + corner];
            supports[position] = 1 << corner;
        }
        tags[0] = mesh.tag(mesh.generations[cell]);
    }

    int vertex(int depth, int position) {
        return vertices[4 * depth + position];
    }

    int support(int depth, int position) {
        return supports[4 * depth + position];
    }

    /** The refinement edge runs from position 0 to this position. */
    int tag(int depth) {
        return tags[depth];
    }

    /** Puts child 0 or 1 of the simplex at {@code depth} one step deeper. */
    void descend(int depth, int child, int midpoint) {
        int at = 4 * depth;
        int tag = tags[depth];
        for (int position = 0; position <= dimension; position++) {
            int from = at + position + (position < tag ? child : 0);
            vertices[at + 4 + position] = vertices[from];
            supports[at + 4 + position] = supports[from];
        }
        vertices[at + 4 + tag] = midpoint;
        supports[at + 4 + tag] = supports[at] | supports[at + tag];
        tags[depth + 1] = tag == 1 ? dimension : tag - 1;
    }
}
