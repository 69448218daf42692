package org.goafem.mesh.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.Vector;

/** Collects the cells of a new initial mesh, each within a cell of an old one, whose map and parts it inherits. */
final class DerivedDomain {
    /** The origin of a facet that lies in none of the old ones. */
    static final int NEW = -1;

    private final Domain old;
    private final IntStream.Builder vertices = IntStream.builder();
    private final IntStream.Builder cellOrigins = IntStream.builder();
    private final IntStream.Builder facetOrigins = IntStream.builder();

    DerivedDomain(Domain old) {
        this.old = old;
    }

    /** Adds a cell, with the old facet that holds the facet opposite each of its corners. */
    void add(int origin, int[] corners, int[] facets) {
        cellOrigins.add(origin);
        Arrays.stream(corners).sorted().forEach(vertex -> {
            vertices.add(vertex);
            for (int corner = 0; corner < corners.length; corner++) {
                if (corners[corner] == vertex) {
                    facetOrigins.add(facets[corner]);
                }
            }
        });
    }

    /**
     * The domain, whose vertices are those that the cells use, in their order.
     *
     * @param survivor for each old vertex, the one that stands for it in the new cells
     */
    Domain build(IntFunction<Vector> points, IntUnaryOperator survivor) {
        int dimension = old.mesh().dimension();
        int[] table = vertices.build().toArray();
        int[] used = Arrays.stream(table).collect(BitSet::new, BitSet::set, BitSet::or).stream()
                .toArray();
        Arrays.setAll(table, i -> Arrays.binarySearch(used, table[i]));
        double[] coordinates = Arrays.stream(used)
                .mapToObj(points)
                .flatMapToDouble(point -> Arrays.stream(point.toArray(), 0, dimension))
                .toArray();
        int[] cells = cellOrigins.build().toArray();
        Mesh mesh = Mesh.of(dimension, coordinates, table)
                .curved(Arrays.stream(cells).mapToObj(old::map).toArray(CellMap[]::new));
        int[] facets = facetOrigins.build().toArray();
        IntUnaryOperator renumbered = vertex -> Arrays.binarySearch(used, survivor.applyAsInt(vertex));
        return new Domain(
                mesh,
                inherited(old.regions(), cells),
                inherited(old.boundaries(), facets),
                old.periodic().stream()
                        .map(sides -> inherited(sides, renumbered, facets))
                        .filter(sides -> !sides.facets().isEmpty()
                                && !sides.imageFacets().isEmpty())
                        .toList(),
                old.axisymmetric());
    }

    private static PeriodicSides inherited(PeriodicSides sides, IntUnaryOperator renumbered, int[] origins) {
        NavigableMap<Integer, Integer> images = new TreeMap<>();
        for (int i = 0; i < sides.vertices().length; i++) {
            images.put(renumbered.applyAsInt(sides.vertices()[i]), renumbered.applyAsInt(sides.images()[i]));
        }
        return PeriodicSides.of(
                images, sides.transform(), heirs(sides.facets(), origins), heirs(sides.imageFacets(), origins));
    }

    private static List<Part> inherited(List<Part> parts, int[] origins) {
        return parts.stream()
                .map(part -> new Part(part.name(), part.number(), heirs(part.members(), origins)))
                .filter(part -> !part.members().isEmpty())
                .toList();
    }

    private static BitSet heirs(BitSet members, int[] origins) {
        BitSet heirs = new BitSet();
        for (int i = 0; i < origins.length; i++) {
            if (origins[i] != NEW && members.get(origins[i])) {
                heirs.set(i);
            }
        }
        return heirs;
    }
}
