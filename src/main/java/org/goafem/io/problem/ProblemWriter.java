package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.io.problem.Written.Entries;
import org.goafem.io.problem.Written.Table;
import org.goafem.io.problem.Written.Value;
import org.goafem.io.text.TextFiles;
import org.goafem.io.text.TomlText;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlValue;

/** Writes problem files, afresh or by changing only what differs in a hand-written one. */
public final class ProblemWriter {
    private static final String NAME = "The problem";
    private static final Table NOTHING = new Table(Map.of());

    /**
     * A file's new text.
     *
     * @param lostComments the comments of the old text that it does not have, without their {@code #}
     */
    public record Update(String text, List<String> lostComments) {}

    private ProblemWriter() {}

    public static String write(ProblemSpec spec) {
        StringBuilder text = new StringBuilder();
        append(text, "", "", written(spec));
        return text.toString();
    }

    /**
     * The old text changed to say what the spec says. Comments, order and layout stay, except on keys that go.
     *
     * @throws InputException if the old text is no problem file
     */
    public static Update update(String original, ProblemSpec spec) {
        ProblemSpec old = ProblemReader.read(original, NAME);
        if (old.equals(spec)) {
            return new Update(original, List.of());
        }
        TidyToml tidy = new TidyToml(TextFiles.normalised(original), new SourceLines(NAME));
        MutableTomlTable document = Toml.parse(tidy.text());
        List<String> meshTables = new ArrayList<>();
        change(document, written(old), written(spec), meshTables);
        String text = tidy.restored(document.toToml());
        for (int i = 0; i < meshTables.size(); i++) {
            text = text.replace(standIn(i), meshTables.get(i));
        }
        List<String> lost = new ArrayList<>(TidyToml.comments(TextFiles.normalised(original)));
        TidyToml.comments(text).forEach(lost::remove);
        return new Update(text, List.copyOf(lost));
    }

    private static Table written(ProblemSpec spec) {
        return (Table) TableTypes.TOP.write(spec.top());
    }

    /** A table's own values come first, then the tables within it. One in single brackets needs no header without values. */
    private static void append(StringBuilder text, String path, String header, Table table) {
        StringBuilder values = new StringBuilder();
        table.members().forEach((key, member) -> {
            if (member instanceof Value value) {
                values.append(TomlText.key(key))
                        .append(" = ")
                        .append(value.toml())
                        .append('\n');
            }
        });
        if (!values.isEmpty() || header.startsWith("[[")) {
            text.append(text.isEmpty() ? "" : "\n")
                    .append(header.isEmpty() ? "" : header + "\n")
                    .append(values);
        }
        table.members().forEach((key, member) -> {
            String inner = path.isEmpty() ? key : path + "." + key;
            if (member instanceof Table one) {
                append(text, inner, "[" + inner + "]", one);
            } else if (member instanceof Entries entries) {
                entries.tables().forEach(entry -> append(text, inner, "[[" + inner + "]]", entry));
            }
        });
    }

    /** New mesh tables, which may be huge, go to {@code meshTables} and leave a stand-in. */
    private static void change(MutableTomlTable target, Table before, Table after, List<String> meshTables) {
        after.members().forEach((key, member) -> {
            Written old = before.members().get(key);
            if (member.equals(old)) {
                return;
            }
            if (member instanceof Value value) {
                boolean bulky = (key.equals("vertices") || key.equals("cells"))
                        && value.toml().startsWith("[");
                target.set(List.of(key), TomlValue.parse(bulky ? standIn(meshTables.size()) : value.toml()));
                if (bulky) {
                    meshTables.add(value.toml());
                }
            } else if (member instanceof Table table && !target.isArray(key)) {
                change(target.getOrCreateTable(key), old instanceof Table known ? known : NOTHING, table, meshTables);
            } else {
                changeEntries(target, key, tablesOf(old), tablesOf(member));
            }
        });
        for (String key : List.copyOf(target.keySet())) {
            if (before.members().containsKey(key) && !after.members().containsKey(key)) {
                target.remove(List.of(key));
            }
        }
    }

    private static List<Table> tablesOf(@Nullable Written member) {
        if (member instanceof Entries entries) {
            return entries.tables();
        }
        return member instanceof Table table ? List.of(table) : List.of();
    }

    private static String standIn(int index) {
        return "'\uE000new table " + index + "'";
    }

    /** Entries that stay are matched up first, so that removing or adding one does not shift the others' comments. */
    private static void changeEntries(MutableTomlTable document, String key, List<Table> before, List<Table> after) {
        if (document.isTable(key)) {
            MutableTomlTable only = Objects.requireNonNull(document.getTable(key));
            document.remove(key);
            document.getOrCreateArray(key).add(only);
        }
        MutableTomlArray entries = document.getOrCreateArray(key);
        List<Table> current = new ArrayList<>(before);
        while (current.size() < entries.size()) {
            // A table with no keys counts as absent, but it has its header.
            current.add(NOTHING);
        }
        for (int i = 0; i < Math.max(after.size(), current.size()); i++) {
            List<Table> wanted = after.subList(Math.min(i, after.size()), after.size());
            while (current.size() > after.size()
                    && i < current.size()
                    && (wanted.isEmpty() || !isEditOf(current.get(i), wanted.get(0)))) {
                current.remove(i);
                entries.remove(i);
            }
            if (wanted.isEmpty()) {
                break;
            }
            if (i == current.size() || (current.size() < after.size() && !isEditOf(current.get(i), wanted.get(0)))) {
                current.add(i, NOTHING);
                if (i == entries.size()) {
                    entries.add(MutableTomlTable.create());
                } else {
                    entries.insertBefore(i, MutableTomlTable.create());
                }
            }
            change(entries.getTable(i), current.get(i), wanted.get(0), new ArrayList<>());
        }
    }

    /** An entry is known by its name, or by what it selects. */
    private static boolean isEditOf(Table one, Table other) {
        return Stream.of("where", "name")
                .allMatch(key ->
                        Objects.equals(one.members().get(key), other.members().get(key)));
    }
}
