package org.goafem.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;

/**
 * The equation ∫ σ·∇v + r v = 0 for all test functions v, and the goal ∫ J, as formulas in x, u and ∇u. The Jacobian,
 * the dual problem and the residual that the estimators measure are all derived from these three. The same form
 * serves on facets, where σ is 0 and r is the boundary term q.
 *
 * @param flux σ, with an entry for each axis
 * @param reaction r
 * @param goal J
 */
public record WeakForm(List<Formula> flux, Formula reaction, Formula goal) {
    public WeakForm {
        flux = List.copyOf(flux);
    }

    /** The problem in its cells, with its first goal. */
    public static WeakForm inCells(EllipticProblem problem) {
        return of(problem.equation()).withGoal(density(problem.goal(), datum -> {}));
    }

    /** The equation in the cells, with no goal. */
    public static WeakForm of(Equation equation) {
        return of(equation, datum -> {});
    }

    /**
     * σ = A∇u − fvec and r = b − f. This is the only statement of the equation.
     *
     * @param used is told each datum that enters the form, so that quadrature resolves it and messages can name it
     */
    public static WeakForm of(Equation equation, Consumer<Datum> used) {
        int d = equation.diffusion().size();
        equation.diffusionTriangle().forEach(entry -> named("A", entry, used));
        Formula source = named("f", equation.source(), used);
        List<Formula> flux = new ArrayList<>();
        for (int axis = 0; axis < d; axis++) {
            int row = axis;
            List<Formula> entries = IntStream.range(0, d)
                    .mapToObj(column ->
                            equation.diffusion().get(Math.max(row, column)).get(Math.min(row, column)))
                    .toList();
            flux.add(timesGradient(entries, Jet.PRIMAL)
                    .minus(named("fvec", equation.fluxSource().get(axis), used)));
        }
        return new WeakForm(flux, named("b", equation.reaction(), used).minus(source), Formula.ZERO);
    }

    /** A goal's integrand in the cells, J = g u + gvec·∇u + j. */
    public static Formula density(Goal goal, Consumer<Datum> used) {
        Formula weight = named("g", goal.weight(), used);
        goal.fluxWeight().forEach(entry -> named("gvec", entry, used));
        return weight.times(value(Jet.PRIMAL))
                .plus(timesGradient(goal.fluxWeight(), Jet.PRIMAL))
                .plus(named("j", goal.density(), used));
    }

    /**
     * This equation's form on facets with a condition and with some parts of one goal. There σ is 0, and the boundary term q = −σ·n takes
     * the place of r. A natural condition says that q = robin u − neumann.
     *
     * <p>On a Dirichlet facet q matters only to a goal that holds a flux, whose dual solution is minus the flux's weight there. The
     * terms in σ·n then cancel in G(u_h) + R(z_h), which so gives the flux without differentiating u_h at the wall.
     *
     * @param inner whether the facet is counted from both its sides, each of which then takes half of what is given on it
     * @param withFlux whether any goal of the problem holds a flux
     */
    public WeakForm onFacets(
            BoundaryCondition condition,
            List<BoundaryGoal> parts,
            boolean inner,
            boolean withFlux,
            Consumer<Datum> used) {
        Formula share = Formula.constant(inner ? 0.5 : 1);
        Formula q = Formula.ZERO;
        if (condition instanceof BoundaryCondition.Natural natural) {
            q = share.times(named("robin", natural.robin(), used)
                    .times(value(Jet.PRIMAL))
                    .minus(named("neumann", natural.neumann(), used)));
        } else if (withFlux) {
            q = normalFlux().negate();
        }
        Formula density = named("j", Formula.sum(parts.size(), i -> parts.get(i).density()), used);
        Formula weight =
                named("flux", Formula.sum(parts.size(), i -> parts.get(i).fluxWeight()), used);
        return new WeakForm(
                Collections.nCopies(dimension(), Formula.ZERO),
                q,
                share.times(density).minus(weight.times(q)));
    }

    /** σ·n, on a facet. */
    public Formula normalFlux() {
        return Formula.sum(dimension(), axis -> flux.get(axis).times(Formula.variable(Variable.normal(axis))));
    }

    public WeakForm withReaction(Formula other) {
        return new WeakForm(flux, other, goal);
    }

    public WeakForm withGoal(Formula density) {
        return new WeakForm(flux, reaction, density);
    }

    /** The form with the same change made to each of its formulas. */
    public WeakForm map(UnaryOperator<Formula> change) {
        return new WeakForm(flux.stream().map(change).toList(), change.apply(reaction), change.apply(goal));
    }

    /** The form with each formula times a weight, such as that of a {@link Revolution}. */
    public WeakForm weighted(Formula weight) {
        return weight.equals(Formula.ONE) ? this : map(weight::times);
    }

    public int dimension() {
        return flux.size();
    }

    /** L = σ·∇z + r z − J, where z is the function of this jet. The integral of −L is G(u) + R(z). */
    public Formula lagrangian(Jet test) {
        return timesGradient(flux, test).plus(reaction.times(value(test))).minus(goal);
    }

    /** The dual problem for z, whose flux is ∂L/∂∇u and whose reaction is ∂L/∂u. It keeps the goal. */
    public WeakForm adjoint() {
        Formula lagrangian = lagrangian(Jet.DUAL);
        return new WeakForm(
                IntStream.range(0, dimension())
                        .mapToObj(axis -> lagrangian.derivative(Jet.PRIMAL.first(axis)))
                        .toList(),
                lagrangian.derivative(Jet.PRIMAL.value()),
                goal);
    }

    /** The equation linearised at u and applied to the function of another jet. */
    public WeakForm tangent(Jet direction) {
        return map(term -> Formula.sum(
                dimension() + 1,
                k -> term.derivative(Jet.PRIMAL.variables().get(k))
                        .times(Formula.variable(direction.variables().get(k)))));
    }

    /**
     * For a {@linkplain Family varied} form, the integrand −dL/dε_k of its goal's derivative by a parameter. Here {@link Jet#FIRST_GIVEN} is the
     * derivative u′ of u, and {@link Jet#SECOND_GIVEN} the goal's dual solution. Taken as a goal of its own, it has the dual solution z′.
     */
    public Formula derivativeOfGoal(int k) {
        Formula throughU = map(Family::unchanged).tangent(Jet.FIRST_GIVEN).lagrangian(Jet.SECOND_GIVEN);
        return map(term -> Family.slope(term, k))
                .lagrangian(Jet.SECOND_GIVEN)
                .plus(throughU)
                .negate();
    }

    /** What a derivative of the test function is multiplied by: r for its value (0), σ_k for its derivative 1 + k. */
    public Formula term(int test) {
        return test == 0 ? reaction : flux.get(test - 1);
    }

    /** The Jacobian's coefficient of a derivative of the test function times one of the trial function. */
    public Formula linearised(int test, int trial) {
        return term(test).derivative(Jet.PRIMAL.variables().get(trial));
    }

    /** div σ, through u and ∇u. The strong residual is div σ − r. */
    public Formula divergence() {
        return Formula.sum(dimension(), axis -> flux.get(axis).totalDerivative(axis));
    }

    /** The strong residual div σ − r of a function of the position. It is 0 where that solves the equation. */
    public Formula residualOf(Formula function, Domain domain) {
        return Revolution.divergence(
                        flux.stream().map(entry -> entry.withSolution(function)).toList(), domain)
                .minus(reaction.withSolution(function));
    }

    /** Whether adding a constant to u may change σ or r through u itself, and so whether the equation can fix that constant. */
    public boolean holdsReaction() {
        return reaction.dependsOn(Variable.U);
    }

    /**
     * Whether the Jacobian is that of symmetric diffusion and a reaction, with no term of first order. A flux that jumps in u has such a
     * term on the moving interface, and so has a reaction that jumps in ∇u.
     */
    public boolean isSymmetric() {
        if (flux.stream().anyMatch(entry -> entry.dependsOn(Variable.U)) || reaction.dependsOnGradient()) {
            return false;
        }
        for (int k = 1; k <= dimension(); k++) {

            for (int l = 1; l < k; l++) {
                if (!linearised(k, l).expandsLike(linearised(l, k))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** σ, then r, then J. */
    public List<Formula> formulas() {
        List<Formula> formulas = new ArrayList<>(flux);
        formulas.add(reaction);
        formulas.add(goal);
        return formulas;
    }

    private static Formula named(String name, Formula formula, Consumer<Datum> used) {
        used.accept(new Datum(name, formula));
        return formula;
    }

    private static Formula value(Jet function) {
        return Formula.variable(function.value());
    }

    private static Formula timesGradient(List<Formula> vector, Jet function) {
        return Formula.sum(vector.size(), axis -> vector.get(axis).times(Formula.variable(function.first(axis))));
    }
}
