package org.goafem.io.problem;

import java.util.HashMap;
import java.util.Map;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;

/** A problem file's name and the lines of its keys, from which messages get their place. */
final class SourceLines {
    private final String name;
    private final Map<String, Integer> lines = new HashMap<>();

    SourceLines(String name) {
        this.name = name;
    }

    void note(String key, int line) {
        lines.put(key, line);
    }

    /** Gives a key the line of another, unless it has its own. */
    void alias(String key, String other) {
        Integer line = lines.get(other);
        if (line != null) {
            lines.putIfAbsent(key, line);
        }
    }

    InputException error(int line, String cause) {
        return new InputException(name + ", line " + line + ": " + cause);
    }

    InputException error(String text, int position, String cause) {
        return error(lineAt(text, position), cause);
    }

    static int lineAt(CharSequence text, int position) {
        return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }

    InputException error(String key, String cause) {
        return new InputException(at(key, cause));
    }

    InputException error(Mistake mistake) {
        return error(mistake.key(), describe(mistake));
    }

    /** A message with the line of the key or, if that is absent, of the nearest thing that holds it. */
    String at(String key, String message) {
        for (String holder = key; ; ) {
            Integer line = lines.get(holder);
            int cut = Math.max(holder.lastIndexOf('.'), holder.lastIndexOf('['));
            if (line != null || cut < 0) {
                return name + (line == null ? "" : ", line " + line) + ": " + message;
            }
            holder = holder.substring(0, cut);
        }
    }

    /** The key, its text, the place in the text, and the cause. */
    static String describe(Mistake mistake) {
        String text = mistake.text();
        boolean whole = mistake.start() == 0 && mistake.end() == text.length();
        int from = mistake.start() < 40 ? 0 : mistake.start() - 30;
        return label(mistake.key())
                + (text.isEmpty() ? "" : " = " + Suggestions.quoted((from > 0 ? "…" : "") + text.substring(from)))
                + (whole ? "" : ", character " + (mistake.start() + 1))
                + ": " + mistake.cause();
    }

    /** A key as the user sees it on its line: without its position in a list and, unless that misleads, its table. */
    static String label(String key) {
        String path = Keys.pathOf(key);
        return path.substring(path.startsWith("goal.boundary") ? 0 : path.indexOf('.') + 1);
    }
}
