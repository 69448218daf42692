package org.goafem.fem.element;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Points in a simplex, in barycentric coordinates, with weights as shares of its volume. */
public final class Quadrature {
    private static final Map<Integer, Quadrature> GAUSS = new ConcurrentHashMap<>();
    /** The highest degree, by dimension, that is worth its number of points. */
    private static final int[] MAX_DEGREE = {0, 127, 63, 27};

    private final double[][] barycentric;
    private final double[] weights;

    /** The points along each axis of a conical product; 0 for any other rule. */
    private final int perAxis;

    /** Coordinate c of point q is {@code barycentric[c][q]}. The arrays are not copied. */
    public Quadrature(double[][] barycentric, double[] weights) {
        this(barycentric, weights, 0);
    }

    private Quadrature(double[][] barycentric, double[] weights, int perAxis) {
        this.barycentric = barycentric;
        this.weights = weights;
        this.perAxis = perAxis;
    }

    /** A rule with positive weights and inner points, exact for polynomials of this degree: Stroud's conical product. */
    public static Quadrature gauss(int dimension, int degree) {
        int perAxis = Math.max(0, Math.min(degree, MAX_DEGREE[dimension])) / 2 + 1;
        return GAUSS.computeIfAbsent(4 * perAxis + dimension, key -> conical(dimension, perAxis));
    }

    /** Whether there is a rule of this degree. */
    public static boolean reaches(int dimension, int degree) {
        return degree <= MAX_DEGREE[dimension];
    }

    /** Of the rules at hand that are exact to this degree, the one with the fewest points. */
    public static Quadrature smallest(int dimension, int degree) {
        return SymmetricRules.has(dimension, degree) ? SymmetricRules.of(dimension, degree) : gauss(dimension, degree);
    }

    private static Quadrature conical(int dimension, int perAxis) {
        if (dimension == 0) {
            return new Quadrature(new double[][] {{1}}, new double[] {1});
        }
        Quadrature base = conical(dimension - 1, perAxis);
        GaussRule height = new GaussRule(perAxis, dimension - 1, 0);
        double[][] points = new double[dimension + 1][base.size() * perAxis];
        double[] weights = new double[base.size() * perAxis];
        for (int q = 0; q < weights.length; q++) {
            double t = height.node(q % perAxis);
            for (int corner = 0; corner < dimension; corner++) {
                points[corner][q] = (1 - t) * base.barycentric[corner][q / perAxis];
            }
            points[dimension][q] = t;
            weights[q] = height.weight(q % perAxis) * base.weights[q / perAxis];
        }
        return new Quadrature(points, weights, perAxis);
    }

    /** Whether this rule came from {@link #gauss}, and so can be raised to any degree. */
    public boolean isGauss() {
        return perAxis > 0;
    }

    /** A Gauss rule with more points, and of at least this degree. Any other rule was made for its data, and stays. */
    public Quadrature finer(int degree) {
        return isGauss() ? gauss(barycentric.length - 1, Math.max(degree, 2 * perAxis + 3)) : this;
    }

    /** This rule on each facet in turn of the simplex with one more dimension. Each facet's weights sum to 1. */
    Quadrature onFacets() {
        int corners = barycentric.length + 1;
        double[][] points = new double[corners][corners * size()];
        double[] all = new double[corners * size()];
        for (int facet = 0; facet < corners; facet++) {
            System.arraycopy(weights, 0, all, facet * size(), size());
            for (int own = 0; own < barycentric.length; own++) {
                System.arraycopy(barycentric[own], 0, points[own < facet ? own : own + 1], facet * size(), size());
            }
        }
        return new Quadrature(points, all);
    }

    /** This rule with the points left out that are flagged. */
    public Quadrature without(boolean[] flagged) {
        int[] kept = IntStream.range(0, size()).filter(q -> !flagged[q]).toArray();
        double[][] points = new double[barycentric.length][];
        Arrays.setAll(points, corner -> select(barycentric[corner], kept));
        return new Quadrature(points, select(weights, kept));
    }

    /** The points from {@code first} up to {@code end}, or up to the last. */
    Quadrature range(int first, int end) {
        boolean[] outside = new boolean[size()];
        Arrays.fill(outside, true);
        Arrays.fill(outside, first, Math.min(end, size()), false);
        return without(outside);
    }

    private static double[] select(double[] values, int[] kept) {
        return Arrays.stream(kept).mapToDouble(q -> values[q]).toArray();
    }

    public int size() {
        return weights.length;
    }

    public double weight(int point) {
        return weights[point];
    }

    public double coordinate(int corner, int point) {
        return barycentric[corner][point];
    }

    double[][] coordinates() {
        return barycentric;
    }
}
