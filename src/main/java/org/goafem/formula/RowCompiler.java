package org.goafem.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.goafem.base.VectorLoop;
import org.goafem.formula.RowProgram.Step;

/** Translates formulas into a {@link RowProgram}: it chooses a loop for each operation, and then a row for its result. */
final class RowCompiler {
    private static final int HIGHEST_PRODUCT = 32;
    /** Stands for a row of −0, which leaves every number as it is when added. */
    private static final int NOTHING = -1;

    private final Tape tape;
    private final Node[] nodes;
    private final int outputs;
    private final VariableSet uniform;
    private final int[] uses;
    /** Products that the loop of their only user computes on the way. */
    private final boolean[] absorbed;

    RowCompiler(List<Formula> formulas, Set<Variable> uniformVariables) {
        List<Node> roots = new ArrayList<>();
        for (Formula formula : formulas) {
            roots.add(formula.node);
        }
        tape = new Tape(new Tape(roots).map(RowCompiler::lowered));
        nodes = tape.nodes;
        outputs = roots.size();
        uniform = VariableSet.of(uniformVariables);
        uses = new int[nodes.length];
        absorbed = new boolean[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int k = 0; k < nodes[i].arguments.size(); k++) {
                uses[tape.argument(i, k)]++;
            }
        }
        for (int k = 0; k < outputs; k++) {
            uses[tape.root(k)]++;
        }
    }

    /** Replaces whole and half powers by products and roots, which are many times faster. */
    private static Node lowered(Node node, Node[] arguments) {
        if (node.arguments.isEmpty()) {
            return node.op == Op.REGION ? Node.ZERO : node;
        }
        double size = node.op == Op.POWER && node.second().isConstant() ? Math.abs(node.second().value) : 0;
        if (size == 0 || size > HIGHEST_PRODUCT || 2 * size != Math.rint(2 * size)) {
            return node.arguments.equals(Arrays.asList(arguments)) ? node : node.on(arguments);
        }
        Node power = size < 1 ? Node.ONE : product(arguments[0], (int) size);
        if (size != Math.rint(size)) {
            power = Node.of(Op.TIMES, power, Node.of(Op.SQRT, arguments[0]));
        }
        return node.second().value > 0 ? power : Node.of(Op.DIVIDE, Node.ONE, power);
    }

    private static Node product(Node base, int count) {
        if (count == 1) {
            return base;
        }
        Node part = product(base, count % 2 == 0 ? count / 2 : count - 1);
        return Node.of(Op.TIMES, part, count % 2 == 0 ? part : base);
    }

    RowProgram program() {
        // Until rows are assigned, steps name the positions of nodes on the tape. Users choose before their arguments.
        Deque<Step> once = new ArrayDeque<>();
        Deque<Step> perPoint = new ArrayDeque<>();
        for (int i = nodes.length - 1; i >= 0; i--) {
            if (!nodes[i].arguments.isEmpty() && !absorbed[i]) {
                (isUniform(i) ? once : perPoint).push(step(i));
            }
        }
        return new RowAssignment(new ArrayList<>(once), new ArrayList<>(perPoint)).program();
    }

    private boolean isUniform(int i) {
        return uniform.holds(nodes[i].variables);
    }

    private Step step(int i) {
        Op op = nodes[i].op;
        int a = tape.argument(i, 0);
        int b = nodes[i].arguments.size() > 1 ? tape.argument(i, 1) : a;
        return switch (op) {
            case PLUS -> canAbsorb(i, a) && !canAbsorb(i, b) ? sum(i, b, 1, a) : sum(i, a, 1, b);
            case MINUS -> sum(i, a, -1, b);
            case TIMES -> sum(i, NOTHING, 1, i);
            case DIVIDE -> new Step(VectorLoop.DIVIDE, nodes[i], a, 0, a, b, i);
            case ABS -> new Step(VectorLoop.ABS, nodes[i], a, 0, a, a, i);
            case SQRT -> new Step(VectorLoop.ROOT, nodes[i], a, 0, a, a, i);
            default -> new Step(null, nodes[i], nodes[i].arguments.size() > 2 ? tape.argument(i, 2) : a, 0, a, b, i);
        };
    }

    /** The loop for out = base + sign × term, which takes in the term's constant factor and one more product. */
    private Step sum(int out, int base, double sign, int term) {
        double factor = sign;
        int rest = term;
        if (canAbsorb(out, rest) && nodes[rest].first().isConstant()) {
            absorbed[rest] = true;
            factor *= nodes[rest].first().value;
            rest = tape.argument(rest, 1);
        }
        if (!canAbsorb(out, rest) || (rest != term && nodes[rest].first().isConstant())) {
            return new Step(VectorLoop.ADD, nodes[out], base, factor, rest, rest, out);
        }
        absorbed[rest] = true;
        VectorLoop loop = base == NOTHING ? VectorLoop.MULTIPLY : VectorLoop.ADD_PRODUCT;
        return new Step(loop, nodes[out], base, factor, tape.argument(rest, 0), tape.argument(rest, 1), out);
    }

    private boolean canAbsorb(int user, int term) {
        return nodes[term].op == Op.TIMES && (term == user || (uses[term] == 1 && isUniform(term) == isUniform(user)));
    }

    /** Gives each value a row. A scratch row is free again after the last step that reads it. */
    private final class RowAssignment {
        private final List<Step> once;
        private final List<Step> perPoint;
        private final int[] rows = new int[nodes.length];
        private final int[] lastRead = new int[nodes.length];
        private final List<Variable> inputs = new ArrayList<>();
        private final List<double[]> constants = new ArrayList<>();
        private final Deque<Integer> free = new ArrayDeque<>();
        private final int firstConstant;
        private final int firstScratch;
        private int scratch;

        RowAssignment(List<Step> once, List<Step> perPoint) {
            this.once = once;
            this.perPoint = perPoint;
            Arrays.fill(rows, NOTHING);
            Arrays.fill(lastRead, NOTHING);
            for (int i = 0; i < nodes.length; i++) {
                if (nodes[i].op == Op.VARIABLE) {
                    rows[i] = inputs.size();
                    inputs.add(nodes[i].variable());
                }
            }
            // A formula's last step writes into its result. One that has no step of its own at the points is copied.
            for (int k = 0; k < outputs; k++) {
                int root = tape.root(k);
                if (rows[root] == NOTHING && !isUniform(root)) {
                    rows[root] = inputs.size() + k;
                } else {
                    perPoint.add(new Step(VectorLoop.ADD, nodes[root], NOTHING, 1, root, root, ~k));
                }
            }
            firstConstant = inputs.size() + outputs;
            addConstant(-0.0);
            noteReads(once, false);
            noteReads(perPoint, true);
            firstScratch = firstConstant + constants.size();
        }

        private void noteReads(List<Step> steps, boolean repeated) {
            for (int n = 0; n < steps.size(); n++) {
                Step step = steps.get(n);
                for (int read : new int[] {step.base(), step.x(), step.y()}) {
                    if (read != NOTHING && nodes[read].isConstant() && rows[read] == NOTHING) {
                        rows[read] = addConstant(nodes[read].value);
                    } else if (read != NOTHING) {
                        lastRead[read] = repeated && isUniform(read) ? NOTHING : n;
                    }
                }
            }
        }

        private int addConstant(double value) {
            double[] row = VectorLoop.newRow();
            Arrays.fill(row, value);
            constants.add(row);
            return firstConstant + constants.size() - 1;
        }

        RowProgram program() {
            List<Step> first = withRows(once);
            List<Step> then = withRows(perPoint);
            return new RowProgram(inputs, outputs, constants.toArray(new double[0][]), scratch, first, then);
        }

        private List<Step> withRows(List<Step> steps) {
            List<Step> placed = new ArrayList<>();
            for (Step step : steps) {
                int base = read(step.base(), placed.size());
                int x = read(step.x(), placed.size());
                int y = read(step.y(), placed.size());
                placed.add(new Step(step.loop(), step.node(), base, step.a(), x, y, write(step.out())));
            }
            return placed;
        }

        private int read(int node, int step) {
            if (node == NOTHING) {
                return firstConstant;
            }
            if (lastRead[node] == step && rows[node] >= firstScratch) {
                lastRead[node] = NOTHING;
                free.push(rows[node]);
            }
            return rows[node];
        }

        private int write(int node) {
            if (node < 0) {
                return inputs.size() + ~node;
            }
            if (rows[node] == NOTHING) {
                rows[node] = free.isEmpty() ? firstScratch + scratch++ : free.pop();
            }
            return rows[node];
        }
    }
}
