package org.goafem.problem;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;

/**
 * The problems that arise from one when its parameters change. In a <em>varied</em> problem, the k-th of some parameters stands as its value
 * plus the variable ε_k. Whatever is derived from such a problem holds these variables too, and so can be differentiated by them.
 *
 * @param varied the names of those parameters; empty for a problem as it was stated
 * @param builder see {@link #along}
 */
public record Family(List<String> varied, Function<List<String>, EllipticProblem> builder) {
    public static final int MOST_VARIED = 20;

    /** That of a problem without parameters. */
    public static final Family NONE = new Family(List.of(), names -> {
        throw new InputException("The problem has no parameters.");
    });

    private static final Map<Variable, Formula> NO_CHANGE =
            IntStream.range(0, MOST_VARIED).boxed().collect(Collectors.toMap(Family::change, k -> Formula.ZERO));

    public Family {
        varied = List.copyOf(varied);
    }

    /**
     * The problem with these parameters varied.
     *
     * @throws InputException if the goals cannot be differentiated by one of them
     */
    public EllipticProblem along(List<String> names) {
        return builder.apply(names);
    }

    /** The variable ε_k. */
    public static Variable change(int k) {
        return Variable.auxiliary(k, "ε" + k);
    }

    /** A formula at the parameters' own values. */
    public static Formula unchanged(Formula formula) {
        return formula.substitute(NO_CHANGE);
    }

    public static boolean varies(Formula formula) {
        return NO_CHANGE.keySet().stream().anyMatch(formula::dependsOn);
    }

    /** Whether the k-th parameter may move a place in the domain at which an operation of a formula is infinite, as in log|x − a| or x/|x − a|. */
    public static boolean movesPole(Formula formula, int k, Domain domain) {
        return formula.dependsOn(change(k))
                && formula.poleLevels().stream()
                        .filter(level ->
                                level.dependsOn(change(k)) && level.dependsOnPosition() && !level.dependsOnSolution())
                        .filter(level -> !isOnlyScaled(level, k, domain))
                        .anyMatch(level ->
                                !(new Prover(domain).onDomain(unchanged(level).abs(), Interval.ALL, size -> size > 0)
                                        instanceof Prover.Proven));
    }

    /** Whether a parameter is a mere factor of a formula, and so leaves its zeros where they are. */
    private static boolean isOnlyScaled(Formula formula, int k, Domain domain) {
        Formula rate = slope(formula, k).over(unchanged(formula));
        DoubleSummaryStatistics rates = Site.spread(domain, rate).stream()
                .mapToDouble(site -> site.value(rate))
                .summaryStatistics();
        return rates.getMax() - rates.getMin() <= 1e-12 * Math.abs(rates.getMax());
    }

    /** The derivative of a formula by the k-th parameter, at the parameters' own values. */
    public static Formula slope(Formula formula, int k) {
        return unchanged(formula.derivative(change(k)));
    }
}
