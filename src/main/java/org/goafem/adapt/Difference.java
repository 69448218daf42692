package org.goafem.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An option or a parameter across several runs. Runs are named, and tables are led, by those in which they differ.
 *
 * @param option empty for a parameter of the problem
 * @param values one for each run, as in files; empty where a run has none
 */
public record Difference(String key, Optional<Option> option, List<String> values) {

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    public static Difference of(Option option, List<Settings> settings) {
        return new Difference(
                option.key(),
                Optional.of(option),
                settings.stream().map(one -> option.text(one).orElse("")).toList());
    }

    /** The options in which the settings differ. What is reported does not tell runs apart, and nor does a method that the program chose for each. */
    public static List<Difference> among(List<Settings> settings) {
        boolean automatic = settings.stream().allMatch(one -> one.method().isAutomatic());
        return Arrays.stream(Option.values())
                .filter(option ->
                        option.role() != Option.Role.REPORT && !(automatic && option.role() == Option.Role.METHOD))
                .map(option -> of(option, settings))
                .filter(Difference::varies)
                .toList();
    }

    /** Such as "AFEM, m = 2, k = 10", where the strategy stands whether it differs or not. */
    public static String fullName(List<Difference> differences, int run, Strategy strategy) {
        String rest = name(
                differences.stream()
                        .filter(one -> !one.option.equals(Optional.of(Option.STRATEGY)))
                        .toList(),
                run);
        return strategy.label() + (rest.isEmpty() ? "" : ", " + rest);
    }

    /** Such as "m = 2, k = 10"; empty if nothing differs. */
    public static String name(List<Difference> differences, int run) {
        return differences.stream()
                .filter(one -> one.varies() && !one.values.get(run).isEmpty())
                .map(one -> (one.isWord(run) ? "" : one.symbol() + " = ") + one.shown(run))
                .collect(Collectors.joining(", "));
    }

    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    public boolean varies() {
        return values.stream().distinct().count() > 1;
    }

    public String symbol() {
        return option.map(Option::symbol).orElse(key);
    }

    /** A run's value for reading. Parameters stay as they were typed. */
    public String shown(int run) {
        String value = values.get(run);
        if (option.isPresent() && isNumber(value)) {
            return value.replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
        }
        return option.flatMap(any -> Strategy.withKey(value))
                .map(Strategy::label)
                .orElse(value);
    }

    /** Choices such as bisec3 need no name before them. */
    private boolean isWord(int run) {
        return option.isPresent() && !isNumber(values.get(run));
    }
}
