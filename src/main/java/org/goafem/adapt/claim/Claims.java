package org.goafem.adapt.claim;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.LiftedSolution;
import org.goafem.fem.Solution;
import org.goafem.fem.data.CellPlans;
import org.goafem.fem.element.Rows;
import org.goafem.fem.equilibration.Equilibration;
import org.goafem.fem.equilibration.NonlinearRest;
import org.goafem.fem.estimate.UnresolvedData;
import org.goafem.fem.kernel.CorrectedGoals;
import org.goafem.formula.Interval;

/**
 * Makes a level's claims. For each goal the claim is the proved interval, unless there is none or it is over three times as wide as the
 * estimate G₀ ± 2Λ. Here G₀ = G(u_h) + R(z_h), and Λ = Σ_T (P_T Q_T + S_T) with the equilibrated terms of the two residuals and the
 * {@link NonlinearRest}.
 */
public final class Claims {
    /** The estimate's only margin, for the influence between cells. */
    private static final double MARGIN = 2;

    private static final double WIDEST_PROOF = 3;

    /** Where the algebraic error makes up more than this share of a squared bound, the solver gains so many digits first. */
    private static final double ALGEBRAIC_SHARE = 0.1;

    private static final int POLISHING_DIGITS = 4;

    /** A u_h that reaches past the finite range of a formula by this share of its span tells nothing of the problem as it was stated. */
    private static final double OVERSHOOT = 1e-3;

    private final LiftedSolution lifted;
    private final Solution solution;
    private final Optional<Guard> guard;
    private final Equilibration bounds;
    private final double[] primalTerms;
    private final Work work;

    private Claims(Solution solution, Work work) {
        this.solution = solution;
        this.work = work;
        lifted = LiftedSolution.of(solution, work);
        guard = lifted.objection().isPresent() && lifted.norm().isDefinite()
                ? Optional.of(new Guard(lifted, work))
                : Optional.empty();
        bounds = lifted.equilibrated(guard.map(own -> own.fields(lifted)).orElse(List.of()), work);
        primalTerms = bounds.terms(0);
    }

    /**
     * The claim for each goal. A failure to compute it is a reason for none, and no failure of the run.
     *
     * @param provedOnly whether to claim nothing that is not proved
     */
    public static List<Claim> of(Solution solution, boolean provedOnly, Work work) {
        try {
            Claims claims = new Claims(solution, work);
            return (claims.isAlgebraicErrorLarge() ? claims.polished() : claims).all(provedOnly);
        } catch (ComputationException | InputException failure) {
            return none(solution, "No error is claimed. " + failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return none(solution, "No error is claimed, since the memory does not suffice to bound it.");
        }
    }

    /** The same for u_h and z_h exactly as they are, however far from solving the discrete problems. */
    public static List<Claim> asGiven(Solution solution, boolean provedOnly, Work work) {
        return new Claims(solution, work).all(provedOnly);
    }

    private static List<Claim> none(Solution solution, String reason) {
        return Collections.nCopies(solution.goalCount(), Claim.none(reason));
    }

    private boolean isAlgebraicErrorLarge() {
        return !solution.isSolvedToRounding()
                && IntStream.rangeClosed(0, solution.goalCount())
                        .anyMatch(field -> bounds.drained(field)
                                > ALGEBRAIC_SHARE * squaredNorm(field == 0 ? primalTerms : bounds.terms(field)));
    }

    private Claims polished() {
        try {
            return new Claims(solution.polished(POLISHING_DIGITS, work), work);
        } catch (ComputationException unsolvable) {
            return this;
        }
    }

    private List<Claim> all(boolean provedOnly) {
        if (solution.overshoot() > OVERSHOOT) {
            return none(
                    solution,
                    "No error is claimed while u_h reaches values at which a formula of the problem is not finite.");
        }
        if (guard.isPresent() && !guard.get().passes(bounds, primalTerms)) {
            return none(
                    solution,
                    "No error is claimed, since this mesh does not yet tell how strongly the equation responds to its data."
                            + " That is so on coarse meshes, and near a resonance or a fold.");
        }
        CorrectedGoals goals =
                CorrectedGoals.of(/* level= */ solution.cut(), /* finelyCut= */ lifted.level(), lifted.fields(), work);
        double[] rests = provedOnly
                ? new double[solution.goalCount()]
                : NonlinearRest.of(lifted.level(), lifted.fields(), lifted.norm(), primalTerms, work);
        Proof proof = new Proof(lifted, bounds, work);
        return IntStream.range(0, solution.goalCount())
                .mapToObj(goal -> claim(goal, goals, rests[goal], proof, provedOnly))
                .toList();
    }

    private Claim claim(int goal, CorrectedGoals goals, double rest, Proof proof, boolean provedOnly) {
        if (solution.problem().goals().get(goal).isEmpty()) {
            return Claim.none("The problem has no goal. Give one in [goal], such as g = 1 for the integral of u.");
        }
        double value = goals.value(goal) + bounds.dirichletCorrection(goal + 1);
        // Derivatives of degree m amplify the rounding of the tables by about m².
        double rounding = Math.ulp(1.0)
                * ((8 + solution.degree() * solution.degree()) * goals.magnitude(goal)
                        + 2 * bounds.dirichletMagnitude(goal + 1));
        double slack = rounding + quadratureError(goal, goals);
        double[] dualTerms = Reach.spread(bounds.terms(goal + 1), solution.mesh(), solution.degree());
        double estimate = MARGIN * (Rows.dot(primalTerms, dualTerms, primalTerms.length) + rest)
                + slack
                + PointErrors.of(lifted, goal, primalTerms);
        Proof.Result result = proof.of(goal);
        Optional<Interval> proved = result.offsets()
                .map(offsets -> new Interval(value + offsets.low() - slack, value + offsets.high() + slack))
                .filter(Claims::isInRange);
        if (proved.isPresent() && (provedOnly || !(proved.get().width() / 2 > WIDEST_PROOF * estimate))) {
            Interval interval = proved.get();
            double middle = interval.low() + interval.width() / 2;
            return new Claim(
                    Claim.Kind.PROVED,
                    middle,
                    Math.max(interval.high() - middle, middle - interval.low()),
                    proved,
                    rounding,
                    "");
        }
        String reason = proved.isPresent()
                ? "The proved interval is over three times as wide as the estimate."
                : "There is no proof, since " + result.objection() + ".";
        if (provedOnly) {
            return Claim.none(reason);
        }
        return isInRange(new Interval(value - estimate, value + estimate))
                ? new Claim(Claim.Kind.ESTIMATED, value, estimate, proved, rounding, reason)
                : Claim.none("No error is claimed, since its estimate is not finite on this mesh.");
    }

    /** The differences between two rules, and what the rules that have no finer one are allowed to miss. */
    private double quadratureError(int goal, CorrectedGoals goals) {
        CellPlans plans = lifted.level().plans();
        double error = Arrays.stream(goals.differences(goal)).sum()
                + new UnresolvedData(solution.level()).share() * goals.magnitude(goal);
        for (int cell = 0; cell < primalTerms.length && !plans.subdivided().isEmpty(); cell++) {
            error +=
                    plans.plainNumber(cell) < 0 ? plans.allowedError(plans.of(cell)) * goals.magnitudes(goal)[cell] : 0;
        }
        return error;
    }

    private static boolean isInRange(Interval interval) {
        return Double.isFinite(4 * interval.magnitude());
    }

    private static double squaredNorm(double[] terms) {
        return Rows.dot(terms, terms, terms.length);
    }
}
