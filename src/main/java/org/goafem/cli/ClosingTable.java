package org.goafem.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.goafem.adapt.Answer;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Difference;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Rate;
import org.goafem.adapt.Rates;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.io.table.Table;
import org.goafem.io.table.Table.Cell;

/** The closing remarks of several runs: what tells each apart, how far it came, its fitted rates, and its closing lines. */
record ClosingTable(Comparison comparison) {
    /** The quantities whose rates close a run. A run that chooses its own method has none. */
    static List<Quantity> rated(Run run) {
        return run.method().isAutomatic()
                ? List.of()
                : List.of(Quantity.PRODUCT, Quantity.GOAL_ERROR, Quantity.ENERGY_ERROR);
    }

    /** A line for each answer, which ends it in the words of a single run. Empty if no level is finished. */
    String text() {
        List<Map<String, String>> rows = new ArrayList<>();
        List<String> answers = new ArrayList<>(List.of(""));
        for (int i = 0; i < comparison.runs().size(); i++) {
            Run run = comparison.runs().get(i);
            List<String> own = Answer.of(run).stream().map(Answer::text).toList();
            for (int line = 0; !run.rows().isEmpty() && line < Math.max(1, own.size()); line++) {
                rows.add(cells(i, line == 0));
                answers.add(own.isEmpty() ? "" : own.get(line));
            }
        }
        if (rows.isEmpty()) {
            return "";
        }
        List<String> headings = rows.get(0).keySet().stream()
                .filter(heading -> rows.stream()
                        .anyMatch(row -> !row.getOrDefault(heading, "").isEmpty()))
                .toList();
        List<String> lines = new Table(
                        headings.stream()
                                .map(heading -> Cell.words(heading.strip()))
                                .toList(),
                        List.of(new Table.Section(
                                "",
                                rows.stream()
                                        .map(row -> headings.stream()
                                                .map(heading -> new Cell(row.getOrDefault(heading, ""), ""))
                                                .toList())
                                        .toList())))
                .as("txt")
                .lines()
                .toList();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            text.append(String.format(Locale.ROOT, "%-" + lines.get(0).length() + "s  %s", lines.get(i), answers.get(i))
                            .stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    /** By their headings. Only the first line of a run has more than what tells it apart. */
    private Map<String, String> cells(int index, boolean first) {
        Run run = comparison.runs().get(index);
        Map<String, String> cells = new LinkedHashMap<>();
        for (Difference difference : comparison.differences()) {
            // The space keeps a parameter apart from a column of the same name.
            cells.put(difference.key() + (difference.option().isEmpty() ? " " : ""), difference.shown(index));
        }
        if (cells.isEmpty()) {
            cells.put("run", run.name());
        }
        if (first) {
            Row last = run.rows().get(run.rows().size() - 1);
            cells.put("level", Integer.toString(last.level()));
            cells.put("cells", Integer.toString(last.elements()));
            boolean fitted = false;
            for (Quantity quantity : rated(run)) {
                Optional<Rate> rate = Rates.fit(run, quantity, Cost.ELEMENTS);
                cells.put(quantity.key() + " rate", rate.map(Rate::text).orElse(""));
                fitted |= rate.isPresent();
                if (quantity == Quantity.GOAL_ERROR) {
                    cells.put(
                            "optimal",
                            fitted
                                    ? String.format(
                                            Locale.ROOT,
                                            "%.2f",
                                            quantity.bestSlope(
                                                    run.method().degree(),
                                                    run.problem().dimension()))
                                    : "");
                }
            }
        }
        return cells;
    }
}
