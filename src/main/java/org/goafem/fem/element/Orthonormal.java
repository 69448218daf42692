package org.goafem.fem.element;

import java.util.Arrays;

/**
 * An orthonormal basis of the polynomials of one degree on the reference simplex or on one of its facets, for the mean as inner product.
 * Its first function is 1, so a polynomial's first coordinate is its mean.
 */
public final class Orthonormal {
    /** Row i holds the nodal values of function i. */
    final double[][] nodal;

    private final double[][][] timesHat;

    /**
     * @param shapes a nodal basis at the points of a rule that is exact for twice its degree plus one
     * @param hats the barycentric coordinates at those points
     */
    Orthonormal(Quadrature rule, double[][] shapes, double[][] hats) {
        int size = shapes.length;
        double[][] mass = Dense.means(rule, shapes, shapes);
        nodal = new double[size][size];
        double[][] tested = new double[size][];
        for (int i = 0; i < size; i++) {
            Arrays.fill(nodal[i], i, i == 0 ? size : i + 1, 1);
            // Gram and Schmidt, twice over to be orthogonal to rounding.
            for (int k = 0; k < 2 * i; k++) {
                Rows.add(-Rows.dot(nodal[i], tested[k % i], size), nodal[k % i], nodal[i], size);
            }
            double[] own = nodal[i];
            tested[i] = Arrays.stream(mass)
                    .mapToDouble(row -> Rows.dot(row, own, size))
                    .toArray();
            double length = i == 0 ? 1 : Math.sqrt(Rows.dot(own, tested[i], size));
            for (int j = 0; j < size; j++) {
                own[j] /= length;
                tested[i][j] /= length;
            }
        }
        double[][] values = Dense.times(nodal, shapes);
        timesHat = new double[hats.length][][];
        for (int corner = 0; corner < hats.length; corner++) {
            double[][] products = new double[size][rule.size()];
            for (int i = 0; i < size; i++) {
                Rows.multiply(values[i], hats[corner], products[i], rule.size());
            }
            timesHat[corner] = Dense.means(rule, products, values);
        }
    }

    public int size() {
        return nodal.length;
    }

    /** From a polynomial's coordinates to those of the projection of its product with a corner's hat function. Shared: read only. */
    public double[][] timesHat(int corner) {
        return timesHat[corner];
    }

    /** A function's coordinate i, from its means against the nodal basis. */
    public double coordinate(int i, double[] moments) {
        return Rows.dot(nodal[i], moments, moments.length);
    }
}
