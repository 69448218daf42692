package org.goafem.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tidies a derived formula for the eye: equal factors become powers, a product becomes one fraction with its constants
 * in front, and like terms are added. That may remove a pole, so the result is typeset but never evaluated.
 */
final class Tidying {
    private static final int MAX_NODES = 400;

    /** numerator / denominator times a product of whole powers. */
    private static final class Term {
        double numerator = 1;
        double denominator = 1;
        final Map<Node, Integer> powers = new LinkedHashMap<>();
    }

    private Tidying() {}

    static Node of(Node written) {
        Tape tape = Tape.of(written);
        return tape.nodes.length > MAX_NODES
                ? written
                : tape.map(Tidying::tidied).get(0);
    }

    private static Node tidied(Node node, Node[] arguments) {
        if (node.arguments.isEmpty() || node.op == Op.NAMED) {
            return node;
        }
        Node rebuilt = node.on(arguments);
        if (!isSum(node) && node.op != Op.TIMES && node.op != Op.DIVIDE) {
            return rebuilt;
        }
        List<Term> terms = new ArrayList<>();
        addTerms(rebuilt, 1, terms);
        Node sum = Node.ZERO;
        for (Term term : terms) {
            boolean subtracted = term.numerator < 0 && !sum.is(0);
            term.numerator *= subtracted ? -1 : 1;
            if (term.numerator != 0) {
                sum = sum.is(0) ? built(term) : Node.of(subtracted ? Op.MINUS : Op.PLUS, sum, built(term));
            }
        }
        return sum;
    }

    private static void addTerms(Node node, int sign, List<Term> terms) {
        if (isSum(node)) {
            addTerms(node.first(), sign, terms);
            addTerms(node.second(), node.op == Op.PLUS ? sign : -sign, terms);
            return;
        }
        if (node.op == Op.TIMES && node.first().is(-1)) {
            addTerms(node.second(), -sign, terms);
            return;
        }
        Term term = new Term();
        term.numerator = sign;
        multiply(term, node, 1);
        for (Term like : terms) {
            if (like.powers.equals(term.powers) && like.denominator == term.denominator) {
                like.numerator += term.numerator;
                return;
            }
        }
        terms.add(term);
    }

    private static void multiply(Term term, Node factor, int power) {
        if (factor.op == Op.TIMES || factor.op == Op.DIVIDE) {
            multiply(term, factor.first(), power);
            multiply(term, factor.second(), factor.op == Op.TIMES ? power : -power);
        } else if (factor.isConstant() && power > 0) {
            term.numerator *= factor.value;
        } else if (factor.isConstant()) {
            term.numerator *= Math.signum(factor.value);
            term.denominator *= Math.abs(factor.value);
        } else {
            boolean raised =
                    factor.op == Op.POWER && factor.second().isInteger() && Math.abs(factor.second().value) < 100;
            term.powers.merge(
                    raised ? factor.first() : factor,
                    raised ? power * (int) factor.second().value : power,
                    Integer::sum);
        }
    }

    private static Node built(Term term) {
        double common = 1;
        if (Node.constant(term.numerator).isInteger()
                && Node.constant(term.denominator).isInteger()) {
            common = BigInteger.valueOf((long) term.numerator)
                    .gcd(BigInteger.valueOf((long) term.denominator))
                    .doubleValue();
        }
        Node top = product(term.numerator / common, term, 1);
        Node bottom = product(term.denominator / common, term, -1);
        return bottom.is(1) ? top : Node.of(Op.DIVIDE, top, bottom);
    }

    /** The factors whose power has the given sign. */
    private static Node product(double constant, Term term, int sign) {
        List<Node> factors = new ArrayList<>(term.powers.keySet());
        factors.sort(Comparator.comparingInt(Tidying::rank));
        Node product = Node.constant(constant);
        for (Node factor : factors) {
            int power = sign * term.powers.getOrDefault(factor, 0);
            if (power > 0) {
                Node raised = power == 1 ? factor : Node.of(Op.POWER, factor, Node.constant(power));
                product = product.is(1) ? raised : Node.of(Op.TIMES, product, raised);
            }
        }
        return product;
    }

    private static int rank(Node factor) {
        return factor.isFixed() ? 0 : factor.op == Op.VARIABLE || factor.op == Op.NAMED ? 1 : isSum(factor) ? 2 : 3;
    }

    private static boolean isSum(Node node) {
        return node.op == Op.PLUS || node.op == Op.MINUS;
    }
}
