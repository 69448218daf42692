package org.goafem.formula;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;

/** The kinds of node in a formula. */
enum Op {
    CONSTANT,
    VARIABLE,
    REGION,
    /** A parameter, π or e, with its definition as argument. Occurs only in a formula as written. */
    NAMED,
    PLUS,
    MINUS,
    TIMES,
    /** A product that is 0 where its second factor is, even if the first is infinite there. */
    VANISHING_PRODUCT,
    DIVIDE,
    POWER,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    SINH,
    COSH,
    TANH,
    EXP,
    LOG,
    SQRT,
    ABS,
    SIGN,
    MIN,
    MAX,
    ERF,
    ERFC,
    LOG10,
    ASINH,
    ACOSH,
    ATANH,
    /** The floor of the first argument, which is known to lie from the second up to, but below, the third. */
    FLOOR,
    /** Occurs only in a formula as written, like the next; {@link Algebra} says what they stand for. */
    CEIL,
    HEAVISIDE,
    /** The value of the node's {@link Table}, which {@link #apply} cannot know, like the next. */
    TABLE,
    TABLE_SLOPE,
    LESS,
    LESS_EQUAL,
    GREATER,
    GREATER_EQUAL,
    EQUAL,
    NOT_EQUAL,
    AND,
    OR,
    NOT,
    IF;

    boolean isComparison() {
        return compareTo(LESS) >= 0 && compareTo(NOT_EQUAL) <= 0;
    }

    /** Whether the value is always 0 or 1. */
    boolean isTruthValue() {
        return isComparison() || this == AND || this == OR || this == NOT || this == REGION;
    }

    /** Whether the sign of the argument, or of the difference of the two, chooses between smooth pieces. */
    boolean isPiecewise() {
        return isComparison()
                || this == ABS
                || this == SIGN
                || this == MIN
                || this == MAX
                || this == FLOOR
                || this == TABLE
                || this == TABLE_SLOPE;
    }

    /** Whether the value itself changes between those pieces. */
    boolean jumps() {
        return isComparison() || this == SIGN || this == FLOOR || this == TABLE_SLOPE;
    }

    /** The value for these arguments; those that the operation does not have are ignored. */
    double apply(double a, double b, double c) {
        return switch (this) {
            case CONSTANT, VARIABLE, REGION, TABLE, TABLE_SLOPE -> 0;
            case NAMED -> a;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case VANISHING_PRODUCT -> b == 0 ? 0 : a * b;
            case DIVIDE -> a / b;
            case POWER -> Arithmetic.power(a, b);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            // Adding 0 turns −0 into 0, so that the angle on the negative axis is π however y came about.
            case ATAN2 -> Math.atan2(a + 0.0, b + 0.0);
            case SINH -> Arithmetic.sinh(a);
            case COSH -> Arithmetic.cosh(a);
            case TANH -> Arithmetic.tanh(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ERF -> Erf.value(a);
            case ERFC -> Erfc.value(a);
            case LOG10 -> Math.log10(a);
            case ASINH -> Arithmetic.asinh(a);
            case ACOSH -> Arithmetic.acosh(a);
            case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
            case FLOOR -> Math.max(b, Math.min(c - 1, Math.floor(a)));
            case CEIL -> Math.ceil(a);
            case HEAVISIDE -> a >= 0 ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case LESS_EQUAL -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case GREATER_EQUAL -> a >= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case NOT_EQUAL -> a != b ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case NOT -> a == 0 ? 1 : 0;
            case IF -> a != 0 ? b : c;
        };
    }
}
