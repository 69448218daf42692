package org.goafem.ui.model.editor;

import java.util.List;
import org.goafem.io.problem.Key;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.TableSpec;

/** The kinds of boundary condition that the editor offers. */
public enum Condition {
    DIRICHLET("Dirichlet", "a given value"),
    NEUMANN("Neumann", "a given flux"),
    ROBIN("Robin", "a flux that depends on u");

    private final String label;
    private final String meaning;

    Condition(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    /** The kind of the entry with this key, such as {@code boundary[0]}. */
    public static Condition of(Draft draft, String entry) {
        return valueOf(draft.text(entry + ".kind"));
    }

    static Condition of(TableSpec entry) {
        if (entry.has(Keys.ROBIN)) {
            return ROBIN;
        }
        return entry.has(Keys.NEUMANN) ? NEUMANN : DIRICHLET;
    }

    /** An entry without the formulas of the other kinds, which the editor hides, and with 0 for its own if it has none. */
    TableSpec alone(TableSpec entry) {
        TableSpec own = entry.without(this == DIRICHLET ? Keys.NEUMANN : Keys.DIRICHLET);
        own = this == ROBIN ? own : own.without(Keys.ROBIN);
        Key<String> main = this == DIRICHLET ? Keys.DIRICHLET : Keys.NEUMANN;
        return own.has(main) || own.has(Keys.ROBIN) ? own : own.with(main, "0");
    }

    public String label() {
        return label;
    }

    public String description() {
        return label + ": " + meaning;
    }

    /** The keys of an entry's formulas. */
    public List<String> data() {
        return switch (this) {
            case DIRICHLET -> List.of("dirichlet");
            case NEUMANN -> List.of("neumann");
            case ROBIN -> List.of("neumann", "robin");
        };
    }

    public Draft givenTo(Draft draft, String entry) {
        Draft changed = draft.with(entry + ".kind", name());
        return this == ROBIN && !draft.has(entry + ".robin") ? changed.with(entry + ".robin", "1") : changed;
    }
}
