package org.goafem.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.goafem.adapt.Comparison;
import org.goafem.adapt.Difference;
import org.goafem.adapt.Option;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.Variable;
import org.goafem.problem.Goal;

/**
 * The table of levels as CSV.
 *
 * @param leading the columns of settings that come first
 * @param goalEstimate whether {@code goal_estimate} follows, with the columns that are made of it
 * @param names whether the last column, {@code run}, names the run
 */
public record CsvTable(List<Run> runs, List<Difference> leading, boolean goalEstimate, boolean names) {
    /** The columns that these runs need. Settings lead if there are several runs, or if that is asked for. */
    public static CsvTable forRuns(Comparison comparison, boolean withSettings) {
        List<Run> runs = comparison.runs();
        boolean estimates = runs.stream()
                .anyMatch(run -> run.settings().needsGoalEstimate()
                        || run.rows().stream()
                                .anyMatch(row -> row.goalEstimate().isPresent()));
        return new CsvTable(
                runs,
                withSettings || runs.size() > 1 ? leading(comparison) : List.of(),
                estimates,
                comparison.needsNames());
    }

    /** The header and all rows of these runs. */
    public static String of(Comparison comparison) {
        return forRuns(comparison, false).text(',');
    }

    /** {@code strategy,degree,theta}, and whatever else differs. */
    static List<Difference> leading(Comparison comparison) {
        List<Settings> settings = comparison.runs().stream().map(Run::settings).toList();
        Stream<Difference> always =
                Stream.of(Option.STRATEGY, Option.DEGREE, Option.THETA).map(option -> Difference.of(option, settings));
        return Stream.concat(always, comparison.differences().stream())
                .distinct()
                .toList();
    }

    /** A parameter that is called like a column, such as {@code theta}, gets a prefix. */
    static String heading(Difference setting) {
        boolean taken = setting.key().matches("run|step|residual|update|damping")
                || Stream.concat(
                                Variables.ALL.stream().map(Variable::key),
                                Arrays.stream(Option.values()).map(Option::key))
                        .anyMatch(setting.key()::equals);
        return (taken && setting.option().isEmpty() ? "parameter_" : "") + setting.key();
    }

    /** A parameter may be a formula, which is text. */
    static String cell(Difference setting, int run) {
        String value = setting.values().get(run);
        return setting.option().isPresent() || value.isEmpty() || Difference.isNumber(value) ? value : quoted(value);
    }

    public String header() {
        return header(',');
    }

    /** A row of the run with this number. */
    public String line(int run, Row row) {
        return line(run, row, ',');
    }

    /** The header and all rows. Spreadsheets take tabs from the clipboard. */
    public String text(char separator) {
        StringBuilder text = new StringBuilder(header(separator));
        for (int run = 0; run < runs.size(); run++) {
            for (Row row : runs.get(run).rows()) {
                text.append(line(run, row, separator));
            }
        }
        return text.toString();
    }

    private List<Column> columns() {
        return Column.all(
                goalEstimate,
                runs.stream().anyMatch(run -> run.problem().equation().exact() != null));
    }

    /** Each goal with a name has a column. */
    private List<String> goalNames() {
        return runs.stream()
                .flatMap(run -> run.problem().goals().stream())
                .map(Goal::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private String header(char separator) {
        List<String> cells =
                new ArrayList<>(leading.stream().map(CsvTable::heading).toList());
        columns().forEach(column -> cells.add(column.key()));
        goalNames()
                .forEach(name -> cells.add(name.matches("[\\p{L}\\p{N}_]+") ? "goal:" + name : quoted("goal:" + name)));
        if (names) {
            cells.add("run");
        }
        return String.join(String.valueOf(separator), cells) + "\n";
    }

    private String line(int run, Row row, char separator) {
        List<String> cells = new ArrayList<>(
                leading.stream().map(setting -> cell(setting, run)).toList());
        columns().forEach(column -> cells.add(column.text(row)));
        List<String> own =
                runs.get(run).problem().goals().stream().map(Goal::name).toList();
        List<Double> values = row.goals();
        for (String name : goalNames()) {
            int goal = own.indexOf(name);
            cells.add(goal >= 0 && goal < values.size() ? values.get(goal).toString() : "");
        }
        if (names) {
            cells.add(quoted(runs.get(run).name()));
        }
        return String.join(String.valueOf(separator), cells) + "\n";
    }

    /** Spreadsheets run a cell that starts like a formula, quoted or not, unless an apostrophe precedes it. */
    static String quoted(String name) {
        String line = name.replaceAll("\\p{Cntrl}", " ").strip();
        boolean likeFormula = !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0;
        return "\"" + (likeFormula ? "'" : "") + line.replace("\"", "\"\"") + "\"";
    }
}
