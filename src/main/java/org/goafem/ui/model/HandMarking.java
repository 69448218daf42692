package org.goafem.ui.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.goafem.ui.model.Track.Remarking;

/** Lets the user mark cells in the strategy's place, as a run of its own that races the algorithm. */
public final class HandMarking {
    private final Player player;

    private final RunHistory history;

    HandMarking(Player player, RunHistory history) {
        this.player = player;
        this.history = history;
    }

    /**
     * Starts a race with no cell marked, or hands the marking back to the strategy. The race begins on the level on show
     * or, after a run that has reached its stop, on the initial mesh.
     */
    public void setOn(boolean on) {
        if (on) {
            player.pause();
            history.step(this::begin);
        } else {
            end();
        }
    }

    private void begin() {
        RunSet runSet = player.runSet();
        Track lead = runSet.lead();
        int level = player.isAtEnd() && !lead.isByHand()
                ? 0
                : player.finished(player.position()).level();
        RunSet race;
        if (lead.lastLevel() < 0) {
            // With nothing solved there is nothing to branch from, so the user's run starts beside the algorithm's.
            Track own = lead.forked(runSet.freeId(), 0);
            race = runSet.with(own).ledBy(own.id());
        } else {
            race = lead.isByHand(level) ? runSet : remarked(level, Optional.of(new BitSet()));
        }
        List<Integer> racing = List.of(
                race.leadId(), race.lead().fork().map(Track.Fork::parent).orElse(-1));
        race = race.map(track -> track.withRole(
                racing.contains(track.id())
                        ? Track.Role.ON_CHART
                        : track.isOverlay() ? Track.Role.HIDDEN_OVERLAY : Track.Role.HIDDEN));
        player.change(race.withMarkingByHand(true), new Position(level, ShownPhase.MARK));
    }

    private void end() {
        RunSet runSet = player.runSet();
        Track lead = runSet.lead();
        if (runSet.markingByHand()) {
            int last = lead.lastLevel();
            boolean nothingMarked = last >= 0 && lead.isByHand(last) && countAt(lead, last) == 0;
            player.change((nothingMarked ? remarked(last, Optional.empty()) : runSet).withMarkingByHand(false));
        }
    }

    /** Whether clicks on this snapshot's picture mark cells. It must be the one of the present lead and position. */
    public boolean accepts(Snapshot shown) {
        RunSet runSet = player.runSet();
        Snapshot.View present = player.snapshot().lead();
        return runSet.markingByHand()
                && shown.position().phase() == ShownPhase.MARK
                && shown.position().equals(player.position())
                && shown.position().level() <= runSet.lead().lastLevel()
                && shown.lead().mesh().equals(present.mesh());
    }

    public boolean isMarked(int cell) {
        return marks().get(cell);
    }

    /** Marks or unmarks cells of the level on show. */
    public void paint(BitSet cells, boolean marked) {
        BitSet before = marks();
        BitSet marks = (BitSet) before.clone();
        if (marked) {
            marks.or(cells);
        } else {
            marks.andNot(cells);
        }
        if (!marks.equals(before)) {
            int level = player.position().level();
            history.step(
                    List.of("marks", level),
                    () -> player.change(remarked(level, Optional.of(marks)).withMarkingByHand(true)));
        }
    }

    /** The marks made last, which may be newer than the snapshot's. */
    private BitSet marks() {
        return pendingMarks(player.runSet().lead(), player.position().level())
                .or(() -> player.snapshot()
                        .lead()
                        .level()
                        .map(level -> level.marking().cells()))
                .orElseGet(BitSet::new);
    }

    private RunSet remarked(int level, Optional<BitSet> cells) {
        RunSet runSet = player.runSet();
        return Branching.remark(
                runSet, runSet.lead(), new Remarking(level, runSet.lead().method(), cells));
    }

    private static int countAt(Track track, int level) {
        return pendingMarks(track, level)
                .map(BitSet::cardinality)
                .orElseGet(() -> track.rows().get(level).marked());
    }

    private static Optional<BitSet> pendingMarks(Track track, int level) {
        return track.pendingAt(level).flatMap(Remarking::byHand);
    }
}
