package org.goafem.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Run;
import org.goafem.adapt.Variable;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.FileNames;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.io.table.Column;
import org.goafem.io.table.InlineMath;
import org.goafem.io.table.NamedGoal;
import org.goafem.io.table.Parameter;
import org.goafem.io.table.Variables;
import org.goafem.problem.Goal;

/** What the flags change in a study for its outputs: further runs laid over it, its runs' names, and figure settings. */
final class Presentation {
    private final List<Study> overlays = new ArrayList<>();
    private final List<String> names;
    private final Map<String, String> figure;

    Presentation(Arguments arguments, LevelCache cache) {
        names = arguments.all(Syntax.NAME).stream().map(InlineMath::checked).toList();
        figure = arguments.figureOptions();
        for (String text : arguments.all(Syntax.OVERLAY)) {
            Path file = Arguments.path(text);
            Study study = StudyFile.read(file, cache).shown();
            overlays.add(study.withRuns(study.allRuns().stream()
                    .map(run -> run.named(run.name() + " (" + FileNames.stem(file) + ")"))
                    .toList()));
        }
    }

    Study of(Study study) {
        Study overlaid = overlays.stream().reduce(study, Study::overlaid);
        // A plain run must not wait for the classes of the figures.
        Study all = figure.isEmpty() ? overlaid : overlaid.withFigure(figureFor(overlaid));
        int count = all.shownRuns().size();
        if (names.size() > count) {
            throw new InputException(
                    "--name is given " + names.size() + " times, for " + count + (count == 1 ? " run." : " runs."));
        }
        Iterator<String> next = names.iterator();
        List<Run> runs = new ArrayList<>();
        all.runs()
                .forEach(saved ->
                        runs.add(!saved.hidden() && next.hasNext() ? saved.run().named(next.next()) : saved.run()));
        return all.withRuns(runs);
    }

    /** The typed settings, checked. A parameter may stand after --against by its bare name, and the chart then shows the goal. */
    private Map<String, String> figureFor(Study study) {
        Map<String, String> texts = new LinkedHashMap<>(figure);
        String against = figure.getOrDefault(ChartKeys.ABSCISSA.key(), "").strip();
        boolean column = Variables.ALL.stream().anyMatch(one -> one.key().equals(against));
        if (!column
                && study.runs().stream()
                        .anyMatch(saved -> saved.problem().spec().parameters().containsKey(against))) {
            texts.put(ChartKeys.ABSCISSA.key(), new Parameter(against).key());
        }
        FigureSettings settings = FigureSettings.fromMap(texts);
        if (settings.get(ChartKeys.ABSCISSA) instanceof Parameter parameter) {
            checkSwept(parameter.name(), study);
            texts.putIfAbsent(ChartKeys.QUANTITIES.key(), Column.GOAL.key());
        }
        for (Variable series : settings.get(ChartKeys.QUANTITIES)) {
            List<String> goals =
                    study.problem().problem().goals().stream().map(Goal::name).toList();
            if (series instanceof NamedGoal && !goals.contains(series.name())) {
                throw new InputException("--series: The problem has no goal " + Suggestions.quoted(series.name()) + "."
                        + Suggestions.didYouMean(series.name(), goals));
            }
        }
        Optional.ofNullable(figure.get(PictureKeys.GOAL.key())).ifPresent(name -> checkGoal(name.strip(), study));
        return texts;
    }

    private static void checkGoal(String name, Study study) {
        List<String> names = study.allRuns().stream()
                .flatMap(run -> run.problem().goals().stream())
                .map(Goal::name)
                .toList();
        if (!names.contains(name)) {
            throw new InputException("--goal: There is no goal with the name " + Suggestions.quoted(name) + "."
                    + Suggestions.didYouMean(name, names));
        }
    }

    private static void checkSwept(String name, Study study) {
        if (study.runs().stream()
                .noneMatch(saved -> saved.problem().spec().valueOf(name).isPresent())) {
            throw new InputException("--against " + name + ": No run has a parameter of this name that is a number.");
        }
        if (study.runs().size() == 1 && study.problem().overrides().isEmpty()) {
            throw new InputException("--against " + name
                    + " needs a run for each of its values. Give \"goafem solve\" or \"goafem compare\" an option such as --sweep "
                    + name + "=1:5:9.");
        }
    }
}
