package org.goafem.formula;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One operation with its arguments. Equal nodes are the same object, so a formula is a graph without repeats: passes
 * over it take time in proportion to its distinct operations, however often derivatives and parameters reuse them.
 */
final class Node {
    private static final Map<Node, WeakReference<Node>> KNOWN = new WeakHashMap<>();
    private static final int REGIONS = 1;
    private static final int POLES = 2;
    private static final int SWITCHES = 4;
    private static final int SWITCHES_IN_U = 8;
    private static final int EXPONENTIALS = 16;

    private static final VariableSet SOLUTION = VariableSet.range(Variable.FIRST_OF_JETS, Variable.FIRST_AUXILIARY);
    private static final VariableSet POSITION_AND_SOLUTION = VariableSet.range(0, Variable.FIRST_AUXILIARY);

    static final Node ZERO = constant(0);
    static final Node ONE = constant(1);

    final Op op;
    /** A constant's value, or a variable's index. */
    final double value;
    /** A region's key, a parameter's name, or a constant's spelling. */
    final String name;

    final List<Node> arguments;

    /** The rows that a table's value or slope is taken from; null for every other operation. */
    final @Nullable Table table;

    /** The number of operations if every repeat were written out, up to {@link Integer#MAX_VALUE}. */
    final int expandedSize;

    /** The variables that occur here or below. */
    final VariableSet variables;

    /** Which of the five kinds of operation above occur here or below, one bit each. */
    private final int contents;

    private final int hash;

    private Node(Op op, double value, String name, List<Node> arguments) {
        this(op, value, name, arguments, null);
    }

    private Node(Op op, double value, String name, List<Node> arguments, @Nullable Table table) {
        this.table = table;
        this.op = op;
        this.value = value;
        this.name = name;
        this.arguments = arguments;
        VariableSet used = op == Op.VARIABLE ? VariableSet.of((int) value) : VariableSet.EMPTY;
        int found = op == Op.REGION ? REGIONS | SWITCHES : 0;
        int mixed =
                (op.name().hashCode() * 31 + Double.hashCode(value)) * 31 + name.hashCode() + Objects.hashCode(table);
        long size = 1;
        for (Node argument : arguments) {
            used = used.with(argument.variables);
            found |= argument.contents;
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 15) + argument.hash;
            size += argument.expandedSize;
        }
        variables = used;
        if (op.isPiecewise()) {
            found |= used.meets(SOLUTION) ? SWITCHES_IN_U : SWITCHES;
        }
        if (op == Op.LOG
                || op == Op.LOG10
                || op == Op.TAN
                || op == Op.ATANH
                || (op == Op.DIVIDE && !second().isFixed())
                || (op == Op.POWER && !(second().isConstant() && second().value >= 0))) {
            found |= POLES;
        }
        if ((op == Op.EXP || op == Op.SINH || op == Op.COSH) && used.meets(POSITION_AND_SOLUTION)) {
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

    static Node of(Op op, Table table, Node argument) {
        return intern(new Node(op, 0, table.name(), List.of(argument), table));
    }

    /** This operation on other arguments, with nothing simplified. */
    Node on(Node... others) {
        return table == null ? of(op, others) : of(op, table, others[0]);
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
        return variables.isEmpty() && (contents & REGIONS) == 0;
    }

    boolean dependsOn(Variable variable) {
        return variables.holds(variable.index());
    }

    boolean dependsOnSolution() {
        return variables.meets(SOLUTION);
    }

    /** The variable that this node is. */
    Variable variable() {
        return new Variable((int) value, name);
    }

    boolean holdsSwitch() {
        return (contents & SWITCHES) != 0;
    }

    boolean holdsSwitchInU() {
        return (contents & SWITCHES_IN_U) != 0;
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
                || !name.equals(node.name)
                || !Objects.equals(table, node.table)) {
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
