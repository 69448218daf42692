package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;

/**
 * The chain rule from a cell to the reference simplex, whose coordinates ξ are the barycentric ones. In a formula that was
 * pulled back, the variables of a {@link Jet} stand for the {@link Derivatives} along ξ, and the cell's shape is a few more
 * variables. So one compiled formula serves all cells.
 */
public final class PullBack {
    /** |T| of the straight cell. */
    public static final Variable VOLUME = Variable.auxiliary(0, "T");

    /** The factor by which the map of a curved cell stretches volumes. */
    public static final Variable STRETCH = Variable.auxiliary(1, "w");

    /** On a facet, |F| times the factor by which the cell's map stretches the facet. */
    public static final Variable FACET = Variable.auxiliary(29, "F");

    private final int d;
    private final boolean linear;
    private final boolean curved;
    private final Set<Variable> uniform = new HashSet<>(Set.of(VOLUME));

    /** Linear elements have constant first derivatives along ξ, and no second ones. */
    PullBack(int dimension, boolean linear, boolean curved) {
        d = dimension;
        this.linear = linear;
        this.curved = curved;
        for (int a = 0; a < d; a++) {
            for (Jet jet : linear ? Jet.values() : new Jet[0]) {
                uniform.add(jet.first(a));
            }
            for (int k = 0; k < d && !curved; k++) {
                uniform.addAll(List.of(gradient(k, a), Variable.normal(a), FACET));
            }
        }
    }

    /** ∂ξ_k/∂x_axis. */
    public static Variable gradient(int k, int axis) {
        return Variable.auxiliary(2 + 3 * k + axis, "G" + k + axis);
    }

    /** ∂²ξ_k/∂x_a∂x_b for a {@link Derivatives#pair} of axes, which only curved cells have. */
    public static Variable curvature(int k, int pair) {
        return Variable.auxiliary(11 + 6 * k + pair, "H" + k + pair);
    }

    public static boolean isCurvature(Variable variable) {
        return variable.index() > STRETCH.index() + 9 && variable.index() < FACET.index();
    }

    /** The variables that do not vary over a cell or a facet. */
    Set<Variable> uniform() {
        return uniform;
    }

    Formula stretch() {
        return curved ? Formula.variable(STRETCH) : Formula.ONE;
    }

    /** An integral is the mean of this times the integrand. */
    Formula measure(Support support) {
        return support == Support.POINT
                ? Formula.ONE
                : support.isFacet()
                        ? Formula.variable(FACET)
                        : Formula.variable(VOLUME).times(stretch());
    }

    /**
     * What multiplies a derivative along ξ, from what multiplies the derivatives in space. Both are numbered like {@link
     * Derivatives}, so the value's factor stays as it is.
     */
    Formula factorOf(int derivative, IntFunction<Formula> inSpace) {
        return derivative == Derivatives.VALUE
                ? inSpace.apply(Derivatives.VALUE)
                : Formula.sum(d, axis -> g(derivative - 1, axis).times(inSpace.apply(Derivatives.along(axis))));
    }

    /** The formula with its derivatives taken along ξ. */
    Formula of(Formula formula) {
        Map<Variable, Formula> chainRule = new HashMap<>();
        for (Variable variable : ofSolution(formula)) {
            Jet jet = Arrays.stream(Jet.values())
                    .filter(one -> one.number() == Jet.numberOf(variable))
                    .findFirst()
                    .orElseThrow();
            int place = Jet.placeOf(variable);
            if (place >= Derivatives.second(0)) {
                int a = Derivatives.firstOf(place - Derivatives.second(0));
                int b = Derivatives.secondOf(place - Derivatives.second(0));
                chainRule.put(variable, (linear ? Formula.ZERO : second(jet, a, b)).plus(bending(jet, a, b)));
            } else if (place != Derivatives.VALUE) {
                chainRule.put(variable, first(jet, place - 1));
            }
        }
        Formula pulledBack = formula.substitute(chainRule);
        return curved || pulledBack.degreeInU() != 1 ? pulledBack : collected(pulledBack);
    }

    /** Writes a linear formula as c₀ + Σ c_i v_i if the c_i are the same all over a cell, and so computed only once. */
    private static Formula collected(Formula linear) {
        Map<Variable, Formula> vanishing = new HashMap<>();
        ofSolution(linear).forEach(variable -> vanishing.put(variable, Formula.ZERO));
        Formula sum = linear.substitute(vanishing);
        for (Variable variable : ofSolution(linear)) {
            Formula factor = linear.derivative(variable);
            if (factor.dependsOnPosition()) {
                return linear;
            }
            sum = sum.plus(factor.times(Formula.variable(variable)));
        }
        return sum;
    }

    private static List<Variable> ofSolution(Formula formula) {
        List<Variable> variables = new ArrayList<>(formula.variables());
        variables.removeIf(variable -> !variable.isOfSolution());
        variables.sort(Comparator.comparingInt(Variable::index));
        return variables;
    }

    private Formula first(Jet jet, int a) {
        return Formula.sum(d, k -> g(k, a).times(Formula.variable(jet.first(k))));
    }

    /** A mixed derivative along ξ is tabulated doubled, and it occurs twice in the sum. */
    private Formula second(Jet jet, int a, int b) {
        return Formula.sum(
                d * d,
                i -> Formula.constant(i / d == i % d ? 1 : 0.5)
                        .times(g(i / d, a).times(g(i % d, b)))
                        .times(Formula.variable(jet.second(i / d, i % d))));
    }

    private Formula bending(Jet jet, int a, int b) {
        return Formula.sum(
                curved ? d : 0,
                k -> Formula.variable(curvature(k, Derivatives.pair(a, b))).times(Formula.variable(jet.first(k))));
    }

    private static Formula g(int k, int axis) {
        return Formula.variable(gradient(k, axis));
    }
}
