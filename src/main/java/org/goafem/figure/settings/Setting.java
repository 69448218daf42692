package org.goafem.figure.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.goafem.base.InputException;
import org.goafem.io.table.InlineMath;

/** One option of a figure, with its name and its form as text. */
public final class Setting<T> {
    private final String key;
    private final String syntax;
    private final String description;
    private final T initial;
    private final Function<String, T> reader;
    private final Function<T, String> writer;

    Setting(
            String key,
            String syntax,
            String description,
            T initial,
            Function<String, T> reader,
            Function<T, String> writer) {
        this.key = key;
        this.syntax = syntax;
        this.description = description;
        this.initial = initial;
        this.reader = reader;
        this.writer = writer;
    }

    static Setting<Boolean> flag(String key, String description, boolean initial) {
        return new Setting<>(key, "on|off", description, initial, Setting::readFlag, on -> on ? "on" : "off");
    }

    static Setting<Double> number(String key, String description, double initial, double least, double most) {
        return new Setting<>(
                key,
                "NUMBER",
                description,
                initial,
                text -> SettingNumbers.parse(text, least, most),
                SettingNumbers::write);
    }

    static Setting<String> words(String key, String description) {
        return new Setting<>(key, "TEXT", description, "", InlineMath::checked, text -> text);
    }

    static <E extends Enum<E>> Setting<E> choice(String key, String description, E initial) {
        Names<E> names = Names.of(initial.getDeclaringClass());
        return new Setting<>(key, names.joined("|"), description, initial, names::find, Setting::keyOf);
    }

    /** Items with commas between them. */
    static <T> Setting<List<T>> list(
            String key,
            String item,
            String description,
            List<T> initial,
            Function<String, T> reader,
            Function<T, String> writer) {
        return new Setting<>(
                key,
                item + ",...",
                description,
                initial,
                text -> items(text).stream()
                        .map(String::strip)
                        .filter(one -> !one.isEmpty())
                        .map(reader)
                        .toList(),
                items -> items.stream().map(writer).collect(Collectors.joining(",")));
    }

    /** Splits at the commas that lie outside all brackets. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int i = 0, depth = 0; i <= text.length(); i++) {
            char next = i < text.length() ? text.charAt(i) : ',';
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (next == ',' && (depth <= 0 || i == text.length())) {
                items.add(text.substring(start, i));
                start = i + 1;
            }
        }
        return items;
    }

    /** Alternatives, each with a constant's name. */
    record Names<T>(List<T> choices, Function<T, String> constant) {
        static <E extends Enum<E>> Names<E> of(Class<E> type) {
            return new Names<>(List.of(type.getEnumConstants()), Enum::name);
        }

        String key(T choice) {
            return keyOf(constant.apply(choice));
        }

        String joined(String separator) {
            return choices.stream().map(this::key).collect(Collectors.joining(separator));
        }

        T find(String text) {
            return choices.stream()
                    .filter(choice -> key(choice).equals(keyOf(text)))
                    .findFirst()
                    .orElseThrow(() -> new InputException("\"" + text + "\" is not one of " + joined(", ")));
        }
    }

    static String keyOf(Enum<?> choice) {
        return keyOf(choice.name());
    }

    private static String keyOf(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static boolean readFlag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "on", "true", "yes" -> true;
            case "off", "false", "no" -> false;
            default -> throw new InputException("\"" + text + "\" is neither on nor off");
        };
    }

    /** The name in studies and, after two hyphens, on the command line. */
    public String key() {
        return key;
    }

    /** The form of a value, for help texts. */
    public String syntax() {
        return syntax;
    }

    public String description() {
        return description;
    }

    public String defaultText() {
        return write(initial);
    }

    T initial() {
        return initial;
    }

    /** The value that the text stands for; an {@link InputException} gives the cause, but not the key. */
    public T read(String text) {
        return reader.apply(text.strip());
    }

    public String write(T value) {
        return writer.apply(value);
    }

    @Override
    public String toString() {
        return key;
    }
}
