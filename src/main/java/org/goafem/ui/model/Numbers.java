package org.goafem.ui.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as a reader expects them: a true minus, powers of ten, and the same in every locale. */
public final class Numbers {
    /** Stands for a value that is not known. */
    public static final String UNKNOWN = "–";

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private static final Pattern EXPONENT = Pattern.compile("(?<=\\d)e\\+?(-?\\d+)");

    private Numbers() {}

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count with its noun, as in "1 cell" and "12 cells". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String percent(double share) {
        return String.format(Locale.ROOT, "%.0f\u00a0%%", 100 * share);
    }

    /** The shortest decimal that gives back the value, as one would type it. */
    public static String typed(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return value >= 1e-3 || value == 0
                ? decimal.toPlainString()
                : String.format(Locale.ROOT, "%." + (decimal.precision() - 1) + "e", value)
                        .replace("e-0", "e-");
    }

    /** The nearest number with one significant digit. */
    public static double round(double value) {
        return new BigDecimal(value).round(new MathContext(1)).doubleValue();
    }

    public static String text(OptionalDouble value) {
        return value.isPresent() ? text(value.getAsDouble(), 3) : UNKNOWN;
    }

    public static String text(double value, int digits) {
        return typeset(String.join("e", mantissaAndExponent(value, digits)));
    }

    /** A text with numbers such as {@code -2.5e-8}, each with a true minus and a power of ten. */
    static String typeset(String typed) {
        return EXPONENT.matcher(typed)
                .replaceAll(exponent -> {
                    StringBuilder power = new StringBuilder("·10");
                    exponent.group(1).chars().forEach(c -> power.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
                    return power.toString();
                })
                .replace('-', '−');
    }

    public static String latex(double value, int digits) {
        String[] parts = mantissaAndExponent(value, digits);
        return parts.length == 1 ? parts[0] : parts[0] + "\\cdot 10^{" + parts[1] + "}";
    }

    public static String latex(long count) {
        return count(count).replace(",", "{,}");
    }

    /** The exponent is left out where plain decimals are as short. */
    private static String[] mantissaAndExponent(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return new String[] {value == 0 ? "0" : UNKNOWN};
        }
        String[] parts =
                String.format(Locale.ROOT, "%." + (digits - 1) + "e", value).split("e", -1);
        int exponent = Integer.parseInt(parts[1]);
        if (exponent >= (digits > 4 ? -4 : -2) && exponent < digits) {
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
            return new String[] {rounded.setScale(digits - 1 - exponent).toPlainString()};
        }
        return new String[] {parts[0], Integer.toString(exponent)};
    }
}
