package org.goafem.fem.data;

/** The kind of set over which a {@link Statement} is integrated. */
public enum Support {
    CELL,
    /** A facet with a Neumann or Robin condition, or an inner one with a source or a part of a goal. */
    NATURAL_FACET,
    DIRICHLET_FACET,
    /** A single point, where integrating means evaluating. */
    POINT;

    public boolean isFacet() {
        return this == NATURAL_FACET || this == DIRICHLET_FACET;
    }
}
