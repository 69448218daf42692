package org.goafem.fem.kernel;

import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Lanes;

/**
 * The quadrature points of a batch, laid out in rows and lanes. Plain cells have a row for each point and a lane for
 * each cell; a subdivided cell has one row whose lanes are its points. Either way, integrals land in the cell's lane as
 * means over the cell, so each form is written once for both.
 */
interface Sampling {
    int rows();

    Lanes lanes();

    /** The x, y and z of one row's points, valid until the next call. */
    double[][] position(int row);

    /** Writes one of the {@link Derivatives} of a function at the points. */
    void evaluate(int derivative, double[][] coefficients, double[][] out);

    /** Adds the means of the values times a derivative of each basis function. */
    void test(int derivative, double[][] values, double[][] sums);

    /** Adds a term of the element matrix with this coefficient. */
    void addMatrix(int term, double[][] coefficient, double[][] entries);

    /** Adds one row's share of the mean of a × b. */
    void addMean(int row, double[] a, double[] b, double[] sum);

    /** Adds something positive if one of the values is negative, and else nothing. */
    void addNegativeParts(double[] values, double[] sum);
}
