package org.goafem.fem.element;

/** Products of the small dense matrices from which the tables of a reference element are made. A matrix is an array of rows. */
final class Dense {
    private Dense() {}

    static double[][] times(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        new Table(left).apply(right, product, right[0].length);
        return product;
    }

    static double[][] transposed(double[][] matrix) {
        double[][] transposed = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    /** Entry (i, j) is the mean of first[i] × second[j], where the rows hold values at the points of a rule. */
    static double[][] means(Quadrature rule, double[][] first, double[][] second) {
        double[][] weighted = transposed(second);
        for (int q = 0; q < weighted.length; q++) {
            for (int j = 0; j < weighted[q].length; j++) {
                weighted[q][j] *= rule.weight(q);
            }
        }
        return times(first, weighted);
    }
}
