package org.goafem.problem;

import java.util.List;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Variable;

/** The assumptions on b. */
final class ReactionChecks {
    private static final double[] TRIAL_VALUES = {0, 1, -1, 0.1, -0.1, 3, -3, 10, -10, 100, -100, 1e4, -1e4, 1e8, -1e8};
    /** Up to here u is subdivided; beyond, a polynomial is judged by its derivatives. */
    private static final double FAR = 1024;

    private static final int PROBES = 40;

    private final EllipticProblem problem;
    private final Formula reaction;
    private final Formula slope;
    private final List<Site> sites;

    ReactionChecks(EllipticProblem problem) {
        this.problem = problem;
        reaction = problem.equation().reaction();
        slope = reaction.derivative(Variable.U);
        sites = Site.spread(problem.domain(), dependsOnPlace() ? PROBES : 1);
    }

    Finding monotonicity(Interval u) {
        String scope = u.isBounded()
                ? " for the values of u_h, " + Site.brief(u.low()) + " to " + Site.brief(u.high())
                : " for all u";
        for (double trial : TRIAL_VALUES) {
            double value = Math.max(u.low(), Math.min(u.high(), trial));
            for (Site site : sites) {
                double found = site.value(slope, value);
                // Far from 0, an infinite or undefined value may be a mere overflow.
                boolean undefined = value == 0
                        ? !Double.isFinite(found + site.value(reaction, 0))
                        : Math.abs(value) <= 3 && Double.isNaN(site.value(reaction, value));
                if (found < 0 || undefined) {
                    return violatedAt(site, value, u);
                }
            }
        }
        Prover prover = new Prover(problem.domain());
        Prover.Verdict verdict =
                u.isBounded() ? prover.onDomain(slope, u, ReactionChecks::notNegative) : everywhere(prover);
        if (verdict instanceof Prover.Refuted refuted && refuted.site().value(slope, refuted.u()) < 0) {
            return violatedAt(refuted.site(), refuted.u(), u);
        }
        if (!(verdict instanceof Prover.Proven)) {
            return Assumption.MON.unknown("b′ ≥ 0 at every point tried, but that could not be shown" + scope);
        }
        return reaction.isPiecewiseInU()
                ? Assumption.MON.unknown("b′ ≥ 0" + scope + ", but b is made of pieces in u and may not be smooth")
                : Assumption.MON.holds("b′ ≥ 0" + scope);
    }

    /** Whether b′ ≥ 0 is proved for all real u, wherever b is smooth. */
    boolean risesEverywhere() {
        Prover prover = new Prover(problem.domain());
        return (prover.onBoundingBox(slope, new Interval(Double.NEGATIVE_INFINITY, 0), ReactionChecks::notNegative)
                        && prover.onBoundingBox(
                                slope, new Interval(0, Double.POSITIVE_INFINITY), ReactionChecks::notNegative))
                || everywhere(prover) instanceof Prover.Proven;
    }

    /** The exponent p with which b grows like |u|^p; infinite if it outgrows every power up to about 25. */
    double growth() {
        if (reaction.degreeInU() != Formula.NOT_POLYNOMIAL) {
            return reaction.degreeInU();
        }
        double growth = 0;
        for (Site site : sites) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double near = 1 + Math.abs(site.value(reaction, sign * 1e8));
                double far = 1 + Math.abs(site.value(reaction, sign * 1e12));
                if (Double.isInfinite(near)
                        || Double.isInfinite(far)
                        || Double.isInfinite(site.value(reaction, sign * 800))) {
                    return Double.POSITIVE_INFINITY;
                }
                // Where b is undefined, which (MON) reports, the comparison fails.
                double exponent = Math.round(Math.log10(far / near) / 4 * 10) / 10.0;
                growth = exponent > growth ? exponent : growth;
            }
        }
        return growth;
    }

    Finding growthCondition(Assumption assumption, double growth, int highestIn3d) {
        if (Double.isInfinite(growth)) {
            return assumption.violated("b grows faster in u than a polynomial");
        }
        String reason = growth == 0 ? "b does not grow with u" : "b grows like |u|^" + Site.brief(growth);
        return problem.dimension() == 3 && growth > highestIn3d
                ? assumption.violated(reason + ", which is faster than |u|^" + highestIn3d + ", in a 3D problem")
                : assumption.holds(reason);
    }

    private Prover.Verdict everywhere(Prover prover) {
        if (prover.onBoundingBox(slope, Interval.ALL, ReactionChecks::notNegative)) {
            return new Prover.Proven();
        }
        Prover.Verdict near = prover.onDomain(slope, new Interval(-FAR, FAR), ReactionChecks::notNegative);
        return !(near instanceof Prover.Proven) || (staysPositive(prover, 1) && staysPositive(prover, -1))
                ? near
                : new Prover.Open();
    }

    /** Whether b′ ≥ 0 beyond FAR on one side: it is, if it is at FAR and does not fall from there on. */
    private boolean staysPositive(Prover prover, int side) {
        Interval beyond =
                side > 0 ? new Interval(FAR, Double.POSITIVE_INFINITY) : new Interval(Double.NEGATIVE_INFINITY, -FAR);
        Formula outward = slope;
        for (int order = Math.min(slope.degreeInU(), 12); ; order--) {
            if (prover.onBoundingBox(outward, beyond, ReactionChecks::notNegative)) {
                return true;
            }
            if (order <= 0
                    || !prover.onBoundingBox(
                            outward, new Interval(side * FAR, side * FAR), ReactionChecks::notNegative)) {
                return prover.onDomain(outward, beyond, ReactionChecks::notNegative) instanceof Prover.Proven;
            }
            outward = outward.derivative(Variable.U).times(Formula.constant(side));
        }
    }

    private Finding violatedAt(Site site, double value, Interval u) {
        double found = site.value(slope, value);
        String place = " at u = " + Site.brief(value) + (dependsOnPlace() ? " and " + site : "")
                + (u.isBounded() ? ", within the values of u_h" : "");
        return Assumption.MON.violated(
                (found < 0 && Double.isFinite(found) ? "b′ = " + Site.brief(found) + " < 0" : "b or b′ is not finite")
                        + place);
    }

    private static boolean notNegative(double value) {
        return value >= 0;
    }

    private boolean dependsOnPlace() {
        return reaction.dependsOnPosition() || !reaction.regions().isEmpty();
    }
}
