package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Method;
import org.goafem.adapt.Strategy;
import org.goafem.ui.model.Track.Role;
import org.jspecify.annotations.Nullable;

/** Opens and closes the Compare view, and chooses its runs. */
public final class Comparisons {
    /** By dimension, the cells at which meshes of degree 1 have taken their shape and can still be told apart. */
    private static final int[] TELLING_CELLS = {60, 3000, 4000};

    /** What was on show before the comparison. */
    private record WayBack(int leadId, Position position, Set<Integer> visible) {}

    private final Player player;
    private final RunHistory history;
    private final Runs runs;
    private @Nullable WayBack wayBack;

    Comparisons(Player player, RunHistory history, Runs runs) {
        this.runs = runs;
        this.player = player;
        this.history = history;
    }

    public void toggle() {
        if (player.runSet().isComparing()) {
            close();
        } else {
            open();
        }
    }

    /** Sets the goal-oriented strategy beside plain AFEM, on meshes that are fine enough to differ. */
    public void open() {
        runs.leaveAutomatic();
        Track lead = player.runSet().lead();
        Method method = lead.method();
        int telling = TELLING_CELLS[lead.run().problem().dimension() - 1] / method.degree();
        int initial = lead.run().problem().domain().mesh().cellCount();
        show(List.of(
                method.withStrategy(Strategy.defaultFor(lead.run().problem())), method.withStrategy(Strategy.AFEM)));
        player.showCells(Math.max(shownCells(), Math.max(telling, 2 * initial)));
    }

    /** Goes back to the one picture that was on show before. The other runs are hidden but kept. */
    public void close() {
        RunSet runSet = player.runSet();
        WayBack back = wayBack != null && runSet.find(wayBack.leadId()).isPresent()
                ? wayBack
                : new WayBack(runSet.leadId(), player.position(), Set.of());
        wayBack = null;
        RunSet single = runSet.map(track -> track.isOverlay()
                        ? track
                        : track.withRole(back.visible().contains(track.id()) ? Role.ON_CHART : Role.HIDDEN))
                .ledBy(back.leadId());
        player.pause();
        history.step(() -> player.change(single, back.position().within(single.lead())));
    }

    /** Sets one run for each method side by side. Runs that exist are used, and all others are hidden but kept. */
    public void show(List<Method> methods) {
        RunSet runSet = player.runSet();
        List<Integer> ids = new ArrayList<>();
        for (Method method : methods) {
            Track track = trackOf(runSet, method);
            runSet = runSet.with(track);
            ids.add(track.id());
        }
        picture(runSet, ids);
    }

    /** Puts a run by another method in the place of a compared one. */
    public void replace(int id, Method method) {
        Track track = trackOf(player.runSet(), method);
        replace(player.runSet().with(track), id, track.id());
    }

    /** Puts another run in the place of a compared one. If it is compared already, the two change places. */
    public void replace(int id, int otherId) {
        replace(player.runSet(), id, otherId);
    }

    /** Goes to the level of each compared run that has most nearly so many cells. What is missing is computed. */
    public void showCells(int cells) {
        player.showCells(cells);
    }

    public void alignByLevel(boolean byLevel) {
        player.change(player.runSet().withAlignedByLevel(byLevel));
    }

    void forgetWayBack() {
        wayBack = null;
    }

    private void replace(RunSet runSet, int id, int otherId) {
        int cells = shownCells();
        picture(
                runSet,
                player.runSet().pictured().stream()
                        .map(track -> track.id() == id ? otherId : track.id() == otherId ? id : track.id())
                        .toList());
        player.showCells(cells);
    }

    private static Track trackOf(RunSet runSet, Method method) {
        Track lead = runSet.lead();
        return Stream.concat(Stream.of(lead), runSet.tracks().stream())
                .filter(candidate -> candidate.isPurely(method))
                .findFirst()
                .orElseGet(() -> Track.of(runSet.freeId(), lead.unbegun(method), Role.HIDDEN));
    }

    private void picture(RunSet runSet, List<Integer> ids) {
        RunSet before = player.runSet();
        if (!before.isComparing()) {
            wayBack = new WayBack(
                    before.leadId(),
                    player.finished(player.position()),
                    before.visible().stream().map(Track::id).collect(Collectors.toSet()));
        }
        RunSet compared = runSet.map(track ->
                track.isOverlay() ? track : track.withRole(ids.contains(track.id()) ? Role.SIDE_BY_SIDE : Role.HIDDEN));
        RunSet led = compared.headedBy(
                        ids.stream().flatMap(id -> compared.find(id).stream()).toList())
                .ledBy(ids.get(0))
                .withMarkingByHand(false);
        int level = before.levelOf(led.lead(), player.position().level());
        player.pause();
        history.step(() -> player.change(led, level < 0 ? Position.START : new Position(level, ShownPhase.ESTIMATE)));
    }

    private int shownCells() {
        return player.snapshot().lead().levelPanel().mesh().cellCount();
    }
}
