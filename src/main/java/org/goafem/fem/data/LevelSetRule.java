package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.element.Quadrature;
import org.goafem.formula.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Quadrature on a simplex that respects the zero sets of some polynomials, the levels, after Saye (<i>High-order quadrature
 * methods for implicitly defined surfaces and volumes in hyperrectangles</i>).
 *
 * <p>The simplex is filled with lines parallel to one edge. Each line is divided at the levels' roots, and gets a Gauss rule on
 * every piece. The integral along a line changes smoothly from line to line, except where a zero set passes through one of the
 * line's ends. So the lines are chosen by the same kind of rule in one dimension less, with the levels' values at both ends as
 * its levels. The roots themselves give a rule on the zero sets.
 */
final class LevelSetRule {
    /** A level is steep enough along an edge if its least slope there is this share of its largest slope in any direction. */
    private static final double TRANSVERSAL = 0.2;

    /** By dimension: how often a simplex may be halved in search of such an edge. */
    private static final int[] HALVINGS = {0, 0, 6, 3};

    private static final int ROOT_STEPS = 60;

    /** Roots that are closer together on their line than this are one root. */
    private static final double SAME_ROOT = 1e-12;

    /** A polynomial in barycentric coordinates, with a degree that it does not exceed. */
    record Level(int degree, ToDoubleFunction<double[]> values) {}

    /** Is given each point of the rule, in barycentric coordinates, with its weight as a share of the simplex. */
    interface Points {
        void add(double[] point, double weight);
    }

    /** Is given the points of a rule for the mean of δ(level) times a function. */
    interface Roots {
        /** {@code below} and {@code above} are points beside the root at which the level is negative and positive. */
        void add(int level, double[] point, double weight, double[] below, double[] above);
    }

    /** A level in Bernstein's form on the simplex at hand. */
    private static final class Local {
        final int number;
        final Bernstein form;
        final double[] coefficients;

        Local(int number, Bernstein form, double[] coefficients) {
            this.number = number;
            this.form = form;
            this.coefficients = coefficients;
        }

        double at(double[] point) {
            return form.value(coefficients, point);
        }
    }

    private record Root(double t, int level, double slope) {}

    private final List<Level> levels;
    private final int degree;
    private final Points points;
    private final Roots roots;

    /** The rule is exact for this degree if the levels are affine. */
    LevelSetRule(List<Level> levels, int degree, Points points, Roots roots) {
        this.levels = levels;
        this.degree = degree;
        this.points = points;
        this.roots = roots;
    }

    /** Whether a level changes its sign in the simplex, as far as its Bernstein coefficients tell. */
    static boolean crosses(Level level, int dimension) {
        return local(0, level, unit(dimension + 1)) != null;
    }

    /** Lists the points for the whole simplex of this dimension. */
    void cover(int dimension) {
        cover(unit(dimension + 1), 1, HALVINGS[dimension]);
    }

    private static double[][] unit(int corners) {
        double[][] unit = new double[corners][corners];
        for (int i = 0; i < corners; i++) {
            unit[i][i] = 1;
        }
        return unit;
    }

    private void cover(double[][] corners, double share, int halvings) {
        int d = corners.length - 1;
        List<Local> crossing = new ArrayList<>();
        for (int k = 0; k < levels.size() && d > 0; k++) {
            Local local = local(k, levels.get(k), corners);
            if (local != null) {
                crossing.add(local);
            }
        }
        if (crossing.isEmpty()) {
            Quadrature rule = Quadrature.gauss(d, degree);
            for (int q = 0; q < rule.size(); q++) {
                int point = q;
                points.add(
                        combine(
                                corners,
                                IntStream.rangeClosed(0, d)
                                        .mapToDouble(i -> rule.coordinate(i, point))
                                        .toArray()),
                        share * rule.weight(q));
            }
            return;
        }
        int[] edge = {0, 1};
        if (steepestEdge(crossing, d, edge) < TRANSVERSAL
                && halvings > 0
                && crossing.stream().anyMatch(level -> level.form.basis().degree() > 1)) {
            halves(corners).forEach(half -> cover(half, share / 2, halvings - 1));
            return;
        }
        List<Level> atEnds = new ArrayList<>();
        for (Local level : crossing) {
            atEnds.add(new Level(level.form.basis().degree(), base -> level.at(onLine(base, edge, 0))));
            atEnds.add(new Level(level.form.basis().degree(), base -> level.at(onLine(base, edge, 1))));
        }
        Points lines = (base, weight) -> addLine(corners, crossing, base, edge, share * weight * d * base[d - 1]);
        // The lines' own directions matter less, so their simplex is halved less.
        new LevelSetRule(atEnds, degree + 1, lines, (level, point, weight, below, above) -> {})
                .cover(unit(d), 1, HALVINGS[d - 1] / 3);
    }

    /** Null if the level keeps its sign on the simplex with these corners. */
    private static @Nullable Local local(int number, Level level, double[][] corners) {
        Basis basis = Basis.of(corners.length - 1, level.degree());
        double[] nodal = new double[basis.size()];
        double[] node = new double[corners.length];
        for (int i = 0; i < nodal.length; i++) {
            for (int corner = 0; corner < node.length; corner++) {
                node[corner] = basis.nodes()[corner][i];
            }
            nodal[i] = level.values().applyAsDouble(combine(corners, node));
        }
        Bernstein form = Bernstein.of(basis);
        double[] coefficients = form.coefficients(nodal);
        Interval hull = Bernstein.hull(coefficients);
        double touching = 1e-14 * hull.width();
        return hull.low() < -touching && hull.high() > touching && hull.isBounded()
                ? new Local(number, form, coefficients)
                : null;
    }

    /** Finds the edge along which the levels are steepest, and returns the worst level's share as in {@link #TRANSVERSAL}. */
    private static double steepestEdge(List<Local> crossing, int d, int[] edge) {
        double[][] worst = new double[d + 1][d + 1];
        Arrays.stream(worst).forEach(row -> Arrays.fill(row, 1));
        for (Local level : crossing) {
            Interval[][] slopes = new Interval[d + 1][d + 1];
            double steepest = 0;
            for (int to = 1; to <= d; to++) {
                for (int from = 0; from < to; from++) {
                    slopes[from][to] = Bernstein.hull(level.form.slopes(level.coefficients, from, to));
                    steepest = Math.max(steepest, slopes[from][to].magnitude());
                }
            }
            for (int to = 1; to <= d; to++) {
                for (int from = 0; from < to; from++) {
                    worst[from][to] = Math.min(
                            worst[from][to], Math.max(slopes[from][to].low(), -slopes[from][to].high()) / steepest);
                }
            }
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int to = 1; to <= d; to++) {
            for (int from = 0; from < to; from++) {
                // A later edge must be clearly better, so that rounding does not decide between mirror images.
                if (worst[from][to] > best + 0.0123) {
                    best = worst[from][to];
                    edge[0] = from;
                    edge[1] = to;
                }
            }
        }
        return best;
    }

    /** A line is named by the coordinates of the corners that are not on the edge, and then the sum of those that are. */
    private static double[] onLine(double[] base, int[] edge, double t) {
        double[] point = new double[base.length + 1];
        double onEdge = base[base.length - 1];
        for (int corner = 0, next = 0; corner < point.length; corner++) {
            point[corner] = corner == edge[0] ? onEdge * (1 - t) : corner == edge[1] ? onEdge * t : base[next++];
        }
        return point;
    }

    private void addLine(double[][] corners, List<Local> crossing, double[] base, int[] edge, double weight) {
        List<Root> found = new ArrayList<>();
        for (Local level : crossing) {
            Basis line = Basis.of(1, level.form.basis().degree());
            double[] nodal = new double[line.size()];
            Arrays.setAll(nodal, i -> level.at(onLine(base, edge, line.nodes()[1][i])));
            double[] unordered = Bernstein.of(line).coefficients(nodal);
            // Basis lists the ends first, and then the nodes between them.
            double[] coefficients = new double[nodal.length];
            Arrays.setAll(coefficients, i -> unordered[i == 0 ? 0 : i == line.degree() ? 1 : i + 1]);
            addRoots(coefficients, 0, 1, level.number, found);
        }
        found.sort(Comparator.comparingDouble(Root::t));
        for (int k = found.size() - 1; k > 0; k--) {
            if (found.get(k).t() - found.get(k - 1).t() < SAME_ROOT) {
                found.remove(found.get(k).level() < found.get(k - 1).level() ? k - 1 : k);
            }
        }
        Quadrature rule = Quadrature.gauss(1, degree);
        double[] start = combine(corners, onLine(base, edge, 0));
        double[] end = combine(corners, onLine(base, edge, 1));
        DoubleFunction<double[]> at = t -> Simplex.between(start, end, t);
        for (int k = 0; k <= found.size(); k++) {
            double from = k == 0 ? 0 : found.get(k - 1).t();
            double to = k == found.size() ? 1 : found.get(k).t();
            for (int q = 0; q < rule.size() && to > from; q++) {
                points.add(at.apply(from + (to - from) * rule.coordinate(1, q)), weight * (to - from) * rule.weight(q));
            }
            if (k < found.size()) {
                Root root = found.get(k);
                double[] before = at.apply((from + to) / 2);
                double[] after = at.apply(
                        (to + (k + 1 == found.size() ? 1 : found.get(k + 1).t())) / 2);
                boolean rises = root.slope() > 0;
                roots.add(
                        root.level(),
                        at.apply(to),
                        weight / Math.abs(root.slope()),
                        rises ? before : after,
                        rises ? after : before);
            }
        }
    }

    /** A polynomial has no more roots than its Bernstein coefficients have changes of sign, so halving isolates them. */
    private static void addRoots(double[] coefficients, double from, double to, int level, List<Root> found) {
        int n = coefficients.length - 1;
        int changes = 0;
        for (int i = 0; i < n; i++) {
            changes += (coefficients[i] > 0) != (coefficients[i + 1] > 0) ? 1 : 0;
        }
        double[] left = new double[n + 1];
        double[] right = new double[n + 1];
        if (changes > 1 && to - from > SAME_ROOT) {
            split(coefficients, 0.5, left, right);
            addRoots(left, from, (from + to) / 2, level, found);
            addRoots(right, (from + to) / 2, to, level, found);
        } else if (changes == 1) {
            // Newton's method, kept inside a bracket of the root.
            double low = 0;
            double high = 1;
            double t = coefficients[0] / (coefficients[0] - coefficients[n]);
            double slope = 0;
            for (int step = 0; step < ROOT_STEPS; step++) {
                slope = split(coefficients, t, left, right);
                boolean isBefore = (right[0] > 0) == (coefficients[0] > 0);
                low = isBefore ? t : low;
                high = isBefore ? high : t;
                double next = t - right[0] / slope;
                if (Math.abs(next - t) < 1e-15) {
                    break;
                }
                t = next > low && next < high ? next : (low + high) / 2;
            }
            if (slope != 0) {
                found.add(new Root(from + t * (to - from), level, slope / (to - from)));
            }
        }
    }

    /** De Casteljau's algorithm: writes the coefficients on both sides of t, and returns the slope there. */
    private static double split(double[] coefficients, double t, double[] left, double[] right) {
        int n = coefficients.length - 1;
        System.arraycopy(coefficients, 0, right, 0, n + 1);
        double slope = 0;
        left[0] = right[0];
        for (int step = 1; step <= n; step++) {
            slope = n * (right[1] - right[0]);
            for (int i = 0; i <= n - step; i++) {
                right[i] += t * (right[i + 1] - right[i]);
            }
            left[step] = right[0];
        }
        return slope;
    }

    private static List<double[][]> halves(double[][] corners) {
        int[] longest = {0, 1};
        double length = 0;
        for (int to = 1; to < corners.length; to++) {
            for (int from = 0; from < to; from++) {
                double squared = 0;
                for (int i = 0; i < corners.length; i++) {
                    squared += Math.pow(corners[to][i] - corners[from][i], 2);
                }
                if (squared > length) {
                    length = squared;
                    longest = new int[] {from, to};
                }
            }
        }
        double[] middle = Simplex.between(corners[longest[0]], corners[longest[1]], 0.5);
        List<double[][]> halves = new ArrayList<>();
        for (int end : longest) {
            double[][] half = corners.clone();
            half[end] = middle;
            halves.add(half);
        }
        return halves;
    }

    private static double[] combine(double[][] corners, double[] weights) {
        double[] point = new double[corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            for (int i = 0; i < point.length; i++) {
                point[i] += weights[corner] * corners[corner][i];
            }
        }
        return point;
    }
}
