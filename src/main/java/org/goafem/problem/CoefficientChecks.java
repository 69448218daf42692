package org.goafem.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Switch;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;
import org.jspecify.annotations.Nullable;

/** The assumptions on A, fvec and gvec. */
final class CoefficientChecks {
    private static final int CELLS_PROBED = 2000;
    /** A level that stays within this part of its range from 0 touches a cell and does not cut it. */
    private static final double TOUCHING = 1e-9;
    /** Other switches that are tried both ways where one changes. */
    private static final int CASES = 4;

    private static final double TRIAL_U = 0.37;

    private final EllipticProblem problem;
    private final Domain domain;

    CoefficientChecks(EllipticProblem problem) {
        this.problem = problem;
        domain = problem.domain();
    }

    Finding ellipticity() {
        Prover prover = new Prover(domain);
        for (Formula minor : leadingMinors(problem.equation().diffusion())) {
            Prover.Verdict verdict = prover.onDomain(minor, Interval.ALL, CoefficientChecks::isPositive);
            if (verdict instanceof Prover.Proven) {
                continue;
            }
            Optional<Site> fault = verdict instanceof Prover.Refuted refuted
                    ? Optional.of(refuted.site())
                    : failingCorner(minor, CoefficientChecks::isPositive);
            return fault.map(site -> Assumption.ELL.violated(
                            (site.value(minor) <= 0 ? "A is not positive definite at " : "A is not bounded at ")
                                    + site))
                    .orElse(Assumption.ELL.unknown(
                            "A is positive definite at every point tried, but no uniform bounds could be shown"));
        }
        return Assumption.ELL.holds("A is bounded and uniformly positive definite");
    }

    Finding smoothness() {
        Map<Formula, String> data = new LinkedHashMap<>();
        problem.equation().diffusion().forEach(row -> row.forEach(entry -> data.putIfAbsent(entry, "A")));
        problem.equation().fluxSource().forEach(entry -> data.putIfAbsent(entry, "fvec"));
        problem.goals().forEach(goal -> goal.fluxWeight().forEach(entry -> data.putIfAbsent(entry, "gvec")));
        Finding finding = Assumption.SMOOTH.holds("no jump or kink of A, fvec or gvec crosses an initial cell");
        for (Map.Entry<Formula, String> entry : data.entrySet()) {
            if (entry.getKey().constantValue().isPresent()) {
                continue;
            }
            Prover prover = new Prover(domain);
            Optional<Site> cut = Optional.empty();
            boolean switched = entry.getKey().firstSwitch(Set.of()) != null;
            for (int cell = 0;
                    switched && cell < domain.mesh().cellCount() && cut.isEmpty() && !prover.isSpent();
                    cell++) {
                cut = cut(entry.getKey(), cell, prover);
            }
            if (cut.isPresent()) {
                return Assumption.SMOOTH.violated(
                        entry.getValue() + " has a jump or kink inside a cell, near " + cut.get(),
                        "To avoid that, let the initial mesh follow the jump or kink, as an entry of `interfaces` in [domain] does.");
            }
            Optional<Site> pole = entry.getKey().dependsOnSolution()
                    ? Optional.empty()
                    : failingCorner(entry.getKey(), Double::isFinite);
            if (pole.isPresent()) {
                return Assumption.SMOOTH.violated(entry.getValue() + " is singular at " + pole.get());
            }
            if (prover.isSpent()) {
                finding = Assumption.SMOOTH.unknown(
                        entry.getValue() + " may have a jump or kink inside a cell of the initial mesh");
            }
        }
        return finding;
    }

    /** A point in the cell at which the formula or its gradient jumps, as a switch changes. */
    private Optional<Site> cut(Formula formula, int cell, Prover prover) {
        Site centre = Site.centre(domain, cell, domain.mesh().corners(cell));
        Map<Switch, Site> crossing = new LinkedHashMap<>();
        Formula piece = formula;
        for (Switch next = piece.firstSwitch(crossing.keySet());
                next != null && !prover.isSpent();
                next = piece.firstSwitch(crossing.keySet())) {
            Site beyond = next instanceof Switch.Sign sign ? beyond(sign.level(), cell, centre, prover) : null;
            if (beyond != null) {
                // It may yet drop out, as one side of a box does in cells that another side excludes.
                crossing.put(next, beyond);
            } else {
                piece = piece.assuming(next, centre.isOn(next));
            }
            prover.spend(piece);
        }
        for (Switch.Sign sign : prover.isSpent() ? List.<Switch.Sign>of() : piece.signs()) {
            Site beyond = crossing.get(sign);
            Optional<Site> rough = beyond == null ? Optional.empty() : roughPoint(piece, sign, centre, beyond);
            if (rough.isPresent()) {
                return rough;
            }
        }
        return Optional.empty();
    }

    /** A site in the cell at which the level has the other sign than at the centre. */
    private @Nullable Site beyond(Formula level, int cell, Site centre, Prover prover) {
        Interval range = prover.onStraightCell(level, cell).range(domain.mesh().corners(cell));
        double margin = range.isBounded() ? TOUCHING * range.width() : 0;
        double side = centre.value(level) > 0 ? 1 : -1;
        return prover.onCells(level, cell, cell + 1, Interval.ALL, value -> side * value >= -margin)
                        instanceof Prover.Refuted refuted
                ? refuted.site()
                : null;
    }

    /** The point between two sites at which a switch changes, unless the pieces join smoothly there as a bump's do. */
    private Optional<Site> roughPoint(Formula formula, Switch.Sign sign, Site first, Site second) {
        Site near = first;
        Site far = second;
        for (int halving = 0; halving < 50; halving++) {
            Site middle = new Site(
                    domain, first.cell(), (near.x() + far.x()) / 2, (near.y() + far.y()) / 2, (near.z() + far.z()) / 2);
            near = middle.isOn(sign) == first.isOn(sign) ? middle : near;
            far = middle.isOn(sign) == first.isOn(sign) ? far : middle;
        }
        List<Site> sites = List.of(near, far, first, second);
        boolean on = first.isOn(sign);
        return join(formula.assuming(sign, on), formula.assuming(sign, !on), sites, CASES)
                ? Optional.empty()
                : Optional.of(near);
    }

    /** Whether two pieces agree in value and gradient at the first two sites, whatever other switches say. */
    private boolean join(Formula here, Formula there, List<Site> sites, int cases) {
        Switch other = here.holdsSwitch() ? here.firstSwitch(Set.of()) : there.firstSwitch(Set.of());
        if (other != null) {
            return cases > 0
                    && join(here.assuming(other, true), there.assuming(other, true), sites, cases - 1)
                    && join(here.assuming(other, false), there.assuming(other, false), sites, cases - 1);
        }
        double size = domain.mesh().size(sites.get(0).cell());
        double scale = Math.abs(sites.get(2).value(here, TRIAL_U))
                + Math.abs(sites.get(3).value(there, TRIAL_U));
        double gap = Math.abs(sites.get(0).value(here, TRIAL_U) - sites.get(1).value(there, TRIAL_U));
        for (int axis = 0; axis < problem.dimension(); axis++) {
            Variable along = Variable.axis(axis);
            gap += size
                    * Math.abs(sites.get(0).value(here.derivative(along), TRIAL_U)
                            - sites.get(1).value(there.derivative(along), TRIAL_U));
        }
        return !(gap > 1e-6 * scale);
    }

    /** A vertex at which the formula's limit from inside a cell fails the test. */
    private Optional<Site> failingCorner(Formula formula, DoublePredicate test) {
        int cells = domain.mesh().cellCount();
        int step = 1 + (int) ((long) cells * (1 + formula.size() / 100) / CELLS_PROBED);
        for (int cell = 0; cell < cells; cell += step) {
            for (int corner = 0; corner <= problem.dimension(); corner++) {
                Site site = Site.corner(domain, cell, corner);
                if (!test.test(site.value(formula))) {
                    double limit = site.value(site.towards(cell, 1e-6).piece(formula));
                    // An undefined value, such as that of sin(x)/x at 0, says nothing of the limit.
                    if (!test.test(limit) && !Double.isNaN(limit)) {
                        return Optional.of(site);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isPositive(double value) {
        return value > 0 && Double.isFinite(value);
    }

    /** By Sylvester's criterion the matrix is positive definite where these are positive. */
    private static List<Formula> leadingMinors(List<List<Formula>> a) {
        List<Formula> minors = new ArrayList<>();
        boolean diagonal = true;
        for (int i = 0; i < a.size(); i++) {
            diagonal &= a.get(i).subList(0, i).stream().allMatch(Formula::isZero);
            minors.add(diagonal ? a.get(i).get(i) : i == 1 ? minor(a, 0, 1) : determinant(a));
        }
        return minors;
    }

    private static Formula determinant(List<List<Formula>> a) {
        List<Formula> last = a.get(2);
        return last.get(0)
                .times(minor(a, 1, 2))
                .minus(last.get(1).times(minor(a, 0, 2)))
                .plus(last.get(2).times(minor(a, 0, 1)));
    }

    /** The determinant of two columns of the first two rows. */
    private static Formula minor(List<List<Formula>> a, int left, int right) {
        return a.get(0)
                .get(left)
                .times(a.get(1).get(right))
                .minus(a.get(0).get(right).times(a.get(1).get(left)));
    }
}
