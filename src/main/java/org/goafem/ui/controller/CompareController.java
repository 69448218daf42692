package org.goafem.ui.controller;

import javafx.fxml.FXML;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;
import org.goafem.figure.settings.Layout;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.model.Comparisons;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.Track;
import org.goafem.ui.model.ViewOptions;

/** The controls of the Compare view: its layout, its colouring, and the number of cells. */
public final class CompareController {
    /** How far the slider reaches if the runs stop by something other than their cells. */
    private static final int USUAL_CELLS = 10_000;

    private final Player player;
    private final Comparisons comparisons;
    private final ViewOptions view;
    private final Actions actions;
    private boolean updating;

    @FXML
    private SegmentedButton layouts;

    @FXML
    private MenuButton colouring;

    @FXML
    private Slider cells;

    public CompareController(Player player, Comparisons comparisons, ViewOptions view, Actions actions) {
        this.player = player;
        this.comparisons = comparisons;
        this.view = view;
        this.actions = actions;
    }

    @FXML
    void initialize() {
        for (Layout layout : Layout.values()) {
            ToggleButton button = new ToggleButton(layout.label());
            button.setId(Action.idOf("layout", layout));
            actions.attach(button);
            layouts.getButtons().add(button);
        }
        // The model says which is selected.
        layouts.setToggleGroup(null);
        actions.fill(colouring, ViewActions.FIELDS, Actions.SEPARATOR, "follow-phase", "outlines");
        colouring.textProperty().bind(view.valueOf(PictureKeys.FIELD).map(field -> "Show: " + field.label()));
        colouring.disableProperty().bind(view.valueOf(PictureKeys.LAYOUT).map(Layout.FINER::equals));
        // The slider counts decades, as the chart's axis does.
        cells.valueProperty().addListener((source, old, decades) -> {
            if (!updating) {
                comparisons.showCells((int) Math.round(Math.pow(10, decades.doubleValue())));
            }
        });
        cells.pressedProperty().subscribe(this::update);
        player.snapshotProperty().subscribe(snapshot -> update());
    }

    private void update() {
        Track lead = player.runSet().lead();
        // While it is held or moved by keys, the thumb stays where the user has it and does not snap to a level.
        if (cells.isPressed() || cells.isFocusVisible()) {
            return;
        }
        int first = lead.run().problem().domain().mesh().cellCount();
        int last =
                lead.lastLevel() < 0 ? first : lead.rows().get(lead.lastLevel()).elements();
        updating = true;
        cells.setMax(Math.log10(Math.max(
                Math.max(last, 2.0 * first),
                lead.settings().stop().maxElements().orElse(USUAL_CELLS))));
        cells.setMin(Math.log10(first));
        cells.setValue(Math.log10(player.snapshot().lead().levelPanel().mesh().cellCount()));
        updating = false;
    }
}
