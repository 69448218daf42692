package org.goafem.adapt.claim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.formula.Interval;

/**
 * What one level tells of a goal: G(u) lies within {@code error} of {@code value}.
 *
 * @param error infinite if nothing is claimed
 * @param proof the interval in which G(u) is proved to lie, if there is one. It is the claim itself unless the claim is estimated.
 * @param rounding the part of the error that is due to double precision, and that no mesh can lower
 * @param reason one sentence on why the claim is not proved, or why there is none; empty if it is proved
 */
public record Claim(Kind kind, double value, double error, Optional<Interval> proof, double rounding, String reason) {
    public enum Kind {
        PROVED,
        ESTIMATED,
        NONE;

        /** The word for it in text and in files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** No claim, for the reason that this sentence gives. */
    public static Claim none(String reason) {
        return new Claim(Kind.NONE, Double.NaN, Double.POSITIVE_INFINITY, Optional.empty(), 0, reason);
    }

    public boolean isSettled() {
        return kind != Kind.NONE;
    }

    public boolean isProved() {
        return kind == Kind.PROVED;
    }

    /** The most by which this claim lets an approximation of G(u) be wrong; empty if nothing is claimed. */
    public OptionalDouble boundFor(double approximation) {
        return isSettled() ? OptionalDouble.of(Math.abs(approximation - value) + error) : OptionalDouble.empty();
    }

    /** The claim as it is shown: with one digit in its error, and no digit beyond that in its value. It covers this claim's interval. */
    public Claim rounded() {
        if (!isSettled() || error == 0) {
            return this;
        }
        MathContext upwards = new MathContext(1, RoundingMode.UP);
        BigDecimal bound = BigDecimal.valueOf(error);
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal shown = exact.setScale(lastPlace(bound.round(upwards)), RoundingMode.HALF_EVEN);
        BigDecimal widened = bound.add(shown.subtract(exact).abs()).round(upwards);
        return new Claim(kind, shown.doubleValue(), widened.doubleValue(), proof, rounding, reason);
    }

    /** The line for the only goal of a problem. */
    public String text() {
        return text("G(u)");
    }

    /** Such as {@code G(u) = 0.21407581 ± 3e-8 (proved)}, or {@code G(u): no digit has settled}. */
    public String text(String name) {
        if (!isSettled()) {
            return name + ": no digit has settled";
        }
        String wider = isProved()
                ? ""
                : proof.map(interval -> "; proved to lie in " + intervalText(interval))
                        .orElse("");
        return name + " = " + valueText() + " ± " + errorText() + " (" + kind.key() + wider + ")";
    }

    /** The value of a settled claim, down to the place of the error's digit. */
    public String valueText() {
        Claim shown = rounded();
        BigDecimal digits = BigDecimal.valueOf(shown.value).stripTrailingZeros();
        int places = error == 0 ? digits.scale() : Math.max(digits.scale(), lastPlace(BigDecimal.valueOf(shown.error)));
        return shown.value == 0 ? "0" : text(digits.setScale(places, RoundingMode.UNNECESSARY), -4);
    }

    /** The error of a settled claim. */
    public String errorText() {
        return text(BigDecimal.valueOf(rounded().error).stripTrailingZeros(), -3);
    }

    /** Such as {@code [-0.22, 0.71]}. */
    public static String intervalText(Interval interval) {
        return "[" + String.join(", ", endTexts(interval)) + "]";
    }

    /** The two ends of an interval, rounded outwards, with two digits in its width. */
    public static List<String> endTexts(Interval interval) {
        int places = interval.width() == 0
                ? BigDecimal.valueOf(interval.low()).scale()
                : 1 - (int) Math.floor(Math.log10(interval.width()));
        return List.of(
                text(BigDecimal.valueOf(interval.low()).setScale(places, RoundingMode.FLOOR), -4),
                text(BigDecimal.valueOf(interval.high()).setScale(places, RoundingMode.CEILING), -4));
    }

    private static int lastPlace(BigDecimal number) {
        return number.stripTrailingZeros().scale();
    }

    private static String text(BigDecimal number, int lowestPlainExponent) {
        int exponent = number.precision() - number.scale() - 1;
        return number.signum() == 0
                ? "0"
                : exponent >= lowestPlainExponent && number.scale() >= -3
                        ? number.toPlainString()
                        : String.format(
                                Locale.ROOT,
                                "%se%d",
                                number.scaleByPowerOfTen(-exponent).toPlainString(),
                                exponent);
    }
}
