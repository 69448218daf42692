package org.goafem.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import org.goafem.adapt.Method;
import org.goafem.adapt.Strategy;
import org.goafem.solver.Linearisation;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Comparisons;
import org.goafem.ui.model.Names;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Runs;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.Track;
import org.goafem.ui.view.Look;

/** Above each compared mesh, its name and size, and a menu of the runs that can take its place. */
public final class RunPickersController {
    private static final List<Double> THETAS = List.of(0.1, 0.3, 0.5, 0.7, 0.9);
    private static final double USUAL_LAMBDA = 0.1;

    private final Player player;
    private final Comparisons comparisons;
    private final Runs runs;
    private final Appearance appearance;
    private final Actions actions;
    private final List<MenuButton> pickers = new ArrayList<>();

    @FXML
    private HBox root;

    public RunPickersController(
            Player player, Comparisons comparisons, Runs runs, Appearance appearance, Actions actions) {
        this.player = player;
        this.comparisons = comparisons;
        this.runs = runs;
        this.appearance = appearance;
        this.actions = actions;
    }

    @FXML
    void initialize() {
        player.snapshotProperty().subscribe(snapshot -> update());
        appearance.dark.subscribe(dark -> update());
    }

    private void update() {
        List<Snapshot.View> views = player.snapshot().views();
        int count = views.size() > 1 ? views.size() : 0;
        while (pickers.size() < count) {
            pickers.add(picker(pickers.size()));
        }
        for (int place = 0; place < pickers.size(); place++) {
            MenuButton picker = pickers.get(place);
            Bind.present(picker.getParent(), place < count);
            if (place < count) {
                Snapshot.View view = views.get(place);
                picker.setText(view.name()
                        + (count > 2 ? "" : "  ·  " + Numbers.count(view.mesh().cellCount(), "cell")));
                picker.setGraphic(
                        new Circle(0.36 * appearance.textSize.get(), Look.series(appearance, view.trackId())));
            }
        }
    }

    private MenuButton picker(int place) {
        // A menu button opens only if it has an item.
        MenuButton picker = new MenuButton("", null, new MenuItem());
        picker.setId("run-picker-" + place);
        picker.setMnemonicParsing(false);
        picker.setMinWidth(0);
        picker.getStyleClass().addAll("flat", "quiet", "strong");
        picker.setOnShowing(event -> player.runSet().pictured().stream()
                .skip(place)
                .findFirst()
                .ifPresent(track -> picker.getItems().setAll(items(track))));
        Bind.explain(picker, "Choose the run that stands here");
        StackPane slot = new StackPane(picker);
        slot.setMinWidth(0);
        slot.setPrefWidth(0);
        HBox.setHgrow(slot, Priority.ALWAYS);
        root.getChildren().add(slot);
        return picker;
    }

    private List<MenuItem> items(Track track) {
        RunSet runSet = player.runSet();
        Method method = track.method();
        List<MenuItem> items =
                new ArrayList<>(choices(track, Names.COMMON_STRATEGIES, Names::of, method::withStrategy));
        items.add(menu(
                "More",
                choices(
                        track,
                        Strategy.BUILT_IN.stream()
                                .filter(rare -> !Names.COMMON_STRATEGIES.contains(rare))
                                .toList(),
                        Names::of,
                        method::withStrategy)));
        items.add(new SeparatorMenuItem());
        int highest = Method.highestDegree(track.run().problem().dimension());
        items.add(menu(
                "Degree",
                choices(
                        track,
                        IntStream.rangeClosed(1, highest).boxed().toList(),
                        String::valueOf,
                        method::withDegree)));
        items.add(menu("Bulk θ", choices(track, THETAS, Numbers::typed, method::withTheta)));
        Menu solver = menu(
                "Solver",
                choices(
                        track,
                        List.of(Linearisation.values()),
                        Linearisation::label,
                        chosen -> method.withSolver(method.solver().withLinearisation(chosen))));
        solver.getItems().add(new SeparatorMenuItem());
        solver.getItems()
                .addAll(choices(
                        track,
                        List.of(
                                OptionalDouble.empty(),
                                OptionalDouble.of(method.solver().lambda().orElse(USUAL_LAMBDA))),
                        lambda -> lambda.isEmpty()
                                ? "Exact solves"
                                : "Inexact solves, λ = " + Numbers.typed(lambda.getAsDouble()),
                        lambda -> method.withSolver(method.solver().withLambda(lambda))));
        items.add(solver);
        List<MenuItem> earlier = runSet.own().stream()
                .filter(other -> !runSet.pictured().contains(other))
                .map(other -> item(runSet.name(other), false, () -> comparisons.replace(track.id(), other.id())))
                .toList();
        if (!earlier.isEmpty()) {
            items.add(menu("An earlier run", earlier));
        }
        items.add(new SeparatorMenuItem());
        items.add(item("Same level, not same size", runSet.alignedByLevel(), actions.get("align-levels")::fire));
        if (runSet.pictured().size() > 2) {
            items.add(item("Take this run away", false, () -> runs.setVisible(track.id(), false)));
        }
        return items;
    }

    /** An item for each value of one setting, which puts a run with that value in the track's place. */
    private <T> List<MenuItem> choices(
            Track track, List<T> values, Function<T, String> label, Function<T, Method> method) {
        return values.stream()
                .map(value -> item(
                        label.apply(value),
                        method.apply(value).equals(track.method()),
                        () -> comparisons.replace(track.id(), method.apply(value))))
                .toList();
    }

    private static MenuItem item(String text, boolean ticked, Runnable effect) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(ticked);
        item.setOnAction(event -> effect.run());
        return item;
    }

    private static Menu menu(String title, List<MenuItem> items) {
        return new Menu(title, null, items.toArray(MenuItem[]::new));
    }
}
