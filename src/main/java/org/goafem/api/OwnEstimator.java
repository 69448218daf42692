package org.goafem.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.Estimator;
import org.goafem.fem.Indicators;
import org.goafem.fem.ResidualTerms;
import org.goafem.fem.Solution;

/** Puts an {@link ErrorEstimator} into the loop. */
record OwnEstimator(String key, ErrorEstimator rule) implements Estimator {
    @Override
    public String description() {
        return "The estimator of the Java program that made this run.";
    }

    @Override
    public Indicators estimate(Solution solution, Work work) {
        ResidualTerms terms = new ResidualTerms(solution, work);
        return terms.indicators()
                .withSquares(IntStream.rangeClosed(0, solution.goalCount())
                        .mapToObj(field -> squared(new Approximation(solution, field, () -> terms)))
                        .toArray(double[][]::new));
    }

    private double[] squared(Approximation function) {
        double[] squared = rule.squared(function).clone();
        if (squared.length != function.elements()
                || !Arrays.stream(squared).allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new GoafemException(
                    "The estimator " + key + " must give each of the " + function.elements()
                            + " cells a finite number that is not negative.",
                    true);
        }
        return squared;
    }
}
