package org.goafem.fem;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlans;
import org.goafem.fem.element.Rows;
import org.goafem.fem.equilibration.Equilibration;
import org.goafem.fem.equilibration.NonlinearRest;
import org.goafem.fem.estimate.UnresolvedData;
import org.goafem.fem.kernel.CorrectedGoals;
import org.goafem.problem.Goal;
import org.jspecify.annotations.Nullable;

/**
 * What equilibration measures of the goals' errors on one level, cell by cell. Each part is computed when it is first asked for, on any
 * thread.
 */
public final class GoalTerms {
    private final LiftedSolution lifted;
    private final Equilibration bounds;
    private final double[] primalTerms;
    private @Nullable CorrectedGoals corrected;
    private double @Nullable [][] errors;
    private final Map<Integer, double[]> atPoints = new ConcurrentHashMap<>();

    public GoalTerms(Solution solution, Work work) {
        this(LiftedSolution.of(solution, work), work);
    }

    GoalTerms(LiftedSolution lifted, Work work) {
        this.lifted = lifted;
        bounds = lifted.equilibrated(lifted.fields(), work);
        primalTerms = bounds.terms(0);
    }

    public LiftedSolution lifted() {
        return lifted;
    }

    /** The bounds for the primal residual, which is field 0, and for each goal's dual one. */
    public Equilibration bounds() {
        return bounds;
    }

    /** P_T by cell. Shared: read only. */
    public double[] primalTerms() {
        return primalTerms;
    }

    /** The corrected goal G₀ = G(u_h) + R(z_h). */
    public double value(int goal, Work work) {
        return corrected(work).value(goal) + bounds.dirichletCorrection(0, goal + 1);
    }

    /** About the most that rounding changes {@link #value} by. */
    public double rounding(int goal, Work work) {
        return relativeRounding() * corrected(work).magnitude(goal)
                + 2 * Math.ulp(1.0) * bounds.dirichletMagnitude(goal + 1);
    }

    /** The sum of some errors over the cells on which u_h is exact up to rounding. A rough dual solution magnifies them, and refining does not help. */
    public double ofRoundedCells(double[] errors) {
        FeFunction u = lifted.solution().primal();
        double noise = relativeRounding() * Math.max(u.max(), -u.min());
        double sum = 0;
        for (int cell = 0; cell < errors.length; cell++) {
            sum += primalTerms[cell] * lifted.norm().valueSize(cell) <= noise ? errors[cell] : 0;
        }
        return sum;
    }

    /** Derivatives of degree m amplify the rounding of the tables by about m². */
    private double relativeRounding() {
        int degree = lifted.solution().degree();
        return (8 + degree * degree) * Math.ulp(1.0);
    }

    /** By cell, the difference between two quadrature rules, and what a rule that has no finer one is allowed to miss. */
    public double[] quadrature(int goal, Work work) {
        CorrectedGoals goals = corrected(work);
        CellPlans plans = lifted.level().plans();
        double[] errors = goals.differences(goal).clone();
        for (int cell = 0; cell < errors.length && !plans.subdivided().isEmpty(); cell++) {
            errors[cell] +=
                    plans.plainNumber(cell) < 0 ? plans.allowedError(plans.of(cell)) * goals.magnitudes(goal)[cell] : 0;
        }
        new UnresolvedData(lifted.solution().level()).addTo(errors, goals.magnitude(goal));
        return errors;
    }

    /** By cell, P_T Q_T + S_T, with Q_T spread by its {@link Reach} and the {@link NonlinearRest} S_T. Shared: read only. */
    public synchronized double[] errors(int goal, Work work) {
        if (errors == null) {
            double[][] sums = NonlinearRest.of(lifted.level(), lifted.fields(), lifted.norm(), primalTerms, work);
            work.forEach(sums.length, own -> {
                double[] dualTerms = Reach.spread(
                        bounds.terms(own + 1),
                        lifted.level().mesh(),
                        lifted.solution().degree());
                Rows.addProduct(1, primalTerms, dualTerms, sums[own], primalTerms.length);
            });
            errors = sums;
        }
        return errors[goal];
    }

    /** By cell, the errors of a goal's terms at points that its dual solution cannot see; see {@link PointErrors}. Shared: read only. */
    public double[] atPoints(int goal) {
        Goal own = lifted.solution().problem().goals().get(goal);
        return own.extremum().isEmpty() && own.points().isEmpty()
                ? new double[primalTerms.length]
                : atPoints.computeIfAbsent(goal, first -> PointErrors.byCell(this, goal));
    }

    /** Roughly the memory that this holds. */
    long bytes() {
        return 8L * primalTerms.length * (12 + 8 * lifted.solution().goalCount());
    }

    private synchronized CorrectedGoals corrected(Work work) {
        if (corrected == null) {
            corrected = CorrectedGoals.of(
                    /* level= */ lifted.solution().cut(), /* finelyCut= */ lifted.level(), lifted.fields(), work);
        }
        return corrected;
    }
}
