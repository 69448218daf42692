package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.MeshLimits;

/**
 * Turns the elements of a file into simplices of each dimension, in the order of the file. Other shapes wait until all
 * is read, since their splitting depends on the dimension of the mesh and on its periodic sides.
 */
final class Simplices {
    private final Points points;
    private final List<Elements> byDimension =
            IntStream.rangeClosed(0, 3).mapToObj(Elements::new).toList();
    private final CurvedCells curved = new CurvedCells();
    private final CurvedPieces curvedPieces;
    private final List<Element> waiting = new ArrayList<>();
    private final int[] highestOrder = new int[4];
    private final boolean[] anyCurved = new boolean[4];
    private Splitter splitter;
    private int dimension = 1;

    Simplices(Points points) {
        this.points = points;
        curvedPieces = new CurvedPieces(points, curved);
        splitter = new Splitter(points, point -> 0, /* faceCentres= */ false);
    }

    Elements ofDimension(int elementDimension) {
        return byDimension.get(elementDimension);
    }

    CurvedCells curved() {
        return curved;
    }

    /** The dimension of the cells. */
    int dimension() {
        return dimension;
    }

    void add(Element element, Function<String, InputException> error) {
        ElementType type = element.type();
        dimension = Math.max(dimension, type.dimension());
        highestOrder[type.dimension()] = Math.max(highestOrder[type.dimension()], type.order());
        if (waiting.isEmpty() && type.shape().isSimplex() && type.isOrdered()) {
            addSimplex(element, error);
        } else if (waiting.size() < MeshLimits.ELEMENTS) {
            waiting.add(element);
        } else {
            throw error.apply(MeshLimits.refusal(waiting.size() + 1, "elements", MeshLimits.ELEMENTS));
        }
    }

    /** The points of the elements of the highest dimension, with repeats. */
    IntStream cellPoints() {
        return IntStream.concat(
                Arrays.stream(ofDimension(dimension).simplices().toArray()),
                waiting.stream()
                        .filter(element -> element.type().dimension() == dimension)
                        .flatMapToInt(element -> Arrays.stream(element.nodes())));
    }

    /**
     * Splits the elements that wait.
     *
     * @param name what messages call the element at a place
     */
    void finish(PeriodicLinks links, IntFunction<String> name) {
        if (!waiting.isEmpty()) {
            findNodeOrders(name);
            IntUnaryOperator rank = links.isEmpty() ? point -> 0 : links.copies(points.count())::root;
            splitter = new Splitter(points, rank, /* faceCentres= */ false);
            // The centres of faces have no periodic partners, and do not lie on curved faces.
            if (dimension == 3
                    && links.isEmpty()
                    && waiting.stream().anyMatch(this::cannotBeSplit)
                    && waiting.stream().allMatch(element -> points.offsets(element).length == 0)) {
                splitter = new Splitter(points, rank, /* faceCentres= */ true);
            }
            waiting.forEach(element -> addPieces(element, name));
            waiting.clear();
        }
        if (dimension > 1 && anyCurved[dimension - 1] && highestOrder[dimension] == 1) {
            throw new InputException("the facets are curved elements of higher order, but the cells are of order 1;"
                    + " save both with the same order");
        }
    }

    /** The simplices that a facet with these corners has become. Call it after {@link #finish}. */
    List<int[]> ofFacet(int[] corners) {
        return corners.length <= dimension
                ? List.of(corners)
                : splitter.face(corners).stream()
                        .map(piece -> splitter.points(piece, corners))
                        .toList();
    }

    private void findNodeOrders(IntFunction<String> name) {
        Map<ElementType, ElementType> ordered = new HashMap<>();
        for (Element first : waiting) {
            ElementType type = first.type();
            if (!type.isOrdered() && !ordered.containsKey(type)) {
                List<Element> alike = waiting.stream()
                        .filter(element -> element.type().equals(type))
                        .toList();
                ordered.put(
                        type,
                        NodeGuess.ordered(type, alike, points)
                                .orElseThrow(
                                        () -> new InputException(name.apply(first.place()) + " has " + type.nodeCount()
                                                + " nodes, but they are not those of "
                                                + type.shape().noun() + " of order " + type.order()
                                                + " with its corners first")));
            }
        }
        waiting.replaceAll(element -> element.type().isOrdered()
                ? element
                : new Element(
                        ordered.getOrDefault(element.type(), element.type()),
                        element.nodes(),
                        element.tags(),
                        element.place()));
    }

    private boolean cannotBeSplit(Element element) {
        Shape shape = element.type().shape();
        return shape.dimension() == 3
                && !shape.isSimplex()
                && splitter.cell(shape, element.nodes()).isEmpty();
    }

    private void addSimplex(Element element, Function<String, InputException> error) {
        int[] corners = Arrays.copyOf(element.nodes(), element.type().dimension() + 1);
        Vector[] offsets = offsets(element);
        if (offsets.length > 0) {
            curved.add(element.type(), corners.clone(), offsets);
        }
        ofDimension(element.type().dimension()).add(corners, element.tags(), element.place(), error);
    }

    private void addPieces(Element element, IntFunction<String> name) {
        Shape shape = element.type().shape();
        if (shape.isSimplex()) {
            addSimplex(element, InputException::new);
            return;
        }
        boolean isCell = shape.dimension() == dimension;
        List<int[]> pieces = isCell ? splitter.cell(shape, element.nodes()) : splitter.face(element.nodes());
        if (isCell && pieces.isEmpty()) {
            throw new InputException(name.apply(element.place()) + ", " + shape.noun()
                    + ", is flat or folds over; are its corners in the right order?");
        }
        Vector[] offsets = offsets(element);
        boolean bends = isCell && offsets.length > 0;
        if (bends
                && Arrays.stream(element.nodes(), 0, shape.corners()).distinct().count() < shape.corners()) {
            throw new InputException(name.apply(element.place()) + ", " + shape.noun()
                    + ", is both curved and collapsed to fewer corners; use the element of that shape instead");
        }
        for (int[] piece : pieces) {
            int[] corners = splitter.points(piece, element.nodes());
            if (bends) {
                curvedPieces.add(element, offsets, piece, corners.clone());
            }
            ofDimension(shape.dimension()).add(corners, element.tags(), element.place(), InputException::new);
        }
    }

    private Vector[] offsets(Element element) {
        Vector[] offsets = points.offsets(element);
        anyCurved[element.type().dimension()] |= offsets.length > 0;
        return offsets;
    }
}
