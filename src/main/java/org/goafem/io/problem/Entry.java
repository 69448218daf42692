package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/**
 * A value of a parsed problem file, which may be absent, with its key as in {@link Mistake}. Asking for it as a type
 * that it does not have is an error with its line.
 */
record Entry(
        SourceLines source,
        TidyToml file,
        String key,
        @Nullable Object value) {
    boolean isPresent() {
        return value != null;
    }

    boolean isTable() {
        return value instanceof TomlTable;
    }

    boolean isList() {
        return value instanceof TomlArray;
    }

    InputException error(String cause) {
        return source.error(Mistake.in(key, "", cause));
    }

    Entry get(String name) {
        String child = key.isEmpty() ? name : key + "." + name;
        if (value == null) {
            return new Entry(source, file, child, null);
        }
        Object found = table().get(List.of(name));
        if (found != null) {
            source.note(
                    child,
                    file.fileLine(Objects.requireNonNull(table().inputPositionOf(List.of(name)))
                            .line()));
        }
        return new Entry(source, file, child, found);
    }

    Collection<String> names() {
        return value == null ? List.of() : table().keySet();
    }

    /** The same value under another key. */
    Entry at(String other) {
        source.alias(other, key);
        return new Entry(source, file, other, value);
    }

    /** The items of this list; none if it is absent. */
    List<Entry> items(String expected) {
        if (value == null) {
            return List.of();
        }
        if (!(value instanceof TomlArray array)) {
            throw error("Expected " + expected + ".");
        }
        List<Entry> items = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            source.note(
                    key + "[" + i + "]", file.fileLine(array.inputPositionOf(i).line()));
            items.add(new Entry(source, file, key + "[" + i + "]", array.get(i)));
        }
        return items;
    }

    /** A text, number or truth value as text; empty if it is absent. */
    String text() {
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                throw error("The number is not finite.");
            }
            return TypedNumbers.text(number);
        }
        if (value instanceof TomlArray || value instanceof TomlTable || (value != null && file.table(value) != null)) {
            throw error("Expected one value, not a " + (value instanceof TomlTable ? "table." : "list."));
        }
        return value == null ? "" : value.toString();
    }

    /** The text of a formula; empty only if it is absent. */
    String formula() {
        String text = value instanceof Boolean truth ? (truth ? "1" : "0") : text();
        if (value != null && text.isBlank()) {
            throw error("The formula is empty.");
        }
        return text;
    }

    /** A number, which may be typed as a formula without names. */
    double number() {
        String formula = formula();
        if (value instanceof Number number) {
            return number.doubleValue() + 0.0;
        }
        try {
            return TypedNumbers.of(formula);
        } catch (InputException e) {
            throw source.error(Mistake.in(key, formula, "Expected a number. " + e.getMessage()));
        }
    }

    /** False if it is absent. */
    boolean truth() {
        if (!List.of("", "true", "false").contains(text())) {
            throw error("Expected true or false.");
        }
        return text().equals("true");
    }

    int integer() {
        double number = number();
        if (number != (int) number) {
            throw error(TypedNumbers.text(number)
                    + (number == Math.rint(number) ? " is past the limit." : " is not a whole number."));
        }
        return (int) number;
    }

    private TomlTable table() {
        if (value instanceof TomlTable table) {
            return table;
        }
        String name = Keys.pathOf(key);
        throw source.error(
                key, Suggestions.quoted(name) + " must be a table, opened by a line " + Keys.header(name) + ".");
    }
}
