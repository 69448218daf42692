package org.goafem.adapt;

import java.util.BitSet;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.GoalEstimate;
import org.goafem.fem.GoalRounding;
import org.goafem.fem.Indicators;
import org.goafem.fem.Solution;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;

/**
 * What a level tells of its goal's error, besides its row of the table.
 *
 * @param localProduct Σ η_T ζ_T, which unlike η ζ stands still while the mesh is refined where the goal does not look
 * @param goalErrorScale about the goal's error, by this level's residuals alone; 0 if it is not known
 * @param noise the part of the error that is due to rounding and quadrature, not to the mesh
 * @param exact whether u_h is u up to rounding, so that the noise is the whole error
 * @param linear whether the problem and its goal are, so that linearising them at u_h adds no error
 */
public record GoalEvidence(double localProduct, double goalErrorScale, double noise, boolean exact, boolean linear) {
    /** The least relative error of a goal, which is a long sum of rounded terms. */
    private static final double ROUNDING = 1e-14;

    /** For a level of which only the row is known. */
    public static GoalEvidence of(Row row) {
        return new GoalEvidence(row.eta() * row.zeta(), 0, ROUNDING * Math.abs(row.goal()), false, false);
    }

    static GoalEvidence of(Stage.Estimated level, Work work) {
        Solution solution = level.solution();
        Indicators indicators = level.indicators();
        double share = ROUNDING + indicators.unresolvedData() + GoalError.SAFETY * solution.overshoot();
        double noise = share * Math.abs(solution.goal()) + GoalError.SAFETY * GoalRounding.ofLoad(solution);
        double scale = indicators.goalErrorScale();
        if (indicators.atRoundingLevel()) {
            // An exact u_h stays the same on a finer mesh, but quadrature and rounding make other errors there.
            noise += GoalRounding.ofNodalValues(solution, work) + GoalError.SAFETY * changeOnFinerMesh(solution, work);
        } else if (needsWeightedResidual(solution, indicators)) {
            scale = Math.max(scale, weightedResidual(level, work));
            noise += indicators.zeta() == 0 ? ROUNDING * GoalRounding.largestTerms(solution, work) : 0;
        }
        boolean linear = solution.problem().isLinear();
        if (!linear && indicators.isCoarse() && level.level() >= GoalError.LEAST_LEVELS) {
            scale = Math.max(scale, errorWithoutLinearising(solution, work));
        }
        return new GoalEvidence(indicators.localProduct(), scale, noise, indicators.atRoundingLevel(), linear);
    }

    /** Whether refining is at its end, while the noise takes many digits from a goal that is clearly not 0. */
    boolean drowns(double goal) {
        return exact && noise < Math.abs(goal) && noise > 1e-4 * Math.abs(goal);
    }

    /**
     * The residuals are blind to quadrature, which is all the error that an exact dual leaves, and ζ says little of the dual
     * of a point value. The dual-weighted residual sees both, and on an interval is cheap enough to ask always.
     */
    private static boolean needsWeightedResidual(Solution solution, Indicators indicators) {
        return GoalRounding.feelsLoad(solution)
                && (solution.mesh().dimension() == 1
                        || indicators.zeta() == 0
                        || solution.problem().goal().point().isPresent());
    }

    /** The size of the goal estimate; 0 if its dual problem cannot be solved, which is no reason for the run to fail. */
    private static double weightedResidual(Stage.Estimated level, Work work) {
        try {
            return Math.abs(level.indicators()
                    .knownGoalEstimate()
                    .orElseGet(() -> GoalEstimate.of(level.solution(), work))
                    .value());
        } catch (ComputationException unsolvable) {
            return 0;
        }
    }

    /**
     * The dual problem is linearised at u_h. Where that is far from u, z_h may miss most of what the goal feels, but a
     * solve on a finer mesh does not. It may leave half of the error; if it fails, it tells nothing.
     */
    private static double errorWithoutLinearising(Solution solution, Work work) {
        try {
            return 2 * changeOnFinerMesh(solution, work);
        } catch (ComputationException unsolvable) {
            return 0;
        }
    }

    /** By how much the goal moves when every cell is bisected. */
    private static double changeOnFinerMesh(Solution solution, Work work) {
        Mesh mesh = solution.mesh();
        BitSet cells = Marking.everyCell(mesh.cellCount()).cells();
        cells.andNot(Bisection.tooSmall(mesh, cells));
        Solution finer = solution.next(Bisection.refine(mesh, cells, Bisection.Rule.BISEC1, work), work);
        return Math.abs(finer.goal() - solution.goal());
    }
}
