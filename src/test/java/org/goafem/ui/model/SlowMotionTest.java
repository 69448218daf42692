package org.goafem.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.goafem.adapt.Stage;
import org.goafem.base.Work;
import org.goafem.figure.picture.ClosureRound;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SlowMotionTest extends ModelTest {
    @ParameterizedTest
    @EnumSource(Bisection.Rule.class)
    void theRoundsOfTheClosureEndInTheMeshThatTheLoopGoesOnWith(Bisection.Rule rule) {
        Random random = new Random(16);
        Mesh mesh = Gallery.example("l-shape").problem().domain().mesh();
        int mostRounds = 0;
        for (int level = 0; level < 25; level++) {
            BitSet marked = new BitSet();
            marked.set(0);
            marked.set(random.nextInt(mesh.cellCount()));
            Refinement refinement = Bisection.refine(mesh, marked, rule, new Work(1));
            Mesh fine = refinement.fine();
            List<ClosureRound> rounds = ClosureRound.of(new Stage.Origin(marked, refinement, Optional.empty()), rule);
            assertThat(rounds.get(rounds.size() - 1).triangles().stream()
                            .map(triangle -> List.of(Set.of(triangle.a(), triangle.b()), Set.of(triangle.newest()))))
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, fine.cellCount())
                            .mapToObj(cell -> edgeAndApex(fine, cell))
                            .toList());
            assertThat(rounds.subList(1, rounds.size() - 1))
                    .noneMatch(round -> round.hanging().isEmpty());
            mostRounds = Math.max(mostRounds, rounds.size());
            mesh = fine;
        }
        assertThat(mostRounds).isGreaterThan(4);
    }

    @Test
    void stepsAskedForWhileOneIsComputedAreAllTaken() {
        act(() -> player.slowMotionProperty().set(true));
        List<Position> oneByOne = new ArrayList<>();
        for (int i = 0; i < 25; i++) {
            act(player::step);
            oneByOne.add(shown());
        }
        assertThat(oneByOne).doesNotHaveDuplicates().anyMatch(position -> position.step() == 2);
        act(() -> IntStream.range(0, 20).forEach(i -> player.stepBack()));
        assertThat(shown()).isEqualTo(oneByOne.get(4));

        act(runs::reset);
        act(() -> IntStream.range(0, 25).forEach(i -> player.step()));
        assertThat(shown()).isEqualTo(oneByOne.get(24));

        act(() -> player.slowMotionProperty().set(false));
        act(runs::reset);
        act(() -> IntStream.range(0, 41).forEach(i -> player.step()));
        assertThat(shown()).isEqualTo(new Position(10, ShownPhase.SOLVE));
    }

    private static List<Set<Integer>> edgeAndApex(Mesh mesh, int cell) {
        int a = mesh.refinementCorner(cell, 0);
        int b = mesh.refinementCorner(cell, 1);
        return List.of(Set.of(mesh.vertex(cell, a), mesh.vertex(cell, b)), Set.of(mesh.vertex(cell, 3 - a - b)));
    }
}
