package org.goafem.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.claim.Claim;
import org.goafem.io.table.Table.Cell;

/** Writes values of a goal for reading, each down to the first digit that its error may change, and so that their points line up. */
final class GoalDigits {
    /** The digits of a goal of whose error nothing is known, and the most that a double has. */
    private static final int UNKNOWN = 6;

    private static final int MOST = 16;

    /** The power of ten that all values are written with. */
    private final int exponent;

    /** The most decimals that any value has. */
    private final int decimals;

    /** For the goals of these runs. */
    GoalDigits(List<Run> runs) {
        double size = runs.stream()
                .filter(run -> !run.rows().isEmpty())
                .mapToDouble(
                        run -> Math.abs(run.rows().get(run.rows().size() - 1).goal()))
                .max()
                .orElse(0);
        exponent = exponentFor(size);
        decimals = runs.stream()
                .flatMap(run -> {
                    ToDoubleFunction<Row> bound = bounds(run);
                    return run.rows().stream().map(row -> rounded(row.goal(), bound.applyAsDouble(row), exponent));
                })
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0);
    }

    /**
     * The most by which a level's goal is wrong. The run's narrowest claim says so for every level, and not only for its own. Without any claim
     * it is the true error, or NaN.
     */
    static ToDoubleFunction<Row> bounds(Run run) {
        Optional<Claim> best = run.rows().stream()
                .flatMap(row -> row.claim().stream())
                .filter(Claim::isSettled)
                .min(Comparator.comparingDouble(Claim::error));
        return row -> best.map(claim -> claim.boundFor(row.goal()))
                .orElseGet(row::goalError)
                .orElse(Double.NaN);
    }

    Cell cell(double value, double bound) {
        if (!Double.isFinite(value)) {
            return Cell.EMPTY;
        }
        BigDecimal digits = rounded(value, bound, exponent);
        String padding =
                (digits.scale() == 0 && decimals > 0 ? "." : "") + "0".repeat(Math.max(0, decimals - digits.scale()));
        return new Cell(
                digits.toPlainString() + (exponent == 0 ? "" : "e" + exponent) + " ".repeat(padding.length()),
                "$" + digits.toPlainString() + (padding.isEmpty() ? "" : "\\phantom{" + padding + "}")
                        + (exponent == 0 ? "" : "{\\cdot}10^{" + exponent + "}") + "$");
    }

    /** A value on its own. */
    static String text(double value, double bound) {
        int exponent = exponentFor(Math.abs(value));
        return rounded(value, bound, exponent).toPlainString() + (exponent == 0 ? "" : "e" + exponent);
    }

    private static int exponentFor(double size) {
        return size == 0 || (size >= 1e-4 && size < 1e3) ? 0 : place(size);
    }

    /** In units of a power of ten. A value keeps its first digit however large its error is. */
    private static BigDecimal rounded(double value, double bound, int exponent) {
        if (value == 0 || !Double.isFinite(value)) {
            return BigDecimal.ZERO;
        }
        int digits = Double.isNaN(bound) ? UNKNOWN : bound == 0 ? MOST : place(value) - place(bound) + 1;
        int scale = Math.max(1, Math.min(MOST, digits)) - 1 - place(value) + exponent;
        BigDecimal rounded =
                BigDecimal.valueOf(value).scaleByPowerOfTen(-exponent).setScale(scale, RoundingMode.HALF_EVEN);
        return rounded.setScale(Math.max(0, scale), RoundingMode.UNNECESSARY);
    }

    /** The power of ten of a number's first digit. */
    private static int place(double number) {
        return (int) Math.floor(Math.log10(Math.abs(number)));
    }
}
