package org.goafem.io.problem;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A problem as the texts of a form's fields, by their places as in {@link Mistake}. A list keeps its length under its own
 * place, unless it has an item for each coordinate.
 *
 * @param dimension to which vectors and matrices are cut or filled when they are read
 */
public record FieldTexts(Map<String, String> texts, int dimension) {
    /** The fields that hold a spec. Absent values have none. */
    public static Map<String, String> of(ProblemSpec spec) {
        Map<String, String> texts = new LinkedHashMap<>();
        TableTypes.TOP.toFields("", spec.top(), texts);
        return texts;
    }

    /** The spec that these fields hold. */
    public ProblemSpec spec() {
        return new ProblemSpec(TableTypes.TOP.fromFields("", this));
    }

    /** The value that these fields hold for a key at the top of the file. */
    public <T> T value(Key<T> key) {
        return key.type().fromFields(key.name(), this);
    }

    /** The place of a list's item, to which the names of the item's own fields are appended. */
    public static String item(String list, int index) {
        return list + "[" + index + "]";
    }

    /** The place of one of a table that may be repeated, as the goal may. The first has the same place either way. */
    public static String firstOrItem(String table, int index) {
        return index == 0 ? table : item(table, index);
    }

    String text(String place) {
        return texts.getOrDefault(place, "");
    }

    boolean has(String place) {
        return !text(place).isBlank();
    }

    int count(String list) {
        return has(list) ? Integer.parseInt(text(list)) : 0;
    }
}
