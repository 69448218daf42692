package org.goafem.formula;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One operation with its arguments. Equal nodes are the same object, so a formula is a graph without repeats: passes
 * over it take time in proportion to its distinct operations, however often derivatives and parameters reuse them.
 */
final class Node {
    private static final Map<Node, WeakReference<Node>> KNOWN = new WeakHashMap<>();
    private static final long REGIONS = 1L << Variable.COUNT;
    private static final long POLES = 2 * REGIONS;
    private static final long SWITCHES = 2 * POLES;
    private static final long EXPONENTIALS = SWITCHES << 1;
    private static final long SOLUTION = (1L << Variable.FIRST_AUXILIARY) - (1L << Variable.FIRST_OF_JETS);

    static final Node ZERO = constant(0);
    static final Node ONE = constant(1);

    final Op op;
    /** A constant's value, or a variable's index. */
    final double value;
    /** A region's key, a parameter's name, or a constant's spelling. */
    final String name;

    final List<Node> arguments;
    /** The number of operations if every repeat were written out, up to {@link Integer#MAX_VALUE}. */
    final int expandedSize;

    /** What occurs here or below: a bit for each variable, and the four constants above. */
    private final long contents;

    private final int hash;

    private Node(Op op, double value, String name, List<Node> arguments) {
        this.op = op;
        this.value = value;
        this.name = name;
        this.arguments = arguments;
        long found = op == Op.VARIABLE ? 1L << (int) value : op == Op.REGION ? REGIONS | SWITCHES : 0;
        int mixed = (op.name().hashCode() * 31 + Double.hashCode(value)) * 31 + name.hashCode();
        long size = 1;
        for (Node argument : arguments) {
            found |= argument.contents;
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 15) + argument.hash;
            size += argument.expandedSize;
        }
        if (op.isPiecewise() && (found & SOLUTION) == 0) {
            found |= SWITCHES;
        }
        if (op == Op.LOG
                || op == Op.LOG10
                || op == Op.TAN
                || (op == Op.DIVIDE && !second().isFixed())
                || (op == Op.POWER && !(second().isConstant() && second().value >= 0))) {
            found |= POLES;
        }
        if ((op == Op.EXP || op == Op.SINH || op == Op.COSH) && (found & (1L << Variable.FIRST_AUXILIARY) - 1) != 0) {
            found |= EXPONENTIALS;
        }
        contents = found;
        hash = mixed;
        expandedSize = (int) Math.min(size, Integer.MAX_VALUE);
    }

    static Node constant(double value) {
        return spelled(value, "");
    }

    /** A constant that remembers how it was typed. */
    static Node spelled(double value, String spelling) {
        return intern(new Node(Op.CONSTANT, value + 0.0, spelling, List.of()));
    }

    static Node variable(Variable variable) {
        return intern(new Node(Op.VARIABLE, variable.index(), variable.symbol(), List.of()));
    }

    static Node region(String key) {
        return intern(new Node(Op.REGION, 0, key, List.of()));
    }

    static Node named(String name, Node definition) {
        return intern(new Node(Op.NAMED, 0, name, List.of(definition)));
    }

    /** The operation as it is; {@link Algebra} simplifies. */
    static Node of(Op op, Node... arguments) {
        return intern(new Node(op, 0, "", List.of(arguments)));
    }

    private static synchronized Node intern(Node node) {
        WeakReference<Node> reference = KNOWN.get(node);
        Node known = reference == null ? null : reference.get();
        if (known != null) {
            return known;
        }
        KNOWN.put(node, new WeakReference<>(node));
        return node;
    }

    Node first() {
        return arguments.get(0);
    }

    Node second() {
        return arguments.get(1);
    }

    Node third() {
        return arguments.get(2);
    }

    boolean isConstant() {
        return op == Op.CONSTANT;
    }

    boolean is(double constant) {
        return op == Op.CONSTANT && value == constant;
    }

    boolean isInteger() {
        return op == Op.CONSTANT && value == Math.rint(value) && Math.abs(value) < 1e15;
    }

    /** Whether the value is the same everywhere. As written, that holds for more than constants: 2π, say. */
    boolean isFixed() {
        return (contents & (2 * REGIONS - 1)) == 0;
    }

    boolean dependsOn(Variable variable) {
        return (contents & 1L << variable.index()) != 0;
    }

    boolean dependsOnSolution() {
        return (contents & SOLUTION) != 0;
    }

    /** Whether no other variables occur than those of {@link #bitsOf}. */
    boolean dependsOnlyOn(long variables) {
        return (contents & (REGIONS - 1) & ~variables) == 0;
    }

    static long bitsOf(Collection<Variable> variables) {
        long bits = 0;
        for (Variable variable : variables) {
            bits |= 1L << variable.index();
        }
        return bits;
    }

    /** The variable that this node is. */
    Variable variable() {
        return new Variable((int) value, name);
    }

    boolean holdsSwitch() {
        return (contents & SWITCHES) != 0;
    }

    /** Whether exp, sinh or cosh of the position or the solution occurs. */
    boolean holdsExponential() {
        return (contents & EXPONENTIALS) != 0;
    }

    /** Whether the value can be infinite at a finite point. */
    boolean mayHavePole() {
        return (contents & POLES) != 0;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Arguments are interned, and comparing them in depth would be exponential.
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Node node)
                || hash != node.hash
                || op != node.op
                || Double.compare(value, node.value) != 0
                || !name.equals(node.name)) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) != node.arguments.get(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
