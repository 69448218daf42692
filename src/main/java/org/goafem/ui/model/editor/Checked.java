package org.goafem.ui.model.editor;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.formula.Formula;
import org.goafem.formula.Scope;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.Mistake;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.mesh.Domain;
import org.goafem.problem.BoundaryGoal;

/**
 * What a draft comes to. Mistakes and warnings carry the keys of the draft's fields.
 *
 * @param domain the draft's, or the last sound one if that has a mistake
 * @param spec empty if the domain's fields cannot be read
 * @param problem empty if there are mistakes
 * @param formulas those that are sound, by their keys
 * @param boundaryFacets for each boundary entry, the facets that it wins
 */
public record Checked(
        Draft draft,
        Domain domain,
        Optional<ProblemSpec> spec,
        Optional<LoadedProblem> problem,
        List<Mistake> mistakes,
        List<Mistake> warnings,
        Map<String, Formula> formulas,
        List<BitSet> boundaryFacets) {

    /** The name that a mistake is about, if defining it as a parameter would mend that. */
    public static Optional<String> missingParameter(Mistake mistake) {
        String text = mistake.text();
        if (!mistake.cause().startsWith("Unknown name")) {
            return Optional.empty();
        }
        String name = text.substring(mistake.start(), Math.min(mistake.end(), text.length()));
        return Scope.objectionToName(name).isEmpty() ? Optional.of(name) : Optional.empty();
    }

    public int dimension() {
        return domain.mesh().dimension();
    }

    /** This result with the formulas of only one goal, under the keys of the first. */
    public Checked withFormulasOf(GoalFields goal) {
        Map<String, Formula> own = new HashMap<>();
        formulas.forEach((key, formula) -> {
            if (GoalFields.holding(key).orElse(goal).equals(goal)) {
                own.put(GoalFields.asFirst(key), formula);
            }
        });
        return new Checked(draft, domain, spec, problem, mistakes, warnings, own, boundaryFacets);
    }

    /** The facets of each of a goal's boundary entries; none while the draft has a mistake. */
    public List<BitSet> goalFacets(GoalFields goal) {
        return problem.stream()
                .flatMap(loaded ->
                        loaded.problem().goals().stream().skip(goal.index()).limit(1))
                .flatMap(own -> own.boundary().stream())
                .map(BoundaryGoal::facets)
                .toList();
    }

    /** Whether an exact solution is given that does not solve the problem. */
    public boolean contradictsExact() {
        return warnings.stream().anyMatch(warning -> warning.key().equals("equation.exact"));
    }

    /** The mistake that A is not symmetric positive definite, which is also a finding on the paper's assumptions. */
    public Optional<Mistake> lackOfEllipticity() {
        return mistakes.stream()
                .filter(mistake ->
                        mistake.key().equals("equation.A") && mistake.cause().startsWith("A is not "))
                .findFirst();
    }

    public boolean isDomainSound() {
        return mistakes.stream().noneMatch(mistake -> mistake.key().startsWith("domain"));
    }
}
