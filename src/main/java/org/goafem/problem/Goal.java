package org.goafem.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.formula.Formula;

/**
 * G(u) = ∫ g u + gvec · ∇u + j, plus terms at points, plus integrals over facets.
 *
 * @param name empty for the only goal of a problem, which then goes by G(u)
 * @param weight g
 * @param fluxWeight gvec, with d entries
 * @param density j, in x, u and ∇u
 * @param boundary parts that may overlap; each counts in full
 * @param reference the value of G(u), if it was given
 */
public record Goal(
        String name,
        Formula weight,
        List<Formula> fluxWeight,
        Formula density,
        List<AtPoint> points,
        Optional<AtExtremum> extremum,
        List<BoundaryGoal> boundary,
        OptionalDouble reference) {
    /** A formula in x, u and ∇u that is taken at a point. It holds the point's weight. */
    public record AtPoint(Site site, Formula term) {}

    /**
     * A formula in u that is taken where u is largest or smallest.
     *
     * @param sign 1 for the largest, and −1 for the smallest
     */
    public record AtExtremum(int sign, Formula term) {}

    public Goal {
        fluxWeight = List.copyOf(fluxWeight);
        points = List.copyOf(points);
        boundary = List.copyOf(boundary);
    }

    /** What closing lines call it. */
    public String label() {
        return name.isEmpty() ? "G(u)" : name;
    }

    public Goal withDensity(Formula other) {
        return new Goal(name, weight, fluxWeight, other, points, extremum, boundary, reference);
    }

    Goal withParts(List<AtPoint> otherPoints, List<BoundaryGoal> otherBoundary) {
        return new Goal(name, weight, fluxWeight, density, otherPoints, extremum, otherBoundary, reference);
    }

    /** Whether G is affine in u. */
    public boolean isLinear() {
        return density.isLinearInU()
                && extremum.isEmpty()
                && points.stream().allMatch(point -> point.term().isLinearInU())
                && boundary.stream().allMatch(part -> part.density().isLinearInU());
    }

    /** Whether it is an integral over the domain and nothing else. */
    public boolean isIntegralOverDomain() {
        return points.isEmpty() && extremum.isEmpty() && boundary.isEmpty();
    }

    /** Whether no part is given, so that G is 0 whatever u is. */
    public boolean isEmpty() {
        return isIntegralOverDomain() && WeakForm.density(this, datum -> {}).isZero();
    }

    public boolean hasFlux() {
        return boundary.stream().anyMatch(part -> !part.fluxWeight().isZero());
    }

    /** Whether it takes ∇u at a point. */
    public boolean hasGradientAtPoint() {
        return points.stream().anyMatch(point -> point.term().dependsOnGradient());
    }

    /** The sum of the flux weights of the boundary parts that hold an initial facet. */
    public Formula fluxWeightOn(int facet) {
        return boundary.stream()
                .filter(part -> part.facets().get(facet))
                .map(BoundaryGoal::fluxWeight)
                .reduce(Formula.ZERO, Formula::plus);
    }
}
