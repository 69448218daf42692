package org.goafem.fem.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Notes arithmetic on rows down as a {@link Script}, leaving out whatever only adds zeros or sets a constant that nobody
 * reads.
 *
 * <p>The code that decides on the arithmetic then runs once instead of once a batch. Otherwise the JIT compiler optimises
 * all of it, which takes longer than a million cells take to assemble.
 */
public final class Recorder extends Lanes {
    private final List<Script.Step> steps = new ArrayList<>();
    private final Map<Double, double[]> constants = new HashMap<>();
    /** Rows that were filled and not written since, with the constant rows that are read in their place. */
    private final IdentityHashMap<double[], double[]> standIns = new IdentityHashMap<>();

    public Recorder() {
        constants.put(0.0, ZEROS);
    }

    @Override
    void loop(Loop loop, double[] base, double a, double[] x, double[] y, double[] out) {
        double[] start = read(base);
        double[] first = read(x);
        double[] second = read(y);
        boolean addsNothing = (loop == Loop.ADD || loop == Loop.ADD_PRODUCT || loop == Loop.ADD_NEGATIVE_PART)
                && (first == ZEROS || second == ZEROS);
        if (loop == Loop.FILL) {
            standIns.put(out, constant(a));
        } else if (addsNothing && (start != base || start == ZEROS)) {
            standIns.put(out, start);
        } else if (!addsNothing || base != out) {
            standIns.remove(out);
            steps.add(new Script.LoopStep(loop, start, a, first, second, out));
        }
    }

    @Override
    public void map(RowFunction function, double[][] in, double[][] out) {
        steps.add(new Script.MapStep(function, read(in), written(out)));
    }

    @Override
    public void apply(Table table, double[][] in, double[][] out) {
        double[][] zeros = new double[out.length][];
        Arrays.fill(zeros, ZEROS);
        add(table, in, zeros, out);
    }

    @Override
    public void addTo(Table table, double[][] in, double[][] out) {
        add(table, in, read(out), out);
    }

    private void add(Table table, double[][] in, double[][] base, double[][] out) {
        steps.add(new Script.TableStep(table, read(in), base, written(Arrays.copyOf(out, table.outputs()))));
    }

    public Script finish() {
        for (Map.Entry<double[], double[]> filled : standIns.entrySet()) {
            steps.add(new Script.LoopStep(Loop.FILL, ZEROS, filled.getValue()[0], ZEROS, ZEROS, filled.getKey()));
        }
        return new Script(steps);
    }

    private double[] constant(double value) {
        double[] row = constants.get(value + 0.0);
        if (row == null) {
            row = new double[Rows.LANES];
            Arrays.fill(row, value);
            constants.put(value, row);
        }
        return row;
    }

    private double[] read(double[] row) {
        return standIns.getOrDefault(row, row);
    }

    private double[][] read(double[][] rows) {
        double[][] read = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            read[i] = read(rows[i]);
        }
        return read;
    }

    private double[][] written(double[][] rows) {
        for (double[] row : rows) {
            standIns.remove(row);
        }
        return rows;
    }
}
