package org.goafem.ui.model.editor;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.io.problem.FieldTexts;
import org.goafem.io.problem.Keys;

/**
 * The text of every field of the editor, sound or not. Keys are those of a problem file, such as {@code equation.b} and
 * {@code boundary[0].where}; a list keeps its length under its own key. Fields that the present choices hide keep
 * their text, so that switching back loses nothing.
 *
 * @param referenceFor the {@link GoalFingerprint} of the problem at the time when it was given its reference value
 */
public record Draft(Map<String, String> fields, Map<String, String> referenceFor) {
    public static final String PARAMETERS = "parameters";
    public static final String TABLES = "tables";
    public static final String SOURCES = "source";
    public static final String BOUNDARY = "boundary";
    public static final String POINT = "goal.point";
    public static final String REFERENCE = "goal.reference";
    public static final String REFERENCE_NOTE = "goal.reference_note";
    /** Set while A is given entry by entry. */
    public static final String MATRIX = "equation.matrix";

    static Draft of(Map<String, String> fields) {
        Map<String, String> filled = new LinkedHashMap<>(fields);
        filled.values().removeIf(String::isEmpty);
        return new Draft(Collections.unmodifiableMap(filled), Map.of()).withReferenceConfirmed();
    }

    /** The key of a list's item, to which the keys of the item's own fields are appended. */
    public static String item(String list, int index) {
        return FieldTexts.item(list, index);
    }

    public String text(String key) {
        return fields.getOrDefault(key, "");
    }

    public boolean has(String key) {
        return !text(key).isBlank();
    }

    public Draft with(String key, String text) {
        Map<String, String> changed = new LinkedHashMap<>(fields);
        if (text.isEmpty()) {
            changed.remove(key);
        } else {
            changed.put(key, text);
        }
        return new Draft(Collections.unmodifiableMap(changed), referenceFor);
    }

    /** The keys of a list's items. */
    public List<String> items(String list) {
        return IntStream.range(0, count(list)).mapToObj(i -> item(list, i)).toList();
    }

    public int count(String list) {
        return has(list) ? Integer.parseInt(text(list)) : 0;
    }

    /** With an empty item put into a list at this index. */
    public Draft inserting(String list, int index) {
        return shifted(list, index, 1);
    }

    public Draft removing(String list, int index) {
        return shifted(list, index, -1);
    }

    public Draft withoutAll(String list) {
        Map<String, String> changed = new LinkedHashMap<>(fields);
        changed.keySet().removeIf(key -> key.equals(list) || key.startsWith(list + "["));
        return new Draft(Collections.unmodifiableMap(changed), referenceFor);
    }

    /** With each field under the key that the function gives for its own. The empty key drops it. */
    Draft renamed(UnaryOperator<String> keys) {
        Map<String, String> changed = new LinkedHashMap<>();
        fields.forEach((key, text) -> changed.put(keys.apply(key), text));
        changed.remove("");
        return new Draft(Collections.unmodifiableMap(changed), referenceFor);
    }

    public OptionalInt indexOfParameter(String name) {
        return indexOf(PARAMETERS, name);
    }

    /** The place of the first item with this name in a list. */
    OptionalInt indexOf(String list, String name) {
        return IntStream.range(0, count(list))
                .filter(i -> text(item(list, i) + ".name").strip().equals(name))
                .findFirst();
    }

    /** The formula of a parameter; empty if there is no such parameter. */
    public String parameter(String name) {
        OptionalInt index = indexOfParameter(name);
        return index.isPresent() ? text(item(PARAMETERS, index.getAsInt()) + ".value") : "";
    }

    /** With a parameter changed, or added at the end. */
    public Draft withParameter(String name, String value) {
        int index = indexOfParameter(name).orElse(count(PARAMETERS));
        String item = item(PARAMETERS, index);
        Draft room = index < count(PARAMETERS) ? this : inserting(PARAMETERS, index);
        return room.with(item + ".name", name).with(item + ".value", value);
    }

    /** With a reference value for the problem as it is now. */
    public Draft withReference(String value, String note) {
        return with(REFERENCE, value).with(REFERENCE_NOTE, note).withReferenceConfirmed();
    }

    /** Whether there is a reference value, but for another problem. It counts again if the change is taken back. */
    public boolean isReferenceStale() {
        return hasReference() && !referenceFor.equals(GoalFingerprint.of(this));
    }

    /** Whether any goal has a reference value. */
    boolean hasReference() {
        return GoalFields.of(this).stream().anyMatch(goal -> has(goal.key(Keys.REFERENCE)));
    }

    private Draft withReferenceConfirmed() {
        return new Draft(fields, hasReference() ? GoalFingerprint.of(this) : Map.of());
    }

    private Draft shifted(String list, int index, int by) {
        Map<String, String> changed = new LinkedHashMap<>();
        fields.forEach((key, text) -> {
            int close = key.indexOf(']', list.length());
            int at = key.startsWith(list + "[") ? Integer.parseInt(key, list.length() + 1, close, 10) : -1;
            if (at < index) {
                changed.put(key, text);
            } else if (at + by >= index) {
                changed.put(item(list, at + by) + key.substring(close + 1), text);
            }
        });
        int count = count(list) + by;
        return new Draft(changed, referenceFor).with(list, count == 0 ? "" : Integer.toString(count));
    }
}
