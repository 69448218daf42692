package org.goafem.ui.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Findings;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Method;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.problem.EllipticProblem;

/**
 * A run as the window lists it. Changes that need computing are only noted here, and {@link #prepared} on the worker,
 * so cancelling a job never loses one.
 *
 * @param id tells the tracks of a set apart, and chooses the colour
 * @param settings what the user has asked for, which the run may not have yet
 * @param givenName empty while the track is named after its settings
 * @param fork where it left another track
 * @param pending new markings, by rising level, that the run does not have yet
 * @param otherProblem the problem of a run that is laid over the chart
 */
public record Track(
        int id,
        Run run,
        Settings settings,
        Role role,
        String givenName,
        Optional<Fork> fork,
        List<Remarking> pending,
        Optional<LoadedProblem> otherProblem) {

    /** Where a track appears. */
    public enum Role {
        HIDDEN,
        ON_CHART,
        SIDE_BY_SIDE,
        /** On the chart, and from another study, so it has no pictures and is never continued. */
        OVERLAY,
        HIDDEN_OVERLAY;

        public boolean isVisible() {
            return this != HIDDEN && this != HIDDEN_OVERLAY;
        }

        public boolean isOverlay() {
            return this == OVERLAY || this == HIDDEN_OVERLAY;
        }
    }

    /** The track that this one branched from (−1 if it is gone), and the last level whose mesh they share. */
    public record Fork(int parent, int level) {}

    /** Marks a level again, by a method or by hand, and drops the levels after it. */
    public record Remarking(int level, Method method, Optional<BitSet> byHand) {
        Run applyTo(Run run, Work work) {
            return byHand.isPresent()
                    ? run.markByHand(level, byHand.get(), work)
                    : run.branch(level, run.settings().withMethod(method), work);
        }
    }

    /** Stands in for {@link Run#start}, whose check of the assumptions is too slow on a large mesh for the UI thread. */
    static Run unbegun(EllipticProblem problem, Settings settings) {
        Findings none = new Findings(OptionalDouble.empty(), List.of());
        return Run.restore(problem, settings, List.of(), none, Optional.empty(), LevelCache.none());
    }

    static Track of(int id, Run run, Role role) {
        return new Track(id, run, run.settings(), role, "", Optional.empty(), List.of(), Optional.empty());
    }

    static Track overlay(int id, LoadedProblem problem, Run run, String name, boolean visible) {
        return new Track(
                id,
                run,
                run.settings(),
                visible ? Role.OVERLAY : Role.HIDDEN_OVERLAY,
                name,
                Optional.empty(),
                List.of(),
                Optional.of(problem));
    }

    /** A run of the same problem with the same stop, by another method. */
    Run unbegun(Method other) {
        return unbegun(run.problem(), settings.withMethod(other));
    }

    Track withFork(Fork parted) {
        return new Track(id, run, settings, role, givenName, Optional.of(parted), pending, otherProblem);
    }

    public Method method() {
        return settings.method();
    }

    /** The rows that will stay when the pending changes are made. */
    public List<Row> rows() {
        List<Row> rows = run.rows();
        return pending.isEmpty() ? rows : rows.subList(0, pending.get(0).level() + 1);
    }

    /** The rows without their claims, which are made whenever a level is looked at and are no change to the run. */
    List<Row> unclaimedRows() {
        return rows().stream()
                .map(row -> row.withClaims(List.of()).withDerivatives(List.of()))
                .toList();
    }

    /** The last finished level; −1 if there is none. */
    public int lastLevel() {
        return rows().size() - 1;
    }

    public boolean isVisible() {
        return role.isVisible();
    }

    public boolean isOverlay() {
        return role.isOverlay();
    }

    /** Whether any of its levels is marked by hand, and not by a Java program's strategy. */
    public boolean isByHand() {
        return IntStream.rangeClosed(0, lastLevel())
                .anyMatch(
                        level -> isByHand(level) && !methodAt(level).strategy().isOwn());
    }

    boolean isByHand(int level) {
        return pendingAt(level)
                .map(remarking -> remarking.byHand().isPresent())
                .orElseGet(() -> run.levels().get(level).handMarks().isPresent());
    }

    /** The method that marks a finished level. */
    Method methodAt(int level) {
        return pendingAt(level)
                .map(Remarking::method)
                .orElseGet(() -> run.levels().get(level).method());
    }

    /** Whether this method alone has made the whole run. */
    boolean isPurely(Method method) {
        return !isOverlay()
                && method().equals(method)
                && IntStream.rangeClosed(0, lastLevel())
                        .allMatch(level -> !isByHand(level) && methodAt(level).equals(method));
    }

    /** The track with its pending changes made. */
    Track prepared(LevelCache cache, Work work) {
        boolean unbegun = run.levels().isEmpty() && run.outcome().isEmpty();
        Run result = unbegun ? Run.start(run.problem(), settings, cache) : run;
        for (Remarking remarking : pending) {
            result = remarking.applyTo(result, work);
        }
        if (!result.settings().equals(settings)) {
            result = result.withSettings(settings);
        }
        if (settings.needsGoalEstimate()
                && result.rows().stream().anyMatch(row -> row.goalEstimate().isEmpty())) {
            result = result.withGoalEstimates(work).withSettings(settings);
        }
        return new Track(id, result, settings, role, givenName, fork, List.of(), otherProblem);
    }

    Track remarked(Remarking remarking) {
        List<Remarking> all = Stream.concat(
                        pending.stream().filter(earlier -> earlier.level() < remarking.level()), Stream.of(remarking))
                .toList();
        return new Track(id, run, settings.withMethod(remarking.method()), role, givenName, fork, all, otherProblem);
    }

    /** A copy that is about to go its own way after a level. */
    Track forked(int newId, int level) {
        return new Track(newId, run, settings, role, "", Optional.of(new Fork(id, level)), pending, otherProblem);
    }

    Track orphanedOf(int removedId) {
        Optional<Fork> kept = fork.map(old -> old.parent() == removedId ? new Fork(-1, old.level()) : old);
        return new Track(id, run, settings, role, givenName, kept, pending, otherProblem);
    }

    /** The same entry, with a run that has not begun. */
    Track restarted(Run fresh) {
        return new Track(id, fresh, fresh.settings(), role, givenName, Optional.empty(), List.of(), otherProblem);
    }

    Track withRun(Run other) {
        return new Track(id, other, settings, role, givenName, fork, pending, otherProblem);
    }

    Track withSettings(Settings other) {
        return new Track(id, run, other, role, givenName, fork, pending, otherProblem);
    }

    Track withRole(Role other) {
        return new Track(id, run, settings, other, givenName, fork, pending, otherProblem);
    }

    Track named(String name) {
        return new Track(id, run, settings, role, name, fork, pending, otherProblem);
    }

    Optional<Remarking> pendingAt(int level) {
        return pending.stream().filter(remarking -> remarking.level() == level).findFirst();
    }
}
