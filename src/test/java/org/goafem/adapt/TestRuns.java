package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.adapt.claim.Claim;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.mesh.Mesh;

/** Short ways to make and compare runs. */
public final class TestRuns {
    public static final Work WORK = new Work(2);

    private TestRuns() {}

    /** An example by its name, or a problem by its text. */
    public static LoadedProblem problem(String nameOrText) {
        return nameOrText.contains("[domain]")
                ? ProblemFiles.load(nameOrText, "test.toml", Map.of(), Path.of(""))
                : ProblemFiles.open(nameOrText, Map.of());
    }

    /** From options such as {@code "degree=2 max_level=5"}. */
    public static Settings settings(String options) {
        Settings settings = Option.BLANK;
        for (String option : options.split(" ", -1)) {
            String[] sides = option.split("=", 2);
            settings = Option.applyAll(settings, Map.of(sides[0], sides[1]));
        }
        return Option.limited(settings);
    }

    public static Run start(LoadedProblem problem, String options) {
        return Run.start(problem.problem(), settings(options), LevelCache.none());
    }

    public static Run finish(Run run) {
        return run.finish(WORK, level -> {});
    }

    public static Run run(String nameOrText, String options) {
        return finish(start(problem(nameOrText), options));
    }

    /** Asserts that each level's claim and proved interval hold a true goal that is known so well, and gives the share of levels with a claim. */
    public static double assertEveryClaimHolds(Run run, double truth, double known, String description) {
        for (Row row : run.rows()) {
            assertHolds(row.claim().orElseThrow(), truth, known, "level " + row.level() + " of " + description);
        }
        return run.rows().stream().filter(row -> row.goalBound().isPresent()).count()
                / (double) run.rows().size();
    }

    public static void assertHolds(Claim claim, double truth, double known, String description) {
        if (claim.isSettled()) {
            assertThat(claim.value()).as(description).isCloseTo(truth, within(claim.error() + known));
        }
        claim.proof()
                .ifPresent(proof ->
                        assertThat(truth).as(description).isBetween(proof.low() - known, proof.high() + known));
    }

    public static List<Row> untimed(Run run) {
        return run.rows().stream().map(row -> row.withSeconds(0)).toList();
    }

    /** The coordinates of each cell's corners, in order. */
    public static double[] geometry(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(mesh::corners)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
