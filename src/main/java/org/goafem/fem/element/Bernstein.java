package org.goafem.fem.element;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.goafem.formula.Interval;

/**
 * The polynomials of a {@link Basis} in Bernstein's form. A polynomial lies between its least and its largest Bernstein
 * coefficient, and its values on a face depend only on the coefficients of that face. The coefficients are numbered like the nodes.
 */
public final class Bernstein {
    private static final Map<Basis, Bernstein> KNOWN = new ConcurrentHashMap<>();

    private final Basis basis;
    private final double[] multinomials;
    private final double[][] toNodal;
    private final double[][] fromNodal;

    /** Entry [corner][k] is the coefficient that has the k-th powers of one degree less, with that corner's raised. */
    private final int[][] raised;

    private Bernstein(Basis basis) {
        this.basis = basis;
        int size = basis.size();
        int corners = basis.dimension() + 1;
        multinomials = new double[size];
        Arrays.setAll(multinomials, i -> multinomial(basis.powers(i)));
        toNodal = new double[size][size];
        for (int node = 0; node < size; node++) {
            double[] point = new double[corners];
            for (int corner = 0; corner < corners; corner++) {
                point[corner] = basis.nodes()[corner][node];
            }
            Arrays.setAll(toNodal[node], i -> polynomial(i, point));
        }
        fromNodal = Basis.inverse(toNodal);
        // Raising one power keeps the lexicographic order, so the lists of all corners run in step.
        raised = new int[corners][];
        Arrays.setAll(
                raised,
                corner -> IntStream.range(0, size)
                        .filter(i -> basis.powers(i)[corner] > 0)
                        .boxed()
                        .sorted((i, j) -> Arrays.compare(basis.powers(i), basis.powers(j)))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    public static Bernstein of(Basis basis) {
        return KNOWN.computeIfAbsent(basis, Bernstein::new);
    }

    public Basis basis() {
        return basis;
    }

    /** The coefficients of the polynomial with these nodal values. A constant passes without rounding. */
    public double[] coefficients(double[] nodal) {
        return basis.degree() == 1 ? nodal : times(fromNodal, nodal);
    }

    public double[] nodalValues(double[] coefficients) {
        return times(toNodal, coefficients);
    }

    public double value(double[] coefficients, double[] barycentric) {
        double sum = 0;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * polynomial(i, barycentric);
        }
        return sum;
    }

    /** The Bernstein coefficients of the derivative along the edge from one corner to another. */
    public double[] slopes(double[] coefficients, int from, int to) {
        double[] slopes = new double[raised[from].length];
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = basis.degree() * (coefficients[raised[to][k]] - coefficients[raised[from][k]]);
        }
        return slopes;
    }

    /** Encloses the polynomial with these coefficients. */
    public static Interval hull(double[] coefficients) {
        double low = coefficients[0];
        double high = low;
        for (double coefficient : coefficients) {
            low = Math.min(low, coefficient);
            high = Math.max(high, coefficient);
        }
        return new Interval(low, high);
    }

    private double polynomial(int i, double[] barycentric) {
        int[] powers = basis.powers(i);
        double product = multinomials[i];
        for (int corner = 0; corner < powers.length; corner++) {
            for (int power = 0; power < powers[corner]; power++) {
                product *= barycentric[corner];
            }
        }
        return product;
    }

    /** Both matrices leave constants as they are, so they are applied to the differences from the first entry. */
    private static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            double sum = 0;
            for (int j = 1; j < vector.length; j++) {
                sum += matrix[i][j] * (vector[j] - vector[0]);
            }
            product[i] = vector[0] + sum;
        }
        return product;
    }

    private static double multinomial(int[] powers) {
        double value = 1;
        int total = 0;
        for (int power : powers) {
            for (int k = 1; k <= power; k++) {
                value = value * ++total / k;
            }
        }
        return value;
    }
}
