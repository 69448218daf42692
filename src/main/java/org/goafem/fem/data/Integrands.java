package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.problem.WeakForm;

/**
 * Everything that the kernels integrate over a cell, derived from one {@link LocalForm} and pulled back to the reference
 * simplex. Each constant below is a list of formulas; the kernels only evaluate them and sum. With the cell's measure
 * folded in, the mean of an integrand over the reference simplex is the integral over the cell.
 */
public final class Integrands {
    /** How some formulas follow from a form. They are written in the derivatives in space, and pulled back here. */
    public interface Derivation extends Function<Integrands, List<Formula>> {}

    /** The estimator gives div σ and div τ, times the stretch, in these variables. */
    public static final List<Variable> DIVERGENCE =
            List.of(Variable.auxiliary(PullBack.FIRST_FREE, "Du"), Variable.auxiliary(PullBack.FIRST_FREE + 1, "Dz"));

    /** The constant that the dual equation gains where u has mean zero. */
    public static final Variable MULTIPLIER = Variable.auxiliary(PullBack.FIRST_FREE + 2, "mu");

    /** The factors of the test function's derivatives in −σ·∇v, then in −τ·∇v, then the goal's share. */
    public static final Derivation FLUXES = of -> {
        List<Formula> formulas = of.fluxTerms(of.form.primal());
        formulas.addAll(of.fluxTerms(of.form.dual()));
        formulas.add(of.measure.times(of.form.fluxData().formulas().get(2 * of.d)));
        return formulas;
    };

    /** The factors of the test function in −r v and −s v, then the goal's share. */
    public static final Derivation REACTIONS = of -> List.of(
            of.measure.times(of.form.primal().reaction().negate()),
            of.measure.times(of.form.dual().reaction().negate()),
            of.measure.times(of.form.sources().formulas().get(2)));

    /** The symmetric part of ∂σ/∂∇u by {@link Derivatives#pair}, then a number that is positive if it is definite. */
    public static final Derivation STIFFNESS = of -> of.stiffnessTerms(of.symmetricPart());

    /** ∂r/∂u. */
    public static final Derivation MASS =
            of -> List.of(of.measure.times(of.form.primal().linearised(0, 0)));

    /** The rest of the Jacobian of σ, by test × (d + 1) + trial: ∂σ/∂u and the skew part of ∂σ/∂∇u. */
    public static final Derivation DRIFT = of -> of.generalTerms(test -> trial -> {
        WeakForm primal = of.form.primal();
        if (test == 0 || trial == 0) {
            return test == 0 ? Formula.ZERO : primal.linearised(test, 0);
        }
        Formula entry = primal.linearised(test, trial);
        Formula mirrored = primal.linearised(trial, test);
        return entry.expandsLike(mirrored) ? Formula.ZERO : half(entry.minus(mirrored));
    });

    /** The rest of the Jacobian of r, in the same order: ∂r/∂∇u. */
    public static final Derivation CONVECTION = of -> of.generalTerms(
            test -> trial -> test == 0 && trial > 0 ? of.form.primal().linearised(0, trial) : Formula.ZERO);

    /** Like {@link #STIFFNESS}, for A frozen at the iterate; the identity where that is not positive definite. */
    public static final Derivation STAND_IN_STIFFNESS = of -> of.stiffnessTerms(of.standIn());

    /** |∂r/∂u|. */
    public static final Derivation STAND_IN_MASS =
            of -> List.of(of.measure.times(of.form.primal().linearised(0, 0).abs()));

    /** 1, for the integrals of the basis functions. */
    public static final Derivation MEASURE = of -> List.of(of.measure);

    /** div σ and div τ, times the stretch. */
    public static final Derivation DIVERGENCES = of -> List.of(
            of.stretch.times(of.form.primal().divergence()),
            of.stretch.times(of.form.dual().divergence()));

    /** The strong residuals div σ − r and div τ − s. */
    public static final Derivation RESIDUALS = of -> List.of(
            Formula.variable(DIVERGENCE.get(0))
                    .minus(of.stretch.times(of.form.primal().reaction())),
            Formula.variable(DIVERGENCE.get(1))
                    .minus(of.stretch.times(of.form.dual().reaction().plus(Formula.variable(MULTIPLIER)))));

    /** About A / h_T² + b′, which is how strongly the residual answers a change of a nodal value; then h_T² / A and b′. */
    public static final Derivation SENSITIVITY = of -> {
        Formula diffusion = of.trace(of.symmetricPart());
        Formula reaction = of.form.primal().linearised(0, 0);
        return List.of(diffusion.plus(reaction), Formula.ONE.over(diffusion), reaction);
    };

    /** A∇e·∇e for the true error e. */
    public static final Derivation ENERGY_ERROR = of -> {
        IntFunction<Formula> error =
                axis -> of.form.exactGradient().get(axis).minus(Formula.variable(Variable.gradient(axis)));
        return List.of(of.measure.times(Formula.sum(
                of.d * of.d,
                i -> of.form
                        .diffusion()
                        .get(Derivatives.pair(i / of.d, i % of.d))
                        .times(error.apply(i / of.d).times(error.apply(i % of.d))))));
    };

    /** A number that is positive where A is positive definite. */
    public static final Derivation ELLIPTICITY = of -> List.of(smallestPivot(of.form.diffusion()));

    private final LocalForm form;
    private final PullBack pullBack;
    private final int d;
    private final Formula measure;
    private final Formula stretch;
    private final Map<Derivation, Integrand> derived = new ConcurrentHashMap<>();

    Integrands(LocalForm form, PullBack pullBack) {
        this.form = form;
        this.pullBack = pullBack;
        d = form.primal().dimension();
        measure = pullBack.measure();
        stretch = pullBack.stretch();
    }

    public LocalForm form() {
        return form;
    }

    /** The factor that turns a mean over the reference simplex into an integral over the cell. */
    public Formula measure() {
        return measure;
    }

    /** A derivation is compiled once for each form, so it should be a constant. */
    public Integrand of(Derivation derivation) {
        Integrand known = derived.get(derivation);
        return known != null ? known : derived.computeIfAbsent(derivation, this::pulledBack);
    }

    private Integrand pulledBack(Derivation derivation) {
        Set<Variable> uniform = new HashSet<>(pullBack.uniform());
        uniform.add(MULTIPLIER);
        return new Integrand(
                () -> derivation.apply(this).stream().map(pullBack::of).toList(), uniform);
    }

    private List<Formula> fluxTerms(WeakForm weak) {
        List<Formula> terms = new ArrayList<>();
        for (int k = 0; k < d; k++) {
            terms.add(measure.times(pullBack.factorOf(Derivatives.along(k), weak::term))
                    .negate());
        }
        return terms;
    }

    private List<Formula> symmetricPart() {
        return IntStream.range(0, Derivatives.pairCount(d))
                .mapToObj(pair -> {
                    int k = Derivatives.along(Derivatives.firstOf(pair));
                    int l = Derivatives.along(Derivatives.secondOf(pair));
                    Formula entry = form.primal().linearised(k, l);
                    Formula mirrored = form.primal().linearised(l, k);
                    return entry.expandsLike(mirrored) ? entry : half(entry.plus(mirrored));
                })
                .toList();
    }

    private List<Formula> standIn() {
        List<Formula> diffusion = form.diffusion();
        if (diffusion.stream().noneMatch(Formula::dependsOnSolution)) {
            return diffusion;
        }
        return IntStream.range(0, diffusion.size())
                .mapToObj(pair -> smallestPivot(diffusion)
                        .ifPositive(
                                diffusion.get(pair),
                                Derivatives.firstOf(pair) == Derivatives.secondOf(pair) ? Formula.ONE : Formula.ZERO))
                .toList();
    }

    private List<Formula> stiffnessTerms(List<Formula> triangle) {
        List<Formula> terms = new ArrayList<>();
        for (int pair = 0; pair < triangle.size(); pair++) {
            terms.add(measure.times(alongAxes(triangle, Derivatives.firstOf(pair), Derivatives.secondOf(pair))));
        }
        terms.add(smallestPivot(triangle));
        return terms;
    }

    private List<Formula> generalTerms(IntFunction<IntFunction<Formula>> coefficient) {
        return IntStream.range(0, (d + 1) * (d + 1))
                .mapToObj(i -> measure.times(pulledBack(i / (d + 1), i % (d + 1), coefficient)))
                .toList();
    }

    private Formula pulledBack(int test, int trial, IntFunction<IntFunction<Formula>> coefficient) {
        return pullBack.factorOf(test, inSpace -> pullBack.factorOf(trial, coefficient.apply(inSpace)));
    }

    /** ∇ξ_k · M ∇ξ_l for a symmetric matrix M. */
    private Formula alongAxes(List<Formula> triangle, int k, int l) {
        return pulledBack(
                Derivatives.along(k), Derivatives.along(l), a -> b -> triangle.get(Derivatives.pair(a - 1, b - 1)));
    }

    /** About |M| / h². */
    private Formula trace(List<Formula> triangle) {
        return Formula.sum(d, k -> alongAxes(triangle, k, k));
    }

    /** The smallest pivot of Gaussian elimination on a symmetric matrix. */
    private static Formula smallestPivot(List<Formula> a) {
        Formula first = a.get(0);
        if (a.size() == 1) {
            return first;
        }
        Formula second = a.get(2).minus(a.get(1).times(a.get(1).over(first)));
        if (a.size() == 3) {
            return first.ifPositive(first.min(second), first);
        }
        Formula coupling = a.get(4).minus(a.get(1).times(a.get(3).over(first)));
        Formula third =
                a.get(5).minus(a.get(3).times(a.get(3).over(first))).minus(coupling.times(coupling.over(second)));
        return first.ifPositive(second.ifPositive(first.min(second).min(third), second), first);
    }

    private static Formula half(Formula formula) {
        return Formula.constant(0.5).times(formula);
    }
}
