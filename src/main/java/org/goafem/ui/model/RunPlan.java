package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.adapt.Method;
import org.goafem.adapt.Option;
import org.goafem.adapt.OwnNames;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;

/**
 * How to compute one run of a scene.
 *
 * @param name empty for the name that its settings give
 * @param problem present if it solves another problem than the scene's, and so appears on the chart alone
 * @param options the settings that differ from the problem's own, by the keys of {@code [adapt]}
 * @param changes by rising level
 * @param lastLevel how far it is computed at least
 */
public record RunPlan(
        String name,
        Optional<ProblemSource> problem,
        boolean pictured,
        Map<String, String> options,
        List<Change> changes,
        int lastLevel) {
    /** A run with the problem's own settings. */
    public static final RunPlan USUAL = new RunPlan("", Optional.empty(), true, Map.of(), List.of(), 0);

    /** From a level on the run has other options, or on that level these cells are marked by hand. */
    public record Change(int level, Map<String, String> options, Optional<List<Integer>> marked) {}

    /** The plan that gives a track again, with every change of course. */
    static RunPlan of(Track track, RunSet runSet, LoadedProblem own) {
        Settings usual = usualSettings(track.otherProblem().orElse(own));
        Method first = track.lastLevel() < 0 ? track.method() : track.methodAt(0);
        List<Change> changes = new ArrayList<>();
        for (int level = 0; level <= track.lastLevel(); level++) {
            Method method = track.methodAt(level);
            if (OwnNames.isKey(method.strategy().key())
                    || OwnNames.isKey(method.estimator().key())) {
                throw new InputException(runSet.name(track)
                        + " was made by a Java program, and a lesson cannot compute it again. Hide it first.");
            }
            Map<String, String> changed = differences(
                    usual.withMethod(level == 0 ? first : track.methodAt(level - 1)), usual.withMethod(method));
            if (!changed.isEmpty() || track.isByHand(level)) {
                changes.add(new Change(level, changed, handMarks(track, level)));
            }
        }
        return new RunPlan(
                runSet.varied().isEmpty() ? track.givenName() : runSet.name(track),
                track.otherProblem().map(ProblemSource::of),
                runSet.pictured().contains(track),
                differences(usual, track.settings().withMethod(first)),
                changes,
                Math.max(0, track.lastLevel()));
    }

    private static Optional<List<Integer>> handMarks(Track track, int level) {
        if (!track.isByHand(level)) {
            return Optional.empty();
        }
        BitSet cells = track.pendingAt(level)
                .flatMap(Track.Remarking::byHand)
                .orElseGet(() ->
                        track.run().marked(level, Work.onAllCores()).marking().cells());
        return Optional.of(cells.stream().boxed().toList());
    }

    /** The options that lead from some settings to others. A stop is given whole, since it replaces the other. */
    private static Map<String, String> differences(Settings from, Settings to) {
        Map<String, String> before = Option.texts(from.stop().equals(to.stop()) ? from : from.withStop(Stop.NEVER));
        Map<String, String> options = new LinkedHashMap<>(Option.texts(to));
        Map.of(Option.LAMBDA.key(), "exact", Option.DELTA.key(), "auto").forEach((key, unset) -> {
            if (before.containsKey(key)) {
                options.putIfAbsent(key, unset);
            }
        });
        options.entrySet().removeAll(before.entrySet());
        return options;
    }

    /** The settings of level 0. */
    Settings settings(LoadedProblem loaded) {
        Settings usual = usualSettings(loaded);
        Settings own = Option.applyAll(usual.withStop(Stop.NEVER), options);
        return own.stop().setsLimit() ? own : own.withStop(usual.stop());
    }

    private static Settings usualSettings(LoadedProblem loaded) {
        return Option.settings(loaded.problem(), loaded.spec().adapt());
    }
}
