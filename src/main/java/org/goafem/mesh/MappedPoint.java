package org.goafem.mesh;

import java.util.Arrays;
import java.util.List;

/** A {@link CellMap} F with its first and second derivatives at one point. One thread moves it from point to point. */
public final class MappedPoint {
    private final int dimension;
    private final boolean withSecond;
    private final double[] position = new double[3];

    /** Where the map was last evaluated in full. */
    private final double[] straight = new double[3];
    /** Entry 3i + j is ∂F_i/∂x_j. */
    private final double[] first = new double[9];
    /** Entry 9i + 3j + k is ∂²F_i/∂x_j∂x_k, for k ≤ j. */
    private final double[] second = new double[27];

    // The derivatives of the product of a bulge's factors.
    private final double[] gradient = new double[3];
    private final double[] hessian = new double[9];

    /** The gradient of the affine function at hand. */
    private final double[] slope = new double[3];

    /** Without the second derivatives, which cost as much as all the rest. */
    public MappedPoint(int dimension) {
        this(dimension, false);
    }

    public MappedPoint(int dimension, boolean withSecond) {
        this.dimension = dimension;
        this.withSecond = withSecond;
    }

    /** Evaluates a map at a point of its straight cell. */
    public MappedPoint moveTo(CellMap map, double x, double y, double z) {
        straight[0] = x;
        straight[1] = y;
        straight[2] = z;
        position[0] = x;
        position[1] = y;
        position[2] = z;
        Arrays.fill(first, 0);
        if (withSecond) {
            Arrays.fill(second, 0);
        }
        for (int axis = 0; axis < 3; axis++) {
            first[4 * axis] = 1;
        }
        for (int i = 0; i < map.bulges().size(); i++) {
            Bulge bulge = map.bulges().get(i);
            add(bulge, multiplyFactors(bulge, x, y, z), bulge.parameter().at(x, y, z));
        }
        return this;
    }

    /**
     * The same for a quadratic map, by Taylor's formula about another point of it, which must have its second derivatives. That is exact, and
     * several times faster where a cell has many bulges.
     */
    public MappedPoint moveTo(MappedPoint origin, double x, double y, double z) {
        double dx = x - origin.straight[0];
        double dy = y - origin.straight[1];
        double dz = z - origin.straight[2];
        double[] bend = origin.second;
        double[] base = origin.first;
        for (int i = 0; i < 3; i++) {
            int at = 9 * i;
            double byX = base[3 * i] + bend[at] * dx + bend[at + 3] * dy + bend[at + 6] * dz;
            double byY = base[3 * i + 1] + bend[at + 3] * dx + bend[at + 4] * dy + bend[at + 7] * dz;
            double byZ = base[3 * i + 2] + bend[at + 6] * dx + bend[at + 7] * dy + bend[at + 8] * dz;
            first[3 * i] = byX;
            first[3 * i + 1] = byY;
            first[3 * i + 2] = byZ;
            position[i] = origin.position[i]
                    + ((base[3 * i] + byX) * dx + (base[3 * i + 1] + byY) * dy + (base[3 * i + 2] + byZ) * dz) / 2;
        }
        if (withSecond) {
            System.arraycopy(bend, 0, second, 0, second.length);
        }
        return this;
    }

    /** F_i. */
    public double position(int i) {
        return position[i];
    }

    /** ∂F_i/∂x_j. */
    public double first(int i, int j) {
        return first[3 * i + j];
    }

    /** ∂²F_i/∂x_j∂x_k, if the constructor asked for it. */
    public double second(int i, int j, int k) {
        return second[9 * i + 3 * Math.max(j, k) + Math.min(j, k)];
    }

    /** det ∇F, by which volumes grow. */
    public double determinant() {
        return first[0] * cofactor(0, 0) + first[1] * cofactor(0, 1) + first[2] * cofactor(0, 2);
    }

    /** An entry of det ∇F · (∇F)⁻ᵀ, the matrix that takes a straight facet's n dS to the curved one's. */
    public double cofactor(int i, int j) {
        int row = i == 2 ? 0 : i + 1;
        int lastRow = 3 - i - row;
        int column = j == 2 ? 0 : j + 1;
        int lastColumn = 3 - j - column;
        return first(row, column) * first(lastRow, lastColumn) - first(row, lastColumn) * first(lastRow, column);
    }

    /** The image of n dS: normal to the curved facet, and longer than n by the facet's stretch. */
    public Vector normal(Vector n) {
        return new Vector(cofactors(0).dot(n), cofactors(1).dot(n), cofactors(2).dot(n));
    }

    /** (∇F)⁻¹ v. */
    Vector solve(Vector v) {
        return cofactors(0)
                .times(v.x())
                .plus(cofactors(1).times(v.y()))
                .plus(cofactors(2).times(v.z()))
                .times(1 / determinant());
    }

    private Vector cofactors(int i) {
        return new Vector(cofactor(i, 0), cofactor(i, 1), cofactor(i, 2));
    }

    /** Returns the product, and leaves its derivatives in their fields. */
    private double multiplyFactors(Bulge bulge, double x, double y, double z) {
        double product = 1;
        Arrays.fill(gradient, 0);
        if (withSecond) {
            Arrays.fill(hessian, 0);
        }
        for (int f = 0; f < bulge.factors().size(); f++) {
            Affine factor = bulge.factors().get(f);
            double value = factor.at(x, y, z);
            setSlope(factor);
            for (int j = 0; withSecond && j < dimension; j++) {
                for (int k = 0; k <= j; k++) {
                    hessian[3 * j + k] = hessian[3 * j + k] * value + gradient[j] * slope[k] + gradient[k] * slope[j];
                }
            }
            for (int j = 0; j < 3; j++) {
                gradient[j] = gradient[j] * value + product * slope[j];
            }
            product *= value;
        }
        return product;
    }

    private void setSlope(Affine function) {
        slope[0] = function.gradient().x();
        slope[1] = function.gradient().y();
        slope[2] = function.gradient().z();
    }

    /** Adds product · P(s), with Horner's rule for P, P′ and P″. The components go side by side, which is faster. */
    private void add(Bulge bulge, double product, double s) {
        double px = 0;
        double py = 0;
        double pz = 0;
        double dx = 0;
        double dy = 0;
        double dz = 0;
        double ddx = 0;
        double ddy = 0;
        double ddz = 0;
        List<Vector> coefficients = bulge.coefficients();
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            Vector coefficient = coefficients.get(power);
            ddx = ddx * s + dx;
            ddy = ddy * s + dy;
            ddz = ddz * s + dz;
            dx = dx * s + px;
            dy = dy * s + py;
            dz = dz * s + pz;
            px = px * s + coefficient.x();
            py = py * s + coefficient.y();
            pz = pz * s + coefficient.z();
        }
        setSlope(bulge.parameter());
        addComponent(0, product, px, dx, 2 * ddx);
        addComponent(1, product, py, dy, 2 * ddy);
        if (dimension == 3) {
            addComponent(2, product, pz, dz, 2 * ddz);
        }
    }

    /** The product rule, for one component of P with its two derivatives. */
    private void addComponent(int i, double product, double p, double dp, double ddp) {
        position[i] += product * p;
        for (int j = 0; j < 3; j++) {
            first[3 * i + j] += gradient[j] * p + product * dp * slope[j];
        }
        for (int j = 0; withSecond && j < dimension; j++) {
            for (int k = 0; k <= j; k++) {
                second[9 * i + 3 * j + k] += hessian[3 * j + k] * p
                        + dp * (gradient[j] * slope[k] + gradient[k] * slope[j])
                        + product * ddp * slope[j] * slope[k];
            }
        }
    }
}
