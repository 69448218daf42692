package org.goafem.adapt;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.goafem.base.Work;
import org.goafem.fem.ReferenceGoal;
import org.goafem.fem.Solution;
import org.goafem.problem.Assumption;
import org.goafem.problem.Assumptions;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Finding;
import org.goafem.problem.RoughDual;

/**
 * What a run has learnt about its problem.
 *
 * @param reference the true G(u), if it is known
 * @param warnings in the order in which they came up, each once
 */
public record Findings(OptionalDouble reference, List<String> warnings) {
    public Findings {
        warnings = List.copyOf(new LinkedHashSet<>(warnings));
    }

    static Findings before(EllipticProblem problem) {
        Map<Assumption, String> violated = new EnumMap<>(Assumption.class);
        for (Finding finding : Assumptions.check(problem)) {
            if (finding.status() == Finding.Status.VIOLATED) {
                violated.put(finding.assumption(), finding.sentence());
            }
        }
        // (CGC) asks for more than (GC), whose sentence speaks for both.
        if (violated.containsKey(Assumption.GC)) {
            violated.remove(Assumption.CGC);
        }
        List<String> warnings = new ArrayList<>(violated.values());
        RoughDual.cause(problem)
                .ifPresent(cause -> warnings.add("The goal holds " + cause + ", so its dual solution need not be in H¹"
                        + " and ζ need not converge; the default strategy is therefore dwr."));
        return new Findings(problem.goal().reference(), warnings);
    }

    /** @param refined whether the level's mesh had to be refined before a solution was found */
    Findings after(Stage.Solved solved, boolean refined, Work work) {
        Solution solution = solved.solution();
        EllipticProblem problem = solution.problem();
        List<String> all = new ArrayList<>(warnings);
        all.addAll(solution.warnings());
        if (refined) {
            all.add("Newton's method found no solution on the mesh of level " + solved.level()
                    + ", so that mesh was refined uniformly, to "
                    + solved.mesh().cellCount() + " cells.");
        }
        // The sentence names a value of u, which differs from level to level.
        if (warnings.stream().noneMatch(warning -> warning.startsWith(Assumption.MON.label()))) {
            Finding finding = Assumptions.monotonicity(
                    problem, solution.primal().min(), solution.primal().max());
            if (finding.status() == Finding.Status.VIOLATED) {
                all.add(finding.sentence());
            }
        }
        boolean lookUp = solved.level() == 0 && reference.isEmpty();
        return new Findings(lookUp ? ReferenceGoal.of(problem, problem.goal(), work) : reference, all);
    }
}
