package org.goafem.io.problem;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The value of a goal's {@code point}: one point, a list of them, or a word for an extremum. It is held as a list of points, in which the
 * word stands as a lone coordinate.
 */
public final class GoalPoints extends ValueTypes.Items<List<String>> {
    public static final String MAXIMUM = "maximum";
    public static final String MINIMUM = "minimum";

    /** The name of the field that holds the word, beside those of the points. */
    public static final String EXTREMUM_FIELD = "extremum";

    static final GoalPoints TYPE = new GoalPoints();

    private GoalPoints() {
        super(
                ValueTypes.POINT,
                1,
                Integer.MAX_VALUE,
                "a point such as [0.5, 0.5], a list of points, \"maximum\" or \"minimum\"");
    }

    /** The word, if the value is one; else empty. */
    static String word(List<List<String>> points) {
        return points.equals(List.of(List.of(MAXIMUM))) || points.equals(List.of(List.of(MINIMUM)))
                ? points.get(0).get(0)
                : "";
    }

    /** The place of one of the points. */
    public static String place(String key, int index, int count) {
        return count > 1 ? FieldTexts.item(key, index) : key;
    }

    @Override
    List<List<String>> read(Entry entry) {
        boolean several = entry.isList() && entry.items("points").stream().anyMatch(Entry::isList);
        return several ? super.read(entry) : List.of(item.read(entry));
    }

    @Override
    Written write(List<List<String>> points) {
        if (!word(points).isEmpty()) {
            return ValueTypes.TEXT.write(word(points));
        }
        return points.size() == 1 ? item.write(points.get(0)) : super.write(points);
    }

    @Override
    void toFields(String place, List<List<String>> points, Map<String, String> fields) {
        if (!word(points).isEmpty()) {
            fields.put(wordBeside(place), word(points));
        } else if (points.size() == 1) {
            item.toFields(place, points.get(0), fields);
        } else {
            super.toFields(place, points, fields);
        }
    }

    @Override
    List<List<String>> fromFields(String place, FieldTexts fields) {
        if (fields.has(wordBeside(place))) {
            return List.of(List.of(fields.text(wordBeside(place))));
        }
        if (fields.count(place) > 1) {
            List<String> origin = Collections.nCopies(fields.dimension(), "0");
            return super.fromFields(place, fields).stream()
                    .map(point -> point.isEmpty() ? origin : point)
                    .toList();
        }
        List<String> only = item.fromFields(place, fields);
        return only.isEmpty() ? List.of() : List.of(only);
    }

    private static String wordBeside(String place) {
        return place.substring(0, place.lastIndexOf('.') + 1) + EXTREMUM_FIELD;
    }
}
