package org.goafem.io.mesh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The numbers that VTK gives its cell types. */
final class VtkCellTypes {
    static final int EMPTY = 0;
    static final int POLY_VERTEX = 2;
    static final int POLY_LINE = 4;
    static final int TRIANGLE_STRIP = 6;
    static final int POLYGON = 7;
    static final int PIXEL = 8;
    static final int VOXEL = 11;

    private static final int HIGHEST_ORDER = 10;
    private static final String HEXAHEDRON_EDGES = "01 12 23 30 45 56 67 74 04 15 26 37";
    private static final Map<Integer, String> UNSUPPORTED = Map.of(
            7,
            "a polygon",
            15,
            "a pentagonal prism",
            16,
            "a hexagonal prism",
            36,
            "a quadratic polygon",
            41,
            "a convex point set",
            42,
            "a polyhedron",
            72,
            "a Lagrange hexahedron",
            73,
            "a Lagrange wedge",
            74,
            "a Lagrange pyramid");
    /** For each number, the types that differ in their count of nodes. */
    private static final Map<Integer, List<ElementType>> TYPES = new HashMap<>();

    static {
        put(Shape.POINT, 1, POLY_VERTEX);
        put(Shape.LINE, 3, POLY_LINE);
        put(Shape.TRIANGLE, 5, TRIANGLE_STRIP);
        put(Shape.QUADRILATERAL, 9, PIXEL);
        put(Shape.TETRAHEDRON, 10);
        put(Shape.HEXAHEDRON, 12, VOXEL, 72);
        put(Shape.PRISM, 13, 73);
        put(Shape.PYRAMID, 74);
        // Gmsh writes pyramids of order 2 under the number of the linear one.
        TYPES.put(
                14,
                IntStream.of(5, 13, 14)
                        .mapToObj(nodes ->
                                ElementType.inAnyOrder(Shape.PYRAMID, nodes).orElseThrow())
                        .toList());
        TYPES.put(POLYGON, List.of(ElementType.linear(Shape.TRIANGLE), ElementType.linear(Shape.QUADRILATERAL)));
        List<Shape> quadratic = List.of(
                Shape.LINE,
                Shape.TRIANGLE,
                Shape.QUADRILATERAL,
                Shape.TETRAHEDRON,
                Shape.HEXAHEDRON,
                Shape.PRISM,
                Shape.PYRAMID);
        quadratic.forEach(shape -> TYPES.put(21 + quadratic.indexOf(shape), List.of(ElementType.quadratic(shape))));
        TYPES.put(28, List.of(ElementType.quadratic(Shape.QUADRILATERAL, "01 12 23 30 0123")));
        TYPES.put(
                29,
                List.of(ElementType.quadratic(
                        Shape.HEXAHEDRON, HEXAHEDRON_EDGES + " 0347 1256 0145 2367 0123 4567 01234567")));
        TYPES.put(32, List.of(ElementType.quadratic(Shape.PRISM, "01 12 20 34 45 53 03 14 25 0134 1245 0235")));
        TYPES.put(34, List.of(ElementType.quadratic(Shape.TRIANGLE).withInnerNodes(1)));
        TYPES.put(35, List.of(ElementType.simplex(1, 3, NodeOrder.VTK)));
        TYPES.put(68, lagrange(1));
        TYPES.put(69, lagrange(2));
        TYPES.put(
                70,
                IntStream.rangeClosed(1, 5)
                        .mapToObj(order -> ElementType.quadrilateral(order, "01 12 32 03"))
                        .toList());
        TYPES.put(71, lagrange(3));
    }

    private VtkCellTypes() {}

    static Optional<ElementType> of(int number, int nodeCount) {
        for (ElementType type : TYPES.getOrDefault(number, List.of())) {
            if (type.nodeCount() == nodeCount) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** Why there is no type with this number and count. */
    static String refusal(int number, int nodeCount) {
        return UNSUPPORTED.getOrDefault(number, "a cell") + " of VTK's type " + number + " with " + nodeCount
                + " nodes is not supported; in ParaView, the filter Tetrahedralize gives cells that are";
    }

    private static void put(Shape shape, int... numbers) {
        for (int number : numbers) {
            TYPES.put(number, List.of(ElementType.linear(shape)));
        }
    }

    private static List<ElementType> lagrange(int dimension) {
        return IntStream.rangeClosed(1, HIGHEST_ORDER)
                .mapToObj(order -> ElementType.simplex(dimension, order, NodeOrder.VTK))
                .toList();
    }
}
