package org.goafem.problem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.goafem.formula.Formula;
import org.goafem.formula.Switch;
import org.goafem.mesh.Mesh;

/** Tells the goals that are not bounded on H¹, so that the dual solution is not in H¹ and ζ cannot converge. */
public final class RoughDual {
    /** The share of an edge at which weights are compared; no symmetry of the data makes it special. */
    private static final double ALONG = 0.381966;

    private static final double JUMP = 1e-9;

    private RoughDual() {}

    /** What some goal has that makes it so, such as "a point value"; empty if the dual solution is in H¹. */
    public static Optional<String> cause(EllipticProblem problem) {
        return problem.goals().stream()
                .flatMap(goal -> cause(problem, goal).stream())
                .findFirst();
    }

    /** The same for one of the goals. */
    public static Optional<String> cause(EllipticProblem problem, Goal goal) {
        if (goal.hasGradientAtPoint()) {
            return Optional.of("a derivative of u at a point");
        }
        if (problem.dimension() > 1
                && (!goal.points().isEmpty() || goal.extremum().isPresent())) {
            return Optional.of("a point value");
        }
        if (goal.boundary().stream()
                .anyMatch(part -> part.oneSided() && !part.fluxWeight().isZero())) {
            return Optional.of("the flux out of one side of inner facets");
        }
        if (goal.boundary().stream().anyMatch(part -> part.density().dependsOnGradient())) {
            return Optional.of("a derivative of u on the boundary");
        }
        return problem.dimension() > 1 && fluxWeightJumps(problem, goal)
                ? Optional.of("a flux whose weight jumps or kinks on the Dirichlet boundary")
                : Optional.empty();
    }

    /** Compares the weights of Dirichlet facets at the vertices and edges that they share. */
    private static boolean fluxWeightJumps(EllipticProblem problem, Goal goal) {
        Mesh mesh = problem.domain().mesh();
        int corners = mesh.dimension() + 1;
        Map<List<Integer>, Double> seen = new HashMap<>();
        double largest = 0;
        double jump = 0;
        BitSet facets = goal.hasFlux() ? problem.dirichletFacets() : new BitSet();
        for (int facet = facets.nextSetBit(0); facet >= 0; facet = facets.nextSetBit(facet + 1)) {
            Formula weight = goal.fluxWeightOn(facet);
            if (weight.firstSwitch(Set.of()) instanceof Switch.Sign) {
                return true;
            }
            int cell = facet / corners;
            for (int to = 0; to < corners; to++) {
                for (int from = 0; from <= to; from++) {
                    if (from != facet % corners && to != facet % corners) {
                        int a = mesh.vertex(cell, from);
                        int b = mesh.vertex(cell, to);
                        double value = onEdge(problem, cell, a, b).value(weight);
                        largest = Math.max(largest, Math.abs(value));
                        jump = Math.max(
                                jump,
                                Math.abs(value
                                        - seen.computeIfAbsent(
                                                List.of(mesh.joinedVertex(cell, from), mesh.joinedVertex(cell, to)),
                                                edge -> value)));
                    }
                }
            }
        }
        return jump > JUMP * largest;
    }

    private static Site onEdge(EllipticProblem problem, int cell, int a, int b) {
        Mesh mesh = problem.domain().mesh();
        double[] point = new double[3];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = mesh.coordinate(a, axis) + ALONG * (mesh.coordinate(b, axis) - mesh.coordinate(a, axis));
        }
        return new Site(problem.domain(), cell, point[0], point[1], point[2]);
    }
}
