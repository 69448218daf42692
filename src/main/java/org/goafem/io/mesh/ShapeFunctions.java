package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.goafem.mesh.Vector;

/**
 * The isoparametric basis of a quadrilateral, pyramid, prism or hexahedron. It spans the monomials of the usual Lagrange
 * or serendipity space; on a pyramid these are divided by a power of 1 − z, so that its triangles fit a tetrahedron's.
 */
final class ShapeFunctions {
    private final Shape shape;
    private final List<int[]> exponents = new ArrayList<>();
    /** A row for each monomial and a column for each node. */
    private final DMatrixRMaj coefficients;

    ShapeFunctions(ElementType type) {
        shape = type.shape();
        int order = type.order();
        for (int i = 0; i <= order; i++) {
            for (int j = 0; j <= order; j++) {
                for (int k = 0; k <= (shape.dimension() == 3 ? order : 0); k++) {
                    if (spans(type, i, j, k)) {
                        exponents.add(new int[] {i, j, k});
                    }
                }
            }
        }
        coefficients = new DMatrixRMaj(type.nodes().stream()
                .map(weights -> monomials(place(shape, weights)))
                .toArray(double[][]::new));
        CommonOps_DDRM.invert(coefficients);
    }

    /** The point of the reference element that is this weighted mean of its corners. */
    static Vector place(Shape shape, int[] weights) {
        Vector sum = Vector.ZERO;
        int total = 0;
        for (int corner = 0; corner < weights.length; corner++) {
            sum = sum.plus(shape.corner(corner).times(weights[corner]));
            total += weights[corner];
        }
        return sum.times(1.0 / total);
    }

    /** The function with these values at the nodes, at a point of the reference element. */
    Vector interpolate(Vector[] values, Vector at) {
        double[] monomials = monomials(at);
        Vector sum = Vector.ZERO;
        for (int node = 0; node < values.length; node++) {
            if (!values[node].equals(Vector.ZERO)) {
                double weight = 0;
                for (int m = 0; m < monomials.length; m++) {
                    weight += monomials[m] * coefficients.get(m, node);
                }
                sum = sum.plus(values[node].times(weight));
            }
        }
        return sum;
    }

    private static boolean spans(ElementType type, int i, int j, int k) {
        boolean complete = type.isComplete();
        return switch (type.shape()) {
            case PRISM -> i + j <= type.order() && (complete || i + j < 2 || k < 2);
            case PYRAMID -> Math.max(i, j) + k <= type.order() && (complete || i < 2 || j < 2);
            default -> complete || (i < 2 ? 0 : 1) + (j < 2 ? 0 : 1) + (k < 2 ? 0 : 1) < 2;
        };
    }

    private double[] monomials(Vector at) {
        double[] values = new double[exponents.size()];
        for (int m = 0; m < values.length; m++) {
            int[] power = exponents.get(m);
            values[m] = power(at.x(), power[0]) * power(at.y(), power[1]) * power(at.z(), power[2]);
            // At the apex x and y vanish, and so does the quotient.
            if (shape == Shape.PYRAMID && at.z() < 1) {
                values[m] /= power(1 - at.z(), Math.min(power[0], power[1]));
            }
        }
        return values;
    }

    private static double power(double base, int exponent) {
        double power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= base;
        }
        return power;
    }
}
