package org.goafem.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.goafem.adapt.Method;
import org.goafem.adapt.Option;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Stop;
import org.goafem.adapt.Strategy;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.io.study.Study;
import org.goafem.ui.model.Track.Remarking;
import org.goafem.ui.model.Track.Role;

/** What the user can do to the list of runs and to their settings. */
public final class Runs {
    private final Document document;

    private final Player player;
    private final RunHistory history;

    Runs(Document document, Player player, RunHistory history) {
        this.document = document;
        this.player = player;
        this.history = history;
    }

    /** Like any change of the method, but after a run that has ended, a new one is run from the initial mesh. */
    public void chooseStrategy(Strategy strategy) {
        leaveAutomatic();
        RunSet runSet = player.runSet();
        Track lead = runSet.lead();
        if (!player.isAtEnd() || strategy.equals(lead.method().strategy())) {
            changeMethod(method -> method.withStrategy(strategy));
            return;
        }
        RunSet restarted =
                Branching.restart(runSet, lead, lead.unbegun(lead.method().withStrategy(strategy)));
        history.step(() -> player.change(
                restarted.withMarkingByHand(false),
                new Position(0, player.position().phase())));
        player.play();
    }

    /**
     * Goes on from the level on show by another method, as a new run if the old one would lose anything. Another degree
     * starts from the initial mesh. Compared runs all take the change, unless it is what tells them apart.
     */
    public void changeMethod(UnaryOperator<Method> change) {
        history.step(() -> applyMethod(change));
    }

    private void applyMethod(UnaryOperator<Method> change) {
        if (change.apply(method()).equals(method())) {
            return;
        }
        leaveAutomatic();
        RunSet before = player.runSet();
        List<Track> pictured = before.pictured();
        long distinct =
                pictured.stream().map(Track::method).map(change).distinct().count();
        Position position = player.finished(player.position());
        RunSet runSet = before;
        for (Track track : distinct == pictured.size() ? pictured : List.of(before.lead())) {
            Method method = change.apply(track.method());
            int level = before.levelOf(track, position.level());
            runSet = level < 0 || !method.sameFieldsAs(track.methodAt(level))
                    ? Branching.restart(runSet, track, track.unbegun(method))
                    : Branching.remark(runSet, track, new Remarking(level, method, Optional.empty()));
        }
        boolean restarted = runSet.lead().lastLevel() < 0;
        player.change(runSet.withMarkingByHand(false), restarted ? new Position(0, position.phase()) : position);
    }

    /** Sets θ to the nearest hundredth that is allowed. */
    public void dragTheta(double theta) {
        double rounded = Math.max(1, Math.min(100, Math.round(100 * theta))) / 100.0;
        history.step(
                List.of("theta", player.position().level()), () -> applyMethod(method -> method.withTheta(rounded)));
    }

    /** Sets a part of the method as typed; an {@link InputException} says what is wrong with the text. */
    public void type(Option option, String text) {
        changeMethod(method ->
                option.apply(Settings.DEFAULT.withMethod(method), text).method());
    }

    /** Sets the stop of all runs, so that they stay comparable. */
    public void changeStop(Stop stop) {
        changeAll(settings -> settings.withStop(stop));
    }

    /** Sets the stop as typed; an {@link InputException} says what is wrong with the text. */
    public void stopAt(StopKind kind, String typed) {
        changeStop(kind.at(typed));
    }

    /** Lets the program choose a method that gives two more digits than the level on show has of the goal that a figure names or, if none has settled, the first three. */
    public void moreDigits(FigureSettings figure) {
        Track lead = player.runSet().lead();
        Position position = player.finished(player.position()).atStep(0);
        Answer.of(lead, position, figure).ifPresent(answer -> {
            double goal = Math.abs(lead.rows()
                    .get(position.level())
                    .goals()
                    .get(lead.run().problem().goalNamed(answer.name())));
            double error = answer.error().orElse(goal > 0 ? goal / 10 : 1);
            if (error > 0) {
                RunSet runSet = MoreDigits.beyond(error, player.runSet(), document.problem());
                player.pause();
                history.step(() -> player.change(runSet, Position.START));
                player.showEnd();
            }
        });
    }

    /** Goes back to the user's own run if an automatic one has the lead. */
    void leaveAutomatic() {
        if (method().isAutomatic() && !player.runSet().isComparing()) {
            RunSet runSet = MoreDigits.left(player.runSet(), document.problem());
            lead(runSet, runSet.lead(), runSet.lead().lastLevel());
        }
    }

    /** Switches the estimate of the goal error for all runs. */
    public void estimateGoalError(boolean wanted) {
        changeAll(settings -> settings.withGoalEstimate(wanted));
    }

    /** Takes the runs on show back to the initial mesh. */
    public void reset() {
        List<Track> pictured = player.runSet().pictured();
        RunSet runSet = player.runSet()
                .withMarkingByHand(false)
                .map(track -> pictured.contains(track) ? track.restarted(track.unbegun(track.method())) : track);
        history.step(() -> player.load(runSet, Position.START));
    }

    /** Lays the runs of another study over the chart, with their origin in their names. */
    public void overlay(Study other, String origin) {
        RunSet runSet = player.runSet();
        for (Study.SavedRun saved : other.runs()) {
            runSet = runSet.withOverlay(
                    saved.problem(), saved.run(), saved.run().name() + " (" + origin + ")", !saved.hidden());
        }
        change(runSet);
    }

    /** Shows the runs of a sweep in place of the present ones, which are hidden. */
    public void show(SweepJob job, Study sweep) {
        RunSet runSet = job.among(player.runSet(), sweep);
        int last = runSet.lead().lastLevel();
        history.step(() -> player.load(runSet, last < 0 ? Position.START : new Position(last, ShownPhase.ESTIMATE)));
    }

    private void change(RunSet changed) {
        history.step(() -> player.change(changed));
    }

    /** Starts another run with the lead's settings, which may then be changed. */
    public void add() {
        leaveAutomatic();
        RunSet runSet = player.runSet();
        boolean beside = runSet.isComparing() && runSet.pictured().size() < RunSet.MOST_SIDE_BY_SIDE;
        Run run = runSet.lead().unbegun(method());
        Track track = Track.of(runSet.freeId(), run, beside ? Role.SIDE_BY_SIDE : Role.ON_CHART);
        player.pause();
        history.step(() -> player.change(runSet.with(track).ledBy(track.id()), Position.START));
    }

    /** Makes a track the lead, at the level that goes with the one on show. */
    public void select(int id) {
        RunSet runSet = player.runSet();
        runSet.find(id)
                .filter(track -> id != runSet.leadId())
                .ifPresent(track -> lead(
                        runSet, track, runSet.levelOf(track, player.position().level())));
    }

    /** Makes a track the lead, and shows one of its finished levels. */
    public void show(int id, int level) {
        select(id);
        if (player.runSet().leadId() == id) {
            player.showLevel(level);
        }
    }

    /** An empty name goes back to the one made of the settings. */
    public void rename(int id, String name) {
        player.runSet().find(id).ifPresent(track -> change(player.runSet().with(track.named(name.strip()))));
    }

    /** Shows or hides a track. The last visible run of the study cannot be hidden. */
    public void setVisible(int id, boolean visible) {
        RunSet runSet = player.runSet();
        Track track = runSet.find(id).orElseThrow();
        if (track.isOverlay()) {
            change(runSet.with(track.withRole(visible ? Role.OVERLAY : Role.HIDDEN_OVERLAY)));
        } else if (visible != track.isVisible() && (visible || handOverLead(id, Track::isVisible))) {
            change(player.runSet().with(track.withRole(visible ? Role.ON_CHART : Role.HIDDEN)));
        }
    }

    /** Puts a track beside the lead, if there is room, or takes it away. */
    public void setSideBySide(int id, boolean beside) {
        RunSet runSet = player.runSet();
        Track track = runSet.find(id).orElseThrow();
        if (!beside) {
            handOverLead(id, other -> other.role() == Role.SIDE_BY_SIDE);
            change(player.runSet().with(track.withRole(Role.ON_CHART)));
        } else if (!track.isOverlay()) {
            RunSet both =
                    runSet.with(runSet.lead().withRole(Role.SIDE_BY_SIDE)).with(track.withRole(Role.SIDE_BY_SIDE));
            if (both.sideBySide().size() <= RunSet.MOST_SIDE_BY_SIDE) {
                change(both);
            }
        }
    }

    /** Removes a track, unless it is the study's only one. */
    public void remove(int id) {
        if (handOverLead(id, track -> true)) {
            change(player.runSet().without(id));
        }
    }

    /** If the track is the lead, makes another one the lead; false if there is no such other. */
    private boolean handOverLead(int id, Predicate<Track> suitable) {
        RunSet runSet = player.runSet();
        if (id == runSet.leadId()) {
            Stream.of(runSet.pictured(), runSet.visible(), runSet.tracks())
                    .flatMap(List::stream)
                    .filter(track -> track.id() != id && !track.isOverlay() && suitable.test(track))
                    .findFirst()
                    .ifPresent(track -> select(track.id()));
        }
        return id != player.runSet().leadId();
    }

    private void lead(RunSet runSet, Track track, int level) {
        if (!track.isOverlay()) {
            player.pause();
            Position position = level < 0
                    ? Position.START
                    : new Position(level, player.position().phase());
            player.change(runSet.ledBy(track.id()), position);
        }
    }

    /** An automatic run is not compared with the others, and shares no settings with them. */
    private void changeAll(UnaryOperator<Settings> change) {
        player.change(player.runSet()
                .map(track -> track.isOverlay() || track.method().isAutomatic() != method().isAutomatic()
                        ? track
                        : track.withSettings(change.apply(track.settings()))));
    }

    private Method method() {
        return player.runSet().lead().method();
    }
}
