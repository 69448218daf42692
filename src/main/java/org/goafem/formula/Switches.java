package org.goafem.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and decides the switches of a formula. A level is taken never to be exactly 0. */
final class Switches {
    private Switches() {}

    static @Nullable Switch first(Tape tape, Set<Switch> skip) {
        for (Node node : tape.nodes) {
            Switch found = node.dependsOnSolution() ? null : of(node);
            if (found != null && !skip.contains(found)) {
                return found;
            }
        }
        return null;
    }

    static Node assuming(Tape tape, Map<Switch, Boolean> answers) {
        return tape.map((node, arguments) -> {
                    Boolean on = answer(node, answers);
                    if (on != null) {
                        return piece(node, arguments, on);
                    }
                    Node rebuilt = Tape.rebuilt(node, arguments);
                    on = rebuilt.equals(node) ? null : answer(rebuilt, answers);
                    return on == null ? rebuilt : piece(rebuilt, rebuilt.arguments.toArray(new Node[0]), on);
                })
                .get(0);
    }

    private static @Nullable Boolean answer(Node node, Map<Switch, Boolean> answers) {
        Switch question = of(node);
        return question == null ? null : answers.get(question);
    }

    static List<Switch> all(Tape tape) {
        List<Switch> all = new ArrayList<>();
        for (Node node : tape.nodes) {
            Switch found = node.dependsOnSolution() ? null : of(node);
            if (found != null) {
                all.add(found);
            }
        }
        return all;
    }

    /** The comparisons, absolute values and the like that involve the solution, each after those inside it. */
    static List<Node> inU(Tape tape) {
        return Arrays.stream(tape.nodes)
                .filter(node -> node.op.isPiecewise() && node.dependsOnSolution())
                .toList();
    }

    /** See {@link Formula#switchesMovedBy}. */
    static Map<Switch.Sign, Boolean> movedBy(Tape tape, Variable variable) {
        Map<Switch.Sign, Boolean> moved = new LinkedHashMap<>();
        for (Node node : tape.nodes) {
            if (node.op.isPiecewise()
                    && of(node) instanceof Switch.Sign sign
                    && sign.level().dependsOn(variable)) {
                moved.merge(sign, node.op.jumps(), Boolean::logicalOr);
            } else if (node.op == Op.ATAN2 && node.first().dependsOn(variable)) {
                // The angle jumps where its first argument changes sign.
                Formula level = new Formula(node.first());
                if (level.substitute(variable, Formula.ZERO).constantValue().isEmpty()) {
                    moved.put(new Switch.Sign(level), true);
                }
            }
        }
        return moved;
    }

    /** See {@link Formula#poleLevels}. */
    static @Nullable Node poleLevel(Node node) {
        return switch (node.op) {
            case DIVIDE -> node.second();
            case LOG, LOG10 -> node.first();
            case TAN -> Algebra.apply(Op.COS, node.first());
            case ATANH -> Algebra.minus(Node.ONE, Algebra.apply(Op.ABS, node.first()));
            case POWER -> {
                Formula exponent = new Formula(node.second());
                yield !exponent.dependsOnPosition() && exponent.value(0, 0, 0, 0) > 0 ? null : node.first();
            }
            default -> null;
        };
    }

    static Node tied(Tape tape, Set<Switch> zero) {
        return tape.map((node, arguments) -> {
                    if (!zero.contains(of(node))) {
                        return Tape.rebuilt(node, arguments);
                    }
                    if (node.op == Op.FLOOR) {
                        return Node.constant(step(node));
                    }
                    if (node.table != null) {
                        return Node.constant(node.table.apply(node.op, node.table.middle()));
                    }
                    return node.op == Op.MIN || node.op == Op.MAX
                            ? arguments[0]
                            : Node.constant(node.op.apply(0, 0, 0));
                })
                .get(0);
    }

    static @Nullable Switch of(Node node) {
        if (node.op == Op.REGION) {
            return new Switch.Region(node.name);
        }
        if (!node.op.isPiecewise()) {
            return null;
        }
        if (node.op == Op.FLOOR) {
            return new Switch.Sign(new Formula(Algebra.minus(node.first(), Node.constant(step(node)))));
        }
        if (node.table != null) {
            return new Switch.Sign(new Formula(Algebra.minus(node.first(), Node.constant(node.table.middle()))));
        }
        Node level = node.arguments.size() == 1
                ? node.first()
                : isReversed(node)
                        ? Algebra.minus(node.second(), node.first())
                        : Algebra.minus(node.first(), node.second());
        return new Switch.Sign(new Formula(level));
    }

    /** The next step of a floor to ask about: 0, then twice as far each time, and then by halving. */
    private static double step(Node floor) {
        double low = floor.second().value;
        double high = floor.third().value;
        double middle = Math.floor((low + high) / 2);
        return low >= 0 ? Math.min(middle, 2 * low + 1) : high <= 0 ? Math.max(middle, 2 * high - 1) : 0;
    }

    /** Orders the two sides in a way that does not depend on how they were typed, so x < 1 and 1 > x share a level. */
    private static boolean isReversed(Node node) {
        if (node.arguments.size() == 1 || node.second().isConstant()) {
            return false;
        }
        return node.first().isConstant()
                || node.first().hashCode() > node.second().hashCode();
    }

    private static Node piece(Node node, Node[] arguments, boolean on) {
        if (node.op == Op.FLOOR) {
            return Algebra.floor(
                    arguments[0], on ? step(node) : node.second().value, on ? node.third().value : step(node));
        }
        if (node.table != null) {
            return node.table.half(on).at(node.op, arguments[0]);
        }
        boolean firstIsLarger = node.op == Op.REGION ? on : on != isReversed(node);
        double sign = firstIsLarger ? 1 : -1;
        return switch (node.op) {
            case REGION -> on ? Node.ONE : Node.ZERO;
            case ABS -> Algebra.scale(sign, arguments[0]);
            case MAX -> arguments[firstIsLarger ? 0 : 1];
            case MIN -> arguments[firstIsLarger ? 1 : 0];
            default -> Node.constant(node.op.apply(sign, 0, 0));
        };
    }
}
