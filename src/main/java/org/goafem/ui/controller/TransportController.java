package org.goafem.ui.controller;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Pace;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.PhaseLoop;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons that step and run, the loop that shows where the run stands, and the way to the Compare view. */
public final class TransportController {
    /** The widths, in text sizes, from which the bar has room for the pace, and for the words on its buttons. */
    private static final double ROOM_FOR_PACE = 84;

    private static final double ROOM_FOR_WORDS = 69;

    private final Player player;
    private final ViewOptions view;
    private final Appearance appearance;
    private final Actions actions;

    @FXML
    private HBox root;

    @FXML
    private Button panelButton;

    @FXML
    private Button resetButton;

    @FXML
    private Button backButton;

    @FXML
    private Button stepButton;

    @FXML
    private Button levelButton;

    @FXML
    private Button runButton;

    @FXML
    private ToggleButton slowButton;

    @FXML
    private HBox speedBox;

    @FXML
    private Slider speed;

    @FXML
    private Label pace;

    @FXML
    private PhaseLoop loop;

    @FXML
    private ToggleButton compareButton;

    public TransportController(Player player, ViewOptions view, Appearance appearance, Actions actions) {
        this.player = player;
        this.view = view;
        this.appearance = appearance;
        this.actions = actions;
    }

    @FXML
    void initialize() {
        actions.attach(
                panelButton, resetButton, backButton, stepButton, levelButton, runButton, slowButton, compareButton);
        player.pausableProperty().subscribe(running -> {
            runButton.setText(running ? "Pause" : "Run");
            runButton.setGraphic(new FontIcon(running ? "fth-pause" : "fth-play"));
        });
        speed.valueProperty().bindBidirectional(appearance.speed);
        player.paceProperty().bind(appearance.speed.map(value -> Pace.of(value.doubleValue())));
        pace.textProperty().bind(player.paceProperty().map(Pace::label));
        player.snapshotProperty()
                .subscribe(snapshot -> loop.light(snapshot.position().phase()));
        loop.setOnChoice(player::showPhase);
        // Phases change nothing in a comparison whose colouring stays, so it moves by whole levels.
        Bind.watch(
                root,
                Bindings.createBooleanBinding(
                        () -> player.runSet().isComparing() && !view.followPhase.get(),
                        player.runSetProperty(),
                        view.followPhase),
                byLevel -> {
                    player.setWholeLevels(byLevel);
                    Stream.of(stepButton, slowButton, loop).forEach(node -> Bind.present(node, !byLevel));
                });
        Bind.watch(root, root.widthProperty().divide(appearance.textSize), ems -> {
            Bind.present(speedBox, ems.doubleValue() >= ROOM_FOR_PACE);
            Stream.of(levelButton, compareButton)
                    .forEach(button -> button.setContentDisplay(
                            ems.doubleValue() >= ROOM_FOR_WORDS ? ContentDisplay.LEFT : ContentDisplay.TEXT_ONLY));
        });
    }
}
