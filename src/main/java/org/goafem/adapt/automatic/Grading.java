package org.goafem.adapt.automatic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.build.EdgeCuts;
import org.goafem.mesh.build.Facets;
import org.goafem.mesh.build.LayerCuts;

/** An initial mesh that is being cut, with some sets of facets that follow the cuts. */
final class Grading {

    /** The sets are carried as boundary parts under this name, which no file can give. */
    private static final String CARRIED = "\n";

    private Domain domain;

    Grading(Domain given, List<BitSet> facetSets) {
        List<Part> parts = new ArrayList<>(given.boundaries());
        for (int set = 0; set < facetSets.size(); set++) {
            parts.add(new Part(CARRIED + set, -1, facetSets.get(set)));
        }
        domain = given.withBoundaries(parts);
    }

    Mesh mesh() {
        return domain.mesh();
    }

    /** One of the sets, on the present mesh. */
    BitSet facets(int set) {
        return domain.boundary(CARRIED + set);
    }

    /** The height of a facet's cell above it. */
    static double height(Mesh mesh, int facet) {
        int corners = mesh.dimension() + 1;
        return mesh.dimension() * mesh.volume(facet / corners) / mesh.facetMeasure(facet / corners, facet % corners);
    }

    /** A number for the edge between two vertices. */
    static long edge(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    /** The edges of some facets. */
    Set<Long> edges(BitSet facets) {
        Set<Long> edges = new HashSet<>();
        facets.stream().forEach(facet -> {
            int[] corners = Facets.vertices(mesh(), facet);
            for (int i = 1; i < corners.length; i++) {
                for (int j = 0; j < i; j++) {
                    edges.add(edge(corners[i], corners[j]));
                }
            }
        });
        return edges;
    }

    static int[] ends(long edge) {
        return new int[] {(int) (edge >> Integer.SIZE), (int) edge};
    }

    static BitSet vertices(Set<Long> edges) {
        BitSet vertices = new BitSet();
        edges.forEach(edge -> Arrays.stream(ends(edge)).forEach(vertices::set));
        return vertices;
    }

    /** Halves each edge that leaves a feature and comes back to it, given the feature's vertices and its own edges. */
    void separate(BitSet vertices, Set<Long> edges) {
        Mesh mesh = mesh();
        EdgeCuts cuts = new EdgeCuts(domain);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int from : mesh.vertices(cell)) {
                for (int to : mesh.vertices(cell)) {
                    if (from < to && vertices.get(from) && vertices.get(to) && !edges.contains(edge(from, to))) {
                        cuts.cut(from, to, mesh.point(from).towards(mesh.point(to), 0.5));
                    }
                }
            }
        }
        domain = cuts.isEmpty() ? domain : cuts.apply();
    }

    /** See {@link LayerCuts#apply}. */
    void slice(BitSet vertices, IntFunction<double[]> shares) {
        domain = LayerCuts.apply(domain, vertices, shares);
    }

    Domain result() {
        return domain.withBoundaries(domain.boundaries().stream()
                .filter(part -> !part.name().startsWith(CARRIED))
                .toList());
    }
}
