package org.goafem.io.table;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.goafem.base.InputException;

/**
 * Parses the mathematics of a label and writes it anew, in a form that both pdflatex and JLaTeXMath take. They differ in
 * what they forgive, so nothing is passed on as typed: each argument gets its braces, each {@code \left} its
 * {@code \right}, and symbols and scripts are lifted out of {@code \text}.
 */
final class LabelFormula {
    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+ *|\\\\?.");
    private static final Pattern CHARACTER = Pattern.compile("[ -~&&[^#$%&@\"`\\\\]]");
    /** A second subscript or superscript straight after the first, or one with nothing to set. */
    private static final Pattern BAD_SCRIPT =
            Pattern.compile("(?<!\\\\)(([_^])\\s*(\\\\[a-zA-Z]+|\\{[^{}]*}|[^\\\\{])?\\s*\\2|[_^]\\s*(}|$))");
    /** TeX sets some arguments several times over, so its time grows exponentially with their nesting. */
    private static final int DEEPEST = 12;

    private static final Set<String> SYMBOLS = commands("""
            alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho varrho sigma
            varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell infty partial
            nabla cdot times pm mp le leq ge geq ne neq approx sim simeq propto equiv ll gg in subset subseteq cup cap setminus
            to mapsto rightarrow Rightarrow forall exists star ast circ bullet prime perp dots ldots cdots sum prod int surd mid
            log ln exp sin cos tan sinh cosh tanh min max inf sup lim dim quad , ; ! # % _ lesssim gtrsim
            langle rangle lfloor rfloor lceil rceil vert Vert | { }
            """);
    private static final Set<String> NAMED_DELIMITERS =
            commands("langle rangle lfloor rfloor lceil rceil vert Vert | { }");
    private static final Set<String> WITH_ARGUMENT = commands("""
            hat widehat tilde widetilde bar overline vec dot mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak
            operatorname
            """);

    private final List<String> tokens;
    private int next;
    private int depth;
    private int openLefts;
    private boolean bold;

    private LabelFormula(String tex) {
        tokens = TOKEN.matcher(tex).results().map(MatchResult::group).toList();
    }

    /**
     * The source for LaTeX's mathematics mode, with amsmath and amssymb.
     *
     * @throws InputException with the cause, if the formula cannot be set
     */
    static String source(String typed) {
        String tex = Tex.spellMathematics(typed);
        if (tex.isBlank() || BAD_SCRIPT.matcher(tex).find()) {
            throw new InputException("a subscript or a superscript is missing or one too many");
        }
        LabelFormula formula = new LabelFormula(tex);
        String source = formula.list(false);
        if (formula.next < formula.tokens.size()) {
            throw new InputException("a brace is closed that was never opened");
        }
        return source;
    }

    /** The atoms up to the end of their group; in text, runs of characters are set as words. */
    private String list(boolean text) {
        StringBuilder list = new StringBuilder();
        while (!atEnd(text)) {
            String nucleus = text && isWordCharacter(peek()) ? words() : isScript(peek()) ? "{}" : atom(text);
            String scripts = scripts(text);
            append(list, (depth > 0 && !scripts.isEmpty() ? guarded(nucleus, list.isEmpty()) : nucleus) + scripts);
        }
        return list.toString();
    }

    /**
     * A nucleus inside a group, written so that its scripts cannot clash with others. TeX dissolves a group that holds only
     * an accent, and amsmath drops a change of font while it measures an accent.
     */
    private static String guarded(String nucleus, boolean first) {
        boolean mayDissolve = first && nucleus.endsWith("}") && !nucleus.matches("\\{}|\\\\text.*");
        return (mayDissolve ? "{}" : "") + (nucleus.startsWith("\\math") ? "{" + nucleus + "}" : nucleus);
    }

    /** Scripts that follow a nucleus. A further one of the same kind is left to an empty nucleus of its own. */
    private String scripts(boolean text) {
        StringBuilder above = new StringBuilder();
        String below = "";
        boolean raised = false;
        while (!atEnd(text)) {
            if (peek().equals("'") && !text) {
                next++;
                append(above, "\\prime");
            } else if (peek().equals("^") && !raised) {
                next++;
                raised = true;
                append(above, scriptArgument(text));
            } else if (peek().equals("_") && below.isEmpty()) {
                next++;
                below = "_" + script(scriptArgument(text));
            } else {
                break;
            }
        }
        return below + (raised || !above.isEmpty() ? "^" + script(above.toString()) : "");
    }

    private String scriptArgument(boolean text) {
        descend();
        String argument = argument(text);
        depth--;
        return argument;
    }

    private void descend() {
        if (++depth > DEEPEST) {
            throw new InputException("it is nested deeper than the limit of " + DEEPEST);
        }
    }

    private String atom(boolean text) {
        descend();
        String token = tokens.get(next++).strip();
        String atom = switch (token) {
            case "{" -> "{" + restOfGroup(text) + "}";
            case "\\frac", "\\tfrac" -> token + "{" + argument(false) + "}{" + argument(false) + "}";
            case "\\sqrt" -> token + index() + "{" + argument(false) + "}";
            case "\\text", "\\textrm", "\\mbox" -> "{" + argument(true) + "}";
            case "\\boldsymbol" -> boldSymbol();
            case "\\left" -> fenced();
            case "\\right" -> "\\left.\\right" + delimiter();
            case "\\big", "\\Big" -> isDelimiter() && !peek().equals(".") ? token + delimiter() : "{}";
            default -> WITH_ARGUMENT.contains(token) ? token + "{" + argument(false) + "}" : symbol(token);
        };
        depth--;
        return atom;
    }

    /** What stands in braces, or else one atom; nothing where the group ends first. */
    private String argument(boolean text) {
        if (atEnd(false) || isScript(peek())) {
            return "";
        }
        if (peek().equals("{")) {
            next++;
            return restOfGroup(text);
        }
        return text && isWordCharacter(peek()) ? "\\text{" + tokens.get(next++) + "}" : atom(text);
    }

    private String restOfGroup(boolean text) {
        int outerLefts = openLefts;
        openLefts = 0;
        String list = list(text);
        openLefts = outerLefts;
        if (next++ == tokens.size()) {
            throw new InputException("a brace is not closed");
        }
        return list;
    }

    private String words() {
        StringBuilder words = new StringBuilder();
        while (next < tokens.size() && isWordCharacter(peek())) {
            words.append(tokens.get(next++));
        }
        return "\\text{" + words + "}";
    }

    private String index() {
        int end = atEnd(false) || !peek().equals("[")
                ? -1
                : tokens.subList(next, tokens.size()).indexOf("]");
        if (end < 2
                || !tokens.subList(next + 1, next + end).stream()
                        .allMatch(token -> token.matches("[ a-zA-Z0-9+-]") || SYMBOLS.contains(token.strip()))) {
            return "";
        }
        String index = String.join("", tokens.subList(next, next + end + 1));
        next += end + 1;
        return index;
    }

    private String boldSymbol() {
        boolean already = bold;
        bold = true;
        String argument = "{" + argument(false) + "}";
        bold = already;
        // Without the braces, \dots before it would look into the argument and stumble.
        return already ? argument : "{\\boldsymbol" + argument + "}";
    }

    private String fenced() {
        StringBuilder fenced = new StringBuilder("\\left" + delimiter());
        openLefts++;
        append(fenced, list(false));
        openLefts--;
        boolean closed = next < tokens.size() && peek().equals("\\right");
        next += closed ? 1 : 0;
        return fenced + "\\right" + (closed ? delimiter() : ".");
    }

    /** The invisible one if none follows. */
    private String delimiter() {
        if (!isDelimiter()) {
            return ".";
        }
        String token = tokens.get(next++).strip();
        return token.equals("<") ? "\\langle" : token.equals(">") ? "\\rangle" : token;
    }

    private boolean isDelimiter() {
        return !atEnd(false) && (NAMED_DELIMITERS.contains(peek()) || peek().matches("[()\\[\\]|/.<>]"));
    }

    /** Whether the present group ends here. Blanks mean nothing outside text, and are passed over. */
    private boolean atEnd(boolean text) {
        while (!text && next < tokens.size() && peek().equals(" ")) {
            next++;
        }
        return next == tokens.size() || peek().equals("}") || (openLefts > 0 && peek().equals("\\right"));
    }

    private String peek() {
        String token = tokens.get(next);
        return token.length() > 2 ? token.strip() : token;
    }

    private static String symbol(String token) {
        if (!SYMBOLS.contains(token) && !CHARACTER.matcher(token).matches()) {
            throw new InputException(token + " is not among the symbols and commands that labels can use");
        }
        return token;
    }

    private static boolean isScript(String token) {
        return token.equals("^") || token.equals("_") || token.equals("'");
    }

    /** TeX's text fonts have other signs in the places of the angle brackets and the bar. */
    private static boolean isWordCharacter(String token) {
        return CHARACTER.matcher(token).matches() && !token.matches("[{}^_<>|~]");
    }

    private static String script(String content) {
        return content.matches("[a-zA-Z0-9]") ? content : "{" + content + "}";
    }

    /** A blank keeps a letter from joining the command before it. */
    private static void append(StringBuilder source, String piece) {
        boolean joins = !piece.isEmpty()
                && Character.isLetter(piece.charAt(0))
                && source.toString().matches(".*\\\\[a-zA-Z]+");
        source.append(joins ? " " : "").append(piece);
    }

    private static Set<String> commands(String names) {
        return Set.of(("\\" + names.strip().replaceAll("\\s+", " \\\\")).split(" ", -1));
    }
}
