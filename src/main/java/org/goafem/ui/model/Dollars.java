package org.goafem.ui.model;

import java.util.regex.Pattern;

/** Mathematics between dollar signs, as tasks and captions have it. */
public final class Dollars {
    private static final Pattern DOLLARS = Pattern.compile("\\$\\$?([^$\\n]+)\\$\\$?");

    private Dollars() {}

    /** The text with its mathematics marked as {@link InlineMath} expects it. */
    public static String marked(String text) {
        return DOLLARS.matcher(text.strip()).replaceAll("\\\\($1\\\\)");
    }

    /** A caption's paragraphs, one a line. As in TeX, a single line break is only a space. */
    public static String flowed(String caption) {
        return caption.strip().replaceAll("(?<!\\n)\\n(?!\\n)", " ").replaceAll("\\n+", "\n");
    }
}
