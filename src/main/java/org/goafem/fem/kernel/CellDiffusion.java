package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.List;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;

/** The size A_T of the diffusion on each cell: the mean of A's eigenvalues over the cell, at u_h. */
public final class CellDiffusion extends CellKernel {
    private static final Terms MEAN_EIGENVALUE = (of, form) ->
            List.of(Formula.sum(of.dimension(), k -> of.local().diffusion().get(Derivatives.pair(k, k)))
                    .over(Formula.constant(of.dimension())));

    private final double[] sizes;

    private CellDiffusion(Discretisation level, double[] u, double[] sizes, Work work) {
        super(level, Fields.of(u), work);
        this.sizes = sizes;
    }

    /** All are positive: where A vanishes at u_h, the smallest size of the other cells stands in. */
    public static double[] of(Discretisation level, double[] u, Work work) {
        double[] sizes = new double[level.mesh().cellCount()];
        run(level, work, () -> new CellDiffusion(level, u, sizes, work));
        double least = Arrays.stream(sizes).filter(size -> size > 0).min().orElse(1);
        return Arrays.stream(sizes).map(size -> size > 0 ? size : least).toArray();
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        store(means(plan, degrees.stiffness(), MEAN_EIGENVALUE), sizes);
    }
}
