package org.goafem.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Option;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.base.Work;
import org.goafem.fem.Solution;
import org.goafem.problem.EllipticProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    /** Degree, cells, and the relative goal error that is reached there. */
    private record Target(int degree, int cells, double error) {}

    private static final Map<String, Target> TARGETS = Map.ofEntries(
            Map.entry("paper-2d", new Target(3, 2000, 1e-7)),
            Map.entry("paper-2d-printed", new Target(3, 2000, 1e-7)),
            Map.entry("paper-1d", new Target(3, 100, 1e-12)),
            Map.entry("strongly-nonlinear", new Target(3, 2000, 1e-7)),
            Map.entry("weak-signal", new Target(3, 2000, 1e-5)),
            Map.entry("near-point", new Target(3, 1000, 1e-8)),
            Map.entry("l-shape", new Target(3, 2000, 1e-7)),
            Map.entry("slit", new Target(3, 1500, 1e-6)),
            Map.entry("disc", new Target(4, 300, 1e-9)),
            Map.entry("plate-with-hole", new Target(3, 1000, 1e-6)),
            Map.entry("cable", new Target(3, 600, 1e-6)),
            Map.entry("thermal-bridge", new Target(3, 2500, 1e-5)),
            Map.entry("sector", new Target(3, 1000, 1e-6)),
            Map.entry("periodic-cell", new Target(3, 1000, 1e-6)),
            Map.entry("disc-electrode", new Target(3, 800, 1e-6)),
            Map.entry("kellogg", new Target(2, 1000, 1e-3)),
            Map.entry("boundary-layer", new Target(3, 2000, 1e-6)),
            Map.entry("poisson-boltzmann", new Target(3, 2000, 1e-5)),
            Map.entry("cooling-fin", new Target(3, 50, 1e-11)),
            Map.entry("first-lesson", new Target(3, 2000, 1e-6)),
            Map.entry("point-value", new Target(3, 2000, 1e-6)),
            Map.entry("wall-flux", new Target(3, 100, 1e-7)),
            Map.entry("convection", new Target(3, 3000, 1e-6)),
            Map.entry("kirchhoff", new Target(3, 2000, 1e-6)),
            Map.entry("gradient-dependent", new Target(3, 2000, 2e-6)),
            Map.entry("quadratic-goal", new Target(3, 1000, 1e-7)),
            Map.entry("paper-3d", new Target(3, 1500, 2e-3)),
            Map.entry("fichera", new Target(3, 2000, 2e-3)));

    static List<String> names() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void convergesToItsReference(String name) {
        LoadedProblem example = ProblemFiles.open(name, Map.of());
        assertThat(example.warnings()).isEmpty();
        assertThat(example.problem().description().split("\\. ", -1)).hasSize(2);
        assertThat(example.spec().get(Keys.GOALS).get(0).get(Keys.REFERENCE_NOTE))
                .isNotBlank();
        Target target = TARGETS.get(name);
        assertThat(relativeError(example.problem(), "goafem", target.degree, target.cells))
                .isLessThan(target.error);
    }

    @ParameterizedTest
    @CsvSource({"boundary-layer, eps, 0.1", "cooling-fin, beta, 7", "periodic-cell, k, 0.3"})
    void aClosedFormFollowsItsParameters(String name, String parameter, String value) {
        EllipticProblem problem =
                ProblemFiles.open(name, Map.of(parameter, value)).problem();
        assertThat(relativeError(problem, "goafem", 3, problem.dimension() == 1 ? 20 : 500))
                .isLessThan(1e-4);
    }

    @Test
    void goafemBeatsAfemByOrdersOfMagnitudeOnTheWeakSignal() {
        EllipticProblem problem = problem("weak-signal");
        assertThat(relativeError(problem, "afem", 2, 2000))
                .isGreaterThan(100 * relativeError(problem, "goafem", 2, 2000));
    }

    @Test
    void theFirstSolutionsShowWhatTheDescriptionsPromise() {
        assertThat(Solution.first(problem("strongly-nonlinear"), 1, Work.onAllCores())
                        .newtonSteps())
                .anyMatch(step -> step.damping() < 1 && step.damping() > 0);
        assertThat(Solution.first(problem("boundary-layer"), 1, Work.onAllCores())
                        .primal()
                        .max())
                .isGreaterThan(1.1);
    }

    @Test
    void everyFileIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("resources/examples"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".toml", ""))
                            .filter(name -> !name.equals("index.txt")))
                    .containsExactlyInAnyOrderElementsOf(Examples.names());
        }
    }

    @Test
    void aMistypedNameGetsASuggestion() {
        assertThatThrownBy(() -> problem("paper2d")).hasMessageContaining("Did you mean \"paper-2d\"?");
    }

    private static EllipticProblem problem(String name) {
        return ProblemFiles.open(name, Map.of()).problem();
    }

    private static double relativeError(EllipticProblem problem, String strategy, int degree, int cells) {
        Map<String, String> options = Map.of("strategy", strategy, "degree", "" + degree, "max_elements", "" + cells);
        List<Row> rows = Run.start(problem, Option.settings(options), LevelCache.lastOnly())
                .finish(Work.onAllCores(), run -> {})
                .rows();
        return Math.abs(
                rows.get(rows.size() - 1).goal() / problem.goal().reference().orElseThrow() - 1);
    }
}
