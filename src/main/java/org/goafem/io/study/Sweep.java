package org.goafem.io.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Run;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.TypedNumbers;

/**
 * Lists of values, as text, for options and for parameters. Each combination of them is a run.
 *
 * @param options by their keys
 */
public record Sweep(Map<String, List<String>> options, Map<String, List<String>> parameters) {
    private static final int MOST_RUNS = 1000;

    /**
     * Why a run is left out.
     *
     * @param values those of the parameters, such as "d = 1.6, r = 0.5"
     */
    public record Refusal(String values, String cause) {
        public String text() {
            return values + ": " + cause;
        }
    }

    public Sweep {
        double count = Stream.concat(options.values().stream(), parameters.values().stream())
                .mapToDouble(List::size)
                .reduce(1, (one, other) -> one * other);
        if (count > MOST_RUNS) {
            throw new InputException("These lists make more than " + MOST_RUNS + " runs.");
        }
    }

    /**
     * The items of a list. A comma inside brackets, as in {@code min(a, b)}, separates none. The range {@code 1:5:9} stands for nine evenly spaced values from 1 to 5.
     *
     * @throws InputException if a range is faulty
     */
    public static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            char sign = list.charAt(i);
            depth += sign == '(' ? 1 : sign == ')' ? -1 : 0;
            if (sign == ',' && depth == 0) {
                items.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(list.substring(start).strip());
        return items.stream()
                .flatMap(item -> item.contains(":") ? range(item) : Stream.of(item))
                .toList();
    }

    private static Stream<String> range(String item) {
        String[] parts = item.split("\\s*:\\s*", -1);
        int count = parts.length == 3 && parts[2].matches("\\d{1,9}") ? Integer.parseInt(parts[2]) : 0;
        if (count < 2 || count > MOST_RUNS) {
            throw new InputException(
                    Suggestions.quoted(item) + " is no range. Write FIRST:LAST:COUNT with a count from 2 to "
                            + MOST_RUNS + ", such as 1:5:9 for nine values from 1 to 5.");
        }
        BigDecimal first = end(parts[0], item);
        BigDecimal last = end(parts[1], item);
        // In decimals, so that 0:1:11 has 0.3 and not 0.30000000000000004.
        return IntStream.range(0, count)
                .mapToObj(i -> first.multiply(BigDecimal.valueOf(count - 1L - i))
                        .add(last.multiply(BigDecimal.valueOf(i)))
                        .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128))
                .map(value -> TypedNumbers.text(value.doubleValue()));
    }

    private static BigDecimal end(String text, String range) {
        try {
            return BigDecimal.valueOf(TypedNumbers.of(text));
        } catch (InputException e) {
            throw new InputException(
                    "The ends of the range " + Suggestions.quoted(range) + " must be numbers. " + e.getMessage(), e);
        }
    }

    /**
     * The runs, not yet begun, and named by what differs. Values of the parameters that will not do cost only their own runs. An {@link InputException} tells of a mistake that all values share, such as one in an option.
     *
     * @param loader gives the problem with these values of its parameters
     * @param starter begins a run of a problem with these values of the options
     * @param refused is told of each run that is left out
     */
    public Study plan(
            Function<Map<String, String>, LoadedProblem> loader,
            BiFunction<LoadedProblem, Map<String, String>, Run> starter,
            Consumer<Refusal> refused) {
        List<LoadedProblem> problems = possible(combinations(parameters), loader, Function.identity(), refused);
        List<Study.SavedRun> runs = new ArrayList<>();
        for (Map<String, String> chosen : combinations(options)) {
            for (Study.SavedRun saved : possible(
                    problems,
                    problem -> new Study.SavedRun(problem, starter.apply(problem, chosen), false, Map.of()),
                    LoadedProblem::overrides,
                    refused)) {
                // 0.5 and 0.50 are one run.
                if (runs.stream()
                        .noneMatch(known ->
                                known.run().settings().equals(saved.run().settings())
                                        && known.problem()
                                                .overrides()
                                                .equals(saved.problem().overrides()))) {
                    runs.add(saved);
                }
            }
        }
        Study study = new Study(runs.get(0).problem(), List.copyOf(runs), Map.of(), Map.of());
        return study.withRuns(study.comparison().named());
    }

    /** What a step makes of those inputs that it does not refuse. If it refuses all, the first refusal is thrown. */
    private <T, R> List<R> possible(
            List<T> inputs, Function<T, R> step, Function<T, Map<String, String>> values, Consumer<Refusal> refused) {
        List<R> results = new ArrayList<>();
        List<InputException> failures = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (T input : inputs) {
            try {
                results.add(step.apply(input));
            } catch (InputException e) {
                failures.add(e);
                refusals.add(new Refusal(
                        parameters.keySet().stream()
                                .map(name -> name + " = " + values.apply(input).get(name))
                                .collect(Collectors.joining(", ")),
                        String.valueOf(e.getMessage())));
            }
        }
        if (results.isEmpty()) {
            throw failures.get(0);
        }
        refusals.forEach(refused);
        return results;
    }

    /** The last list varies fastest. */
    private static List<Map<String, String>> combinations(Map<String, List<String>> lists) {
        List<Map<String, String>> all = List.of(Map.of());
        for (Map.Entry<String, List<String>> list : lists.entrySet()) {
            all = all.stream()
                    .flatMap(earlier -> list.getValue().stream().distinct().map(value -> {
                        Map<String, String> longer = new LinkedHashMap<>(earlier);
                        longer.put(list.getKey(), value);
                        return longer;
                    }))
                    .toList();
        }
        return all;
    }
}
