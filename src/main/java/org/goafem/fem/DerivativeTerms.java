package org.goafem.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.data.Form;
import org.goafem.fem.element.Rows;
import org.goafem.fem.equilibration.DerivativeRest;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Field;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.Interpolation;
import org.goafem.fem.kernel.MeanZero;
import org.goafem.formula.Jet;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.FiniteRange;
import org.goafem.solver.Linearised;

/**
 * The derivatives of the goals by some parameters on one level, and what equilibration measures of their errors.
 *
 * <p>The dual solution alone gives a derivative, as that of the corrected goal G(u_h) + R(z_h). Its error takes the derivatives u′ and z′ of the
 * two solutions, each of which costs one more solve with the level's matrix. The error of the corrected goal is about Σ P_T Q_T, so that of its
 * derivative is about Σ P′_T Q_T + P_T Q′_T, with the equilibrated terms P′ of u′_h and Q′ of z′_h, plus the {@link DerivativeRest}.
 */
public final class DerivativeTerms {
    /** Each pass of a linear solve gains about six digits. */
    private static final int PASSES = 2;

    private final int goals;
    private final int parameters;
    private final BitSet unbalanced = new BitSet();

    /** Its fields are the equation, the goals, their derivatives parameter by parameter, and then the tangents. */
    private final GoalTerms terms;

    /** @param varied the solution's problem, with the parameters {@linkplain org.goafem.problem.Family varied} */
    public DerivativeTerms(Solution given, EllipticProblem varied, Work work) {
        goals = given.goalCount();
        parameters = varied.family().varied().size();
        Solution solution = given.on(given.level().varied(LevelProblem.forSolver(FiniteRange.of(varied)), work), work);
        Linearised linearised = given.linearised(work);
        List<Field> tangents = tangents(solution, linearised, work);

        double[][] duals = new double[(1 + parameters) * goals][solution.u.length];
        Interpolation.setDualValues(solution.level(), duals);
        List<Field> derivatives = IntStream.range(goals, duals.length)
                .mapToObj(n -> new Field(
                        Form.dual(n),
                        Map.of(
                                Jet.DUAL,
                                duals[n],
                                Jet.FIRST_GIVEN,
                                unknown(tangents.get(n / goals - 1)),
                                Jet.SECOND_GIVEN,
                                solution.z[n % goals])))
                .toList();
        solve(solution, derivatives, (field, load) -> linearised.solveTransposed(load), work);

        List<Field> all = Stream.of(solution.fields().all(), derivatives, tangents)
                .flatMap(List::stream)
                .toList();
        terms = new GoalTerms(LiftedSolution.of(solution, new Fields(solution.u, all), work), work);
    }

    private List<Field> tangents(Solution solution, Linearised linearised, Work work) {
        List<Field> tangents = new ArrayList<>();
        for (int k = 0; k < parameters; k++) {
            double[] values = new double[solution.u.length];
            Interpolation.setTangentValues(solution.level(), k, values);
            tangents.add(new Field(new Form.Tangent(k, goals), Map.of(Jet.DUAL, values)));
        }
        BitSet begun = new BitSet();
        solve(
                solution,
                tangents,
                (k, load) -> {
                    unbalanced.set(k, begun.get(k) ? unbalanced.get(k) : !MeanZero.isBalanced(solution.level(), load));
                    begun.set(k);
                    return MeanZero.withoutMean(solution.level(), linearised.solve(load), work);
                },
                work);
        return tangents;
    }

    /** Solves linear problems in place. The solver is given a field's number and its residual, and returns the correction. */
    private static void solve(
            Solution solution, List<Field> fields, BiFunction<Integer, double[], double[]> solver, Work work) {
        Fields all = new Fields(
                solution.u,
                Stream.concat(Stream.of(Field.PRIMAL), fields.stream()).toList());
        for (int pass = 0; pass < PASSES; pass++) {
            double[][] residuals =
                    DiscreteEquations.assemble(solution.cut(), all, work).residuals();
            for (int field = 0; field < fields.size(); field++) {
                if (!Arrays.stream(residuals[field + 1]).allMatch(Double::isFinite)) {
                    throw new ComputationException("The derivative of a formula is not finite at u_h.");
                }
                Rows.add(1, solver.apply(field, residuals[field + 1]), unknown(fields.get(field)), solution.u.length);
            }
        }
    }

    private static double[] unknown(Field field) {
        return Objects.requireNonNull(field.functions().get(Jet.DUAL));
    }

    /** The terms of the goals, among which each derivative counts as one more by its {@link #number}. */
    public GoalTerms terms() {
        return terms;
    }

    public int number(int goal, int parameter) {
        return (1 + parameter) * goals + goal;
    }

    /** The field of u′. */
    int tangentField(int parameter) {
        return 1 + (1 + parameters) * goals + parameter;
    }

    /** False where only its mean ties u down and the parameter upsets the balance of the sources, so that no solution lies nearby. */
    public boolean exists(int parameter) {
        return !unbalanced.get(parameter);
    }

    public double value(int goal, int parameter, Work work) {
        return terms.value(number(goal, parameter), work)
                + terms.bounds().dirichletCorrection(tangentField(parameter), goal + 1);
    }

    /** The sum of the cells' errors. */
    public double error(int goal, int parameter, Work work) {
        LiftedSolution lifted = terms.lifted();
        int field = number(goal, parameter) + 1;
        double[][] couplings = DerivativeRest.of(
                lifted.level(),
                lifted.fields().with(List.of(Field.PRIMAL, lifted.fields().all().get(field))),
                lifted.norm(),
                work);
        double[] primal = terms.primalTerms();
        double[] tangent = terms.bounds().terms(tangentField(parameter));
        double[] dual = spread(goal + 1);
        double[] ofDerivative = spread(field);
        double sum = 0;
        for (int cell = 0; cell < primal.length; cell++) {
            double rest = couplings[0][cell] * dual[cell]
                    + couplings[1][cell] * tangent[cell]
                    + couplings[2][cell] * primal[cell] / 2;
            sum += tangent[cell] * dual[cell] + primal[cell] * (ofDerivative[cell] + rest);
        }
        return sum;
    }

    /** The errors of the terms at points that the dual solutions cannot see. */
    public double atPoints(int goal, int parameter) {
        return Arrays.stream(PointErrors.ofDerivative(this, goal, parameter)).sum();
    }

    private double[] spread(int field) {
        Solution solution = terms.lifted().solution();
        return Reach.spread(terms.bounds().terms(field), solution.mesh(), solution.degree());
    }
}
