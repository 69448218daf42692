package org.goafem.mesh.build;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.mesh.Mesh;

/** Words for places in a mesh, as error messages give them. */
public final class Places {
    private static final MathContext DIGITS = new MathContext(8);

    private Places() {}

    public static String point(double... coordinates) {
        return Arrays.stream(coordinates).mapToObj(Places::number).collect(Collectors.joining(", ", "(", ")"));
    }

    static String vertex(Mesh mesh, int vertex) {
        return point(IntStream.range(0, mesh.dimension())
                .mapToDouble(axis -> mesh.coordinate(vertex, axis))
                .toArray());
    }

    static String vertices(Mesh mesh, int[] vertices) {
        return Arrays.stream(vertices).mapToObj(vertex -> vertex(mesh, vertex)).collect(Collectors.joining(", "));
    }

    public static String facet(Mesh mesh, int[] vertices) {
        return switch (mesh.dimension()) {
            case 1 -> "the point " + vertex(mesh, vertices[0]);
            case 2 -> "the edge from " + vertex(mesh, vertices[0]) + " to " + vertex(mesh, vertices[1]);
            default -> "the face " + vertices(mesh, vertices);
        };
    }

    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) < 1e9 && rounded.scale() < 0 ? rounded.toPlainString() : rounded.toString();
    }
}
