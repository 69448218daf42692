package org.goafem.ui.controller;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import javafx.scene.text.Text;
import org.goafem.figure.chart.Symbols;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.RunSummary;
import org.goafem.ui.model.Runs;
import org.goafem.ui.model.Track;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.Look;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** The table of runs, in which the hidden ones fold away. Its selection is the lead. */
public final class RunsController {
    private static final double BESIDE_EMS = 2.4;
    private static final double CELLS_EMS = 4.8;
    private static final double QUANTITY_EMS = 6.4;

    private final ViewOptions view;
    private final Appearance appearance;
    private final Actions actions;
    private final Dialogs dialogs;
    private final Player player;
    private final Runs runs;
    private boolean updating;

    @FXML
    private TableView<RunSummary> table;

    @FXML
    private Button addButton;

    @FXML
    private Button renameButton;

    @FXML
    private Button removeButton;

    @FXML
    private ToggleButton earlier;

    public RunsController(
            Player player, Runs runs, ViewOptions view, Appearance appearance, Actions actions, Dialogs dialogs) {
        this.player = player;
        this.runs = runs;
        this.view = view;
        this.appearance = appearance;
        this.actions = actions;
        this.dialogs = dialogs;
    }

    @FXML
    void initialize() {
        actions.attach(addButton, renameButton, removeButton);
        earlier.selectedProperty().subscribe((was, unfolded) -> update());
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        TableColumn<RunSummary, RunSummary> name = column("Run", this::nameCell);
        table.getColumns().add(name);
        TableColumn<RunSummary, RunSummary> beside = column("", this::besideCell);
        Label icon = new Label("", new FontIcon("fth-columns"));
        Bind.explain(icon, "Side by side");
        beside.setGraphic(icon);
        add(beside, BESIDE_EMS);
        add(Bind.column("Cells", true, RunSummary::cells), CELLS_EMS);

        Bind.watch(table, view.valueOf(ChartKeys.QUANTITIES), quantities -> {
            table.getColumns().remove(3, table.getColumns().size());
            quantities.forEach(quantity -> add(
                    Bind.column(
                            Symbols.name(quantity), true, run -> run.figures().getOrDefault(quantity, "")),
                    QUANTITY_EMS));
            DoubleProperty em = appearance.panelTextSize;
            double others = 1 + BESIDE_EMS + CELLS_EMS + quantities.size() * QUANTITY_EMS;
            name.prefWidthProperty()
                    .bind(Bindings.max(table.widthProperty().subtract(em.multiply(others)), em.multiply(8)));
            update();
        });

        player.runSetProperty().subscribe(runSet -> update());
        player.snapshotProperty().subscribe(snapshot -> update());
        appearance.dark.subscribe(dark -> table.refresh());
        appearance.panelTextSize.subscribe(size -> table.refresh());
        table.getSelectionModel().selectedItemProperty().addListener((source, old, run) -> {
            if (!updating && run != null) {
                // The model answers by changing the table, which must not happen within the table's own event.
                Platform.runLater(() -> {
                    runs.select(run.id());
                    update();
                });
            }
        });
    }

    private void add(TableColumn<RunSummary, ?> column, double ems) {
        Bind.width(column, appearance, ems);
        table.getColumns().add(column);
    }

    private void update() {
        updating = true;
        RunSet runSet = player.runSet();
        int hidden = runSet.tracks().size() - runSet.visible().size();
        Bind.present(earlier, hidden > 0);
        earlier.setText(Numbers.count(hidden, "hidden run"));
        earlier.setGraphic(new FontIcon(earlier.isSelected() ? "fth-chevron-up" : "fth-chevron-down"));
        List<RunSummary> summaries =
                RunSummary.of(runSet, player.snapshot().position(), view.get(ChartKeys.QUANTITIES)).stream()
                        .filter(run -> run.role().isVisible() || earlier.isSelected())
                        .toList();
        if (!table.getItems().equals(summaries)) {
            table.getItems().setAll(summaries);
        }
        table.getSelectionModel()
                .clearAndSelect(summaries.stream().map(RunSummary::id).toList().indexOf(runSet.leadId()));
        updating = false;
    }

    private Node nameCell(RunSummary run) {
        CheckBox visible = check(
                "visible-" + run.id(),
                "Show " + run.name(),
                run.role().isVisible(),
                on -> runs.setVisible(run.id(), on));
        double em = appearance.panelTextSize.doubleValue();
        // Unlike a label, a text makes its row as high as its lines.
        Text name = new Text(run.name().replace(" = ", "\u00a0=\u00a0").replace("level ", "level\u00a0"));
        name.getStyleClass().add("run-name");
        name.wrappingWidthProperty()
                .bind(table.getColumns().get(0).widthProperty().subtract(2 * em + 28));
        MenuItem rename = new MenuItem("Rename…");
        rename.setOnAction(event -> player.runSet()
                .find(run.id())
                .ifPresent(track -> RunActions.rename(track, player.runSet(), runs, dialogs)));
        MenuItem remove = new MenuItem("Remove");
        remove.setOnAction(event -> runs.remove(run.id()));
        HBox box = new HBox(visible, new Circle(0.4 * em, Look.series(appearance, run.id())), name);
        box.setOnContextMenuRequested(event -> new ContextMenu(rename, remove)
                .show(table.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        box.getStyleClass().add("row");
        return box;
    }

    private Node besideCell(RunSummary run) {
        if (run.role().isOverlay()) {
            Button remove = new Button("", new FontIcon("fth-x"));
            remove.getStyleClass().addAll("flat", "quiet");
            remove.setAccessibleText("Remove " + run.name());
            remove.setOnAction(event -> runs.remove(run.id()));
            return remove;
        }
        return check(
                "beside-" + run.id(),
                "Show " + run.name() + " side by side",
                run.role() == Track.Role.SIDE_BY_SIDE,
                on -> runs.setSideBySide(run.id(), on));
    }

    /** The tick changes only with the model, which may refuse. */
    private static CheckBox check(String id, String name, boolean on, Consumer<Boolean> verb) {
        CheckBox box = new CheckBox();
        box.setId(id);
        box.setAccessibleText(name);
        box.setSelected(on);
        box.setOnAction(event -> {
            box.setSelected(on);
            verb.accept(!on);
        });
        return box;
    }

    private static TableColumn<RunSummary, RunSummary> column(String title, Function<RunSummary, Node> content) {
        TableColumn<RunSummary, RunSummary> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(ignored -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable RunSummary run, boolean empty) {
                super.updateItem(run, empty);
                setGraphic(empty || run == null ? null : content.apply(run));
            }
        });
        return column;
    }
}
