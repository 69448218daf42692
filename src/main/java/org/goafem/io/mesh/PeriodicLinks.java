package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.AffineMap;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.build.CheckedMesh;
import org.goafem.mesh.build.DisjointSets;
import org.goafem.mesh.build.Facets;
import org.goafem.mesh.build.MeshLimits;
import org.goafem.mesh.build.Places;

/** The points that a mesh file declares to be copies of others, and the periodic sides that follow from them. */
final class PeriodicLinks {
    /**
     * One piece of the model, such as a curve, that is a copy of another.
     *
     * @param images for each point of the original, its copy; both by their positions in the file
     * @param stated the transform from the original to the copy, if the file gives one
     */
    record Link(int dimension, Map<Integer, Integer> images, Optional<AffineMap> stated) {}

    private final List<Link> links = new ArrayList<>();

    void add(Link link) {
        links.add(link);
    }

    boolean isEmpty() {
        return links.isEmpty();
    }

    /** The points that are copies of each other, directly or through further copies. */
    DisjointSets copies(int pointCount) {
        DisjointSets copies = new DisjointSets(pointCount);
        links.forEach(link -> link.images.forEach(copies::join));
        return copies;
    }

    /**
     * The links that join boundary facets to boundary facets.
     *
     * @throws InputException if the two sides of one are meshed differently
     */
    List<PeriodicSides> sides(CheckedMesh checked, int pointCount) {
        Mesh mesh = checked.mesh();
        List<Link> ofFacets = withoutCopiedCells(mesh.dimension());
        if (ofFacets.isEmpty()) {
            return List.of();
        }
        if (ofFacets.size() > MeshLimits.TAGS) {
            throw new InputException(MeshLimits.refusal(ofFacets.size(), "periodic sides", MeshLimits.TAGS));
        }
        int[] boundary = Facets.boundary(mesh);
        SimplexSet outer = new SimplexSet(mesh.dimension());
        Arrays.stream(boundary).forEach(facet -> outer.add(Facets.vertices(mesh, facet)));
        List<List<Integer>> rims = rimCopies(checked, pointCount);
        List<PeriodicSides> sides = new ArrayList<>();
        for (Link link : ofFacets) {
            NavigableMap<Integer, Integer> images = new TreeMap<>();
            link.images.forEach((point, image) -> {
                if (checked.vertexOf(point) >= 0 && checked.vertexOf(image) >= 0) {
                    images.put(checked.vertexOf(point), checked.vertexOf(image));
                }
            });
            if (!images.isEmpty()) {
                Optional<AffineMap> transform = complete(mesh, images, link.stated, rims);
                sides.add(matched(mesh, boundary, outer, images, transform));
            }
        }
        sides.removeIf(pair -> pair.facets().isEmpty());
        return sides;
    }

    /**
     * The links of facets. Gmsh also uses links to mesh one region as a copy of another, and then lists the sides of the
     * two regions too, which are not meant to be joined.
     */
    private List<Link> withoutCopiedCells(int dimension) {
        Set<Map.Entry<Integer, Integer>> inCells = new HashSet<>();
        links.stream()
                .filter(link -> link.dimension == dimension)
                .forEach(link -> inCells.addAll(link.images.entrySet()));
        return links.stream()
                .filter(link -> link.dimension == dimension - 1 && !inCells.containsAll(link.images.entrySet()))
                .toList();
    }

    /** The vertices of the links of corners and of edges in space, grouped with their copies. */
    private List<List<Integer>> rimCopies(CheckedMesh checked, int pointCount) {
        DisjointSets copies = copies(pointCount);
        Map<Integer, List<Integer>> groups = new HashMap<>();
        links.stream()
                .filter(link -> link.dimension < checked.mesh().dimension() - 1)
                .flatMap(link -> link.images.entrySet().stream())
                .flatMapToInt(pair -> IntStream.of(pair.getKey(), pair.getValue()))
                .distinct()
                .filter(point -> checked.vertexOf(point) >= 0)
                .forEach(point -> groups.computeIfAbsent(copies.root(point), root -> new ArrayList<>())
                        .add(checked.vertexOf(point)));
        // A vertex has a copy for each combination of up to three directions.
        return groups.values().stream().filter(group -> group.size() <= 8).toList();
    }

    /**
     * Finds the transform, and with it adds the pairs on the rim of the side, which some files list only in links of
     * their own. A stated transform can be stale, since Gmsh does not change it when it scales a mesh on saving.
     */
    private static Optional<AffineMap> complete(
            Mesh mesh, Map<Integer, Integer> images, Optional<AffineMap> stated, List<List<Integer>> rims) {
        RigidMotions motions = new RigidMotions(
                images.keySet().stream().map(mesh::point).toList(),
                images.values().stream().map(mesh::point).toList());
        Optional<AffineMap> transform = stated.filter(motions::fits).or(() -> motions.find(mesh.dimension()));
        transform.ifPresent(map -> rims.forEach(group -> {
            for (int vertex : group) {
                group.stream()
                        .filter(copy -> motions.takes(map, mesh.point(vertex), mesh.point(copy)))
                        .forEach(copy -> images.putIfAbsent(vertex, copy));
            }
        }));
        return transform;
    }

    private static PeriodicSides matched(
            Mesh mesh,
            int[] boundary,
            SimplexSet outer,
            NavigableMap<Integer, Integer> images,
            Optional<AffineMap> transform) {
        BitSet facets = new BitSet();
        BitSet imageFacets = new BitSet();
        NavigableMap<Integer, Integer> used = new TreeMap<>();
        int unmatched = -1;
        for (int facet : spannedBy(images.keySet(), outer)) {
            int[] corners = outer.get(facet);
            int image =
                    outer.find(Arrays.stream(corners).map(images::get).sorted().toArray());
            if (image < 0) {
                unmatched = facet;
            } else if (image != facet) {
                facets.set(boundary[facet]);
                imageFacets.set(boundary[image]);
                Arrays.stream(corners).forEach(vertex -> used.put(vertex, images.get(vertex)));
            }
        }
        // If only one side has facets without a partner, the other side lies inside the domain.
        if (unmatched >= 0
                && Arrays.stream(spannedBy(new HashSet<>(images.values()), outer))
                        .anyMatch(facet -> !imageFacets.get(boundary[facet]))) {
            throw new InputException("two periodic sides are meshed differently: "
                    + Places.facet(mesh, outer.get(unmatched)) + " has no counterpart");
        }
        return PeriodicSides.of(used, transform, facets, imageFacets);
    }

    private static int[] spannedBy(Set<Integer> vertices, SimplexSet facets) {
        BitSet members = new BitSet();
        vertices.forEach(members::set);
        return IntStream.range(0, facets.count())
                .filter(facet -> facets.hasAllCornersIn(facet, members))
                .toArray();
    }
}
