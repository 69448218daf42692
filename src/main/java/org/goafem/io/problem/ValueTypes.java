package org.goafem.io.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.adapt.Option;
import org.goafem.io.text.TomlText;

/** The types of the values that stand after an equals sign. Numbers are kept as text, since each may be a formula. */
final class ValueTypes {
    /** Words, which are kept as they are. */
    static final ValueType<String> TEXT = new Scalar(Entry::text, TomlText::quoted, true);

    /** Words on several lines. */
    static final ValueType<String> PROSE = new Scalar(Entry::text, TomlText::verbatim, true);

    /** A file's name. Forward slashes work on every system, and need no escapes. */
    static final ValueType<String> PATH =
            new Scalar(ValueTypes::path, path -> TomlText.quoted(path.replace('\\', '/')), false);

    static final ValueType<String> FORMULA = new Scalar(Entry::formula, TomlText::quoted, false);

    /** A number, or a formula in the parameters. */
    static final ValueType<String> NUMBER = new Scalar(Entry::formula, ValueTypes::bareIfNumber, false);

    /** The value of an option, as the command line would give it. */
    static final ValueType<String> SETTING = new Scalar(ValueTypes::setting, ValueTypes::bareIfNumber, false);

    static final ValueType<Boolean> FLAG = new Flag();

    /** A formula for each coordinate. */
    static final ValueType<List<String>> VECTOR = new PerCoordinate(FORMULA);

    /** A number for each coordinate. */
    static final ValueType<List<String>> POINT = new PerCoordinate(NUMBER);

    /** The rows of a matrix; a scalar is one row with one entry. */
    static final ValueType<List<List<String>>> MATRIX = new Matrix();

    static final ValueType<NumberTable> MESH_TABLE = new MeshTable();

    /** The rows of a table of values, each with an argument and a value. */
    static final ValueType<List<List<String>>> ROWS = new Rows();

    private ValueTypes() {}

    /** The names for {@code derivative} may be a list too, and are then joined as on the command line. */
    private static String setting(Entry entry) {
        return entry.isList() && entry.key().endsWith("." + Option.DERIVATIVE.key())
                ? String.join(
                        ",", entry.items("names").stream().map(Entry::text).toList())
                : entry.text();
    }

    /** One of these words, in any case. */
    static ValueType<String> oneOf(String... words) {
        return new Scalar(
                entry -> Arrays.stream(words)
                        .filter(entry.text()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> entry.error("Expected \"" + String.join("\" or \"", words) + "\".")),
                TomlText::quoted,
                false);
    }

    /** A list of some of these words, or a single one. Each has a flag among the fields. */
    static ValueType<List<String>> someOf(String... words) {
        return new Choices(words);
    }

    /**
     * A list of any length.
     *
     * @param expected what a message says should stand there, such as "a list of names, as in ["a", "b"]"
     */
    static <T> ValueType<List<T>> listOf(ValueType<T> item, String expected) {
        return listOf(item, 0, Integer.MAX_VALUE, expected);
    }

    static <T> ValueType<List<T>> listOf(ValueType<T> item, int fewest, int most, String expected) {
        return new Items<>(item, fewest, most, expected);
    }

    /** A list of numbers, for which an empty field stands for 1. */
    static ValueType<List<String>> factors(String expected) {
        return new Items<>(NUMBER, 1, Integer.MAX_VALUE, expected) {
            @Override
            List<String> fromFields(String place, FieldTexts fields) {
                return filled(super.fromFields(place, fields), "1");
            }
        };
    }

    /** The texts with the empty ones replaced; none if all are empty. */
    private static List<String> filled(List<String> texts, String filling) {
        return texts.stream().allMatch(String::isEmpty)
                ? List.of()
                : texts.stream().map(text -> text.isEmpty() ? filling : text).toList();
    }

    private static String path(Entry entry) {
        if (entry.text().isBlank()) {
            throw entry.error("The name of the file is empty.");
        }
        return entry.text();
    }

    /** Bare if it reads back as the same text, else a string. */
    private static String bareIfNumber(String text) {
        boolean number = text.matches("-?\\d[\\d.]{0,30}(e-?\\d{1,2})?")
                && text.indexOf('.') == text.lastIndexOf('.')
                && TypedNumbers.text(Double.parseDouble(text)).equals(text);
        return number ? text : TomlText.quoted(text);
    }

    private static final class Scalar extends ValueType<String> {
        private final Function<Entry, String> reader;
        private final UnaryOperator<String> writer;
        private final boolean spacesCount;

        Scalar(Function<Entry, String> reader, UnaryOperator<String> writer, boolean spacesCount) {
            super("");
            this.reader = reader;
            this.writer = writer;
            this.spacesCount = spacesCount;
        }

        @Override
        String read(Entry entry) {
            return reader.apply(entry);
        }

        @Override
        Written write(String text) {
            return new Written.Value(writer.apply(text));
        }

        @Override
        void toFields(String place, String text, Map<String, String> fields) {
            fields.put(place, text);
        }

        @Override
        String fromFields(String place, FieldTexts fields) {
            return spacesCount || fields.has(place) ? fields.text(place) : "";
        }
    }

    private static final class Flag extends ValueType<Boolean> {
        Flag() {
            super(false);
        }

        @Override
        Boolean read(Entry entry) {
            return entry.truth();
        }

        @Override
        Written write(Boolean on) {
            return new Written.Value(on.toString());
        }

        @Override
        void toFields(String place, Boolean on, Map<String, String> fields) {
            fields.put(place, on ? "yes" : "");
        }

        @Override
        Boolean fromFields(String place, FieldTexts fields) {
            return fields.has(place);
        }
    }

    static class Items<T> extends ValueType<List<T>> {
        final ValueType<T> item;
        private final int fewest;
        private final int most;
        private final String expected;

        Items(ValueType<T> item, int fewest, int most, String expected) {
            super(List.of());
            this.item = item;
            this.fewest = fewest;
            this.most = most;
            this.expected = expected;
        }

        @Override
        List<T> read(Entry entry) {
            List<Entry> items = entry.items(expected);
            if (items.size() < fewest || items.size() > most) {
                throw entry.error("Expected " + expected + ", but the list has " + items.size() + " entries.");
            }
            return items.stream().map(item::read).toList();
        }

        @Override
        Written write(List<T> items) {
            return Written.list(
                    items.stream().map(item::write).map(Written::inline).toList());
        }

        @Override
        void toFields(String place, List<T> items, Map<String, String> fields) {
            fields.put(place, Integer.toString(items.size()));
            itemsToFields(place, items, fields);
        }

        final void itemsToFields(String place, List<T> items, Map<String, String> fields) {
            for (int i = 0; i < items.size(); i++) {
                item.toFields(FieldTexts.item(place, i), items.get(i), fields);
            }
        }

        @Override
        List<T> fromFields(String place, FieldTexts fields) {
            return itemsFromFields(place, fields.count(place), fields);
        }

        final List<T> itemsFromFields(String place, int count, FieldTexts fields) {
            return IntStream.range(0, count)
                    .mapToObj(i -> item.fromFields(FieldTexts.item(place, i), fields))
                    .toList();
        }
    }

    private static final class Choices extends Items<String> {
        private final List<String> words;

        Choices(String... words) {
            super(oneOf(words), 0, Integer.MAX_VALUE, "a list, as in [\"" + words[0] + "\"]");
            this.words = List.of(words);
        }

        @Override
        List<String> read(Entry entry) {
            List<String> given = entry.isList() ? super.read(entry) : List.of(item.read(entry));
            return words.stream().filter(given::contains).toList();
        }

        @Override
        void toFields(String place, List<String> chosen, Map<String, String> fields) {
            chosen.forEach(word -> FLAG.toFields(place + "." + word, true, fields));
        }

        @Override
        List<String> fromFields(String place, FieldTexts fields) {
            return words.stream().filter(word -> fields.has(place + "." + word)).toList();
        }
    }

    /** One field holds all rows, each on a line, so that two columns of a spreadsheet can be pasted into it. */
    private static final class Rows extends Items<List<String>> {
        Rows() {
            super(
                    listOf(NUMBER, 2, 2, "a row with an argument and a value, as in [150, 16.5]"),
                    0,
                    Integer.MAX_VALUE,
                    "a list of rows, as in [[0, 12], [150, 16.5]]");
        }

        @Override
        void toFields(String place, List<List<String>> rows, Map<String, String> fields) {
            fields.put(place, rows.stream().map(row -> String.join("; ", row)).collect(Collectors.joining("\n")));
        }

        @Override
        List<List<String>> fromFields(String place, FieldTexts fields) {
            return fields.text(place)
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .map(line -> List.of(line.split(
                            line.matches(".*[;\t].*") ? "\\s*[;\t]\\s*" : line.contains(" ") ? ",? +" : ",", -1)))
                    .toList();
        }
    }

    /** A lone formula counts as a list of length 1, which is right in one dimension. An empty field counts as 0. */
    private static final class PerCoordinate extends Items<String> {
        PerCoordinate(ValueType<String> item) {
            super(item, 0, Integer.MAX_VALUE, "a list of formulas");
        }

        @Override
        List<String> read(Entry entry) {
            List<String> texts = entry.isList() ? super.read(entry) : List.of(item.read(entry));
            if (texts.isEmpty()) {
                throw entry.error("The list is empty; it needs one formula for each coordinate.");
            }
            return texts;
        }

        @Override
        void toFields(String place, List<String> texts, Map<String, String> fields) {
            itemsToFields(place, texts, fields);
        }

        @Override
        List<String> fromFields(String place, FieldTexts fields) {
            return filled(itemsFromFields(place, fields.dimension(), fields), "0");
        }
    }

    /** The scalar and the entries have fields of their own, and a flag beside them says which hold. */
    private static final class Matrix extends Items<List<String>> {
        private static final String EXPECTED =
                "one formula, or the rows of a matrix, as in [[\"2\", \"x\"], [\"x\", \"3\"]]";

        Matrix() {
            super(VECTOR, 1, Integer.MAX_VALUE, EXPECTED);
        }

        @Override
        List<List<String>> read(Entry entry) {
            if (!entry.isList()) {
                return List.of(List.of(entry.formula()));
            }
            if (!entry.items(EXPECTED).stream().allMatch(Entry::isList)) {
                throw entry.error("Expected " + EXPECTED + ".");
            }
            return super.read(entry);
        }

        @Override
        Written write(List<List<String>> rows) {
            return isScalar(rows) ? FORMULA.write(rows.get(0).get(0)) : super.write(rows);
        }

        @Override
        void toFields(String place, List<List<String>> rows, Map<String, String> fields) {
            if (isScalar(rows)) {
                fields.put(place, rows.get(0).get(0));
            } else {
                FLAG.toFields(flagBeside(place), true, fields);
                itemsToFields(place, rows, fields);
            }
        }

        @Override
        List<List<String>> fromFields(String place, FieldTexts fields) {
            if (!fields.has(flagBeside(place)) || fields.dimension() == 1) {
                return fields.has(place) ? List.of(List.of(fields.text(place))) : List.of();
            }
            return IntStream.range(0, fields.dimension())
                    .mapToObj(i -> IntStream.range(0, fields.dimension())
                            .mapToObj(j -> {
                                String entry = FieldTexts.item(FieldTexts.item(place, i), j);
                                return fields.has(entry) ? fields.text(entry) : i == j ? "1" : "0";
                            })
                            .toList())
                    .toList();
        }

        private static boolean isScalar(List<List<String>> rows) {
            return rows.size() == 1 && rows.get(0).size() == 1;
        }

        private static String flagBeside(String place) {
            return place.substring(0, place.lastIndexOf('.')) + ".matrix";
        }
    }

    /** It may have millions of rows, so it has no fields. */
    private static final class MeshTable extends ValueType<NumberTable> {
        MeshTable() {
            super(new NumberTable(0, new double[0]));
        }

        @Override
        NumberTable read(Entry entry) {
            MeshArray array = entry.file().table(Objects.requireNonNull(entry.value()));
            if (array == null || array.table().width() == 0) {
                throw entry.error("Expected a list of rows of numbers, as in [[0, 0], [1, 0], [0, 1]].");
            }
            return array.table();
        }

        @Override
        Written write(NumberTable table) {
            return Written.list(table.rowTexts());
        }

        @Override
        void toFields(String place, NumberTable table, Map<String, String> fields) {}

        @Override
        NumberTable fromFields(String place, FieldTexts fields) {
            return absent();
        }
    }
}
