package org.goafem.ui.model.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.goafem.io.problem.DomainNumbers;
import org.goafem.io.problem.Mistake;
import org.goafem.io.problem.MistakeException;

/**
 * Reads numbers and points as they are typed into one field: {@code (0, 0) (pi/2, 1)}, or pasted from a problem file or
 * MATLAB as {@code [[0, 0], [1, 0]]} or {@code [0 0; 1 0]}. Every failure is a {@link MistakeException}.
 */
final class Coordinates {

    private final String key;
    private final String text;
    private final DomainNumbers numbers;

    private record Span(int start, int end) {}

    Coordinates(Draft draft, String key, DomainNumbers numbers) {
        this.key = key;
        this.numbers = numbers;
        text = draft.text(key);
    }

    /** The field from which {@link #rows} reads these. */
    static String text(List<List<String>> rows) {
        return rows.stream()
                .map(row -> "(" + String.join(", ", row) + (row.size() == 3 ? "°)" : ")"))
                .collect(Collectors.joining(" "));
    }

    /** The text of one number, after checking it. */
    String number() {
        return checked(whole());
    }

    /** Numbers between commas or, if there is no comma, between spaces. */
    List<String> tuple() {
        return tuple(whole());
    }

    /** The two coordinates of a point. */
    List<String> pair() {
        List<String> pair = tuple();
        if (pair.size() != 2) {
            throw mistake(whole(), "Write the point as x, y, with a point as the decimal mark.");
        }
        return pair;
    }

    /** The texts of each point's coordinates and, if it starts an arc, of that arc's degrees. */
    List<List<String>> rows() {
        Span all = whole();
        boolean list = text.startsWith("[", all.start()) && isWrapped(all);
        List<List<String>> points = new ArrayList<>();
        Span inner = list ? inside(all) : all;
        List<Span> rows = split(inner, ";");
        for (Span span : rows.size() > 1 ? rows : split(inner, ", \t")) {
            // Without its sign or a file's brackets, a third number is more likely a decimal comma than an arc.
            boolean signed = isWrapped(span) && text.startsWith("°", span.end() - 2);
            List<String> point = tuple(signed ? trimmed(span.start() + 1, span.end() - 2) : span);
            boolean arc = point.size() == 3 && (signed || text.startsWith("[", span.start()));
            if (!arc && (signed || point.size() != 2)) {
                throw mistake(
                        span,
                        "Write each point as (x, y), with a point as the decimal mark; (x, y, 90°) starts an arc.");
            }
            points.add(point);
        }
        return points;
    }

    private List<String> tuple(Span span) {
        Span inner = isWrapped(span) ? inside(span) : span;
        List<Span> parts = split(inner, ",");
        return (parts.size() > 1 ? parts : split(inner, " \t"))
                .stream().map(this::checked).toList();
    }

    private String checked(Span span) {
        if (span.start() == span.end()) {
            throw mistake(span, "A number is needed here.");
        }
        String number = text.substring(span.start(), span.end());
        try {
            numbers.of(key, number);
        } catch (MistakeException e) {
            Mistake found = e.mistake();
            throw found.key().equals(key)
                    ? mistake(new Span(span.start() + found.start(), span.start() + found.end()), found.cause())
                    : e;
        }
        return number;
    }

    /** The pieces between separators that lie outside all brackets. A bracket that opens after one closes also parts. */
    private List<Span> split(Span span, String separators) {
        List<Span> pieces = new ArrayList<>();
        int depth = 0;
        int start = span.start();
        int opened = start;
        for (int i = start; i < span.end(); i++) {
            char c = text.charAt(i);
            if (depth == 0 && separators.indexOf(c) >= 0) {
                pieces.add(trimmed(start, i));
                start = i + 1;
            } else if (depth == 0 && step(c) > 0 && i > start && step(text.charAt(i - 1)) < 0) {
                pieces.add(trimmed(start, i));
                start = i;
            }
            opened = depth == 0 ? i : opened;
            depth += step(c);
            if (depth < 0) {
                throw mistake(new Span(i, i + 1), "This bracket closes nothing.");
            }
        }
        if (depth > 0) {
            throw mistake(trimmed(opened, span.end()), "A bracket is not closed.");
        }
        pieces.add(trimmed(start, span.end()));
        pieces.removeIf(piece -> piece.start() == piece.end());
        return pieces;
    }

    /** Whether the span opens with a bracket that its last character closes. */
    private boolean isWrapped(Span span) {
        int depth = 0;
        for (int i = span.start(); i < span.end(); i++) {
            depth += step(text.charAt(i));
            if (depth <= 0) {
                return depth == 0 && i > span.start() && i == span.end() - 1;
            }
        }
        return false;
    }

    private static int step(char c) {
        return switch (c) {
            case '(', '[' -> 1;
            case ')', ']' -> -1;
            default -> 0;
        };
    }

    private Span whole() {
        return trimmed(0, text.length());
    }

    private Span inside(Span wrapped) {
        return trimmed(wrapped.start() + 1, wrapped.end() - 1);
    }

    private Span trimmed(int from, int to) {
        String piece = text.substring(from, to);
        int start = to - piece.stripLeading().length();
        return new Span(start, start + piece.strip().length());
    }

    private MistakeException mistake(Span span, String cause) {
        return new MistakeException(new Mistake(key, text, span.start(), span.end(), cause));
    }
}
