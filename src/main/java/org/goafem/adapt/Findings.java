package org.goafem.adapt;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.goafem.adapt.automatic.Degrees;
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
    private static final double TOO_MANY_UNKNOWNS = 2e7;
    private static final String USE_SOLVE = "\"goafem solve\" chooses a degree that needs far fewer.";

    public Findings {
        warnings = List.copyOf(new LinkedHashSet<>(warnings));
    }

    /** For a run that does not follow the paper, and so need not check its assumptions. */
    static Findings none(EllipticProblem problem) {
        return new Findings(problem.goal().reference(), List.of());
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
                .ifPresent(
                        cause -> warnings.add(
                                "The goal includes " + cause
                                        + ". Its dual solution may therefore have infinite energy, and"
                                        + " the dual estimator ζ may not converge. For such a goal the default strategy is dwr, which does not use ζ."));
        return new Findings(problem.goal().reference(), warnings);
    }

    /** With a warning, once, if a level's claims show that the run's degree cannot meet its goal tolerance. */
    Findings judging(Row row, Settings settings, int dimension) {
        int degree = settings.method().degree();
        boolean telling = row.dofs() >= 300
                && !row.claims().isEmpty()
                && row.claims().stream().allMatch(claim -> claim.error() < Math.abs(claim.value()) / 2);
        if (!telling
                || settings.method().isAutomatic()
                || degree >= Degrees.best(dimension)
                || warnings.stream().anyMatch(warning -> warning.endsWith(USE_SOLVE))) {
            return this;
        }
        double needed = settings.goalStop()
                .map(stop -> stop.unknownsNeeded(row, degree, dimension))
                .orElse(0.0);
        if (!(needed > TOO_MANY_UNKNOWNS)) {
            return this;
        }
        List<String> all = new ArrayList<>(warnings);
        all.add(String.format(
                Locale.ROOT,
                "At degree %d this tolerance would take about %.0e unknowns. %s",
                degree,
                needed,
                USE_SOLVE));
        return new Findings(reference, all);
    }

    /**
     * @param refined whether the level's mesh had to be refined before a solution was found
     * @param ofPaper whether the run follows the paper, whose assumptions then matter
     */
    Findings after(Stage.Solved solved, boolean refined, boolean ofPaper, Work work) {
        Solution solution = solved.solution();
        EllipticProblem problem = solution.problem();
        List<String> all = new ArrayList<>(warnings);
        all.addAll(solution.warnings());
        if (refined && ofPaper) {
            all.add("Newton's method found no solution on the mesh of level " + solved.level()
                    + ", so that mesh was refined uniformly, to "
                    + solved.mesh().cellCount() + " cells.");
        }
        // The sentence names a value of u, which differs from level to level.
        if (ofPaper && warnings.stream().noneMatch(warning -> warning.contains(Assumption.MON.label()))) {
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
