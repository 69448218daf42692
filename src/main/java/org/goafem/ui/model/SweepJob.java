package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Difference;
import org.goafem.adapt.JitWarmUp;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Method;
import org.goafem.adapt.Option;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study;
import org.goafem.io.study.Sweep;
import org.goafem.mesh.Bisection;

/**
 * Every combination of the lists that were typed, computed up to the stop of the selected run.
 *
 * @param settings those of the selected run, which hold wherever no list is given
 */
public record SweepJob(LoadedProblem problem, Settings settings) {
    /** The options of the method with their present values, as they may be typed; empty for one that is not set. */
    public Map<Option, String> options() {
        Map<Option, String> options = new LinkedHashMap<>();
        Option.with(Option.Role.METHOD)
                .forEach(option -> options.put(option, option.text(settings).orElse("")));
        options.put(Option.STRATEGY, settings.method().strategy().label());
        options.put(Option.REFINEMENT, Names.of(settings.method().refinement()));
        options.put(Option.ESTIMATOR, Names.of(settings.method().estimator()));
        options.put(
                Option.LINEARISATION, settings.method().solver().linearisation().label());
        return options;
    }

    /** The parameters that are numbers, with their present values. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>(problem.spec().parameters());
        parameters.values().removeIf(value -> !Difference.isNumber(value.strip()));
        return parameters;
    }

    /**
     * The finished runs. An {@link InputException} names a value that will not do for any run, before anything is computed.
     *
     * @param refused is told of the values of parameters whose runs are left out
     */
    public Study compute(
            Sweep sweep, LevelCache cache, Work work, Consumer<String> progress, Consumer<Sweep.Refusal> refused) {
        Study plan = sweep.plan(
                this::load,
                (loaded, typed) -> Run.start(loaded.problem(), Option.applyAll(settings, withKeys(typed)), cache),
                refused);
        JitWarmUp.before(plan.allRuns(), work);
        List<Run> finished = new ArrayList<>();
        for (Run run : plan.allRuns()) {
            progress.accept(
                    "Run " + (finished.size() + 1) + " of " + plan.runs().size() + ": " + run.name());
            finished.add(run.finish(work, level -> {}).released());
            work.check();
        }
        return plan.withRuns(finished);
    }

    /** What went wrong in the runs of a finished sweep, if anything. */
    public static List<String> failures(Study sweep) {
        return sweep.allRuns().stream()
                .flatMap(run ->
                        run.outcome().filter(Outcome::isFailure).map(end -> run.name() + ": " + end.message()).stream())
                .toList();
    }

    /**
     * The runs of a finished sweep, followed by the present ones, which are hidden. Those with other values of the
     * parameters than the problem has are laid over the chart.
     */
    RunSet among(RunSet present, Study sweep) {
        Comparison differing = sweep.comparison();
        Comparison comparison = new Comparison(
                differing.runs(),
                differing.differences().stream()
                        .map(one -> one.option().isEmpty() ? one : Names.inWords(one))
                        .toList());
        Set<String> varied = new LinkedHashSet<>(present.varied().keySet());
        comparison.differences().stream()
                .filter(one -> one.option().isEmpty())
                .map(Difference::key)
                .forEach(varied::add);
        RunSet runSet = present.varying(varied, problem)
                .map(track -> track.withRole(track.isOverlay() ? Track.Role.HIDDEN_OVERLAY : Track.Role.HIDDEN));
        int lead = runSet.leadId();
        for (int i = 0; i < sweep.runs().size(); i++) {
            LoadedProblem solved = sweep.runs().get(i).problem();
            Run run = sweep.runs().get(i).run().named(comparison.fullName(i));
            if (Studies.isSame(solved, problem)) {
                int beside = runSet.sideBySide().size();
                lead = beside == 0 ? runSet.freeId() : lead;
                runSet = runSet.with(Track.of(
                        runSet.freeId(),
                        run,
                        beside < RunSet.MOST_SIDE_BY_SIDE ? Track.Role.SIDE_BY_SIDE : Track.Role.ON_CHART));
            } else {
                runSet = runSet.withOverlay(solved, run, run.name(), true);
            }
        }
        // At the top of the list, they keep their plain names if a hidden run has the same.
        return runSet.headedBy(runSet.visible()).ledBy(lead);
    }

    /** The bisection rule may be typed as the window calls it. */
    private static Map<String, String> withKeys(Map<String, String> typed) {
        Map<String, String> options = new LinkedHashMap<>(typed);
        for (Bisection.Rule rule : Bisection.Rule.values()) {
            options.replace(
                    Option.REFINEMENT.key(),
                    Names.of(rule),
                    Method.DEFAULT.withRefinement(rule).refinementKey());
        }
        return options;
    }

    private LoadedProblem load(Map<String, String> swept) {
        return swept.isEmpty() ? problem : ProblemFiles.overriding(problem, swept);
    }
}
