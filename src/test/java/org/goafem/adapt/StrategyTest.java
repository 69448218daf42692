package org.goafem.adapt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.goafem.base.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Worked by hand for θ = 0.6. η² sums to 20, so U = {0, 1, 2}. ζ² sums to 40, so Z = {5}. Their sum (5, 4, 4, 3, 12, 32)
 * gives W = {5, 4}. The balanced weight, divided by 20, is (10, 8, 8, 6, 15, 33), and needs 48.
 */
class StrategyTest {
    private static final double[] ETA_SQUARED = {5, 4, 4, 3, 3, 1};
    private static final double[] ZETA_SQUARED = {0, 0, 0, 0, 9, 31};

    private static double[] byCell(Weight weight) {
        return weight.byCell(ETA_SQUARED, ZETA_SQUARED, () -> new double[] {1, -5, 2, 0, 3, -1});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            goafem  | {0, 1, 4, 5}       | {2}
            afem    | {0, 1, 2}          | {}
            afem+   | {4, 5}             | {}
            dual    | {5}                | {}
            uniform | {0, 1, 2, 3, 4, 5} | {}
            ms      | {5}                | {0, 1, 2}
            bet     | {4, 5}             | {}
            fpz     | {0, 5}             | {1, 2}
            hpz     | {0, 1, 2, 5}       | {}
            dwr     | {1, 4}             | {}
            maximum | {0, 1, 2, 3, 4, 5} | {}
            """)
    void marksWhatItsDefinitionSays(String key, String marked, String dropped) {
        Marking marking = Strategy.withKey(key).orElseThrow().mark(StrategyTest::byCell, 0.6, 1, new Work(2));
        assertThat(marking.cells()).hasToString(marked);
        assertThat(marking.dropped()).hasToString(dropped);
    }

    @Test
    void maximumMarkingTakesWhatIsNearTheLargest() {
        assertThat(Strategy.MAXIMUM
                        .mark(StrategyTest::byCell, 0.2, 1, new Work(2))
                        .cells())
                .hasToString("{0, 1, 2}");
        assertThat(Strategy.MAXIMUM
                        .mark(weight -> new double[3], 0.5, 1, new Work(2))
                        .count())
                .isZero();
    }

    @Test
    void theBalancedWeightIsNotTheSum() {
        assertThat(Strategy.BET.mark(StrategyTest::byCell, 0.7, 1, new Work(2)).cells())
                .hasToString("{0, 4, 5}");
        assertThat(Strategy.AFEM_PLUS
                        .mark(StrategyTest::byCell, 0.7, 1, new Work(2))
                        .cells())
                .hasToString("{4, 5}");
    }

    @ParameterizedTest
    @CsvSource({"1, 100", "1.009, 100", "1.15, 115", "1e300, 200"})
    void cMarkEnlargesTheSetRoundingDown(double cMark, int count) {
        double[] equal = new double[200];
        Arrays.fill(equal, 1);
        assertThat(Strategy.GOAFEM
                        .mark(weight -> equal, 0.5, cMark, new Work(2))
                        .count())
                .isEqualTo(count);
    }
}
