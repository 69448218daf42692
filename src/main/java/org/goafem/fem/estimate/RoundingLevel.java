package org.goafem.fem.estimate;

import java.util.Arrays;
import org.goafem.base.ComputationException;
import org.goafem.fem.kernel.Space;
import org.goafem.mesh.Mesh;

/**
 * What rounding the nodal values does to the squared indicators. It is judged cell by cell, since the noise in a good conductor or a tiny
 * cell may exceed the true residual of all other cells together.
 */
final class RoundingLevel {
    /** Rounding seldom reaches a tenth of the bound, so only smaller terms are certainly noise. */
    private static final double TYPICAL_SQUARED = 0.01;

    /** Noise below this share of the sum of the squares changes no marking. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final double SMALLEST_SQUARE = 1e-300;

    private final Space space;
    private final Mesh mesh;

    /** The square of a bound on the relative rounding error of a residual. */
    private final double boundSquared;

    /** The same with the solver's rounding, which grows with the condition number of a cell's matrix. */
    private final double solvedSquared;

    /** By cell: about A + h_T² b′. */
    private final double[] stiffness;

    RoundingLevel(Space space, double[] stiffness) {
        this.space = space;
        this.stiffness = stiffness;
        mesh = space.mesh();
        // Derivatives of degree m amplify the rounding of nodal values by about m².
        double bound = (40 + 10 * Math.pow(space.basis().degree(), 2)) * Math.ulp(1.0);
        boundSquared = bound * bound;
        solvedSquared = Math.pow(bound + 2 * Math.pow(space.basis().degree(), 4) * Math.ulp(1.0), 2);
    }

    /** Whether noise may be a notable part of the terms of a function with these nodal values. */
    boolean mayMatter(SquaredTerms terms, double[] values) {
        double sum = 0;
        for (int cell = 0; cell < stiffness.length; cell++) {
            sum += mesh.dimension() == 2 ? stiffness[cell] * stiffness[cell] : sensitivity(cell, stiffness[cell]);
        }
        return TYPICAL_SQUARED * boundSquared * sum * Math.pow(largest(values), 2) > NEGLIGIBLE * terms.sum();
    }

    /** The terms, which must be known by facet, with those set to 0 that are noise. */
    SquaredTerms denoised(SquaredTerms terms, double[] values) {
        double[] noise = new double[stiffness.length];
        Arrays.setAll(
                noise,
                cell -> TYPICAL_SQUARED * boundSquared * sensitivity(cell, stiffness[cell]) * meanSquare(values, cell));
        SquaredTerms clean = new SquaredTerms(
                new double[noise.length], new double[noise.length], new double[terms.byFacet().length]);
        for (int cell = 0; cell < noise.length; cell++) {
            clean.volume()[cell] = unlessNoise(terms.volume()[cell], noise[cell]);
            clean.total()[cell] = clean.volume()[cell];
            for (int facet = 0; facet <= mesh.dimension(); facet++) {
                int other = mesh.neighbour(cell, facet);
                double term = unlessNoise(
                        terms.onFacet(cell, facet), other == Mesh.BOUNDARY ? 0 : (noise[cell] + noise[other]) / 2);
                clean.byFacet()[cell * (mesh.dimension() + 1) + facet] = term;
                clean.total()[cell] += term;
            }
        }
        return clean;
    }

    private static double unlessNoise(double term, double noise) {
        return term <= noise && Double.isFinite(term) ? 0 : term;
    }

    /**
     * Whether rounding accounts for all of a field's squared indicators.
     *
     * @param fluxesSquared what the sum of the facet terms would be if nothing in them cancelled
     */
    boolean explains(int field, double[] squares, double[] values, double fluxesSquared) {
        // The solver's rounding reaches every cell, so the largest value counts.
        double largest = largest(values);
        double unexplained = 0;
        double largestBound = 0;
        for (int cell = 0; cell < squares.length; cell++) {
            double bound = solvedSquared * sensitivity(cell, stiffnessAround(cell)) * largest * largest;
            largestBound = Math.max(largestBound, bound);
            unexplained += Math.max(0, squares[cell] - bound);
            if (!(unexplained <= boundSquared * fluxesSquared)) {
                return false;
            }
        }
        if (largest > 0 && largestBound < SMALLEST_SQUARE) {
            throw new ComputationException("The squares of the error indicators are too small for double precision."
                    + (field == 0 ? " Choose units in which u and A are nearer to 1." : " Scale the goal up."));
        }
        return true;
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = value > largest ? value : -value > largest ? -value : largest;
        }
        return largest;
    }

    /** The mean square of a function's nodal values on a cell, roughly. */
    private double meanSquare(double[] values, int cell) {
        int nodes = space.basis().size();
        double first = values[space.unknowns().of(cell, 0)];
        double sum = first * first;
        for (int node = 1; node < nodes; node++) {
            sum += Math.pow(values[space.unknowns().of(cell, node)] - first, 2) / nodes;
        }
        return sum;
    }

    /** The largest stiffness of a cell and its neighbours. */
    private double stiffnessAround(int cell) {
        double largest = stiffness[cell];
        for (int facet = 0; facet <= mesh.dimension() && mesh.dimension() > 1; facet++) {
            int other = mesh.neighbour(cell, facet);
            largest = other != Mesh.BOUNDARY && stiffness[other] > largest ? stiffness[other] : largest;
        }
        return largest;
    }

    /** About how large η_T² becomes when a nodal value is off by 1. */
    private double sensitivity(int cell, double ofCell) {
        double ratio = ofCell / mesh.size(cell);
        return ratio * ratio * mesh.volume(cell);
    }
}
