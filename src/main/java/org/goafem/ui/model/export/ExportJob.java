package org.goafem.ui.model.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Run;
import org.goafem.adapt.Stage;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.chart.ConvergenceChart;
import org.goafem.figure.export.Figure;
import org.goafem.figure.export.Figures;
import org.goafem.figure.picture.Panel;
import org.goafem.figure.picture.Picture;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.io.SafeFiles;
import org.goafem.io.mesh.GmshWriter;
import org.goafem.io.mesh.SolutionFields;
import org.goafem.io.mesh.VtuWriter;
import org.goafem.io.table.CsvTable;
import org.goafem.io.table.IndicatorTable;
import org.goafem.io.table.Reports;
import org.goafem.io.table.Table;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.Track;

/**
 * All that one export needs. Nothing in it changes, so any thread may draw or write it.
 *
 * @param chartRuns the runs on the chart; {@code runs} are the same ones, in full
 * @param pictured the tracks whose meshes a picture shows
 * @param level the level of the lead that pictures and fields are of. Other runs show the level that goes with it.
 */
public record ExportJob(
        Subject subject,
        Format format,
        FigureSettings settings,
        List<ChartRun> chartRuns,
        List<Run> runs,
        List<Track> pictured,
        int level,
        RunSet runSet,
        Snapshot snapshot) {

    private static final String NO_RUN = "No run is chosen.";

    /** The figure; an {@link InputException} if the settings do not go together. A level that is not on show may have to be computed again. */
    public Figure figure(Work work) {
        return switch (subject) {
            case CHART -> Figure.of(new ConvergenceChart(chartRuns, settings));
            case FIGURE -> Figure.of(panels(work), chartRuns, settings);
            default -> Figure.of(new Picture(panels(work), settings));
        };
    }

    /** A single picture needs no name above it; the paper has a caption for that. */
    private List<Panel> panels(Work work) {
        if (pictured.isEmpty()) {
            throw new InputException(NO_RUN);
        }
        return pictured.stream()
                .map(track -> pictured.size() == 1
                        ? panel(track, work).titled("")
                        : panel(track, work).captioned(runSet.name(track)))
                .toList();
    }

    /** What the window shows of a track, with its phase, or else the finished level. */
    private Panel panel(Track track, Work work) {
        return snapshot.views().stream()
                .filter(view -> view.trackId() == track.id()
                        && level == snapshot.position().level())
                .map(Snapshot.View::panel)
                .findAny()
                .orElseGet(() -> track.lastLevel() < 0
                        ? Panel.of(track.run().problem().domain().mesh())
                        : Panel.of(marked(track, level, work)));
    }

    private Stage.Marked marked(Track track, int leadLevel, Work work) {
        return track.run().marked(runSet.levelOf(track, leadLevel), work);
    }

    /** The table as it will be written, or what a file of fields will hold. */
    public String text() {
        if (subject.isTable()) {
            return isFullTable() ? CsvTable.of(Comparison.of(runs)) : table().as(format.extension);
        }
        String content = switch (format) {
            case VTU -> "The mesh with u and z in their full degree, and η and ζ on the cells, for ParaView or VisIt.";
            case GMSH -> "The mesh with the names of its regions and boundary parts, and the fields, for Gmsh.";
            default -> "A line for each cell, with the columns cell, eta2, zeta2 and marked.";
        };
        return runSet.lead().lastLevel() < level
                ? ""
                : snapshot.lead().name() + ", level " + level + ", "
                        + runSet.lead().rows().get(level).elements() + " cells\n\n" + content;
    }

    /** The table as other programs take it from the clipboard: spreadsheets want tabs, and a document no preamble. */
    String pasteable() {
        if (isFullTable()) {
            return CsvTable.forRuns(Comparison.of(runs), false).text('\t');
        }
        return format == Format.BOOKTABS
                ? table().tabular()
                : format == Format.CSV ? table().separatedBy("\t") : text();
    }

    private boolean isFullTable() {
        return subject == Subject.TABLE && format == Format.CSV;
    }

    private Table table() {
        Reports reports = new Reports(Comparison.of(runs), format == Format.CSV);
        return switch (subject) {
            case RATES -> reports.rates(settings.get(ChartKeys.QUANTITIES), ChartKeys.cost(settings));
            case ORDERS -> reports.orders(settings.get(ChartKeys.QUANTITIES), ChartKeys.cost(settings));
            default -> Reports.levels(runs);
        };
    }

    /** Why there is nothing to write; empty if there is something. */
    Optional<String> obstacle() {
        boolean ready = switch (subject) {
            case CHART, FIGURE, TABLE, RATES, ORDERS ->
                runs.stream().anyMatch(run -> !run.rows().isEmpty());
            case PICTURE -> !format.isAnimated() || runSet.lead().lastLevel() >= 0;
            case DATA -> runSet.lead().lastLevel() >= level;
        };
        if (subject.hasPicture() && pictured.isEmpty()) {
            return Optional.of(NO_RUN);
        }
        if (ready) {
            return Optional.empty();
        }
        return Optional.of(runs.isEmpty() ? NO_RUN : "No level is solved here yet. Step or run first.");
    }

    /** This export with the claims that it needs and that the window has not made yet. */
    ExportJob withClaims(Work work) {
        if (!subject.hasSeries() || !ChartKeys.needsClaims(settings)) {
            return this;
        }
        List<Run> claimed = runs.stream().map(run -> run.withAllClaims(work)).toList();
        List<ChartRun> curves = IntStream.range(0, runs.size())
                .mapToObj(run -> chartRuns
                        .get(run)
                        .withRows(claimed.get(run)
                                .rows()
                                .subList(0, chartRuns.get(run).rows().size())))
                .toList();
        return new ExportJob(subject, format, settings, curves, claimed, pictured, level, runSet, snapshot);
    }

    /** Writes the file, and returns what the user should be told about it. */
    List<String> write(Path file, Work work) {
        if (format.isAnimated()) {
            return Figures.animation(
                    file,
                    runSet.lead().rows().size(),
                    leadLevel -> frame(leadLevel, work),
                    settings,
                    provenance(),
                    work);
        }
        if (subject.isFigure()) {
            return Figures.write(file, figure(work), provenance(), work);
        }
        if (subject.isTable()) {
            SafeFiles.writeText(file, text());
            return List.of();
        }
        Stage.Marked fields = marked(runSet.lead(), level, work);
        SafeFiles.write(file, out -> {
            switch (format) {
                case VTU ->
                    VtuWriter.write(SolutionFields.of(fields.solution(), fields.indicators()), provenance(), out);
                case GMSH ->
                    GmshWriter.write(SolutionFields.of(fields.solution(), fields.indicators()), provenance(), out);
                default -> IndicatorTable.write(fields, out);
            }
        });
        return List.of();
    }

    private List<Panel> frame(int leadLevel, Work work) {
        return pictured.stream()
                .filter(track -> track.lastLevel() >= 0)
                .map(track -> Panel.of(marked(track, leadLevel, work)).captioned(runSet.name(track)))
                .toList();
    }

    private String provenance() {
        if (subject == Subject.CHART) {
            return Figures.provenance(runs);
        }
        List<Track> tracks = subject == Subject.DATA ? List.of(runSet.lead()) : pictured;
        return Figures.provenance(tracks.stream()
                        .map(track -> track.run().named(runSet.name(track)))
                        .toList()) + "; level " + level;
    }
}
