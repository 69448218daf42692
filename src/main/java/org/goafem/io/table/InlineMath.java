package org.goafem.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goafem.base.InputException;

/**
 * The mathematics that a user has marked in a title or a name, as {@code \(\eta^2\)}. Names come from other people's
 * studies too, so only commands that print something are taken; whatever else is marked stays text.
 */
public final class InlineMath {
    private static final Pattern MARKED = Pattern.compile("\\\\\\((.{1,300}?)\\\\\\)");

    /** The letter in a run's name such as "AFEM, m = 2", which is set in italics. */
    private static final Pattern SETTING = Pattern.compile("(?<=^|, )[A-Za-z](?= = [-\\d])");

    /** A stretch of words, or of LaTeX's mathematics mode. */
    public record Part(String source, boolean math) {}

    private InlineMath() {}

    public static List<Part> split(String text) {
        List<Part> parts = new ArrayList<>();
        int end = 0;
        for (MatchResult match : MARKED.matcher(text).results().toList()) {
            Optional<String> source = source(match.group(1));
            if (source.isPresent()) {
                addWords(text.substring(end, match.start()), parts);
                parts.add(new Part(source.get(), true));
                end = match.end();
            }
        }
        addWords(text.substring(end), parts);
        return parts.stream().filter(part -> !part.source.isEmpty()).toList();
    }

    private static void addWords(String words, List<Part> parts) {
        int end = 0;
        for (MatchResult letter : SETTING.matcher(words).results().toList()) {
            parts.add(new Part(words.substring(end, letter.start()), false));
            parts.add(new Part(letter.group(), true));
            end = letter.end();
        }
        parts.add(new Part(words.substring(end), false));
    }

    /** The text as LaTeX source, in which all but its mathematics prints as typed. */
    public static String tex(String text) {
        return split(text).stream()
                .map(part -> part.math ? "$" + part.source + "$" : Tex.escape(part.source))
                .collect(Collectors.joining());
    }

    /** The text itself; an {@link InputException} says why something that it marks cannot be typeset. */
    public static String checked(String text) {
        for (MatchResult match : MARKED.matcher(text).results().toList()) {
            try {
                LabelFormula.source(match.group(1));
            } catch (InputException e) {
                throw new InputException(match.group() + " cannot be typeset: " + e.getMessage() + ".", e);
            }
        }
        return text;
    }

    private static Optional<String> source(String typed) {
        try {
            return Optional.of(LabelFormula.source(typed));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
