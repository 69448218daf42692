package org.goafem.mesh.build;

import java.util.stream.IntStream;

/** Union and find on the numbers below a count. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    public void join(int one, int two) {
        parent[root(one)] = root(two);
    }

    public int root(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
