package org.goafem.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.estimate.DirichletJumps;
import org.goafem.fem.estimate.Estimate;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.Interpolation;
import org.goafem.fem.kernel.MeanZero;
import org.goafem.fem.kernel.Prolongation;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.FiniteRange;
import org.goafem.problem.InnerSides;
import org.goafem.solver.Hierarchies;
import org.goafem.solver.Iterate;
import org.goafem.solver.Linearisation;
import org.goafem.solver.NonlinearSolver;
import org.goafem.solver.SolverSettings;
import org.goafem.solver.StoppingRule;

/** The discrete primal and dual problems of one level, with the functions from which their solver starts. */
public final class LevelProblem {
    /** Systems with up to this many unknowns are solved to rounding. */
    private static final int SMALL = 1000;

    /** Beyond this many, an iteration costs time that a user notices. */
    private static final int LARGE = 10_000;

    /** The share of the start's residual that is left after a step that may gain many digits. */
    private static final double LEAP_REDUCTION = 1e-5;

    private final Discretisation level;
    private final Hierarchies.Recipes recipes;
    private final double[] u;
    private final double[][] z;

    /** For a solve that is to count as exact. */
    private final StoppingRule exactly;

    private final Optional<String> boundaryWarning;
    private final Overshoot overshoot;

    /** @param start u, and then each goal's z */
    private LevelProblem(
            Discretisation level,
            Hierarchies.Recipes recipes,
            double[][] start,
            StoppingRule exactly,
            Optional<String> boundaryWarning,
            Overshoot overshoot) {
        this.overshoot = overshoot;
        this.level = level;
        this.recipes = recipes;
        u = start[0];
        z = Arrays.copyOfRange(start, 1, start.length);
        Interpolation.setDualValues(level, z);
        this.exactly = exactly;
        this.boundaryWarning = boundaryWarning;
    }

    /** On the problem's initial mesh, from its first guess. */
    public static LevelProblem initial(EllipticProblem problem, int degree, Work work) {
        return initial(problem, degree, Optional.empty(), Start.EXACT, work);
    }

    /** How the first level is solved. */
    public enum Start {
        /** To rounding, by multigrid. */
        EXACT,
        /** By multigrid, and if the equation is monotone only as far as after a leap. */
        QUICK,
        /** As far as that, with this and all later matrices factorised where that is affordable. */
        FACTORISED
    }

    /** The same on a refinement of the initial mesh, if one is given. */
    public static LevelProblem initial(
            EllipticProblem problem, int degree, Optional<Refinement> refinement, Start how, Work work) {
        FiniteRange range = FiniteRange.of(problem);
        Discretisation given = Discretisation.initial(forSolver(range), degree, work);
        MeanZero.requireBalance(given, work);
        Discretisation level = refinement.map(step -> given.refined(step, work)).orElse(given);
        double[] u = MeanZero.withoutMean(level, Interpolation.firstGuess(level), work);
        double[][] start = new double[1 + problem.goals().size()][u.length];
        start[0] = u;
        return new LevelProblem(
                level,
                how == Start.FACTORISED ? Hierarchies.Recipes.FACTORISED : Hierarchies.Recipes.INITIAL,
                start,
                how != Start.EXACT && level.objectionToMonotonicity(problem).isEmpty()
                        ? StoppingRule.residualReducedBy(LEAP_REDUCTION)
                        : StoppingRule.TO_ROUNDING,
                new DirichletJumps(level, u).warning(),
                Overshoot.before(range));
    }

    /** A problem in the terms that the solver knows. */
    static EllipticProblem forSolver(FiniteRange range) {
        return InnerSides.restated(range.continued());
    }

    /** On a refinement of a solution's mesh, from that solution (nested iteration), to which it keeps no reference. */
    public static LevelProblem refined(Solution coarse, Refinement refinement, Work work) {
        return refined(coarse, refinement, coarse.degree(), false, work);
    }

    /**
     * The same with any degree.
     *
     * @param isLeap whether the step may gain many digits, as after many bisections of a cell. The solver then gains more too, and builds its
     *     multigrid hierarchy anew.
     */
    public static LevelProblem refined(Solution coarse, Refinement refinement, int degree, boolean isLeap, Work work) {
        boolean sameDegree = degree == coarse.degree();
        Discretisation fine = sameDegree
                ? coarse.level.refined(refinement, work)
                : coarse.level.withDegree(degree, refinement.fine(), work);
        double[][] start = Prolongation.of(coarse.functions(), coarse.level.space(), fine.space(), refinement, work);
        Interpolation.setDirichletValues(fine, start[0]);
        int size = fine.space().unknowns().freeCount();
        // Near a pole the start's residual is huge, and a share of it says nothing.
        boolean nearPole = coarse.overshoot
                .range()
                .isNearPole(coarse.primal().min(), coarse.primal().max());
        boolean anew = isLeap || !sameDegree;
        boolean exactly = nearPole || (size <= SMALL && !isLeap);
        double reduction = exactly ? 0 : anew ? LEAP_REDUCTION : size <= LARGE ? 0.01 : 0.02;
        Hierarchies.Recipes recipes =
                anew ? coarse.hierarchies.anew() : coarse.hierarchies.refined(refinement.joinedPairs());
        return new LevelProblem(
                fine,
                recipes,
                start,
                StoppingRule.residualReducedBy(reduction),
                coarse.boundaryWarning,
                coarse.overshoot);
    }

    /** A solution's own level once more, from that solution, to gain so many digits of the algebraic error. */
    static LevelProblem continuing(Solution solution, int digits) {
        double[][] start =
                Arrays.stream(solution.functions()).map(double[]::clone).toArray(double[][]::new);
        return new LevelProblem(
                solution.level,
                solution.hierarchies.refined(new int[0]),
                start,
                StoppingRule.residualReducedBy(Math.pow(10, -digits)),
                solution.boundaryWarning,
                solution.overshoot);
    }

    public Solution solve(SolverSettings settings, Work work) {
        DiscreteEquations equations = new DiscreteEquations(level);
        NonlinearSolver.Result result = run(equations, settings, iterate -> {}, work);
        return new Solution(
                level,
                equations.cutAt(result.u(), work),
                result,
                settings.lambda().isEmpty() && exactly.reduction() == 0,
                boundaryWarning,
                overshoot);
    }

    /** The iterates that {@link #solve} goes through from its last start, that start first. If it fails, those up to there. */
    public List<SolverIterate> iterates(SolverSettings settings, Work work) {
        DiscreteEquations equations = new DiscreteEquations(level);
        List<SolverIterate> iterates = new ArrayList<>();
        Consumer<Iterate> watcher = iterate -> {
            if (iterate.step() == 0) {
                iterates.clear();
            }
            iterates.add(estimated(equations, iterate, work));
        };
        try {
            run(equations, settings, watcher, work);
            return iterates;
        } catch (ComputationException failure) {
            return iterates;
        }
    }

    private NonlinearSolver.Result run(
            DiscreteEquations equations, SolverSettings settings, Consumer<Iterate> watcher, Work work) {
        StoppingRule rule = settings.lambda().isPresent()
                ? StoppingRule.updateBelow(
                        settings.lambda().getAsDouble(), iterate -> eta(estimate(equations, iterate, work)))
                : exactly;
        Function<double[], NonlinearSolver.Result> solver = start -> {
            // Beside the residual of a remedy's start, a hundredth says nothing.
            StoppingRule own = start == u ? rule : StoppingRule.TO_ROUNDING;
            double[][] duals = Arrays.stream(z).map(double[]::clone).toArray(double[][]::new);
            return new NonlinearSolver(equations, recipes, settings, own, start, duals, work).solve(watcher);
        };
        return settings.linearisation() == Linearisation.NEWTON
                        && !level.problem().hasLinearEquation()
                ? Remedies.solve(equations, recipes, u, solver, work)
                : solver.apply(u);
    }

    private SolverIterate estimated(DiscreteEquations equations, Iterate iterate, Work work) {
        Estimate estimate = estimate(equations, iterate.u(), work);
        return new SolverIterate(
                iterate.step(),
                new FeFunction(level.space(), iterate.u()),
                iterate.residual(),
                iterate.damping(),
                iterate.update(),
                eta(estimate),
                iterate.goal(),
                !level.problem().hasEnergyError()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Math.sqrt(estimate.energyErrorSquared())),
                iterate.linearSteps());
    }

    private static Estimate estimate(DiscreteEquations equations, double[] iterate, Work work) {
        return Estimate.of(equations.cutAt(iterate, work), Fields.of(iterate), false, work);
    }

    private static double eta(Estimate estimate) {
        return Math.sqrt(estimate.terms().get(0).sum());
    }
}
