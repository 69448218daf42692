package org.goafem.ui.controller;

import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Explanation;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.Runs;
import org.goafem.ui.view.Bars;
import org.goafem.ui.view.Look;
import org.goafem.ui.view.MathLabel;
import org.goafem.ui.view.ThetaPlot;

/** "This step": the explanation of the phase on show. */
public final class StepController {
    private final Runs runs;
    private final Appearance appearance;
    private final Player player;
    private final Bars bars = new Bars();
    private final ThetaPlot plot = new ThetaPlot();

    @FXML
    private ScrollPane root;

    @FXML
    private VBox content;

    @FXML
    private Label sentence;

    @FXML
    private VBox formulas;

    @FXML
    private StackPane graphic;

    public StepController(Player player, Runs runs, Appearance appearance) {
        this.player = player;
        this.runs = runs;
        this.appearance = appearance;
    }

    @FXML
    void initialize() {
        graphic.getChildren().addAll(bars, plot);
        // The graphic takes what room is left, and the pane scrolls only if there is none.
        content.minHeightProperty().bind(root.heightProperty().subtract(1));
        plot.setOnDrag(runs::dragTheta);
        player.snapshotProperty().subscribe(snapshot -> show(snapshot.explanation()));
        appearance.dark.subscribe(dark -> show(player.snapshot().explanation()));
    }

    private void show(Explanation explanation) {
        sentence.setText(explanation.sentence());
        MathLabel.fill(formulas, explanation.formulas());
        bars.show(explanation.bars());
        Bind.present(plot, !explanation.curves().isEmpty());
        plot.show(explanation.curves(), weight -> Look.colourOf(appearance, weight));
    }
}
