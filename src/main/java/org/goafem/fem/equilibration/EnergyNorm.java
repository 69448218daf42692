package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.goafem.base.Work;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.kernel.CellKernel;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Field;
import org.goafem.fem.kernel.Fields;
import org.goafem.mesh.Mesh;

/**
 * The norm in which residuals are bounded, cell by cell. For a monotone equation its weights are lower bounds, by interval arithmetic, of
 * A, b′ and the Robin coefficient. For any other they are the least values at u_h that quadrature sees.
 */
public final class EnergyNorm {
    /** A Robin term below this share of the cell's diffusion is too weak to take any misfit of the fluxes. */
    private static final double WEAK_ROBIN = 0.01;

    final int dimension;

    /** The mean of K⁻¹, at cell × pairs + {@link Derivatives#pair}. */
    final double[] metric;

    /** The square of the Poincaré constant: ⟨(v − ⟨v⟩)²⟩ is at most this times ⟨K∇v·∇v⟩. */
    final double[] poincare;

    /** The factor, at least 1, by which K⁻¹ may exceed what the quadrature points see of it. */
    final double[] unseen;

    /** The mean of the trace of K. */
    final double[] stiffness;

    /** An upper bound for the eigenvalues of A⁻¹, pulled back to the straight cell. */
    final double[] resistivity;

    /** The weight c of ⟨v²⟩. */
    final double[] reaction;

    /** That weight before it was multiplied by the cell's measure. */
    final double[] leastSlope;

    /** By 4 × cell + facet, on the outer facets where it is positive: the weight α of ⟨v²⟩. */
    final Map<Integer, Double> robin = new ConcurrentHashMap<>();

    /** See {@link #isBounded}. */
    volatile boolean bounded = true;

    private EnergyNorm(Mesh mesh) {
        dimension = mesh.dimension();
        metric = new double[Derivatives.pairCount(dimension) * mesh.cellCount()];
        poincare = new double[mesh.cellCount()];
        unseen = new double[mesh.cellCount()];
        stiffness = new double[mesh.cellCount()];
        resistivity = new double[mesh.cellCount()];
        reaction = new double[mesh.cellCount()];
        leastSlope = new double[mesh.cellCount()];
    }

    /**
     * The norm for the equation, linearised at the fields' u.
     *
     * @param monotone whether the weights are to hold for every u */
    public static EnergyNorm of(Discretisation level, Fields fields, boolean monotone, Work work) {
        EnergyNorm norm = new EnergyNorm(level.mesh());

        CellKernel.run(
                level, work, () -> new NormWeights(level, fields.with(List.of(Field.PRIMAL)), monotone, norm, work));
        return norm;
    }

    /** Whether the linearised diffusion is positive definite at all quadrature points. */
    public boolean isDefinite() {
        return Arrays.stream(poincare).allMatch(constant -> constant > 0 && Double.isFinite(constant));
    }

    /** Whether interval arithmetic has kept A away from 0 in every cell. Elsewhere {@link #unseen} stands at 1. */
    public boolean isBounded() {
        return bounded;
    }

    /** The part of b′ on a cell that the norm holds. */
    public double leastSlope(int cell) {
        return leastSlope[cell];
    }

    /** Whether the reaction controls a function on a cell better than its gradient does. The divergence of τ is then free. */
    boolean isReactive(int cell) {
        return reaction[cell] * poincare[cell] >= 1;
    }

    /** The largest ⟨(v − ⟨v⟩)²⟩ of a function whose energy on the cell is 1. */
    double compliance(int cell) {
        return isReactive(cell) ? 1 / reaction[cell] : poincare[cell];
    }

    /** About the size of a function that has mean 0 and energy 1 on a cell. */
    public double valueSize(int cell) {
        return Math.sqrt(compliance(cell));
    }

    /** The same for the root mean square of its gradient, on a cell of this volume. */
    public double gradientSize(int cell, double volume) {
        return Math.sqrt(resistivity[cell] / volume);
    }

    /** An upper bound for the eigenvalues of A⁻¹ on a cell. */
    public double resistivity(int cell) {
        return resistivity[cell];
    }

    /** About the energy of a unit flux through the cell. */
    double resistance(int cell) {
        double trace = 0;
        for (int k = 0; k < dimension; k++) {
            trace += metric[cell * Derivatives.pairCount(dimension) + Derivatives.pair(k, k)];
        }
        return trace / (dimension * dimension);
    }

    double robin(int cell, int facet) {
        return robin.isEmpty() ? 0 : robin.getOrDefault(4 * cell + facet, 0.0);
    }

    /** Whether a facet's Robin term is strong enough that the outflow of τ is left free there. */
    boolean isAbsorbing(int cell, int facet) {
        return robin(cell, facet) * resistance(cell) >= WEAK_ROBIN;
    }
}
