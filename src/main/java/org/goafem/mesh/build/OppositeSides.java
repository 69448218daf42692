package org.goafem.mesh.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.AffineMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Lattice;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.Vector;

/** Makes the two sides of a domain that face each other along an axis a pair of {@link PeriodicSides}. */
public final class OppositeSides {
    /** Points that agree to this share of the domain's size are the same. */
    private static final double TOLERANCE = 1e-7;

    /** For so many rounds, the cells beside a halved edge are halved too, to keep their angles. That may halve further edges of the sides. */
    private static final int CAREFUL_ROUNDS = 30;

    private static final int MOST_ROUNDS = 60;

    private final Domain domain;
    private final Mesh mesh;
    private final int axis;
    private final Bounds bounds;
    private final double tolerance;

    /** The facets at the low and at the high end of the axis. */
    private final List<BitSet> sides = List.of(new BitSet(), new BitSet());

    private OppositeSides(Domain domain, int axis) {
        this.domain = domain;
        this.axis = axis;
        mesh = domain.mesh();
        bounds = Bounds.of(mesh);
        tolerance = TOLERANCE
                * IntStream.range(0, mesh.dimension())
                        .mapToDouble(bounds::extent)
                        .min()
                        .orElseThrow();
        int corners = mesh.dimension() + 1;
        for (int facet : Facets.boundary(mesh)) {
            List<Vector> points = Lattice.of(mesh.facetPoints(facet / corners, facet % corners), 2);
            for (int end = 0; end < 2; end++) {
                double plane = bounds.at(axis, end);
                sides.get(end)
                        .set(
                                facet,
                                points.stream()
                                        .allMatch(point -> Math.abs(mesh.mapped(facet / corners, point)
                                                                .get(axis)
                                                        - plane)
                                                <= tolerance));
            }
        }
    }

    /**
     * The domain with one more pair of periodic sides, which are not yet joined. In the plane, edges are cut until both sides have the same
     * vertices.
     *
     * @throws InputException if the sides do not match
     */
    public static Domain of(Domain domain, int axis) {
        OppositeSides opposite = new OppositeSides(domain, axis);
        for (int round = 0; domain.mesh().dimension() == 2 && round < MOST_ROUNDS; round++) {
            EdgeCuts cuts = opposite.cutsAtMissingVertices(round < CAREFUL_ROUNDS);
            if (cuts.isEmpty()) {
                break;
            }
            opposite = new OppositeSides(cuts.apply(), axis);
        }
        return opposite.paired();
    }

    /** Cuts each edge of a side at the vertex of the other side that is nearest to its middle. */
    private EdgeCuts cutsAtMissingVertices(boolean carefully) {
        EdgeCuts cuts = new EdgeCuts(domain);
        for (int end = 0; end < 2; end++) {
            double[] others = vertices(1 - end)
                    .mapToDouble(vertex -> mesh.coordinate(vertex, 1 - axis))
                    .sorted()
                    .toArray();
            sides.get(end).stream().forEach(facet -> {
                int[] ends = Facets.vertices(mesh, facet);
                double from = mesh.coordinate(ends[0], 1 - axis);
                double to = mesh.coordinate(ends[1], 1 - axis);
                double offset = nearest(others, (from + to) / 2) - (from + to) / 2;
                if (carefully && Math.abs(offset) <= tolerance) {
                    cuts.halve(facet / 3, facet % 3);
                } else if (Math.abs(offset) < Math.abs(to - from) / 2 - tolerance) {
                    cuts.cut(
                            ends[0],
                            ends[1],
                            mesh.point(ends[0]).towards(mesh.point(ends[1]), 0.5 + offset / (to - from)));
                }
            });
        }
        return cuts;
    }

    private static double nearest(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        int after = found < 0 ? ~found : found;
        double below = after == 0 ? Double.NEGATIVE_INFINITY : sorted[after - 1];
        double above = after == sorted.length ? Double.POSITIVE_INFINITY : sorted[after];
        return value - below < above - value ? below : above;
    }

    private Domain paired() {
        if (sides.stream().anyMatch(BitSet::isEmpty)) {
            throw new InputException("the domain has no flat side at "
                    + side(sides.get(0).isEmpty() ? 0 : 1) + " that could be periodic");
        }
        NavigableMap<Integer, Integer> images = counterparts(0);
        counterparts(1);
        List<PeriodicSides> all = new ArrayList<>(domain.periodic());
        all.add(PeriodicSides.of(
                images,
                Optional.of(AffineMap.translation(Vector.unit(axis).times(bounds.extent(axis)))),
                sides.get(0),
                sides.get(1)));
        return domain.withPeriodic(all);
    }

    /** For each vertex of one side, that of the other. */
    private NavigableMap<Integer, Integer> counterparts(int end) {
        double[][] boxes = new double[mesh.vertexCount()][];
        vertices(1 - end)
                .forEach(vertex -> boxes[vertex] = IntStream.range(0, 6)
                        .mapToDouble(i -> mesh.coordinate(vertex, i % 3) + (i < 3 ? -tolerance : tolerance))
                        .toArray());
        BoxTree tree = BoxTree.of(boxes, vertices(1 - end));
        NavigableMap<Integer, Integer> images = new TreeMap<>();
        vertices(end).forEach(vertex -> {
            tree.visit(
                    box -> IntStream.range(0, 3)
                            .allMatch(k -> k == axis
                                    || (box[k] <= mesh.coordinate(vertex, k)
                                            && mesh.coordinate(vertex, k) <= box[3 + k])),
                    other -> images.put(vertex, other));
            if (!images.containsKey(vertex)) {
                throw new InputException("the periodic sides " + side(0) + " and " + side(1)
                        + " do not match: the vertex at " + Places.vertex(mesh, vertex) + " has no counterpart");
            }
        });
        return images;
    }

    private IntStream vertices(int end) {
        return sides.get(end).stream()
                .flatMap(facet -> Arrays.stream(Facets.vertices(mesh, facet)))
                .distinct();
    }

    private String side(int end) {
        return "xyz".charAt(axis) + " = " + Places.number(bounds.at(axis, end));
    }
}
