package org.goafem.ui.model;

import java.util.Optional;
import org.goafem.adapt.Run;
import org.goafem.ui.model.Track.Remarking;
import org.goafem.ui.model.Track.Role;

/** Decides whether a new marking changes a run in place or becomes a new run. No computed level is ever dropped. */
final class Branching {
    private Branching() {}

    /** Marks a finished level of a track anew. A branch takes its parent's place in the pictures and as the lead. */
    static RunSet remark(RunSet runSet, Track track, Remarking remarking) {
        int level = remarking.level();
        if (!isOpenAt(track, remarking)) {
            return replacing(runSet, track, track.forked(runSet.freeId(), level).remarked(remarking));
        }
        Optional<Track> same = track.fork()
                .filter(fork -> fork.level() == level && remarking.byHand().isEmpty())
                .flatMap(fork -> runSet.find(fork.parent()))
                .filter(parent -> marksAlike(parent, remarking) && parent.role() != Role.SIDE_BY_SIDE);
        return same.map(parent ->
                        replacing(runSet, track, parent.withRole(track.role())).without(track.id()))
                .orElseGet(() -> runSet.with(track.remarked(remarking)));
    }

    /** Gives a track a run that has not begun; if it has got past level 0, the run becomes a new track. */
    static RunSet restart(RunSet runSet, Track track, Run fresh) {
        return track.lastLevel() <= 0
                ? runSet.with(track.restarted(fresh))
                : replacing(runSet, track, Track.of(runSet.freeId(), fresh, track.role()));
    }

    /** Whether the level is the track's last, and its marking is still being chosen. */
    private static boolean isOpenAt(Track track, Remarking remarking) {
        int level = remarking.level();
        if (level < track.lastLevel()) {
            return false;
        }
        if (track.isByHand()) {
            return true;
        }
        // The first marks by hand always branch, so that the algorithm's run stays as the rival.
        return remarking.byHand().isEmpty()
                && level == track.fork().map(Track.Fork::level).orElse(0);
    }

    private static boolean marksAlike(Track parent, Remarking remarking) {
        int level = remarking.level();
        return level <= parent.lastLevel()
                && !parent.isByHand(level)
                && parent.methodAt(level).equals(remarking.method())
                && parent.method().equals(remarking.method());
    }

    private static RunSet replacing(RunSet runSet, Track old, Track successor) {
        // The chart keeps the run that was replaced last. The one before it is hidden, unless the user has named it.
        int earlier = old.fork().map(Track.Fork::parent).orElse(-1);
        RunSet both = runSet.map(track -> track.id() == earlier
                                && track.role() == Role.ON_CHART
                                && track.givenName().isEmpty()
                                && !old.isByHand()
                        ? track.withRole(Role.HIDDEN)
                        : track)
                .with(old.withRole(Role.ON_CHART))
                .with(successor);
        return old.id() == runSet.leadId() ? both.ledBy(successor.id()) : both;
    }
}
