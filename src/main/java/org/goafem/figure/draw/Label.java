package org.goafem.figure.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goafem.figure.draw.Fonts.Face;
import org.goafem.io.table.InlineMath;

/**
 * One line of text and simple mathematics. Users' words enter by {@link #text} or {@link #typed}; only our own
 * constants go through {@link #math}.
 */
public final class Label {
    public static final Label EMPTY = new Label(List.of());

    private static final Pattern TOKEN = Pattern.compile("\\\\math(?:cal|bf)\\{.}|\\\\[a-z]+ ?|\\\\.|.");
    private static final Map<String, String> SYMBOLS = Map.of(
            "sigma", "σ", "tau", "τ", "eta", "η", "zeta", "ζ", "theta", "θ", "rho", "ρ", "cdot", "·", "#", "#", ",",
            " ");

    /** A stretch in one face; {@code script} is −1 for a subscript, 1 for a superscript. */
    record Run(String text, Face face, int script) {}

    private enum Kind {
        WORDS,
        BOLD,
        MATH,
        /** A user's formula, for JLaTeXMath. */
        LATEX
    }

    private record Part(String source, Kind kind) {
        boolean math() {
            return kind == Kind.MATH || kind == Kind.LATEX;
        }
    }

    private final List<Part> parts;

    private Label(List<Part> parts) {
        this.parts = parts;
    }

    public static Label text(String text) {
        return words(text, Kind.WORDS);
    }

    /** A user's words, with the mathematics typeset that is marked in them. */
    public static Label typed(String text) {
        return typed(text, Kind.WORDS);
    }

    /** The same in bold. */
    public static Label heading(String text) {
        return typed(text, Kind.BOLD);
    }

    private static Label typed(String text, Kind words) {
        return InlineMath.split(text).stream()
                .map(part -> words(
                        part.source(), !part.math() ? words : part.source().length() == 1 ? Kind.MATH : Kind.LATEX))
                .reduce(EMPTY, Label::then);
    }

    private static Label words(String text, Kind kind) {
        // Line breaks and control characters have no glyph, and most are illegal in XML.
        String line = text.replaceAll("\\p{Cf}", "").replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]+", " ");
        return line.isEmpty() ? EMPTY : new Label(List.of(new Part(line, kind)));
    }

    /** A formula in the little of TeX that labels need: a few symbols and one level of scripts. */
    public static Label math(String tex) {
        return new Label(List.of(new Part(tex, Kind.MATH)));
    }

    /** A formula that the program has typeset itself, in any of LaTeX's mathematics. */
    public static Label latex(String tex) {
        return new Label(List.of(new Part(tex, Kind.LATEX)));
    }

    public Label then(Label next) {
        List<Part> joined = new ArrayList<>(parts);
        joined.addAll(next.parts);
        return new Label(List.copyOf(joined));
    }

    public Label then(String text) {
        return then(text(text));
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** The characters alone, with no scripts. */
    public String plain() {
        StringBuilder plain = new StringBuilder();
        runs().forEach(run -> plain.append(run.text()));
        return plain.toString();
    }

    /** LaTeX source, in which {@code escape} has made the words harmless. */
    public String tex(UnaryOperator<String> escape) {
        StringBuilder tex = new StringBuilder();
        for (Part part : parts) {
            String words = part.math() ? "$" + part.source().replace("±", "\\pm") + "$" : escape.apply(part.source());
            tex.append(part.kind() == Kind.BOLD ? "\\textbf{" + words + "}" : words);
        }
        return tex.toString();
    }

    /** This label, with its longest stretch of words cut short if it is wider than {@code width}. */
    public Label shortened(double width, Style style) {
        Label label = this;
        while (label.width(style) > width) {
            List<Part> cut = new ArrayList<>(label.parts);
            int longest = -1;
            int length = 4;
            for (int i = 0; i < cut.size(); i++) {
                if (!cut.get(i).math() && cut.get(i).source().length() > length) {
                    longest = i;
                    length = cut.get(i).source().length();
                }
            }
            if (longest < 0) {
                break;
            }
            Part part = cut.get(longest);
            int end = part.source().offsetByCodePoints(length - length / 16, -2);
            cut.set(longest, new Part(part.source().substring(0, end).stripTrailing() + "…", part.kind()));
            label = new Label(cut);
        }
        return label;
    }

    public double width(Style style) {
        return new TextLine(this, style).width();
    }

    List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (Part part : parts) {
            switch (part.kind()) {
                case WORDS -> runs.add(new Run(part.source(), Face.REGULAR, 0));
                case BOLD -> runs.add(new Run(part.source(), Face.BOLD, 0));
                case MATH -> parse(part.source(), runs);
                case LATEX -> runs.add(new Run(part.source(), Face.LATEX, 0));
            }
        }
        return runs;
    }

    private static void parse(String tex, List<Run> runs) {
        int script = 0;
        boolean grouped = false;
        for (Matcher tokens = TOKEN.matcher(tex); tokens.find(); ) {
            String token = tokens.group();
            switch (token) {
                case "_" -> script = -1;
                case "^" -> script = 1;
                case "{" -> grouped = true;
                case "}" -> {
                    grouped = false;
                    script = 0;
                }
                default -> {
                    append(runs, symbol(token, script));
                    script = grouped ? script : 0;
                }
            }
        }
    }

    private static Run symbol(String token, int script) {
        if (token.startsWith("\\math")) {
            String letter = token.substring(token.length() - 2, token.length() - 1);
            return new Run(letter, token.startsWith("\\mathcal") ? Face.CALLIGRAPHIC : Face.BOLD, script);
        }
        String text =
                token.startsWith("\\") ? SYMBOLS.getOrDefault(token.substring(1).strip(), token) : token;
        return new Run(text.replace('-', '−'), Character.isLetter(text.charAt(0)) ? Face.ITALIC : Face.REGULAR, script);
    }

    private static void append(List<Run> runs, Run run) {
        int last = runs.size() - 1;
        if (last >= 0 && runs.get(last).face() == run.face() && runs.get(last).script() == run.script()) {
            runs.set(last, new Run(runs.get(last).text() + run.text(), run.face(), run.script()));
        } else {
            runs.add(run);
        }
    }
}
