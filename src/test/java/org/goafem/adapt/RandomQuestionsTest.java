package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.base.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On every level of random problems with several goals, each claim covers the truth, and so do those for the derivatives. The environment variable {@code SEEDS} sets how many are drawn. */
class RandomQuestionsTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.parseLong(System.getenv().getOrDefault("SEEDS", "10")));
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
