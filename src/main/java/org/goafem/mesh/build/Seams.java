package org.goafem.mesh.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;

/** Joins the blocks of a mesh that touch with doubled vertices. A seam is a connected set of facets that touch so. */
public final class Seams {
    private final Domain domain;
    private final Mesh mesh;
    private final int corners;
    /** For each facet of a seam, one that it touches. */
    private final Map<Integer, Integer> partners;

    private final DisjointSets bodies;
    private final DisjointSets merged;
    private final BitSet closed = new BitSet();

    private Seams(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
        corners = mesh.dimension() + 1;
        partners = new Conformity(mesh, cell -> "cell " + cell).touchingFacets();
        merged = new DisjointSets(mesh.vertexCount());
        bodies = new DisjointSets(mesh.cellCount());
        for (int facet = 0; facet < corners * mesh.cellCount(); facet++) {
            int neighbour = mesh.neighbour(facet / corners, facet % corners);
            if (neighbour != Mesh.BOUNDARY) {
                bodies.join(facet / corners, neighbour);
            }
        }
    }

    /**
     * The domain with its seams closed, as far as that is meant.
     *
     * @throws InputException if that is unclear, or if the two sides of a seam are meshed differently
     */
    public static Domain resolve(Domain domain, Touching meaning) {
        if (meaning == Touching.CRACK || !hasDoubledVertex(domain.mesh())) {
            return domain;
        }
        Seams seams = new Seams(domain);
        for (List<Integer> seam : seams.connected()) {
            if (meaning == Touching.JOIN || !seams.isSlit(seam)) {
                seam.forEach(seams::close);
                if (meaning == Touching.UNSTATED && !seams.isOversight(seam)) {
                    throw new InputException(seams.place(seam.get(0)) + "; set touching = \"join\" in [domain] to make"
                            + " them one, or touching = \"crack\" to keep them apart");
                }
            }
        }
        return seams.closed.isEmpty() ? domain : seams.joined();
    }

    private static boolean hasDoubledVertex(Mesh mesh) {
        double[][] boxes = new double[mesh.vertexCount()][];
        for (int facet : Facets.boundary(mesh)) {
            double reach = CellProbe.TOLERANCE * mesh.size(facet / (mesh.dimension() + 1));
            for (int vertex : Facets.vertices(mesh, facet)) {
                boxes[vertex] = new double[6];
                Arrays.setAll(boxes[vertex], i -> mesh.coordinate(vertex, i % 3) + (i < 3 ? -reach : reach));
            }
        }
        int[] outer = IntStream.range(0, boxes.length)
                .filter(vertex -> boxes[vertex] != null)
                .toArray();
        BoxTree tree = BoxTree.of(boxes, Arrays.stream(outer));
        BitSet doubled = new BitSet();
        for (int i = 0; i < outer.length && doubled.isEmpty(); i++) {
            int vertex = outer[i];
            tree.visit(box -> meet(box, boxes[vertex]), other -> doubled.set(other, other != vertex));
        }
        return !doubled.isEmpty();
    }

    private static boolean meet(double[] one, double[] other) {
        return one[0] <= other[3]
                && other[0] <= one[3]
                && one[1] <= other[4]
                && other[1] <= one[4]
                && one[2] <= other[5]
                && other[2] <= one[5];
    }

    private Iterable<List<Integer>> connected() {
        DisjointSets seams = new DisjointSets(mesh.vertexCount());
        partners.forEach((facet, partner) ->
                Arrays.stream(vertices(facet)).forEach(vertex -> seams.join(vertex, vertices(partner)[0])));
        return partners.keySet().stream()
                .collect(Collectors.groupingBy(
                        facet -> seams.root(vertices(facet)[0]), TreeMap::new, Collectors.toList()))
                .values();
    }

    /** Whether the seam runs into one body and ends there, at a vertex that its sides share. */
    private boolean isSlit(List<Integer> seam) {
        return seam.stream().noneMatch(this::partsBodies)
                && seam.stream()
                        .anyMatch(facet -> Arrays.stream(vertices(facet))
                                .anyMatch(vertex -> Arrays.binarySearch(vertices(partner(facet)), vertex) >= 0));
    }

    /** Whether the seam parts bodies that nothing else connects, and has no name that could give it a condition. */
    private boolean isOversight(List<Integer> seam) {
        return seam.stream()
                .allMatch(facet -> partsBodies(facet)
                        && domain.boundaries().stream()
                                .noneMatch(part -> part.members().get(facet)));
    }

    private boolean partsBodies(int facet) {
        return bodies.root(facet / corners) != bodies.root(partner(facet) / corners);
    }

    private void close(int facet) {
        double reach = CellProbe.TOLERANCE * mesh.size(facet / corners);
        for (int vertex : vertices(facet)) {
            int twin = Arrays.stream(vertices(partner(facet)))
                    .filter(other -> mesh.point(other).distance(mesh.point(vertex)) <= 2 * reach)
                    .findFirst()
                    .orElseThrow(
                            () -> new InputException(
                                    place(facet) + ", but are meshed differently there; mesh them as"
                                            + " one (in Gmsh, with Coherence or BooleanFragments), or set touching = \"crack\" in [domain] to keep them apart"));
            merged.join(Math.max(vertex, twin), Math.min(vertex, twin));
        }
        closed.set(facet);
    }

    private Domain joined() {
        DerivedDomain derived = new DerivedDomain(domain);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            derived.add(
                    cell,
                    Arrays.stream(mesh.vertices(cell)).map(merged::root).toArray(),
                    IntStream.range(corners * cell, corners * (cell + 1))
                            .map(facet -> closed.get(facet) ? DerivedDomain.NEW : facet)
                            .toArray());
        }
        return derived.build(mesh::point, merged::root);
    }

    private String place(int facet) {
        return "two parts of the mesh touch with doubled vertices at " + Places.facet(mesh, vertices(facet));
    }

    private int partner(int facet) {
        return partners.getOrDefault(facet, facet);
    }

    private int[] vertices(int facet) {
        return Facets.vertices(mesh, facet);
    }
}
