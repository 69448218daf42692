package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.problem.WeakForm;

/** The coefficients of the Jacobian, pulled back to the reference simplex and with the measure folded in. */
public final class JacobianTerms {
    /** The symmetric part of ∂σ/∂∇u by {@link Derivatives#pair}, then a number that is positive if it is definite. */
    public static final Terms STIFFNESS = (of, form) -> stiffnessTerms(of, symmetricPart(form.of(of.local())));

    /** ∂r/∂u. */
    public static final Terms MASS =
            (of, form) -> List.of(of.measure().times(form.of(of.local()).linearised(0, 0)));

    /** The rest of the Jacobian of σ, by test × (d + 1) + trial: ∂σ/∂u and the skew part of ∂σ/∂∇u. */
    public static final Terms DRIFT = (of, form) -> {
        WeakForm weak = form.of(of.local());
        return generalTerms(of, test -> trial -> {
            if (test == 0 || trial == 0) {
                return test == 0 ? Formula.ZERO : weak.linearised(test, 0);
            }
            Formula entry = weak.linearised(test, trial);
            Formula mirrored = weak.linearised(trial, test);
            return entry.expandsLike(mirrored) ? Formula.ZERO : half(entry.minus(mirrored));
        });
    };

    /** The rest of the Jacobian of r, in the same order: ∂r/∂∇u. */
    public static final Terms CONVECTION = (of, form) -> {
        WeakForm weak = form.of(of.local());
        return generalTerms(of, test -> trial -> test == 0 && trial > 0 ? weak.linearised(0, trial) : Formula.ZERO);
    };

    /** Like {@link #STIFFNESS}, for A frozen at the iterate; the identity where that is not positive definite. */
    public static final Terms STAND_IN_STIFFNESS = (of, form) -> stiffnessTerms(
            of,
            of.local().isQuasilinear()
                    ? definite(of.local().diffusion())
                    : of.local().diffusion());

    /** |∂r/∂u|. */
    public static final Terms STAND_IN_MASS = (of, form) ->
            List.of(of.measure().times(form.of(of.local()).linearised(0, 0).abs()));

    private JacobianTerms() {}

    /** The lower triangle of the symmetric part of ∂σ/∂∇u. */
    public static List<Formula> symmetricPart(WeakForm form) {
        return IntStream.range(0, Derivatives.pairCount(form.dimension()))
                .mapToObj(pair -> {
                    int k = Derivatives.along(Derivatives.firstOf(pair));
                    int l = Derivatives.along(Derivatives.secondOf(pair));
                    Formula entry = form.linearised(k, l);
                    Formula mirrored = form.linearised(l, k);
                    return entry.expandsLike(mirrored) ? entry : half(entry.plus(mirrored));
                })
                .toList();
    }

    /** A symmetric matrix where it is positive definite, and the identity elsewhere. */
    public static List<Formula> definite(List<Formula> triangle) {
        return IntStream.range(0, triangle.size())
                .mapToObj(pair -> smallestPivot(triangle)
                        .ifPositive(
                                triangle.get(pair),
                                Derivatives.firstOf(pair) == Derivatives.secondOf(pair) ? Formula.ONE : Formula.ZERO))
                .toList();
    }

    /** ∇ξ_k · M ∇ξ_l for a symmetric matrix M. */
    public static Formula alongAxes(Integrands of, List<Formula> triangle, int k, int l) {
        return pulledBack(
                of, Derivatives.along(k), Derivatives.along(l), a -> b -> triangle.get(Derivatives.pair(a - 1, b - 1)));
    }

    /** The pivots of Gaussian elimination on a symmetric matrix. */
    public static List<Formula> pivots(List<Formula> a) {
        Formula first = a.get(0);
        if (a.size() == 1) {
            return List.of(first);
        }
        Formula second = a.get(2).minus(a.get(1).times(a.get(1).over(first)));
        if (a.size() == 3) {
            return List.of(first, second);
        }
        Formula coupling = a.get(4).minus(a.get(1).times(a.get(3).over(first)));
        return List.of(
                first,
                second,
                a.get(5).minus(a.get(3).times(a.get(3).over(first))).minus(coupling.times(coupling.over(second))));
    }

    /** The least of the pivots, or the first that is not positive. */
    public static Formula smallestPivot(List<Formula> triangle) {
        List<Formula> pivots = pivots(triangle);
        Formula smallest = pivots.stream().reduce(Formula::min).orElseThrow();
        for (int k = pivots.size() - 2; k >= 0; k--) {
            smallest = pivots.get(k).ifPositive(smallest, pivots.get(k));
        }
        return smallest;
    }

    private static List<Formula> stiffnessTerms(Integrands of, List<Formula> triangle) {
        List<Formula> terms = new ArrayList<>();
        for (int pair = 0; pair < triangle.size(); pair++) {
            terms.add(
                    of.measure().times(alongAxes(of, triangle, Derivatives.firstOf(pair), Derivatives.secondOf(pair))));
        }
        terms.add(smallestPivot(triangle));
        return terms;
    }

    private static List<Formula> generalTerms(Integrands of, IntFunction<IntFunction<Formula>> coefficient) {
        int terms = of.dimension() + 1;
        return IntStream.range(0, terms * terms)
                .mapToObj(i -> of.measure().times(pulledBack(of, i / terms, i % terms, coefficient)))
                .toList();
    }

    private static Formula pulledBack(
            Integrands of, int test, int trial, IntFunction<IntFunction<Formula>> coefficient) {
        return of.factorOf(test, inSpace -> of.factorOf(trial, coefficient.apply(inSpace)));
    }

    private static Formula half(Formula formula) {
        return Formula.constant(0.5).times(formula);
    }
}
