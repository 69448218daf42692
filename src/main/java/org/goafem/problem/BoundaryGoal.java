package org.goafem.problem;

import java.util.BitSet;
import org.goafem.formula.Formula;

/**
 * The part ∫ j + w (A∇u − fvec) · n of a goal, over some facets with the outer normal n of their cells.
 *
 * @param facets numbered as in {@link org.goafem.mesh.Mesh#initialFacet}; never changed
 * @param density j, in x, u and ∇u
 * @param fluxWeight w, in x
 * @param oneSided whether these are inner facets, each listed from one side only. Otherwise an inner facet is listed from both
 *     sides; their fluxes add up, and j is their mean.
 */
public record BoundaryGoal(BitSet facets, Formula density, Formula fluxWeight, boolean oneSided) {
    public BoundaryGoal(BitSet facets, Formula density, Formula fluxWeight) {
        this(facets, density, fluxWeight, false);
    }
}
