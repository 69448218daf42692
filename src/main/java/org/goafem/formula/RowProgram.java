package org.goafem.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.goafem.base.VectorLoop;
import org.jspecify.annotations.Nullable;

/**
 * Formulas compiled to a list of {@linkplain VectorLoop loops over rows}, with common parts computed once. All programs
 * share those few loops, so a new formula runs at full speed at once. Any number of threads may share a program.
 */
public final class RowProgram {
    /** One loop on the rows with these numbers. Without a loop, the node's operation is applied to x, y and base, lane by lane. */
    record Step(@Nullable VectorLoop loop, Node node, int base, double a, int x, int y, int out) {}

    private static final ThreadLocal<double[][]> SCRATCH = ThreadLocal.withInitial(() -> new double[0][]);

    private final List<Variable> inputs;
    private final int outputs;
    private final double[][] constants;
    private final int scratch;
    private final Step[] once;
    private final Step[] perPoint;

    /** The rows are numbered in the order of the first four arguments. */
    RowProgram(
            List<Variable> inputs,
            int outputs,
            double[][] constants,
            int scratch,
            List<Step> once,
            List<Step> perPoint) {
        this.inputs = List.copyOf(inputs);
        this.outputs = outputs;
        this.constants = constants;
        this.scratch = scratch;
        this.once = once.toArray(new Step[0]);
        this.perPoint = perPoint.toArray(new Step[0]);
    }

    /**
     * An undecided region counts as 0.
     *
     * @param uniform variables that have the same row at all points; what depends on them alone is computed once a run
     */
    public static RowProgram compile(List<Formula> formulas, Set<Variable> uniform) {
        return new RowCompiler(formulas, uniform).program();
    }

    /** The variables that the formulas use. */
    public List<Variable> inputs() {
        return inputs;
    }

    /**
     * Sets {@code out[k][point]} to formula k, in the first lanes of each row. No row of the results may be an input.
     *
     * @param in by {@link Variable#index}, a row for each point or one for all; those of unused variables are not read
     */
    public void run(double[][][] in, double[][][] out, int points, int lanes) {
        double[][] rows = newRows();
        for (int point = 0; point < points; point++) {
            for (int i = 0; i < inputs.size(); i++) {
                double[][] values = in[inputs.get(i).index()];
                rows[i] = values[Math.min(point, values.length - 1)];
            }
            for (int k = 0; k < outputs; k++) {
                rows[inputs.size() + k] = out[k][point];
            }
            if (point == 0) {
                execute(once, rows, lanes);
            }
            execute(perPoint, rows, lanes);
        }
    }

    /** The same for one row of each variable and of each formula. */
    public void run(double[][] in, double[][] out, int lanes) {
        double[][] rows = newRows();
        for (int i = 0; i < inputs.size(); i++) {
            rows[i] = in[inputs.get(i).index()];
        }
        System.arraycopy(out, 0, rows, inputs.size(), outputs);
        execute(once, rows, lanes);
        execute(perPoint, rows, lanes);
    }

    private double[][] newRows() {
        int first = inputs.size() + outputs;
        double[][] rows = new double[first + constants.length + scratch][];
        System.arraycopy(constants, 0, rows, first, constants.length);
        double[][] stock = SCRATCH.get();
        System.arraycopy(stock.length < scratch ? grown(stock) : stock, 0, rows, first + constants.length, scratch);
        return rows;
    }

    private double[][] grown(double[][] stock) {
        double[][] grown = Arrays.copyOf(stock, scratch);
        for (int i = stock.length; i < scratch; i++) {
            grown[i] = VectorLoop.newRow();
        }
        SCRATCH.set(grown);
        return grown;
    }

    private static void execute(Step[] steps, double[][] rows, int lanes) {
        for (Step step : steps) {
            if (step.loop != null) {
                step.loop.run(rows[step.base], step.a, rows[step.x], rows[step.y], rows[step.out], lanes);
            } else if (step.node.op == Op.SIN) {
                RowSine.sin(rows[step.x], rows[step.out], lanes);
            } else if (step.node.op == Op.COS) {
                RowSine.cos(rows[step.x], rows[step.out], lanes);
            } else if (step.node.table != null) {
                lookUp(step.node.table, step.node.op, rows[step.x], rows[step.out], lanes);
            } else {
                apply(step.node.op, rows[step.x], rows[step.y], rows[step.base], rows[step.out], lanes);
            }
        }
    }

    private static void apply(Op op, double[] a, double[] b, double[] c, double[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = op.apply(a[i], b[i], c[i]);
        }
    }

    private static void lookUp(Table table, Op op, double[] arguments, double[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = table.apply(op, arguments[i]);
        }
    }
}
