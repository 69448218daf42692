package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.List;
import org.goafem.formula.Formula;

/**
 * The degree of the Gauss rule for each kind of integral: exact where the integrand is a polynomial.
 *
 * @param stiffness for the Jacobian of σ·∇v
 * @param flux for σ·∇v
 * @param source for r v and its Jacobian
 * @param residual for the squared residual in the cell
 * @param jump for the squared flux on a facet
 * @param error for the squared energy error
 * @param simpleDivergence whether div σ is a polynomial of a degree no higher than 1 or m − 2
 */
public record RuleDegrees(
        int stiffness, int flux, int source, int residual, int jump, int error, boolean simpleDivergence) {
    /** For elements of degree m; {@code smooth} stands in where no rule is exact. Negative means no polynomial. */
    static RuleDegrees of(LocalForm form, int m, int smooth, boolean exactPowers) {
        if (form.map() != null) {
            return new RuleDegrees(smooth, smooth, smooth, smooth, smooth, smooth + 1, false);
        }
        int d = form.primal().dimension();
        List<Formula> fluxes = form.fluxData().formulas();
        List<Formula> sources = form.sources().formulas();
        int flux = LocalForm.degreeOf(fluxes.subList(0, 2 * d), m);
        int source = LocalForm.degreeOf(sources.subList(0, 2), m);
        if (!exactPowers) {
            // On a small cell u_h³ is nearly a polynomial of far lower degree. Terms linear in u_h stay exact.
            source = Math.min(source, LocalForm.degreeOf(sources.subList(0, 2)) + m + 2);
        }
        int diffusion = LocalForm.degreeOf(form.diffusion(), m);
        int exact = LocalForm.degreeOf(form.exactGradient(), m);
        int stiffness = stiffness(form, m);
        // A lower rule serves a matrix that only has to be near the Jacobian, but may miss a steep step of A in u.
        boolean quasilinear = form.diffusion().stream().anyMatch(Formula::dependsOnSolution);
        return new RuleDegrees(
                stiffness >= 0 ? stiffness : quasilinear ? smooth : Math.min(smooth, 2 * m + 5),
                withGoal(flux >= 0 ? flux + m - 1 : smooth, fluxes.get(2 * d), m, smooth),
                withGoal(source >= 0 ? source + m : smooth, sources.get(2), m, smooth),
                flux >= 0 && source >= 0 ? 2 * Math.max(flux - 1, source) : smooth,
                flux >= 0 ? 2 * flux : smooth,
                diffusion >= 0 && exact >= 0 ? diffusion + 2 * Math.max(exact, m - 1) : smooth + 1,
                flux >= 0 && flux - 1 <= Math.max(1, m - 2));
    }

    private static int stiffness(LocalForm form, int m) {
        int d = form.primal().dimension();
        List<Formula> ofValue = new ArrayList<>();
        List<Formula> ofGradient = new ArrayList<>(form.diffusion());
        for (int test = 1; test <= d; test++) {
            for (int trial = 0; trial <= d; trial++) {
                (trial == 0 ? ofValue : ofGradient).add(form.primal().linearised(test, trial));
            }
        }
        int first = LocalForm.degreeOf(ofValue, m);
        int second = LocalForm.degreeOf(ofGradient, m);
        if (first < 0 || second < 0) {
            return Formula.NOT_POLYNOMIAL;
        }
        return 2 * m - 2 + (ofValue.stream().allMatch(Formula::isZero) ? second : Math.max(first + 1, second));
    }

    private static int withGoal(int degree, Formula goal, int m, int smooth) {
        int own = LocalForm.degreeOf(List.of(goal), m);
        return Math.max(degree, own >= 0 ? own : smooth);
    }
}
