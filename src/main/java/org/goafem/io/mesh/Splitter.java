package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.goafem.mesh.Vector;

/**
 * Splits quadrilaterals, pyramids, prisms and hexahedra into simplices that fit together.
 *
 * <p>A four-sided face in space is cut along the diagonal from its first vertex in one ranking of all vertices, so both
 * its cells cut it alike. A cell is then the cone from its own first vertex over the faces that do not hold that vertex
 * (Dompierre, Labbé, Vallet and Camarero, <i>How to subdivide pyramids, prisms and hexahedra into tetrahedra</i>). A cell
 * that is too distorted for this becomes the cone from its centre. In the plane, neighbours share only edges, so each
 * quadrilateral takes its better diagonal. Corners that a collapsed element repeats count once.
 *
 * <p>A vertex of a piece is given as a set of the element's corners, one bit for each: it is their centre.
 */
final class Splitter {
    /** A cone is good enough if its smallest piece has this share of the mean volume. */
    private static final double GOOD = 0.1;
    /** Below this share, a piece is flat. */
    private static final double FLAT = 1e-9;

    /** The pieces, and the least share of their mean volume that one has, which is negative if one is inside out. */
    private record Cone(List<int[]> pieces, double quality) {}

    private final Points points;
    private final IntUnaryOperator rank;
    private final boolean faceCentres;
    /** The new point in the centre of each set of points. */
    private final Map<List<Integer>, Integer> centres = new HashMap<>();

    /**
     * @param rank orders the points, before their positions do; equal on periodic copies, so that those are cut alike
     * @param faceCentres whether every four-sided face gets a vertex in its centre instead of a diagonal, which thin
     *     cells with warped faces need
     */
    Splitter(Points points, IntUnaryOperator rank, boolean faceCentres) {
        this.points = points;
        this.rank = rank;
        this.faceCentres = faceCentres;
    }

    /** The pieces of a cell; none if it is flat or folds over. */
    List<int[]> cell(Shape shape, int[] nodes) {
        Cone cone = shape.dimension() == 2 ? inPlane(shape, nodes) : inSpace(shape, nodes);
        return cone.quality > FLAT ? cone.pieces : List.of();
    }

    /** The pieces of a quadrilateral that is a face of a cell. */
    List<int[]> face(int[] nodes) {
        List<int[]> pieces = new ArrayList<>();
        addFacet(new int[] {0, 1, 2, 3}, nodes, 3, pieces);
        return pieces;
    }

    /** The points of a piece. Centres are added to the points when they are first asked for. */
    int[] points(int[] piece, int[] nodes) {
        int[] found = new int[piece.length];
        for (int i = 0; i < piece.length; i++) {
            int set = piece[i];
            found[i] = Integer.bitCount(set) == 1
                    ? nodes[Integer.numberOfTrailingZeros(set)]
                    : centres.computeIfAbsent(
                            corners(set)
                                    .map(corner -> nodes[corner])
                                    .sorted()
                                    .boxed()
                                    .toList(),
                            key -> points.addUnnumbered(position(set, nodes)));
        }
        return found;
    }

    static IntStream corners(int set) {
        return IntStream.range(0, Byte.SIZE).filter(corner -> (set >> corner & 1) != 0);
    }

    private Cone inPlane(Shape shape, int[] nodes) {
        // Ties go by the ranking, so that a quadrilateral that is listed twice is cut alike.
        int first = lowest(new int[] {0, 1, 2, 3}, nodes) % 2;
        int apex = diagonal(nodes, 1 - first) < (1 - FLAT) * diagonal(nodes, first) ? 1 - first : first;
        Cone shorter = cone(shape, nodes, 1 << apex);
        return shorter.quality >= GOOD ? shorter : better(shorter, cone(shape, nodes, 1 << (1 - apex)));
    }

    private Cone inSpace(Shape shape, int[] nodes) {
        int centre = (1 << shape.corners()) - 1;
        if (faceCentres) {
            return cone(shape, nodes, centre);
        }
        Cone fromCorner = cone(
                shape, nodes, 1 << lowest(IntStream.range(0, shape.corners()).toArray(), nodes));
        return fromCorner.quality >= GOOD ? fromCorner : better(fromCorner, cone(shape, nodes, centre));
    }

    private static Cone better(Cone one, Cone other) {
        return other.quality > one.quality ? other : one;
    }

    private double diagonal(int[] nodes, int from) {
        return points.point(nodes[from]).distance(points.point(nodes[from + 2]));
    }

    private Cone cone(Shape shape, int[] nodes, int apex) {
        int dimension = shape.dimension();
        int apexPoint = Integer.bitCount(apex) == 1 ? nodes[Integer.numberOfTrailingZeros(apex)] : -1;
        List<int[]> pieces = new ArrayList<>();
        for (int[] facet : shape.facets()) {
            boolean holdsApex = false;
            for (int corner : facet) {
                holdsApex |= nodes[corner] == apexPoint;
            }
            if (!holdsApex) {
                addFacet(facet, nodes, dimension, pieces);
            }
        }
        Vector tip = position(apex, nodes);
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < pieces.size(); i++) {
            int[] piece = Arrays.copyOf(pieces.get(i), dimension + 1);
            piece[dimension] = apex;
            pieces.set(i, piece);
            Vector third =
                    dimension == 2 ? Vector.unit(2) : position(piece[2], nodes).minus(tip);
            double volume = position(piece[0], nodes)
                    .minus(tip)
                    .cross(position(piece[1], nodes).minus(tip))
                    .dot(third);
            sum += volume;
            least = Math.min(least, volume);
            most = Math.max(most, volume);
        }
        return new Cone(pieces, sum == 0 ? 0 : (sum > 0 ? least : most) * pieces.size() / sum);
    }

    /** Adds the simplices of a facet, which turn as it does. */
    private void addFacet(int[] facet, int[] nodes, int dimension, List<int[]> pieces) {
        int[] ring = new int[facet.length];
        int count = 0;
        for (int i = 0; i < facet.length; i++) {
            if (nodes[facet[i]] != nodes[facet[(i + 1) % facet.length]]) {
                ring[count++] = 1 << facet[i];
            }
        }
        if (count == dimension) {
            pieces.add(Arrays.copyOf(ring, count));
        } else if (count == 4 && faceCentres) {
            for (int i = 0; i < 4; i++) {
                pieces.add(new int[] {ring[i], ring[(i + 1) % 4], ring[0] | ring[1] | ring[2] | ring[3]});
            }
        } else if (count == 4) {
            int from = lowest(facet, nodes);
            pieces.add(new int[] {ring[from], ring[(from + 1) % 4], ring[(from + 2) % 4]});
            pieces.add(new int[] {ring[from], ring[(from + 2) % 4], ring[(from + 3) % 4]});
        }
    }

    /** Where among these corners the first in the ranking stands. */
    private int lowest(int[] corners, int[] nodes) {
        int lowest = 0;
        for (int i = 1; i < corners.length; i++) {
            lowest = key(nodes[corners[i]]) < key(nodes[corners[lowest]]) ? i : lowest;
        }
        return lowest;
    }

    private long key(int point) {
        return (long) rank.applyAsInt(point) << Integer.SIZE | point;
    }

    private Vector position(int set, int[] nodes) {
        if (Integer.bitCount(set) == 1) {
            return points.point(nodes[Integer.numberOfTrailingZeros(set)]);
        }
        return corners(set)
                .mapToObj(corner -> points.point(nodes[corner]))
                .reduce(Vector.ZERO, Vector::plus)
                .times(1.0 / Integer.bitCount(set));
    }
}
