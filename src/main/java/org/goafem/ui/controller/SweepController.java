package org.goafem.ui.controller;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.goafem.adapt.LevelCache;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.io.study.Study;
import org.goafem.io.study.Sweep;
import org.goafem.io.table.Parameter;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.SweepJob;
import org.goafem.ui.model.Workspace;

/** The page on which lists of options and parameters are typed, and all their combinations computed. */
public final class SweepController {
    private final Workspace workspace;
    private final Pages pages;
    private final Closing closing;
    private final Executor background;
    private final SweepJob job;
    private final Map<String, TextField> options = new LinkedHashMap<>();
    private final Map<String, TextField> parameters = new LinkedHashMap<>();

    /** Closing the page cancels it. */
    private final Work work = Work.onAllCores();

    @FXML
    private GridPane lists;

    @FXML
    private Label status;

    @FXML
    private Button start;

    public SweepController(Workspace workspace, Pages pages, Closing closing, Executor background) {
        this.workspace = workspace;
        this.pages = pages;
        this.closing = closing;
        this.background = background;
        job = new SweepJob(
                workspace.problem(), workspace.player().runSet().lead().settings());
    }

    @FXML
    void initialize() {
        job.options()
                .forEach((option, value) ->
                        options.put(option.key(), addRow("sweep-" + option.key(), option.label(), value)));
        job.parameters()
                .forEach((name, value) ->
                        parameters.put(name, addRow("sweep-parameter-" + name, "Parameter " + name, value)));
        closing.onClosed(work::cancel);
        lists.sceneProperty().addListener((source, old, scene) -> {
            if (scene == null) {
                work.cancel();
            }
        });
    }

    private TextField addRow(String id, String name, String present) {
        TextField field = new TextField();
        field.setId(id);
        field.setPromptText(present);
        field.setPrefColumnCount(24);
        field.setOnAction(event -> start.fire());
        Label label = new Label(name);
        label.setMnemonicParsing(false);
        label.setLabelFor(field);
        lists.addRow(lists.getRowCount(), label, field);
        return field;
    }

    @FXML
    void start() {
        Sweep sweep;
        try {
            sweep = new Sweep(typed(options), typed(parameters));
        } catch (InputException e) {
            say(String.valueOf(e.getMessage()), true);
            return;
        }
        LevelCache cache = workspace.cache();
        start.setDisable(true);
        say("Preparing…", false);
        background.execute(() -> {
            try {
                List<String> failures = new ArrayList<>();
                Study study = job.compute(
                        sweep,
                        cache,
                        work,
                        step -> Platform.runLater(() -> say(step, false)),
                        refusal -> failures.add(refusal.text()));
                failures.addAll(SweepJob.failures(study));
                Platform.runLater(() -> {
                    if (!work.isCancelled()) {
                        workspace.runs().show(job, study);
                        // Two values are best compared level by level, and more make a curve.
                        sweep.parameters().entrySet().stream()
                                .filter(list -> list.getValue().size() > 2)
                                .max(Comparator.comparingInt(
                                        list -> list.getValue().size()))
                                .ifPresent(list -> workspace.view().plotAgainst(new Parameter(list.getKey())));
                        if (!failures.isEmpty()) {
                            workspace
                                    .banners()
                                    .show(new Banner(
                                            Player.SWEEP_BANNER, Banner.Kind.ERROR, String.join(" ", failures)));
                        }
                        close();
                    }
                });
            } catch (InputException | ComputationException | CancellationException e) {
                Platform.runLater(() -> say(String.valueOf(e.getMessage()), true));
            } finally {
                Platform.runLater(() -> start.setDisable(false));
            }
        });
    }

    private static Map<String, List<String>> typed(Map<String, TextField> fields) {
        Map<String, List<String>> typed = new LinkedHashMap<>();
        fields.forEach((key, field) -> {
            if (!field.getText().isBlank()) {
                typed.put(key, Sweep.items(field.getText()));
            }
        });
        return typed;
    }

    private void say(String text, boolean wrong) {
        status.setText(text);
        status.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
    }

    @FXML
    void close() {
        pages.close();
    }
}
