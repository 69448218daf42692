package org.goafem.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;

/** Checks the paper's assumptions. */
public final class Assumptions {
    private Assumptions() {}

    /** One finding for each {@link Assumption} that has a meaning for the problem, in their order. */
    public static List<Finding> check(EllipticProblem problem) {
        CoefficientChecks coefficients = new CoefficientChecks(problem);
        List<Finding> findings = new ArrayList<>();
        if (!isQuasilinear(problem)) {
            findings.add(coefficients.ellipticity());
        }
        if (!hasFirstOrderTerm(problem)) {
            ReactionChecks reaction = new ReactionChecks(problem);
            double growth = reaction.growth();
            findings.add(reaction.monotonicity(Interval.ALL));
            findings.add(reaction.growthCondition(Assumption.GC, growth, 5));
            findings.add(reaction.growthCondition(Assumption.CGC, growth, 3));
        }
        findings.add(coefficients.smoothness());
        findings.add(semilinearity(problem));
        return List.copyOf(findings);
    }

    /** (MON) for the values that u_h has taken. It is the only assumption that a run can tell more about. */
    public static Finding monotonicity(EllipticProblem problem, double uMin, double uMax) {
        return hasFirstOrderTerm(problem)
                ? Assumption.MON.unknown("b depends on ∇u")
                : new ReactionChecks(problem).monotonicity(new Interval(uMin, uMax));
    }

    /** The sentence to put beside the paper's optimal rates if the problem is of another kind; else empty. */
    public static Optional<String> beyondThePaper(EllipticProblem problem) {
        return Optional.of(semilinearity(problem))
                .filter(finding -> finding.status() == Finding.Status.BEYOND)
                .map(Finding::sentence);
    }

    private static Finding semilinearity(EllipticProblem problem) {
        List<String> reasons = new ArrayList<>();
        if (isQuasilinear(problem)) {
            reasons.add("A depends on the solution");
        }
        if (hasFirstOrderTerm(problem)) {
            reasons.add("b depends on ∇u");
        }
        if (!problem.boundary().stream()
                .flatMap(condition -> condition.data().stream())
                .allMatch(Formula::isLinearInU)) {
            reasons.add("neumann is not linear in u");
        }
        if (!problem.goals().stream().allMatch(Goal::isLinear)) {
            reasons.add("the goal is not linear");
        }
        if (PointSources.leaveH1(problem)) {
            reasons.add("a point source keeps η from converging");
        }
        if (Revolution.reachesAxis(problem.domain())) {
            reasons.add("the body reaches its axis");
        }
        return reasons.isEmpty()
                ? Assumption.SEMILINEAR.holds("the problem is of the paper's form")
                : Assumption.SEMILINEAR.exceeded(String.join(", and ", reasons));
    }

    private static boolean isQuasilinear(EllipticProblem problem) {
        return problem.equation().diffusionTriangle().stream().anyMatch(Formula::dependsOnSolution);
    }

    private static boolean hasFirstOrderTerm(EllipticProblem problem) {
        return problem.equation().reaction().dependsOnGradient();
    }
}
