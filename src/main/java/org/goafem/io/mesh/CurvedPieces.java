package org.goafem.io.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.mesh.Vector;

/**
 * Bends the simplices that a curved element is split into, so that together they have its exact outline. On half of a
 * four-sided face, a map of order p in each direction has the degree 2p, so that is the order of pieces in space.
 */
final class CurvedPieces {
    /** A displacement below this share of the element's size is the rounding error of a zero. */
    private static final double ROUNDING = 1e-13;

    private final Points points;
    private final CurvedCells curved;
    private final Map<ElementType, ShapeFunctions> bases = new HashMap<>();
    private final Map<ElementType, ElementType> pieceTypes = new HashMap<>();

    CurvedPieces(Points points, CurvedCells curved) {
        this.points = points;
        this.curved = curved;
    }

    /**
     * Notes the map of one piece.
     *
     * @param offsets how far each node of the element lies from its straight place
     * @param piece its vertices as sets of the element's corners, as in {@link Splitter}
     * @param corners the points of those vertices
     */
    void add(Element element, Vector[] offsets, int[] piece, int[] corners) {
        ElementType type = element.type();
        ShapeFunctions basis = bases.computeIfAbsent(type, ShapeFunctions::new);
        ElementType simplex = pieceTypes.computeIfAbsent(
                type,
                key -> ElementType.simplex(type.dimension(), (type.dimension() - 1) * type.order(), NodeOrder.VTK));
        List<Vector> places = Arrays.stream(piece)
                .mapToObj(set -> Splitter.corners(set)
                        .mapToObj(type.shape()::corner)
                        .reduce(Vector.ZERO, Vector::plus)
                        .times(1.0 / Integer.bitCount(set)))
                .toList();
        // Counting from a corner keeps the digits of a small element far from the origin.
        Vector[] nodes = new Vector[offsets.length];
        Arrays.setAll(
                nodes,
                node -> points.stepToMean(element.nodes(), type.nodes().get(node))
                        .plus(offsets[node]));
        List<Vector> atVertices =
                places.stream().map(place -> basis.interpolate(nodes, place)).toList();
        double negligible = ROUNDING
                * Arrays.stream(nodes).mapToDouble(Vector::length).max().orElse(0);
        Vector[][] warps = warps(element, offsets, piece);
        Vector[] moves = new Vector[simplex.nodeCount()];
        for (int node = 0; node < moves.length; node++) {
            double[] lambda = Arrays.stream(simplex.nodes().get(node))
                    .mapToDouble(weight -> (double) weight / simplex.order())
                    .toArray();
            Vector place = Vector.ZERO;
            Vector move = Vector.ZERO;
            for (int i = 0; i < piece.length; i++) {
                place = place.plus(places.get(i).times(lambda[i]));
                // A vertex in the centre of the element stays where it is.
                move = move.minus(atVertices.get(i).times(lambda[i]));
                for (int j = 0; j < i; j++) {
                    move = move.minus(warps[i][j].times(4 * lambda[i] * lambda[j]));
                }
            }
            move = move.plus(basis.interpolate(nodes, place));
            moves[node] = move.length() <= negligible ? Vector.ZERO : move;
        }
        curved.add(simplex, corners, moves);
    }

    /**
     * For each edge of the piece that is the diagonal of a face with straight edges, the step from its midpoint to the
     * centre of the face. Taking that back makes the face two flat triangles, as it is for a straight neighbour.
     */
    private Vector[][] warps(Element element, Vector[] offsets, int[] piece) {
        Vector[][] warps = new Vector[piece.length][piece.length];
        Arrays.stream(warps).forEach(row -> Arrays.fill(row, Vector.ZERO));
        for (int[] face : element.type().shape().facets()) {
            if (face.length == 4 && !isCurved(element.type(), offsets, face)) {
                for (int from = 0; from < 2; from++) {
                    int diagonal = 1 << face[from] | 1 << face[from + 2];
                    Vector step = step(element, face[from], face[1 - from])
                            .plus(step(element, face[from + 2], face[3 - from]))
                            .times(0.25);
                    for (int i = 0; i < piece.length; i++) {
                        for (int j = 0; j < i; j++) {
                            warps[i][j] = (piece[i] | piece[j]) == diagonal ? step : warps[i][j];
                        }
                    }
                }
            }
        }
        return warps;
    }

    private Vector step(Element element, int from, int to) {
        return points.point(element.nodes()[to]).minus(points.point(element.nodes()[from]));
    }

    private static boolean isCurved(ElementType type, Vector[] offsets, int[] face) {
        return IntStream.range(0, offsets.length)
                .anyMatch(node -> !offsets[node].equals(Vector.ZERO) && type.liesOn(node, face));
    }
}
