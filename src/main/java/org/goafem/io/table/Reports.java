package org.goafem.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Answer;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Cost;
import org.goafem.adapt.Difference;
import org.goafem.adapt.Quantity;
import org.goafem.adapt.Rate;
import org.goafem.adapt.Rates;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Variable;
import org.goafem.adapt.claim.Claim;
import org.goafem.io.table.Table.Cell;
import org.goafem.io.table.Table.Section;

/**
 * The tables for a paper: a row for each run with its rates, or a row for each level.
 *
 * @param exact whether the table is for programs, with every digit and one number to a cell, or else for reading
 */
public record Reports(Comparison comparison, boolean exact) {
    private static final Map<String, String> SYMBOLS = Map.of(
            "level", "$\\ell$",
            "elements", "$\\#\\mathcal{T}_\\ell$",
            "dofs", "unknowns",
            "eta", "$\\eta_\\ell$",
            "zeta", "$\\zeta_\\ell$",
            "combined", "$\\eta_\\ell^2 + \\zeta_\\ell^2$",
            "goal", "$G(u_\\ell)$",
            "goal_estimate", "estimate");

    /** The columns that tell of the computer's work, which the printed table of levels leaves out. */
    private static final Pattern TECHNICAL =
            Pattern.compile("marked|.*steps?|seconds|work|goal_corrected|goal_lower|goal_upper");

    /** A heading, and the cell for each level of a run, which is given by its number. */
    private record Field(Cell heading, IntFunction<IntFunction<Cell>> cells) {}

    /** The mathematical columns of the table of levels, for reading. */
    public static Table levels(List<Run> runs) {
        Reports reports = new Reports(Comparison.of(runs), false);
        return reports.perLevel(Arrays.stream(Column.values())
                .filter(column -> !TECHNICAL.matcher(column.key()).matches())
                .map(reports::values)
                .toList());
    }

    /** A row for each level, with each value's order since the level before. */
    public Table orders(List<Variable> values, Variable cost) {
        List<Field> fields = new ArrayList<>(exact ? leading() : List.of());
        Stream.of(Column.LEVEL, Cost.ELEMENTS, cost)
                .distinct()
                .filter(one -> !values.contains(one))
                .forEach(one -> fields.add(values(one)));
        for (Variable value : values) {
            fields.add(values(value));
            if (!Variables.isLogarithmic(value) || !Variables.isLogarithmic(cost)) {
                continue;
            }
            fields.add(new Field(heading(value, "order"), run -> {
                double[] orders = Rates.orders(runs().get(run).rows(), value, cost);
                return level -> number(orders[level], "%.2f");
            }));
        }
        return perLevel(fields);
    }

    /** A row for each run, with its last level's values and their fitted rates. Programs get all quantities. */
    public Table rates(List<Variable> chosen, Variable cost) {
        List<Variable> values = Stream.concat(
                        chosen.stream(), exact ? Arrays.stream(Quantity.values()) : Stream.empty())
                .distinct()
                .toList();
        List<Field> fields = new ArrayList<>(leading());
        Stream<Variable> finals = exact
                ? Stream.of(Column.LEVEL, Cost.ELEMENTS, Cost.DOFS, Cost.SECONDS, cost, Column.GOAL)
                : Stream.of(Cost.ELEMENTS, cost, Column.GOAL);
        finals.distinct().filter(one -> !values.contains(one)).forEach(one -> fields.add(values(one)));
        for (Variable value : values) {
            List<Optional<Rate>> rates =
                    runs().stream().map(run -> Rates.fit(run, value, cost)).toList();
            BiConsumer<String, Function<Rate, Cell>> add = (name, cell) -> fields.add(
                    perRun(heading(value, name), run -> rates.get(run).map(cell).orElse(Cell.EMPTY)));
            fields.add(values(value));
            if (!Variables.isLogarithmic(value) || !Variables.isLogarithmic(cost)) {
                continue;
            }
            if (exact) {
                add.accept("rate", rate -> number(rate.slope(), ""));
                add.accept("rate_uncertainty", rate -> number(rate.uncertainty(), ""));
                add.accept("rate_first_level", rate -> number(rate.firstLevel(), "%.0f"));
                add.accept("rate_last_level", rate -> number(rate.lastLevel(), "%.0f"));
            } else {
                add.accept("rate", rate -> Cell.number(rate.text()));
                add.accept("levels", rate -> Cell.words(rate.firstLevel() + "–" + rate.lastLevel()));
            }
        }
        List<List<Cell>> rows = IntStream.range(0, runs().size())
                .filter(run -> !runs().get(run).rows().isEmpty())
                .mapToObj(run -> fields.stream()
                        .map(field -> field.cells
                                .apply(run)
                                .apply(runs().get(run).rows().size() - 1))
                        .toList())
                .toList();
        return table(fields, List.of(new Section("", rows)));
    }

    /** A row for each run and closing line. Programs get every digit, and readers those that the claim supports. */
    public Table answers() {
        List<Field> leading = runs().size() > 1 ? leading() : List.of();
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < runs().size(); i++) {
            int run = i;
            for (Answer answer : runs().get(run).rows().isEmpty() ? List.<Answer>of() : Answer.of(runs().get(run))) {
                rows.add(Stream.concat(
                                leading.stream()
                                        .map(field -> field.cells.apply(run).apply(0)),
                                cells(answer).stream())
                        .toList());
            }
        }
        Stream<Cell> own =
                Stream.of("name", "value", "error", "lower", "upper", "kind").map(Cell::words);
        Table table = new Table(
                Stream.concat(leading.stream().map(Field::heading), own).toList(), List.of(new Section("", rows)));
        return exact ? table : table.withoutEmptyColumns();
    }

    private List<Cell> cells(Answer answer) {
        Claim claim = answer.claim();
        List<String> numbers = new ArrayList<>(
                !claim.isSettled()
                        ? List.of("", "")
                        : exact
                                ? List.of(String.valueOf(claim.value()), String.valueOf(claim.error()))
                                : List.of(claim.valueText(), claim.errorText()));
        numbers.addAll(claim.proof()
                .map(proof -> exact
                        ? List.of(String.valueOf(proof.low()), String.valueOf(proof.high()))
                        : Claim.endTexts(proof))
                .orElse(List.of("", "")));
        List<Cell> cells = new ArrayList<>(List.of(Cell.words(exact ? CsvTable.quoted(answer.name()) : answer.name())));
        numbers.forEach(text -> cells.add(text.isEmpty() ? Cell.EMPTY : Cell.number(text)));
        cells.add(Cell.words(claim.kind().key()));
        return cells;
    }

    /** For reading, names stand in for the differences if they say more than those. */
    private List<Field> leading() {
        boolean named = comparison.needsNames();
        List<Difference> differences =
                comparison.differences().stream().filter(Difference::varies).toList();
        List<Field> fields = new ArrayList<>();
        if (exact || named || differences.isEmpty()) {
            fields.add(perRun(
                    Cell.words("run"),
                    run -> Cell.words(
                            exact
                                    ? CsvTable.quoted(runs().get(run).name())
                                    : runs().get(run).name())));
        }
        if (exact) {
            for (Difference one : CsvTable.leading(comparison)) {
                fields.add(perRun(Cell.words(CsvTable.heading(one)), run -> Cell.words(CsvTable.cell(one, run))));
            }
        } else if (!named) {
            for (Difference one : differences) {
                String symbol = one.symbol();
                Cell heading = symbol.matches("[a-zA-Z]") ? new Cell(symbol, "$" + symbol + "$") : Cell.words(symbol);
                fields.add(perRun(
                        heading,
                        run -> Difference.isNumber(one.shown(run))
                                ? Cell.number(one.shown(run))
                                : Cell.words(one.shown(run))));
            }
        }
        return fields;
    }

    private Table perLevel(List<Field> fields) {
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < runs().size(); i++) {
            int run = i;
            List<IntFunction<Cell>> columns =
                    fields.stream().map(field -> field.cells.apply(run)).toList();
            sections.add(new Section(
                    runs().size() > 1 ? runs().get(run).name() : "",
                    IntStream.range(0, runs().get(run).rows().size())
                            .mapToObj(level -> columns.stream()
                                    .map(column -> column.apply(level))
                                    .toList())
                            .toList()));
        }
        return table(fields, sections);
    }

    private Table table(List<Field> fields, List<Section> sections) {
        Table table = new Table(fields.stream().map(Field::heading).toList(), sections);
        return exact ? table : table.withoutEmptyColumns();
    }

    private List<Run> runs() {
        return comparison.runs();
    }

    private static Field perRun(Cell heading, IntFunction<Cell> cell) {
        return new Field(heading, run -> level -> cell.apply(run));
    }

    private Field values(Variable variable) {
        String key = variable.key();
        if (!exact && key.matches("goal|goal_corrected|goal_lower|goal_upper")) {
            return goals(variable);
        }
        boolean counted = variable instanceof Cost
                || (variable instanceof Column && key.matches("level|elements|dofs|marked|work|.*steps?"));
        String format = key.matches("seconds|effectivity") ? "%.3f" : counted ? "%.0f" : "%.2e";
        return new Field(heading(variable), run -> {
            double[] values = variable.of(runs().get(run).rows());
            return level -> number(values[level], format);
        });
    }

    /** Values of the goal, with the digits that the claims support. */
    private Field goals(Variable variable) {
        GoalDigits digits = new GoalDigits(runs());
        return new Field(heading(variable), run -> {
            List<Row> rows = runs().get(run).rows();
            double[] values = variable.of(rows);
            ToDoubleFunction<Row> bound = GoalDigits.bounds(runs().get(run));
            return level -> digits.cell(values[level], bound.applyAsDouble(rows.get(level)));
        });
    }

    private Cell heading(Variable variable) {
        String key = variable.key();
        if (variable instanceof ColumnFormula formula) {
            return new Cell(exact ? CsvTable.quoted(key) : key, "$" + formula.latex() + "$");
        }
        if (variable == Column.NEWTON_STEPS && !exact) {
            return Cell.words(Variables.stepsName(runs().stream()
                    .map(run -> run.method().solver().linearisation())
                    .toList()));
        }
        return new Cell(key, SYMBOLS.getOrDefault(key, key.replace('_', ' ')));
    }

    private Cell heading(Variable value, String part) {
        String name = value.key() + "_" + part;
        return Cell.words(!exact ? part : value instanceof ColumnFormula ? CsvTable.quoted(name) : name);
    }

    private Cell number(double value, String format) {
        if (!Double.isFinite(value)) {
            return Cell.EMPTY;
        }
        return Cell.number(
                exact && !format.equals("%.0f")
                        ? Double.toString(value)
                        : value == 0 ? "0" : String.format(Locale.ROOT, format, value));
    }
}
