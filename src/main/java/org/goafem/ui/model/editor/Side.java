package org.goafem.ui.model.editor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.io.problem.TypedNumbers;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Lattice;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Bounds;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.Site;

/** Finds the piece of the boundary that a click on one facet means, and a short condition that selects just that. */
final class Side {
    private static final String AXES = "xyz";

    private final Domain domain;
    private final Mesh mesh;
    private final int[] boundary;
    private final double tolerance;
    /** Scaled so that its largest component is 1. */
    private final double[] normal;

    private final double offset;

    private Side(Domain domain, int facet) {
        this.domain = domain;
        mesh = domain.mesh();
        boundary = Facets.boundary(mesh);
        Bounds box = Bounds.of(mesh);
        double size = IntStream.range(0, mesh.dimension())
                .mapToDouble(axis -> Math.max(-box.at(axis, 0), box.at(axis, 1)))
                .max()
                .orElseThrow();
        tolerance = Rounding.decade(size * 1.5e-9);
        int[] vertices = Facets.vertices(mesh, facet);
        normal = normal(vertices);
        offset = height(vertices[0]);
    }

    /** The flat side or the circle that the facet lies in. */
    static BoundaryPiece around(Domain domain, int facet) {
        Side side = new Side(domain, facet);
        int corners = side.mesh.dimension() + 1;
        List<Vector> samples = Lattice.of(side.mesh.facetPoints(facet / corners, facet % corners), 4).stream()
                .map(point -> side.mesh.mapped(facet / corners, point))
                .toList();
        if (samples.stream()
                .allMatch(point -> Math.abs(point.dot(Vector.of(side.normal)) - side.offset) < side.tolerance)) {
            return side.describe(side.connectedTo(facet));
        }
        String where = side.circle(samples).orElseGet(() -> side.box(samples));
        return new BoundaryPiece("", where, side.selectedBy(where));
    }

    /** The condition for the circle on which the points of a curved edge lie, if there is one. */
    private Optional<String> circle(List<Vector> points) {
        Vector a = points.get(0);
        Vector b = points.get(2).minus(a);
        Vector c = points.get(4).minus(a);
        Vector centre = a.plus(c.times(b.dot(b))
                .minus(b.times(c.dot(c)))
                .cross(Vector.unit(2))
                .times(0.5 / b.cross(c).z()));
        double radius = centre.distance(a);
        if (mesh.dimension() != 2
                || points.stream().anyMatch(point -> Math.abs(point.distance(centre) - radius) > tolerance / 10)) {
            return Optional.empty();
        }
        return Optional.of("abs(sqrt(%s^2 + %s^2) - %s) < %s"
                .formatted(
                        shifted("x", centre.x()),
                        shifted("y", centre.y()),
                        rounded(radius),
                        TypedNumbers.text(tolerance)));
    }

    private String shifted(String axis, double origin) {
        return Math.abs(origin) < tolerance / 1000 ? axis : "(" + axis + term(-origin, "", false) + ")";
    }

    /** The condition for the box around the points of any other curved facet. */
    private String box(List<Vector> points) {
        return IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> {
                    DoubleSummaryStatistics span = points.stream()
                            .mapToDouble(point -> point.get(axis))
                            .summaryStatistics();
                    return rounded(span.getMin() - tolerance) + " < " + AXES.charAt(axis) + " < "
                            + rounded(span.getMax() + tolerance);
                })
                .collect(Collectors.joining(" and "));
    }

    private BitSet connectedTo(int first) {
        Map<Integer, List<Integer>> flatAt = new HashMap<>();
        for (int facet : boundary) {
            int[] vertices = Facets.vertices(mesh, facet);
            if (Arrays.stream(vertices).allMatch(vertex -> Math.abs(height(vertex) - offset) < tolerance)) {
                for (int vertex : vertices) {
                    flatAt.computeIfAbsent(vertex, key -> new ArrayList<>()).add(facet);
                }
            }
        }
        BitSet side = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            int facet = open.pop();
            side.set(facet);
            for (int vertex : Facets.vertices(mesh, facet)) {
                Optional.ofNullable(flatAt.remove(vertex)).ifPresent(open::addAll);
            }
        }
        return side;
    }

    /** Tries conditions from the shortest on. Each names the geometry, so it holds on a finer initial mesh too. */
    private BoundaryPiece describe(BitSet side) {
        String plane = "";
        StringBuilder bounds = new StringBuilder();
        int steepest = IntStream.range(0, 3)
                .filter(axis -> normal[axis] == 1)
                .findFirst()
                .orElseThrow();
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            plane += term(normal[axis], String.valueOf(AXES.charAt(axis)), plane.isEmpty());
            if (axis != steepest) {
                bounds.append(" and ").append(span(side, axis));
            }
        }
        String near = "abs(" + plane + term(-offset, "", false) + ") < " + TypedNumbers.text(tolerance);
        List<String> planes = plane.length() == 1 ? List.of(plane + " == " + rounded(offset), near) : List.of(near);
        for (String condition : planes) {
            for (String where : List.of(condition, condition + bounds)) {
                if (selectedBy(where).equals(side)) {
                    return new BoundaryPiece("", where, side);
                }
            }
        }
        return new BoundaryPiece("", near + bounds, selectedBy(near + bounds));
    }

    private String span(BitSet side, int axis) {
        DoubleSummaryStatistics span = side.stream()
                .flatMap(facet -> Arrays.stream(Facets.vertices(mesh, facet)))
                .mapToDouble(vertex -> mesh.coordinate(vertex, axis))
                .summaryStatistics();
        return rounded(span.getMin()) + " < " + AXES.charAt(axis) + " < " + rounded(span.getMax());
    }

    private BitSet selectedBy(String where) {
        Formula condition = Formula.parse(where);
        int corners = mesh.dimension() + 1;
        BitSet selected = new BitSet();
        for (int facet : boundary) {
            selected.set(
                    facet,
                    Site.midpoint(domain, facet / corners, facet % corners).value(condition) != 0);
        }
        return selected;
    }

    private double[] normal(int[] vertices) {
        // The axes that the mesh lacks lie in the facet.
        double[] a = vertices.length > 1 ? edge(vertices[0], vertices[1]) : new double[] {0, 1, 0};
        double[] b = vertices.length > 2 ? edge(vertices[0], vertices[2]) : new double[] {0, 0, 1};
        double[] cross = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
        double largest = Arrays.stream(cross)
                .reduce((one, other) -> Math.abs(other) > Math.abs(one) * (1 + 1e-12) ? other : one)
                .orElseThrow();
        return Arrays.stream(cross)
                .map(component -> Math.abs(component / largest) < 1e-12 ? 0 : component / largest)
                .toArray();
    }

    private double[] edge(int from, int to) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> mesh.coordinate(to, axis) - mesh.coordinate(from, axis))
                .toArray();
    }

    private double height(int vertex) {
        return normal[0] * mesh.coordinate(vertex, 0)
                + normal[1] * mesh.coordinate(vertex, 1)
                + normal[2] * mesh.coordinate(vertex, 2);
    }

    private static String term(double factor, String variable, boolean first) {
        if (factor == 0) {
            return "";
        }
        String size = rounded(Math.abs(factor));
        String product = variable.isEmpty() ? size : size.equals("1") ? variable : size + "*" + variable;
        return (factor < 0 ? (first ? "-" : " - ") : (first ? "" : " + ")) + product;
    }

    private static String rounded(double value) {
        return TypedNumbers.text(
                BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue());
    }
}
