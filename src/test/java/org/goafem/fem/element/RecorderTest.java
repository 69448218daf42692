package org.goafem.fem.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecorderTest {
    private static final int ROWS = 6;
    private static final int LANES = 37;
    private static final Table TABLE = new Table(new double[][] {{1, 0, -2}, {0, 0, 0}, {0.5, 3, 1}});

    @Property(tries = 300, seed = "1")
    void aScriptGivesTheDigitsOfArithmeticDoneAtOnceOnAnyData(@ForAll long seed) {
        double[][] recorded = new Rows().take(ROWS);
        Recorder recorder = new Recorder();
        compute(recorder, recorded, new Random(seed));
        Script script = recorder.finish();
        for (int batch = 0; batch < 2; batch++) {
            double[][] direct = new Rows().take(ROWS);
            Random data = new Random(seed + batch);
            for (int row = 0; row < ROWS; row++) {
                Arrays.setAll(direct[row], lane -> data.nextDouble() - 0.5);
                Rows.copy(direct[row], recorded[row], Rows.LANES);
            }
            compute(Lanes.atOnce(LANES), direct, new Random(seed));
            script.run(LANES);
            for (int row = 0; row < ROWS; row++) {
                assertThat(withoutSignedZeros(recorded[row])).isEqualTo(withoutSignedZeros(direct[row]));
            }
        }
    }

    private static double[] withoutSignedZeros(double[] row) {
        return Arrays.stream(row).map(value -> value + 0.0).toArray();
    }

    /** Few rows and many constants, so that every way for them to meet comes up. */
    private static void compute(Lanes lanes, double[][] rows, Random random) {
        for (int step = 0; step < 12; step++) {
            double[] base = rows[random.nextInt(ROWS)];
            double[] x = rows[random.nextInt(ROWS)];
            double[] y = rows[random.nextInt(ROWS)];
            double[] out = rows[random.nextInt(ROWS)];
            double[][] lower = Arrays.copyOfRange(rows, 0, ROWS / 2);
            double[][] upper = Arrays.copyOfRange(rows, ROWS / 2, ROWS);
            switch (random.nextInt(12)) {
                case 0 -> lanes.sum(base, -0.5, x, out);
                case 1 -> lanes.sum(base, 0.25, x, y, out);
                case 2 -> lanes.addProduct(-1, x, y, out);
                case 3 -> lanes.multiply(x, y, out);
                case 4 -> lanes.copy(x, out);
                case 5 -> lanes.addNegativePart(x, out);
                case 6 -> lanes.apply(TABLE, lower, upper);
                case 7 -> lanes.addTo(TABLE, upper, lower);
                case 8 -> lanes.map(TABLE::apply, lower, upper);
                case 9 -> lanes.magnitude(2, x);
                default -> lanes.fill(out, random.nextInt(2));
            }
        }
    }

    @Test
    void addingZerosTakesNoStep() {
        double[][] rows = new Rows().take(3);
        Recorder recorder = new Recorder();
        recorder.fill(rows[0], 0);
        recorder.addProduct(2, rows[0], rows[1], rows[2]);
        recorder.add(3, rows[1], rows[0]);
        assertThat(recorder.finish().length()).isEqualTo(1);
    }
}
