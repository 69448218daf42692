package org.goafem.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns the CSV of the table of levels, as it is streamed, into aligned and rounded lines for a terminal. It leaves out the columns that are
 * empty on the first line, and as many of the less important ones as the width demands.
 */
public final class AlignedTable {
    /** The columns that are given up where room is short, the first one first. */
    private static final List<String> DISPENSABLE = List.of(
            "dual_linear_steps",
            "primal_linear_steps",
            "goal_upper",
            "goal_lower",
            "work",
            "marked",
            "energy_effectivity",
            "goal_corrected",
            "linear_steps",
            "zeta",
            "dofs",
            "newton_steps",
            "eta",
            "effectivity",
            "damping",
            "seconds",
            "energy_error");

    private static final Pattern GOAL = Pattern.compile("goal(_corrected|_lower|_upper|:.*)?");
    private static final Pattern CELL = Pattern.compile("(?:^|,)(?:\"((?:[^\"]|\"\")*+)\"|([^,]*))");
    private static final String GAP = "  ";

    /** A goal with no claim is written as if its error were this share of it, which gives it eight digits. */
    private static final double UNCLAIMED = 1e-7;

    private final int width;
    private List<String> header = List.of();
    private List<String> shown = List.of();

    /** For lines of at most so many characters. */
    public AlignedTable(int width) {
        this.width = width;
    }

    /** The text for some more lines of CSV, of which the very first is the header. */
    public String lines(String csv) {
        StringBuilder text = new StringBuilder();
        for (String line : csv.lines().toList()) {
            List<String> cells = CELL.matcher(line)
                    .results()
                    .map(cell -> cell.group(1) == null
                            ? cell.group(2)
                            : cell.group(1).replace("\"\"", "\""))
                    .toList();
            if (header.isEmpty()) {
                header = cells;
                continue;
            }
            if (shown.isEmpty()) {
                shown = fitting(cells);
                text.append(line(key -> heading(key).get(0)))
                        .append(line(key -> heading(key).get(1)));
            }
            text.append(line(key -> rounded(key, cells)));
        }
        return text.toString();
    }

    private List<String> fitting(List<String> first) {
        List<String> keys = new ArrayList<>(header.stream()
                .filter(key ->
                        !first.get(header.indexOf(key)).isEmpty() || header.indexOf(key) < header.indexOf("level"))
                .toList());
        for (String key : DISPENSABLE) {
            if (keys.stream().mapToInt(kept -> GAP.length() + widthOf(kept)).sum() - GAP.length() > width) {
                keys.remove(key);
            }
        }
        return keys;
    }

    /** A name in two lines, broken at its last underscore. */
    private static List<String> heading(String key) {
        int cut = key.lastIndexOf('_');
        return List.of(key.substring(0, Math.max(0, cut)), key.substring(cut + 1));
    }

    private static int widthOf(String key) {
        int ofValues = GOAL.matcher(key).matches()
                ? 14
                : key.matches("level|degree|theta|.*steps?")
                        ? 4
                        : key.equals("seconds") ? 7 : key.equals("work") ? 9 : 8;
        return Math.max(
                ofValues,
                Math.max(heading(key).get(0).length(), heading(key).get(1).length()));
    }

    private String line(UnaryOperator<String> cell) {
        String line = shown.stream()
                .map(key -> {
                    String text = cell.apply(key);
                    // Goals have their points above one another, whatever their number of digits.
                    return GOAL.matcher(key).matches()
                            ? String.format(
                                    Locale.ROOT, "%-" + widthOf(key) + "s", text.startsWith("-") ? text : " " + text)
                            : String.format(Locale.ROOT, "%" + widthOf(key) + "s", text);
                })
                .collect(Collectors.joining(GAP));
        return line.isBlank() ? "" : line.stripTrailing() + "\n";
    }

    private String rounded(String key, List<String> cells) {
        String text = cells.get(header.indexOf(key));
        boolean setting = header.indexOf(key) < header.indexOf("level") || key.equals("run");
        if (setting || text.matches("\\d*")) {
            return text;
        }
        double value = Double.parseDouble(text);
        if (GOAL.matcher(key).matches()) {
            String bound =
                    shown.contains("goal_bound") && !key.contains(":") ? cells.get(header.indexOf("goal_bound")) : "";
            return GoalDigits.text(value, bound.isEmpty() ? UNCLAIMED * Math.abs(value) : Double.parseDouble(bound));
        }
        return String.format(
                Locale.ROOT,
                key.matches("seconds|.*effectivity|damping") ? "%.3f" : value < 0 ? "%.1e" : "%.2e",
                value);
    }
}
