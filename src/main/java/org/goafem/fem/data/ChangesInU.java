package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Steepness;
import org.goafem.formula.Switch;
import org.goafem.formula.Variable;
import org.goafem.mesh.CellMap;
import org.goafem.problem.Datum;
import org.goafem.problem.Family;
import org.goafem.problem.WeakForm;
import org.jspecify.annotations.Nullable;

/**
 * Where the formulas of a {@link Statement} jump, kink or are steep as functions of the solution. Each such place is the zero set of
 * a formula in x, u and ∇u, its level, and moves with u_h.
 */
public final class ChangesInU {
    /** A steep function of u gets at most so many levels in one cell. An iterate that needs more is far from any solution. */
    private static final int MOST_LEVELS = 48;

    /** A steep part below this share of a datum's size does not matter. */
    private static final double NEGLIGIBLE = 1e-9;

    /** A formula that is decided further and further as cells ask for its branches. */
    private static final class Branch {
        final Formula formula;
        final Switch.@Nullable Sign question;
        private final Map<Boolean, Branch> answers = new ConcurrentHashMap<>();

        Branch(Formula formula) {
            this.formula = formula;
            question = formula.firstSwitchInU();
        }

        Branch given(Switch.Sign own, boolean on) {
            return answers.computeIfAbsent(on, key -> new Branch(formula.assuming(own, on)));
        }
    }

    /**
     * What changes across an interface.
     *
     * @param form (the form above − the form below) × the level. On the interface it is 0, and its derivative by u is the term that the
     *     Jacobian and the dual problem gain because the interface moves.
     * @param sides the formulas that change
     * @param ofFlux whether a primal or a dual flux is among them
     */
    record Jump(LocalForm form, List<Sides> sides, boolean ofFlux) {}

    /** A formula on the two sides of an interface, and the derivative by u of their difference. */
    record Sides(Formula below, Formula above, Formula changeOfSlope) {}

    /** A datum and its derivative as functions of u, with x standing for u. */
    private record Profile(Formula values, Formula slope) {
        /** Whether it is steepest at an end of a range three times as wide as this one. */
        boolean onlyGrows(Interval u) {
            double[] ends = {u.low() - u.width(), 0, 0, u.high() + u.width(), 0, 0};
            double atEnds = Math.max(Math.abs(slope.value(ends[0], 0, 0, 0)), Math.abs(slope.value(ends[3], 0, 0, 0)));
            return slope.enclosure()
                            .steepness(ends, null, Steepness.Kind.BESIDE_POLES)
                            .range()
                            .magnitude()
                    <= 4 * atEnds;
        }
    }

    private final Statement statement;
    private final Formula reactionSlope;
    private final List<Branch> switches = new ArrayList<>();

    /** The data that are no polynomials in u. */
    private final List<Profile> profiles = new ArrayList<>();

    private final Map<List<Object>, Jump> jumps = new ConcurrentHashMap<>();
    private final Map<List<Object>, LocalForm> curvedForms = new ConcurrentHashMap<>();

    ChangesInU(Statement statement) {
        this.statement = statement;
        reactionSlope = statement.forms().get(0).reaction().derivative(Variable.U);
        statement.forms().stream()
                .flatMap(form -> form.formulas().stream())
                .flatMap(formula -> formula.piecewisePartsInU().stream())
                .distinct()
                .forEach(part -> switches.add(new Branch(part)));
        Map<Variable, Formula> alongU = new HashMap<>(Map.of(Variable.U, Formula.variable(Variable.X)));
        for (int axis = 0; axis < Simplex.POSITION; axis++) {
            alongU.put(Variable.axis(axis), Formula.constant(0.37 + 0.03 * axis));
        }
        for (Datum datum : statement.data()) {
            if (datum.formula().dependsOn(Variable.U) && datum.formula().degreeInU() == Formula.NOT_POLYNOMIAL) {
                Formula values = LocalForm.atTrialSolution(datum.formula().substitute(alongU));
                profiles.add(new Profile(values, values.derivative(Variable.X)));
            }
        }
    }

    /** Whether nothing can change abruptly, whatever u_h is. */
    public boolean isEmpty() {
        return switches.isEmpty() && profiles.isEmpty();
    }

    /** The derivative by u of the equation's reaction. */
    Formula reactionSlope() {
        return reactionSlope;
    }

    public boolean hasSwitches() {
        return !switches.isEmpty();
    }

    public boolean dependsOnGradient() {
        return switches.stream().anyMatch(part -> part.formula.dependsOnGradient());
    }

    /** The levels that may change their sign, given what encloses each on a cell. */
    public Set<Formula> levels(Function<Formula, Interval> range) {
        Set<Formula> levels = new LinkedHashSet<>();
        switches.forEach(part -> addLevels(part, range, levels));
        return levels;
    }

    private static void addLevels(Branch branch, Function<Formula, Interval> range, Set<Formula> levels) {
        Switch.Sign question = branch.question;
        if (question == null || levels.size() > MOST_LEVELS) {
            return;
        }
        Interval values = range.apply(question.level());
        if (values.low() < 0 && values.high() > 0) {
            levels.add(question.level());
        }
        if (values.high() > 0) {
            addLevels(branch.given(question, true), range, levels);
        }
        if (values.low() < 0 || values.high() <= 0) {
            addLevels(branch.given(question, false), range, levels);
        }
    }

    /**
     * Whether quadrature points may miss what a datum does while u runs through these values.
     *
     * @param stepsOnly whether to pass over mere growth, like that of exp(u), which the points see although they integrate it poorly
     */
    public boolean isSteep(Interval u, boolean stepsOnly) {
        double[] ends = {u.low(), 0, 0, u.high(), 0, 0};
        for (Profile profile : profiles) {
            Steepness steepness = profile.values().enclosure().steepness(ends, null, Steepness.Kind.BESIDE_POLES);
            if (steepness.amplitude() > NEGLIGIBLE * steepness.range().magnitude()
                    && !(stepsOnly && profile.onlyGrows(u))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Values that divide a range of u into pieces on which nothing is steep; none if that takes too many. They come from halving
     * intervals whose ends are powers of two, so they stay in place while u_h changes a little.
     */
    public List<Double> gentlePieces(Interval u, boolean stepsOnly) {
        List<Double> ends = new ArrayList<>();
        double reach = Math.scalb(2.0, Math.getExponent(u.magnitude()));
        if (!isSteep(u, stepsOnly) || !halve(-reach, reach, u, ends)) {
            return List.of();
        }
        ends.add(u.high());
        List<Double> joined = new ArrayList<>();
        double start = u.low();
        for (int i = 0; i + 1 < ends.size(); i++) {
            if (isSteep(new Interval(start, ends.get(i + 1)), false)) {
                start = ends.get(i);
                joined.add(start);
            }
        }
        return joined;
    }

    private boolean halve(double low, double high, Interval u, List<Double> ends) {
        if (high <= u.low() || low >= u.high()) {
            return true;
        }
        if (high - low > 1e-13 * u.magnitude()
                && isSteep(new Interval(Math.max(low, u.low()), Math.min(high, u.high())), false)) {
            return halve(low, (low + high) / 2, u, ends) && halve((low + high) / 2, high, u, ends);
        }
        if (high < u.high()) {
            ends.add(high);
        }
        return ends.size() <= MOST_LEVELS;
    }

    /** What changes on the zero set of a level, between two points beside it whose variables are given. */
    Jump across(Formula level, double[] below, double[] above) {
        List<Map<Switch, Boolean>> under = answers(below);
        List<Map<Switch, Boolean>> over = answers(above);
        return jumps.computeIfAbsent(List.of(level, under, over), key -> jump(level, decided(under), decided(over)));
    }

    /** A jump's form on the cells with this map. */
    LocalForm formOf(Jump jump, @Nullable CellMap map) {
        return map == null
                ? jump.form()
                : curvedForms.computeIfAbsent(
                        List.of(jump.form(), map), key -> jump.form().mappedBy(map));
    }

    /** The answers at a point, in an order in which each question has been laid open by the ones before. */
    private List<Map<Switch, Boolean>> answers(double[] variables) {
        List<Map<Switch, Boolean>> answers = new ArrayList<>();
        for (Branch part : switches) {
            for (Branch branch = part; branch.question != null; ) {
                boolean on = branch.question.level().value(variables) > 0;
                answers.add(Map.of(branch.question, on));
                branch = branch.given(branch.question, on);
            }
        }
        return answers;
    }

    private List<WeakForm> decided(List<Map<Switch, Boolean>> answers) {
        List<WeakForm> forms = statement.forms();
        for (Map<Switch, Boolean> answer : answers) {
            forms = forms.stream()
                    .map(form -> form.map(formula -> formula.assuming(answer)))
                    .toList();
        }
        return forms;
    }

    private Jump jump(Formula level, List<WeakForm> below, List<WeakForm> above) {
        List<WeakForm> forms = new ArrayList<>();
        Set<Sides> sides = new LinkedHashSet<>();
        BinaryOperator<Formula> change = (under, over) -> {
            if (under.equals(over)) {
                return Formula.ZERO;
            }
            sides.add(new Sides(under, over, over.minus(under).derivative(Variable.U)));
            return over.minus(under).times(level);
        };
        boolean ofFlux = false;
        for (int goal = 0; goal < below.size(); goal++) {
            WeakForm under = below.get(goal);
            WeakForm over = above.get(goal);
            List<Formula> flux = IntStream.range(0, under.dimension())
                    .mapToObj(k -> change.apply(under.flux().get(k), over.flux().get(k)))
                    .toList();
            forms.add(new WeakForm(
                    flux, change.apply(under.reaction(), over.reaction()), change.apply(under.goal(), over.goal())));
            ofFlux |= !under.flux().equals(over.flux())
                    || !under.adjoint().flux().equals(over.adjoint().flux());
        }
        return new Jump(
                new LocalForm(Statement.of(statement.support(), forms, List.of(), Family.NONE), true),
                List.copyOf(sides),
                ofFlux);
    }
}
