package org.goafem.formula;

import static org.goafem.formula.Interval.product;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How much of a formula changes too fast for sample points on some set.
 *
 * <p>A narrow peak, dip or step can only come from a function whose argument runs through many of that function's own
 * lengths, as that of exp(−(x/10⁻⁶)²) does on a cell of length 1. All of such a function's range counts as unknown, and
 * is carried through the rest of the formula. So a small bump shows on any background, and smooth data give exactly 0.
 *
 * @param amplitude roughly bounds the part of the formula that is steep
 * @param carrier the function of the position along which the largest such part changes
 * @param range encloses the whole formula
 */
public record Steepness(double amplitude, @Nullable Formula carrier, Interval range) {
    /** Which functions count. */
    public enum Kind {
        /** Those that can hide between the points of two Gauss rules. A root, though not smooth, cannot. */
        HIDDEN,
        /** The same but for those whose argument reaches a pole. */
        BESIDE_POLES,
        /** Roots too. On a slab only functions of its carrier count, each by the error of a rule with ten points. */
        ROUGH
    }

    /** At a {@link #span} beyond this, the points of a low Gauss rule may all miss what a function does. */
    private static final double STEEP = 4;

    /** The tail of tanh falls like an exponential, until it is lost in rounding here. */
    private static final double END_OF_TAIL = 17;

    private static final int ORDER_OF_TEN_POINTS = 20;
    private static final int HIGHEST_GENTLE_POWER = 12;

    static Steepness of(Enclosure enclosure, Interval[] ranges, int slab, Kind kind) {
        Tape tape = enclosure.tape;
        double[] amplitudes = new double[ranges.length];
        int[] sources = new int[ranges.length];
        for (int i = 0; i < ranges.length; i++) {
            Node node = tape.nodes[i];
            if (enclosure.carriers[i] == Enclosure.NONE || node.arguments.isEmpty()) {
                continue;
            }
            Interval a = ranges[tape.argument(i, 0)];
            Interval b = ranges[tape.argument(i, 1)];
            double span = span(node.op, a, b, kind);
            int carrier = enclosure.carriers[node.op == Op.DIVIDE ? tape.argument(i, 1) : i];
            boolean graded = kind == Kind.ROUGH && slab != Enclosure.NONE;
            if (node.op == Op.EXP && carrier != slab && (graded || span > STEEP) && a.isBounded()) {
                // The exponential of a sum is a product, and may be steep in one factor only.
                Map<Integer, Double> widths = new TreeMap<>();
                addTerms(enclosure, ranges, tape.argument(i, 0), a.width(), widths);
                for (Map.Entry<Integer, Double> term : widths.entrySet()) {
                    if (graded ? term.getKey() == slab : a.width() - term.getValue() < STEEP * STEEP / 2) {
                        carrier = term.getKey();
                        span = graded ? Math.sqrt(term.getValue()) : span;
                    }
                }
            }
            double share = span > STEEP ? 1 : 0;
            if (graded) {
                share = carrier == slab ? Math.pow(Math.min(1, span / STEEP), ORDER_OF_TEN_POINTS) : 0;
            }
            double largest = product(share, ranges[i].width());
            double sum = largest;
            sources[i] = carrier;
            for (int k = 0; k < node.arguments.size(); k++) {
                int argument = tape.argument(i, k);
                double passed = amplitudes[argument] == 0
                        ? 0
                        : passedOn(node.op, k, amplitudes[argument], k == 0 ? a : b, k == 0 ? b : a, ranges[i]);
                sum += passed;
                sources[i] = passed > 0 && passed >= largest ? sources[argument] : sources[i];
                largest = Math.max(largest, passed);
            }
            amplitudes[i] = Math.min(sum, ranges[i].width());
        }
        int root = tape.root(0);
        return new Steepness(
                amplitudes[root], amplitudes[root] > 0 ? enclosure.formulaAt(sources[root]) : null, ranges[root]);
    }

    /** Shares the width of a sum's range among the carriers of its terms. */
    private static void addTerms(
            Enclosure enclosure, Interval[] ranges, int at, double width, Map<Integer, Double> widths) {
        Op op = enclosure.tape.nodes[at].op;
        int first = enclosure.tape.argument(at, 0);
        int second = enclosure.tape.argument(at, 1);
        boolean linear = op == Op.PLUS
                || op == Op.MINUS
                || (op == Op.TIMES && enclosure.carriers[first] == Enclosure.NONE)
                || (op == Op.DIVIDE && enclosure.carriers[second] == Enclosure.NONE);
        double both = ranges[first].width() + ranges[second].width();
        if (linear && width > 1e-3) {
            addTerms(enclosure, ranges, first, width * ranges[first].width() / both, widths);
            addTerms(enclosure, ranges, second, width * ranges[second].width() / both, widths);
        } else if (width > 1e-3) {
            widths.merge(enclosure.carriers[at], width, Double::sum);
        }
    }

    /** What an operation makes of an amplitude in its argument k, which has the range {@code own}. */
    private static double passedOn(Op op, int k, double amplitude, Interval own, Interval other, Interval result) {
        if (op == Op.PLUS || op == Op.MINUS || (op == Op.IF && k > 0)) {
            return amplitude;
        }
        if (op == Op.TIMES || op == Op.VANISHING_PRODUCT) {
            return product(amplitude, other.magnitude());
        }
        if (op == Op.DIVIDE && k == 0) {
            return product(amplitude, other.reciprocal().magnitude());
        }
        return amplitude < own.width() ? product(amplitude / own.width(), result.width()) : result.width();
    }

    /** How many of a function's own lengths its arguments run through. A Gauss rule of order p errs by (span / 4)^p. */
    private static double span(Op op, Interval a, Interval b, Kind kind) {
        double span = switch (op) {
            case EXP, SINH, COSH -> Math.sqrt(a.width());
            case SIN, COS -> a.width() / 4;
            case ATAN, ASINH -> ofStep(a);
            case ATANH -> logRatio(new Interval(1, 1).minus(a.abs()));
            case ACOSH -> Math.max(logRatio(a), kind == Kind.ROUGH ? logRatio(a.minus(new Interval(1, 1))) : 0);
            case TANH -> Math.max(ofStep(a), a.distanceFromZero() < END_OF_TAIL ? Math.sqrt(a.width()) : 0);
            case ERF, ERFC ->
                Math.max(ofStep(a), Math.sqrt(a.abs().times(a.abs()).width()));
            case DIVIDE -> logRatio(b);
            case LOG, LOG10 -> logRatio(a);
            case TAN -> Math.max(a.width(), logRatio(Enclosure.monotone(Op.COS, a)));
            case SQRT -> kind == Kind.ROUGH ? logRatio(a) : 0;
            case POWER -> ofPower(a, b, kind);
            case ASIN, ACOS -> kind == Kind.ROUGH ? logRatio(new Interval(1, 1).minus(a.abs())) : 0;
            case ATAN2 -> ofAngle(a, b);
            default -> 0;
        };
        return kind == Kind.BESIDE_POLES && !Double.isFinite(span) ? 0 : span;
    }

    private static double ofPower(Interval base, Interval exponent, Kind kind) {
        double p = exponent.low();
        if (exponent.width() > 0) {
            Interval logarithm = exponent.times(Enclosure.monotone(Op.LOG, base.abs()));
            return Math.max(logRatio(base), Math.sqrt(logarithm.width()));
        }
        if (p > HIGHEST_GENTLE_POWER) {
            return Math.sqrt(p * Math.min(1, logRatio(base)));
        }
        if (p < 0) {
            return Math.max(logRatio(base), Math.sqrt(-p * logRatio(base)));
        }
        return kind == Kind.ROUGH && p != Math.rint(p) ? logRatio(base) : 0;
    }

    /** The angle turns fast where the box comes near the origin. */
    private static double ofAngle(Interval y, Interval x) {
        double nearest = Math.max(x.distanceFromZero(), y.distanceFromZero());
        return Math.log(Math.max(x.magnitude(), y.magnitude()) / nearest);
    }

    /** The natural length of a power or a logarithm is the distance from 0. */
    private static double logRatio(Interval a) {
        return a.width() == 0 ? 0 : Math.log(a.magnitude() / a.distanceFromZero());
    }

    /** The natural length of a smooth step is 1 at its middle, and far from it the distance. */
    private static double ofStep(Interval a) {
        return a.width() == 0 ? 0 : Arithmetic.asinh(a.high()) - Arithmetic.asinh(a.low());
    }
}
