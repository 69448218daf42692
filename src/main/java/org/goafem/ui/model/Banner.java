package org.goafem.ui.model;

import java.util.List;

/**
 * A message that blocks nothing.
 *
 * @param key a new banner replaces the one with the same key
 * @param lasting whether it stays until it is dismissed or replaced; the others leave once they have been read
 */
public record Banner(String key, Kind kind, String text, List<Choice> choices, boolean lasting) {
    private static final long MILLIS_TO_NOTICE = 4000;
    private static final long MILLIS_PER_CHARACTER = 50;

    public Banner {
        text = Names.inWords(text);
    }
    /** How serious the message is. */
    public enum Kind {
        INFO,
        WARNING,
        ERROR
    }

    /** A button, which also dismisses its banner. */
    public record Choice(String label, Runnable action) {}

    /** Only an error stays. */
    public Banner(String key, Kind kind, String text) {
        this(key, kind, text, List.of(), kind == Kind.ERROR);
    }

    /** How long it takes to read the text, and to reach for a button. */
    public long readingMillis() {
        return MILLIS_TO_NOTICE * (choices.isEmpty() ? 1 : 2) + MILLIS_PER_CHARACTER * text.length();
    }
}
