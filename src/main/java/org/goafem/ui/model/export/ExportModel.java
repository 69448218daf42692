package org.goafem.ui.model.export;

import java.util.LinkedHashMap;
import java.util.OptionalInt;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.goafem.base.InputException;
import org.goafem.figure.chart.ChartRun;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.figure.settings.Setting;
import org.goafem.io.table.ColumnFormula;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Track;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.model.Workspace;

/**
 * The choices of the export dialog. Figure settings are the workspace's own, so that they outlast the dialog and are
 * saved with the study.
 */
public final class ExportModel {
    public final BooleanProperty currentZoom = new SimpleBooleanProperty(true);
    /** Not among the workspace's settings, since the window always wants its colour bar. */
    public final BooleanProperty colourBar = new SimpleBooleanProperty(true);

    private final Workspace workspace;
    private final ViewOptions view;
    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.CHART);
    private final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.PDF);
    /** The numbers of the tracks that stay off the chart and the table. */
    private final ObservableSet<Integer> leftOut = FXCollections.observableSet();

    /** For the tracks of which the user has said so, whether a picture shows their meshes. The others are as in the window. */
    private final ObservableMap<Integer, Boolean> pictured = FXCollections.observableHashMap();

    /** The lead's level that the user has chosen; empty for the one on show. */
    private final ObjectProperty<OptionalInt> level = new SimpleObjectProperty<>(OptionalInt.empty());

    private final ObservableMap<Setting<?>, String> mistakes = FXCollections.observableMap(new LinkedHashMap<>());
    private final ObservableValue<ExportJob> job;
    private final ObservableValue<String> objection;

    public ExportModel(Workspace workspace) {
        this.workspace = workspace;
        view = workspace.view();
        Observable[] sources = {
            subject,
            format,
            currentZoom,
            colourBar,
            leftOut,
            pictured,
            level,
            view.figureProperty(),
            workspace.player().snapshotProperty(),
            workspace.player().runSetProperty()
        };
        job = Bindings.createObjectBinding(() -> jobFor(subject.get(), format.get()), sources);
        objection = Bindings.createStringBinding(this::findObjection, job, mistakes);
    }

    /** Forgets what belonged to the last time that the dialog was open. */
    public void reopen() {
        mistakes.clear();
        leftOut.clear();
        pictured.clear();
        level.set(OptionalInt.empty());
    }

    public ObservableValue<Subject> subjectProperty() {
        return subject;
    }

    public ObservableValue<Format> formatProperty() {
        return format;
    }

    public ObservableValue<ExportJob> jobProperty() {
        return job;
    }

    /** Why nothing can be saved now; empty if something can. */
    public ObservableValue<String> objectionProperty() {
        return objection;
    }

    public void choose(Subject other) {
        if (!other.formats().contains(format.get())) {
            format.set(other.formats().get(0));
        }
        subject.set(other);
    }

    public void choose(Format other) {
        format.set(other);
    }

    /** Takes a setting as typed. While it is wrong, the last good value stays in the preview. */
    public <T> void type(Setting<T> setting, String text) {
        try {
            view.set(setting, setting.read(text));
            mistakes.remove(setting);
        } catch (InputException e) {
            mistakes.put(setting, String.valueOf(e.getMessage()));
        }
    }

    public ObservableValue<Boolean> isMistaken(Setting<?> setting) {
        return Bindings.createBooleanBinding(() -> mistakes.containsKey(setting), mistakes);
    }

    public void include(ChartRun run, boolean wanted) {
        if (wanted) {
            leftOut.remove(run.colour());
        } else {
            leftOut.add(run.colour());
        }
    }

    public void picture(Track track, boolean wanted) {
        pictured.put(track.id(), wanted);
    }

    public void chooseLevel(int number) {
        level.set(OptionalInt.of(number));
    }

    /** Takes the chart's formulas as typed, with commas between them. */
    public void typeFormulas(String text) {
        try {
            // A column's name is on its way to a formula. Its own box plots it.
            view.plotFormulas(ChartKeys.QUANTITIES.read(text).stream()
                    .filter(ColumnFormula.class::isInstance)
                    .toList());
            mistakes.remove(ChartKeys.QUANTITIES);
        } catch (InputException e) {
            mistakes.put(ChartKeys.QUANTITIES, String.valueOf(e.getMessage()));
        }
    }

    /** A name for the file, from the problem's. */
    public String suggestedStem() {
        String stem = workspace.problem().name().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[A-Za-z]+$", "");
        return stem.replaceAll("[^\\p{L}\\p{N}_-]+", "-") + "-" + subject.get().suffix;
    }

    /** The export of the workspace as it is now. */
    public ExportJob jobFor(Subject what, Format how) {
        RunSet runSet = workspace.player().runSet();
        FigureSettings settings = view.figure().with(PictureKeys.COLOUR_BAR, colourBar.get());
        settings = settings.with(PageKeys.PHASES, how.isAnimated() && settings.get(PageKeys.PHASES));
        if (!currentZoom.get()) {
            settings = settings.with(
                    PictureKeys.CAMERA, settings.get(PictureKeys.CAMERA).fitted());
        }
        return new ExportJob(
                what,
                how,
                settings,
                runSet.chartRuns(workspace.problem()).stream()
                        .filter(run -> !leftOut.contains(run.colour()))
                        .toList(),
                runSet.visible().stream()
                        .filter(track -> !leftOut.contains(track.id()))
                        .map(track -> track.run().named(runSet.name(track)))
                        .toList(),
                runSet.own().stream()
                        .filter(track -> pictured.getOrDefault(
                                track.id(), runSet.pictured().contains(track)))
                        .toList(),
                Math.min(
                        level.get()
                                .orElse(workspace.player().snapshot().position().level()),
                        Math.max(0, runSet.lead().lastLevel())),
                runSet,
                workspace.player().snapshot());
    }

    private String findObjection() {
        return mistakes.entrySet().stream()
                .filter(mistake -> subject.get().isFigure()
                        || (subject.get().hasSeries() && mistake.getKey().equals(ChartKeys.QUANTITIES)))
                .map(mistake -> sentence(mistake.getKey().key().replace('-', ' ') + ": " + mistake.getValue()))
                .findFirst()
                .or(() -> job.getValue().obstacle())
                .orElse("");
    }

    private static String sentence(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1) + (words.matches("(?s).*[.?]") ? "" : ".");
    }
}
