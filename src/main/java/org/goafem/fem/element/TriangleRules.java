package org.goafem.fem.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The symmetric rules of Xiao and Gimbutas, which have two thirds of the points of a conical product. */
final class TriangleRules {
    private static final int HIGHEST_DEGREE = 30;
    /** The first three turn a point round, the others mirror it too. */
    private static final int[][] SYMMETRIES = {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}, {1, 0, 2}, {0, 2, 1}, {2, 1, 0}};

    private static final int[] ORBIT_SIZES = {1, 3, 6};

    private TriangleRules() {}

    static boolean has(int degree) {
        return degree > 0 && degree <= HIGHEST_DEGREE && degree % 2 == 0;
    }

    static Quadrature of(int degree) {
        List<double[]> points = new ArrayList<>();
        for (String line : table().split("\n", -1)) {
            if (line.startsWith(degree + " ")) {
                addOrbit(line.strip().split(" ", -1), points);
            }
        }
        double[][] barycentric = new double[3][points.size()];
        double[] weights = new double[points.size()];
        for (int q = 0; q < weights.length; q++) {
            for (int corner = 0; corner < 3; corner++) {
                barycentric[corner][q] = points.get(q)[corner];
            }
            weights[q] = points.get(q)[3];
        }
        return new Quadrature(barycentric, weights);
    }

    /** A point is its three coordinates and its weight. */
    private static void addOrbit(String[] words, List<double[]> points) {
        int given = words.length - 2;
        double a = given == 0 ? 1.0 / 3 : Double.parseDouble(words[2]);
        double b = given == 2 ? Double.parseDouble(words[3]) : a;
        double[] point = {a, b, 1 - a - b};
        for (int k = 0; k < ORBIT_SIZES[given]; k++) {
            int[] order = SYMMETRIES[k];
            points.add(new double[] {point[order[0]], point[order[1]], point[order[2]], Double.parseDouble(words[1])});
        }
    }

    private static String table() {

        try (InputStream text = TriangleRules.class.getResourceAsStream("/quadrature/triangles.txt")) {
            return new String(Objects.requireNonNull(text).readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
