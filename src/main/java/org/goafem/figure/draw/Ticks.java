package org.goafem.figure.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Chooses round values for axes and colour bars, and writes them as mathematics. */
public final class Ticks {
    /** Limits that were meant to be round still get their tick. */
    private static final double SLACK = 1e-9;

    /** A tick; minor ones have an empty label. */
    public record Tick(double value, Label label) {
        public boolean major() {
            return !label.isEmpty();
        }
    }

    private Ticks() {}

    /** At least two, and at most about {@code room}, multiples of 1, 2 or 5 times a power of ten. */
    public static List<Tick> linear(double low, double high, double room) {
        double rough = (high - low) / Math.max(2, room);
        if (!(rough > 0 && Double.isFinite(rough))) {
            return Double.isFinite(low) ? List.of(new Tick(low, number(low))) : List.of();
        }
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
        double slack = SLACK * rough;
        List<Tick> ticks = new ArrayList<>();
        BigDecimal value = new BigDecimal(low - slack)
                .divide(step, 0, RoundingMode.CEILING)
                .multiply(step);
        double largest = Math.max(Math.abs(low), Math.abs(high));
        boolean scientific = largest < 0.001 || largest >= 1e5;
        for (; value.compareTo(new BigDecimal(high + slack)) <= 0; value = value.add(step)) {
            ticks.add(new Tick(value.doubleValue(), write(value, scientific)));
        }
        return ticks.size() < 2 && room < 8 ? linear(low, high, Math.max(2, room) + 1) : ticks;
    }

    /** Powers of ten, at most about {@code room} of them labelled; a range of less than a decade or so gets others. */
    public static List<Tick> logarithmic(double low, double high, double room) {
        int first = (int) Math.ceil(Math.log10(low) - SLACK);
        int last = (int) Math.floor(Math.log10(high) + SLACK);
        if (high < 5 * low) {
            return linear(low, high, Math.min(room, 4));
        }
        int wanted = (int) Math.ceil((Math.log10(high) - Math.log10(low)) / Math.max(1, room));
        // Two labels are the least that gives a scale.
        int stride = Math.max(1, Math.min(wanted, (last - first + 1) / 2));
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = first - 1; exponent <= last; exponent++) {
            for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
                BigDecimal exact = BigDecimal.valueOf(digit, -exponent);
                double value = exact.doubleValue();
                if (value < low * (1 - SLACK) || value > high * (1 + SLACK)) {
                    continue;
                }
                Label label = Label.EMPTY;
                if (last <= first && (digit == 1 || digit == 2 || digit == 5)) {
                    label = write(exact, high < 0.05 || high >= 1e4);
                } else if (digit == 1 && exponent % stride == 0) {
                    label = Label.math("10^{" + exponent + "}");
                }
                ticks.add(new Tick(value, label));
            }
        }
        return ticks;
    }

    /** A value to three significant digits. */
    public static Label number(double value) {
        double size = Math.abs(value);
        return write(new BigDecimal(value, new MathContext(3)), size < 0.005 || size >= 1e5);
    }

    /** The width of the widest label. */
    public static double width(List<Tick> ticks, Style style) {
        return ticks.stream()
                .mapToDouble(tick -> tick.label().width(style))
                .max()
                .orElse(0);
    }

    private static Label write(BigDecimal value, boolean scientific) {
        BigDecimal shortest = value.stripTrailingZeros();
        if (!scientific || value.signum() == 0) {
            return Label.math(shortest.toPlainString());
        }
        int exponent = shortest.precision() - shortest.scale() - 1;
        String mantissa = shortest.scaleByPowerOfTen(-exponent).toPlainString();
        String factor = mantissa.equals("1") ? "" : mantissa.equals("-1") ? "-" : mantissa + "{\\cdot}";
        return Label.math(factor + "10^{" + exponent + "}");
    }
}
