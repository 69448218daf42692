package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.mesh.Affine;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.DisjointSets;
import org.goafem.mesh.build.Facets;

/** The facets of a mesh that an Abaqus surface or set of nodes stands for. */
final class AbaqusFaces {
    /** The cosine of 30°. Facets whose normals are closer than that continue one side of the body. */
    private static final double SMOOTH = 0.866;

    private final Mesh mesh;
    private final MeshTables tables;
    private final List<Element> elements;
    private final int corners;
    private final int[] boundary;
    /** For each edge of the boundary in space, the facets that meet there, by their positions in {@link #boundary}. */
    private final Map<Long, List<Integer>> atEdge = new HashMap<>();

    /** The place of each cell in the tables must be the position of its element. */
    AbaqusFaces(Mesh mesh, MeshTables tables, List<Element> elements) {
        this.mesh = mesh;
        this.tables = tables;
        this.elements = elements;
        corners = mesh.dimension() + 1;
        boundary = Facets.boundary(mesh);
    }

    /** The facets on the faces of these elements; a whole element stands for its faces on the boundary. */
    BitSet ofSurface(Map<Integer, BitSet> elementsByFace) {
        BitSet any = new BitSet();
        elementsByFace.values().forEach(any::or);
        BitSet none = new BitSet();
        return withBothSides(IntStream.range(0, mesh.cellCount())
                .filter(cell -> any.get(element(cell).place()))
                .flatMap(cell -> IntStream.range(corners * cell, corners * (cell + 1)))
                .filter(facet -> {
                    int element = element(facet / corners).place();
                    int face = face(facet);
                    return (face >= 0 && elementsByFace.getOrDefault(face, none).get(element))
                            || (!mesh.isInner(facet)
                                    && elementsByFace
                                            .getOrDefault(AbaqusSets.WHOLE, none)
                                            .get(element));
                }));
    }

    /**
     * The facets on faces that have all their nodes in a set. Inner facets count only where the set leaves the boundary.
     * A set that fills cells there is a region's, and has no facets.
     */
    BitSet ofNodes(BitSet points) {
        if (points.cardinality() < mesh.dimension()) {
            return new BitSet();
        }
        int[] outer = withoutCutCorners(IntStream.range(0, boundary.length)
                .filter(i -> liesIn(boundary[i], points))
                .toArray());
        BitSet inside = new BitSet();
        IntStream.range(0, mesh.vertexCount())
                .filter(vertex -> points.get(tables.pointOf(vertex)))
                .forEach(inside::set);
        Arrays.stream(outer)
                .flatMap(facet -> Arrays.stream(Facets.vertices(mesh, facet)))
                .forEach(inside::clear);
        IntStream.Builder facets = IntStream.builder();
        Arrays.stream(outer).forEach(facets);
        for (int cell = 0; !inside.isEmpty() && cell < mesh.cellCount(); cell++) {
            if (hasCornerIn(cell, inside)) {
                if (Arrays.stream(element(cell).nodes()).allMatch(points::get)) {
                    return new BitSet();
                }
                IntStream.range(corners * cell, corners * (cell + 1))
                        .filter(facet -> mesh.isInner(facet) && liesIn(facet, points))
                        .forEach(facets);
            }
        }
        return withBothSides(facets.build());
    }

    /**
     * Where a set holds two sides of a body, a triangle in the corner of a third has all its nodes in the set too. Such a
     * patch has no vertex of its own, and its side goes on outside the set.
     *
     * @param chosen positions in {@link #boundary}
     * @return the facets that remain
     */
    private int[] withoutCutCorners(int[] chosen) {
        DisjointSets patches = new DisjointSets(chosen.length);
        BitSet continued = new BitSet();
        for (int i = 0; mesh.dimension() == 3 && i < chosen.length; i++) {
            for (int other : smoothNeighbours(chosen[i])) {
                int found = Arrays.binarySearch(chosen, other);
                patches.join(i, found < 0 ? i : found);
                continued.set(i, found < 0 || continued.get(i));
            }
        }
        Map<Integer, Integer> patchAt = new HashMap<>();
        for (int i = 0; i < chosen.length; i++) {
            for (int vertex : Facets.vertices(mesh, boundary[chosen[i]])) {
                patchAt.merge(vertex, patches.root(i), (one, other) -> one.equals(other) ? one : Integer.valueOf(-1));
            }
        }
        BitSet cutCorners = new BitSet();
        continued.stream().map(patches::root).forEach(cutCorners::set);
        patchAt.values().stream().filter(patch -> patch >= 0).forEach(cutCorners::clear);
        return IntStream.range(0, chosen.length)
                .filter(i -> !cutCorners.get(patches.root(i)) || isHalfOfAQuadrilateral(boundary[chosen[i]]))
                .map(i -> boundary[chosen[i]])
                .toArray();
    }

    private boolean isHalfOfAQuadrilateral(int facet) {
        return element(facet / corners).type().shape().facets()[face(facet)].length == 4;
    }

    private List<Integer> smoothNeighbours(int position) {
        if (atEdge.isEmpty()) {
            for (int i = 0; i < boundary.length; i++) {
                for (long edge : edges(boundary[i])) {
                    atEdge.computeIfAbsent(edge, key -> new ArrayList<>()).add(i);
                }
            }
        }
        Vector normal = normal(boundary[position]);
        return Arrays.stream(edges(boundary[position]))
                .boxed()
                .flatMap(edge -> atEdge.getOrDefault(edge, List.of()).stream())
                .filter(other -> other != position && normal.dot(normal(boundary[other])) > SMOOTH)
                .toList();
    }

    private long[] edges(int facet) {
        int[] v = Facets.vertices(mesh, facet);
        long count = mesh.vertexCount();
        return new long[] {v[0] * count + v[1], v[0] * count + v[2], v[1] * count + v[2]};
    }

    private Vector normal(int facet) {
        Vector gradient =
                Affine.barycentric(mesh, facet / corners).get(facet % corners).gradient();
        return gradient.times(1 / gradient.length());
    }

    private boolean hasCornerIn(int cell, BitSet vertices) {
        for (int corner = 0; corner < corners; corner++) {
            if (vertices.get(mesh.vertex(cell, corner))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a facet lies on a face of its element whose nodes are all among these points. */
    private boolean liesIn(int facet, BitSet points) {
        // The lowest vertex of a facet is never a new one, in the centre of a face.
        if (!points.get(tables.pointOf(Facets.vertices(mesh, facet)[0]))) {
            return false;
        }
        int face = face(facet);
        Element element = element(facet / corners);
        int known = element.type().isOrdered()
                ? element.type().nodes().size()
                : element.type().shape().corners();
        for (int node = 0; face >= 0 && node < known; node++) {
            if (element.type().liesOn(node, element.type().shape().facets()[face])
                    && !points.get(element.nodes()[node])) {
                return false;
            }
        }
        return face >= 0;
    }

    /** The face of its element on which a facet lies, or -1 if it lies inside the element. */
    private int face(int facet) {
        int cell = facet / corners;
        Element element = element(cell);
        if (mesh.isInner(facet)
                && element(mesh.neighbour(cell, facet % corners)).place() == element.place()) {
            return -1;
        }
        int[][] faces = element.type().shape().facets();
        // The centre of a face leaves two corners, which two faces share; but then it is the centre of only one.
        Vector centre = mesh.facetPoints(cell, facet % corners).get(corners - 2);
        int[] points =
                Arrays.stream(Facets.vertices(mesh, facet)).map(tables::pointOf).toArray();
        for (int face = 0; face < faces.length; face++) {
            int[] ofFace = Arrays.stream(faces[face])
                    .map(corner -> element.nodes()[corner])
                    .toArray();
            long held = Arrays.stream(points)
                    .filter(point -> Arrays.stream(ofFace).anyMatch(node -> node == point))
                    .count();
            if (held == points.length || (held == 2 && ofFace.length == 4 && isCentre(centre, ofFace, cell))) {
                return face;
            }
        }
        return -1;
    }

    private boolean isCentre(Vector point, int[] ofFace, int cell) {
        return tables.points().mean(ofFace, new int[] {1, 1, 1, 1}).distance(point)
                <= 1e-9 * mesh.size(cell) + 8 * Math.ulp(point.length());
    }

    private Element element(int cell) {
        return elements.get(tables.elements(mesh.dimension()).place(cell));
    }

    private BitSet withBothSides(IntStream facets) {
        return facets.flatMap(facet -> Arrays.stream(Facets.sides(mesh, facet)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
