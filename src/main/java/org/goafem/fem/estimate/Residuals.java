package org.goafem.fem.estimate;

import java.util.Arrays;
import java.util.List;
import org.goafem.base.Work;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;

/**
 * What the kernels measure for the residual estimator, for each of some fields. A first pass takes each chunk of cells with the facets
 * inside it; a second one takes the facets between chunks and the side terms.
 *
 * @param terms by field: h_T² ‖div σ − r‖²_T, and h_T ‖[σ·n]‖² on the facets that have no condition
 * @param fluxesSquared by field: what the sum of those facet terms would be if nothing in them cancelled
 * @param sides the terms of the facets with a condition, and of the loads on interfaces and points
 * @param stiffness by cell, about A + h_T² b′
 * @param leastPivots by cell, the mean of a number that is positive where A is positive definite; empty if A is free of u
 * @param energyErrorSquared ‖A^½ ∇(u − u_h)‖², if the problem gives u
 */
@SuppressWarnings("ArrayRecordComponent") // results are never compared
public record Residuals(
        List<SquaredTerms> terms,
        double[] fluxesSquared,
        List<SideTerm> sides,
        double[] stiffness,
        double[] leastPivots,
        double energyErrorSquared) {
    /**
     * Runs the kernels.
     *
     * @param level cut at the fields' u
     * @param byFacet whether to keep each facet's term
     */
    public static Residuals measure(Discretisation level, Fields fields, boolean byFacet, Work work) {
        int cells = level.mesh().cellCount();
        int chunks = level.space().chunkCount();
        SquaredTerms[] terms = new SquaredTerms[fields.size()];
        int facets = byFacet ? (level.mesh().dimension() + 1) * cells : 0;
        work.forEach(
                terms.length,
                field -> terms[field] = new SquaredTerms(new double[cells], new double[cells], new double[facets]));
        double[] stiffness = new double[cells];
        double[] pivots = new double[level.plans().undecided().isQuasilinear() ? cells : 0];
        int ruleDegree = facetRuleDegree(level);
        CellResiduals.OfChunk[] ofChunks = new CellResiduals.OfChunk[chunks];
        CellKernel.run(
                level,
                work,
                () -> new CellResiduals(level, fields, ruleDegree, terms, stiffness, pivots, ofChunks, work));
        Borders borders = new Borders(
                level,
                ruleDegree,
                Arrays.stream(ofChunks).map(CellResiduals.OfChunk::border).toList());
        double[][] onBorders = new double[chunks][];
        work.forEach(chunks, chunk -> onBorders[chunk] = borders.addJumps(chunk, terms));
        double[] fluxes = new double[fields.size()];
        double error = 0;
        for (int chunk = 0; chunk < chunks; chunk++) {
            Rows.add(1, ofChunks[chunk].fluxesSquared(), fluxes, fluxes.length);
            Rows.add(1, onBorders[chunk], fluxes, fluxes.length);
            error += ofChunks[chunk].energyErrorSquared();
        }
        return new Residuals(
                List.of(terms), fluxes, SideResiduals.measure(level, fields, borders, work), stiffness, pivots, error);
    }

    /** One rule serves all facets of the mesh, so that neighbours meet at the same points. */
    private static int facetRuleDegree(Discretisation level) {
        int degree = level.plans().jumpDegree();
        for (SidePlan side : level.facets().all()) {
            if (side.support() == Support.NATURAL_FACET) {
                degree = Math.max(
                        degree,
                        side.pointwise()
                                .ruleDegrees(
                                        level.basis().degree(), level.plans().lowestGrade())
                                .jump());
            }
        }
        return degree;
    }
}
