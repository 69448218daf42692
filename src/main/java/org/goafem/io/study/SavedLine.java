package org.goafem.io.study;

import java.util.List;
import java.util.OptionalDouble;
import org.goafem.base.InputException;

/**
 * A line of one of a study's tables. Cells are found by their column's name, and a fault is refused as damage.
 *
 * @param place the entry and line, for messages
 */
record SavedLine(String place, List<String> header, List<String> cells) {
    boolean has(String key) {
        return header.contains(key) && !text(key).isEmpty();
    }

    int count(String key) {
        try {
            int count = Integer.parseInt(text(key));
            if (count < 0) {
                throw damaged("has a negative " + key);
            }
            return count;
        } catch (NumberFormatException e) {
            throw damaged("has no whole number for " + key);
        }
    }

    OptionalDouble optional(String key) {
        return text(key).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(real(key));
    }

    double real(String key) {
        try {
            return Double.parseDouble(text(key));
        } catch (NumberFormatException e) {
            throw damaged("has no number for " + key);
        }
    }

    String text(String key) {
        int column = header.indexOf(key);
        if (column < 0 || column >= cells.size()) {
            throw damaged("lacks the column " + key);
        }
        return cells.get(column);
    }

    InputException damaged(String cause) {
        return StudyFile.damaged(place + " " + cause);
    }
}
