package org.goafem.adapt.claim;

import java.util.List;
import java.util.Optional;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.base.Work;
import org.goafem.fem.DerivativeTerms;
import org.goafem.fem.GoalTerms;
import org.goafem.fem.Solution;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Family;
import org.goafem.problem.Goal;

/** Makes a level's claims for the derivatives of its goals. They are estimated, from the {@link DerivativeTerms}. */
public final class DerivativeClaims {
    /** Each pair of a goal and a parameter is one more function on the mesh. */
    public static final int MOST = 200;

    private DerivativeClaims() {}

    /** Refuses parameters by which the goals of a problem cannot be differentiated. */
    public static void check(EllipticProblem problem, List<String> parameters) {
        if (parameters.size() > Family.MOST_VARIED
                || parameters.size() * problem.goals().size() > MOST) {
            throw new InputException("A run gives derivatives by at most " + Family.MOST_VARIED
                    + " parameters, and at most " + MOST + " for all its goals together.");
        }
        if (problem.goals().stream().anyMatch(Goal::isEmpty)) {
            throw new InputException(
                    "A derivative needs a goal. Give one in [goal], such as g = 1 for the integral of u.");
        }
        var unused = problem.family().along(parameters);
    }

    /**
     * The derivatives of each goal by each parameter. A refusal, or a failure to compute them, is a reason for no claim.
     *
     * @param ofGoals the level's claims. Where it has none for a goal, nothing says that the dual solution can be trusted.
     */
    public static List<GoalDerivative> of(Solution solution, List<Claim> ofGoals, List<String> parameters, Work work) {
        if (ofGoals.stream().noneMatch(Claim::isSettled)) {
            return GoalDerivative.ofAll(ofGoals.size(), parameters, (goal, k) -> ofGoals.get(goal));
        }
        try {
            check(solution.problem(), parameters);
            DerivativeTerms terms =
                    new DerivativeTerms(solution, solution.problem().family().along(parameters), work);
            return GoalDerivative.ofAll(
                    ofGoals.size(),
                    parameters,
                    (goal, k) -> ofGoals.get(goal).isSettled() ? claim(terms, goal, k, work) : ofGoals.get(goal));
        } catch (ComputationException | InputException failure) {
            if (parameters.size() == 1) {
                String lead = failure instanceof InputException
                        ? ""
                        : "No derivative by " + Suggestions.quoted(parameters.get(0)) + " is given. ";
                return GoalDerivative.ofAll(
                        ofGoals.size(), parameters, (goal, k) -> Claim.none(lead + failure.getMessage()));
            }
            // One parameter's trouble must not cost the others their derivatives.
            List<List<GoalDerivative>> singly = parameters.stream()
                    .map(name -> of(solution, ofGoals, List.of(name), work))
                    .toList();
            return GoalDerivative.ofAll(
                    ofGoals.size(),
                    parameters,
                    (goal, k) -> singly.get(k).get(goal).claim());
        } catch (OutOfMemoryError exhausted) {
            return GoalDerivative.ofAll(
                    ofGoals.size(),
                    parameters,
                    (goal, k) -> Claim.none("No derivative is given, since the memory does not suffice."));
        }
    }

    private static Claim claim(DerivativeTerms derivatives, int goal, int parameter, Work work) {
        if (!derivatives.exists(parameter)) {
            return Claim.none(
                    "There is no derivative by a parameter that upsets the balance of the sources, since the problem then has no solution.");
        }
        GoalTerms terms = derivatives.terms();
        int number = derivatives.number(goal, parameter);
        double value = derivatives.value(goal, parameter, work);
        double error = Claims.MARGIN * derivatives.error(goal, parameter, work)
                + Claims.slack(terms, number, work)
                + derivatives.atPoints(goal, parameter);
        return Double.isFinite(4 * (Math.abs(value) + error))
                ? new Claim(Claim.Kind.ESTIMATED, value, error, Optional.empty(), terms.rounding(number, work), "")
                : Claim.none("No derivative is given, since its estimate is not finite on this mesh.");
    }
}
