package org.goafem.formula;

import static org.goafem.formula.Algebra.apply;
import static org.goafem.formula.Algebra.choose;
import static org.goafem.formula.Algebra.divide;
import static org.goafem.formula.Algebra.minus;
import static org.goafem.formula.Algebra.negate;
import static org.goafem.formula.Algebra.plus;
import static org.goafem.formula.Algebra.power;
import static org.goafem.formula.Algebra.scale;
import static org.goafem.formula.Algebra.square;
import static org.goafem.formula.Algebra.times;
import static org.goafem.formula.Node.ONE;
import static org.goafem.formula.Node.ZERO;

import java.util.Objects;

/** The rules of differentiation. Jumps are left out: each smooth piece is differentiated by itself. */
final class Derivative {
    private final Variable variable;

    /** Whether the result is for typesetting, where the textbook forms read best. */
    private final boolean forDisplay;

    private Derivative(Variable variable, boolean forDisplay) {
        this.variable = variable;
        this.forDisplay = forDisplay;
    }

    static Node of(Tape tape, Variable variable) {
        return tape.map(new Derivative(variable, false)::rule).get(0);
    }

    static Node ofWritten(Node written, Variable variable) {
        return Tidying.of(
                Tape.of(written).map(new Derivative(variable, true)::rule).get(0));
    }

    private Node rule(Node node, Node[] slopes) {
        if (!node.dependsOn(variable) || node.op.isTruthValue()) {
            return ZERO;
        }
        if (node.op == Op.VARIABLE) {
            return ONE;
        }
        Node a = node.first();
        Node da = slopes[0];
        return switch (node.op) {
            case NAMED -> da;
            case PLUS -> plus(da, slopes[1]);
            case MINUS -> minus(da, slopes[1]);
            case TIMES, VANISHING_PRODUCT ->
                node.op == Op.VANISHING_PRODUCT && mayOverflow(a)
                        ? plus(Algebra.vanishingProduct(da, node.second()), Algebra.vanishingProduct(a, slopes[1]))
                        : plus(product(da, node.second()), productAfter(a, slopes[1]));
            case DIVIDE -> quotient(node, da, slopes[1]);
            case POWER -> ofPower(node, da, slopes[1]);
            case SIN -> times(da, apply(Op.COS, a));
            case COS -> negate(times(da, apply(Op.SIN, a)));
            case TAN -> times(da, plus(ONE, square(node)));
            case ASIN -> over(da, apply(Op.SQRT, minus(ONE, square(a))));
            case ACOS -> negate(over(da, apply(Op.SQRT, minus(ONE, square(a)))));
            case ATAN -> divide(da, plus(ONE, square(a)));
            case ATAN2 ->
                divide(minus(times(node.second(), da), times(a, slopes[1])), plus(square(node.second()), square(a)));
            case SINH -> times(da, apply(Op.COSH, a));
            case COSH -> times(da, apply(Op.SINH, a));
            case TANH -> times(da, minus(ONE, square(node)));
            case ASINH -> divide(da, apply(Op.SQRT, plus(square(a), ONE)));
            case ACOSH -> over(da, apply(Op.SQRT, minus(square(a), ONE)));
            case ATANH -> divide(da, minus(ONE, square(a)));
            case EXP -> times(da, node);
            case LOG -> divide(da, a);
            case LOG10 -> divide(da, scale(Math.log(10), a));
            case ERF, ERFC ->
                times(scale((node.op == Op.ERF ? 2 : -2) / Math.sqrt(Math.PI), da), apply(Op.EXP, negate(square(a))));
            case SQRT -> over(da, scale(2, node));
            case ABS -> times(da, apply(Op.SIGN, a));
            case MIN, MAX -> extremum(node, da, slopes[1]);
            case TABLE -> times(da, Objects.requireNonNull(node.table).at(Op.TABLE_SLOPE, a));
            case IF -> choose(a, slopes[1], slopes[2]);
            default -> ZERO;
        };
    }

    /** Written as (a′ − (a/b) b′)/b, so that repeated derivatives do not square the denominator each time. */
    private Node quotient(Node node, Node da, Node db) {
        Node b = node.second();
        if (forDisplay && !db.is(0)) {
            return divide(minus(times(da, b), times(node.first(), db)), square(b));
        }
        if (mayOverflow(b)) {
            return minus(divide(da, b), Algebra.vanishingProduct(db, divide(node, b)));
        }
        return divide(minus(da, productAfter(node, db)), b);
    }

    /**
     * Whether a node may grow exponentially. Far from a step such as 1/(1 + exp(x/w)), the slope is then a factor
     * that overflows times one that underflows, which must give 0.
     */
    private boolean mayOverflow(Node node) {
        return !forDisplay && node.holdsExponential() && node.dependsOn(variable);
    }

    /** A tie goes to the flat side, which keeps the slope of sqrt(max(u, 0)) finite at Newton's usual start. */
    private static Node extremum(Node node, Node da, Node db) {
        Op wins = node.op == Op.MAX ? Op.GREATER : Op.LESS;
        return da.is(0)
                ? choose(apply(wins, node.second(), node.first()), db, da)
                : choose(apply(wins, node.first(), node.second()), da, db);
    }

    private Node ofPower(Node node, Node da, Node db) {
        Node base = node.first();
        Node exponent = node.second();
        Node outer = times(exponent, power(base, lessOne(exponent)));
        Node byBase = exponent.isConstant() && exponent.value < 0 && mayOverflow(base)
                ? Algebra.vanishingProduct(da, outer)
                : product(outer, da);
        return plus(byBase, product(times(db, forDisplay ? Node.of(Op.LOG, base) : apply(Op.LOG, base)), node));
    }

    /** As written, p − 1 − 1 should read p − 2. */
    private static Node lessOne(Node exponent) {
        return exponent.op == Op.MINUS && exponent.second().isInteger()
                ? minus(exponent.first(), plus(exponent.second(), ONE))
                : minus(exponent, ONE);
    }

    /**
     * Newton starts at u = 0, where the derivative of |u|^(1/2) u holds ∞ · 0. That term is 0: if a is continuous and
     * b vanishes, (ab)′ is a b′. In space the pole is kept, since it tells of a singularity.
     */
    private Node product(Node mayDiverge, Node mayVanish) {
        return guardsPoles() && mayDiverge.dependsOn(variable) && mayDiverge.mayHavePole()
                ? Algebra.vanishingProduct(mayDiverge, mayVanish)
                : times(mayDiverge, mayVanish);
    }

    private boolean guardsPoles() {
        return variable.isOfSolution() && !forDisplay;
    }

    private Node productAfter(Node mayVanish, Node mayDiverge) {
        return guardsPoles() && mayDiverge.mayHavePole()
                ? product(mayDiverge, mayVanish)
                : times(mayVanish, mayDiverge);
    }

    private Node over(Node mayVanish, Node denominator) {
        return guardsPoles() && !mayVanish.isFixed()
                ? product(divide(ONE, denominator), mayVanish)
                : divide(mayVanish, denominator);
    }
}
