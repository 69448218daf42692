package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Variable;

/** How high a discrete function, or its negative, rises in each cell and in the whole domain. */
public final class Heights {
    private static final int NEWTON_STEPS = 20;

    /** Newton's method starts from so many of the highest lattice points of each face. */
    private static final int STARTS = 2;

    /** The factor between the tilts that {@link #spreadNearTop} tries. */
    private static final double STEP = 4;

    /** A highest point. */
    @SuppressWarnings("ArrayRecordComponent") // points are never compared
    public record Top(int cell, double[] barycentric, double value) {}

    private final Space space;
    private final double[] function;
    private final int sign;
    private final Basis basis;
    private final Bernstein bernstein;
    private final int corners;

    /** The heights of sign × function. */
    public Heights(Space space, double[] function, int sign) {
        this.space = space;
        this.function = function;
        this.sign = sign;
        basis = space.basis();
        bernstein = Bernstein.of(basis);
        corners = basis.dimension() + 1;
    }

    /** The highest point of all. Of points that differ by rounding, it is the first node if that is one of them. */
    public Top top() {
        int highest = 0;
        double largest = 0;
        for (int i = 0; i < function.length; i++) {
            highest = sign * function[i] > sign * function[highest] ? i : highest;
            largest = Math.max(largest, Math.abs(function[i]));
        }
        double rounding = 8 * Math.ulp(largest);
        Top best = atNode(highest);
        for (int cell = 0; cell < space.mesh().cellCount() && basis.degree() > 1; cell++) {
            if (Bernstein.hull(coefficients(cell)).high() > best.value() + rounding) {
                Top own = top(cell);
                best = own.value() > best.value() + rounding ? own : best;
            }
        }
        return best;
    }

    /**
     * At most how much another function v differs from its value at the top, among the points that lie no more than a depth below the top. For
     * any t &gt; 0, such points have t v ≤ max(height + t v) − top + depth, and the best of some t is taken.
     */
    public double spreadNearTop(double[] other, double depth) {
        Top top = top();
        double there =
                new CellFunction(space, other, top.cell()).variables(top.barycentric(), false)[Variable.U.index()];
        double otherSpan = Bernstein.hull(other).width();
        double reach = Math.max(depth, 16 * Math.ulp(Bernstein.hull(function).magnitude()));
        double most = STEP * Math.max(reach, Bernstein.hull(function).width());
        double spread = 0;
        for (int side = -1; side <= 1 && otherSpan > 0; side += 2) {
            double least = Double.POSITIVE_INFINITY;
            for (double tilt = most; tilt >= reach; tilt /= STEP) {
                double t = side * tilt / otherSpan;
                double[] tilted = new double[function.length];
                Arrays.setAll(tilted, i -> sign * function[i] + t * (other[i] - there));
                double bound = (new Heights(space, tilted, 1).top().value() - top.value() + reach) / Math.abs(t);
                if (bound > least) {
                    break;
                }
                least = bound;
            }
            spread = Math.max(spread, least);
        }
        return spread;
    }

    /** The Bernstein coefficients on a cell, of which the largest is at least its height. */
    public double[] coefficients(int cell) {
        return bernstein.coefficients(nodal(cell));
    }

    /** The values at a cell's nodes. */
    public double[] nodal(int cell) {
        double[] nodal = new double[basis.size()];
        for (int node = 0; node < nodal.length; node++) {
            nodal[node] = sign * function[space.unknowns().of(cell, node)];
        }
        return nodal;
    }

    /** The highest point of a cell. It lies inside one of the cell's faces, and is a critical point on that face. */
    public Top top(int cell) {
        double[] nodal = nodal(cell);
        double[] coefficients = bernstein.coefficients(nodal);
        Top best = atNode(cell, 0);
        for (int node = 1; node < nodal.length; node++) {
            best = nodal[node] > best.value() ? atNode(cell, node) : best;
        }
        double[][] slopes = new double[corners][nodal.length];
        double[][][] curvatures = new double[corners][corners][nodal.length];
        for (int k = 1; k < corners; k++) {
            double[] atNodes = derivative(nodal, k);
            slopes[k] = bernstein.coefficients(atNodes);
            for (int l = 1; l < corners; l++) {
                curvatures[k][l] = bernstein.coefficients(derivative(atNodes, l));
            }
        }
        for (int face = 3; face < 1 << corners; face++) {
            if (Integer.bitCount(face) < 2 || boundOn(face, coefficients) <= best.value()) {
                continue;
            }
            for (double[] start : starts(face, coefficients)) {
                double[] point = climb(start, face, slopes, curvatures);
                double value = bernstein.value(coefficients, point);
                best = value > best.value() ? new Top(cell, point, value) : best;
            }
        }
        return best;
    }

    private Top atNode(int unknown) {
        for (int cell = 0; ; cell++) {
            for (int node = 0; node < basis.size(); node++) {
                if (space.unknowns().of(cell, node) == unknown) {
                    return atNode(cell, node);
                }
            }
        }
    }

    private Top atNode(int cell, int node) {
        double[] point = new double[corners];
        Arrays.setAll(point, corner -> basis.nodes()[corner][node]);
        return new Top(cell, point, sign * function[space.unknowns().of(cell, node)]);
    }

    /** The nodal values of the derivative along the edge from corner 0 to another. */
    private double[] derivative(double[] nodal, int corner) {
        double[] derivative = new double[nodal.length];
        for (int i = 1; i < nodal.length; i++) {
            Rows.add(nodal[i] - nodal[0], basis.atNodes(Derivatives.along(corner - 1))[i], derivative, nodal.length);
        }
        return derivative;
    }

    /** A face is given by a bit for each of its corners. */
    private double boundOn(int face, double[] coefficients) {
        return IntStream.range(0, coefficients.length)
                .filter(node -> (basis.face(node) & ~face) == 0)
                .mapToDouble(node -> coefficients[node])
                .max()
                .orElseThrow();
    }

    /** The highest points of a lattice inside a face. */
    private List<double[]> starts(int face, double[] coefficients) {
        List<double[]> lattice = new ArrayList<>();
        addLattice(face, basis.degree() + corners, 1.0 / (basis.degree() + corners), new double[corners], lattice);
        return lattice.stream()
                .map(point -> new Top(0, point, bernstein.value(coefficients, point)))
                .sorted(Comparator.comparingDouble(Top::value).reversed())
                .limit(STARTS)
                .map(Top::barycentric)
                .toList();
    }

    private static void addLattice(int face, int steps, double step, double[] point, List<double[]> lattice) {
        int corner = Integer.numberOfTrailingZeros(face);
        int rest = face & (face - 1);
        for (int taken = rest == 0 ? steps : 1; taken <= steps - Integer.bitCount(rest); taken++) {
            point[corner] = taken * step;
            if (rest == 0) {
                lattice.add(point.clone());
            } else {
                addLattice(rest, steps - taken, step, point, lattice);
            }
        }
    }

    /** Newton's method on a face. A step that would leave the face goes most of the way to its border. */
    private double[] climb(double[] start, int face, double[][] slopes, double[][][] curvatures) {
        int[] own = IntStream.range(0, corners)
                .filter(corner -> (face >> corner & 1) == 1)
                .toArray();
        double[] point = start.clone();
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] move = newtonStep(point, own, slopes, curvatures);
            double share = 1;
            double length = 0;
            for (int corner : own) {
                share = move[corner] < 0 ? Math.min(share, -0.9 * point[corner] / move[corner]) : share;
                length += Math.abs(move[corner]);
            }
            if (!(length > 1e-10 && share > 1e-4 && Double.isFinite(length))) {
                break;
            }
            Rows.add(share, move, point, corners);
        }
        return point;
    }

    /** The change of the barycentric coordinates. Curvatures count with their sizes, so that the step always leads upwards. */
    private double[] newtonStep(double[] point, int[] own, double[][] slopes, double[][][] curvatures) {
        int size = own.length - 1;
        double[][] second = new double[corners][corners];
        for (int k : own) {
            for (int l : own) {
                second[k][l] = bernstein.value(curvatures[k][l], point);
            }
        }
        double[] gradient = new double[size];
        DMatrixRMaj hessian = new DMatrixRMaj(size, size);
        int base = own[0];
        for (int i = 0; i < size; i++) {
            int k = own[i + 1];
            gradient[i] = bernstein.value(slopes[k], point) - bernstein.value(slopes[base], point);
            for (int j = 0; j <= i; j++) {
                int l = own[j + 1];
                hessian.set(i, j, second[k][l] - second[k][base] - second[base][l] + second[base][base]);
                hessian.set(j, i, hessian.get(i, j));
            }
        }
        double[] move = new double[corners];
        double least = 1e-9
                * (CommonOps_DDRM.elementMaxAbs(hessian)
                        + Bernstein.hull(gradient).magnitude());
        EigenDecomposition_F64<DMatrixRMaj> modes = DecompositionFactory_DDRM.eig(size, true, true);
        if (!(least > 0 && Double.isFinite(least) && modes.decompose(hessian))) {
            return move;
        }
        for (int mode = 0; mode < size; mode++) {
            double[] direction = Objects.requireNonNull(modes.getEigenVector(mode)).data;
            double length =
                    Rows.dot(direction, gradient, size) / Math.max(least, Math.abs(modes.getEigenvalue(mode).real));
            for (int i = 0; i < size; i++) {
                move[own[i + 1]] += length * direction[i];
                move[base] -= length * direction[i];
            }
        }
        return move;
    }
}
