package org.goafem.formula;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A function of one argument that is given by rows of values. It is linear between them, and constant beyond the first and the last.
 *
 * <p>The rows cut the axis into pieces, of which piece k ends at row k. Deciding a {@link Switch} of a table leaves it with some of its pieces,
 * the outer ones of which then go on for ever.
 */
public final class Table {
    public static final int MOST_ROWS = 2000;

    private final String name;
    private final double[] arguments;
    private final double[] values;

    /** By piece. */
    private final double[] slopes;

    private final int rowsHash;
    private final int first;
    private final int last;

    private Table(String name, double[] arguments, double[] values) {
        this.name = name;
        this.arguments = arguments;
        this.values = values;
        slopes = new double[arguments.length + 1];
        for (int k = 1; k < arguments.length; k++) {
            slopes[k] = (values[k] - values[k - 1]) / (arguments[k] - arguments[k - 1]);
        }
        rowsHash = Objects.hash(name, Arrays.hashCode(arguments), Arrays.hashCode(values));
        first = 0;
        last = arguments.length;
    }

    private Table(Table whole, int first, int last) {
        name = whole.name;
        arguments = whole.arguments;
        values = whole.values;
        slopes = whole.slopes;
        rowsHash = whole.rowsHash;
        this.first = first;
        this.last = last;
    }

    /**
     * From finite rows, whose arguments all rise or all fall.
     *
     * @throws InputException if they do not, or if there are too few or too many
     */
    public static Table of(String name, double[] arguments, double[] values) {
        int count = arguments.length;
        if (count < 2 || count > MOST_ROWS) {
            throw new InputException(
                    count < 2
                            ? "A table needs at least two rows, each with an argument and a value."
                            : "The table has more than the limit of 2,000 rows.");
        }
        boolean rising = arguments[count - 1] > arguments[0];
        for (int k = 1; k < count; k++) {
            if (arguments[k] == arguments[k - 1]
                    || !Double.isFinite((values[k] - values[k - 1]) / (arguments[k] - arguments[k - 1]))) {
                throw new InputException("Rows " + k + " and " + (k + 1)
                        + " have the same argument. For a jump, move one of them a little, or use if(…).");
            }
            if ((arguments[k] > arguments[k - 1]) != rising) {
                throw new InputException(
                        "The arguments must be in order, but those of rows " + k + " and " + (k + 1) + " are not.");
            }
        }
        int[] order =
                IntStream.range(0, count).map(k -> rising ? k : count - 1 - k).toArray();
        Table all = new Table(name, pick(arguments, order), pick(values, order));
        // A row in the middle of a straight line is no kink, and would only cost time.
        int[] kinks = IntStream.range(0, count)
                .filter(k -> k == 0 || Math.abs(all.slopes[k + 1] - all.slopes[k]) > 1e-13 * Math.abs(all.slopes[k]))
                .toArray();
        return new Table(name, pick(all.arguments, kinks), pick(all.values, kinks));
    }

    private static double[] pick(double[] numbers, int[] places) {
        return Arrays.stream(places).mapToDouble(k -> numbers[k]).toArray();
    }

    String name() {
        return name;
    }

    /** The value for {@link Op#TABLE}, and the slope for {@link Op#TABLE_SLOPE}. At a row the slope is that of the piece after it. */
    double apply(Op op, double argument) {
        return Double.isNaN(argument) ? argument : onPiece(op, pieceAt(argument), argument);
    }

    private double onPiece(Op op, int piece, double argument) {
        if (op == Op.TABLE_SLOPE) {
            return slopes[piece];
        }
        int row = Math.max(0, piece - 1);
        return slopes[piece] == 0 ? values[row] : values[row] + slopes[piece] * (argument - arguments[row]);
    }

    private int pieceAt(double argument) {
        int found = Arrays.binarySearch(arguments, first, last, argument);
        return found < 0 ? ~found : found + 1;
    }

    /** Encloses {@link #apply} on an interval. */
    Interval range(Op op, Interval argument) {
        Interval ends = Interval.between(apply(op, argument.low()), apply(op, argument.high()));
        double low = ends.low();
        double high = ends.high();
        for (int row = pieceAt(argument.low()), end = pieceAt(argument.high()); row < end; row++) {
            double value = op == Op.TABLE ? values[row] : slopes[row + 1];
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Interval(low, high);
    }

    /** The argument of the row that halves the pieces. */
    double middle() {
        return arguments[(first + last) / 2];
    }

    /** The pieces above or below the {@link #middle}. */
    Table half(boolean above) {
        return above ? new Table(this, (first + last) / 2 + 1, last) : new Table(this, first, (first + last) / 2);
    }

    /** The value or the slope at an argument, as a plain formula if a single piece is left. */
    Node at(Op op, Node argument) {
        if (argument.isConstant()) {
            return Node.constant(apply(op, argument.value));
        }
        if (first < last) {
            return Node.of(op, this, argument);
        }
        int row = Math.max(0, first - 1);
        return op == Op.TABLE_SLOPE
                ? Node.constant(slopes[first])
                : Algebra.plus(
                        Node.constant(values[row]),
                        Algebra.scale(slopes[first], Algebra.minus(argument, Node.constant(arguments[row]))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table
                && first == table.first
                && last == table.last
                && rowsHash == table.rowsHash
                && name.equals(table.name)
                && Arrays.equals(arguments, table.arguments)
                && Arrays.equals(values, table.values);
    }

    @Override
    public int hashCode() {
        return (rowsHash * 31 + first) * 4099 + last;
    }
}
