package org.goafem.ui.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.goafem.adapt.Method;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Strategy;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.mesh.Bisection;
import org.goafem.problem.EllipticProblem;
import org.jspecify.annotations.Nullable;

/** Gives the runs an edited problem. */
public final class ProblemEdits {
    /** How an edit was made, which decides what becomes of the runs before it and after it. */
    public enum Kind {
        /** In the editor. The old runs are hidden but kept, and the new ones wait at their first mesh. */
        WRITTEN,
        /** By a slider or a drag. The new runs follow at full speed, and are dropped at the next edit. */
        DRAGGED,
        /** By typing a parameter's value. The new runs follow at full speed, and the old ones stay on the chart. */
        COMPARED
    }

    /** The size to which a run of degree 1 follows. Higher degrees get fewer cells, to be about as quick. */
    public static final int FOLLOWING_CELLS = 5000;

    private final Document document;
    private final Player player;
    private final ViewOptions view;

    /** The last problem whose runs followed by themselves, and so are not worth keeping. */
    private @Nullable LoadedProblem followed;

    ProblemEdits(Document document, Player player, ViewOptions view) {
        this.document = document;
        this.player = player;
        this.view = view;
    }

    /** Takes an edited problem, and starts the runs on show again. */
    public void replace(LoadedProblem edited, Kind kind) {
        if (edited.problem().dimension() != document.problem().problem().dimension()) {
            view.fitTo(edited.problem().dimension());
        }
        RunSet restarted = restartedFor(edited, kind == Kind.COMPARED);
        followed = kind == Kind.WRITTEN ? null : edited;
        document.edit(edited);
        if (kind == Kind.WRITTEN) {
            player.load(restarted, Position.START);
        } else {
            player.rush(restarted, FOLLOWING_CELLS / restarted.lead().method().degree());
        }
    }

    /** Takes a problem with the same mathematics. The runs stay, and are measured against its reference value. */
    public void amend(LoadedProblem edited) {
        OptionalDouble before = document.problem().problem().goal().reference();
        OptionalDouble reference = edited.problem().goal().reference();
        document.edit(edited);
        if (!reference.equals(before)) {
            player.change(player.runSet()
                    .map(track -> track.isOverlay()
                            ? track
                            : track.withRun(track.run().withReference(reference))));
            view.plot(Quantity.GOAL_ERROR, true);
        }
    }

    private RunSet restartedFor(LoadedProblem edited, boolean keptInSight) {
        LoadedProblem before = document.problem();
        Set<String> varied = varied(before.spec(), edited.spec());
        RunSet old = player.runSet().varying(varied, before);
        List<Track> restarted = Stream.concat(
                        old.pictured().stream()
                                .map(track -> track.restarted(
                                        track.method().isAutomatic()
                                                ? MoreDigits.unbegun(edited, track.settings())
                                                : Track.unbegun(edited.problem(), suited(track, edited.problem())))),
                        old.tracks().stream().filter(Track::isOverlay))
                .toList();
        RunSet runSet =
                new RunSet(restarted, old.leadId(), old.alignedByLevel(), false, Map.of()).varying(varied, edited);
        for (Track track : old.own()) {
            if (track.lastLevel() > 0
                    && (keptInSight || !(before.equals(followed) && track.isPurely(track.method())))) {
                String name = old.name(track) + (varied.isEmpty() ? " (before an edit)" : "");
                runSet = runSet.withOverlay(before, track.run().released(), name, keptInSight && track.isVisible());
            }
        }
        return runSet;
    }

    /** The parameters whose values tell the runs apart. An edit of anything else begins anew. */
    private Set<String> varied(ProblemSpec before, ProblemSpec edited) {
        Set<String> varied = new LinkedHashSet<>();
        if (before.parameters().keySet().equals(edited.parameters().keySet())
                && before.get(Keys.DOMAIN).equals(edited.get(Keys.DOMAIN))
                && before.statesSameAs(edited)) {
            varied.addAll(player.runSet().varied().keySet());
            edited.parameters().keySet().stream()
                    .filter(name -> !Objects.equals(
                            edited.parameters().get(name), before.parameters().get(name)))
                    .forEach(varied::add);
        }
        return varied;
    }

    /** A run with the default strategy keeps to the default, which depends on the goal, unless another run has that. */
    private Settings suited(Track track, EllipticProblem next) {
        Method method = track.method();
        Strategy usual = Strategy.defaultFor(next);
        if (method.strategy().equals(Strategy.defaultFor(document.problem().problem()))
                && player.runSet().pictured().stream()
                        .noneMatch(other -> other.method().strategy().equals(usual))) {
            method = method.withStrategy(usual);
        }
        return track.settings()
                .withMethod(method.withDegree(Math.min(method.degree(), Method.highestDegree(next.dimension())))
                        .withRefinement(next.dimension() == 2 ? method.refinement() : Bisection.Rule.BISEC1));
    }
}
