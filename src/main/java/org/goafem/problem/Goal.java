package org.goafem.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.formula.Formula;

/**
 * G(u) = ∫ g u + gvec · ∇u + j, plus u at a point, plus integrals over parts of the boundary.
 *
 * @param weight g
 * @param fluxWeight gvec, with d entries
 * @param density j, in x, u and ∇u
 * @param boundary parts that may overlap; each counts in full
 * @param reference the value of G(u), if it was given
 */
public record Goal(
        Formula weight,
        List<Formula> fluxWeight,
        Formula density,
        Optional<Site> point,
        List<BoundaryGoal> boundary,
        OptionalDouble reference) {
    public Goal {
        fluxWeight = List.copyOf(fluxWeight);
        boundary = List.copyOf(boundary);
    }

    /** Whether G is affine in u. */
    public boolean isLinear() {
        return density.isLinearInU()
                && boundary.stream().allMatch(part -> part.density().isLinearInU());
    }

    /** Whether no part is given, so that G is 0 whatever u is. */
    public boolean isEmpty() {
        return point.isEmpty()
                && boundary.isEmpty()
                && WeakForm.density(this, datum -> {}).isZero();
    }

    public boolean hasFlux() {
        return boundary.stream().anyMatch(part -> !part.fluxWeight().isZero());
    }

    /** The sum of the flux weights of the boundary parts that hold an initial facet. */
    public Formula fluxWeightOn(int facet) {
        return boundary.stream()
                .filter(part -> part.facets().get(facet))
                .map(BoundaryGoal::fluxWeight)
                .reduce(Formula.ZERO, Formula::plus);
    }
}
