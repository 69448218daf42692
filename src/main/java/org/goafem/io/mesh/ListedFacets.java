package org.goafem.io.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.goafem.base.InputException;
import org.goafem.mesh.Location;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;

/** Finds the facets that a file lists among those of its mesh, also inner ones. */
final class ListedFacets {
    /** Looking for a point takes a pass over all cells, so only a sample of the elements without a facet is tried. */
    private static final int PROBES = 16;

    private final Mesh mesh;
    private final Elements listed;
    /** For each listed element, the facet that it is, or -1. */
    private final int[] facetOf;

    ListedFacets(Mesh mesh, Elements listed, IntUnaryOperator pointOfVertex) {
        this.mesh = mesh;
        this.listed = listed;
        facetOf = new int[listed.simplices().count()];
        Arrays.fill(facetOf, -1);
        // Triangle lists all edges of a mesh, the inner ones with the tag 0.
        BitSet unmarked = listed.tagged().getOrDefault(0, new BitSet());
        IntConsumer find = facet -> {
            int[] corners = Facets.vertices(mesh, facet);
            Arrays.setAll(corners, i -> pointOfVertex.applyAsInt(corners[i]));
            int element = listed.simplices().find(corners);
            if (element >= 0 && !(mesh.isInner(facet) && unmarked.get(element))) {
                facetOf[element] = facet;
            }
        };
        Arrays.stream(Facets.boundary(mesh)).forEach(find);
        if (Arrays.stream(facetOf).anyMatch(facet -> facet < 0)) {
            Arrays.stream(Facets.inner(mesh)).forEach(find);
        }
    }

    /** The facets of these elements, an inner one from both its sides. */
    BitSet facets(BitSet elements) {
        return elements.stream()
                .map(element -> facetOf[element])
                .filter(facet -> facet >= 0)
                .flatMap(facet -> Arrays.stream(Facets.sides(mesh, facet)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /**
     * Refuses a group that the mesh follows only in part, since a condition on it would hold only in part. Elements
     * outside the mesh, on parts of the model that were not saved, change nothing.
     */
    void checkGroupsAreWhole(Points points, IntFunction<String> name) {
        BitSet stray = new BitSet();
        listed.tagged().forEach((tag, members) -> {
            if (members.stream().anyMatch(element -> facetOf[element] >= 0)) {
                members.stream().filter(element -> facetOf[element] < 0).forEach(stray::set);
            }
        });
        stray.andNot(listed.tagged().getOrDefault(0, new BitSet()));
        int[] elements = stray.stream().toArray();
        int[] equal = new int[mesh.dimension()];
        Arrays.fill(equal, 1);
        for (int i = 0; i < elements.length; i += 1 + elements.length / PROBES) {
            Vector centre = points.mean(listed.simplices().get(elements[i]), equal);
            if (Location.of(mesh, centre.toArray()).isPresent()) {
                throw new InputException(name.apply(listed.place(elements[i]))
                        + " belongs to a boundary group and lies in the mesh, but is no facet of a cell; mesh it with"
                        + " the cells (in Gmsh, embed it in the surface or volume)");
            }
        }
    }
}
