package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.goafem.fem.element.GaussRule;
import org.goafem.fem.element.Quadrature;
import org.goafem.formula.Formula;

/**
 * Quadrature for data that are infinite on one face of a simplex, most often a vertex.
 *
 * <p>A point is (1 − t) p + t q, with p in that face and q in the opposite one. Gauss rules cover shells that shrink
 * towards t = 0. They cannot reach it, least of all away from the origin, and for x^(−9/10) a tenth of the integral
 * lies beyond them. So the data's exponents are measured there, and a few last points are weighted to be exact for
 * those powers of t and their squares.
 */
final class SingularRule {
    private static final double SHRINK = 4;
    private static final int[] POINTS_PER_SHELL = {0, 16, 9, 6};
    private static final int[] EXTRA_ANGULAR_DEGREE = {0, 0, 22, 6};
    /** Nearer than this to a point, relative to its coordinates, half the digits of the distance are lost. */
    private static final double NEAREST = 0x1p-26;
    /** Exponents closer than this would make the weights ill-conditioned. */
    private static final double DISTINCT = 0.02;

    private final int dimension;
    private final int inFace;
    private final int opposite;
    private final List<double[]> radial = new ArrayList<>();
    private final Quadrature rule;
    private boolean squareIntegrable = true;

    /** The first {@code inFace} corners of the simplex span the singular face. */
    SingularRule(LocalForm form, Simplex simplex, int inFace, int degree) {
        dimension = simplex.dimension();
        this.inFace = inFace;
        opposite = dimension + 1 - inFace;
        double nearest =
                Math.max(Math.pow(2, -40.0 / Math.max(opposite, dimension - 1)), NEAREST * simplex.distanceOverSize());
        GaussRule gauss = new GaussRule(Math.max(POINTS_PER_SHELL[dimension], degree / 2 + 2), 0, 0);
        double outer = 1;
        do {
            double width = outer - outer / SHRINK;
            for (int i = 0; i < gauss.size(); i++) {
                double t = outer / SHRINK + width * gauss.node(i);
                radial.add(new double[] {t, width * gauss.weight(i) * Math.pow(t, opposite - 1)});
            }
            outer /= SHRINK;
        } while (outer / SHRINK >= nearest);
        addTail(outer, exponents(form, simplex, outer));
        rule = product(degree);
    }

    /** The corners, one bit each, at which a datum is not finite although it is inside. */
    static int singularCorners(LocalForm form, Simplex simplex) {
        int corners = 0;
        for (int corner = 0; corner <= simplex.dimension(); corner++) {
            corners |= isSingularAt(form, simplex, simplex.corner(corner)) ? 1 << corner : 0;
        }
        return corners;
    }

    static boolean isSingularAt(LocalForm form, Simplex simplex, double[] point) {
        for (Formula probe : form.probes().formulas()) {
            if (!Double.isFinite(Simplex.valueAt(probe, point))
                    && Double.isFinite(Simplex.valueAt(probe, simplex.centre()))) {
                return true;
            }
        }
        return false;
    }

    Quadrature rule() {
        return rule;
    }

    /** Whether the squares of all data have finite integrals. */
    boolean isSquareIntegrable() {
        return squareIntegrable;
    }

    /** The exponents α of the data that go like t^(−α) and are not smooth, largest first. Differences remove any constant. */
    private List<Double> exponents(LocalForm form, Simplex simplex, double t) {
        int face = (1 << inFace) - 1;
        double[] from = simplex.centre(face);
        double[] to = simplex.centre(simplex.allCorners() & ~face);
        List<Double> exponents = new ArrayList<>();
        for (Formula probe : form.probes().formulas()) {
            double[] v = new double[4];
            for (int i = 0; i < v.length; i++) {
                v[i] = Simplex.valueAt(probe, Simplex.between(from, to, t * Math.pow(SHRINK, 1 - i)));
            }
            double exponent = Math.log((v[2] - v[1]) / (v[1] - v[0])) / Math.log(SHRINK);
            double check = Math.log((v[3] - v[2]) / (v[2] - v[1])) / Math.log(SHRINK);
            if (exponent > 5 * DISTINCT - 1 && Math.abs(exponent - check) < DISTINCT) {
                exponents.add(exponent);
            }
        }
        exponents.sort(Comparator.reverseOrder());
        return exponents;
    }

    private void addTail(double length, List<Double> exponents) {
        List<Double> powers = new ArrayList<>(List.of(0.0));
        for (double exponent : exponents) {
            squareIntegrable &= 2 * exponent < opposite - DISTINCT / 10;
            for (double power : new double[] {2 * exponent, exponent}) {
                if (power >= exponent
                        && power < opposite - DISTINCT / 10
                        && powers.size() < 5
                        && powers.stream().allMatch(known -> Math.abs(known - power) > DISTINCT)) {
                    powers.add(power);
                }
            }
        }
        if (!squareIntegrable) {
            // Weights of both signs could make the truncated square negative, so one point serves the top power.
            powers.sort(Comparator.reverseOrder());
            powers.subList(1, powers.size()).clear();
        }
        int n = powers.size();
        DMatrixRMaj atPoints = new DMatrixRMaj(n, n);
        DMatrixRMaj integrals = new DMatrixRMaj(n, 1);
        for (int i = 0; i < n; i++) {
            integrals.set(i, 1 / (opposite - powers.get(i)));
            for (int j = 0; j < n; j++) {
                atPoints.set(i, j, Math.pow(SHRINK, j * powers.get(i)));
            }
        }
        DMatrixRMaj weights = new DMatrixRMaj(n, 1);
        CommonOps_DDRM.solve(atPoints, integrals, weights);
        for (int j = 0; j < n; j++) {
            radial.add(new double[] {length * Math.pow(SHRINK, -j), weights.get(j) * Math.pow(length, opposite)});
        }
    }

    private Quadrature product(int degree) {
        Quadrature near = Quadrature.gauss(inFace - 1, degree + 2);
        Quadrature far = Quadrature.gauss(opposite - 1, degree + EXTRA_ANGULAR_DEGREE[dimension]);
        // The radial weights hold the factor t^(opposite − 1) of the volume element.
        double factor = dimension == 3 && inFace == 2 ? 6 : dimension;
        double[] weights = new double[radial.size() * near.size() * far.size()];
        double[][] points = new double[dimension + 1][weights.length];
        for (int q = 0; q < weights.length; q++) {
            double[] shell = radial.get(q / (near.size() * far.size()));
            int i = q / far.size() % near.size();
            int j = q % far.size();
            double t = shell[0];
            weights[q] = factor * shell[1] * Math.pow(1 - t, inFace - 1) * near.weight(i) * far.weight(j);
            for (int corner = 0; corner <= dimension; corner++) {
                points[corner][q] =
                        corner < inFace ? (1 - t) * near.coordinate(corner, i) : t * far.coordinate(corner - inFace, j);
            }
        }
        return new Quadrature(points, weights);
    }
}
