package org.goafem.fem.kernel;

import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.element.Quadrature;

/** The degrees of the rules with which a batch is integrated for a bound: exact for polynomial data, and else about twice as fine as the solver's. */
public final class FineRules {
    private static final int MOST_ADDED = 8;

    private final RuleDegrees degrees;
    private final int degree;
    private final boolean exact;

    /** Whether the cell or facet has one form. */
    private final boolean whole;

    /** By how much the degree of the functions exceeds that of the space, where they have liftings. */
    private final int lifted;

    public FineRules(CellKernel kernel, CellPlan plan) {
        degree = kernel.basis.degree();
        int grade = kernel.level.plans().grade(plan);
        degrees = plan.parts().stream()
                .map(part -> part.form().ruleDegrees(kernel.basis.degree(), grade))
                .reduce(plan.form().ruleDegrees(degree, grade), RuleDegrees::max);
        lifted = kernel.batch.degree() - degree;
        whole = plan.isPlain();
        exact = degrees.polynomial()
                && lifted == 0
                && !plan.is(CellPlan.Trait.OWN_RULES)
                && Quadrature.reaches(kernel.d, coarse());
    }

    /** Whether all integrands are polynomials, which these rules integrate exactly. */
    public boolean areExact() {
        return exact;
    }

    /** Whether the fluxes are polynomials of no higher degree than the space, and so their own projections. */
    public boolean holdsFlux() {
        return exact && whole && degrees.jump() <= 2 * degree;
    }

    /** The same for the reactions. */
    public boolean holdsReaction() {
        return exact && whole && degrees.source() <= 2 * degree;
    }

    /** The solver's degree, for a term times a function of the space. */
    public int coarse() {
        return Math.max(degrees.flux(), degrees.source()) + lifted;
    }

    /** For a term times a function of the space. */
    public int linear() {
        return exact ? coarse() : finer(coarse());
    }

    /** For a flux times a polynomial of the space's degree. */
    public int fluxMoments() {
        return exact ? Math.max(degrees.jump() / 2, degree) + degree : linear();
    }

    /** For the square of a flux or of a Raviart–Thomas function. */
    public int squaredFlux() {
        return Math.max(exact ? degrees.jump() : linear(), 2 * (degree + Math.max(1, lifted)));
    }

    /** For the square of a reaction, or of a polynomial of the space's degree. */
    public int squaredReaction() {
        return Math.max(exact ? degrees.residual() : Math.max(linear(), 2 * degree + 4), 2 * (degree + lifted));
    }

    /** Rules of even degree have the fewest points. */
    private static int finer(int degree) {
        return (degree + Math.min(Math.max(degree, 2), MOST_ADDED) + 1) / 2 * 2;
    }
}
