package org.goafem.fem.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/**
 * Tabulated rules of even degree. On a triangle they have two thirds of the points of a conical product, and on a
 * tetrahedron under half.
 */
final class SymmetricRules {
    /** By dimension. */
    private static final int[] HIGHEST_DEGREE = {0, 0, 30, 10};

    private record Point(double weight, List<Double> barycentric) {}

    private SymmetricRules() {}

    static boolean has(int dimension, int degree) {
        return degree > 0 && degree <= HIGHEST_DEGREE[dimension] && degree % 2 == 0;
    }

    static Quadrature of(int dimension, int degree) {
        List<Point> points = new ArrayList<>();
        String table = table(dimension == 2 ? "triangles" : "tetrahedra");
        String start = "\n" + degree + " ";
        for (int at = table.indexOf(start); at >= 0; at = table.indexOf(start, at + 1)) {
            addOrbit(table.substring(at + start.length(), table.indexOf('\n', at + 1)), points);
        }
        double[][] barycentric = new double[dimension + 1][points.size()];
        double[] weights = new double[points.size()];
        for (int q = 0; q < weights.length; q++) {
            for (int corner = 0; corner <= dimension; corner++) {
                barycentric[corner][q] = points.get(q).barycentric().get(corner);
            }
            weights[q] = points.get(q).weight();
        }
        return new Quadrature(barycentric, weights);
    }

    /** The line has a weight and the coordinates of one point. */
    private static void addOrbit(String line, List<Point> points) {
        List<Double> numbers = new ArrayList<>();
        for (String word : line.strip().split(" ", -1)) {
            numbers.add(Double.valueOf(word));
        }
        for (List<Double> coordinates : orderings(numbers.subList(1, numbers.size()))) {
            points.add(new Point(numbers.get(0), coordinates));
        }
    }

    /** Each different order of these numbers, once. */
    private static List<List<Double>> orderings(List<Double> numbers) {
        if (numbers.size() == 1) {
            return List.of(numbers);
        }
        List<List<Double>> all = new ArrayList<>();
        for (Double first : new LinkedHashSet<>(numbers)) {
            List<Double> others = new ArrayList<>(numbers);
            others.remove(first);
            for (List<Double> rest : orderings(others)) {
                List<Double> ordering = new ArrayList<>(List.of(first));
                ordering.addAll(rest);
                all.add(ordering);
            }
        }
        return all;
    }

    private static String table(String name) {
        try (InputStream text = SymmetricRules.class.getResourceAsStream("/quadrature/" + name + ".txt")) {
            return new String(Objects.requireNonNull(text).readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
