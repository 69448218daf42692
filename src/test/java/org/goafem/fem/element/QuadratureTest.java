package org.goafem.fem.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadratureTest {
    @Property(tries = 400, seed = "6")
    void gaussRulesAreExactToTheirDegree(
            @ForAll @IntRange(min = 1, max = 3) int d, @ForAll @IntRange(max = 48) int wanted, @ForAll long seed) {
        int degree = d == 3 ? wanted / 2 : wanted;
        assertExact(Quadrature.gauss(d, degree), d, degree, new Random(seed));
    }

    @ParameterizedTest
    @CsvSource({"2, 32", "3, 12"})
    void theSmallestRulesAreExactWithPositiveWeightsAndInnerPoints(int d, int highest) {
        Random random = new Random(7);
        for (int degree = 0; degree <= highest; degree++) {
            Quadrature rule = Quadrature.smallest(d, degree);
            assertThat(rule.size())
                    .isLessThanOrEqualTo(Quadrature.gauss(d, degree).size());
            for (int q = 0; q < rule.size(); q++) {
                assertThat(rule.weight(q)).isPositive();
                for (int corner = 0; corner <= d; corner++) {
                    assertThat(rule.coordinate(corner, q)).isPositive();
                }
            }
            for (int monomial = 0; monomial < 50; monomial++) {
                assertExact(rule, d, degree, random);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 4", "4, 14", "6, 24", "8, 46", "10, 81"})
    void theRulesOnTetrahedraHaveThePublishedNumberOfPoints(int degree, int points) {
        assertThat(Quadrature.smallest(3, degree).size()).isEqualTo(points);
    }

    /** The mean of the barycentric monomial with powers a_i is d! Π a_i! / (d + Σ a_i)!. */
    private static void assertExact(Quadrature rule, int d, int degree, Random random) {
        int[] powers = new int[d + 1];
        double exact = 1;
        for (int factor = 1; factor <= degree; factor++) {
            exact *= (double) ++powers[random.nextInt(d + 1)] / (d + factor);
        }
        double mean = 0;
        for (int q = 0; q < rule.size(); q++) {
            double term = rule.weight(q);
            for (int corner = 0; corner <= d; corner++) {
                term *= Math.pow(rule.coordinate(corner, q), powers[corner]);
            }
            mean += term;
        }
        assertThat(mean).isCloseTo(exact, withinPercentage(1e-11));
    }
}
