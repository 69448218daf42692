package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.problem.Datum;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Family;
import org.goafem.problem.Revolution;
import org.goafem.problem.WeakForm;

/**
 * All formulas of a problem on one kind of set. Deciding a comparison for a cell changes all of them alike.
 *
 * @param forms the weak form with each of the goals
 * @param exact the solution, or 0 if it is not known
 * @param diffusion the lower triangle of A; zeros except in cells
 * @param data what the forms are made of
 * @param weight in cells, the factor of a {@link Revolution}. The forms hold it already, and the other formulas do not.
 * @param weightVanishes whether that factor is 0 somewhere, which is on the axis
 */
record Statement(
        Support support,
        List<WeakForm> forms,
        Formula exact,
        List<Formula> diffusion,
        List<Datum> data,
        Formula weight,
        boolean weightVanishes) {
    /**
     * Where a formula such as |∇u|^(−1/2) has no derivative at ∇u = 0, the gradient is moved by this much. That changes no gradient of a
     * size that matters, and no cell then meets the singular value itself.
     */
    private static final double OFF_ZERO = 1e-40;

    static Statement inCells(EllipticProblem problem) {
        List<Datum> data = new ArrayList<>();
        WeakForm equation = WeakForm.of(problem.equation(), data::add);
        Formula weight = Revolution.weight(problem.domain());
        List<WeakForm> forms = problem.goals().stream()
                .map(goal ->
                        equation.withGoal(WeakForm.density(goal, data::add)).weighted(weight))
                .toList();
        Formula exact = problem.equation().exact();
        return new Statement(
                        Support.CELL,
                        forms,
                        exact == null ? Formula.ZERO : exact,
                        problem.equation().diffusionTriangle(),
                        data,
                        weight,
                        Revolution.reachesAxis(problem.domain()))
                .differentiated(problem.family())
                .offZeroGradient();
    }

    /** With no diffusion and no exact solution. */
    static Statement of(Support support, List<WeakForm> forms, List<Datum> data, Family family) {
        List<Formula> none =
                Collections.nCopies(Derivatives.pairCount(forms.get(0).dimension()), Formula.ZERO);
        return new Statement(support, forms, Formula.ZERO, none, data, Formula.ONE, false)
                .differentiated(family)
                .offZeroGradient();
    }

    int dimension() {
        return forms.get(0).dimension();
    }

    List<Formula> formulas() {
        List<Formula> all = new ArrayList<>(diffusion);
        forms.forEach(form -> all.addAll(form.formulas()));
        all.add(exact);
        data.forEach(datum -> all.add(datum.formula()));
        return all;
    }

    Statement map(UnaryOperator<Formula> change) {
        Map<Formula, Formula> known = new HashMap<>();
        UnaryOperator<Formula> once = formula -> known.computeIfAbsent(formula, change);
        return new Statement(
                support,
                forms.stream().map(form -> form.map(once)).toList(),
                once.apply(exact),
                diffusion.stream().map(once).toList(),
                data.stream()
                        .map(datum -> new Datum(datum.name(), once.apply(datum.formula())))
                        .toList(),
                weight,
                weightVanishes);
    }

    /**
     * The statement at its parameters' own values. For each varied parameter, the forms are followed by as many more, whose goals are the {@linkplain
     * WeakForm#derivativeOfGoal derivatives} of theirs. The data are followed by their derivatives likewise.
     */
    private Statement differentiated(Family family) {
        if (family.varied().isEmpty()) {
            return this;
        }
        Statement given = map(Family::unchanged);
        List<WeakForm> allForms = new ArrayList<>(given.forms);
        List<Datum> allData = new ArrayList<>(given.data);
        for (int k = 0; k < family.varied().size(); k++) {
            for (WeakForm form : forms) {
                allForms.add(given.forms.get(0).withGoal(form.derivativeOfGoal(k)));
            }
            for (Datum datum : data) {
                allData.add(new Datum(datum.name(), Family.slope(datum.formula(), k)));
            }
        }
        return new Statement(support, allForms, Formula.ZERO, given.diffusion, allData, weight, weightVanishes);
    }

    private Statement offZeroGradient() {
        if (forms.stream()
                        .flatMap(form -> form.formulas().stream())
                        .allMatch(formula -> !formula.dependsOnGradient() || formula.isLinearInU())
                || !vanishesOrDivergesAtZeroGradient()) {
            return this;
        }
        Map<Variable, Formula> moved = new HashMap<>();
        for (int axis = 0; axis < dimension(); axis++) {
            moved.put(
                    Variable.gradient(axis),
                    Formula.variable(Variable.gradient(axis)).plus(Formula.constant(OFF_ZERO)));
        }
        return map(formula -> formula.substitute(moved));
    }

    private boolean vanishesOrDivergesAtZeroGradient() {
        WeakForm form = forms.get(0);
        double[] flat = {0.37, 0.41, 0.43, 0.37};
        return IntStream.rangeClosed(1, dimension()).anyMatch(k -> {
            double slope = form.linearised(k, k).value(flat);
            return !Double.isFinite(slope
                            + form.term(k).value(flat)
                            + form.linearised(0, k).value(flat))
                    || (slope == 0 && support == Support.CELL);
        });
    }
}
