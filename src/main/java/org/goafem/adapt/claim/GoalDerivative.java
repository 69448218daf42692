package org.goafem.adapt.claim;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.goafem.problem.EllipticProblem;

/**
 * What one level tells of the derivative of a goal by a parameter.
 *
 * @param goal the goal's number, from 0
 */
public record GoalDerivative(int goal, String parameter, Claim claim) {
    /** What closing lines call it: {@code dG/dk}, or {@code d(rise)/dk} for a goal with a name. */
    public static String label(EllipticProblem problem, int goal, String parameter) {
        String name = problem.goals().get(goal).name();
        return (name.isEmpty() ? "dG" : "d(" + name + ")") + "/d" + parameter;
    }

    /** For each goal and parameter, in this order, a derivative with the claim that the function gives for their numbers. */
    public static List<GoalDerivative> ofAll(
            int goals, List<String> parameters, BiFunction<Integer, Integer, Claim> claims) {
        return IntStream.range(0, goals)
                .boxed()
                .flatMap(goal -> IntStream.range(0, parameters.size())
                        .mapToObj(k -> new GoalDerivative(goal, parameters.get(k), claims.apply(goal, k))))
                .toList();
    }
}
