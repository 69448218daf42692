package org.goafem.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Option;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.io.FileNames;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study;
import org.goafem.io.study.Study.SavedRun;
import org.goafem.io.study.StudyFile;
import org.goafem.io.study.Sweep;
import org.goafem.io.table.CsvTable;

/** {@code run}, {@code solve} and {@code compare}: plans the runs, checks the outputs, computes, and writes what there is. */
final class RunCommand {

    private final Arguments arguments;
    private final boolean compare;
    private final boolean solve;
    private final Terminal terminal;

    /** Why each run that the sweep had to leave out is impossible. */
    private final Set<Sweep.Refusal> refusals = new LinkedHashSet<>();

    RunCommand(Arguments arguments, Command command, Terminal terminal) {
        this.arguments = arguments;
        compare = command == Command.COMPARE;
        solve = command == Command.SOLVE;
        this.terminal = terminal;
    }

    int execute(Interruption interruption) {
        Work work = arguments.newWork();
        Outputs outputs = new Outputs(arguments, terminal);
        LevelCache cache = outputs.cache(compare || !arguments.sweeps().isEmpty());
        String operand = arguments.operand().orElseThrow();
        Path file = Arguments.path(operand);
        Study plan = StudyFile.isStudy(file) ? continued(StudyFile.read(file, cache)) : started(operand, cache);
        Presentation presentation = new Presentation(arguments, cache);
        outputs.check(presentation.of(plan));
        outputs.checkLevelIsPlanned(plan);
        plan.runs().stream()
                .flatMap(saved -> saved.problem().warnings().stream())
                .distinct()
                .forEach(terminal::warning);
        refusals.forEach(refusal -> terminal.error(refusal.text()));

        // A claim costs least while its level is at hand.
        boolean claims = outputs.needClaims(presentation.of(plan));
        List<Run> planned = plan.allRuns().stream()
                .map(run -> claims ? run.withSettings(run.settings().withClaims(true)) : run)
                .toList();
        Comparison comparison = plan.comparison(arguments.sweeps().keySet());
        Computation computation = new Computation(
                new Comparison(planned, comparison.differences()),
                solve ? null : CsvTable.forRuns(comparison, compare),
                outputs.isEmpty(),
                terminal,
                work);
        int status;
        try {
            interruption.run(work, () -> {
                computation.finish();
                return Cli.DONE;
            });
        } finally {
            // Whatever ended the computation, its finished levels are kept.
            status = write(
                    presentation.of(plan.withRuns(computation.runs())), computation.runs(), outputs, interruption);
        }
        if (!refusals.isEmpty() && !solve) {
            // The tables of levels have pushed the errors out of sight.
            terminal.note("Left out after an error: "
                    + refusals.stream().map(Sweep.Refusal::values).distinct().collect(Collectors.joining("; ")) + ".");
        }
        computation.closeWithClaims();
        return refusals.isEmpty() ? status : Cli.BAD_INPUT;
    }

    /** Writes the files that were asked for, and gives the exit status. */
    private int write(Study study, List<Run> runs, Outputs outputs, Interruption interruption) {
        int status = runs.stream()
                .flatMap(run -> run.outcome().stream())
                .mapToInt(RunCommand::status)
                .max()
                .orElse(Cli.DONE);
        if (outputs.isEmpty()) {
            return status;
        }
        if (runs.stream().allMatch(run -> run.levels().isEmpty())) {
            terminal.note("No level was finished, so no file is written.");
            return status;
        }
        boolean cutShort = status != Cli.DONE || interruption.happened();
        return Math.max(status, outputs.write(study, cutShort, arguments.newWork()));
    }

    private static int status(Outcome outcome) {
        return outcome.reason() == Outcome.Reason.BAD_DATA
                ? Cli.BAD_INPUT
                : outcome.isFailure() ? Cli.FAILED : Cli.DONE;
    }

    private Study started(String operand, LevelCache cache) {
        if (MeshFiles.extensions().contains(FileNames.extension(Arguments.path(operand)))) {
            throw new InputException(
                    operand + " is a mesh, not a problem. Name it in a problem file, as mesh = \"...\" under"
                            + " [domain]; \"goafem mesh\" lists its parts.");
        }
        // The degree suits the mesh as it was given, and not as it is stretched.
        IdentityHashMap<LoadedProblem, Settings> automatic = new IdentityHashMap<>();
        return sweep().plan(
                        swept -> {
                            Map<String, String> overrides = arguments.parameters();
                            overrides.putAll(swept);
                            LoadedProblem problem = ProblemFiles.open(operand, overrides);
                            if (!solve) {
                                return problem;
                            }
                            Settings settings = problem.automaticSettings(typedOptions());
                            LoadedProblem meshed = problem.meshedFor(settings);
                            automatic.put(meshed, settings);
                            return meshed;
                        },
                        (problem, typed) -> {
                            Map<String, String> texts =
                                    new LinkedHashMap<>(problem.spec().adapt());
                            texts.putAll(typed);
                            return Run.start(
                                    problem.problem(),
                                    Objects.requireNonNullElseGet(
                                            automatic.get(problem), () -> Option.settings(problem.problem(), texts)),
                                    cache);
                        },
                        refusals::add);
    }

    /** A limit that is typed takes the place of all saved ones, since the saved runs have already reached one. */
    private Study continued(Study study) {
        if (compare || solve || !arguments.parameters().isEmpty()) {
            throw new InputException("A study is continued by \"goafem run\", with its problem as it was saved."
                    + " To solve, to compare or to set parameters, give the problem file.");
        }
        Map<String, String> typed = typedOptions();
        boolean newStop = Option.applyAll(Option.BLANK, typed).stop().setsLimit();
        List<Run> runs = new ArrayList<>();
        for (SavedRun saved : study.runs()) {
            Settings old = saved.run().settings();
            Settings base = newStop ? old.withStop(Stop.NEVER) : old;
            runs.add(saved.run().withSettings(Option.limited(Option.applyAll(base, typed))));
        }
        return study.withRuns(runs);
    }

    /** The options of {@code run}, by their keys. */
    private Map<String, String> typedOptions() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Option option : Option.values()) {
            arguments.last(Syntax.flag(option)).ifPresent(text -> texts.put(option.key(), text));
        }
        if (texts.getOrDefault(Option.STRATEGY.key(), "").contains(",")) {
            throw new InputException("\"goafem run\" takes one strategy. For several, use \"goafem compare\".");
        }
        return texts;
    }

    /** For {@code run}, every list has one value. With nothing to compare, {@code compare} takes the paper's strategies. */
    private Sweep sweep() {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        if (!compare) {
            typedOptions().forEach((key, text) -> lists.put(key, List.of(text)));
            return new Sweep(lists, arguments.sweeps());
        }
        for (Option option : Option.values()) {
            List<String> values = option.role() == Option.Role.REPORT
                    ? arguments.last(Syntax.flag(option)).stream().toList()
                    : arguments.list(Syntax.flag(option));
            if (!values.isEmpty()) {
                lists.put(option.key(), values);
            }
        }
        if (arguments.sweeps().isEmpty()
                && lists.values().stream().allMatch(values -> values.size() == 1)
                && Stream.of(Option.STRATEGY, Option.DEGREE, Option.THETA)
                        .map(Option::key)
                        .noneMatch(lists::containsKey)) {
            lists.put(Option.STRATEGY.key(), List.of("goafem", "afem", "afem+"));
        }
        return new Sweep(lists, arguments.sweeps());
    }
}
