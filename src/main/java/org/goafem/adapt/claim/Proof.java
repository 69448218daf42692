package org.goafem.adapt.claim;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.base.Work;
import org.goafem.fem.LiftedSolution;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.equilibration.Equilibration;
import org.goafem.fem.equilibration.Friedrichs;
import org.goafem.fem.estimate.UnresolvedData;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.formula.Interval;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Goal;
import org.goafem.problem.Monotonicity;
import org.goafem.problem.PointSources;
import org.goafem.problem.Revolution;
import org.goafem.problem.RoughDual;

/**
 * The theorem for a monotone equation with a linear goal. With W the bound that equilibration gives for a combination of the primal residual R
 * and the dual one R*, for any κ &gt; 0,
 *
 * <pre>
 * ±(G(u) − G₀) ≤ W(κR ± R*)² / (4 (κ − ν C²)),
 * </pre>
 *
 * where C is {@link Friedrichs}' constant and ν is the {@link ReactionRest}, which is 0 if b is linear.
 */
public final class Proof {
    /** The values of κ that are tried are this factor apart, and at most so many. */
    private static final double STEP = Math.sqrt(2);

    private static final int MOST_STEPS = 240;

    /** Dirichlet values that are met to this share of a function's size count as met, whatever their formula. */
    private static final double ROUNDING = 1e-14;

    /**
     * @param offsets encloses G(u) − G₀; empty if there is no proof
     * @param objection the clause that says why there is none
     */
    record Result(Optional<Interval> offsets, String objection) {}

    private final LiftedSolution lifted;
    private final Equilibration bounds;
    private final Work work;
    private final Optional<String> ofLevel;
    private double friedrichsSquared = Double.NaN;

    Proof(LiftedSolution lifted, Equilibration bounds, Work work) {
        this.lifted = lifted;
        this.bounds = bounds;
        this.work = work;
        ofLevel = lifted.objection().isPresent() ? lifted.objection() : objectionToLevel();
    }

    /** Why no mesh gives a proof for some goal of a problem, as a clause such as "A depends on the solution"; empty if one may. */
    public static Optional<String> objection(EllipticProblem problem) {
        return Monotonicity.objection(problem)
                .or(() -> problem.goals().stream()
                        .flatMap(goal -> objection(problem, goal).stream())
                        .findFirst());
    }

    /** Why no mesh gives a proof for one goal of a solution's problem. */
    static Optional<String> objection(LiftedSolution lifted, int goal) {
        EllipticProblem problem = lifted.solution().problem();
        return lifted.objection().or(() -> objection(problem, problem.goals().get(goal)));
    }

    private static Optional<String> objection(EllipticProblem problem, Goal goal) {
        if (PointSources.leaveH1(problem)) {
            return Optional.of("a point source gives u infinite energy");
        }
        if (Revolution.reachesAxis(problem.domain())) {
            return Optional.of("the body reaches its axis, where the weight 2πx of its integrals vanishes");
        }
        if (!Monotonicity.hasSmoothReaction(problem)) {
            return Optional.of("b has a kink as a function of u");
        }
        return goal.isLinear()
                ? RoughDual.cause(problem, goal).map(cause -> "the goal includes " + cause)
                : Optional.of("the goal is not linear in u");
    }

    private Optional<String> objectionToLevel() {
        Discretisation level = lifted.level();
        List<SidePlan> facets = level.facets().all();
        if (lifted.solution().dirichletValuesJump()) {
            return Optional.of("the Dirichlet values jump");
        }
        Fields fields = lifted.fields();
        if (IntStream.range(0, fields.size())
                .anyMatch(field -> bounds.roughMisfit(field)
                        > ROUNDING * Bernstein.hull(fields.unknown(field)).magnitude())) {
            return Optional.of("the Dirichlet values are not smooth on every facet of this mesh");
        }
        if (Stream.concat(level.plans().subdivided().stream(), facets.stream().map(SidePlan::plan))
                .anyMatch(plan -> plan.is(CellPlan.Trait.NOT_SQUARE_INTEGRABLE))) {
            return Optional.of("the data are so singular that their square has no finite integral");
        }
        if (new UnresolvedData(lifted.solution().level()).matters()) {
            return Optional.of("quadrature does not resolve the data on this mesh");
        }
        if (!lifted.norm().isBounded()) {
            return Optional.of("A is not known to stay away from 0 in every cell");
        }
        return bounds.hasOutlets()
                ? Optional.empty()
                : Optional.of("neither a boundary condition nor a reaction with b′ > 0 fixes the mean of u");
    }

    Result of(int goal) {
        EllipticProblem problem = lifted.solution().problem();
        Optional<String> objection = objection(lifted, goal).or(() -> ofLevel);
        if (objection.isPresent()) {
            return new Result(Optional.empty(), objection.get());
        }
        Optional<ReactionRest> rest =
                problem.hasLinearEquation() ? Optional.empty() : Optional.of(new ReactionRest(lifted, goal, work));
        Interval offsets = new Interval(-bound(-1, goal + 1, rest), bound(1, goal + 1, rest));
        return new Result(
                Optional.of(offsets).filter(Interval::isBounded),
                "the error of linearising b could not be bounded on this mesh");
    }

    /** The least bound for sign × (G(u) − G₀) among the values of κ that are tried. */
    private double bound(int sign, int field, Optional<ReactionRest> rest) {
        DoubleUnaryOperator rough = bounds.roughBound(sign, field);
        double primal = bounds.roughBound(0);
        double dual = bounds.roughBound(field);
        if (primal == 0 || (dual == 0 && rest.isEmpty())) {
            return 0;
        }
        double best = Double.POSITIVE_INFINITY;
        double bestKappa = Double.NaN;
        double bestLoss = 0;
        double kappa = (dual > 0 ? dual / primal : rest.orElseThrow().smallKappa()) / (STEP * STEP * STEP * STEP);
        for (int step = 0; step < MOST_STEPS; step++, kappa *= STEP) {
            double width = rough.applyAsDouble(kappa);
            if (step > 4 && width / kappa * width / 4 >= best) {
                break;
            }
            double nu = rest.isEmpty() ? 0 : rest.get().nu(kappa, sign);
            double loss = nu == 0 ? 0 : nu * friedrichsSquared();
            if (loss < kappa && width / (kappa - loss) * width / 4 < best) {
                best = width / (kappa - loss) * width / 4;
                bestKappa = kappa;
                bestLoss = loss;
            }
        }
        if (Double.isInfinite(best)) {
            return best;
        }
        double width = bounds.bound(bestKappa, sign, field);
        return width / (bestKappa - bestLoss) * width / 4;
    }

    private double friedrichsSquared() {
        friedrichsSquared =
                Double.isNaN(friedrichsSquared) ? Friedrichs.squared(lifted.level(), lifted.norm()) : friedrichsSquared;
        return friedrichsSquared;
    }
}
