package org.goafem.formula;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Math.PI;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Encloses a formula's values on the convex hull of some points: exactly where it is affine, else by intervals. */
public final class Enclosure {
    /**
     * The points of a hull at which a function of the position has its value in an interval.
     *
     * @param carrier a part of the formula, as {@link #carrier} and {@link Steepness#carrier} give them
     */
    public record Slab(Formula carrier, Interval values) {}

    /** The carrier of a node that does not depend on the position. */
    static final int NONE = -1;

    private static final VariableSet POSITION = VariableSet.range(0, Variable.FIRST_OF_JETS);
    private static final Interval FALSE = new Interval(0, 0);
    private static final Interval TRUE = new Interval(1, 1);
    private static final Interval EITHER = new Interval(0, 1);

    final Tape tape;
    /** For each node, the position of the innermost node through which alone it depends on x, y and z. */
    final int[] carriers;

    private final int[] degrees;
    private final Map<Integer, Formula> carrierFormulas = new ConcurrentHashMap<>();

    Enclosure(Tape tape) {
        this.tape = tape;
        // Counted as quartic, neither u nor a derivative of it is taken for affine.
        degrees = Degrees.of(tape, 1, 4);
        carriers = new int[degrees.length];
        for (int i = 0; i < carriers.length; i++) {
            Node node = tape.nodes[i];
            carriers[i] = node.op == Op.VARIABLE && node.value < Variable.FIRST_OF_JETS ? i : NONE;
            for (int k = 0; k < node.arguments.size(); k++) {
                int own = carriers[tape.argument(i, k)];
                carriers[i] = own == NONE ? carriers[i] : carriers[i] == NONE || carriers[i] == own ? own : i;
            }
        }
    }

    /** The innermost part through which alone the formula depends on the position: x² + y² for exp(−3 (x² + y²)). */
    public Formula carrier() {
        int position = carriers[tape.root(0)];
        return position == NONE ? Formula.ZERO : formulaAt(position);
    }

    /** The values on a slab of the hull of points given as x, y, z each. */
    public Interval range(double[] corners, Slab slab) {
        return ranges(corners, List.of(), slab)[tape.root(0)];
    }

    /** How much of the formula changes too fast for sample points on the hull, or on a slab of it. */
    public Steepness steepness(double[] corners, @Nullable Slab slab, Steepness.Kind kind) {
        return Steepness.of(this, ranges(corners, List.of(), slab), positionOf(slab), kind);
    }

    Interval range(double[] corners, List<Interval> solution) {
        return ranges(corners, solution, null)[tape.root(0)];
    }

    Formula formulaAt(int position) {
        return carrierFormulas.computeIfAbsent(position, key -> new Formula(tape.nodes[key]));
    }

    /** Past the end of the tape if the slab's carrier does not occur, and NONE without a slab. */
    private int positionOf(@Nullable Slab slab) {
        if (slab == null) {
            return NONE;
        }
        int position = 0;
        while (position < carriers.length && !tape.nodes[position].equals(slab.carrier().node)) {
            position++;
        }
        return position;
    }

    /** {@code solution} encloses u and then its first derivatives, as far as anything is known of them. */
    private Interval[] ranges(double[] corners, List<Interval> solution, @Nullable Slab slab) {
        int points = corners.length / 3;
        int carrier = positionOf(slab);
        Node[] nodes = tape.nodes;
        Interval[] ranges = new Interval[nodes.length];
        double[] atCorners = new double[nodes.length * points];
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            boolean affine = (degrees[i] == 0 || degrees[i] == 1) && POSITION.holds(node.variables);
            if (affine) {
                ranges[i] = affineRange(i, corners, atCorners);
            }
            if (slab != null && i == carrier) {
                ranges[i] = slab.values();
            } else if (!affine && node.arguments.isEmpty()) {
                int inJet = (int) node.value - Variable.U.index();
                ranges[i] = node.op == Op.REGION
                        ? EITHER
                        : node.variable().isNormal()
                                ? new Interval(-1, 1)
                                : inJet < solution.size() ? solution.get(inJet) : Interval.ALL;
            } else if (node.table != null) {
                ranges[i] = node.table.range(node.op, ranges[tape.argument(i, 0)]);
            } else if (!affine || (slab != null && carriers[i] == carrier)) {
                ranges[i] = apply(
                        node.op, ranges[tape.argument(i, 0)], ranges[tape.argument(i, 1)], ranges[tape.argument(i, 2)]);
            }
        }
        return ranges;
    }

    /** Also notes the node's values at the corners, for the affine nodes that use it. */
    private Interval affineRange(int i, double[] corners, double[] atCorners) {
        int points = corners.length / 3;
        Node node = tape.nodes[i];
        int a = tape.argument(i, 0) * points;
        int b = tape.argument(i, 1) * points;
        double low = POSITIVE_INFINITY;
        double high = -POSITIVE_INFINITY;
        for (int p = 0; p < points; p++) {
            double value = switch (node.op) {
                case CONSTANT -> node.value;
                case VARIABLE -> corners[3 * p + (int) node.value];
                default -> node.op.apply(atCorners[a + p], atCorners[b + p], 0);
            };
            atCorners[i * points + p] = value;
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Interval(low, high);
    }

    private static Interval apply(Op op, Interval a, Interval b, Interval c) {
        return switch (op) {
            case PLUS, MIN, MAX, AND, OR, ATAN, SINH, ASINH, TANH, EXP, SIGN, ERF, CEIL, HEAVISIDE ->
                new Interval(op.apply(a.low(), b.low(), 0), op.apply(a.high(), b.high(), 0));
            case MINUS -> a.minus(b);
            case TIMES, VANISHING_PRODUCT -> a.times(b);
            case DIVIDE -> a.times(b.reciprocal());
            case POWER -> power(a, b);
            case SIN -> wave(op, a, PI / 2);
            case COS -> wave(op, a, 0);
            case TAN -> hits(a, PI / 2, PI) ? Interval.ALL : monotone(op, a);
            case ASIN, ACOS, ATANH -> monotone(op, a.clippedTo(-1, 1));
            case ACOSH -> monotone(op, a.clippedTo(1, POSITIVE_INFINITY));
            case LOG, LOG10, SQRT -> monotone(op, a.clippedTo(0, POSITIVE_INFINITY));
            case COSH -> monotone(op, a.abs());
            case ABS -> a.abs();
            case NOT, ERFC -> monotone(op, a);
            case FLOOR -> new Interval(op.apply(a.low(), b.low(), c.low()), op.apply(a.high(), b.low(), c.low()));
            case ATAN2 -> angle(a, b);
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
                Interval.between(op.apply(a.low(), b.high(), 0), op.apply(a.high(), b.low(), 0));
            case EQUAL -> a.minus(b).contains(0) ? EITHER : FALSE;
            case NOT_EQUAL -> a.minus(b).contains(0) ? EITHER : TRUE;
            case IF -> a.equals(TRUE) ? b : a.equals(FALSE) ? c : b.hull(c);
            case CONSTANT, VARIABLE, REGION, NAMED, TABLE, TABLE_SLOPE -> a;
        };
    }

    static Interval monotone(Op op, Interval a) {
        return Interval.between(op.apply(a.low(), 0, 0), op.apply(a.high(), 0, 0));
    }

    private static Interval power(Interval base, Interval exponent) {
        double p = exponent.low();
        if (p != exponent.high()) {
            return base.low() < 0 ? Interval.ALL : monotone(Op.EXP, exponent.times(monotone(Op.LOG, base)));
        }
        if (p < 0) {
            return power(base, new Interval(-p, -p)).reciprocal();
        }
        Interval rising = p != Math.rint(p) ? base.clippedTo(0, POSITIVE_INFINITY) : p % 2 == 0 ? base.abs() : base;
        return Interval.between(Arithmetic.power(rising.low(), p), Arithmetic.power(rising.high(), p));
    }

    private static Interval wave(Op op, Interval a, double crest) {
        Interval ends = monotone(op, a);
        return new Interval(hits(a, crest + PI, 2 * PI) ? -1 : ends.low(), hits(a, crest, 2 * PI) ? 1 : ends.high());
    }

    /** Whether the interval holds a point that is a whole number of periods from {@code offset}. */
    private static boolean hits(Interval a, double offset, double period) {
        return !a.isBounded() || Math.ceil((a.low() - offset) / period) <= (a.high() - offset) / period;
    }

    /** On a box that the cut along the negative axis does not cross, the angle is extreme at corners. */
    private static Interval angle(Interval y, Interval x) {
        if (x.low() <= 0 && y.low() < 0 && y.high() >= 0) {
            return new Interval(-PI, PI);
        }
        return Interval.between(Arithmetic.atan2(y.low(), x.low()), Arithmetic.atan2(y.low(), x.high()))
                .hull(Interval.between(Arithmetic.atan2(y.high(), x.low()), Arithmetic.atan2(y.high(), x.high())));
    }
}
