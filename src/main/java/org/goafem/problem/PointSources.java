package org.goafem.problem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;

/**
 * What point sources do to a problem. At the distance ρ from one, u grows like −log ρ in the plane and like 1/ρ in space, which includes the
 * axis of a body of revolution. That decides whether the reaction and the goals can still be integrated.
 */
public final class PointSources {
    /** The integrand times ρ^d is compared at these distances, as shares of the cell's size. */
    private static final double NEAR = 1e-30;

    private static final double NEARER = 1e-60;

    private PointSources() {}

    /** Whether point sources give u infinite energy, so that η cannot converge. */
    public static boolean leaveH1(EllipticProblem problem) {
        return problem.dimension() > 1 && !problem.equation().pointSources().isEmpty();
    }

    /** Whether u grows like 1/ρ at a source in this place. */
    public static boolean isInSpace(Site site) {
        return site.domain().mesh().dimension() == 3 || Revolution.isOnAxis(site.domain(), site.x());
    }

    /** Why the problem has no solution or a goal no value with this source, as a sentence; empty if nothing is known against it. */
    public static Optional<String> objection(EllipticProblem problem, PointSource source) {
        if (problem.dimension() == 1) {
            return Optional.empty();
        }
        if (problem.goals().stream()
                .flatMap(goal -> goal.points().stream())
                .map(Goal.AtPoint::site)
                .anyMatch(source.site()::coincidesWith)) {
            return Optional.of(
                    "At a point source u is infinite, so a goal cannot take its value there. Take it nearby, as at the radius of a well.");
        }
        if (problem.goals().stream()
                .flatMap(goal -> goal.extremum().stream())
                .anyMatch(at -> at.sign() * source.strength() > 0)) {
            return Optional.of(
                    "At a point source u is infinite, so it has no " + (source.strength() > 0 ? "maximum" : "minimum")
                            + ". Spread the source over a small region in f.");
        }
        if (problem.equation().diffusionTriangle().stream().anyMatch(Formula::dependsOnSolution)) {
            return Optional.empty();
        }
        if (!isIntegrable(problem.equation().reaction(), problem, source)) {
            return Optional.of(
                    "The problem has no solution: u is infinite at the source, and b grows too fast there to be integrated. Spread the source over a small region in f.");
        }
        if (problem.boundary().stream()
                .anyMatch(condition -> condition instanceof BoundaryCondition.Natural natural
                        && !isIntegrable(natural.neumann(), natural.facets(), problem, source))) {
            return Optional.of(
                    "The problem has no solution: u is infinite at the source, and neumann grows too fast there to be integrated. Spread the source over a small part of the side in neumann.");
        }
        return problem.goals().stream()
                        .allMatch(goal -> isIntegrable(goal.density(), problem, source)
                                && goal.boundary().stream()
                                        .allMatch(part -> isIntegrable(part.density(), part.facets(), problem, source)))
                ? Optional.empty()
                : Optional.of(
                        "The goal has no finite value: u and its gradient are infinite at the source, and j grows too fast there to be integrated. Let j vanish near the source.");
    }

    private static boolean isIntegrable(Formula formula, EllipticProblem problem, PointSource source) {
        return formula.isLinearInU() || shrinksWithShell(formula, 0, problem, source);
    }

    private static boolean isIntegrable(Formula formula, BitSet facets, EllipticProblem problem, PointSource source) {
        return !formula.dependsOnSolution()
                || shrinksWithShell(formula, 1, problem, source)
                || !source.site().liesOn(facets);
    }

    /**
     * Puts the fundamental solution of the diffusion at the source into a formula, and sees whether its integral over a shell shrinks with the shell.
     *
     * @param codimension 0 for an integral over cells, and 1 for one over facets through the source
     */
    private static boolean shrinksWithShell(
            Formula formula, int codimension, EllipticProblem problem, PointSource source) {
        double nearer = onShell(formula, codimension, problem, source, NEARER);
        return !(nearer > 0.5 * onShell(formula, codimension, problem, source, NEAR) || Double.isInfinite(nearer));
    }

    private static double onShell(
            Formula formula, int codimension, EllipticProblem problem, PointSource source, double share) {
        Site site = source.site();
        Domain domain = problem.domain();
        int d = problem.dimension();
        boolean onAxis = Revolution.isOnAxis(domain, site.x());
        boolean inSpace = isInSpace(site);
        double diffusion = IntStream.range(0, d)
                .mapToDouble(
                        k -> site.value(problem.equation().diffusion().get(k).get(k)))
                .average()
                .orElseThrow();
        double strength = source.strength() / (diffusion * (onAxis ? 1 : site.value(Revolution.weight(domain))));
        double distance = share * domain.mesh().size(site.cell());
        double u = inSpace ? strength / (4 * Math.PI * distance) : -strength * Math.log(share) / (2 * Math.PI);
        double slope = inSpace ? u / distance : strength / (2 * Math.PI * distance);
        Map<Variable, Formula> gradient = new HashMap<>();
        IntStream.range(0, d)
                .forEach(axis -> gradient.put(Variable.gradient(axis), Formula.constant(slope * (0.4 + 0.2 * axis))));
        return Math.abs(site.value(formula.substitute(gradient), u))
                * Math.pow(distance, (inSpace ? 3 : 2) - codimension);
    }
}
