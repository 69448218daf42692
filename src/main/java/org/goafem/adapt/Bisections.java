package org.goafem.adapt;

/**
 * The edges that were halved to make a level's mesh. Runs that branched from one another hold the same object for each
 * level whose mesh and solution they share, so its identity is that level's name in the {@link LevelCache}.
 */
public final class Bisections {
    private final int[] vertexPairs;

    /** Takes the array over: the ends of the halved edge for each new vertex. On level 0 it is empty, unless the problem's mesh had no solution. */
    public Bisections(int[] vertexPairs) {
        this.vertexPairs = vertexPairs;
    }

    /** Shared; must not be changed. */
    public int[] vertexPairs() {
        return vertexPairs;
    }
}
