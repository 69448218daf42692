package org.goafem.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Typesets a formula with the fewest brackets and multiplication signs that leave it unambiguous. */
final class Latex {
    // How tightly a piece holds together. One that is looser than its place asks for gets brackets.
    static final int SUM = 0;
    static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    /** Written out, a derived formula can be exponentially long, and nobody reads more nodes than this. */
    private static final int MAX_NODES = 300;

    private static final String DOTS = "\\cdots ";

    private int budget = MAX_NODES;
    /** Whether the text goes into an exponent or index, where fractions keep their slash. */
    private boolean small;

    private record Fragment(String text, int binding) {}

    private Latex() {}

    static String of(Node node, int binding) {
        return new Latex().text(node, binding).strip();
    }

    private String text(Node node, int binding) {
        Fragment piece = piece(node);
        return piece.binding < binding ? bracketed(piece.text) : piece.text;
    }

    private Fragment piece(Node node) {
        if (--budget < 0) {
            return new Fragment(DOTS, ATOM);
        }
        return switch (node.op) {
            case CONSTANT -> constant(node);
            case VARIABLE -> new Fragment(node.name.replaceFirst("^(u|n)(.+)", "$1_{$2}"), ATOM);
            case NAMED ->
                new Fragment(
                        Names.isGradientNorm(node) ? "\\left|\\nabla u\\right|" : LatexAtoms.name(node.name), ATOM);
            case REGION -> new Fragment("\\chi_{" + region(node) + "}", ATOM);
            case PLUS, MINUS -> sum(node);
            case TIMES, VANISHING_PRODUCT -> product(node);
            case DIVIDE -> quotient(node);
            case POWER -> power(node);
            case EXP ->
                node.first().expandedSize <= 12
                        ? new Fragment("e^{" + smallText(node.first()) + "}", POWER)
                        : new Fragment(call(node, ""), POWER);
            case SQRT -> new Fragment("\\sqrt{" + text(node.first(), SUM) + "}", POWER);
            case ABS -> new Fragment("\\left|" + text(node.first(), SUM) + "\\right|", ATOM);
            case FLOOR -> new Fragment("\\left\\lfloor " + text(node.first(), SUM) + "\\right\\rfloor ", ATOM);
            case CEIL -> new Fragment("\\left\\lceil " + text(node.first(), SUM) + "\\right\\rceil ", ATOM);
            case IF -> cases(node);
            default -> node.op.isTruthValue() ? indicator(node) : new Fragment(call(node, ""), POWER);
        };
    }

    private Fragment constant(Node node) {
        String spelling = LatexAtoms.spelling(node);
        String text = LatexAtoms.number(spelling, small);
        if (node.value < 0) {
            return new Fragment("-" + text, SUM);
        }
        return new Fragment(text, spelling.contains("/") || LatexAtoms.exponentMark(spelling) >= 0 ? PRODUCT : ATOM);
    }

    private Fragment sum(Node node) {
        Deque<Node> sums = new ArrayDeque<>();
        Node first = node;
        for (; first.op == Op.PLUS || first.op == Op.MINUS; first = first.first()) {
            sums.push(first);
        }
        StringBuilder text = new StringBuilder(text(first, SUM));
        for (Node sum : sums) {
            if (budget < 0) {
                break;
            }
            String term = text(sum.second(), sum.op == Op.PLUS ? SUM : PRODUCT);
            boolean negative = term.startsWith("-");
            text.append(sum.op == Op.MINUS || negative ? " - " : " + ").append(negative ? term.substring(1) : term);
        }
        return new Fragment(text.toString(), SUM);
    }

    private Fragment product(Node node) {
        List<Node> factors = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>(List.of(node));
        while (!open.isEmpty() && factors.size() <= MAX_NODES) {
            Node next = open.pop();
            if (next.op == Op.TIMES || next.op == Op.VANISHING_PRODUCT) {
                open.push(next.second());
                open.push(next.first());
            } else {
                factors.add(next);
            }
        }
        boolean negative = false;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < factors.size() && budget >= 0; i++) {
            Node factor = factors.get(i);
            if (factor.isConstant() && factor.value < 0 && (text.isEmpty() || factor.is(-1))) {
                negative = !negative;
                factor = Node.spelled(-factor.value, factor.name.isEmpty() ? "" : factor.name.substring(1));
                if (factor.is(1) && (i + 1 < factors.size() || !text.isEmpty())) {
                    continue;
                }
            }
            String next = text(factor, PRODUCT);
            if (small && next.contains("/") && i + 1 < factors.size() && !next.startsWith("\\left")) {
                next = bracketed(next);
            }
            text.append(text.isEmpty() ? "" : between(factors.get(i - 1), factor, next))
                    .append(next);
        }
        return new Fragment(negative ? "-" + text : text.toString(), negative ? SUM : PRODUCT);
    }

    private static String between(Node left, Node right, String rightText) {
        if (Character.isDigit(rightText.charAt(0))
                || rightText.startsWith(".")
                || (rightText.startsWith("\\frac") && (left.isConstant() || right.isConstant()))) {
            return " \\cdot ";
        }
        boolean word = rightText.startsWith("\\mathrm") || (left.op == Op.NAMED && left.name.length() > 1);
        return word && !left.name.equals("pi") ? "\\, " : " ";
    }

    private Fragment quotient(Node node) {
        if (!small
                && node.first().op == Op.TIMES
                && node.first().first().is(-1)
                && !node.first().second().isConstant()) {
            return new Fragment(
                    "-\\frac{" + text(node.first().second(), SUM) + "}{" + text(node.second(), SUM) + "}", SUM);
        }
        Fragment top = piece(node.first());
        boolean negative = top.text.startsWith("-") && node.first().op != Op.PLUS && node.first().op != Op.MINUS;
        String numerator = negative ? top.text.substring(1) : top.text;
        String text = small
                ? (top.binding == SUM && !negative ? bracketed(numerator) : numerator) + "/"
                        + text(node.second(), POWER)
                : "\\frac{" + numerator + "}{" + text(node.second(), SUM) + "}";
        return new Fragment(negative ? "-" + text : text, negative ? SUM : PRODUCT);
    }

    private Fragment power(Node node) {
        Node base = node.first();
        String exponent = "^{" + smallText(node.second()) + "}";
        boolean raisedName = switch (base.op) {
            case SIN, COS, TAN, SINH, COSH, TANH -> node.second().isInteger() && node.second().value > 0;
            default -> false;
        };
        return new Fragment(raisedName ? call(base, exponent) : text(base, ATOM) + exponent, POWER);
    }

    private String call(Node node, String exponent) {
        String plain = node.op.name().toLowerCase(Locale.ROOT);
        String name = switch (node.op) {
            case ASIN, ACOS, ATAN -> "\\arc" + plain.substring(1);
            case ASINH, ACOSH, ATANH -> "\\mathrm{ar" + plain.substring(1) + "}";
            case LOG -> "\\ln";
            case LOG10 -> "\\log_{10}";
            case HEAVISIDE -> "H";
            case TABLE -> LatexAtoms.name(node.name);
            case TABLE_SLOPE -> "{" + LatexAtoms.name(node.name) + "}'";
            case SIGN, ATAN2, ERF, ERFC -> "\\mathrm{" + plain + "}";
            default -> "\\" + plain;
        };
        String arguments = text(node.first(), SUM) + (node.arguments.size() > 1 ? ", " + text(node.second(), SUM) : "");
        return name + exponent + (isTall(arguments) ? "\\!" : "") + bracketed(arguments);
    }

    private Fragment cases(Node node) {
        StringBuilder text = new StringBuilder("\\left\\{\\begin{array}{ll}");
        Node rest = node;
        for (; rest.op == Op.IF && budget >= 0; rest = rest.third()) {
            text.append(text(rest.second(), SUM)).append(" & \\mathrm{if}\\ ").append(smallStatement(rest.first()));
            text.append(" \\\\ ");
        }
        text.append(text(rest, SUM)).append(" & \\mathrm{otherwise}\\end{array}\\right.");
        return new Fragment(text.toString(), SUM);
    }

    private Fragment indicator(Node node) {
        return new Fragment("\\chi_{\\{" + smallStatement(node) + "\\}}", ATOM);
    }

    private String smallStatement(Node node) {
        return inSmallType(() -> statement(node));
    }

    private String statement(Node node) {
        if (--budget < 0) {
            return DOTS;
        }
        if (node.op.isComparison()) {
            return text(node.first(), SUM) + relation(node);
        }
        return switch (node.op) {
            case AND ->
                continuesChain(node)
                        ? statement(node.first()) + relation(node.second())
                        : clause(node.first()) + ",\\ " + clause(node.second());
            case OR -> statement(node.first()) + "\\ \\mathrm{or}\\ " + statement(node.second());
            case NOT -> "\\mathrm{not}\\ " + bracketed(statement(node.first()));
            case REGION -> "\\mathrm{in}\\ " + region(node);
            default -> text(node, SUM) + " \\ne 0";
        };
    }

    private String clause(Node node) {
        return node.op == Op.OR ? bracketed(statement(node)) : statement(node);
    }

    private static boolean continuesChain(Node and) {
        Node last = and.first().op == Op.AND ? and.first().second() : and.first();
        return last.op.isComparison()
                && and.second().op.isComparison()
                && last.second().equals(and.second().first());
    }

    /** A comparison without its left side. */
    private String relation(Node node) {
        String sign = switch (node.op) {
            case LESS -> " < ";
            case LESS_EQUAL -> " \\leq ";
            case GREATER -> " > ";
            case GREATER_EQUAL -> " \\geq ";
            case EQUAL -> " = ";
            default -> " \\ne ";
        };
        return sign + text(node.second(), SUM);
    }

    private static String region(Node node) {
        return node.name.matches("\\d+") ? "\\Omega_{" + node.name + "}" : LatexAtoms.text(node.name);
    }

    private String smallText(Node node) {
        return inSmallType(() -> text(node, SUM));
    }

    private String inSmallType(Supplier<String> typesetting) {
        boolean before = small;
        small = true;
        String text = typesetting.get();
        small = before;
        return text;
    }

    private static String bracketed(String text) {
        return isTall(text) ? "\\left(" + text + "\\right)" : "(" + text + ")";
    }

    private static boolean isTall(String text) {
        return text.contains("\\frac") || text.contains("\\begin") || text.contains("\\sqrt");
    }
}
