package org.goafem.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Switch;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;

/**
 * Shows that all values of a formula pass a test, by interval arithmetic on ever smaller pieces of cells, or finds a
 * point where one does not. The values that pass must form an interval. One prover has one budget of work.
 */
final class Prover {
    /** Operations of interval arithmetic; some hundredths of a second. */
    private static final int BUDGET = 1_000_000;
    /** Switches that are tried both ways before a piece is halved. */
    private static final int CASES = 4;

    private static final int DEEPEST = 40;

    sealed interface Verdict {}

    record Proven() implements Verdict {}

    record Refuted(Site site, double u) implements Verdict {}

    record Open() implements Verdict {}

    private static final class Subdomain {
        final int cell;
        final double[] corners;
        final Interval u;
        final int depth;

        Subdomain(int cell, double[] corners, Interval u, int depth) {
            this.cell = cell;
            this.corners = corners;
            this.u = u;
            this.depth = depth;
        }
    }

    private final Domain domain;
    private final Mesh mesh;
    private final Map<Map.Entry<Integer, Formula>, Formula> composed = new HashMap<>();
    private long budget = BUDGET;

    Prover(Domain domain) {
        this.domain = domain;
        mesh = domain.mesh();
    }

    boolean isSpent() {
        return budget < 0;
    }

    /** Charges for simplifying a formula. */
    void spend(Formula simplified) {
        budget -= 20L * simplified.size();
    }

    /** Whether one enclosure over the whole domain already shows it. */
    boolean onBoundingBox(Formula formula, Interval u, DoublePredicate test) {
        return passes(formula.range(boundingBox(mesh), u), test);
    }

    Verdict onDomain(Formula formula, Interval u, DoublePredicate test) {
        return onBoundingBox(formula, u, test) ? new Proven() : onCells(formula, 0, mesh.cellCount(), u, test);
    }

    /** The verdict on cells {@code from} up to {@code to}, of which the largest pieces are looked at first. */
    Verdict onCells(Formula formula, int from, int to, Interval u, DoublePredicate test) {
        Deque<Subdomain> open = new ArrayDeque<>();
        boolean inSpace = formula.dependsOnPosition();
        boolean inU = formula.dependsOn(Variable.U) && u.isBounded();
        int end = inSpace || !formula.regions().isEmpty() ? to : from + 1;
        boolean complete = true;
        for (int cell = from; (cell < end || !open.isEmpty()) && !isSpent(); cell++) {
            Subdomain piece = cell < end ? new Subdomain(cell, mesh.corners(cell), u, 0) : open.remove();
            Site centre = Site.centre(domain, piece.cell, piece.corners);
            if (encloses(formula, piece, centre, test, CASES)) {
                continue;
            }
            double middle = piece.u.isBounded() ? (piece.u.low() + piece.u.high()) / 2 : 0;
            double value = centre.value(formula, middle);
            if (!test.test(value) && piece.u.contains(middle) && !liesOnSwitch(formula, centre)) {
                return new Refuted(centre, middle);
            }
            if (piece.depth == DEEPEST || !(inSpace || inU)) {
                complete = false;
            } else if (inU && (!inSpace || failsForWidthInU(formula, piece, middle, test))) {
                open.add(
                        new Subdomain(piece.cell, piece.corners, new Interval(piece.u.low(), middle), piece.depth + 1));
                open.add(new Subdomain(
                        piece.cell, piece.corners, new Interval(middle, piece.u.high()), piece.depth + 1));
            } else {
                halve(piece, open);
            }
        }
        return complete && !isSpent() ? new Proven() : new Open();
    }

    private boolean failsForWidthInU(Formula formula, Subdomain piece, double middle, DoublePredicate test) {
        return passes(range(formula, piece, new Interval(middle, middle)), test);
    }

    private Interval range(Formula formula, Subdomain piece, Interval u) {
        return onStraightCell(formula, piece.cell).range(piece.corners, u);
    }

    /** The formula in the coordinates of a cell before it is curved. */
    Formula onStraightCell(Formula formula, int cell) {
        if (domain.map(cell) == null) {
            return formula;
        }
        Formula mapped = composed.computeIfAbsent(
                Map.entry(cell, formula), key -> MapFormulas.composed(formula, domain.map(cell)));
        budget -= mapped.size();
        return mapped;
    }

    private static boolean passes(Interval range, DoublePredicate test) {
        return test.test(range.low()) && test.test(range.high());
    }

    /** What a formula does on a jump itself does not matter. */
    private static boolean liesOnSwitch(Formula formula, Site site) {
        return !formula.dependsOn(Variable.U)
                && Double.compare(site.value(site.piece(formula)), site.value(formula)) != 0;
    }

    private boolean encloses(Formula formula, Subdomain piece, Site centre, DoublePredicate test, int cases) {
        budget -= formula.size() + 10;
        if (passes(range(formula, piece, piece.u), test)) {
            return true;
        }
        Switch next = formula.firstSwitch(Set.of());
        if (next == null || isSpent()) {
            return false;
        }
        spend(formula);
        Interval level =
                next instanceof Switch.Sign sign ? range(sign.level(), piece, Interval.ALL) : new Interval(0, 0);
        if (level.low() >= 0 || level.high() <= 0) {
            return encloses(formula.assuming(next, centre.isOn(next)), piece, centre, test, cases);
        }
        return cases > 0
                && encloses(formula.assuming(next, true), piece, centre, test, cases - 1)
                && encloses(formula.assuming(next, false), piece, centre, test, cases - 1);
    }

    private static void halve(Subdomain piece, Deque<Subdomain> open) {
        halves(piece.corners).forEach(half -> open.add(new Subdomain(piece.cell, half, piece.u, piece.depth + 1)));
    }

    /** Cuts a simplex through the middle of its longest edge. */
    static List<double[]> halves(double[] corners) {
        List<double[]> halves = new ArrayList<>();
        int[] ends = {0, 3};
        double longest = 0;
        for (int a = 0; a < corners.length; a += 3) {
            for (int b = a + 3; b < corners.length; b += 3) {
                double length = 0;
                for (int axis = 0; axis < 3; axis++) {
                    length += Math.pow(corners[a + axis] - corners[b + axis], 2);
                }
                if (length > longest) {
                    longest = length;
                    ends = new int[] {a, b};
                }
            }
        }
        for (int end : ends) {
            double[] half = corners.clone();
            for (int axis = 0; axis < 3; axis++) {
                half[end + axis] = (corners[ends[0] + axis] + corners[ends[1] + axis]) / 2;
            }
            halves.add(half);
        }
        return halves;
    }

    /** The corners of a box around a mesh, as x, y, z each. */
    static double[] boundingBox(Mesh mesh) {
        Bounds bounds = Bounds.of(mesh);
        double[] corners = new double[24];
        for (int corner = 0; corner < 8; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                corners[3 * corner + axis] = bounds.at(axis, corner >> axis & 1);
            }
        }
        return corners;
    }
}
