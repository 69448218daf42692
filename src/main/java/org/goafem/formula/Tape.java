package org.goafem.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.goafem.base.InputException;

/** The distinct nodes below some roots, each after its arguments. Passes loop over it, so depth costs no stack. */
final class Tape {
    /** Stops derivatives of huge formulas before they fill a small heap. */
    private static final int MAX_NODES = 300_000;

    final Node[] nodes;
    /** Three positions for each node: those of its arguments, then 0. */
    private final int[] arguments;

    private final int[] roots;

    Tape(List<Node> rootNodes) {
        Map<Node, Integer> positions = new HashMap<>();
        List<Node> order = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>(rootNodes);
        while (!open.isEmpty()) {
            Node node = open.element();
            int before = open.size();
            for (int k = node.arguments.size() - 1; k >= 0; k--) {
                if (!positions.containsKey(node.arguments.get(k))) {
                    open.push(node.arguments.get(k));
                }
            }
            if (open.size() == before && positions.putIfAbsent(open.pop(), order.size()) == null) {
                order.add(node);
            }
            if (order.size() > MAX_NODES) {
                throw new InputException("The formulas and their derivatives have more than 300,000 operations, which"
                        + " is the limit.");
            }
        }
        nodes = order.toArray(new Node[0]);
        arguments = new int[3 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int k = 0; k < nodes[i].arguments.size(); k++) {
                arguments[3 * i + k] = Objects.requireNonNull(positions.get(nodes[i].arguments.get(k)));
            }
        }
        roots = new int[rootNodes.size()];
        for (int k = 0; k < roots.length; k++) {
            roots[k] = Objects.requireNonNull(positions.get(rootNodes.get(k)));
        }
    }

    static Tape of(Node root) {
        return new Tape(List.of(root));
    }

    /** The position of argument {@code k} of the node at a position. */
    int argument(int position, int k) {
        return arguments[3 * position + k];
    }

    int root(int k) {
        return roots[k];
    }

    /** Maps every node, given the images of its arguments, and returns the images of the roots. */
    List<Node> map(BiFunction<Node, Node[], Node> rule) {
        Node[] images = new Node[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Node[] mapped = new Node[nodes[i].arguments.size()];
            for (int k = 0; k < mapped.length; k++) {
                mapped[k] = images[argument(i, k)];
            }
            images[i] = rule.apply(nodes[i], mapped);
        }
        List<Node> result = new ArrayList<>();
        for (int root : roots) {
            result.add(images[root]);
        }
        return result;
    }

    /** The node with other arguments, simplified if they differ. */
    static Node rebuilt(Node node, Node[] arguments) {
        if (node.arguments.equals(Arrays.asList(arguments))) {
            return node;
        }
        return node.table == null ? Algebra.apply(node.op, arguments) : node.table.at(node.op, arguments[0]);
    }

    /** The first root's value at a point, given by {@link Variable#index}; variables beyond its end are 0. */
    double value(Predicate<String> inRegion, double... point) {
        double[] values = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Node node = nodes[i];
            values[i] = switch (node.op) {
                case CONSTANT -> node.value;
                case VARIABLE -> node.value < point.length ? point[(int) node.value] : 0;
                case REGION -> inRegion.test(node.name) ? 1 : 0;
                default ->
                    node.table != null
                            ? node.table.apply(node.op, values[argument(i, 0)])
                            : node.op.apply(values[argument(i, 0)], values[argument(i, 1)], values[argument(i, 2)]);
            };
        }
        return values[roots[0]];
    }
}
