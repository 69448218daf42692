package org.goafem.io.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Difference;
import org.goafem.adapt.Run;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.jspecify.annotations.Nullable;

/**
 * What a study file holds.
 *
 * @param problem the problem being worked on
 * @param view the state of the window, by keys of its own choice
 * @param figure the figure settings as text
 */
public record Study(LoadedProblem problem, List<SavedRun> runs, Map<String, String> view, Map<String, String> figure) {
    public Study {
        runs = List.copyOf(runs);
        view = Map.copyOf(view);
        figure = Map.copyOf(figure);
    }

    /**
     * A run with its finished levels.
     *
     * @param problem the problem that it solves; not the study's if it was laid over, or made before an edit
     * @param view how the window shows it, by keys of the window's choice
     */
    public record SavedRun(LoadedProblem problem, Run run, boolean hidden, Map<String, String> view) {
        /** The key in the view of the run's colour, which is its number among a chart's series. */
        public static final String COLOUR = "colour";

        public SavedRun {
            view = Map.copyOf(view);
        }
    }

    /** A study of runs of one problem, all shown. */
    public static Study of(LoadedProblem problem, List<Run> runs) {
        List<SavedRun> saved = runs.stream()
                .map(run -> new SavedRun(problem, run, false, Map.of()))
                .toList();
        return new Study(problem, saved, Map.of(), Map.of());
    }

    public List<Run> allRuns() {
        return runs.stream().map(SavedRun::run).toList();
    }

    public List<Run> shownRuns() {
        return shown().allRuns();
    }

    /**
     * The runs with what tells them apart.
     *
     * @param swept parameters that count as differences even if all runs have one value
     */
    public Comparison comparison(Set<String> swept) {
        List<Difference> parameters = runs.stream()
                .flatMap(saved -> saved.problem().overrides().keySet().stream())
                .distinct()
                .sorted()
                .map(name -> new Difference(
                        name,
                        Optional.empty(),
                        runs.stream()
                                .map(saved -> saved.problem()
                                        .spec()
                                        .parameters()
                                        .getOrDefault(name, "")
                                        .strip())
                                .toList()))
                .filter(parameter -> parameter.varies() || swept.contains(parameter.key()))
                .toList();
        return Comparison.of(allRuns(), parameters);
    }

    public Comparison comparison() {
        return comparison(Set.of());
    }

    /** The study without its hidden runs. */
    public Study shown() {
        return new Study(problem, runs.stream().filter(saved -> !saved.hidden()).toList(), view, figure);
    }

    /** This study, with the runs of another after its own. */
    public Study overlaid(Study other) {
        return new Study(
                problem, Stream.concat(runs.stream(), other.runs.stream()).toList(), view, figure);
    }

    /**
     * The problem and mesh files that it came from, which no output may replace.
     *
     * @param file its own file, if it has one; meshes are also looked for beside it, since they may have moved together
     */
    public List<Path> inputs(@Nullable Path file) {
        Set<Path> inputs = new LinkedHashSet<>();
        Stream.concat(Stream.of(problem), runs.stream().map(SavedRun::problem)).forEach(each -> {
            String mesh = each.spec().meshFile();
            inputs.addAll(ProblemFiles.inputs(each.name(), mesh));
            if (file != null) {
                inputs.addAll(ProblemFiles.meshFiles(file.toString(), mesh));
            }
        });
        return List.copyOf(inputs);
    }

    /** A different colour for each of {@link #runs}: the saved one, or else the lowest that is still free. */
    public List<Integer> colours() {
        List<Integer> colours = new ArrayList<>();
        for (SavedRun saved : runs) {
            String text = saved.view().getOrDefault(SavedRun.COLOUR, "");
            IntStream wanted = text.matches("\\d{1,9}") ? IntStream.of(Integer.parseInt(text)) : IntStream.empty();
            colours.add(IntStream.concat(wanted, IntStream.rangeClosed(0, runs.size()))
                    .filter(colour -> !colours.contains(colour))
                    .findFirst()
                    .orElseThrow());
        }
        return colours;
    }

    /** The same study with these figure settings laid over its own. */
    public Study withFigure(Map<String, String> changes) {
        Map<String, String> merged = new HashMap<>(figure);
        merged.putAll(changes);
        return new Study(problem, runs, view, merged);
    }

    /** The same study with each run replaced by a later state of it. */
    public Study withRuns(List<Run> later) {
        List<SavedRun> saved = IntStream.range(0, runs.size())
                .mapToObj(i -> new SavedRun(
                        runs.get(i).problem(),
                        later.get(i),
                        runs.get(i).hidden(),
                        runs.get(i).view()))
                .toList();
        return new Study(problem, saved, view, figure);
    }
}
