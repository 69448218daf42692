package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A shape with the nodes that a file lists for it, the corners first. */
final class ElementType {
    private static final Map<Shape, ElementType> LINEAR = new EnumMap<>(Shape.class);

    static {
        for (Shape shape : Shape.values()) {
            LINEAR.put(shape, new ElementType(shape, 1, corners(shape), shape.corners(), true));
        }
    }

    private final Shape shape;
    private final int order;
    private final List<int[]> nodes;
    private final int nodeCount;
    private final boolean ordered;

    private ElementType(Shape shape, int order, List<int[]> nodes, int nodeCount, boolean ordered) {
        this.shape = shape;
        this.order = order;
        this.nodes = List.copyOf(nodes);
        this.nodeCount = nodeCount;
        this.ordered = ordered;
    }

    static ElementType linear(Shape shape) {
        return Objects.requireNonNull(LINEAR.get(shape));
    }

    static ElementType simplex(int dimension, int order, NodeOrder nodeOrder) {
        List<int[]> nodes = nodeOrder.nodes(dimension, order);
        return new ElementType(Shape.simplex(dimension), order, nodes, nodes.size(), true);
    }

    /** Of second order, with a node on each of {@link Shape#edges}. */
    static ElementType quadratic(Shape shape) {
        return withCentres(shape, shape.edges());
    }

    /** Of second order, with a node in the middle of each of these sets of corners, as in "01 12 23 30 0123". */
    static ElementType quadratic(Shape shape, String nodes) {
        return withCentres(shape, Shape.digits(nodes));
    }

    /**
     * A quadrilateral whose nodes run along these edges, as in "01 12 23 30". Its inner nodes follow and do not change
     * its outline.
     */
    static ElementType quadrilateral(int order, String edges) {
        List<int[]> nodes = corners(Shape.QUADRILATERAL);
        for (int[] edge : Shape.digits(edges)) {
            for (int step = 1; step < order; step++) {
                int[] weights = new int[4];
                weights[edge[0]] = order - step;
                weights[edge[1]] = step;
                nodes.add(weights);
            }
        }
        return new ElementType(Shape.QUADRILATERAL, order, nodes, (order + 1) * (order + 1), true);
    }

    /**
     * The type with so many nodes, for formats whose writers do not agree on their order; {@link NodeGuess} then finds
     * that from the mesh.
     */
    static Optional<ElementType> inAnyOrder(Shape shape, int nodeCount) {
        if (nodeCount == shape.corners()) {
            return Optional.of(linear(shape));
        }
        Stream<ElementType> candidates = shape.isSimplex()
                ? IntStream.rangeClosed(2, 4).mapToObj(order -> simplex(shape.dimension(), order, NodeOrder.VTK))
                : Stream.of(quadratic(shape), withCentres(shape, allCentres(shape)));
        return candidates
                .filter(type -> type.nodeCount == nodeCount)
                .findFirst()
                .map(type -> new ElementType(shape, type.order, type.nodes, nodeCount, shape == Shape.LINE));
    }

    /** The same type with only its first nodes, which are those on its edges. */
    ElementType edgesOnly() {
        int count = shape.corners() + shape.edges().length * (order - 1);
        return new ElementType(shape, order, nodes.subList(0, count), count, true);
    }

    /** The same type with further nodes at the end that do not change its outline. */
    ElementType withInnerNodes(int count) {
        return new ElementType(shape, order, nodes, nodeCount + count, ordered);
    }

    ElementType reordered(List<int[]> sameNodes) {
        return new ElementType(shape, order, sameNodes, nodeCount, true);
    }

    Shape shape() {
        return shape;
    }

    int dimension() {
        return shape.dimension();
    }

    int order() {
        return order;
    }

    /**
     * For each node that gives the element its shape, the weights of the corners whose mean it is in a straight
     * element. On a simplex, those of the nodes after the corners add up to the order.
     */
    List<int[]> nodes() {
        return nodes;
    }

    /** Whether a node lies on the face or edge with these corners. */
    boolean liesOn(int node, int[] corners) {
        int[] weights = nodes.get(node);
        return Arrays.stream(corners).map(corner -> weights[corner]).sum()
                == Arrays.stream(weights).sum();
    }

    /** How many nodes a file lists. */
    int nodeCount() {
        return nodeCount;
    }

    /** Whether the order of the nodes is known. */
    boolean isOrdered() {
        return ordered;
    }

    /** False if the type lacks the nodes inside its faces and inside itself. */
    boolean isComplete() {
        return nodes.size() > shape.corners() + shape.edges().length * (order - 1) || (shape.isSimplex() && order < 3);
    }

    private static ElementType withCentres(Shape shape, int[][] sets) {
        List<int[]> nodes = corners(shape);
        for (int[] set : sets) {
            int[] weights = new int[shape.corners()];
            Arrays.stream(set).forEach(corner -> weights[corner] = 1);
            nodes.add(weights);
        }
        return new ElementType(shape, 2, nodes, nodes.size(), true);
    }

    /** The edges, the four-sided faces, and the whole of a quadrilateral or hexahedron. */
    private static int[][] allCentres(Shape shape) {
        List<int[]> sets = new ArrayList<>(List.of(shape.edges()));
        Arrays.stream(shape.facets()).filter(facet -> facet.length == 4).forEach(sets::add);
        if (shape.corners() == 1 << shape.dimension()) {
            sets.add(IntStream.range(0, shape.corners()).toArray());
        }
        return sets.toArray(int[][]::new);
    }

    private static List<int[]> corners(Shape shape) {
        List<int[]> nodes = new ArrayList<>();
        for (int corner = 0; corner < shape.corners(); corner++) {
            nodes.add(new int[shape.corners()]);
            nodes.get(corner)[corner] = 1;
        }
        return nodes;
    }
}
