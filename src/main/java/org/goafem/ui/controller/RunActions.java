package org.goafem.ui.controller;

import static org.goafem.ui.controller.Action.Menu.RUN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.goafem.adapt.Outcome;
import org.goafem.adapt.Row;
import org.goafem.adapt.Stop;
import org.goafem.adapt.Strategy;
import org.goafem.ui.model.Banner;
import org.goafem.ui.model.Banners;
import org.goafem.ui.model.Dialogs;
import org.goafem.ui.model.HandMarking;
import org.goafem.ui.model.Names;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Runs;
import org.goafem.ui.model.ShownPhase;
import org.goafem.ui.model.Track;
import org.goafem.ui.model.Workspace;

/** The menu Run. */
public final class RunActions {
    static final String STRATEGIES = "Strategy";
    private static final String RUNS = "Runs";
    private static final int GROWTH_ON_REQUEST = 4;

    private final Player player;
    private final Runs runs;
    private final HandMarking handMarking;
    private final Banners banners;
    private final Dialogs dialogs;
    private final ObservableValue<RunSet> runSet;

    public RunActions(Workspace workspace, Dialogs dialogs) {
        player = workspace.player();
        runs = workspace.runs();
        handMarking = workspace.handMarking();
        banners = workspace.banners();
        this.dialogs = dialogs;
        runSet = player.runSetProperty();
    }

    public void addTo(Actions actions) {
        Stream.of(moves(), methods(), list()).flatMap(List::stream).forEach(actions::add);
    }

    private List<Action> moves() {
        ObservableValue<Boolean> begun =
                player.snapshotProperty().map(now -> now.position().phase() != ShownPhase.START);
        ObservableValue<Boolean> hasLevels = runSet.map(now -> now.lead().lastLevel() >= 0);
        return List.of(
                Action.of("step", "Step one phase", RUN, 0, player::step)
                        .key("Space")
                        .icon("fth-chevron-right"),
                Action.of("level", "Step one level", RUN, 0, player::stepLevel)
                        .key("Enter")
                        .icon("fth-chevrons-right"),
                Action.of("back", "Step back", RUN, 0, player::stepBack)
                        .key("Shift+Space")
                        .icon("fth-chevron-left")
                        .enabledWhen(begun),
                Action.toggle("slow-motion", "Slow motion within Solve and Refine", RUN, 0, player.slowMotionProperty())
                        .icon("fth-film"),
                Action.of("run", "Run or pause", RUN, 0, this::runOrPause).key("R"),
                Action.of("reset", "Reset to the initial mesh", RUN, 0, runs::reset)
                        .icon("fth-rotate-ccw"),
                Action.of("previous-level", "Previous level", RUN, 1, () -> shift(-1))
                        .key("Left")
                        .enabledWhen(hasLevels),
                Action.of("next-level", "Next level", RUN, 1, () -> shift(1))
                        .key("Right")
                        .enabledWhen(hasLevels),
                Action.of("first-level", "First level", RUN, 1, () -> player.showLevel(0))
                        .key("Home")
                        .enabledWhen(hasLevels),
                Action.of("last-level", "Last level", RUN, 1, () -> player.showLevel(Integer.MAX_VALUE))
                        .key("End")
                        .enabledWhen(hasLevels));
    }

    /** The settings that a lecturer may want while the panel that holds them is folded away. */
    private List<Action> methods() {
        List<Action> actions = new ArrayList<>();
        actions.add(Action.of(
                        "by-hand",
                        "Mark by hand",
                        RUN,
                        2,
                        () -> handMarking.setOn(!player.runSet().markingByHand()))
                .key("M")
                .icon("fth-edit-3")
                .selectedWhen(runSet.map(RunSet::markingByHand)));
        Stream.concat(Names.COMMON_STRATEGIES.stream(), Strategy.BUILT_IN.stream())
                .distinct()
                .forEach(strategy -> actions.add(Action.of(
                                "strategy-" + strategy.key(),
                                Names.of(strategy),
                                RUN,
                                2,
                                () -> runs.chooseStrategy(strategy))
                        .inSubmenu(Names.COMMON_STRATEGIES.contains(strategy) ? STRATEGIES : STRATEGIES + "/More")
                        .selectedWhen(
                                runSet.map(now -> now.lead().method().strategy().equals(strategy)))));
        actions.add(Action.of(
                        "goal-estimate",
                        "Estimate the goal error with its sign",
                        RUN,
                        2,
                        () -> runs.estimateGoalError(
                                !player.runSet().lead().settings().goalEstimate()))
                .selectedWhen(runSet.map(now -> now.lead().settings().goalEstimate())));
        return actions;
    }

    private List<Action> list() {
        ObservableValue<Boolean> several = runSet.map(now -> now.own().size() > 1);
        return Stream.of(
                        Action.of("add-run", "Add a run", RUN, 3, runs::add).icon("fth-plus"),
                        Action.of(
                                        "rename-run",
                                        "Rename the run…",
                                        RUN,
                                        3,
                                        () -> rename(player.runSet().lead(), player.runSet(), runs, dialogs))
                                .icon("fth-edit-2"),
                        Action.of(
                                        "hide-run",
                                        "Hide the run",
                                        RUN,
                                        3,
                                        () -> runs.setVisible(player.runSet().leadId(), false))
                                .enabledWhen(several),
                        Action.of(
                                        "remove-run",
                                        "Remove the run",
                                        RUN,
                                        3,
                                        () -> runs.remove(player.runSet().leadId()))
                                .icon("fth-trash-2")
                                .enabledWhen(several))
                .map(action -> action.inSubmenu(RUNS))
                .toList();
    }

    static void rename(Track track, RunSet runSet, Runs runs, Dialogs dialogs) {
        String old = runSet.name(track);
        dialogs.askText("Rename the run", "Name", old)
                .filter(name -> !name.equals(old))
                .ifPresent(name -> runs.rename(track.id(), name));
    }

    private void runOrPause() {
        Optional<Outcome> limit = player.runSet().lead().run().outcome().filter(Outcome::isLimit);
        if (player.pausableProperty().get()) {
            player.pause();
        } else if (player.isAtEnd() && limit.isPresent()) {
            offerToGoOn(limit.get());
        } else {
            handMarking.setOn(false);
            player.play();
        }
    }

    private void offerToGoOn(Outcome limit) {
        List<Row> rows = player.runSet().lead().rows();
        int cells = (int) Math.min(
                Integer.MAX_VALUE,
                Numbers.round(
                        (double) GROWTH_ON_REQUEST * rows.get(rows.size() - 1).elements()));
        Banner.Choice more = new Banner.Choice("Go on to " + Numbers.count(cells, "cell"), () -> {
            runs.changeStop(Stop.NEVER.withMaxElements(cells));
            player.play();
        });
        Banner.Choice again = new Banner.Choice("Play again", () -> {
            player.showLevel(0);
            player.play();
        });
        banners.show(new Banner(Player.OUTCOME_BANNER, Banner.Kind.INFO, limit.message(), List.of(more, again), false));
    }

    private void shift(int levels) {
        player.showLevel(player.position().level() + levels);
    }
}
