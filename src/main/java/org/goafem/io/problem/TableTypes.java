package org.goafem.io.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The types of the values that are tables. Those that take a path find their keys under it in {@link Keys}. */
final class TableTypes {
    /** The whole file. */
    static final ValueType<TableSpec> TOP = new Keyed("");

    /** The [adapt] table, whose keys are those of the options. */
    static final ValueType<Map<String, String>> SETTINGS = new Settings();

    private TableTypes() {}

    static ValueType<TableSpec> table(String path) {
        return new Keyed(path);
    }

    /** A repeatable table. One in single brackets counts as the only entry. */
    static ValueType<List<TableSpec>> entries(String path) {
        return new Repeated(new Keyed(path));
    }

    /** A table that is mostly given once, in single brackets, but may be repeated. There is always a first. */
    static ValueType<List<TableSpec>> oneOrMore(String path) {
        return new OneOrMore(new Keyed(path));
    }

    /** A table whose keys the user chooses. Its fields are a list of rows, each with a name and a value. */
    static <T> ValueType<Map<String, T>> named(ValueType<T> value) {
        return new Named<>(value);
    }

    /** A circle in braces or, as a list, the points of a line. */
    static ValueType<TableSpec> line(String path, Key<List<List<String>>> points) {
        return new Line(path, points);
    }

    private static class Keyed extends ValueType<TableSpec> {
        private final String path;

        Keyed(String path) {
            super(TableSpec.EMPTY);
            this.path = path;
        }

        @Override
        TableSpec read(Entry entry) {
            Keys.refuseUnknown(entry, path);
            TableSpec table = TableSpec.EMPTY;
            for (Key<?> key : Keys.in(path)) {
                table = read(entry.get(key.name()), key, table);
            }
            return table;
        }

        private static <T> TableSpec read(Entry entry, Key<T> key, TableSpec table) {
            return entry.isPresent() ? table.with(key, key.type().read(entry)) : table;
        }

        @Override
        Written write(TableSpec table) {
            return members(table);
        }

        final Written.Table members(TableSpec table) {
            Map<String, Written> members = new LinkedHashMap<>();
            Keys.in(path).stream().filter(table::has).forEach(key -> members.put(key.name(), write(key, table)));
            return new Written.Table(members);
        }

        private static <T> Written write(Key<T> key, TableSpec table) {
            return key.type().write(table.get(key));
        }

        @Override
        void toFields(String place, TableSpec table, Map<String, String> fields) {
            Keys.in(path).stream().filter(table::has).forEach(key -> toFields(place, key, table, fields));
        }

        private static <T> void toFields(String place, Key<T> key, TableSpec table, Map<String, String> fields) {
            key.type().toFields(key.in(place), table.get(key), fields);
        }

        @Override
        TableSpec fromFields(String place, FieldTexts fields) {
            TableSpec table = TableSpec.EMPTY;
            for (Key<?> key : Keys.in(path)) {
                table = fromFields(place, key, table, fields);
            }
            return table;
        }

        private static <T> TableSpec fromFields(String place, Key<T> key, TableSpec table, FieldTexts fields) {
            return table.with(key, key.type().fromFields(key.in(place), fields));
        }
    }

    private static final class Line extends Keyed {
        private final Key<List<List<String>>> points;

        Line(String path, Key<List<List<String>>> points) {
            super(path);
            this.points = points;
        }

        @Override
        TableSpec read(Entry entry) {
            String expected =
                    "a list of points, as in [[0, 0], [1, 0], [0, 1]], or a circle, as in " + DomainReader.CIRCLE;
            if (!entry.isTable() && !entry.items(expected).stream().allMatch(Entry::isList)) {
                throw entry.error("Expected " + expected + ".");
            }
            return entry.isTable()
                    ? super.read(entry)
                    : TableSpec.EMPTY.with(points, points.type().read(entry));
        }

        @Override
        Written write(TableSpec line) {
            return line.without(points).equals(TableSpec.EMPTY)
                    ? points.type().write(line.get(points))
                    : new Written.Value(members(line).inline());
        }
    }

    private static final class Repeated extends ValueTypes.Items<TableSpec> {
        private final Keyed table;

        Repeated(Keyed table) {
            super(table, 0, Integer.MAX_VALUE, "entries");
            this.table = table;
        }

        @Override
        List<TableSpec> read(Entry entry) {
            return entry.isList() ? super.read(entry) : List.of(table.read(entry.at(FieldTexts.item(entry.key(), 0))));
        }

        @Override
        Written write(List<TableSpec> entries) {
            return new Written.Entries(entries.stream().map(table::members).toList());
        }
    }

    private static final class OneOrMore extends ValueType<List<TableSpec>> {
        private final Keyed table;

        OneOrMore(Keyed table) {
            super(List.of(TableSpec.EMPTY));
            this.table = table;
        }

        @Override
        List<TableSpec> read(Entry entry) {
            List<Entry> entries = entry.isList() ? entry.items("entries") : List.of(entry);
            return entries.isEmpty()
                    ? absent()
                    : IntStream.range(0, entries.size())
                            .mapToObj(i -> table.read(entries.get(i).at(FieldTexts.firstOrItem(entry.key(), i))))
                            .toList();
        }

        @Override
        Written write(List<TableSpec> entries) {
            return entries.size() == 1
                    ? table.members(entries.get(0))
                    : new Written.Entries(entries.stream().map(table::members).toList());
        }

        @Override
        void toFields(String place, List<TableSpec> entries, Map<String, String> fields) {
            fields.put(place, entries.size() == 1 ? "" : Integer.toString(entries.size()));
            for (int i = 0; i < entries.size(); i++) {
                table.toFields(FieldTexts.firstOrItem(place, i), entries.get(i), fields);
            }
        }

        @Override
        List<TableSpec> fromFields(String place, FieldTexts fields) {
            return IntStream.range(0, Math.max(1, fields.count(place)))
                    .mapToObj(i -> table.fromFields(FieldTexts.firstOrItem(place, i), fields))
                    .toList();
        }
    }

    private static class Named<T> extends ValueType<Map<String, T>> {
        private final ValueType<T> value;

        Named(ValueType<T> value) {
            super(Map.of());
            this.value = value;
        }

        @Override
        Map<String, T> read(Entry entry) {
            Map<String, T> values = new LinkedHashMap<>();
            entry.names().forEach(name -> values.put(name, value.read(entry.get(name))));
            return Collections.unmodifiableMap(values);
        }

        @Override
        Written write(Map<String, T> values) {
            Map<String, Written> members = new LinkedHashMap<>();
            values.forEach((name, one) -> members.put(name, value.write(one)));
            return new Written.Table(members);
        }

        @Override
        void toFields(String place, Map<String, T> values, Map<String, String> fields) {
            fields.put(place, Integer.toString(values.size()));
            int index = 0;
            for (Map.Entry<String, T> one : values.entrySet()) {
                String row = FieldTexts.item(place, index++);
                fields.put(row + ".name", one.getKey());
                value.toFields(row + ".value", one.getValue(), fields);
            }
        }

        /** Rows without a name are left out, and of two with one name the first counts. */
        @Override
        Map<String, T> fromFields(String place, FieldTexts fields) {
            Map<String, T> values = new LinkedHashMap<>();
            for (int i = 0; i < fields.count(place); i++) {
                String row = FieldTexts.item(place, i);
                if (fields.has(row + ".name")) {
                    values.putIfAbsent(fields.text(row + ".name").strip(), value.fromFields(row + ".value", fields));
                }
            }
            return Collections.unmodifiableMap(values);
        }
    }

    private static final class Settings extends Named<String> {
        Settings() {
            super(ValueTypes.SETTING);
        }

        @Override
        Map<String, String> read(Entry entry) {
            Keys.refuseUnknown(entry, entry.key());
            return super.read(entry);
        }

        @Override
        void toFields(String place, Map<String, String> values, Map<String, String> fields) {
            values.forEach((key, text) -> fields.put(place + "." + key, text));
        }

        @Override
        Map<String, String> fromFields(String place, FieldTexts fields) {
            Map<String, String> values = new LinkedHashMap<>();
            fields.texts().forEach((key, text) -> {
                if (key.startsWith(place + ".")) {
                    values.put(key.substring(place.length() + 1), text);
                }
            });
            return Collections.unmodifiableMap(values);
        }
    }
}
