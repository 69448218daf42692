package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.build.Triangulation.Edge;

/**
 * Joins the periodic sides of a domain, which gives it a {@linkplain Mesh#isPeriodic periodic mesh}.
 *
 * <p>Unknowns and bisections are found by the joined vertices at the ends of an edge. So an edge must not end in two twins, and two edges
 * whose ends are twins must be twins themselves. A mesh with fewer than three cells across fails that, and those edges are halved first.
 */
public final class PeriodicJoin {
    private static final int MOST_ROUNDS = 20;

    /** Coordinates with six digits let the lengths of short twins differ by up to this share. */
    private static final double SAME_LENGTH = 1e-3;

    private final Domain domain;
    private final Mesh mesh;
    private final int corners;

    /** For each vertex, the lowest of its twins. */
    private final int[] lowest;

    private PeriodicJoin(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
        corners = mesh.dimension() + 1;
        DisjointSets twins = new DisjointSets(mesh.vertexCount());
        domain.periodic().forEach(sides -> sides.imageOfEach().forEach(twins::join));
        int[] ofRoot = new int[mesh.vertexCount()];
        for (int vertex = ofRoot.length - 1; vertex >= 0; vertex--) {
            ofRoot[twins.root(vertex)] = vertex;
        }
        lowest = IntStream.range(0, ofRoot.length)
                .map(vertex -> ofRoot[twins.root(vertex)])
                .toArray();
    }

    /**
     * The domain with all its periodic sides joined; the same one if there is nothing to join. The mesh of a domain that was joined
     * before keeps all its numbers.
     *
     * @throws InputException if two sides do not match
     */
    public static Domain of(Domain domain) {
        if (domain.periodic().isEmpty() || domain.mesh().isPeriodic()) {
            return domain;
        }
        PeriodicJoin join = new PeriodicJoin(domain);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            EdgeCuts cuts = join.cutsOfAmbiguousEdges();
            if (cuts.isEmpty()) {
                return new PeriodicJoin(join.renumbered()).joined();
            }
            join = new PeriodicJoin(cuts.apply());
        }
        throw new InputException("the periodic sides cannot be joined; start from a finer mesh");
    }

    /** A joined domain with its sides apart again. */
    public static Domain opened(Domain domain) {
        return new PeriodicJoin(domain).renumbered();
    }

    /** The domain, which is not yet joined, without those pairs of periodic facets of which one or both are among these. */
    public static Domain without(Domain domain, BitSet facets) {
        PeriodicJoin join = new PeriodicJoin(domain);
        List<PeriodicSides> kept = new ArrayList<>();
        for (PeriodicSides sides : domain.periodic()) {
            PeriodicSides rest =
                    new PeriodicSides(sides.vertices(), sides.images(), sides.transform(), new BitSet(), new BitSet());
            NavigableMap<Integer, Integer> images = new TreeMap<>();
            join.partners(sides).forEach((facet, image) -> {
                if (!facets.get(facet) && !facets.get(image)) {
                    rest.facets().set(facet);
                    rest.imageFacets().set(image);
                    Arrays.stream(Facets.vertices(join.mesh, facet))
                            .forEach(vertex -> images.put(vertex, sides.image(vertex)));
                }
            });
            if (!images.isEmpty()) {
                kept.add(PeriodicSides.of(images, sides.transform(), rest.facets(), rest.imageFacets()));
            }
        }
        return domain.withPeriodic(kept);
    }

    /** For each facet of the first side, that of the second. */
    private Map<Integer, Integer> partners(PeriodicSides sides) {
        Map<List<Integer>, Integer> byVertices = new HashMap<>();
        sides.imageFacets().stream().forEach(facet -> byVertices.put(sorted(facet, vertex -> vertex), facet));
        Map<Integer, Integer> partners = new TreeMap<>();
        sides.facets().stream().forEach(facet -> {
            int[] vertices = Facets.vertices(mesh, facet);
            boolean listed =
                    Arrays.stream(vertices).allMatch(vertex -> Arrays.binarySearch(sides.vertices(), vertex) >= 0);
            Integer image = listed ? byVertices.get(sorted(facet, sides::image)) : null;
            if (image == null || mesh.isInner(facet) || mesh.isInner(image)) {
                throw new InputException("two periodic sides are meshed differently: " + Places.facet(mesh, vertices)
                        + " has no counterpart");
            }

            partners.put(facet, image);
        });
        return partners;
    }

    private void requireSameShape(int[] vertices, PeriodicSides sides) {
        for (int k = 0; k < vertices.length; k++) {
            int next = vertices[(k + 1) % vertices.length];
            double own = mesh.point(vertices[k]).distance(mesh.point(next));
            double other = mesh.point(sides.image(vertices[k])).distance(mesh.point(sides.image(next)));
            if (Math.abs(own - other) > SAME_LENGTH * own) {
                throw new InputException("periodic sides must differ only by a shift or a rotation, but "
                        + Places.facet(mesh, vertices) + " has another size than its counterpart");
            }
        }
    }

    private List<Integer> sorted(int facet, IntUnaryOperator number) {
        return Arrays.stream(Facets.vertices(mesh, facet))
                .map(number)
                .sorted()
                .boxed()
                .toList();
    }

    /** For each periodic facet, from either side, its partner. */
    private Map<Integer, Integer> allPartners() {
        Map<Integer, Integer> all = new TreeMap<>();
        domain.periodic()
                .forEach(sides -> partners(sides).forEach((facet, image) -> {
                    if (!all.computeIfAbsent(facet, key -> image).equals(image)
                            || !all.computeIfAbsent(image, key -> facet).equals(facet)) {
                        throw new InputException(
                                Places.facet(mesh, Facets.vertices(mesh, facet)) + " is joined to two periodic sides");
                    }
                    requireSameShape(Facets.vertices(mesh, facet), sides);
                }));
        return all;
    }

    private EdgeCuts cutsOfAmbiguousEdges() {
        Map<Integer, Integer> partners = allPartners();
        TwinEdges twins = new TwinEdges(domain);
        List<Edge> edges = edgesAtTwins();
        EdgeCuts cuts = new EdgeCuts(domain);
        edges.stream().filter(edge -> lowest[edge.from()] == lowest[edge.to()]).forEach(cuts::halve);
        if (!cuts.isEmpty()) {
            return cuts;
        }
        Map<Set<Integer>, Edge> byEnds = new HashMap<>();
        for (Edge edge : edges) {
            Edge first = twins.first(edge);
            if (!byEnds.computeIfAbsent(Set.of(lowest[edge.from()], lowest[edge.to()]), key -> first)
                    .equals(first)) {
                cuts.halve(edge);
            }
        }
        // In space, all three edges of a face may be joined although the face itself is not.
        Set<List<Integer>> faces = new HashSet<>();
        for (int facet : cuts.isEmpty() && corners == 4 ? Facets.boundary(mesh) : new int[0]) {
            if (!partners.containsKey(facet) && !faces.add(sorted(facet, vertex -> lowest[vertex]))) {
                int[] vertices = Facets.vertices(mesh, facet);
                cuts.halve(new Edge(vertices[0], vertices[1]));
            }
        }
        return cuts;
    }

    /** The edges with an end that has twins, the shortest first. */
    private List<Edge> edgesAtTwins() {
        BitSet paired = new BitSet();
        domain.periodic()
                .forEach(sides -> IntStream.concat(IntStream.of(sides.vertices()), IntStream.of(sides.images()))
                        .forEach(paired::set));
        Set<Edge> edges = new LinkedHashSet<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int to = 1; to < corners; to++) {
                for (int from = 0; from < to; from++) {
                    if (paired.get(mesh.vertex(cell, from)) || paired.get(mesh.vertex(cell, to))) {
                        edges.add(new Edge(mesh.vertex(cell, from), mesh.vertex(cell, to)));
                    }
                }
            }
        }
        return edges.stream()
                .sorted(Comparator.comparingDouble(
                        edge -> mesh.point(edge.from()).distance(mesh.point(edge.to()))))
                .toList();
    }

    /** With each vertex moved next to the lowest of its twins, so that two cells list a periodic facet in the same order. */
    private Domain renumbered() {
        int[] old = IntStream.range(0, lowest.length)
                .mapToLong(vertex -> (long) lowest[vertex] << 32 | vertex)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        int[] number = new int[old.length];
        for (int vertex = 0; vertex < old.length; vertex++) {
            number[old[vertex]] = vertex;
        }
        DerivedDomain derived = new DerivedDomain(domain);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            derived.add(
                    cell,
                    Arrays.stream(mesh.vertices(cell))
                            .map(vertex -> number[vertex])
                            .toArray(),
                    IntStream.range(corners * cell, corners * (cell + 1)).toArray());
        }
        return derived.build(vertex -> mesh.point(old[vertex]), vertex -> number[vertex]);
    }

    private Domain joined() {
        int[] numbers = new int[lowest.length];
        for (int vertex = 1; vertex < numbers.length; vertex++) {
            numbers[vertex] = numbers[vertex - 1] + (lowest[vertex] == vertex ? 1 : 0);
        }
        int[] pairs = allPartners().entrySet().stream()
                .flatMapToInt(pair -> IntStream.of(pair.getKey(), pair.getValue()))
                .toArray();
        return new Domain(
                mesh.periodic(numbers, pairs),
                domain.regions(),
                domain.boundaries(),
                domain.periodic(),
                domain.axisymmetric());
    }
}
