package org.goafem.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simplified expression in {@linkplain Variable variables}. Formulas are equal if they simplify to the same operations.
 * Beside that a formula remembers how it was written, with its parameters and fractions, for typesetting alone.
 */
public final class Formula {
    /** What {@link #polynomialDegree} gives for anything but a polynomial. */
    public static final int NOT_POLYNOMIAL = -1;

    public static final Formula ZERO = constant(0);
    public static final Formula ONE = constant(1);

    private static final int HIGHEST_DIVIDED_POWER = 12;

    final Node node;
    /** Deferred, since few derived formulas are ever typeset. */
    private final Supplier<Node> written;

    // Caches. Their fields are final, so a race at worst builds one twice.
    private @Nullable Tape tape;
    private @Nullable Enclosure enclosure;

    Formula(Node node) {
        this(node, node);
    }

    Formula(Node node, Node written) {
        this(node, () -> written);
    }

    private Formula(Node node, Supplier<Node> written) {
        this.node = node;
        this.written = written;
    }

    /**
     * Reads a formula without parameters.
     *
     * @throws FormulaException if the text is no formula
     */
    public static Formula parse(String text) {
        return parse(text, Scope.EMPTY);
    }

    /**
     * Reads a formula with the names of a scope.
     *
     * @throws FormulaException if the text is no formula there
     */
    public static Formula parse(String text, Scope scope) {
        return Parser.parse(text, scope);
    }

    public static Formula constant(double value) {
        return new Formula(Node.constant(value));
    }

    public static Formula variable(Variable variable) {
        return new Formula(Node.variable(variable));
    }

    public Formula plus(Formula other) {
        return combined(Op.PLUS, other);
    }

    public Formula minus(Formula other) {
        return combined(Op.MINUS, other);
    }

    public Formula times(Formula other) {
        return combined(Op.TIMES, other);
    }

    /** The product, taken as 0 wherever this formula is 0, even if the other is infinite there. */
    public Formula timesUnlessZero(Formula other) {
        return other.combined(Op.VANISHING_PRODUCT, this);
    }

    public Formula over(Formula other) {
        return combined(Op.DIVIDE, other);
    }

    /** The quotient by a variable. For a polynomial in it that is 0 where it is 0, that is a polynomial again, with no 0/0. */
    public Formula overVariable(Variable variable) {
        Formula quotient = ZERO;
        Formula rest = this;
        boolean divisible = substitute(variable, ZERO).isZero() && !holdsSwitch();
        for (int power = 1; divisible && power <= HIGHEST_DIVIDED_POWER; power++) {
            rest = rest.derivative(variable).over(constant(power));
            if (rest.isZero()) {
                return quotient;
            }
            quotient = quotient.plus(
                    rest.substitute(variable, ZERO).times(variable(variable).power(power - 1)));
            divisible = rest.size() <= 4 * size();
        }
        return over(variable(variable));
    }

    public Formula power(double exponent) {
        return combined(Op.POWER, constant(exponent));
    }

    public Formula abs() {
        return new Formula(Algebra.apply(Op.ABS, node));
    }

    public Formula min(Formula other) {
        return combined(Op.MIN, other);
    }

    public Formula max(Formula other) {
        return combined(Op.MAX, other);
    }

    /** The first formula where this one is positive, and the second elsewhere. */
    public Formula ifPositive(Formula then, Formula otherwise) {
        return new Formula(Algebra.choose(Algebra.apply(Op.GREATER, node, Node.ZERO), then.node, otherwise.node));
    }

    /** The sum of the terms 0 to count − 1. */
    public static Formula sum(int count, IntFunction<Formula> term) {
        Formula sum = ZERO;
        for (int i = 0; i < count; i++) {
            sum = sum.plus(term.apply(i));
        }
        return sum;
    }

    public Formula negate() {
        return ZERO.minus(this);
    }

    /** The derivative of each smooth piece; comparisons and regions have derivative 0. */
    public Formula derivative(Variable variable) {
        if (!dependsOn(variable)) {
            return ZERO;
        }
        return new Formula(Derivative.of(tape(), variable), () -> Derivative.ofWritten(written(), variable));
    }

    /** The derivative along an axis by the chain rule, which goes through the solutions and their gradients. */
    public Formula totalDerivative(int axis) {
        Formula sum = derivative(Variable.axis(axis));
        for (Jet jet : Jet.values()) {
            sum = sum.plus(chained(jet.value(), jet.first(axis)));
            for (int other = 0; other < 3; other++) {
                sum = sum.plus(chained(jet.first(other), jet.second(axis, other)));
            }
        }
        return sum;
    }

    private Formula chained(Variable inner, Variable derivativeOfInner) {
        return dependsOn(inner) ? derivative(inner).times(variable(derivativeOfInner)) : ZERO;
    }

    public Formula substitute(Variable variable, Formula value) {
        return substitute(Map.of(variable, value));
    }

    /** Replaces all these variables at once, so their values may hold them again. */
    public Formula substitute(Map<Variable, Formula> values) {
        if (!node.variables.meets(VariableSet.of(values.keySet()))) {
            return this;
        }
        return new Formula(
                substituted(tape(), values, value -> value.node),
                () -> substituted(Tape.of(written()), values, Formula::written));
    }

    /** The formula with a known function of the position in place of u, and its derivatives in place of u's. */
    public Formula withSolution(Formula function) {
        Map<Variable, Formula> values = new HashMap<>(Map.of(Variable.U, function));
        for (int axis = 0; axis < 3; axis++) {
            if (dependsOn(Variable.gradient(axis))) {
                values.put(Variable.gradient(axis), function.derivative(Variable.axis(axis)));
            }
        }
        return substitute(values);
    }

    public boolean dependsOn(Variable variable) {
        return node.dependsOn(variable);
    }

    /** Whether u, the dual solution or a derivative of either occurs. */
    public boolean dependsOnSolution() {
        return node.dependsOnSolution();
    }

    public boolean dependsOnGradient() {
        return dependsOn(Variable.UX) || dependsOn(Variable.UY) || dependsOn(Variable.UZ);
    }

    public boolean dependsOnNormal() {
        return IntStream.range(0, 3).anyMatch(axis -> dependsOn(Variable.normal(axis)));
    }

    public boolean dependsOnPosition() {
        return dependsOn(Variable.X) || dependsOn(Variable.Y) || dependsOn(Variable.Z);
    }

    public boolean isZero() {
        return node.is(0);
    }

    public OptionalDouble constantValue() {
        return node.isConstant() ? OptionalDouble.of(node.value) : OptionalDouble.empty();
    }

    /** The total degree in x, y, z if u has the given one; {@link #NOT_POLYNOMIAL} also while a switch is left. */
    public int polynomialDegree(int degreeOfU) {
        return Degrees.of(tape(), 1, degreeOfU)[tape().root(0)];
    }

    /** Whether it is no more than affine in u and ∇u. */
    public boolean isLinearInU() {
        int degree = degreeInU();
        return degree == 0 || degree == 1;
    }

    /** The degree in u and its derivatives, whatever the coefficients are; or {@link #NOT_POLYNOMIAL}. */
    public int degreeInU() {
        return Degrees.of(tape(), 0, 1)[tape().root(0)];
    }

    /** The value at one point, interpreted, with ∇u = 0. An undecided region counts as 0. */
    public double value(double x, double y, double z, double u) {
        return value(x, y, z, u, key -> false);
    }

    /** The value at a point that lies in the regions whose keys pass the test. */
    public double value(double x, double y, double z, double u, Predicate<String> inRegion) {
        return node.isConstant() ? node.value : tape().value(inRegion, x, y, z, u);
    }

    /** The value where the variables have these values, by {@link Variable#index}; those beyond the end are 0. */
    public double value(double[] variables) {
        return node.isConstant() ? node.value : tape().value(key -> false, variables);
    }

    /**
     * Whether the two are the same sum of products once all brackets are multiplied out, as x·(y + 1) and y·x + x are.
     * Formulas that are equal only by the laws of a function, such as sin² + cos² = 1, count as different.
     */
    public boolean expandsLike(Formula other) {
        return equals(other) || Fingerprint.of(tape()) == Fingerprint.of(other.tape());
    }

    /** The number of different operations, to which the cost of a value is proportional. */
    public int size() {
        return tape().nodes.length;
    }

    /** The first switch outside {@code skip}, innermost first: its level holds no other switch outside {@code skip}. */
    public @Nullable Switch firstSwitch(Set<Switch> skip) {
        return node.holdsSwitch() ? Switches.first(tape(), skip) : null;
    }

    /** The formula with every use of a switch decided. */
    public Formula assuming(Switch decided, boolean on) {
        return assuming(Map.of(decided, on));
    }

    /** The same for many switches at once. */
    public Formula assuming(Map<Switch, Boolean> answers) {
        return node.holdsSwitch() || node.holdsSwitchInU() ? new Formula(Switches.assuming(tape(), answers)) : this;
    }

    /** Whether a switch in the position occurs. Those that involve the solution have methods of their own. */
    public boolean holdsSwitch() {
        return node.holdsSwitch();
    }

    /** The switches that occur, each after those in its level. */
    public List<Switch> switches() {
        return node.holdsSwitch() ? Switches.all(tape()) : List.of();
    }

    /** The switches whose levels hold a variable, innermost first, each with whether the formula may jump there and not only kink. */
    public Map<Switch.Sign, Boolean> switchesMovedBy(Variable variable) {
        return dependsOn(variable) ? Switches.movedBy(tape(), variable) : Map.of();
    }

    /** The parts at whose zeros an operation is infinite, such as denominators and the arguments of logarithms. */
    public List<Formula> poleLevels() {
        return Arrays.stream(tape().nodes)
                .map(Switches::poleLevel)
                .flatMap(Stream::ofNullable)
                .map(Formula::new)
                .toList();
    }

    /** The sign switches that occur. */
    public List<Switch.Sign> signs() {
        return switches().stream()
                .filter(Switch.Sign.class::isInstance)
                .map(Switch.Sign.class::cast)
                .toList();
    }

    /** The formula where the levels of these switches are exactly 0: there x ≥ 1 and x == 1 hold, and x &gt; 1 does not. */
    public Formula tied(List<Switch.Sign> zero) {
        return zero.isEmpty() ? this : new Formula(Switches.tied(tape(), new HashSet<>(zero)));
    }

    /** Whether a comparison, abs, sign, min or max involves u or ∇u, so that the formula may have kinks or jumps in u. */
    public boolean isPiecewiseInU() {
        return node.holdsSwitchInU();
    }

    /** Those operations, each as a formula of its own. */
    public List<Formula> piecewisePartsInU() {
        return isPiecewiseInU()
                ? Switches.inU(tape()).stream().map(Formula::new).toList()
                : List.of();
    }

    /** Whether this formula is a comparison, a sign, a floor or a table's slope, whose value jumps. The others have at most a kink. */
    public boolean isStep() {
        return node.op.jumps();
    }

    /** A switch that involves the solution and whose level holds no other such switch; null if there is none. */
    public Switch.@Nullable Sign firstSwitchInU() {
        return isPiecewiseInU() ? (Switch.Sign) Switches.of(Switches.inU(tape()).get(0)) : null;
    }

    /** The variables that occur. */
    public List<Variable> variables() {
        List<Variable> found = new ArrayList<>();
        for (Node part : tape().nodes) {
            if (part.op == Op.VARIABLE) {
                found.add(part.variable());
            }
        }
        return found;
    }

    /** The keys of the regions that occur. */
    public List<String> regions() {
        List<String> keys = new ArrayList<>();
        if (node.holdsSwitch()) {
            for (Node part : tape().nodes) {
                if (part.op == Op.REGION) {
                    keys.add(part.name);
                }
            }
        }
        return keys;
    }

    /** Encloses, up to rounding, the values on the convex hull of points given as x, y, z each, for any u. */
    public Interval range(double[] corners) {
        return range(corners, Interval.ALL);
    }

    /** The same for u in an interval, and any ∇u. */
    public Interval range(double[] corners, Interval u) {
        return range(corners, List.of(u));
    }

    /** The same for u, and then as many of its first derivatives as are listed, in these intervals. */
    public Interval range(double[] corners, List<Interval> solution) {
        return enclosure().range(corners, solution);
    }

    public Enclosure enclosure() {
        Enclosure known = enclosure;
        if (known == null) {
            known = new Enclosure(tape());
            enclosure = known;
        }
        return known;
    }

    /** The formula as written, with the names of its parameters. A very long one is cut short with dots. */
    public String toLatex() {
        return Latex.of(written(), Latex.SUM);
    }

    /** A parameter's name as formulas typeset it. */
    public static String latexName(String name) {
        return LatexAtoms.name(name);
    }

    /** As {@link #toLatex}, in parentheses if it is a sum or starts with a sign, to stand as a factor. */
    public String toLatexFactor() {
        return Latex.of(written(), Latex.PRODUCT);
    }

    /** For each parameter that the formula uses, also through others, the line "name = definition" in LaTeX. */
    public List<String> latexDefinitions() {
        List<String> lines = new ArrayList<>();
        for (Node part : Tape.of(written()).nodes) {
            if (part.op == Op.NAMED && !Names.isBuiltIn(part)) {
                lines.add(Latex.of(part, Latex.SUM) + " = " + Latex.of(part.first(), Latex.SUM));
            }
        }
        return lines;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && node.equals(formula.node);
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        return Latex.of(node, Latex.SUM);
    }

    Node written() {
        return written.get();
    }

    Tape tape() {
        Tape known = tape;
        if (known == null) {
            known = Tape.of(node);
            tape = known;
        }
        return known;
    }

    private Formula combined(Op op, Formula other) {
        Node result = Algebra.apply(op, node, other.node);
        return new Formula(result, () -> Tidying.of(Algebra.apply(op, written(), other.written())));
    }

    private static Node substituted(Tape tape, Map<Variable, Formula> values, Function<Formula, Node> form) {
        return tape.map((node, arguments) -> {
                    Formula value = node.op == Op.VARIABLE ? values.get(node.variable()) : null;
                    return value == null ? Tape.rebuilt(node, arguments) : form.apply(value);
                })
                .get(0);
    }
}
