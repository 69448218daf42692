package org.goafem.adapt.automatic;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.EllipticProblem;

/**
 * Finds the edges of a three-dimensional domain along which the solution is singular, and grades the mesh towards them. At the distance r from an edge
 * with the inner angle ω, the solution behaves like r^λ. Here λ = π/ω, or half of that between a Dirichlet side and a natural one.
 */
final class SingularEdges {
    /** Edges with a smaller λ are graded. */
    private static final double SINGULAR = 0.85;

    /** Each cut leaves this share of the cells next to the edge. */
    private static final double SHARE = 0.25;

    /** Bisection alone gains so many digits quickly. */
    private static final double FREE_DIGITS = 2.5;

    /** On still thinner cells the equilibrated fluxes overestimate the error by more than the cells gain. */
    private static final int MOST_LAYERS = 3;

    /** A mesh with fewer cells is first refined everywhere, since thin cells lose their shape when they are bisected later. */
    private static final int COARSE = 150;

    private SingularEdges() {}

    /** The problem's own domain if it has no such edge, or if few digits are wanted. */
    static Domain cut(EllipticProblem problem, double digits) {
        Grading grading = new Grading(problem.domain(), List.of(problem.dirichletFacets()));
        Map<Long, Double> exponents = exponents(grading);
        double least =
                exponents.values().stream().min(Comparator.naturalOrder()).orElse(Double.POSITIVE_INFINITY);
        // The goal's error on the cells at the edge falls like their width to the power 2λ.
        int layers = (int) Math.min(MOST_LAYERS, Math.round((digits - FREE_DIGITS) / (2 * least * -Math.log10(SHARE))));
        if (layers <= 0) {
            return problem.domain();
        }
        if (layers == MOST_LAYERS && grading.mesh().cellCount() < COARSE) {
            BitSet all = new BitSet();
            all.set(0, grading.mesh().vertexCount());
            grading.separate(all, Set.of());
        }
        BitSet corners = corners(grading.mesh(), exponents(grading).keySet());
        grading.separate(corners, Set.of());
        grading.slice(corners, vertex -> new double[] {SHARE});
        Set<Long> edges = exponents(grading).keySet();
        grading.separate(Grading.vertices(edges), edges);
        double[] shares = IntStream.range(0, layers)
                .mapToDouble(cut -> Math.pow(SHARE, layers - cut))
                .toArray();
        grading.slice(Grading.vertices(edges), vertex -> shares);
        return grading.result();
    }

    /** λ for each singular edge. */
    private static Map<Long, Double> exponents(Grading grading) {
        Mesh mesh = grading.mesh();
        BitSet dirichlet = grading.facets(0);
        // By edge of the boundary: bit 0 if it has a Dirichlet facet, and bit 1 if it has a natural one.
        Map<Long, Integer> kinds = new HashMap<>();
        for (int facet : Facets.boundary(mesh)) {
            int[] corners = Facets.vertices(mesh, facet);
            for (int i = 0; i < 3; i++) {
                kinds.merge(
                        Grading.edge(corners[i], corners[(i + 1) % 3]),
                        dirichlet.get(facet) ? 1 : 2,
                        (one, other) -> one | other);
            }
        }
        Map<Long, Double> angles = new TreeMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 1; k < 4; k++) {
                for (int l = 0; l < k; l++) {
                    // The facets opposite two corners meet in the edge between the other two.
                    int first = Integer.numberOfTrailingZeros(~(1 << k | 1 << l));
                    long edge = Grading.edge(mesh.vertex(cell, first), mesh.vertex(cell, 6 - k - l - first));
                    if (kinds.containsKey(edge)) {
                        double cosine = -Facets.normal(mesh, 4 * cell + k).dot(Facets.normal(mesh, 4 * cell + l));
                        angles.merge(edge, Math.acos(Math.max(-1, Math.min(1, cosine))), Double::sum);
                    }
                }
            }
        }
        angles.replaceAll((edge, angle) -> Math.PI / angle / (kinds.getOrDefault(edge, 0) == 3 ? 2 : 1));
        // The facets of a curved side meet at an angle that the side itself does not have.
        angles.values().removeIf(exponent -> exponent > (mesh.isCurved() ? 0.75 : SINGULAR));
        return angles;
    }

    /** The vertices at which singular edges meet at an angle. */
    private static BitSet corners(Mesh mesh, Set<Long> edges) {
        Map<Integer, Vector> directions = new HashMap<>();
        BitSet corners = new BitSet();
        for (long edge : edges) {
            int[] ends = Grading.ends(edge);
            Vector along = mesh.point(ends[1]).minus(mesh.point(ends[0]));
            for (int vertex : ends) {
                Vector other = directions.computeIfAbsent(vertex, key -> along);
                if (Math.abs(other.dot(along)) < 0.75 * other.length() * along.length()) {
                    corners.set(vertex);
                }
            }
        }
        return corners;
    }
}
