package org.goafem.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Memory;
import org.goafem.adapt.Run;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.export.Figures;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.io.Overwrites;
import org.goafem.io.SafeFiles;
import org.goafem.io.study.Study;

/** The files that were asked for. They are checked before anything is computed, and written one by one after it. */
final class Outputs {
    private static final int MOST_HALVINGS = 6;

    private record Request(Output kind, Path file) {}

    private final Terminal terminal;
    private final List<Request> requests = new ArrayList<>();
    private final Path operand;
    private final List<Path> overlays;
    private final OptionalInt level;
    private final OptionalInt atElements;

    Outputs(Arguments arguments, Terminal terminal) {
        this.terminal = terminal;
        for (Output kind : Output.values()) {
            for (String text : arguments.all(kind.flag())) {
                if (kind == Output.RATES && text.matches(Syntax.ON_OR_OFF)) {
                    continue;
                }
                Path file = Arguments.path(text);
                kind.checkExtension(file);
                requests.add(new Request(kind, file));
            }
        }
        operand = Arguments.path(arguments.operand().orElseThrow());
        overlays = arguments.all(Syntax.OVERLAY).stream().map(Arguments::path).toList();
        level = arguments.count(Syntax.LEVEL, 0);
        atElements = arguments.count(Syntax.AT_ELEMENTS, 1);
        if (level.isPresent() && atElements.isPresent()) {
            throw new InputException("--level and --at-elements both choose the level to show. Give one of them.");
        }
    }

    boolean isEmpty() {
        return requests.isEmpty();
    }

    /** Whether a file shows a series that takes the claim of every level. */
    boolean needClaims(Study study) {
        return requests.stream().anyMatch(request -> request.kind().showsSeries())
                && ChartKeys.needsClaims(FigureSettings.fromMap(study.figure()));
    }

    /** A cache that keeps no more than these files will need. */
    LevelCache cache(boolean severalRuns) {
        if (requests.stream().noneMatch(request -> request.kind().showsALevel())) {
            return LevelCache.none();
        }
        return severalRuns ? LevelCache.quarterOfHeap() : LevelCache.lastOnly();
    }

    /** Refuses what could not be written, or would replace an input or another output. */
    void check(Study study) {
        List<Path> inputs = study.inputs(operand);
        List<Overwrites.Output> files = new ArrayList<>();
        for (Request request : requests) {
            for (Path file : check(request, study)) {
                SafeFiles.checkWritable(file);
                Overwrites.checkSpares(file, inputs);
                Overwrites.checkSpares(file, overlays);
                // A study may be saved over itself, since it loses nothing by that.
                Overwrites.checkSpares(file, request.kind() == Output.SAVE ? List.of() : List.of(operand));
                files.add(new Overwrites.Output(request.kind().flag(), file));
            }
        }
        Overwrites.checkDistinct(files);
    }

    /** Checks the settings of a figure, and gives all the files that the request may write. */
    private static List<Path> check(Request request, Study study) {
        Path file = request.file();
        if (request.kind() == Output.CHART || request.kind() == Output.FIGURE) {
            Figures.check(file, FigureSettings.fromMap(study.figure()));
        }
        if (request.kind() == Output.SLIDES) {
            return Figures.slides(file);
        } else if (request.kind() == Output.PICTURE || request.kind() == Output.FIGURE) {
            return Figures.checkPicture(file, study.shownRuns(), FigureSettings.fromMap(study.figure()));
        }
        return request.kind().isPerRun() ? PerRunFiles.of(file, study) : List.of(file);
    }

    void checkLevelIsPlanned(Study plan) {
        for (Run run : plan.shownRuns()) {
            int last = Math.max(run.level(), run.settings().stop().maxLevel().orElse(Integer.MAX_VALUE));
            if (level.orElse(0) > last) {
                throw new InputException("--level " + level.getAsInt() + " is beyond the last level, " + last + ".");
            }
        }
    }

    /**
     * Writes every file that can be written, and gives the exit status.
     *
     * @param cutShort whether the runs failed or were interrupted, so that their last level must do for a later one
     */
    int write(Study study, boolean cutShort, Work work) {
        List<String> errors = new ArrayList<>();
        int status = Cli.DONE;
        for (Request request : requests) {
            terminal.progress("writing " + request.kind().flag().substring(2));
            try {
                status = Math.max(status, writeWhatFits(request, study, cutShort, work));
            } catch (InputException | ComputationException e) {
                errors.add(String.valueOf(e.getMessage()));
                status = Math.max(status, e instanceof InputException ? Cli.BAD_INPUT : Cli.FAILED);
            }
        }
        errors.stream().distinct().forEach(terminal::error);
        return status;
    }

    /** A level that is too large for the memory gives way to one with half as many cells. */
    private int writeWhatFits(Request request, Study study, boolean cutShort, Work work) {
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            int times = halvings;
            ToIntFunction<Run> shown = run -> {
                int chosen = chosenLevel(run, cutShort);
                return times == 0
                        ? chosen
                        : run.levelNearest(run.rows().get(chosen).elements() >> times);
            };
            try {
                new Exporter(study, shown, work)
                        .write(request.kind(), request.file())
                        .forEach(terminal::note);
                if (halvings == 0) {
                    return Cli.DONE;
                }
                String levels = study.shownRuns().stream()
                        .filter(run -> !run.levels().isEmpty())
                        .map(run -> String.valueOf(shown.applyAsInt(run)))
                        .collect(Collectors.joining(", "));
                terminal.error(
                        request.file() + " shows level " + levels + ", since a finer one does not fit the memory.");
                return Cli.FAILED;
            } catch (OutOfMemoryError e) {
                if (!request.kind().showsALevel()) {
                    break;
                }
            }
        }
        throw new ComputationException("The memory ran out while writing " + request.file() + ". " + Memory.advice());
    }

    private int chosenLevel(Run run, boolean cutShort) {
        int last = run.levels().size() - 1;
        if (level.orElse(0) > last && !cutShort) {
            throw new InputException(
                    "--level " + level.orElse(0) + " is beyond the last level of " + run.name() + ", " + last + ".");
        }
        return atElements.isPresent() ? run.levelNearest(atElements.getAsInt()) : Math.min(level.orElse(last), last);
    }
}
