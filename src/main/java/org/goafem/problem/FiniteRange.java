package org.goafem.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Variable;

/**
 * The values of u around the first guess for which a problem's formulas are finite, such as u > 0 for log(u).
 *
 * <p>A Newton step may overshoot, and so may u_h on a coarse mesh. Beyond a pole the equation has other solutions, and
 * beyond the end of a root it has no meaning. So the solver is given formulas that are continued from the last good
 * value: as constants, or along the tangent where a reaction grows without bound. A solution that stays within the
 * range solves both problems.
 */
public final class FiniteRange {
    /** A pole is left at this share of its distance from the first guess, or where it has become too steep. */
    private static final double MARGIN = 1e-9;
    /** A slope that has grown by more than this would hide the diffusion in the Jacobian's rounding errors. */
    private static final double STEEPEST = 1e10;
    /** Ends beyond this, or with larger values than its cube, are mere overflow. */
    private static final double FAR = 1e30;

    private static final int MAX_STEPS = 3000;
    private static final int PROBES = 40;

    /**
     * The last value of u at which a formula is used as it is written.
     *
     * @param side −1 for a lower end, 1 for an upper one
     */
    public record End(String formula, int side, double u, boolean pole) {
        /** How far values between these two reach beyond it, as a share of their largest distance from it. */
        public double excess(double min, double max) {
            double beyond = side * ((side < 0 ? min : max) - u);
            return beyond > 0 ? beyond / Math.max(beyond, max - min) : 0;
        }
    }

    private final EllipticProblem stated;
    private final List<End> ends;
    private final EllipticProblem continued;

    private FiniteRange(EllipticProblem stated, List<End> ends, EllipticProblem continued) {
        this.stated = stated;
        this.ends = List.copyOf(ends);
        this.continued = ends.isEmpty() ? stated : continued;
    }

    public static FiniteRange of(EllipticProblem problem) {
        Search search = new Search(problem);
        Equation equation = problem.equation();

        List<List<Formula>> diffusion = equation.diffusion().stream()
                .map(row -> row.stream()
                        .map(entry -> search.continued("A", entry, false))
                        .toList())
                .toList();
        List<BoundaryCondition> boundary = problem.boundary().stream()
                .map(condition -> condition instanceof BoundaryCondition.Natural natural
                        ? new BoundaryCondition.Natural(
                                natural.facets(), search.continued("neumann", natural.neumann(), true), natural.robin())
                        : condition)
                .toList();
        EllipticProblem continued = new EllipticProblem(
                problem.title(),
                problem.description(),
                problem.domain(),
                new Equation(
                        diffusion,
                        search.continued("b", equation.reaction(), true),
                        equation.source(),
                        equation.fluxSource(),
                        equation.exact(),
                        equation.start(),
                        equation.pointSources()),
                boundary,
                problem.goals().stream()
                        .map(goal -> goal.withDensity(search.continued("j", goal.density(), false)))
                        .toList(),
                problem.family());
        return new FiniteRange(problem, search.ends, continued);
    }

    public EllipticProblem stated() {
        return stated;
    }

    /** The problem with formulas that are finite for all u. */
    public EllipticProblem continued() {
        return continued;
    }

    /** Whether any formula stops being finite somewhere. */
    public boolean hasEnds() {
        return !ends.isEmpty();
    }

    /** The end that values between these two pass by the most, if they pass any. */
    public Optional<End> passedBy(double min, double max) {
        return ends.stream()
                .filter(end -> end.excess(min, max) > 0)
                .max(Comparator.comparingDouble(end -> end.excess(min, max)));
    }

    /** Whether values between these two come within a thousandth of their span of a pole. */
    public boolean isNearPole(double min, double max) {
        double margin = (max - min) / 1000;
        return ends.stream().anyMatch(end -> end.pole() && end.excess(min - margin, max + margin) > 0);
    }

    private static final class Search {
        final List<End> ends = new ArrayList<>();
        private final EllipticProblem problem;

        Search(EllipticProblem problem) {
            this.problem = problem;
        }

        Formula continued(String name, Formula formula, boolean alongTangent) {
            Formula given = Family.unchanged(formula);
            if (!given.dependsOn(Variable.U) || given.degreeInU() != Formula.NOT_POLYNOMIAL) {
                return formula;
            }
            Formula result = formula;
            for (int side = -1; side <= 1; side += 2) {
                Optional<End> found = nearestEnd(name, given, side);
                if (found.isPresent()) {
                    End end = found.get();
                    ends.add(end);
                    Formula last = Formula.constant(end.u());
                    Formula past = Formula.variable(Variable.U).minus(last);
                    Formula beyond = formula.substitute(Variable.U, last);
                    if (end.pole() && alongTangent) {
                        beyond = beyond.plus(formula.derivative(Variable.U)
                                .substitute(Variable.U, last)
                                .times(past));
                    }
                    result = (side < 0 ? past : past.negate()).ifPositive(result, beyond);
                }
            }
            return result;
        }

        /** Where the end moves with x, the nearest one counts. There is none unless every place has one. */
        private Optional<End> nearestEnd(String name, Formula formula, int side) {
            Formula start = problem.equation().start();
            boolean varies = formula.dependsOnPosition() || !formula.regions().isEmpty() || start.dependsOnPosition();
            Formula ofU = formula;
            for (int axis = 0; axis < problem.dimension(); axis++) {
                ofU = ofU.substitute(Variable.gradient(axis), Formula.ONE);
            }
            List<End> found = new ArrayList<>();
            for (Site site : Site.spread(problem.domain(), varies ? PROBES : 1)) {
                Optional<End> end = endAt(site, name, ofU, site.value(start), side);
                if (end.isEmpty()) {
                    return end;
                }
                found.add(end.get());
            }
            return found.stream().min(Comparator.comparingDouble(end -> side * end.u()));
        }

        /** Walks away from the start in steps that double while the formula stays bounded, and else halve. */
        private static Optional<End> endAt(Site site, String name, Formula formula, double start, int side) {
            if (!Double.isFinite(site.value(formula, start))) {
                return Optional.empty();
            }
            double u = start;
            double step = start == 0 ? 1 : Math.abs(start);
            for (int steps = 0; step > Math.ulp(Math.max(Math.abs(u), Math.abs(start))) / 2; steps++) {
                if (steps == MAX_STEPS || Math.abs(u) > FAR) {
                    return Optional.empty();
                }
                boolean finite = isFinite(site, formula, u, u + side * step);
                u += finite ? side * step : 0;
                step *= finite ? 2 : 0.5;
            }
            if (Math.abs(u) <= 4 * Math.ulp(start) && Double.isFinite(site.value(formula, 0))) {
                u = 0;
            }
            double margin = -side * Math.max(MARGIN * Math.abs(start - u), 1e4 * Math.ulp(u));
            double near = site.value(formula, u + margin);
            double nearer = site.value(formula, u + margin / 10);
            double nearest = site.value(formula, u + margin / 100);
            if (!(Math.abs(near) < FAR * FAR * FAR)) {
                return Optional.empty();
            }
            // Even a logarithm gains as much in each decade as in the one before.
            boolean pole = Math.abs(nearest - nearer) > 0.99 * Math.abs(nearer - near) + 1e-12 * Math.abs(near);
            Formula slope = formula.derivative(Variable.U);
            double steepest = STEEPEST * Math.abs(site.value(slope, (start + u) / 2));
            while (pole
                    && Math.abs(site.value(slope, u + margin)) > steepest
                    && Math.abs(margin) < Math.abs(start - u) / 1000) {
                margin *= 2;
            }
            return Optional.of(new End(name, side, pole ? u + margin : u, pole));
        }

        private static boolean isFinite(Site site, Formula formula, double from, double to) {
            double[] point = {site.x(), site.y(), site.z()};
            return Double.isFinite(site.value(formula, to))
                    && formula.range(point, new Interval(Math.min(from, to), Math.max(from, to)))
                            .isBounded();
        }
    }
}
