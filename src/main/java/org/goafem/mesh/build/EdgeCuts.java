package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Triangulation.Edge;

/** New vertices on edges of an initial mesh. Every cell cuts its edges longest first, so neighbours stay conforming. A cut on a periodic side is made on its partner too. */
public final class EdgeCuts {
    private final Domain domain;
    private final Mesh mesh;
    private final TwinEdges twins;
    private final Comparator<Edge> longestFirst;
    /** The new vertex on each edge that is cut, whose ends are in rising order. */
    private final Map<Edge, Integer> cuts = new HashMap<>();

    private final List<Vector> newPoints = new ArrayList<>();

    public EdgeCuts(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
        twins = new TwinEdges(domain);
        Comparator<Edge> byLength = Comparator.comparingDouble(
                        (Edge edge) -> -point(edge.from()).distance(point(edge.to())))
                .thenComparingInt(Edge::from)
                .thenComparingInt(Edge::to);
        // Twins may differ in length by rounding, and must still be cut in the same order.
        longestFirst = Comparator.comparing(twins::first, byLength).thenComparing(byLength);
    }

    public boolean isEmpty() {
        return cuts.isEmpty();
    }

    /** Cuts the edge between two vertices at a point of it, unless it is cut already. */
    public void cut(int one, int other, Vector point) {
        double share = point.distance(point(one)) / point(other).distance(point(one));
        cutAlone(one, other, point);
        twins.of(new Edge(one, other))
                .forEach(twin ->
                        cutAlone(twin.from(), twin.to(), point(twin.from()).towards(point(twin.to()), share)));
    }

    private void cutAlone(int one, int other, Vector point) {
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
        DerivedDomain derived = new DerivedDomain(domain.withPeriodic(
                domain.periodic().stream().map(this::withNewVertices).toList()));
        int count = mesh.dimension() + 1;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            add(
                    derived,
                    cell,
                    mesh.vertices(cell),
                    IntStream.range(count * cell, count * (cell + 1)).toArray());
        }
        Domain cut = derived.build(this::point, vertex -> vertex);
        return mesh.isPeriodic() ? PeriodicJoin.of(cut) : cut;
    }

    private PeriodicSides withNewVertices(PeriodicSides sides) {
        NavigableMap<Integer, Integer> images = sides.imageOfEach();
        twins.edgesOf(sides).forEach(edge -> {
            Integer own = cuts.get(edge(edge.from(), edge.to()));
            if (own != null) {
                images.put(own, cuts.get(edge(sides.image(edge.from()), sides.image(edge.to()))));
            }
        });
        return PeriodicSides.of(images, sides.transform(), sides.facets(), sides.imageFacets());
    }

    void halve(Edge edge) {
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
