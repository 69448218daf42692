package org.goafem.fem.kernel;

import org.goafem.base.Work;
import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Tables;

/**
 * The residual estimator's terms for u (index 0) and z (index 1) on every cell. A first pass takes each chunk of
 * cells with the facets inside it; a second one adds the facets on the chunks' borders.
 */
public final class Residuals {

    final double[][] total;
    final Tables facetTables;
    final RoundingLevel rounding;
    /** By field and chunk: the sum of the squared fluxes that cancel in the facet terms. */
    final double[][] magnitudes;
    /** By chunk: the sum of the squared energy errors. */
    final double[] errors;

    final GoalErrorScale goalError;
    final ChunkBoundary[] borders;
    /** See {@link MeanZero#multipliers}. */
    final double[] multipliers;

    private final float[][] volumeShares;
    private final UnresolvedData unresolved;
    private final double[][] facetTerms;
    private final int facets;

    public Residuals(Discretisation level, double[] u, double[] z, Work work) {
        this(level, u, z, new double[0][], work);
    }

    /** If {@code facetTerms} is not empty, it gets each facet's term at [field][(d + 1) × cell + facet]. */
    public Residuals(Discretisation level, double[] u, double[] z, double[][] facetTerms, Work work) {

        this.facetTerms = facetTerms;
        facets = level.mesh().dimension() + 1;
        int cells = level.mesh().cellCount();
        int chunks = level.space().chunkCount();
        total = new double[2][cells];
        volumeShares = new float[2][cells];
        rounding = new RoundingLevel(level);
        magnitudes = new double[2][chunks];
        errors = new double[chunks];
        goalError = new GoalErrorScale(level, rounding);
        int natural = level.boundary()
                .naturalRuleDegree(level.basis().degree(), level.plans().lowestGrade());
        facetTables = level.basis().onFacets(Math.max(level.plans().jumpDegree(), natural));
        multipliers = MeanZero.multipliers(level, u, z, work);
        borders = new ChunkBoundary[chunks];
        work.forEachWith(chunks, () -> new CellResiduals(level, u, z, this, work));
        work.forEach(chunks, new FacetResiduals(level, u, z, this));
        new DirichletJumps(level, u).weigh(total[0]);
        unresolved = new UnresolvedData(level);
        unresolved.addTo(total[0]);
        unresolved.addTo(total[1]);
    }

    /** η_T² or ζ_T². */
    public double[] squares(int field) {
        return total[field];
    }

    public UnresolvedData unresolved() {
        return unresolved;
    }

    /** By the squares as they are now. */
    public GoalErrorScale goalErrorScale(Work work) {
        work.forEach(borders.length, chunk -> goalError.sumCells(chunk, total[0], total[1]));
        return goalError;
    }

    /** The share of each square that comes from inside the cell. */
    public float[] volumeShares(int field) {
        return volumeShares[field];
    }

    /** Whether a field with these nodal values solves its problem exactly, up to rounding. */
    public boolean atRoundingLevel(int field, double[] values) {
        return rounding.explains(field, total[field], values, sum(magnitudes[field]));
    }

    /** Roughly the largest |u − u_h|, as the residuals tell it. */
    public double largestNodalError() {
        return rounding.largestNodalError(total[0]);
    }

    public double energyErrorSquared() {
        return sum(errors);
    }

    private static double sum(double[] terms) {
        return Rows.sum(terms, terms.length);
    }

    /** Keeps a facet's terms if they are wanted one by one. */
    void note(int cell, int facet, double primal, double dual) {
        if (facetTerms.length > 0) {
            facetTerms[0][facets * cell + facet] = primal;
            facetTerms[1][facets * cell + facet] = dual;
        }
    }

    /** Adds terms from a cell's facets to its square. */
    void addFacets(int field, int cell, double terms) {
        double before = total[field][cell];
        total[field][cell] = before + terms;
        volumeShares[field][cell] *= before > 0 ? (float) (before / (before + terms)) : 0;
    }
}
