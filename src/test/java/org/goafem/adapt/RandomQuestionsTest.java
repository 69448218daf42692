package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.base.Work;
import org.goafem.io.problem.LoadedProblem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On every level of random problems with several goals, each claim covers the truth, and so do those for the derivatives. The environment variable {@code SEEDS} sets how many are drawn. */
class RandomQuestionsTest {
    /** In space the narrow peaks take minutes. */
    static LongStream seedsUpToThePlane() {
        return seeds().filter(seed ->
                TestRuns.problem(RandomQuestion.draw(seed, 0).text()).problem().dimension() < 3);
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.parseLong(System.getenv().getOrDefault("SEEDS", "3")));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seedsUpToThePlane")
    void solvingMeetsTheToleranceForEveryGoal(long seed) {
        RandomQuestion question = RandomQuestion.draw(seed, 0);
        LoadedProblem problem = TestRuns.problem(question.text());
        double tolerance = 1e-4 * question.size();
        Settings settings =
                problem.automaticSettings(Map.of("goal_tolerance", String.valueOf(tolerance), "max_elements", "20000"));
        Run run = TestRuns.finish(Run.start(problem.meshedFor(settings).problem(), settings, LevelCache.none()));
        for (int goal = 0; goal < question.truths().size(); goal++) {
            assertThat(run.claims().get(goal).error())
                    .as("%s%n%s", run.outcome(), question.text())
                    .isLessThanOrEqualTo(tolerance);
            TestRuns.assertHolds(
                    run.claims().get(goal),
                    question.truths().get(goal),
                    1e-12 * question.size(),
                    "q" + goal + "\n" + question.text());
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyClaimCoversItsGoal(long seed) {
        RandomQuestion question = RandomQuestion.draw(seed, 0);
        List<Double> slopes = RandomQuestion.slopes(seed);
        Run run = TestRuns.run(question.text(), question.options());
        assertThat(run.outcome().orElseThrow().isFailure())
                .as("%s%n%s", run.outcome(), question.text())
                .isFalse();
        for (int level = run.level(); level >= 0; level -= 4) {
            run = run.withDerivatives(level, List.of("p"), new Work(1));
        }
        for (Row row : run.rows()) {
            for (GoalDerivative derivative : row.derivatives()) {
                TestRuns.assertHolds(
                        derivative.claim(),
                        slopes.get(derivative.goal()),
                        1e-7 * question.size(),
                        "dq" + derivative.goal() + "/dp on level " + row.level() + " with " + question.options() + "\n"
                                + question.text());
            }
            for (int goal = 0; goal < question.truths().size(); goal++) {
                TestRuns.assertHolds(
                        row.claims().get(goal),
                        question.truths().get(goal),
                        1e-12 * question.size(),
                        "q" + goal + " on level " + row.level() + " with " + question.options() + "\n"
                                + question.text());
            }
        }
    }
}
