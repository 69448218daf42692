package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.mesh.CellMap;
import org.goafem.problem.Datum;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.MapFormulas;
import org.goafem.problem.WeakForm;
import org.jspecify.annotations.Nullable;

/** The weak form where no comparison in the position changes its answer, so that its data are smooth. */
public final class LocalForm {
    /** Polynomials of higher degree are integrated like any smooth function, which takes fewer points. */
    private static final int HIGHEST_DATA_DEGREE = 12;

    /** Data are probed at a u and a ∇u that are unlikely to be special. */
    private static final double[] TRIAL_SOLUTION = {0.37, 0.23, 0.31, 0.43};

    private final WeakForm primal;
    private final WeakForm dual;
    private final Formula reactionDerivative;
    private final List<Formula> diffusion;
    private final List<Formula> exactGradient;
    private final List<Formula> data;
    private final Coefficients fluxes;
    private final Coefficients reactions;
    private final List<Formula> slots;
    private final int[] probeSlots;
    private final Coefficients probes;
    private final @Nullable CellMap map;

    // Shared by all copies for curved cells.
    private final Map<Integer, RuleDegrees> degrees;
    private final AtomicReferenceArray<@Nullable Integrands> integrands;

    /** The formulas that a local form is made from: σ, r, J, the exact solution, A's lower triangle, and the data. */
    static List<Formula> formulasOf(EllipticProblem problem) {
        Formula exact = problem.equation().exact();
        return formulasOf(
                WeakForm.inCells(problem),
                exact == null ? Formula.ZERO : exact,
                problem.equation().diffusionTriangle(),
                Datum.inCells(problem));
    }

    /** The same for a form without diffusion. */
    static List<Formula> formulasOf(WeakForm form, List<Datum> data) {
        return formulasOf(
                form, Formula.ZERO, Collections.nCopies(Derivatives.pairCount(form.dimension()), Formula.ZERO), data);
    }

    /** The same with nothing but r = f and J = g, so that any functions of the position can be planned for. */
    static List<Formula> formulasOf(int dimension, Formula f, Formula g) {
        return formulasOf(
                new WeakForm(Collections.nCopies(dimension, Formula.ZERO), f, g),
                List.of(new Datum("f", f), new Datum("g", g)));
    }

    private static List<Formula> formulasOf(WeakForm form, Formula exact, List<Formula> diffusion, List<Datum> data) {
        List<Formula> formulas = new ArrayList<>(form.formulas());
        formulas.add(exact);
        formulas.addAll(diffusion);
        data.forEach(datum -> formulas.add(datum.formula()));
        return formulas;
    }

    LocalForm(int d, List<Formula> formulas) {
        primal = new WeakForm(formulas.subList(0, d), formulas.get(d), formulas.get(d + 1));
        dual = primal.adjoint();
        reactionDerivative = primal.linearised(0, 0);
        exactGradient = IntStream.range(0, d)
                .mapToObj(axis -> formulas.get(d + 2).derivative(Variable.axis(axis)))
                .toList();
        diffusion = formulas.subList(d + 3, d + 3 + Derivatives.pairCount(d));
        data = formulas.subList(d + 3 + diffusion.size(), formulas.size());

        // A goal that holds only ∇u is as smooth as the dual flux, so it shares that rule.
        boolean withFluxes = primal.goal().dependsOnGradient() && !primal.goal().dependsOn(Variable.U);
        fluxes = new Coefficients(
                joined(primal.flux(), dual.flux(), List.of(withFluxes ? primal.goal() : Formula.ZERO)));
        reactions = new Coefficients(
                List.of(primal.reaction(), dual.reaction(), withFluxes ? Formula.ZERO : primal.goal()));

        slots = joined(data, List.of(divergenceOfData(primal), divergenceOfData(dual)), exactGradient);
        probeSlots = IntStream.range(0, slots.size())
                .filter(slot -> slots.get(slot).dependsOnPosition())
                .toArray();
        probes = new Coefficients(IntStream.of(probeSlots)
                .mapToObj(slot -> atTrialSolution(slots.get(slot)))
                .toList());
        map = null;
        degrees = new ConcurrentHashMap<>();
        integrands = new AtomicReferenceArray<>(4);
    }

    /** The same form on the cells with this map. Its probes take the points of the straight cell. */
    LocalForm(LocalForm straight, CellMap map) {
        this.map = map;
        primal = straight.primal;
        dual = straight.dual;
        reactionDerivative = straight.reactionDerivative;
        diffusion = straight.diffusion;
        exactGradient = straight.exactGradient;
        data = straight.data;
        fluxes = straight.fluxes;
        reactions = straight.reactions;
        slots = straight.slots;
        probeSlots = straight.probeSlots;
        probes = new Coefficients(straight.probes.formulas().stream()
                .map(probe -> MapFormulas.composed(probe, map))
                .toList());
        degrees = straight.degrees;
        integrands = straight.integrands;
    }

    /** The map of the cells that have this form; null if they are straight. */
    public @Nullable CellMap map() {
        return map;
    }

    public WeakForm primal() {
        return primal;
    }

    public WeakForm dual() {
        return dual;
    }

    /** ∂r/∂u. */
    public Formula reactionDerivative() {
        return reactionDerivative;
    }

    /** The lower triangle of the matrix A that defines the energy norm, by {@link Derivatives#pair}. */
    public List<Formula> diffusion() {
        return diffusion;
    }

    public List<Formula> exactGradient() {
        return exactGradient;
    }

    /** The formula of each {@link Datum}. */
    public List<Formula> data() {
        return data;
    }

    /** The primal flux σ, the dual flux τ, and J if it is integrated with them. */
    public Coefficients fluxData() {
        return fluxes;
    }

    /** The primal reaction r, the dual reaction s, and J if it is integrated with them. */
    public Coefficients sources() {
        return reactions;
    }

    /** What the kernels evaluate for elements of degree m. */
    public Integrands integrands(int m) {
        int kind = (m == 1 ? 0 : 2) + (map == null ? 0 : 1);
        if (integrands.get(kind) == null) {
            integrands.compareAndSet(
                    kind, null, new Integrands(this, new PullBack(primal.dimension(), m == 1, map != null)));
        }
        return Objects.requireNonNull(integrands.get(kind));
    }

    /** The degrees of the Gauss rules for elements of degree m, at a grade of {@link Resolution}. */
    RuleDegrees ruleDegrees(int m, int grade) {
        return ruleDegrees(m, grade, true);
    }

    /** The same for a level that has its own {@link QuadratureBudget#exactPowers}. */
    RuleDegrees ruleDegrees(int m, int grade, boolean exactPowers) {
        int key = (map == null ? 1 : -1) * (32 * m + 2 * grade + (exactPowers ? 1 : 0));
        RuleDegrees known = degrees.get(key);
        if (known == null) {
            known = RuleDegrees.of(this, m, Resolution.ruleDegree(m, grade), exactPowers);
            degrees.put(key, known);
        }
        return known;
    }

    /** The functions of the position whose integrals show whether a rule resolves the data. */
    Coefficients probes() {
        return probes;
    }

    /** A number for each probe that means the same datum in every local form of a problem. */
    int slot(int probe) {
        return probeSlots[probe];
    }

    /** Whether a probe is taken at a u that the solution may never have. */
    boolean isAtTrialSolution(int probe) {
        return slots.get(probeSlots[probe]).dependsOnSolution();
    }

    /** Whether all data are polynomials in the position. */
    boolean isPolynomial() {
        return probes.isPolynomial();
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

    private static Formula atTrialSolution(Formula formula) {
        Map<Variable, Formula> trial = new HashMap<>();
        for (int i = 0; i < TRIAL_SOLUTION.length; i++) {
            trial.put(Jet.PRIMAL.variables().get(i), Formula.constant(TRIAL_SOLUTION[i]));
        }
        return formula.substitute(trial);
    }

    private static List<Formula> joined(List<Formula> first, List<Formula> second, List<Formula> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
