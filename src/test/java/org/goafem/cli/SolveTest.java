package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goafem.api.Answer;
import org.goafem.api.Level;
import org.goafem.api.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code goafem solve} and its twin in the library. The folder {@code cases/answers} has more problems for it. */
class SolveTest {
    private static final double L_SHAPE = 0.2140758026865;

    @TempDir
    Path folder;

    @Test
    void printsOnlyTheClosingLineAndMeetsItsDefaultTolerance() {
        Call call = Call.of(folder, "solve l-shape");

        assertThat(call.err()).isEmpty();
        assertThat(call.out()).matches("G\\(u\\) = \\S+ ± \\S+ \\(proved\\)\n");
        String[] words = call.out().split(" ", -1);
        assertThat(Double.parseDouble(words[4])).isLessThanOrEqualTo(1e-6 * L_SHAPE);
        assertThat(Double.parseDouble(words[2])).isCloseTo(L_SHAPE, within(Double.parseDouble(words[4])));
    }

    @Test
    void aSingularCornerTakesFewLevelsAndALooseToleranceALowDegree() {
        Level sharp = Problem.example("l-shape").solve(1e-10);
        Answer answer = sharp.answer();

        assertThat(answer.error()).isLessThanOrEqualTo(1e-10);
        assertThat(answer.value()).isCloseTo(L_SHAPE, within(answer.error() + 1e-13));
        assertThat(sharp.number()).isLessThan(12);
        assertThat(Problem.example("l-shape").solve("10%").dofs()).isLessThan(100);
    }

    @Test
    void aToleranceBelowRoundingEndsWithWhatWasReached() {
        Call call = Call.of(folder, "solve paper-1d --goal-tolerance 1e-30");

        assertThat(call.status()).isZero();
        assertThat(call.err()).contains("double precision");
        assertThat(Double.parseDouble(call.out().split(" ", -1)[4])).isLessThan(1e-11);
    }

    @Test
    void soItDoesWhereSmallerCellsWouldMagnifyTheRounding() {
        String text = """
                [domain]
                box = [[0, 0], [1, 1]]
                [equation]
                f = "2*pi^2*sin(pi*x)*sin(pi*y)"
                [goal]
                point = [0.3, 0.4]
                at_point = "ux"
                """;

        Answer answer = Problem.parse(text).solve(1e-16).answer();

        assertThat(answer.error()).isLessThan(1e-10);
        assertThat(answer.value())
                .isCloseTo(Math.PI * Math.cos(0.3 * Math.PI) * Math.sin(0.4 * Math.PI), within(answer.error()));
    }

    @Test
    void aStudyOnStretchedCellsIsDrawnAgainAndContinued() {
        Call solved = Call.of(folder, "solve boundary-layer --set eps=1e-4 --goal-tolerance 1e-5 --save layer.goafem");
        assertThat(solved.status()).as(solved.err()).isZero();

        Call saved = Call.of(folder, "export layer.goafem");
        Call continued = Call.of(folder, "run layer.goafem --goal-tolerance 1e-8");

        List<String> cells = saved.column("elements");
        assertThat(continued.column("elements")).startsWith(cells.toArray(String[]::new));
        assertThat(continued.err()).containsPattern("G\\(u\\) = 0\\.249900\\d+ ± (1e-8|\\de-9|\\de-1\\d)");
        assertThat(Call.of(folder, "export layer.goafem --picture layer.svg").status())
                .isZero();
        assertThat(folder.resolve("layer.svg")).isNotEmptyFile();
    }

    @Test
    void aLargeInitialMeshGetsALowDegree() throws IOException {
        Files.writeString(
                folder.resolve("fine.toml"),
                "[domain]\nbox = [[0, 0], [1, 1]]\ndivisions = 128\n[equation]\nf = '1'\n[goal]\ng = '1'\n");

        Level level = Problem.load(folder.resolve("fine.toml")).solve("0.1%");

        assertThat(level.dofs()).isLessThan(level.elements());
        assertThat(level.answer().value())
                .isCloseTo(0.0351442537, within(level.answer().error()));
    }

    @Test
    void runPointsToSolveWhereItsDegreeCannotReachTheTolerance() {
        assertThat(Call.of(folder, "run l-shape --goal-tolerance 1e-10 --max-elements 5000")
                        .err())
                .containsOnlyOnce("goafem solve");
        assertThat(Call.of(folder, "run l-shape --goal-tolerance 1e-3").err()).doesNotContain("goafem solve");
    }
}
