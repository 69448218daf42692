package org.goafem.fem.kernel;

import static org.goafem.fem.kernel.Batch.DUAL;
import static org.goafem.fem.kernel.Batch.PRIMAL;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.goafem.base.ComputationException;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.element.Rows;
import org.goafem.mesh.Mesh;

/**
 * What rounding the nodal values of u and z does to the squared indicators. It is judged cell by cell, since the noise
 * in a good conductor or a tiny cell may exceed the true residual of all other cells together.
 */
final class RoundingLevel {
    /** Rounding seldom reaches a tenth of the bound, so only smaller terms are certainly noise. */
    private static final double TYPICAL_SQUARED = 0.01;

    private static final double SMALLEST_SQUARE = 1e-300;

    private final Mesh mesh;
    /** The square of a bound on the relative rounding error of a residual. */
    private final double boundSquared;

    /** The same with the solver's rounding, which grows with the condition number of a cell's matrix. */
    private final double solvedSquared;

    /** By cell: about A + h_T² b′. */
    private final double[] diffusion;
    /** The {@link #noise} of u and z in the cells inside which A jumps. */
    private final Map<Integer, double[]> noiseAtJumps = new ConcurrentHashMap<>();

    RoundingLevel(Discretisation level) {
        mesh = level.mesh();
        // Derivatives of degree m amplify the rounding of nodal values by about m².
        double bound = (40 + 10 * Math.pow(level.basis().degree(), 2)) * Math.ulp(1.0);
        boundSquared = bound * bound;
        solvedSquared = Math.pow(bound + 2 * Math.pow(level.basis().degree(), 4) * Math.ulp(1.0), 2);
        diffusion = new double[mesh.cellCount()];
    }

    /** Takes the batch's A + h_T² b′. */
    void storeDiffusion(Batch batch, double[] values) {
        for (int lane = 0; lane < batch.count; lane++) {
            diffusion[batch.cells[lane]] = values[lane];
        }
    }

    /**
     * Writes the size up to which a squared term is noise, given how large η_T² becomes when a nodal value is off by 1, and
     * the mean squares of one field's nodal values.
     */
    void noise(double[] sensitivities, double[] nodalSquares, double[] out, int lanes) {
        Rows.copy(sensitivities, out, lanes);
        Rows.scale(TYPICAL_SQUARED * boundSquared, out, lanes);
        Rows.multiply(out, nodalSquares, out, lanes);
    }

    void storeNoiseAtJump(int cell, double primal, double dual) {
        noiseAtJumps.put(cell, new double[] {primal, dual});
    }

    /** A squared term that depends on the field in two cells with these noises; 0 if it is noise. */
    static double denoised(double term, double noise, double otherNoise) {
        return term <= (noise + otherNoise) / 2 && Double.isFinite(term) ? 0 : term;
    }

    /** About the largest diffusion in a cell and its neighbours. */
    double diffusionAround(int cell) {
        double largest = diffusion[cell];
        for (int facet = 0; facet <= mesh.dimension() && mesh.dimension() > 1; facet++) {
            int other = mesh.neighbour(cell, facet);
            largest = other != Mesh.BOUNDARY && diffusion[other] > largest ? diffusion[other] : largest;
        }
        return largest;
    }

    /**
     * η_T ζ_T / A for a cell inside which A jumps. The error lies in the poorer conductor, whose A the cell's parts or its
     * neighbours tell, and the rounding in the better one may hide it.
     */
    double productAtJump(int cell, CellPlan plan, double etaSquared, double zetaSquared) {
        double least = Math.min(diffusion(cell), plan.leastDiffusion());
        for (int facet = 0; facet <= mesh.dimension(); facet++) {
            int other = mesh.neighbour(cell, facet);
            least = other == Mesh.BOUNDARY || diffusion(other) == 0 ? least : Math.min(least, diffusion(other));
        }
        double[] noise = Objects.requireNonNull(noiseAtJumps.get(cell));
        return Math.sqrt(etaSquared + noise[PRIMAL]) / least * Math.sqrt(zetaSquared + noise[DUAL]);
    }

    /** About the diffusion in a cell, plus h_T² b′. */
    double diffusion(int cell) {
        return diffusion[cell];
    }

    /**
     * Whether rounding accounts for all of a field's squared indicators.
     *
     * @param fluxesSquared what the sum of the facet terms would be if nothing in them cancelled
     */
    boolean explains(int field, double[] squares, double[] values, double fluxesSquared) {
        // The solver's rounding reaches every cell, so the largest value counts.
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        double unexplained = 0;
        double largestBound = 0;
        for (int cell = 0; cell < squares.length; cell++) {
            double bound = solvedSquared * sensitivityAround(cell) * largest * largest;
            largestBound = Math.max(largestBound, bound);
            unexplained += Math.max(0, squares[cell] - bound);
            if (!(unexplained <= boundSquared * fluxesSquared)) {
                return false;
            }
        }
        if (largest > 0 && largestBound < SMALLEST_SQUARE) {
            throw new ComputationException("The squares of the error indicators are too small for double precision."
                    + (field == PRIMAL ? " Choose units in which u and A are nearer to 1." : " Scale the goal up."));
        }
        return true;
    }

    /** The largest error of a nodal value that would give a cell its η_T². */
    double largestNodalError(double[] etaSquared) {
        double largest = 0;
        for (int cell = 0; cell < etaSquared.length; cell++) {
            double error = Math.sqrt(etaSquared[cell]) / Math.sqrt(sensitivityAround(cell));
            largest = error > largest ? error : largest;
        }
        return largest;
    }

    /** About how large η_T² becomes when a nodal value is off by 1. */
    private double sensitivityAround(int cell) {
        double ratio = diffusionAround(cell) / mesh.size(cell);
        return ratio * ratio * mesh.volume(cell);
    }
}
