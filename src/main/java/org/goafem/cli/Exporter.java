package org.goafem.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Run;
import org.goafem.adapt.Stage;
import org.goafem.adapt.Variable;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.export.Figure;
import org.goafem.figure.export.Figures;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.io.FileNames;
import org.goafem.io.SafeFiles;
import org.goafem.io.mesh.GmshWriter;
import org.goafem.io.mesh.NodeTable;
import org.goafem.io.mesh.SolutionFields;
import org.goafem.io.mesh.VtuWriter;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.io.table.CsvTable;
import org.goafem.io.table.IndicatorTable;
import org.goafem.io.table.Reports;

/** Writes one output of a study, by the same code as the window. Hidden runs are only in the study and the table. */
final class Exporter {
    private final Study study;
    private final ToIntFunction<Run> chosenLevel;
    private final Work work;

    Exporter(Study study, ToIntFunction<Run> chosenLevel, Work work) {
        this.study = study;
        this.chosenLevel = chosenLevel;
        this.work = work;
    }

    /** Gives what the user should be told about the file. */
    List<String> write(Output kind, Path file) {
        switch (kind) {
            case SAVE -> StudyFile.write(study, file);
            case TABLE, RATES, ANSWERS, ORDERS -> SafeFiles.writeText(file, table(kind, FileNames.extension(file)));
            case INDICATORS, SOLUTION -> writePerRun(kind, file);
            case CHART -> {
                return Figures.chart(file, curves(), settings(), Figures.provenance(shown()));
            }
            case FIGURE -> {
                List<Panel> panels = panels(shown(), Integer.MAX_VALUE, shown().size() > 1);
                return Figures.write(file, Figure.of(panels, curves(), settings()), provenance(shown()), work);
            }
            case PICTURE, SLIDES -> {
                return picture(file, kind == Output.SLIDES || is(file, "gif"));
            }
        }
        return List.of();
    }

    private String table(Output kind, String format) {
        boolean exact = format.equals("csv");
        if (kind == Output.TABLE) {
            return exact
                    ? CsvTable.of(study.comparison())
                    : Reports.levels(study.allRuns().stream()
                                    .map(run -> run.withClosingClaims(work))
                                    .toList())
                            .as(format);
        }
        Comparison comparison = study.shown().comparison();
        List<Run> closed = comparison.runs().stream()
                .map(run -> (kind == Output.ANSWERS ? run : claimed(run)).withClosingClaims(work))
                .toList();
        Reports reports = new Reports(new Comparison(closed, comparison.differences()), exact);
        if (kind == Output.ANSWERS) {
            return reports.answers().as(format);
        }
        List<Variable> values = settings().get(ChartKeys.QUANTITIES);
        Variable cost = ChartKeys.cost(settings());
        return (kind == Output.RATES ? reports.rates(values, cost) : reports.orders(values, cost)).as(format);
    }

    private void writePerRun(Output kind, Path file) {
        List<Run> runs = study.shownRuns();
        List<Path> files = PerRunFiles.of(file, study);
        for (Run run : shown()) {
            Stage.Marked level = run.marked(chosenLevel.applyAsInt(run), work);
            SafeFiles.write(files.get(runs.indexOf(run)), out -> {
                if (kind == Output.INDICATORS) {
                    IndicatorTable.write(level, out);
                    return;
                }
                SolutionFields fields = SolutionFields.of(level.solution(), level.indicators());
                if (is(file, "csv")) {
                    NodeTable.write(fields, out);
                } else if (is(file, "vtu")) {
                    VtuWriter.write(fields, provenance(List.of(run)), out);
                } else {
                    GmshWriter.write(fields, provenance(List.of(run)), out);
                }
            });
        }
    }

    /** The run with the claims that the chosen series need. */
    private Run claimed(Run run) {
        if (ChartKeys.isSweep(settings())) {
            return run.withClosingClaims(work);
        }
        return ChartKeys.needsClaims(settings()) ? run.withAllClaims(work) : run;
    }

    /** Each run keeps the colour that it has in the window, also when others are hidden. */
    private List<ChartRun> curves() {
        List<Run> all = study.allRuns();
        List<Integer> colours = study.colours();
        return shown().stream()
                .map(run -> {
                    int index = all.indexOf(run);
                    return ChartRun.of(claimed(run), colours.get(index))
                            .with(study.runs().get(index).problem().spec(), run.settings());
                })
                .toList();
    }

    private List<String> picture(Path file, boolean animated) {
        List<Run> runs = shown();
        int last = runs.stream().mapToInt(chosenLevel).max().orElseThrow();
        return animated
                ? Figures.animation(
                        file, last + 1, frame -> panels(runs, frame, true), settings(), provenance(runs), work)
                : Figures.picture(file, panels(runs, last, runs.size() > 1), settings(), provenance(runs), work);
    }

    /** Each run at this level, or at its chosen one if that comes earlier. */
    private List<Panel> panels(List<Run> runs, int level, boolean captioned) {
        return runs.stream()
                .map(run -> {
                    Stage stage = run.marked(Math.min(level, chosenLevel.applyAsInt(run)), work);
                    return captioned ? Panel.of(stage).captioned(run.name()) : Panel.of(stage);
                })
                .toList();
    }

    private String provenance(List<Run> runs) {
        String levels = runs.stream()
                .map(run -> String.valueOf(chosenLevel.applyAsInt(run)))
                .collect(Collectors.joining(", "));
        return Figures.provenance(runs) + "; level " + levels;
    }

    private List<Run> shown() {
        List<Run> runs = study.shownRuns().stream()
                .filter(run -> !run.levels().isEmpty())
                .toList();
        if (runs.isEmpty()) {
            throw new InputException("The study has nothing to show: its runs are hidden, or have no finished level.");
        }
        return runs;
    }

    private FigureSettings settings() {
        return FigureSettings.fromMap(study.figure());
    }

    private static boolean is(Path file, String extension) {
        return FileNames.extension(file).equals(extension);
    }
}
