package org.goafem.io.mesh;

import java.util.HashMap;
import java.util.Map;

/** The numbers that Gmsh gives its element types. */
final class GmshElement {
    /** Per dimension, the simplices of order 1, 2 and so on. */
    private static final int[][] SIMPLICES = {
        {15},
        {1, 8, 26, 27, 28, 62, 63, 64, 65, 66},
        {2, 9, 21, 23, 25, 42, 43, 44, 45, 46},
        {4, 11, 29, 30, 31, 71, 72, 73, 74, 75}
    };
    /** Per dimension, the simplices of order 3, 4 and so on that have nodes on their edges alone. */
    private static final int[][] EDGES_ONLY = {
        {}, {}, {20, 22, 24, 52, 53, 54, 55, 56}, {137, 32, 33, 79, 80, 81, 82, 83}
    };
    /** The quadrilaterals of order 3, 4 and 5: complete, and with nodes on their edges alone. */
    private static final int[][] QUADRILATERALS = {{36, 39}, {37, 40}, {38, 41}};

    private static final Map<Integer, ElementType> TYPES = new HashMap<>();

    static {
        for (int dimension = 0; dimension <= 3; dimension++) {
            for (int order = 1; order <= SIMPLICES[dimension].length; order++) {
                ElementType simplex = ElementType.simplex(dimension, order, NodeOrder.GMSH);
                TYPES.put(type(dimension, order), simplex);
                if (dimension > 1 && order > 2) {
                    TYPES.put(EDGES_ONLY[dimension][order - 3], simplex.edgesOnly());
                }
            }
        }
        for (int i = 0; i < QUADRILATERALS.length; i++) {
            ElementType quadrilateral = ElementType.quadrilateral(i + 3, "01 12 23 30");
            TYPES.put(QUADRILATERALS[i][0], quadrilateral);
            TYPES.put(QUADRILATERALS[i][1], quadrilateral.edgesOnly());
        }
        put(Shape.QUADRILATERAL, 3, 16, 10, "01 12 23 30 0123");
        put(Shape.PYRAMID, 7, 19, 14, "01 03 04 12 14 23 24 34 0123");
        put(Shape.PRISM, 6, 18, 13, "01 02 03 12 14 25 34 35 45 0134 0235 1245");
        put(Shape.HEXAHEDRON, 5, 17, 12, "01 03 04 12 15 23 26 37 45 47 56 67 0123 0145 0347 1256 2367 4567 01234567");
    }

    private GmshElement() {}

    /** The number of the complete simplex. */
    static int type(int dimension, int order) {
        return SIMPLICES[dimension][order - 1];
    }

    static ElementType of(int number, MeshInput input) {
        ElementType type = TYPES.get(number);
        if (type == null) {
            throw input.error("Gmsh's element type " + number + " is not supported; quadrilaterals may have an order of"
                    + " up to 5, and hexahedra, prisms and pyramids of up to 2");
        }
        return type;
    }

    private static void put(Shape shape, int linear, int edgesOnly, int complete, String nodes) {
        ElementType quadratic = ElementType.quadratic(shape, nodes);
        TYPES.put(linear, ElementType.linear(shape));
        TYPES.put(edgesOnly, quadratic.edgesOnly());
        TYPES.put(complete, quadratic);
    }
}
