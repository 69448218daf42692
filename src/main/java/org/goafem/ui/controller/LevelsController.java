package org.goafem.ui.controller;

import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.goafem.adapt.Row;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Player;

/** The table of the selected run. Its selection is the level on show. */
public final class LevelsController {
    private final Player player;
    private final Appearance appearance;
    private boolean updating;

    @FXML
    private TableView<Row> table;

    public LevelsController(Player player, Appearance appearance) {
        this.player = player;
        this.appearance = appearance;
    }

    @FXML
    void initialize() {
        add("Level", 3.9, row -> Integer.toString(row.level()));
        add("Cells", 5.6, row -> Numbers.count(row.elements()));
        add("Product", 5.8, row -> Numbers.text(row.product(), 3));
        TableColumn<Row, String> error = add("Goal error", 6, row -> Numbers.text(row.goalError()));
        TableColumn<Row, String> estimate = add("Estimate", 6.2, row -> Numbers.text(row.goalEstimate()));
        add("G(uₕ)", 10.6, row -> Numbers.text(row.goal(), 10));
        add("η", 5.8, row -> Numbers.text(row.eta(), 3));
        add("ζ", 5.8, row -> Numbers.text(row.zeta(), 3));
        TableColumn<Row, String> energy = add("Energy error", 7, row -> Numbers.text(row.energyError()));
        add("Unknowns", 6.2, row -> Numbers.count(row.dofs()));
        add("Marked", 5.6, row -> Numbers.count(row.marked()));
        add("Steps", 4.2, row -> Integer.toString(row.newtonSteps()));
        add("Work", 6.2, row -> Numbers.count(row.work()));
        add("Seconds", 5.8, row -> Numbers.text(row.seconds(), 2));
        table.heightProperty().subscribe(() -> Platform.runLater(this::scrollToSelection));
        table.fixedCellSizeProperty().bind(appearance.panelTextSize.multiply(2));
        table.setPlaceholder(new Label("No level is solved yet."));
        player.runSetProperty().subscribe(runSet -> {
            List<Row> rows = runSet.lead().rows();
            error.setVisible(rows.stream().anyMatch(row -> row.goalError().isPresent()));
            estimate.setVisible(rows.stream().anyMatch(row -> row.goalEstimate().isPresent()));
            energy.setVisible(rows.stream().anyMatch(row -> row.energyError().isPresent()));
            update();
        });
        player.snapshotProperty().subscribe(snapshot -> update());
        table.getSelectionModel().selectedIndexProperty().addListener((source, old, level) -> {
            if (!updating && level.intValue() >= 0) {
                // The model answers by changing the table, which must not happen within the table's own event.
                Platform.runLater(() -> player.showLevel(level.intValue()));
            }
        });
    }

    private TableColumn<Row, String> add(String title, double ems, Function<Row, String> text) {
        TableColumn<Row, String> column = Bind.column(title, true, text);
        Bind.width(column, appearance, ems);
        table.getColumns().add(column);
        return column;
    }

    private void scrollToSelection() {
        table.scrollTo(Math.max(0, table.getSelectionModel().getSelectedIndex() - 2));
    }

    private void update() {
        updating = true;
        List<Row> rows = player.runSet().lead().rows();
        List<Row> items = table.getItems();
        if (items.size() > rows.size() || !items.equals(rows.subList(0, items.size()))) {
            items.clear();
        }
        items.addAll(rows.subList(items.size(), rows.size()));
        int level = player.position().level();
        if (level < rows.size() && level != table.getSelectionModel().getSelectedIndex()) {
            table.getSelectionModel().clearAndSelect(level);
            scrollToSelection();
        }
        updating = false;
    }
}
