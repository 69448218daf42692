package org.goafem.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.base.Suggestions;
import org.goafem.formula.Token.Kind;

/**
 * Recursive descent, from the loosest binding to the tightest: or, and, not, comparisons, sums, products, signs,
 * powers. It builds the simplified formula and the formula as written side by side.
 */
final class Parser {
    static final int MAX_NESTING = 200;
    static final int MAX_OPERATIONS = 20_000;
    static final int MAX_EXPANDED = 1_000_000;

    /** Cells are cut along every comparison, which costs more with each. */
    static final int MAX_COMPARISONS = 500;

    private static final Map<String, Op> COMPARISONS = Map.of(
            "<",
            Op.LESS,
            "<=",
            Op.LESS_EQUAL,
            ">",
            Op.GREATER,
            ">=",
            Op.GREATER_EQUAL,
            "==",
            Op.EQUAL,
            "!=",
            Op.NOT_EQUAL);

    private final Scope scope;
    private final Tokens in;
    private int nesting;

    private Parser(String text, Scope scope) {
        this.scope = scope;
        in = new Tokens(text);
    }

    static Formula parse(String text, Scope scope) {
        Parser parser = new Parser(text, scope);
        if (parser.in.peek().kind() == Kind.END) {
            throw new FormulaException("The formula is empty.", 0, text.length());
        }
        Formula formula = parser.disjunction();
        if (parser.in.peek().kind() != Kind.END) {
            throw parser.in.unexpected();
        }
        int expanded = formula.written().expandedSize;
        if (expanded > MAX_EXPANDED) {
            throw new FormulaException(
                    "With its parameters written out, the formula has more than 1,000,000 operations, which is the"
                            + " limit.",
                    0,
                    text.length());
        }
        if (expanded > MAX_OPERATIONS && Tape.of(formula.node).nodes.length > MAX_OPERATIONS) {
            throw new FormulaException(
                    "The formula has more than 20,000 different operations, which is the limit.", 0, text.length());
        }
        if (expanded > MAX_COMPARISONS
                && Arrays.stream(Tape.of(formula.node).nodes)
                                .filter(node -> node.op.isPiecewise())
                                .count()
                        > MAX_COMPARISONS) {
            throw new FormulaException(
                    "The formula has more than 500 different comparisons, which is the limit; abs, sign, min, max and"
                            + " floor count too. For data in many pieces, give a mesh with regions.",
                    0,
                    text.length());
        }
        return formula;
    }

    private Formula disjunction() {
        Formula result = conjunction();
        while (in.accept("or")) {
            result = apply(Op.OR, result, conjunction());
        }
        return result;
    }

    private Formula conjunction() {
        Formula result = negation();
        while (in.accept("and")) {
            result = apply(Op.AND, result, negation());
        }
        return result;
    }

    private Formula negation() {
        if (!in.accept("not")) {
            return comparison();
        }
        descend();
        Formula result = apply(Op.NOT, negation());
        nesting--;
        return result;
    }

    private Formula comparison() {
        Formula left = sum();
        Formula chain = left;
        for (int links = 0; in.peek().kind() == Kind.SYMBOL; links++) {
            Op op = COMPARISONS.get(in.peek().text());
            if (op == null) {
                break;
            }
            in.take();
            Formula right = sum();
            chain = links == 0 ? apply(op, left, right) : apply(Op.AND, chain, apply(op, left, right));
            left = right;
        }
        return chain;
    }

    private Formula sum() {
        Formula result = product();
        while (in.peek().is("+") || in.peek().is("-")) {
            result = apply(in.take().is("+") ? Op.PLUS : Op.MINUS, result, product());
        }
        return result;
    }

    private Formula product() {
        int start = in.position();
        Formula result = signed();
        int divisor = -1;
        while (true) {
            if (in.accept("/")) {
                divisor = in.position();
                result = apply(Op.DIVIDE, result, signed());
            } else if (in.accept("*")) {
                divisor = -1;
                result = apply(Op.TIMES, result, signed());
            } else if (!startsFactor()) {
                return result;
            } else if (divisor >= 0) {
                throw ambiguous(start, divisor);
            } else {
                result = apply(Op.TIMES, result, power());
            }
        }
    }

    private Formula signed() {
        descend();
        Formula result =
                in.accept("-") ? apply(Op.TIMES, Formula.constant(-1), signed()) : in.accept("+") ? signed() : power();
        nesting--;
        return result;
    }

    private Formula power() {
        int start = in.position();
        Formula base = atom();
        if (in.peek().kind() == Kind.SUPERSCRIPT) {
            base = apply(Op.POWER, base, number(in.take()));
        }
        if (!in.accept("^")) {
            return base;
        }
        int exponent = in.position();
        Formula result = apply(Op.POWER, base, signed());
        if (startsFactor()
                && in.peek().start() == in.previous().end()
                && !in.previous().is(")")) {
            throw ambiguous(start, exponent);
        }
        return result;
    }

    private Formula atom() {
        Token token = in.take();
        if (token.kind() == Kind.NUMBER) {
            return number(token);
        }
        if (token.kind() == Kind.NAME) {
            return name(token);
        }
        if (token.is("(")) {
            Formula inner = disjunction();
            in.close(token);
            return inner;
        }
        if (token.kind() == Kind.END) {
            Token last = in.get(in.position() - 2);
            throw last.mistake("The formula ends too early: something is missing after " + in.quoted(last) + ".");
        }
        throw token.mistake(
                in.quoted(token).startsWith("\"|")
                        ? "Write an absolute value as abs(x)."
                        : "A number, a name or \"(\" is missing before " + in.quoted(token) + ".");
    }

    private Formula number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.mistake("This number is too large; the largest is about 1.8e308.");
        }
        return new Formula(Node.constant(value), Node.spelled(value, token.text()));
    }

    private Formula name(Token token) {
        Op function = scope.tables().containsKey(token.text()) ? Op.TABLE : Names.function(token.text(), scope);
        if (function != null) {
            return call(token, function);
        }
        if (token.text().equals(Names.REGION)) {
            return region(token);
        }
        Formula value = Names.value(token.text(), scope);
        if (value == null) {
            throw token.mistake(Names.unknown(token.text(), in.peek().is("("), scope));
        }
        // x(1 - x) is a product, but u(x) and r(x, y) are hardly meant as one.
        if (in.peek().is("(") && !value.node.isConstant()) {
            Token after = in.get(in.position() + 2);
            if (after.is(")") || after.is(",")) {
                throw token.mistake(in.quoted(token) + " is not a function. Write " + token.text()
                        + " alone for its value, or " + token.text() + "*(…) for a product.");
            }
        }
        return allowed(value, token);
    }

    private Formula region(Token token) {
        if (in.accept("(")) {
            Token key = in.take();
            boolean isTag = key.kind() == Kind.NUMBER && key.text().matches("\\d{1,9}");
            if ((isTag || key.kind() == Kind.QUOTED || key.kind() == Kind.NAME) && in.accept(")")) {
                String name = isTag ? Integer.toString(Integer.parseInt(key.text())) : key.text();
                return allowed(new Formula(Node.region(name)), key);
            }
        }
        throw token.mistake("Give a region by its name or number: region('steel') or region(3).");
    }

    private Formula allowed(Formula used, Token token) {
        Optional<String> objection = scope.objection().apply(used);
        if (objection.isPresent()) {
            throw token.mistake(objection.get());
        }
        return used;
    }

    private Formula call(Token name, Op op) {
        Token opening = in.take();
        if (!opening.is("(")) {
            boolean raised = opening.is("^") || opening.kind() == Kind.SUPERSCRIPT;
            throw name.mistake(in.quoted(name) + " needs its argument in brackets right after it: " + name.text()
                    + (raised ? "(x)^2." : "(x)."));
        }
        int first = in.position();
        List<Formula> arguments = new ArrayList<>();
        do {
            arguments.add(disjunction());
        } while (in.accept(","));
        in.close(opening);
        boolean many = op == Op.MIN || op == Op.MAX;
        int wanted = op == Op.IF ? 3 : many || op == Op.ATAN2 || op == Op.POWER ? 2 : 1;
        if (arguments.size() < wanted || (arguments.size() > wanted && !many)) {
            if (arguments.size() > wanted) {
                in.refuseDecimalCommas(first);
            }
            throw new FormulaException(
                    in.quoted(name) + " takes " + (many ? "at least " : "") + wanted
                            + (wanted == 1 ? " argument" : " arguments") + ", not " + arguments.size() + ".",
                    name.start(),
                    in.previous().end());
        }
        Table table = scope.tables().get(name.text());
        if (table != null) {
            return new Formula(
                    table.at(op, arguments.get(0).node),
                    Node.of(op, table, arguments.get(0).written()));
        }
        Formula result = apply(op, arguments.subList(0, wanted).toArray(new Formula[0]));
        for (Formula further : arguments.subList(wanted, arguments.size())) {
            result = apply(op, result, further);
        }
        return result;
    }

    private static Formula apply(Op op, Formula... arguments) {
        Node[] simplified = new Node[arguments.length];
        Node[] written = new Node[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            simplified[i] = arguments[i].node;
            written[i] = arguments[i].written();
        }
        if (op == Op.POWER && simplified[0].is(Math.E)) {
            return apply(Op.EXP, arguments[1]);
        }
        return new Formula(Algebra.apply(op, simplified), asWritten(op, written));
    }

    /** Negative numbers and fractions become one constant, so that a derivative can compute with them. */
    private static Node asWritten(Op op, Node... written) {
        if (op == Op.FLOOR) {
            return Algebra.floor(written[0]);
        }
        if (op == Op.TIMES && written[0].is(-1) && written[0].name.isEmpty() && written[1].isConstant()) {
            return written[1].value > 0 ? Node.spelled(-written[1].value, "-" + written[1].name) : Node.of(op, written);
        }
        if (op == Op.DIVIDE && isWhole(written[0]) && isWhole(written[1]) && written[1].value > 0) {
            return Node.spelled(written[0].value / written[1].value, written[0].name + "/" + written[1].name);
        }
        return Node.of(op, written);
    }

    private static boolean isWhole(Node written) {
        return written.isInteger() && written.name.equals(Long.toString((long) written.value));
    }

    /** For 1/2x and e^2x: the tokens from {@code start} end in an operand, and a factor follows with no operator. */
    private FormulaException ambiguous(int start, int operand) {
        int factor = in.position();
        power();
        String after = in.source(factor, in.position());
        return new FormulaException(
                Suggestions.quoted(in.source(start, in.position())) + " is ambiguous: write ("
                        + in.source(start, factor) + ")*" + after + " or " + in.source(start, operand) + "("
                        + in.source(operand, factor) + "*" + after + ").",
                in.get(start).start(),
                in.previous().end());
    }

    private void descend() {
        if (++nesting > MAX_NESTING) {
            throw in.peek().mistake("The formula is nested more than " + MAX_NESTING + " deep, which is the limit.");
        }
    }

    private boolean startsFactor() {
        return in.peek().kind() == Kind.NAME || in.peek().is("(");
    }
}
