package org.goafem.fem.kernel;

import static org.goafem.fem.kernel.Batch.DUAL;
import static org.goafem.fem.kernel.Batch.PRIMAL;

import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.CellPlans;
import org.goafem.fem.element.Rows;

/**
 * About the goal's error if nothing in it cancels: a share of Σ η_T ζ_T / A_T, plus the dual flux times what
 * interpolation misses of the Dirichlet data. Unlike η ζ, this has the goal's unit. The shares were measured on the gallery
 * and on random problems with known solutions.
 */
public final class GoalErrorScale {
    /** Where the data are too steep for a Gauss rule, a high degree does not help. */
    private static final double SUBDIVIDED_SHARE = 0.1;

    /** For degree 1. It falls with the square of the degree. */
    private static final double PLAIN_SHARE = 0.05;

    /** Of η_T ζ_T / (h_T² b′), where the reaction outweighs the diffusion. A high degree does not help there either. */
    private static final double REACTION_SHARE = 0.25;

    /** Of η ζ / A. Quadrature leaves errors in the load, which the goal feels from afar. */
    private static final double DISTANT_SHARE = 1e-6;

    private final RoundingLevel rounding;
    private final double plainShare;
    private final CellPlans plans;
    private final Space space;
    private final double[] productsByChunk;
    private final double[] localByChunk;
    private final double[] interiorsByChunk;
    private final double[] dirichletByChunk;
    private final double[][] energiesByChunk;

    GoalErrorScale(Discretisation level, RoundingLevel rounding) {
        this.rounding = rounding;
        plainShare = PLAIN_SHARE / Math.pow(level.basis().degree(), 2);
        plans = level.plans();
        space = level.space();
        productsByChunk = new double[space.chunkCount()];
        localByChunk = new double[space.chunkCount()];
        interiorsByChunk = new double[space.chunkCount()];
        dirichletByChunk = new double[space.chunkCount()];
        energiesByChunk = new double[2][space.chunkCount()];
    }

    /** Takes |∫ (dirichlet − u_h) σ*·n| on one facet, with the dual flux σ*. */
    void addDirichletError(int chunk, double error) {
        dirichletByChunk[chunk] += error;
    }

    /**
     * Takes the volume terms of a batch, by field, and its A and h_T² b′. Unlike the jumps, these terms gain nothing from a
     * neighbour's larger A.
     */
    void addInteriors(int chunk, CellPlan plan, Batch batch, double[][] squares, double[][] coefficients) {
        double perDiffusion = 1 / (plan.isPlain() ? plainShare : SUBDIVIDED_SHARE);
        double sum = 0;
        for (int lane = 0; lane < batch.count; lane++) {
            // The points miss the narrow bottom of a dip, whose resistance grows with the root of its depth.
            double dip = plan.settled() ? 1 : Math.sqrt(plan.dipOfDiffusion(space.mesh(), batch.cells[lane]));
            double damping =
                    perDiffusion * dip * coefficients[0][lane] + Math.max(0, coefficients[1][lane]) / REACTION_SHARE;
            sum += damping > 0 ? Math.sqrt(squares[PRIMAL][lane]) / damping * Math.sqrt(squares[DUAL][lane]) : 0;
        }
        interiorsByChunk[chunk] += sum;
    }

    /** Sums the terms of a chunk's cells, whose indicators must be complete. */
    void sumCells(int chunk, double[] etaSquared, double[] zetaSquared) {
        double products = 0;
        double local = 0;
        double primal = 0;
        double dual = 0;
        for (int cell = space.firstCell(chunk), end = space.firstCell(chunk + 1); cell < end; cell++) {
            double product = Math.sqrt(etaSquared[cell]) * Math.sqrt(zetaSquared[cell]);
            double diffusion = rounding.diffusionAround(cell);
            products += product;
            boolean subdivided = plans.plainNumber(cell) < 0;
            if (subdivided && plans.of(cell).diffusionJumps()) {
                local += rounding.productAtJump(cell, plans.of(cell), etaSquared[cell], zetaSquared[cell]);
            } else if (diffusion > 0) {
                double inverse = 1 / diffusion;
                local += (subdivided ? subdividedShare(plans.of(cell), diffusion) : plainShare) * product * inverse;
                primal += etaSquared[cell] * inverse;
                dual += zetaSquared[cell] * inverse;
            }
        }
        productsByChunk[chunk] = products;
        localByChunk[chunk] = local;
        energiesByChunk[PRIMAL][chunk] = primal;
        energiesByChunk[DUAL][chunk] = dual;
    }

    /** A jump of the flux is a concentrated load, which a strong reaction damps only by the root of what it adds to A. */
    private static double subdividedShare(CellPlan plan, double diffusion) {
        return SUBDIVIDED_SHARE * (plan.fluxJumps() ? Math.sqrt(Math.max(1, diffusion / plan.leastDiffusion())) : 1);
    }

    /** Σ η_T ζ_T, with no weights. */
    public double localProduct() {
        return sum(productsByChunk);
    }

    public double value() {
        return Math.max(sum(localByChunk), sum(interiorsByChunk))
                + sum(dirichletByChunk)
                + DISTANT_SHARE * Math.sqrt(sum(energiesByChunk[PRIMAL])) * Math.sqrt(sum(energiesByChunk[DUAL]));
    }

    private static double sum(double[] terms) {
        return Rows.sum(terms, terms.length);
    }
}
