package org.goafem.formula;

/** A closed interval whose ends may be infinite. Its arithmetic encloses the defined values up to rounding. */
public record Interval(double low, double high) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** An end that is not a number is unknown, hence infinite. */
    public Interval {
        low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low + 0.0;
        high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high + 0.0;
    }

    /** The interval between two numbers in any order. */
    static Interval between(double a, double b) {
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public boolean isBounded() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    /** 0 for a single value, even an infinite one. */
    public double width() {
        return low == high ? 0 : high - low;
    }

    /** The largest absolute value in the interval. */
    public double magnitude() {
        return Math.max(-low, high);
    }

    /** The smallest absolute value in the interval. */
    public double distanceFromZero() {
        return Math.max(0, Math.max(low, -high));
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    Interval minus(Interval other) {
        return new Interval(low - other.high, high - other.low);
    }

    Interval times(Interval other) {
        double a = product(low, other.low);
        double b = product(low, other.high);
        double c = product(high, other.low);
        double d = product(high, other.high);
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    Interval reciprocal() {
        if ((low < 0 && high > 0) || (low == 0 && high == 0)) {
            return ALL;
        }
        return new Interval(high == 0 ? Double.NEGATIVE_INFINITY : 1 / high, 1 / low);
    }

    Interval abs() {
        return contains(0) ? new Interval(0, Math.max(-low, high)) : between(Math.abs(low), Math.abs(high));
    }

    /** The part that lies within the bounds; if there is none, nothing is known. */
    Interval clippedTo(double lowest, double highest) {
        return high < lowest || low > highest ? ALL : new Interval(Math.max(low, lowest), Math.min(high, highest));
    }

    /** An infinite end stands for large finite values, whose product with 0 is 0. */
    static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }
}
