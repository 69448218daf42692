package org.goafem.io.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.goafem.io.text.TomlText;

/** A value of a problem as it stands in a file. */
sealed interface Written {
    int LINE = 100;

    /** What follows the equals sign. */
    record Value(String toml) implements Written {}

    /** A table under a header in single brackets, without its absent keys. */
    record Table(Map<String, Written> members) implements Written {}

    /** Tables under headers in double brackets. */
    record Entries(List<Table> tables) implements Written {}

    /** This as the value of a key or the item of a list. */
    default String inline() {
        if (this instanceof Table table) {
            return table.members().entrySet().stream()
                    .map(member -> TomlText.key(member.getKey()) + " = "
                            + member.getValue().inline())
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        return this instanceof Entries entries
                ? list(entries.tables().stream().map(Written::inline).toList()).toml()
                : ((Value) this).toml();
    }

    /** On one line if it fits, else on indented lines. */
    static Value list(List<String> items) {
        if (items.stream().mapToLong(item -> item.length() + 2L).sum() <= LINE) {
            return new Value("[" + String.join(", ", items) + "]");
        }
        StringBuilder text = new StringBuilder("[");
        int room = 0;
        for (String item : items) {
            if (item.length() > room) {
                text.append("\n ");
                room = LINE;
            }
            text.append(' ').append(item.replace("\n", "\n  ")).append(',');
            room -= item.length() + 2;
        }
        return new Value(text.append("\n]").toString());
    }
}
