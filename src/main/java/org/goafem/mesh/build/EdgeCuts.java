package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Triangulation.Edge;

/** New vertices on edges of an initial mesh. Every cell cuts its edges longest first, so neighbours stay conforming. */
public final class EdgeCuts {
    private final Domain domain;
    private final Mesh mesh;
    private final Comparator<Edge> longestFirst;
    /** The new vertex on each edge that is cut, whose ends are in rising order. */
    private final Map<Edge, Integer> cuts = new HashMap<>();

    private final List<Vector> newPoints = new ArrayList<>();

    public EdgeCuts(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
        longestFirst = Comparator.comparingDouble(
                        (Edge edge) -> -point(edge.from()).distance(point(edge.to())))
                .thenComparingInt(Edge::from)
                .thenComparingInt(Edge::to);
    }

    public boolean isEmpty() {
        return cuts.isEmpty();
    }

    /** Cuts the edge between two vertices at a point of it, unless it is cut already. */
    public void cut(int one, int other, Vector point) {
        if (cuts.putIfAbsent(edge(one, other), mesh.vertexCount() + newPoints.size()) == null) {
            newPoints.add(point);
        }
    }

    /** Halves a side of a triangle, and the longest sides that Rivara's bisection needs to keep the angles. */
    public void halve(int cell, int facet) {
        int[] ends = Facets.vertices(mesh, 3 * cell + facet);
        halve(edge(ends[0], ends[1]));
        halveLongestSides(cell);
        halveLongestSides(mesh.neighbour(cell, facet));
    }

    /** The domain with the cuts made. Old vertices keep their numbers. */
    public Domain apply() {
        DerivedDomain derived = new DerivedDomain(domain);
        int count = mesh.dimension() + 1;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            add(
                    derived,
                    cell,
                    mesh.vertices(cell),
                    IntStream.range(count * cell, count * (cell + 1)).toArray());
        }
        return derived.build(this::point, vertex -> vertex);
    }

    private void halve(Edge edge) {
        cut(edge.from(), edge.to(), point(edge.from()).towards(point(edge.to()), 0.5));
    }

    private void halveLongestSides(int first) {
        for (int cell = first; cell != Mesh.BOUNDARY; ) {
            int[] corners = mesh.vertices(cell);
            List<Edge> sides = IntStream.range(0, 3)
                    .mapToObj(k -> edge(corners[(k + 1) % 3], corners[(k + 2) % 3]))
                    .toList();
            Edge longest = sides.stream().min(longestFirst).orElseThrow();
            if (cuts.containsKey(longest)) {
                return;
            }
            halve(longest);
            cell = mesh.neighbour(cell, sides.indexOf(longest));
        }
    }

    private void add(DerivedDomain derived, int origin, int[] corners, int[] facets) {
        int[] ends = {};
        for (int i = 0; i < corners.length; i++) {
            for (int j = 0; j < i; j++) {
                Edge edge = edge(corners[i], corners[j]);
                if (cuts.containsKey(edge)
                        && (ends.length == 0
                                || longestFirst.compare(edge, edge(corners[ends[0]], corners[ends[1]])) < 0)) {
                    ends = new int[] {i, j};
                }
            }
        }
        if (ends.length == 0) {
            derived.add(origin, corners, facets);
        }
        for (int side = 0; side < ends.length; side++) {
            int[] childCorners = corners.clone();
            int[] childFacets = facets.clone();
            childCorners[ends[side]] = cuts.getOrDefault(edge(corners[ends[0]], corners[ends[1]]), -1);
            childFacets[ends[1 - side]] = DerivedDomain.NEW;
            add(derived, origin, childCorners, childFacets);
        }
    }

    private Vector point(int vertex) {
        return vertex < mesh.vertexCount() ? mesh.point(vertex) : newPoints.get(vertex - mesh.vertexCount());
    }

    private static Edge edge(int one, int other) {
        return new Edge(Math.min(one, other), Math.max(one, other));
    }
}
