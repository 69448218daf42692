package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/**
 * Slices the cells of an initial mesh that touch a feature, such as a side or an edge of the domain, into layers along it.
 *
 * <p>A layer is the product of the cell's face in the feature, its face opposite that, and an interval. It is split into simplices along the rising
 * paths through this product. Neighbours then agree, and no simplex becomes flatter than the layer itself.
 */
public final class LayerCuts {
    private final Mesh mesh;
    private final BitSet feature;
    private final IntFunction<double[]> shares;
    private final DerivedDomain derived;
    private final List<Vector> newPoints = new ArrayList<>();

    /** For each edge that is cut, from its end in the feature, the first of its new vertices. */
    private final Map<List<Integer>, Integer> firstVertices = new HashMap<>();

    /** The cell at hand, with its corners in the feature and its other corners. */
    private int cell;

    private int[] near = {};
    private int[] far = {};

    private LayerCuts(Domain domain, BitSet feature, IntFunction<double[]> shares) {
        mesh = domain.mesh();
        this.feature = feature;
        this.shares = shares;
        derived = new DerivedDomain(domain);
    }

    /**
     * The domain with the layers. Old vertices keep their numbers.
     *
     * @param feature its vertices
     * @param shares for any other vertex, where the edges from the feature to it are cut. The shares rise, and are equally many for all vertices.
     */
    public static Domain apply(Domain domain, BitSet feature, IntFunction<double[]> shares) {
        LayerCuts cuts = new LayerCuts(domain, feature, shares);
        for (int cell = 0; cell < cuts.mesh.cellCount(); cell++) {
            cuts.slice(cell);
        }
        int old = cuts.mesh.vertexCount();
        return cuts.derived.build(
                vertex -> vertex < old ? cuts.mesh.point(vertex) : cuts.newPoints.get(vertex - old), vertex -> vertex);
    }

    private void slice(int next) {
        cell = next;
        int corners = mesh.dimension() + 1;
        near = IntStream.range(0, corners)
                .filter(corner -> feature.get(mesh.vertex(cell, corner)))
                .toArray();
        far = IntStream.range(0, corners)
                .filter(corner -> !feature.get(mesh.vertex(cell, corner)))
                .toArray();
        if (near.length == 0 || far.length == 0) {
            derived.add(
                    cell,
                    mesh.vertices(cell),
                    IntStream.range(corners * cell, corners * (cell + 1)).toArray());
            return;
        }
        int cuts = shares.apply(mesh.vertex(cell, far[0])).length;
        for (int layer = 0; layer <= cuts; layer++) {
            walk(0, 0, layer, layer + 1, new int[corners], new int[corners], 0);
        }
    }

    /**
     * Follows every rising path from the point of the product that has these two corners and this cut.
     *
     * @param supports for each vertex of the path, the corners of the cell that span the smallest face with it, one bit each
     */
    private void walk(int i, int j, int cut, int lastCut, int[] path, int[] supports, int length) {
        int from = mesh.vertex(cell, near[i]);
        int to = mesh.vertex(cell, far[j]);
        boolean outermost = cut > shares.apply(to).length;
        path[length] = cut == 0 ? from : outermost ? to : firstVertex(from, to) + cut - 1;
        supports[length] = (outermost ? 0 : 1 << near[i]) | (cut == 0 ? 0 : 1 << far[j]);
        if (length > 0 && path[length] == path[length - 1]) {
            return;
        }
        if (length + 1 == path.length) {
            add(path, supports);
        }
        if (i + 1 < near.length) {
            walk(i + 1, j, cut, lastCut, path, supports, length + 1);
        }
        if (j + 1 < far.length) {
            walk(i, j + 1, cut, lastCut, path, supports, length + 1);
        }
        if (cut < lastCut) {
            walk(i, j, cut + 1, lastCut, path, supports, length + 1);
        }
    }

    private int firstVertex(int from, int to) {
        return firstVertices.computeIfAbsent(List.of(from, to), edge -> {
            int first = mesh.vertexCount() + newPoints.size();
            for (double share : shares.apply(to)) {
                newPoints.add(mesh.point(from).towards(mesh.point(to), share));
            }
            return first;
        });
    }

    private void add(int[] vertices, int[] supports) {
        int[] facets = new int[vertices.length];
        for (int facet = 0; facet < facets.length; facet++) {
            int spanned = 0;
            for (int other = 0; other < supports.length; other++) {
                spanned |= other == facet ? 0 : supports[other];
            }
            int missing = Integer.numberOfTrailingZeros(~spanned);
            facets[facet] = missing < vertices.length ? vertices.length * cell + missing : DerivedDomain.NEW;
        }
        derived.add(cell, vertices, facets);
    }
}
