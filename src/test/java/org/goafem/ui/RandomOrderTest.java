package org.goafem.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.ui.controller.Action;
import org.goafem.ui.model.Gallery;
import org.goafem.ui.model.Snapshot;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.model.Track;
import org.junit.jupiter.api.Test;

/** Presses the controls in random order, mostly without waiting for the worker. */
class RandomOrderTest extends WindowTest {
    private static final int PRESSES = 350;
    private static final Pattern OURS = Pattern.compile(
            "step|level|back|run|reset|(previous|next|first|last)-level|clicker-.*|by-hand|strategy-.*|undo|redo"
                    + "|goal-estimate|compare|layout-.*|align-.*|(add|hide|remove)-run|field-.*|follow-phase|edges|dual-beside"
                    + "|show-.*|outlines|level-lines|surface|lock-colours|zoom-.*|fit.*|plot-.*|against-.*|.*-panel");
    private static final String CUBE =
            "[domain]\nbox = [[0, 0, 0], [1, 1, 1]]\ndivisions = 2\n[equation]\nf = \"1\"\n[goal]\ng = \"x\"\n";

    private final Random random = new Random(Long.getLong("seed", 20_211));
    private final List<String> faults = new CopyOnWriteArrayList<>();

    @Test
    void nothingThrowsAndNothingStaleShows() {
        List<LoadedProblem> problems = List.of(
                Gallery.example("paper-1d"),
                Gallery.example("paper-2d"),
                ProblemFiles.load(CUBE, "cube.toml", Map.of(), home));
        List<Action> actions = fromFx(window.actions()::all).stream()
                .filter(action -> OURS.matcher(action.id()).matches())
                .toList();
        List<Action> moves = Stream.of("step", "level", "run", "by-hand", "compare", "undo")
                .map(window.actions()::get)
                .toList();
        onFx(() -> {
            window.appearance().speed.set(1);
            workspace.runs().stopAt(StopKind.CELLS, "100");
            player.snapshotProperty().subscribe(this::checkAgainstTheRuns);
        });
        for (int press = 1; press <= PRESSES; press++) {
            int kind = random.nextInt(100);
            if (kind < 2) {
                LoadedProblem problem = any(problems);
                onFx(() -> {
                    workspace.open(problem);
                    workspace.runs().stopAt(StopKind.CELLS, "100");
                });
            } else if (kind < 8) {
                pointAt(within(
                                any(List.of("#picture", "#picture", "#timeline")),
                                random.nextDouble(),
                                random.nextDouble()))
                        .clickOn();
            } else if (kind < 10) {
                int degree = 1 + random.nextInt(3);
                onFx(() -> workspace.runs().changeMethod(method -> method.withDegree(degree)));
            } else if (kind < 14) {
                double theta = random.nextDouble();
                onFx(() -> workspace.runs().dragTheta(theta));
            } else {
                onFx(any(kind < 45 ? moves : actions)::fire);
            }
            if (press % 25 == 0) {
                settle();
                assertThat(picture().snapshot()).isSameAs(fromFx(player::snapshot));
                assertThat(position()).isEqualTo(fromFx(player::position));
                runSet().visible().forEach(this::checkAgainstAFreshRun);
            }
            assertThat(faults).as("after press %d", press).isEmpty();
        }
    }

    /** Whatever is published must be a level of the runs that are pictured at that moment. */
    private void checkAgainstTheRuns(Snapshot snapshot) {
        List<Track> pictured = player.runSet().pictured();
        if (!snapshot.views().stream()
                .map(Snapshot.View::trackId)
                .toList()
                .equals(pictured.stream().map(Track::id).toList())) {
            faults.add("pictures of other runs");
            return;
        }
        for (int i = 0; i < pictured.size(); i++) {
            Track track = pictured.get(i);
            snapshot.views().get(i).level().ifPresent(level -> {
                Row row = track.rows().get(level.level());
                if (!level.solution().problem().equals(workspace.problem().problem())
                        || level.solution().degree() != track.method().degree()
                        || level.solution().goal() != row.goal()
                        || level.marking().count() != row.marked()) {
                    faults.add("a stale level " + level.level());
                }
            });
        }
    }

    /** Computes the track again from nothing, by the methods and marks that it claims. */
    private void checkAgainstAFreshRun(Track track) {
        Work work = new Work(1);
        Run fresh =
                Run.start(workspace.problem().problem(), track.settings().withGoalEstimate(false), LevelCache.none());
        for (org.goafem.adapt.LevelRecord level : track.run().levels()) {
            int number = level.row().level();
            while (fresh.levels().size() <= number) {
                fresh = fresh.step(work);
            }
            fresh = level.handMarks().isPresent()
                    ? fresh.markByHand(
                            number, track.run().marked(number, work).marking().cells(), work)
                    : fresh.branch(number, fresh.settings().withMethod(level.method()), work);
            Row row = fresh.rows().get(number);
            assertThat(List.of(
                            level.row().elements(),
                            level.row().marked(),
                            level.row().goal()))
                    .isEqualTo(List.of(row.elements(), row.marked(), row.goal()));
        }
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
