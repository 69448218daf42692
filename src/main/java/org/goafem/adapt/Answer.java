package org.goafem.adapt;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.GoalDerivative;

/**
 * One closing line of a run.
 *
 * @param name what the line is about, such as {@code G(u)} or a goal's own name
 */
public record Answer(String name, Claim claim) {
    /** The answers of a run, in the order of its goals, and then those for its derivatives. A goal that is empty has none. */
    public static List<Answer> of(Run run) {
        List<Answer> all = ofEveryGoal(run);
        return Stream.concat(
                        IntStream.range(0, all.size())
                                .filter(goal -> !run.problem().goals().get(goal).isEmpty())
                                .mapToObj(all::get),
                        ofDerivatives(run).stream())
                .toList();
    }

    /** The answers for the derivatives that a run's settings ask for. */
    public static List<Answer> ofDerivatives(Run run) {
        return run.derivatives().stream()
                .map(one -> new Answer(GoalDerivative.label(run.problem(), one.goal(), one.parameter()), one.claim()))
                .toList();
    }

    /** The answers for the goals, with empty ones, whose answers say that there is nothing to claim. */
    public static List<Answer> ofEveryGoal(Run run) {
        List<Claim> claims = run.claims();
        return IntStream.range(0, claims.size())
                .mapToObj(goal -> new Answer(run.problem().goals().get(goal).label(), claims.get(goal)))
                .toList();
    }

    /** Such as {@code G(u) = 0.2140758 ± 3e-8 (proved)}. */
    public String text() {
        return claim.text(name);
    }
}
