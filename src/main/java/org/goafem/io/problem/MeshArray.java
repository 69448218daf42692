package org.goafem.io.problem;

import java.nio.CharBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.formula.Scope;
import org.goafem.io.mesh.Decimals;
import org.goafem.mesh.build.MeshLimits;

/**
 * The array of {@code vertices} or {@code cells}, read straight into flat storage. The TOML parser needs a kilobyte and
 * ten times the time for each row, and these have millions.
 */
final class MeshArray {
    private static final int WIDEST = 4;
    private static final int LONGEST_NUMBER = 1000;
    private static final Pattern SPACE = Pattern.compile(TidyToml.SPACE);

    private final String text;
    private final String key;
    private final SourceLines source;
    private final int start;
    private final double[] numbers;
    private final Map<Integer, String> formulas = new LinkedHashMap<>();
    /** The last token: a number, a quoted formula or a single character. */
    private String token = "";

    private int from;
    private int to;
    private int width;

    /** Reads the array that opens at {@code start}. */
    MeshArray(String text, int start, String key, SourceLines source) {
        this.text = text;
        this.key = key;
        this.source = source;
        this.start = start;
        to = start + 1;
        int limit = key.equals("cells") ? MeshLimits.CELLS : MeshLimits.POINTS;
        DoubleStream.Builder read = DoubleStream.builder();
        advance(start);
        for (int row = 0; !token.equals("]"); row++) {
            if (row == limit) {
                throw source.error(text, from, MeshLimits.refusal(row + 1, key, limit) + ".");
            }
            row(row, read);
            passComma(start);
        }
        numbers = read.build().toArray();
    }

    NumberTable table() {
        return new NumberTable(width, numbers, formulas);
    }

    int end() {
        return to;
    }

    int lineBreaks() {
        return (int)
                CharBuffer.wrap(text, start, to).chars().filter(c -> c == '\n').count();
    }

    /** The array as it was typed. */
    String text() {
        return text.substring(start, end());
    }

    private void row(int row, DoubleStream.Builder read) {
        int opening = from;
        int found = 0;
        if (token.equals("[")) {
            for (advance(opening); !token.equals("]") && found <= 2 * WIDEST; found++) {
                read.add(number(row * width + found));
                passComma(opening);
            }
        } else {
            read.add(number(row * width));
            found = 1;
        }
        if (row > 0 ? found != width : (found == 0 || found > WIDEST)) {
            throw error(
                    opening,
                    "Row " + row + ", counted from 0, has " + (found > 2 * WIDEST ? "too many" : found)
                            + " numbers, but " + (row > 0 ? "the first has " + width : "a row has 1 to " + WIDEST) + "."
                            + (found > width && !key.equals("cells")
                                    ? " A decimal number has a point: 0.5, not 0,5."
                                    : ""));
        }
        width = found;
    }

    /** The entry with this index. One that may depend on parameters is kept as a formula. */
    private double number(int index) {
        double value;
        try {
            String formula = token.length() > 1 && "\"'".indexOf(token.charAt(0)) >= 0
                    ? token.substring(1, token.length() - 1)
                    : null;
            if (formula != null
                    && Scope.namesIn(formula).stream()
                            .anyMatch(name -> Scope.objectionToName(name).isEmpty())) {
                formulas.put(index, formula);
                return 0;
            }
            value = formula != null
                    ? TypedNumbers.of(formula)
                    : Decimals.parse(token.replace("_", "").replace('−', '-'));
        } catch (InputException e) {
            throw error(from, String.valueOf(e.getMessage()));
        }
        if (!Double.isFinite(value)) {
            throw error(from, "Expected a finite number, but found " + Suggestions.quoted(token) + ".");
        }
        if (key.equals("cells") && value != (int) value) {
            throw error(
                    from,
                    "The vertex index " + TypedNumbers.text(value)
                            + (value == Math.rint(value) ? " is out of range." : " is not a whole number."));
        }
        return value;
    }

    /** Moves from the last token of an item to the first of the next, or to the closing bracket. */
    private void passComma(int opening) {
        advance(opening);
        if (token.equals(",")) {
            advance(opening);
        } else if (!token.equals("]")) {
            throw error(from, "A comma or \"]\" is missing before " + Suggestions.quoted(token) + ".");
        }
    }

    private void advance(int opening) {
        boolean inComment = false;
        for (from = to; from < text.length(); from++) {
            char c = text.charAt(from);
            inComment = c == '#' || (inComment && c != '\n');
            if (!inComment
                    && c > ' '
                    && (c < 128 || !SPACE.matcher(String.valueOf(c)).matches())) {
                break;
            }
        }
        if (from == text.length()) {
            throw error(opening, "The \"[\" here is never closed; the file may be truncated.");
        }
        char first = text.charAt(from);
        to = first == '"' || first == '\'' ? Math.max(from, text.indexOf(first, from + 1)) + 1 : from + 1;
        while (isNumeric(first) && to < Math.min(text.length(), from + LONGEST_NUMBER) && isNumeric(text.charAt(to))) {
            to++;
        }
        token = text.substring(from, to);
    }

    private static boolean isNumeric(char c) {
        return Character.isLetterOrDigit(c) || "+-−._".indexOf(c) >= 0;
    }

    private InputException error(int position, String cause) {
        return source.error(text, position, key + ": " + cause);
    }
}
