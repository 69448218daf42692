package org.goafem.adapt;

import java.util.List;
import java.util.Optional;
import org.goafem.adapt.claim.DerivativeClaims;
import org.goafem.adapt.claim.Proof;
import org.goafem.base.InputException;
import org.goafem.fem.GoalBalance;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Goal;

/**
 * All that is chosen for a run, apart from the problem.
 *
 * @param goalEstimate whether each row is to hold an estimate of G(u) − G(u_h)
 * @param steps whether the printed table has a row for each solver step
 * @param claims whether every level is to have its claims, and not only the last
 * @param proved whether only what is proved may be claimed
 * @param derivatives the parameters by which the goals are differentiated on the last level
 */
public record Settings(
        Method method,
        Stop stop,
        boolean goalEstimate,
        boolean steps,
        boolean claims,
        boolean proved,
        List<String> derivatives) {

    public static final Settings DEFAULT = new Settings(Method.DEFAULT, Stop.DEFAULT, false);

    public Settings {
        derivatives = derivatives.stream().distinct().toList();
    }

    public Settings(Method method, Stop stop, boolean goalEstimate) {
        this(method, stop, goalEstimate, false, false, false, List.of());
    }

    /** Whether the estimate is computed, because it was asked for or because the strategy needs it. */
    public boolean needsGoalEstimate() {
        return goalEstimate || method.strategy().equals(Strategy.DWR);
    }

    /** Refuses what cannot be done for this problem. */
    public void checkFor(EllipticProblem problem) {
        method.checkFor(problem.dimension());
        if (goalStop().isPresent() && problem.goals().stream().anyMatch(Goal::isEmpty)) {
            throw new InputException((method.isAutomatic() ? "Solving for an answer" : "A goal tolerance")
                    + " needs a goal. Give one in [goal], such as g = 1 for the integral of u.");
        }
        if (!derivatives.isEmpty()) {
            if (proved) {
                throw new InputException(
                        "The error of a derivative is only estimated, so derivative does not go with the option proved.");
            }
            DerivativeClaims.check(problem, derivatives);
        }
        if (proved) {
            Proof.objection(problem).ifPresent(objection -> {
                throw new InputException("This problem has no proof, since " + objection
                        + ". Without the option proved, its error is estimated.");
            });
        }
    }

    public Settings withMethod(Method other) {
        return new Settings(other, stop, goalEstimate, steps, claims, proved, derivatives);
    }

    public Settings withSteps(boolean wanted) {
        return new Settings(method, stop, goalEstimate, wanted, claims, proved, derivatives);
    }

    public Settings withStop(Stop other) {
        return new Settings(method, other, goalEstimate, steps, claims, proved, derivatives);
    }

    public Settings withGoalEstimate(boolean wanted) {
        return new Settings(method, stop, wanted, steps, claims, proved, derivatives);
    }

    public Settings withClaims(boolean wanted) {
        return new Settings(method, stop, goalEstimate, steps, wanted, proved, derivatives);
    }

    public Settings withProved(boolean wanted) {
        return new Settings(method, stop, goalEstimate, steps, claims, wanted, derivatives);
    }

    public Settings withDerivatives(List<String> parameters) {
        return new Settings(method, stop, goalEstimate, steps, claims, proved, parameters);
    }

    /** Marking serves the goals that are furthest from their tolerance. */
    GoalBalance balance() {
        return stop.goalTolerance()
                .map(wanted -> wanted.relative() ? GoalBalance.RELATIVE : GoalBalance.ABSOLUTE)
                .orElse(GoalBalance.EVEN);
    }

    Optional<GoalStop> goalStop() {
        return method.isAutomatic()
                ? Optional.of(new GoalStop(stop.goalTolerance().orElse(Automatic.DEFAULT_TOLERANCE), true))
                : stop.goalTolerance().map(tolerance -> new GoalStop(tolerance, false));
    }

    /** Why a run ends after a level, if it does, given the reason why no level can follow it. */
    Optional<Outcome> outcomeAfter(Row row, int dimension, Optional<Outcome> deadEnd) {
        GoalStop onGoal = goalStop().orElse(null);
        if (onGoal != null && onGoal.isMet(row)) {
            return deadEnd.or(() -> Optional.of(Outcome.GOAL_TOLERANCE));
        }
        return deadEnd.or(() -> Optional.of(Outcome.GOAL_AT_ROUNDING)
                        .filter(same -> onGoal != null && onGoal.isAtRounding(row)))
                .or(() -> stop.reachedBy(row))
                .or(() -> method.isAutomatic() ? Automatic.outOfReach(row, this, dimension) : Optional.empty())
                .map(outcome -> onGoal == null
                        ? outcome
                        : new Outcome(outcome.reason(), outcome.message() + " The goal tolerance is not reached."));
    }
}
