package org.goafem.solver;

import org.jspecify.annotations.Nullable;

/**
 * The multigrid hierarchies that one level hands to the next: of the Jacobian, and of the diffusion alone. One that a
 * level did not need is dropped, and begins anew on the mesh that next asks for it.
 *
 * @param slow whether multigrid has proved slow, as strong anisotropy makes it, so that matrices are better factorised
 */
public record Hierarchies(
        @Nullable Multigrid jacobian, @Nullable Multigrid diffusion, boolean slow) {
    /** How a level makes its own two. */
    public record Recipes(Multigrid.Recipe jacobian, Multigrid.Recipe diffusion, boolean slow) {
        public static final Recipes INITIAL = new Recipes(Multigrid.Recipe.INITIAL, Multigrid.Recipe.INITIAL, false);

        /** For an initial mesh whose matrices are to be factorised where that is affordable. */
        public static final Recipes FACTORISED = new Recipes(Multigrid.Recipe.INITIAL, Multigrid.Recipe.INITIAL, true);
    }

    /** For the mesh whose new vertices halve these edges; with none, for another space on the same mesh. */
    public Recipes refined(int[] vertexPairs) {
        return new Recipes(refined(jacobian, vertexPairs), refined(diffusion, vertexPairs), slow);
    }

    private static Multigrid.Recipe refined(@Nullable Multigrid coarse, int[] vertexPairs) {
        return coarse == null ? Multigrid.Recipe.INITIAL : new Multigrid.Recipe(coarse, vertexPairs);
    }

    /** For a mesh that is too far from this one to take over its hierarchies. */
    public Recipes anew() {
        return new Recipes(Multigrid.Recipe.INITIAL, Multigrid.Recipe.INITIAL, slow);
    }

    Hierarchies provedSlow() {
        return new Hierarchies(jacobian, diffusion, true);
    }

    void requireWithinPrecision() {
        if (jacobian != null && jacobian.exceedsPrecision()) {
            throw Corrections.tooIllConditioned();
        }
    }

    public long bytes() {
        return (jacobian == null ? 0 : jacobian.bytes()) + (diffusion == null ? 0 : diffusion.bytes());
    }
}
