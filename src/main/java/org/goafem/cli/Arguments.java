package org.goafem.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.goafem.adapt.TypedOption;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.io.FileNames;
import org.goafem.io.study.Sweep;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What was typed after a command. Of an option that takes one value, the last given counts. */
final class Arguments {
    private static final int MOST_THREADS = 1024;

    private final ParseResult parsed;

    Arguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    static Path path(String text) {
        if (text.isEmpty()) {
            throw new InputException("A file name is empty.");
        }
        try {
            // Shells leave the tilde alone in --chart=~/chart.pdf.
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home", "~"), text.substring(2))
                    : Path.of(text);
        } catch (InvalidPathException e) {
            throw FileNames.impossible(e);
        }
    }

    Optional<String> operand() {
        return Optional.ofNullable(parsed.matchedPositionalValue(0, null));
    }

    List<String> all(String flag) {
        OptionSpec option = parsed.matchedOption(flag);
        if (option == null) {
            return List.of();
        }
        Object value = option.getValue();
        return value instanceof String[] texts ? List.of(texts) : List.of(String.valueOf(value));
    }

    Optional<String> last(String flag) {
        return all(flag).stream().reduce((earlier, later) -> later);
    }

    OptionalInt count(String flag, int least) {
        OptionalInt count = last(flag).stream()
                .mapToInt(text -> new TypedOption(flag, text).count())
                .findAny();
        if (count.orElse(least) < least) {
            throw new InputException(flag + " must be at least " + least + ".");
        }
        return count;
    }

    /** The items of a comma-separated option, which may also be repeated. */
    List<String> list(String flag) {
        List<String> items = new ArrayList<>();
        all(flag).forEach(text -> items.addAll(Sweep.items(text)));
        return items;
    }

    Work newWork() {
        OptionalInt threads = count(Syntax.THREADS, 1);
        return threads.isPresent() ? new Work(Math.min(threads.getAsInt(), MOST_THREADS)) : Work.onAllCores();
    }

    /** The formulas given by {@code --set}, by parameter. */
    Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String assignment : all(Syntax.SET)) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new InputException("--set takes NAME=FORMULA, such as k=2.5, but got \"" + assignment + "\".");
            }
            String name = sides[0].strip();
            String earlier = parameters.put(name, sides[1]);
            if (earlier != null && !earlier.strip().equals(sides[1].strip())) {
                throw new InputException("--set gives " + name + " twice, as " + earlier + " and as " + sides[1]
                        + ". Give one value, or run both by \"goafem compare\" with --sweep.");
            }
        }
        return parameters;
    }

    /** The lists given by {@code --sweep}, by parameter. */
    Map<String, List<String>> sweeps() {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        for (String assignment : all(Syntax.SWEEP)) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || Sweep.items(sides[1]).contains("")) {
                throw new InputException("--sweep takes NAME=A,B,..., such as k=1,10, but got \"" + assignment + "\".");
            }
            String name = sides[0].strip();
            if (parameters().containsKey(name)) {
                throw new InputException("--set and --sweep both give " + name + ". Give one of them.");
            }
            lists.computeIfAbsent(name, any -> new ArrayList<>()).addAll(Sweep.items(sides[1]));
        }
        return lists;
    }

    /** The figure settings that were typed, by their keys. */
    Map<String, String> figureOptions() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String text : all(Output.RATES.flag())) {
            if (text.matches(Syntax.ON_OR_OFF)) {
                texts.put(ChartKeys.RATES.key(), text);
            }
        }
        if (Syntax.hasFigureOptions(parsed.commandSpec())) {
            FigureSettings.KEYS.stream()
                    .filter(setting -> !setting.equals(ChartKeys.RATES))
                    .forEach(setting -> last("--" + setting.key()).ifPresent(text -> texts.put(setting.key(), text)));
        }
        return texts;
    }
}
