package org.goafem.problem;

import java.util.Arrays;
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
import org.goafem.mesh.Affine;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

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
        return check.convection().or(check::reaction).or(check::boundary);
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
        Formula divergence =
                Formula.sum(velocity.size(), axis -> velocity.get(axis).derivative(Variable.axis(axis)));
        if (!divergence.expandsLike(Formula.ZERO)
                && !(new Prover(problem.domain()).onDomain(divergence, Interval.ALL, value -> value <= 0)
                        instanceof Prover.Proven)) {
            return Optional.of("the velocity in b is not known to have div V ≤ 0");
        }
        return naturalConditions()
                        .flatMapToInt(condition -> condition.facets().stream())
                        .allMatch(facet -> mesh.isInner(facet) || flowsOut(velocity, facet))
                ? Optional.empty()
                : Optional.of("the velocity in b may enter through a Neumann or Robin side");
    }

    private boolean flowsOut(List<Formula> velocity, int facet) {
        FacetShape shape = FacetShape.of(mesh, facet);
        Vector inwards = Affine.barycentric(mesh, facet / (mesh.dimension() + 1))
                .get(facet % (mesh.dimension() + 1))
                .gradient();
        Formula outflow = Formula.sum(
                velocity.size(),
                axis -> velocity.get(axis).times(Formula.constant(-inwards.get(axis) / inwards.length())));
        double size = velocity.stream()
                .mapToDouble(entry -> entry.range(shape.hull(0)).magnitude())
                .sum();
        return shape.map() == null && LowerBound.of(outflow, cornersOf(facet)) >= -1e-14 * size;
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
