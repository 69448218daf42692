package org.goafem.io.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One table of a problem file as it was typed. A key that is not given has the empty value of its type. */
public final class TableSpec {
    public static final TableSpec EMPTY = new TableSpec(Map.of());

    /** By the paths of their keys. */
    private final Map<String, Object> values;

    private TableSpec(Map<String, Object> values) {
        this.values = values;
    }

    @SuppressWarnings("unchecked") // Only with puts a value there, and that has the key's type.
    public <T> T get(Key<T> key) {
        Object value = values.get(key.path());
        return value == null ? key.type().absent() : (T) value;
    }

    public boolean has(Key<?> key) {
        return values.containsKey(key.path());
    }

    /** With a value, which must not be changed later. */
    public <T> TableSpec with(Key<T> key, T value) {
        if (value.equals(key.type().absent())) {
            return without(key);
        }
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(key.path(), value);
        return new TableSpec(changed);
    }

    /** With one more item at the end of a list. */
    public <T> TableSpec adding(Key<List<T>> key, T item) {
        return with(key, Stream.concat(get(key).stream(), Stream.of(item)).toList());
    }

    public TableSpec without(Key<?> key) {
        Map<String, Object> changed = new HashMap<>(values);
        return changed.remove(key.path()) == null ? this : new TableSpec(changed);
    }

    /** Without the keys, in this table and those within it, that have no say in G(u). */
    TableSpec withoutRemarks() {
        Map<String, Object> kept = new HashMap<>();
        values.forEach((path, value) -> {
            if (Keys.at(path).orElseThrow().role() != Key.Role.REMARK) {
                kept.put(path, withoutRemarks(value));
            }
        });
        return new TableSpec(kept);
    }

    private static Object withoutRemarks(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(TableSpec::withoutRemarks).toList();
        }
        return value instanceof TableSpec table ? table.withoutRemarks() : value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TableSpec table && values.equals(table.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(values).toString();
    }
}
