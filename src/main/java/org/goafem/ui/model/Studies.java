package org.goafem.ui.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.adapt.Comparison;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.study.Study;
import org.goafem.io.study.Study.SavedRun;
import org.goafem.ui.model.Track.Role;

/** Converts between the window's runs and a study. The keys here are part of the study format. */
final class Studies {
    private static final String LEAD = "run";
    private static final String LEVEL = "level";
    private static final String PHASE = "phase";
    private static final String ALIGN = "align";

    private static final String PLACE = "place";
    private static final String BESIDE = "side-by-side";
    private static final String OVERLAY = "overlay";

    private Studies() {}

    static Study save(LoadedProblem problem, RunSet runSet, Position position, ViewOptions options) {
        List<SavedRun> runs = new ArrayList<>();
        for (Track track : runSet.tracks()) {
            String place = track.isOverlay() ? OVERLAY : track.role() == Role.SIDE_BY_SIDE ? BESIDE : "chart";
            runs.add(new SavedRun(
                    track.otherProblem().orElse(problem).asSolvedBy(track.run()),
                    track.run()
                            .withSettings(track.settings())
                            .named(runSet.name(track))
                            .released(),
                    !track.isVisible(),
                    Map.of(SavedRun.COLOUR, Integer.toString(track.id()), PLACE, place)));
        }
        Map<String, String> view = options.toMap();
        view.put(LEAD, Integer.toString(runSet.tracks().indexOf(runSet.lead())));
        view.put(LEVEL, Integer.toString(position.level()));
        view.put(PHASE, position.phase().name().toLowerCase(Locale.ROOT));
        view.put(ALIGN, runSet.alignedByLevel() ? "level" : "cells");
        return new Study(problem, runs, view, options.figure().toMap());
    }

    /** Runs saved by a script are set side by side. A study with no run of its own problem gets a new one. */
    static RunSet runSetOf(Study study) {
        RunSet runSet = new RunSet(List.of(), 0, "level".equals(study.view().get(ALIGN)), false, Map.of());
        Comparison comparison = study.comparison();
        Iterator<Integer> colours = study.colours().iterator();
        for (SavedRun saved : study.runs()) {
            Role role = roleOf(saved, study, runSet);
            String name = saved.run().name();
            boolean namedBySettings =
                    comparison.isNamedBySettings(runSet.tracks().size())
                            && comparison.differences().stream()
                                    .allMatch(one -> one.option().isPresent());
            runSet = runSet.with(
                    role.isOverlay()
                            ? Track.overlay(colours.next(), saved.problem(), saved.run(), name, role.isVisible())
                            : Track.of(colours.next(), saved.run(), role).named(namedBySettings ? "" : name));
        }
        return Stream.concat(runSet.tracks().stream().skip(number(study.view(), LEAD, 0)), runSet.tracks().stream())
                .filter(track -> !track.isOverlay())
                .findFirst()
                .map(Track::id)
                .map(runSet::ledBy)
                .orElseGet(() -> RunSet.of(study.problem()));
    }

    static Position positionOf(Study study, RunSet runSet) {
        int last = runSet.lead().lastLevel();
        ShownPhase phase = Arrays.stream(ShownPhase.values())
                .filter(candidate ->
                        candidate.name().equalsIgnoreCase(study.view().get(PHASE)))
                .findFirst()
                .orElse(ShownPhase.ESTIMATE);
        return last < 0 || phase == ShownPhase.START
                ? Position.START
                : new Position(Math.min(last, number(study.view(), LEVEL, last)), phase);
    }

    /** Whether two problems have the same text and the same values of their parameters. */
    static boolean isSame(LoadedProblem one, LoadedProblem other) {
        return one.text().equals(other.text())
                && one.spec().parameters().equals(other.spec().parameters());
    }

    private static Role roleOf(SavedRun saved, Study study, RunSet earlier) {
        String place = saved.view().getOrDefault(PLACE, study.runs().size() > 1 ? BESIDE : "chart");
        if (place.equals(OVERLAY) || !isSame(saved.problem(), study.problem())) {
            return saved.hidden() ? Role.HIDDEN_OVERLAY : Role.OVERLAY;
        }
        boolean beside = place.equals(BESIDE) && earlier.sideBySide().size() < RunSet.MOST_SIDE_BY_SIDE;
        return saved.hidden() ? Role.HIDDEN : beside ? Role.SIDE_BY_SIDE : Role.ON_CHART;
    }

    private static int number(Map<String, String> view, String key, int otherwise) {
        String text = view.getOrDefault(key, "");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : otherwise;
    }
}
