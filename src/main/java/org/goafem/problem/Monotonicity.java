package org.goafem.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Switch;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;

/**
 * Tells whether an equation is monotone: −div(A∇u) + V·∇u + b(x, u) = f − div(fvec) with A free of u, b′ ≥ 0 for all real u, a convection
 * that puts no energy in, and linear boundary conditions that put none in either. The error of any u_h is then bounded by its residual.
 */
public final class Monotonicity {
    /** A jump below this share of the formula's size nearby is none. */
    private static final double NO_JUMP = 1e-9;

    private final EllipticProblem problem;
    private final Mesh mesh;
    private final WeakForm form;

    private Monotonicity(EllipticProblem problem) {
        this.problem = problem;
        mesh = problem.domain().mesh();
        form = WeakForm.of(problem.equation());
    }

    /** Why the equation is not known to be monotone, as a clause such as "A depends on the solution"; empty if it is. */
    public static Optional<String> objection(EllipticProblem problem) {
        Monotonicity check = new Monotonicity(problem);
        if (!check.form.flux().stream().allMatch(Formula::isLinearInU)) {
            return Optional.of("A depends on the solution");
        }
        return check.lowerOrderTerms();
    }

    /** Whether A may jump at some value of u, as between ice and water. */
    public static boolean hasFront(EllipticProblem problem) {
        List<Formula> diffusion = problem.equation().diffusionTriangle();
        return diffusion.stream().noneMatch(Formula::dependsOnGradient)
                && !diffusion.stream().allMatch(new Monotonicity(problem)::isContinuous);
    }

    /** Whether there is a front while all other terms are monotone. The equation then obeys a comparison principle, so it has no fold or resonance. */
    public static boolean holdsButForFront(EllipticProblem problem) {
        return hasFront(problem) && new Monotonicity(problem).lowerOrderTerms().isEmpty();
    }

    private Optional<String> lowerOrderTerms() {
        return convection().or(this::reaction).or(this::boundary);
    }

    /** Whether b′ is continuous in u, as the bound on what linearising b drops needs. */
    public static boolean hasSmoothReaction(EllipticProblem problem) {
        Monotonicity check = new Monotonicity(problem);
        return check.isContinuous(check.form.linearised(0, 0));
    }

    private Optional<String> convection() {
        List<Formula> velocity = IntStream.rangeClosed(1, problem.dimension())
                .mapToObj(k -> form.linearised(0, k))
                .toList();
        if (!form.reaction().dependsOnGradient()) {
            return Optional.empty();
        }
        if (velocity.stream().anyMatch(Formula::dependsOnSolution)
                || form.reaction().piecewisePartsInU().stream().anyMatch(Formula::dependsOnGradient)) {
            return Optional.of("b is not linear in ∇u");
        }
        if (velocity.stream().anyMatch(Formula::holdsSwitch)) {
            return Optional.of("the velocity in b may jump");
        }
        Formula divergence = Revolution.divergence(velocity, problem.domain());
        if (!divergence.expandsLike(Formula.ZERO)
                && !(new Prover(problem.domain()).onDomain(divergence, Interval.ALL, value -> value <= 0)
                        instanceof Prover.Proven)) {
            return Optional.of("the velocity in b is not known to have div V ≤ 0");
        }
        if (!Arrays.stream(Facets.periodic(mesh)).allMatch(facet -> passesThrough(velocity, facet))) {
            return Optional.of("the velocity in b is not known to be the same on both periodic sides");
        }
        return naturalConditions()
                        .flatMapToInt(condition -> condition.facets().stream())
                        .allMatch(facet -> mesh.isInner(facet) || flowsOut(velocity, facet))
                ? Optional.empty()
                : Optional.of("the velocity in b may enter through a Neumann or Robin side");
    }

    private boolean flowsOut(List<Formula> velocity, int facet) {
        FacetShape shape = FacetShape.of(mesh, facet);
        return shape.map() == null
                && LowerBound.of(outflow(velocity, facet), cornersOf(facet)) >= -1e-14 * size(velocity, facet);
    }

    /** Whether what flows out through a periodic facet flows in through its partner, up to the rounding of the coordinates. */
    private boolean passesThrough(List<Formula> velocity, int facet) {
        Formula sum = Formula.ZERO;
        for (int side : Facets.sides(mesh, facet)) {
            if (FacetShape.of(mesh, side).map() != null) {
                return false;
            }
            // Both facets are run through alike, with x and y as the shares of their edges.
            List<Vector> corners = mesh.facetPoints(side / (mesh.dimension() + 1), side % (mesh.dimension() + 1));
            Map<Variable, Formula> position = new HashMap<>();
            IntStream.range(0, mesh.dimension())
                    .forEach(axis -> position.put(
                            Variable.axis(axis),
                            Formula.constant(corners.get(0).get(axis))
                                    .plus(Formula.sum(
                                            corners.size() - 1,
                                            k -> Formula.variable(Variable.axis(k))
                                                    .times(Formula.constant(corners.get(k + 1)
                                                            .minus(corners.get(0))
                                                            .get(axis)))))));
            sum = sum.plus(outflow(velocity, side).substitute(position));
        }
        return sum.expandsLike(Formula.ZERO)
                || sum.range(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}).magnitude() <= 1e-14 * size(velocity, facet);
    }

    private Formula outflow(List<Formula> velocity, int facet) {
        Vector normal = Facets.normal(mesh, facet);
        return Formula.sum(velocity.size(), axis -> velocity.get(axis).times(Formula.constant(normal.get(axis))));
    }

    private double size(List<Formula> velocity, int facet) {
        return velocity.stream()
                .mapToDouble(
                        entry -> entry.range(FacetShape.of(mesh, facet).hull(0)).magnitude())
                .sum();
    }

    private Optional<String> reaction() {
        if (!form.holdsReaction()) {
            return Optional.empty();
        }
        if (FiniteRange.of(problem).hasEnds()) {
            return Optional.of("a formula is not finite for all real u");
        }
        if (!isContinuous(problem.equation()
                .reaction()
                .substitute(Map.of(Variable.UX, Formula.ZERO, Variable.UY, Formula.ZERO, Variable.UZ, Formula.ZERO)))) {
            return Optional.of("b may jump as a function of u");
        }
        return new ReactionChecks(problem).risesEverywhere()
                ? Optional.empty()
                : Optional.of("b′ ≥ 0 is not known to hold for all real u");
    }

    private Optional<String> boundary() {
        for (BoundaryCondition condition : naturalConditions().toList()) {
            WeakForm onFacets = form.onFacets(condition, List.of(), false, false, datum -> {});
            if (!onFacets.reaction().isLinearInU()) {
                return Optional.of("neumann is not linear in u");
            }
            Formula robin = onFacets.linearised(0, 0);
            if (!condition.facets().stream()
                    .allMatch(facet -> LowerBound.of(
                                    MapFormulas.composed(robin, mesh.map(facet / (mesh.dimension() + 1))),
                                    cornersOf(facet))
                            >= 0)) {
                return Optional.of("robin ≥ 0 is not known to hold");
            }
        }
        return Optional.empty();
    }

    /** It is shown only where each switch lies at a fixed value of u. */
    private boolean isContinuous(Formula formula) {
        if (formula.piecewisePartsInU().stream().noneMatch(Formula::isStep)) {
            return true;
        }
        double[] box = Prover.boundingBox(mesh);
        for (Formula part : formula.piecewisePartsInU()) {
            Switch.Sign sign = Objects.requireNonNull(part.firstSwitchInU());
            Formula level = sign.level();
            if (!level.variables().equals(List.of(Variable.U))
                    || !level.isLinearInU()
                    || level.holdsSwitch()
                    || part.assuming(sign, true).isPiecewiseInU()) {
                return false;
            }
            double root =
                    -level.value(0, 0, 0, 0) / level.derivative(Variable.U).value(0, 0, 0, 0);
            double reach = root == 0 ? 1 : Math.abs(root);
            DoubleFunction<Formula> at =
                    offset -> formula.substitute(Variable.U, Formula.constant(root + offset * reach));

            double size =
                    at.apply(1).range(box).magnitude() + at.apply(-1).range(box).magnitude();
            if (!(at.apply(1e-14).minus(at.apply(-1e-14)).range(box).magnitude() <= NO_JUMP * size
                    && Double.isFinite(size))) {
                return false;
            }
        }
        return true;
    }

    private Stream<BoundaryCondition> naturalConditions() {
        return problem.boundary().stream().filter(BoundaryCondition.Natural.class::isInstance);
    }

    private double[] cornersOf(int facet) {
        return mesh.facetPoints(facet / (mesh.dimension() + 1), facet % (mesh.dimension() + 1)).stream()
                .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                .toArray();
    }
}
