package org.goafem.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.DirichletFlux;
import org.goafem.fem.kernel.DirichletJumps;
import org.goafem.fem.kernel.DiscreteEquations;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Interpolation;
import org.goafem.fem.kernel.MeanZero;
import org.goafem.fem.kernel.Prolongation;
import org.goafem.fem.kernel.Residuals;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.FiniteRange;
import org.goafem.solver.Hierarchies;
import org.goafem.solver.Iterate;
import org.goafem.solver.NonlinearSolver;
import org.goafem.solver.SolverSettings;
import org.goafem.solver.StoppingRule;

/** The discrete primal and dual problems of one level, with the functions from which their solver starts. */
public final class LevelProblem {
    /** Systems with up to this many unknowns are solved to rounding. */
    private static final int SMALL = 1000;
    /** Beyond this many, an iteration costs time that a user notices. */
    private static final int LARGE = 10_000;

    private final Discretisation level;
    private final Hierarchies.Recipes recipes;
    private final double[] u;
    private final double[] z;
    /** For a solve that is to count as exact. */
    private final StoppingRule exactly;

    private final Optional<String> boundaryWarning;
    private final Overshoot overshoot;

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
        z = start[1];
        this.exactly = exactly;
        this.boundaryWarning = boundaryWarning;
    }

    /** On the problem's initial mesh, from its first guess. */
    public static LevelProblem initial(EllipticProblem problem, int degree, Work work) {
        FiniteRange range = FiniteRange.of(problem);
        Discretisation level = Discretisation.initial(range.continued(), degree, work);
        double[] u = Interpolation.firstGuess(level);
        MeanZero.prepare(level, u, work);
        double[][] start = {u, new double[u.length]};
        DirichletFlux.setDualValues(level, start[1]);
        return new LevelProblem(
                level,
                Hierarchies.Recipes.INITIAL,
                start,
                StoppingRule.TO_ROUNDING,
                new DirichletJumps(level, u).warning(),
                Overshoot.before(range));
    }

    /** On a refinement of a solution's mesh, from that solution (nested iteration), to which it keeps no reference. */
    public static LevelProblem refined(Solution coarse, Refinement refinement, Work work) {
        Discretisation fine = coarse.level.refined(refinement, work);
        double[][] start = Prolongation.of(coarse.u, coarse.z, coarse.level.space(), fine.space(), refinement, work);
        Interpolation.setDirichletValues(fine, start[0]);
        DirichletFlux.setDualValues(fine, start[1]);
        int size = fine.space().unknowns().freeCount();
        // Near a pole the start's residual is huge, and a share of it says nothing.
        boolean nearPole = coarse.overshoot
                .range()
                .isNearPole(coarse.primal().min(), coarse.primal().max());
        double reduction = size <= SMALL || nearPole ? 0 : size <= LARGE ? 0.01 : 0.02;
        Hierarchies.Recipes recipes = coarse.hierarchies.refined(refinement.vertexPairs());
        StoppingRule rule = StoppingRule.residualReducedBy(reduction);
        return new LevelProblem(fine, recipes, start, rule, coarse.boundaryWarning, coarse.overshoot);
    }

    public Solution solve(SolverSettings settings, Work work) {
        return new Solution(level, run(settings, iterate -> {}, work), boundaryWarning, overshoot);
    }

    /** The iterates that {@link #solve} goes through, the start first. If it fails, those up to there. */
    public List<SolverIterate> iterates(SolverSettings settings, Work work) {
        List<SolverIterate> iterates = new ArrayList<>();
        try {
            run(settings, iterate -> iterates.add(estimated(iterate, work)), work);
            return iterates;
        } catch (ComputationException failure) {
            return iterates;
        }
    }

    private NonlinearSolver.Result run(SolverSettings settings, Consumer<Iterate> watcher, Work work) {
        StoppingRule rule = settings.lambda().isPresent()
                ? StoppingRule.updateBelow(
                        settings.lambda().getAsDouble(), iterate -> eta(new Residuals(level, iterate, z, work)))
                : exactly;
        return new NonlinearSolver(new DiscreteEquations(level), recipes, settings, rule, u, z.clone(), work)
                .solve(watcher);
    }

    private SolverIterate estimated(Iterate iterate, Work work) {
        Residuals residuals = new Residuals(level, iterate.u(), z, work);
        return new SolverIterate(
                iterate.step(),
                new FeFunction(level.space(), iterate.u()),
                iterate.residual(),
                iterate.damping(),
                iterate.update(),
                eta(residuals),
                iterate.goal(),
                level.problem().equation().exact() == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Math.sqrt(residuals.energyErrorSquared())),
                iterate.linearSteps());
    }

    private static double eta(Residuals residuals) {
        return Math.sqrt(Rows.sum(residuals.squares(0), residuals.squares(0).length));
    }
}
