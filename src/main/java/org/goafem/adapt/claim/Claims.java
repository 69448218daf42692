package org.goafem.adapt.claim;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.GoalTerms;
import org.goafem.fem.Indicators;
import org.goafem.fem.Solution;
import org.goafem.fem.element.Rows;
import org.goafem.fem.equilibration.Equilibration;
import org.goafem.fem.estimate.UnresolvedData;
import org.goafem.formula.Interval;
import org.goafem.problem.Monotonicity;

/**
 * Makes a level's claims. For each goal the claim is the proved interval, unless there is none or it is over three times as wide as the estimate
 * G₀ ± 2Λ. Here G₀ = G(u_h) + R(z_h), and Λ is the sum of the cells' {@linkplain GoalTerms#errors errors}.
 */
public final class Claims {
    /** The estimate's margin, for the influence between cells. */
    static final double MARGIN = 2;

    private static final double WIDEST_PROOF = 3;

    /** Where the algebraic error makes up more than this share of a squared bound, the solver gains so many digits first. */
    private static final double ALGEBRAIC_SHARE = 0.1;

    private static final int POLISHING_DIGITS = 4;

    /** A u_h that reaches past the finite range of a formula by this share of its span tells nothing of the problem as it was stated. */
    private static final double OVERSHOOT = 1e-3;

    /** What quadrature misses is judged by what it sees, which tells nothing once it may miss more than this share. */
    private static final double MOST_UNRESOLVED = 0.01;

    private static final String NOT_FINITE = "No error is claimed, since its estimate is not finite on this mesh.";

    private final GoalTerms terms;
    private final Solution solution;
    private final Work work;

    private Claims(GoalTerms terms, Work work) {
        this.terms = terms;
        this.work = work;
        solution = terms.lifted().solution();
    }

    /**
     * The claim for each goal. A failure to compute it is a reason for none, and no failure of the run.
     *
     * @param provedOnly whether to claim nothing that is not proved
     */
    public static List<Claim> of(Indicators indicators, boolean provedOnly, Work work) {
        Solution solution = indicators.solution();
        try {
            Claims claims = new Claims(indicators.goalTerms(work), work);
            return (claims.isAlgebraicErrorLarge() ? claims.polished() : claims).all(provedOnly);
        } catch (ComputationException | InputException failure) {
            return none(solution, "No error is claimed. " + failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return none(solution, "No error is claimed, since the memory does not suffice to bound it.");
        }
    }

    /** The same for u_h and z_h exactly as they are, however far from solving the discrete problems. */
    public static List<Claim> asGiven(Solution solution, boolean provedOnly, Work work) {
        return new Claims(new GoalTerms(solution, work), work).all(provedOnly);
    }

    /** About what the claim for a goal would be, without the cost of its proof or its guard. It must not be shown to anyone. */
    public static Claim expected(GoalTerms terms, int goal, boolean provedOnly, Work work) {
        Claims claims = new Claims(terms, work);
        double estimate = claims.estimate(goal);
        double proof =
                terms.bounds().roughBound(0) * terms.bounds().roughBound(goal + 1) / 2 + slack(terms, goal, work);
        boolean proved =
                Proof.objection(terms.lifted(), goal).isEmpty() && (provedOnly || proof <= WIDEST_PROOF * estimate);
        if (!Double.isFinite(4 * (terms.value(goal, work) + (proved ? proof : estimate)))) {
            return Claim.none(NOT_FINITE);
        }
        return new Claim(
                proved ? Claim.Kind.PROVED : Claim.Kind.ESTIMATED,
                terms.value(goal, work),
                proved ? proof : estimate,
                Optional.empty(),
                proved ? terms.rounding(goal, work) : claims.roundingOfEstimate(goal),
                "");
    }

    private static List<Claim> none(Solution solution, String reason) {
        return Collections.nCopies(solution.goalCount(), Claim.none(reason));
    }

    private boolean isAlgebraicErrorLarge() {
        Equilibration bounds = terms.bounds();
        for (int field = 0; field <= solution.goalCount() && !solution.isSolvedToRounding(); field++) {
            if (bounds.drained(field) > ALGEBRAIC_SHARE * Math.pow(bounds.roughBound(field), 2)) {
                return true;
            }
        }
        return false;
    }

    private Claims polished() {
        try {
            return new Claims(new GoalTerms(solution.polished(POLISHING_DIGITS, work), work), work);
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
        if (new UnresolvedData(terms.lifted().solution().level()).share() > MOST_UNRESOLVED) {
            return none(solution, "No error is claimed, since quadrature does not yet resolve the data on this mesh.");
        }
        // A response jumps across a front, so the guard could never measure its error.
        if (terms.lifted().objection().isPresent()
                && !Monotonicity.holdsButForFront(solution.problem())
                && !new Guard(terms, work).passes()) {
            return none(
                    solution,
                    "No error is claimed, since this mesh does not yet tell how strongly the equation responds to its data."
                            + " That is so on coarse meshes, and near a resonance or a fold.");
        }
        Proof proof = new Proof(terms.lifted(), terms.bounds(), work);
        return IntStream.range(0, solution.goalCount())
                .mapToObj(goal -> claim(goal, proof, provedOnly))
                .toList();
    }

    private Claim claim(int goal, Proof proof, boolean provedOnly) {
        if (solution.problem().goals().get(goal).isEmpty()) {
            return Claim.none("The problem has no goal. Give one in [goal], such as g = 1 for the integral of u.");
        }
        double value = terms.value(goal, work);
        double rounding = terms.rounding(goal, work);
        double slack = slack(terms, goal, work);
        double estimate = provedOnly ? Double.POSITIVE_INFINITY : estimate(goal);
        Proof.Result result = proof.of(goal);
        Optional<Interval> proved = result.offsets()
                .map(offsets -> new Interval(value + offsets.low() - slack, value + offsets.high() + slack))
                .filter(Claims::isInRange);
        if (proved.isPresent() && !(proved.get().width() / 2 > WIDEST_PROOF * estimate)) {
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
                ? new Claim(Claim.Kind.ESTIMATED, value, estimate, proved, roundingOfEstimate(goal), reason)
                : Claim.none(NOT_FINITE);
    }

    private double estimate(int goal) {
        return MARGIN * sum(terms.errors(goal, work)) + slack(terms, goal, work) + sum(terms.atPoints(goal));
    }

    private double roundingOfEstimate(int goal) {
        return terms.rounding(goal, work)
                + MARGIN * terms.ofRoundedCells(terms.errors(goal, work))
                + terms.ofRoundedCells(terms.atPoints(goal));
    }

    /** What rounding and quadrature add to any claim. */
    static double slack(GoalTerms terms, int goal, Work work) {
        return terms.rounding(goal, work) + sum(terms.quadrature(goal, work));
    }

    private static double sum(double[] byCell) {
        return Rows.sum(byCell, byCell.length);
    }

    private static boolean isInRange(Interval interval) {
        return Double.isFinite(4 * interval.magnitude());
    }
}
