package org.goafem.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.goafem.base.VectorLoop;
import org.junit.jupiter.api.Test;

class RowSineTest {
    private static final int LANES = VectorLoop.LANES;

    @Test
    void agreesWithTheLibraryAtEveryScale() {
        Random random = new Random(11);
        for (int exponent = -30; exponent <= 30; exponent++) {
            double scale = Math.scalb(1.0, exponent);
            assertWithinTwoUlps(lane -> scale * random.nextGaussian());
        }
    }

    @Test
    void keepsItsDigitsNextToItsZeros() {
        for (int step : new int[] {1, -7, 601}) {
            assertWithinTwoUlps(lane -> lane * step * (Math.PI / 2));
            assertWithinTwoUlps(lane -> Math.nextUp(lane * step * (Math.PI / 2)));
        }
    }

    @Test
    void reachesOneAndNeverExceedsIt() {
        double[] row = new double[LANES];
        Arrays.setAll(row, lane -> Math.PI / 2 + (lane - LANES / 2) * 1e-10);
        RowSine.sin(row, row, LANES);
        assertThat(Arrays.stream(row).max()).hasValue(1);
    }

    @Test
    void isNoNumberWhereItsArgumentIsNotFiniteAndLeavesLaterLanes() {
        double[] row = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 5};
        RowSine.cos(row, row, 4);
        assertThat(row).containsExactly(Double.NaN, Double.NaN, Double.NaN, 1, 5);
    }

    private static void assertWithinTwoUlps(IntToDoubleFunction argument) {
        double[] x = new double[LANES];
        Arrays.setAll(x, argument);
        double[] sines = x.clone();
        double[] cosines = new double[LANES];
        RowSine.sin(sines, sines, LANES);
        RowSine.cos(x, cosines, LANES);
        for (int lane = 0; lane < LANES; lane++) {
            assertThat(ulpsApart(sines[lane], StrictMath.sin(x[lane])))
                    .as("sin %s", x[lane])
                    .isLessThanOrEqualTo(2);
            assertThat(ulpsApart(cosines[lane], StrictMath.cos(x[lane])))
                    .as("cos %s", x[lane])
                    .isLessThanOrEqualTo(2);
        }
    }

    private static double ulpsApart(double value, double truth) {
        return Math.abs(value - truth) / Math.ulp(truth);
    }
}
