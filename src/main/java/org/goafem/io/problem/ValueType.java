package org.goafem.io.problem;

import java.util.Map;

/**
 * The form of a key's value: how it is read from a file, written to one, and held in the editor's fields. {@link
 * ValueTypes} and {@link TableTypes} have the types that there are.
 */
public abstract class ValueType<T> {
    private final T absent;

    ValueType(T absent) {
        this.absent = absent;
    }

    /** The value of a key that is not given. */
    final T absent() {
        return absent;
    }

    /** Reads a value that is present, and refuses one of another form. */
    abstract T read(Entry entry);

    abstract Written write(T value);

    abstract void toFields(String place, T value, Map<String, String> fields);

    abstract T fromFields(String place, FieldTexts fields);
}
