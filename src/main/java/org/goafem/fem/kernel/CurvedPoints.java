package org.goafem.fem.kernel;

import org.goafem.fem.data.PullBack;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Variable;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.MappedPoint;
import org.jspecify.annotations.Nullable;

/**
 * The variables of {@link PullBack} at the quadrature points of cells that share a map F. The reference coordinates ξ
 * are affine in the straight cell, so with D = ∇F their gradients are ∇ξ D⁻¹.
 */
final class CurvedPoints {
    private final Sampling points;
    private final int d;
    private final MappedPoint mapped;

    // By variable, row and lane.
    private final double[][][] position;
    private final double[][] stretch;
    private final double[][][] gradients;
    private final double[][][] curvatures;

    // For the row at hand, by lane. Row j × d + axis is that entry of D⁻¹, and row (i × d + j) × d + l is
    // ∂²F_i/∂x_j∂x_l.
    private final double[][] inverse;
    private final double[][] second;
    private final double[][] scratch;

    private CurvedPoints(Sampling points, boolean withCurvatures) {
        this.points = points;
        d = points.batch.dimension;
        mapped = new MappedPoint(d, withCurvatures);
        position = new double[d][][];
        gradients = new double[d * d][][];
        curvatures = new double[withCurvatures ? d * Derivatives.pairCount(d) : 0][][];
        inverse = points.stock.take(d * d);
        second = points.stock.take(withCurvatures ? d * d * d : 0);
        scratch = points.stock.take(2);
        stretch = borrow(PullBack.STRETCH);
        for (int i = 0; i < d; i++) {
            position[i] = borrow(Variable.axis(i));
        }
        for (int i = 0; i < gradients.length; i++) {
            gradients[i] = borrow(PullBack.gradient(i / d, i % d));
        }
        for (int i = 0; i < curvatures.length; i++) {
            curvatures[i] = borrow(PullBack.curvature(i % d, i / d));
        }
    }

    /** Sets the variables. Only second derivatives of u need the curvatures. */
    static void map(Sampling points, CellMap map, boolean withCurvatures) {
        int d = points.batch.dimension;
        double[][][] straight = {points.position(0), points.position(1), points.position(d - 1)};
        CurvedPoints curved = new CurvedPoints(points, withCurvatures);
        MappedPoint origin = d == 3 && map.degree() == 2 && points.rows() > 0
                ? new MappedPoint(d, true).moveTo(map, straight[0][0][0], straight[1][0][0], straight[2][0][0])
                : null;
        for (int row = 0; row < points.rows(); row++) {
            curved.mapRow(map, origin, row, straight[0][row], straight[1][row], straight[2][row]);
        }
    }

    private double[][] borrow(Variable variable) {
        double[][] rows = points.stock.take(points.rows());
        points.set(variable, rows);
        return rows;
    }

    /** The map is evaluated point by point, and the chain rule for a whole row at once. */
    private void mapRow(CellMap map, @Nullable MappedPoint origin, int row, double[] x, double[] y, double[] z) {
        int lanes = points.lanes();
        for (int lane = 0; lane < lanes; lane++) {
            store(
                    origin == null
                            ? mapped.moveTo(map, x[lane], y[lane], d == 3 ? z[lane] : 0)
                            : mapped.moveTo(origin, x[lane], y[lane], z[lane]),
                    row,
                    lane);
        }
        for (int i = 0; i < d * d; i++) {
            Rows.divide(inverse[i], stretch[row], inverse[i], lanes);
        }
        for (int i = 0; i < d * d; i++) {
            Rows.fill(gradients[i][row], 0, lanes);
            for (int j = 0; j < d; j++) {
                Rows.addProduct(
                        1, points.batch.gradients[i / d * d + j], inverse[j * d + i % d], gradients[i][row], lanes);
            }
        }
        for (int pair = 0; pair * d < curvatures.length; pair++) {
            storeCurvatures(pair, row, lanes);
        }
    }

    private void store(MappedPoint point, int row, int lane) {
        stretch[row][lane] = point.determinant();
        for (int i = 0; i < d; i++) {
            position[i][row][lane] = point.position(i);
            for (int j = 0; j < d; j++) {
                inverse[j * d + i][lane] = point.cofactor(i, j);
                for (int l = 0; l < d && second.length > 0; l++) {
                    second[(i * d + j) * d + l][lane] = point.second(i, j, l);
                }
            }
        }
    }

    /** Differentiating F(F⁻¹(x)) = x twice gives ∂²ξ/∂x_a∂x_b = −∇ξ · ∇²F [D⁻¹e_a, D⁻¹e_b]. */
    private void storeCurvatures(int pair, int row, int lanes) {
        int a = Derivatives.firstOf(pair);
        int b = Derivatives.secondOf(pair);
        double[] bend = scratch[0];
        double[] both = scratch[1];
        for (int k = 0; k < d; k++) {
            Rows.fill(curvatures[pair * d + k][row], 0, lanes);
        }
        for (int i = 0; i < d; i++) {
            Rows.fill(bend, 0, lanes);
            for (int jl = 0; jl < d * d; jl++) {
                Rows.multiply(inverse[jl / d * d + a], inverse[jl % d * d + b], both, lanes);
                Rows.addProduct(1, second[i * d * d + jl], both, bend, lanes);
            }
            for (int k = 0; k < d; k++) {
                Rows.addProduct(-1, gradients[k * d + i][row], bend, curvatures[pair * d + k][row], lanes);
            }
        }
    }
}
