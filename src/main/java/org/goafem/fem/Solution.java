package org.goafem.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.goafem.base.Work;
import org.goafem.fem.element.Basis;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.FiniteRange;
import org.goafem.solver.Hierarchies;
import org.goafem.solver.KrylovSteps;
import org.goafem.solver.Linearised;
import org.goafem.solver.NewtonStep;
import org.goafem.solver.NonlinearSolver;
import org.goafem.solver.SolverSettings;

/**
 * The step Solve: the discrete primal and dual solutions u_h and z_h on one mesh. The same chain of refinements gives
 * the same digits, on any number of threads.
 */
public final class Solution {
    final Discretisation level;
    final Hierarchies hierarchies;
    final Optional<String> boundaryWarning;
    final Overshoot overshoot;
    final double[] u;

    /** By goal. */
    final double[][] z;

    private final Discretisation cut;
    private final FeFunction primal;
    private final List<FeFunction> duals;
    private final double[] goals;
    private final List<NewtonStep> newtonSteps;
    private final int linearSteps;
    private final KrylovSteps krylovSteps;
    private final boolean solvedToRounding;

    Solution(
            Discretisation level,
            Discretisation cut,
            NonlinearSolver.Result result,
            boolean solvedToRounding,
            Optional<String> boundaryWarning,
            Overshoot before) {
        this.solvedToRounding = solvedToRounding;
        this.level = level;
        this.cut = cut;
        this.boundaryWarning = boundaryWarning;
        hierarchies = result.hierarchies();
        u = result.u();
        z = result.z();
        primal = new FeFunction(level.space(), u);
        overshoot = before.after(primal);
        duals = Arrays.stream(z)
                .map(values -> new FeFunction(level.space(), values))
                .toList();
        goals = result.goals();
        newtonSteps = result.steps();
        linearSteps = result.linearSteps();
        krylovSteps = result.krylovSteps();
    }

    /** Solves exactly on the problem's initial mesh. */
    public static Solution first(EllipticProblem problem, int degree, Work work) {
        return LevelProblem.initial(problem, degree, work).solve(SolverSettings.DEFAULT, work);
    }

    /** Solves exactly on a refinement of this mesh, starting from this solution. */
    public Solution next(Refinement refinement, Work work) {
        return LevelProblem.refined(this, refinement, work).solve(SolverSettings.DEFAULT, work);
    }

    /** Whether the solver went on until only rounding was left of the algebraic error. */
    public boolean isSolvedToRounding() {
        return solvedToRounding;
    }

    /** This solution with so many digits less algebraic error. */
    public Solution polished(int digits, Work work) {
        return LevelProblem.continuing(this, digits).solve(SolverSettings.DEFAULT, work);
    }

    /** The level, with the formulas continued beyond their {@link FiniteRange}. */
    public Discretisation level() {
        return level;
    }

    /** The level with its cells cut where the data change abruptly along level sets of u_h. Kernels integrate on this one. */
    public Discretisation cut() {
        return cut;
    }

    /** The equation at u_h, and the dual problem of each goal at its z_h. */
    public Fields fields() {
        return Fields.of(u, z);
    }

    /** The Jacobian at u_h, ready for more solves. */
    public Linearised linearised(Work work) {
        return new Linearised(new DiscreteEquations(level), hierarchies.refined(new int[0]), u, work);
    }

    /** The values of u for which the problem's formulas are finite. */
    public FiniteRange range() {
        return overshoot.range();
    }

    /** u, and then each goal's z. */
    double[][] functions() {
        return Stream.concat(Stream.<double[]>of(u), Arrays.stream(z)).toArray(double[][]::new);
    }

    /** Roughly the memory, per cell, that solving and estimating a level takes while the previous one is held. */
    public static long peakBytesPerCell(int dimension, int degree) {
        Basis basis = Basis.of(dimension, degree);
        double unknowns = Math.pow(degree, dimension) / (dimension == 3 ? 6 : dimension);
        return Math.round(60 * (dimension + 1) + 12 * basis.size() + 16 * basis.entryCount() + 150 * unknowns);
    }

    public EllipticProblem problem() {
        return overshoot.range().stated();
    }

    public int degree() {
        return level.basis().degree();
    }

    public Mesh mesh() {
        return level.mesh();
    }

    public FeFunction primal() {
        return primal;
    }

    /** The dual solution of the first goal. */
    public FeFunction dual() {
        return dual(0);
    }

    public FeFunction dual(int goal) {
        return duals.get(goal);
    }

    /** G(u_h) of the first goal, corrected for the algebraic error. */
    public double goal() {
        return goal(0);
    }

    public double goal(int goal) {
        return goals[goal];
    }

    public int goalCount() {
        return goals.length;
    }

    /** How far u_h reaches past the values at which the formulas are finite, as a share of its span. */
    public double overshoot() {
        return overshoot.share();
    }

    /** The number of free unknowns. */
    public int dofs() {
        return level.space().unknowns().freeCount();
    }

    public List<NewtonStep> newtonSteps() {
        return newtonSteps;
    }

    /** The Krylov iterations; those of a primal and a dual solve that ran side by side count once. */
    public int linearSteps() {
        return linearSteps;
    }

    public KrylovSteps krylovSteps() {
        return krylovSteps;
    }

    /** Whether the Dirichlet values jump somewhere, so that u has infinite energy. */
    public boolean dirichletValuesJump() {
        return boundaryWarning.isPresent();
    }

    /** The same level with other functions in the place of u_h and each z_h, which need not solve anything. */
    Solution with(double[] otherU, double[][] otherZ, Work work) {
        NonlinearSolver.Result result =
                new NonlinearSolver.Result(otherU, otherZ, goals, newtonSteps, linearSteps, krylovSteps, hierarchies);
        return new Solution(level, level.cutAt(otherU, work), result, false, boundaryWarning, overshoot);
    }

    /** The same functions on the level of a {@linkplain org.goafem.problem.Family varied} form of the problem. */
    Solution on(Discretisation varied, Work work) {
        NonlinearSolver.Result result =
                new NonlinearSolver.Result(u, z, goals, newtonSteps, linearSteps, krylovSteps, hierarchies);
        return new Solution(varied, varied.cutAt(u, work), result, solvedToRounding, boundaryWarning, overshoot);
    }

    /** What the user should know; the text is the same on every level. */
    public List<String> warnings() {
        return boundaryWarning.stream().toList();
    }

    /** Roughly the memory that this solution holds, with its mesh and the hierarchy that it shares with coarser ones. */
    public long bytes() {
        return mesh().bytes()
                + level.space().bytes()
                + level.plans().bytes()
                + hierarchies.bytes()
                + 8L * (1 + z.length) * u.length;
    }
}
