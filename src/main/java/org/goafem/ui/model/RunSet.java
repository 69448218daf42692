package org.goafem.ui.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Difference;
import org.goafem.adapt.Option;
import org.goafem.adapt.Rates;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.figure.chart.ChartRun;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.ui.model.Track.Role;

/**
 * All runs of the window, as one immutable value that the FX thread and the worker hand to each other.
 *
 * @param leadId the selected track, which the timeline and the settings are about, and which the others follow
 * @param alignedByLevel whether compared runs show the same level, and not the nearest number of cells
 * @param markingByHand whether each new level of the lead waits for the user's marks
 * @param varied the values of the parameters that the user has varied, for the runs' names
 */
public record RunSet(
        List<Track> tracks, int leadId, boolean alignedByLevel, boolean markingByHand, Map<String, String> varied) {
    public static final int MOST_SIDE_BY_SIDE = 4;

    /** One run that has not begun, with the settings of the problem's file. */
    static RunSet of(LoadedProblem loaded) {
        Run run = Track.unbegun(
                loaded.problem(),
                Option.settings(loaded.problem(), loaded.spec().adapt()));
        return new RunSet(List.of(Track.of(0, run, Role.ON_CHART)), 0, false, false, Map.of());
    }

    public Track lead() {
        return find(leadId).orElseThrow();
    }

    public Optional<Track> find(int id) {
        return tracks.stream().filter(track -> track.id() == id).findFirst();
    }

    /** The tracks of this study, without those laid over the chart. */
    public List<Track> own() {
        return tracks.stream().filter(track -> !track.isOverlay()).toList();
    }

    public List<Track> visible() {
        return tracks.stream().filter(Track::isVisible).toList();
    }

    /** The tracks whose meshes are shown, from left to right. */
    public List<Track> pictured() {
        return lead().role() == Role.SIDE_BY_SIDE ? sideBySide() : List.of(lead());
    }

    public List<Track> sideBySide() {
        return tracks.stream()
                .filter(track -> track.role() == Role.SIDE_BY_SIDE)
                .toList();
    }

    public boolean isComparing() {
        return pictured().size() > 1;
    }

    /** The algorithm's run that a lead marked by hand races against. */
    public Optional<Track> rival() {
        return lead().fork()
                .filter(fork -> lead().isByHand())
                .flatMap(fork -> find(fork.parent()))
                .filter(parent -> !parent.isByHand());
    }

    /** The finished level of a track that goes with a level of the lead; −1 if it has none. */
    public int levelOf(Track track, int leadLevel) {
        List<Row> leadRows = lead().rows();
        if (track.id() == leadId || alignedByLevel || leadRows.isEmpty()) {
            return Math.min(leadLevel, track.lastLevel());
        }
        int cells = leadRows.get(Math.min(leadLevel, leadRows.size() - 1)).elements();
        return Math.min(track.run().levelNearest(cells), track.lastLevel());
    }

    /** The user's name for a track, or else just enough of its settings to tell it from the others. */
    public String name(Track track) {
        if (!track.givenName().isEmpty()) {
            return track.givenName();
        }
        String name = nameBySettings(track);
        long earlier = tracks.stream()
                .takeWhile(other -> other.id() != track.id())
                .filter(other -> name.equals(other.givenName().isEmpty() ? nameBySettings(other) : other.givenName()))
                .count();
        return earlier == 0 ? name : name + " (" + (earlier + 1) + ")";
    }

    /** The visible runs as the chart has them. In a race, the rival's curve keeps pace with the user's. */
    public List<ChartRun> chartRuns() {
        return visible().stream()
                .map(track -> {
                    int levels = isRacing() && track.id() != leadId
                            ? levelOf(track, lead().lastLevel()) + 1
                            : track.rows().size();
                    return new ChartRun(
                            name(track),
                            track.id(),
                            track.method().degree(),
                            track.run().problem().dimension(),
                            track.method().solver().linearisation(),
                            track.rows().subList(0, levels),
                            Rates.lastChange(track.run().levels().subList(0, levels)));
                })
                .toList();
    }

    /** The same with what each solves, given the problem of this study's own runs. */
    public List<ChartRun> chartRuns(LoadedProblem own) {
        List<ChartRun> runs = chartRuns();
        List<Track> tracks = visible();
        return IntStream.range(0, runs.size())
                .mapToObj(i -> runs.get(i)
                        .with(
                                tracks.get(i).otherProblem().orElse(own).spec(),
                                tracks.get(i).settings()))
                .toList();
    }

    /** The parameters in which the visible runs differ, given the problem of this study's own runs. */
    public List<String> sweptParameters(LoadedProblem own) {
        return own.spec().parameters().keySet().stream()
                .filter(name -> visible().stream()
                                .map(track -> track.otherProblem()
                                        .orElse(own)
                                        .spec()
                                        .parameters()
                                        .get(name))
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    /** Whether the user is marking by hand against the algorithm. */
    public boolean isRacing() {
        return markingByHand && rival().isPresent();
    }

    /** What the pictured runs have warned of. */
    public List<String> warnings() {
        return pictured().stream()
                .flatMap(track -> track.run().findings().warnings().stream())
                .distinct()
                .toList();
    }

    /** The tracks that move when the lead does. */
    List<Track> followers() {
        return Stream.concat(pictured().stream(), rival().filter(Track::isVisible).stream())
                .filter(track -> track.id() != leadId)
                .distinct()
                .toList();
    }

    int freeId() {
        return IntStream.iterate(0, id -> id + 1)
                .filter(id -> find(id).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Replaces the track with the same id, or adds it. */
    RunSet with(Track track) {
        return find(track.id()).isPresent()
                ? map(old -> old.id() == track.id() ? track : old)
                : withTracks(Stream.concat(tracks.stream(), Stream.of(track)).toList());
    }

    /** Moves these tracks to the top of the list, in their order. */
    RunSet headedBy(List<Track> head) {
        return withTracks(
                Stream.concat(head.stream(), tracks.stream()).distinct().toList());
    }

    /** Removes a track that is not the lead. Its branches forget it, since its id may be given out again. */
    RunSet without(int id) {
        return withTracks(tracks.stream()
                .filter(track -> track.id() != id)
                .map(track -> track.orphanedOf(id))
                .toList());
    }

    RunSet map(UnaryOperator<Track> change) {
        return withTracks(tracks.stream().map(change).toList());
    }

    /** Selects a track of this study, and shows it if it was hidden. */
    RunSet ledBy(int id) {
        return new RunSet(tracks, id, alignedByLevel, markingByHand && id == leadId, varied)
                .map(track -> track.id() == id && !track.isVisible() ? track.withRole(Role.ON_CHART) : track);
    }

    /** Names the runs by the values that these parameters have in their problem. */
    RunSet varying(Set<String> parameters, LoadedProblem problem) {
        Map<String, String> values = new LinkedHashMap<>();
        parameters.forEach(name -> values.put(name, problem.spec().parameters().get(name)));
        return new RunSet(tracks, leadId, alignedByLevel, markingByHand, values);
    }

    /** Adds a run of another problem, for the chart alone. */
    RunSet withOverlay(LoadedProblem problem, Run run, String name, boolean visible) {
        return with(Track.overlay(freeId(), problem, run, name, visible));
    }

    RunSet withAlignedByLevel(boolean byLevel) {
        return new RunSet(tracks, leadId, byLevel, markingByHand, varied);
    }

    RunSet withMarkingByHand(boolean byHand) {
        return new RunSet(tracks, leadId, alignedByLevel, byHand, varied);
    }

    private RunSet withTracks(List<Track> others) {
        return new RunSet(others, leadId, alignedByLevel, markingByHand, varied);
    }

    private String nameBySettings(Track track) {
        if (track.isByHand()) {
            return "By hand";
        }
        if (track.method().isAutomatic()) {
            return track.method().strategy().label() + variedValues();
        }
        List<Settings> methods = Stream.concat(
                        Stream.of(track), own().stream().filter(other -> other.isVisible() || !track.isVisible()))
                .filter(other -> !other.method().isAutomatic())
                .map(other -> track.settings().withMethod(other.method()))
                .toList();
        int from = track.fork().map(Track.Fork::level).orElse(0);
        return Difference.fullName(
                        Difference.among(methods).stream().map(Names::inWords).toList(),
                        0,
                        track.method().strategy())
                + (from > 0 ? " from level " + from : "")
                + variedValues();
    }

    private String variedValues() {
        return varied.entrySet().stream()
                .map(value -> ", " + value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining());
    }
}
