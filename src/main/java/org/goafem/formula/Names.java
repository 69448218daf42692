package org.goafem.formula;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.base.Suggestions;
import org.jspecify.annotations.Nullable;

/** The names that formulas know without being told. */
final class Names {
    static final String REGION = "region";

    private static final String GRADIENT_NORM = "gradu";

    private static final Map<String, Op> FUNCTIONS = new LinkedHashMap<>();
    private static final Map<String, Formula> VALUES = new LinkedHashMap<>();

    static {
        for (Op op : EnumSet.range(Op.SIN, Op.HEAVISIDE)) {
            FUNCTIONS.put(op.name().toLowerCase(Locale.ROOT), op);
        }
        FUNCTIONS.put("if", Op.IF);
        FUNCTIONS.put("arcsin", Op.ASIN);
        FUNCTIONS.put("arccos", Op.ACOS);
        FUNCTIONS.put("arctan", Op.ATAN);
        FUNCTIONS.put("arctan2", Op.ATAN2);
        for (Op inverse : EnumSet.range(Op.ASINH, Op.ATANH)) {
            String function = inverse.name().substring(1).toLowerCase(Locale.ROOT);
            FUNCTIONS.put("arc" + function, inverse);
            FUNCTIONS.put("ar" + function, inverse);
        }
        FUNCTIONS.put("ln", Op.LOG);
        FUNCTIONS.put("sgn", Op.SIGN);
        FUNCTIONS.put("pow", Op.POWER);
        for (Variable variable :
                List.of(Variable.X, Variable.Y, Variable.Z, Variable.U, Variable.UX, Variable.UY, Variable.UZ)) {
            VALUES.put(variable.symbol(), Formula.variable(variable));
        }
        VALUES.put("pi", named("pi", Formula.constant(Math.PI)));
        VALUES.put("e", named("e", Formula.constant(Math.E)));
        for (int axis = 0; axis < 3; axis++) {
            VALUES.put("x" + (axis + 1), Formula.variable(Variable.axis(axis)));
            VALUES.put(Variable.normal(axis).symbol(), Formula.variable(Variable.normal(axis)));
        }
    }

    private Names() {}

    /** The function with this name, unless a parameter hides it. */
    static @Nullable Op function(String name, Scope scope) {
        return scope.parameters().containsKey(name) ? null : FUNCTIONS.get(name);
    }

    /** The variable, constant or parameter with this name. */
    static @Nullable Formula value(String name, Scope scope) {
        Formula parameter = scope.parameters().get(name);
        if (parameter != null) {
            return named(name, parameter);
        }
        return name.equals(GRADIENT_NORM) ? named(name, gradientNorm(scope.dimension())) : VALUES.get(name);
    }

    private static Formula gradientNorm(int dimension) {
        Node sum = Node.ZERO;
        for (int axis = 0; axis < dimension; axis++) {
            sum = Algebra.plus(sum, Algebra.square(Node.variable(Variable.gradient(axis))));
        }
        return new Formula(Algebra.apply(Op.SQRT, sum));
    }

    /** Whether a named node is |∇u|, and not a parameter of that name. */
    static boolean isGradientNorm(Node named) {
        return named.name.equals(GRADIENT_NORM)
                && IntStream.rangeClosed(1, 3)
                        .anyMatch(d -> gradientNorm(d).node.equals(named.first()));
    }

    /** Whether a named node is π, e or |∇u|, and not a parameter. */
    static boolean isBuiltIn(Node named) {
        Formula value = VALUES.get(named.name);
        return isGradientNorm(named) || (value != null && value.written().equals(named));
    }

    static boolean isConnective(String name) {
        return name.equals("and") || name.equals("or") || name.equals("not");
    }

    /** Parameters may have the names of the rarer functions, such as floor, and then hide them. */
    static boolean isReserved(String name) {
        Op function = FUNCTIONS.get(name);
        return (function != null && !EnumSet.range(Op.ERF, Op.HEAVISIDE).contains(function))
                || isConnective(name)
                || name.equals(REGION)
                || name.matches("[xyzu]");
    }

    /** The message for an unknown name, with what may have been meant. */
    static String unknown(String name, boolean called, Scope scope) {
        List<String> known = new ArrayList<>(scope.parameters().keySet());
        known.addAll(VALUES.keySet());
        known.add(GRADIENT_NORM);
        if (!called) {
            for (String head : known) {
                if (name.startsWith(head) && known.contains(name.substring(head.length()))) {
                    return "Unknown name \"" + name + "\". Did you mean " + head + "*" + name.substring(head.length())
                            + "?";
                }
            }
        }
        known.addAll(called ? 0 : known.size(), FUNCTIONS.keySet());
        known.addAll(0, scope.tables().keySet());
        known.addAll(List.of(REGION, "and", "or", "not"));
        String advice = Suggestions.didYouMean(name, known);
        if (advice.isEmpty()) {
            advice = called
                    ? " The functions are sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, asinh, acosh,"
                            + " atanh, exp, log, log10, sqrt, erf, erfc, abs, sign, heaviside, floor, ceil, min, max, if"
                            + " and region."
                    : " It is neither x, y, z, u, ux, uy, uz, gradu, nx, ny, nz, pi, e nor a parameter.";
        }
        return "Unknown " + (called ? "function " : "name ") + Suggestions.quoted(name) + "." + advice;
    }

    private static Formula named(String name, Formula definition) {
        return new Formula(definition.node, Node.named(name, definition.written()));
    }
}
