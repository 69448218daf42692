package org.goafem.io.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.stream.DoubleStream;

/** The numbers of mesh files and tables. */
public final class Decimals {
    /** Up to here doubles hold every whole number. */
    private static final long EXACT = 1L << 53;
    /** The powers of ten that doubles hold exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Decimals() {}

    /** The nearest double to a decimal number, whose exponent may be Fortran's D; NaN for any other text. */
    public static double parse(String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        return parse(bytes, 0, bytes.length);
    }

    static double parse(byte[] text, int from, int to) {
        int at = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
        long mantissa = 0;
        int digits = 0;
        int decimals = -1;
        for (; at < to && (isDigit(text[at]) || (text[at] == '.' && decimals < 0)); at++) {
            if (text[at] == '.') {
                decimals = 0;
            } else {
                mantissa = Math.min(10 * mantissa + (text[at] - '0'), EXACT);
                digits++;
                decimals += decimals < 0 ? 0 : 1;
            }
        }
        if (digits == 0 || (at < to && !isExponent(text, at, to))) {
            return Double.NaN;
        }
        if (at == to && mantissa < EXACT && decimals < POWERS.length) {
            // Both operands are exact, so their quotient is rounded correctly.
            return (text[from] == '-' ? -mantissa : mantissa) / POWERS[Math.max(decimals, 0)];
        }
        // Adding zero turns -0.0 into 0.0.
        return Double.parseDouble(new String(text, from, to - from, ISO_8859_1)
                        .replace('D', 'e')
                        .replace('d', 'e'))
                + 0.0;
    }

    static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < EXACT;
    }

    private static boolean isExponent(byte[] text, int from, int to) {
        int first = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        int at = first;
        while (at < to && isDigit(text[at])) {
            at++;
        }
        return "eEdD".indexOf(text[from]) >= 0 && at == to && at > first;
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
