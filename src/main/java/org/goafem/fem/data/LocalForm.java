package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.mesh.CellMap;
import org.goafem.problem.Datum;
import org.goafem.problem.MapFormulas;
import org.goafem.problem.WeakForm;
import org.jspecify.annotations.Nullable;

/** A {@link Statement} where no comparison in the position changes its answer, so that its data are smooth. */
public final class LocalForm {
    /** Polynomials of higher degree are integrated like any smooth function, which takes fewer points. */
    private static final int HIGHEST_DATA_DEGREE = 12;

    /** Data are probed at a u and a ∇u that are unlikely to be special. */
    private static final double[] TRIAL_SOLUTION = {0.37, 0.23, 0.31, 0.43};

    private final Shared shared;
    private final @Nullable CellMap map;
    private final Coefficients probes;

    /** What a form on straight cells has in common with its copies for curved ones. */
    private static final class Shared {
        final Statement statement;
        final boolean concentrated;
        final WeakForm primal;
        final List<WeakForm> duals;
        final List<Formula> exactGradient;
        final Coefficients fluxes;
        final Coefficients reactions;
        final List<Formula> slots = new ArrayList<>();
        final int[] probeSlots;
        final Map<Integer, RuleDegrees> degrees = new ConcurrentHashMap<>();
        final AtomicReferenceArray<@Nullable Integrands> integrands = new AtomicReferenceArray<>(4);
        volatile @Nullable ChangesInU changesInU;

        Shared(Statement statement, boolean concentrated) {
            this.statement = statement;
            this.concentrated = concentrated;
            primal = statement.forms().get(0).withGoal(Formula.ZERO);
            duals = statement.forms().stream().map(WeakForm::adjoint).toList();
            exactGradient = IntStream.range(0, statement.dimension())
                    .mapToObj(axis -> statement.exact().derivative(Variable.axis(axis)))
                    .toList();
            List<Formula> withGradients = new ArrayList<>(primal.flux());
            List<Formula> withValues = new ArrayList<>(List.of(primal.reaction()));
            statement.data().forEach(datum -> slots.add(datum.formula()));
            slots.add(divergenceOfData(primal));
            for (WeakForm dual : duals) {
                withGradients.addAll(dual.flux());
                withValues.add(dual.reaction());
                (goalGoesWithFluxes(dual) ? withGradients : withValues).add(dual.goal());
                slots.add(divergenceOfData(dual));
            }
            fluxes = new Coefficients(withGradients);
            reactions = new Coefficients(withValues);
            slots.addAll(exactGradient);
            probeSlots = IntStream.range(0, slots.size())
                    .filter(slot -> slots.get(slot).dependsOnPosition())
                    .toArray();
        }
    }

    /** @param concentrated whether the form lives on a point or an interface inside its cell or facet */
    LocalForm(Statement statement, boolean concentrated) {
        shared = new Shared(statement, concentrated);
        map = null;
        probes = new Coefficients(IntStream.of(shared.probeSlots)
                .mapToObj(slot -> atTrialSolution(shared.slots.get(slot)))
                .toList());
    }

    private LocalForm(LocalForm straight, CellMap map) {
        shared = straight.shared;
        this.map = map;
        probes = new Coefficients(straight.probes.formulas().stream()
                .map(probe -> MapFormulas.composed(probe, map))
                .toList());
    }

    /** This form of straight cells on those with a map. Its probes take the points of the straight cell. */
    LocalForm mappedBy(@Nullable CellMap other) {
        return other == null ? this : new LocalForm(this, other);
    }

    /** The map of the cells that have this form; null if they are straight. */
    public @Nullable CellMap map() {
        return map;
    }

    Statement statement() {
        return shared.statement;
    }

    public Support support() {
        return shared.statement.support();
    }

    /** Whether the form lives on a point, or on an interface inside its cell or facet. */
    public boolean isConcentrated() {
        return shared.concentrated;
    }

    /** Whether this is the form in the volume of a cell. */
    public boolean fillsCell() {
        return support() == Support.CELL && !isConcentrated();
    }

    /** The equation, with no goal. */
    public WeakForm primal() {
        return shared.primal;
    }

    /** The dual problem of each goal, with that goal. */
    public List<WeakForm> duals() {
        return shared.duals;
    }

    /** Whether neither the equation nor a goal has a term here. */
    public boolean isEmpty() {
        return shared.fluxes.areZero() && shared.reactions.areZero();
    }

    /** The lower triangle of the matrix A that defines the energy norm, by {@link Derivatives#pair}. */
    public List<Formula> diffusion() {
        return shared.statement.diffusion();
    }

    /** The factor that a body of revolution puts into each integral over a cell, and else 1. The weak forms hold it already. */
    public Formula weight() {
        return shared.statement.weight();
    }

    /** Whether this is the form in the cells of a body of revolution that reaches its axis. */
    public boolean weightVanishes() {
        return shared.statement.weightVanishes();
    }

    public List<Formula> exactGradient() {
        return shared.exactGradient;
    }

    /** What the weak forms are made of. */
    public List<Datum> data() {
        return shared.statement.data();
    }

    /** One of the data with this name. Those of the goals come once for each goal. */
    public Formula datum(String name, int number) {
        return data().stream()
                .filter(datum -> datum.name().equals(name))
                .skip(number)
                .findFirst()
                .orElseThrow()
                .formula();
    }

    /** The primal and the dual fluxes, and the goals that are integrated with them. */
    public Coefficients fluxData() {
        return shared.fluxes;
    }

    /** The primal and the dual reactions, and the goals that are integrated with them. */
    public Coefficients sources() {
        return shared.reactions;
    }

    /** A goal that holds only ∇u is as smooth as its dual flux, so it shares that rule. */
    public static boolean goalGoesWithFluxes(WeakForm form) {
        return form.goal().dependsOnGradient() && !form.goal().dependsOn(Variable.U);
    }

    /** Where the data jump, kink or are steep as functions of the solution. */
    public ChangesInU changesInU() {
        ChangesInU known = shared.changesInU;
        if (known == null) {
            known = new ChangesInU(shared.statement);
            shared.changesInU = known;
        }
        return known;
    }

    /** What the kernels evaluate for elements of degree m. */
    public Integrands integrands(int m) {
        int kind = (m == 1 ? 0 : 2) + (map == null ? 0 : 1);
        if (shared.integrands.get(kind) == null) {
            shared.integrands.compareAndSet(
                    kind, null, new Integrands(this, new PullBack(primal().dimension(), m == 1, map != null)));
        }
        return Objects.requireNonNull(shared.integrands.get(kind));
    }

    /** The degrees of the Gauss rules for elements of degree m, at a grade of {@link Resolution}. */
    public RuleDegrees ruleDegrees(int m, int grade) {
        return ruleDegrees(m, grade, true);
    }

    /** The same for a level that has its own {@link QuadratureBudget#exactPowers}. */
    RuleDegrees ruleDegrees(int m, int grade, boolean exactPowers) {
        int key = (map == null ? 1 : -1) * (32 * m + 2 * grade + (exactPowers ? 1 : 0));
        RuleDegrees known = shared.degrees.get(key);
        if (known == null) {
            known = RuleDegrees.of(this, m, Resolution.ruleDegree(m, grade), exactPowers);
            shared.degrees.put(key, known);
        }
        return known;
    }

    /** The functions of the position whose integrals show whether a rule resolves the data. */
    Coefficients probes() {
        return probes;
    }

    /** A number for each probe that means the same datum in every local form of a problem. */
    int slot(int probe) {
        return shared.probeSlots[probe];
    }

    /** All slots are below this. */
    int slotCount() {
        return shared.slots.size();
    }

    /** Whether a probe is taken at a u that the solution may never have. */
    boolean isAtTrialSolution(int probe) {
        return shared.slots.get(slot(probe)).dependsOnSolution();
    }

    /** Whether all data are polynomials in the position. */
    boolean isPolynomial() {
        return probes.isPolynomial();
    }

    /** Whether A depends on u or ∇u. */
    public boolean isQuasilinear() {
        return diffusion().stream().anyMatch(Formula::dependsOnSolution);
    }

    /** The highest degree of the formulas in the position, or {@link Formula#NOT_POLYNOMIAL}. */
    static int degreeOf(List<Formula> formulas) {
        return degreeOf(formulas, 0);
    }

    /** The same where u and z are polynomials of degree m. */
    public static int degreeOf(List<Formula> formulas, int m) {
        int highest = 0;
        for (Formula formula : formulas) {
            int degree = formula.polynomialDegree(m);
            if (degree == Formula.NOT_POLYNOMIAL
                    || formula.polynomialDegree(0) > HIGHEST_DATA_DEGREE
                    || (m > 0 && degree > 0 && formula.degreeInU() > HIGHEST_DATA_DEGREE)) {
                return Formula.NOT_POLYNOMIAL;
            }
            highest = Math.max(highest, degree);
        }
        return highest;
    }

    /** The values of x, u and ∇u, followed by values of the given functions that are unlikely to be special. */
    static double[] withTrialFunctions(double[] variables) {
        double[] all = Arrays.copyOf(variables, Variable.COUNT);
        for (int i = 0; i < TRIAL_SOLUTION.length; i++) {
            all[Jet.FIRST_GIVEN.variables().get(i).index()] = TRIAL_SOLUTION[i];
            all[Jet.SECOND_GIVEN.variables().get(i).index()] = TRIAL_SOLUTION[i];
        }
        return all;
    }

    /** The formula at a u, a ∇u and a normal that are unlikely to be special. */
    public static Formula atTrialSolution(Formula formula) {
        Map<Variable, Formula> trial = new HashMap<>();
        for (int i = 0; i < TRIAL_SOLUTION.length; i++) {
            trial.put(Jet.PRIMAL.variables().get(i), Formula.constant(TRIAL_SOLUTION[i]));
        }
        for (int axis = 0; axis < 3; axis++) {
            trial.put(Variable.normal(axis), Formula.constant(TRIAL_SOLUTION[axis + 1]));
        }
        return formula.substitute(trial);
    }

    /** What is left of the flux's divergence where u and z are constant: a singularity that the estimator squares. */
    private static Formula divergenceOfData(WeakForm form) {
        Map<Variable, Formula> flat = new HashMap<>();
        for (Jet jet : Jet.values()) {
            jet.variables().forEach(variable -> flat.put(variable, Formula.ZERO));
        }
        flat.remove(Variable.U);
        return Formula.sum(
                form.dimension(), axis -> form.flux().get(axis).substitute(flat).derivative(Variable.axis(axis)));
    }
}
