package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.build.Triangulation.Edge;

/** The edges of an initial mesh that its periodic sides take onto each other. */
final class TwinEdges {
    /** For an edge in either direction, the edges that one pair of sides makes of it, with their ends in the matching order. */
    private final Map<Edge, Set<Edge>> partners = new HashMap<>();

    private final Mesh mesh;

    TwinEdges(Domain domain) {
        mesh = domain.mesh();
        for (PeriodicSides sides : domain.periodic()) {
            edgesOf(sides).forEach(edge -> {
                Edge image = new Edge(sides.image(edge.from()), sides.image(edge.to()));
                link(edge, image);
                link(image, edge);
            });
        }
    }

    /** The edges of the first of two sides, some of them repeatedly. */
    Stream<Edge> edgesOf(PeriodicSides sides) {
        int count = mesh.dimension() * (mesh.dimension() - 1) / 2;
        return sides.facets().stream()
                .mapToObj(facet -> Facets.vertices(mesh, facet))
                .flatMap(corners -> IntStream.range(0, count)
                        .mapToObj(k -> new Edge(corners[k], corners[(k + 1) % corners.length])));
    }

    /** An edge and all its twins, itself first. Each runs in the matching direction. */
    List<Edge> of(Edge edge) {
        List<Edge> all = new ArrayList<>(List.of(edge));
        for (int i = 0; i < all.size() && !partners.isEmpty(); i++) {
            partners.getOrDefault(all.get(i), Set.of()).stream()
                    .filter(twin -> !all.contains(twin))
                    .forEach(all::add);
        }
        return all;
    }

    /** The one edge that stands for an edge and all its twins, with its ends in rising order. */
    Edge first(Edge edge) {
        return !partners.containsKey(edge)
                ? rising(edge)
                : of(edge).stream()
                        .map(TwinEdges::rising)
                        .min(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to))
                        .orElseThrow();
    }

    private static Edge rising(Edge edge) {
        return edge.from() < edge.to() ? edge : new Edge(edge.to(), edge.from());
    }

    private void link(Edge edge, Edge twin) {
        partners.computeIfAbsent(edge, key -> new LinkedHashSet<>()).add(twin);
        partners.computeIfAbsent(new Edge(edge.to(), edge.from()), key -> new LinkedHashSet<>())
                .add(new Edge(twin.to(), twin.from()));
    }
}
