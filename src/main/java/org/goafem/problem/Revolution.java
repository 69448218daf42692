package org.goafem.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Lattice;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;
import org.goafem.mesh.build.Facets;

/**
 * A body of revolution, given by its section in the half plane x ≥ 0. An integral over the body is one over the section with the weight 2πx,
 * and so is an integral over its surface. Every term of the weak form takes that weight, except those at points.
 */
public final class Revolution {
    /** Points that are nearer to x = 0 than this share of the domain's size lie on the axis. */
    private static final double ON_AXIS = 1e-10;

    private Revolution() {}

    /** The factor in every integral over a domain's cells and facets: 2πx for a body of revolution, and else 1. */
    public static Formula weight(Domain domain) {
        return domain.axisymmetric() ? Formula.constant(2 * Math.PI).times(Formula.variable(Variable.X)) : Formula.ONE;
    }

    /** The divergence of a vector field on the domain. In a body of revolution it holds the radial component over the radius too. */
    public static Formula divergence(List<Formula> field, Domain domain) {
        Formula plane = Formula.sum(field.size(), axis -> field.get(axis).derivative(Variable.axis(axis)));
        return domain.axisymmetric() ? plane.plus(field.get(0).overVariable(Variable.X)) : plane;
    }

    /** Why a domain cannot be the section of a body of revolution, as a sentence; empty if it can. */
    public static Optional<String> objection(Domain domain) {
        Mesh mesh = domain.mesh();
        if (mesh.dimension() != 2) {
            return Optional.of("A body of revolution is given by its section in the plane, but this domain is "
                    + mesh.dimension() + "D.");
        }
        Bounds bounds = Bounds.of(mesh);
        if (bounds.at(0, 0) < -tolerance(bounds)) {
            return Optional.of("In a body of revolution x is the radius, but the domain reaches x = "
                    + Site.brief(bounds.at(0, 0)) + ". Give only its half with x ≥ 0.");
        }
        for (int facet : Facets.periodic(mesh)) {
            int partner = Facets.sides(mesh, facet)[1];
            if (IntStream.range(0, 2)
                    .anyMatch(end -> Math.abs(mesh.coordinate(Facets.vertices(mesh, facet)[end], 0)
                                    - mesh.coordinate(Facets.vertices(mesh, partner)[end], 0))
                            > 1e-6 * bounds.extent(0))) {
                return Optional.of("A body of revolution can be periodic only along its axis, which is y.");
            }
        }
        return Optional.empty();
    }

    /** Whether the domain is a body of revolution that reaches its axis. */
    public static boolean reachesAxis(Domain domain) {
        return domain.axisymmetric()
                && isOnAxis(domain, Bounds.of(domain.mesh()).at(0, 0));
    }

    /** Whether the points with this x lie on the axis of a body of revolution. */
    public static boolean isOnAxis(Domain domain, double x) {
        return domain.axisymmetric() && x <= tolerance(Bounds.of(domain.mesh()));
    }

    /** The facets on the axis. They lie inside the body, and so take no condition. */
    public static BitSet axis(Domain domain) {
        BitSet axis = new BitSet();
        Mesh mesh = domain.mesh();
        if (domain.axisymmetric() && mesh.dimension() == 2) {
            double tolerance = tolerance(Bounds.of(mesh));
            Arrays.stream(Facets.boundary(mesh))
                    .filter(facet -> Lattice.of(mesh.facetPoints(facet / 3, facet % 3), 2).stream()
                            .allMatch(point -> mesh.mapped(facet / 3, point).x() <= tolerance))
                    .forEach(axis::set);
        }
        return axis;
    }

    private static double tolerance(Bounds bounds) {
        return ON_AXIS * bounds.longestSide();
    }
}
