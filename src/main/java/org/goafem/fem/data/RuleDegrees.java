package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.goafem.formula.Formula;
import org.goafem.problem.Datum;
import org.goafem.problem.WeakForm;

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
 * @param polynomial whether the fluxes, reactions and goals are all polynomials, so that the rules for them are exact
 */
public record RuleDegrees(
        int stiffness,
        int flux,
        int source,
        int residual,
        int jump,
        int error,
        boolean simpleDivergence,
        boolean polynomial) {
    /** For elements of degree m; {@code smooth} stands in where no rule is exact. Negative means no polynomial. */
    static RuleDegrees of(LocalForm form, int m, int smooth, boolean exactPowers) {
        List<WeakForm> forms =
                Stream.concat(Stream.of(form.primal()), form.duals().stream()).toList();
        List<Formula> fluxes =
                forms.stream().flatMap(one -> one.flux().stream()).toList();
        List<Formula> reactions = forms.stream().map(WeakForm::reaction).toList();
        if (form.support().isFacet()) {
            return onFacet(form, Stream.concat(fluxes.stream(), reactions.stream()), m, smooth + 2);
        }
        if (form.map() != null) {
            return new RuleDegrees(smooth, smooth, smooth, smooth, smooth, smooth + 1, false, false);
        }
        int flux = LocalForm.degreeOf(fluxes, m);
        int source = LocalForm.degreeOf(reactions, m);
        if (!exactPowers) {
            // On a small cell u_h³ is nearly a polynomial of far lower degree. Terms linear in u_h stay exact.
            source = Math.min(source, LocalForm.degreeOf(reactions) + m + 2);
        }
        int diffusion = LocalForm.degreeOf(
                form.diffusion().stream().map(form.weight()::times).toList(), m);
        int exact = LocalForm.degreeOf(form.exactGradient(), m);
        int stiffness = stiffness(form, m);
        int withFluxes = goalDegree(form, true, m);
        int withSources = goalDegree(form, false, m);
        return new RuleDegrees(
                // A lower rule serves a matrix that only has to be near the Jacobian, but may miss a steep step of A in
                // u.
                stiffness >= 0 ? stiffness : form.isQuasilinear() ? smooth : Math.min(smooth, 2 * m + 5),
                Math.max(flux >= 0 ? flux + m - 1 : smooth, withFluxes >= 0 ? withFluxes : smooth),
                Math.max(source >= 0 ? source + m : smooth, withSources >= 0 ? withSources : smooth),
                flux >= 0 && source >= 0 ? 2 * Math.max(flux - 1, source) : smooth,
                flux >= 0 ? 2 * flux : smooth,
                diffusion >= 0 && exact >= 0 ? diffusion + 2 * Math.max(exact, m - 1) : smooth + 1,
                flux >= 0 && flux - 1 <= Math.max(1, m - 2),
                (flux | source | withFluxes | withSources) >= 0);
    }

    /** The degrees that serve two forms. */
    public RuleDegrees max(RuleDegrees other) {
        return other.equals(this)
                ? this
                : new RuleDegrees(
                        Math.max(stiffness, other.stiffness),
                        Math.max(flux, other.flux),
                        Math.max(source, other.source),
                        Math.max(residual, other.residual),
                        Math.max(jump, other.jump),
                        Math.max(error, other.error),
                        simpleDivergence && other.simpleDivergence,
                        polynomial && other.polynomial);
    }

    /** One rule serves all integrals over a facet, the squares of its terms and of its Dirichlet values included. */
    private static RuleDegrees onFacet(LocalForm form, Stream<Formula> terms, int m, int smooth) {
        int squared = LocalForm.degreeOf(
                Stream.concat(terms, form.data().stream().map(Datum::formula)).toList(), m);
        int goal = LocalForm.degreeOf(form.duals().stream().map(WeakForm::goal).toList(), m);
        boolean polynomial = form.map() == null && (squared | goal) >= 0;
        int degree = Math.max(Math.max(squared < 0 ? 0 : 2 * Math.max(squared, m), goal), polynomial ? 0 : smooth);
        return new RuleDegrees(degree, degree, degree, degree, degree, degree, false, polynomial);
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

    private static int goalDegree(LocalForm form, boolean withFluxes, int m) {
        return LocalForm.degreeOf(
                form.duals().stream()
                        .filter(dual -> LocalForm.goalGoesWithFluxes(dual) == withFluxes)
                        .map(WeakForm::goal)
                        .toList(),
                m);
    }
}
