package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.List;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Formula;

/** The sizes of the diffusion and of the reaction on each cell, at u_h. */
public final class CellDiffusion extends CellKernel {
    private static final Terms MEAN_EIGENVALUE = (of, form) ->
            List.of(Formula.sum(of.dimension(), k -> of.local().diffusion().get(Derivatives.pair(k, k)))
                    .over(Formula.constant(of.dimension())));

    /** −b′, so that the largest value gives the least b′. */
    private static final Terms NEGATED_SLOPE = (of, form) -> List.of(
            form.of(of.local()).linearised(0, 0).over(of.local().weight()).negate());

    /**
     * By cell.
     *
     * @param diffusion the mean of A's eigenvalues. All are positive: where A vanishes at u_h, the smallest size of the other cells stands in.
     * @param reaction the least b′ at the quadrature points, or 0 if that is negative
     */
    @SuppressWarnings("ArrayRecordComponent") // sizes are never compared
    public record Sizes(double[] diffusion, double[] reaction) {}

    private final Sizes sizes;

    private CellDiffusion(Discretisation level, double[] u, Sizes sizes, Work work) {
        super(level, Fields.of(u), work);
        this.sizes = sizes;
    }

    public static Sizes of(Discretisation level, double[] u, Work work) {
        Sizes sizes = new Sizes(
                new double[level.mesh().cellCount()], new double[level.mesh().cellCount()]);
        run(level, work, () -> new CellDiffusion(level, u, sizes, work));
        double least =
                Arrays.stream(sizes.diffusion).filter(size -> size > 0).min().orElse(1);
        Arrays.setAll(sizes.diffusion, cell -> sizes.diffusion[cell] > 0 ? sizes.diffusion[cell] : least);
        Arrays.setAll(
                sizes.reaction,
                cell -> -sizes.reaction[cell] > 0 && Double.isFinite(sizes.reaction[cell]) ? -sizes.reaction[cell] : 0);
        return sizes;
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        store(means(plan, degrees.stiffness(), MEAN_EIGENVALUE), sizes.diffusion);
        if (level.plans().undecided().primal().holdsReaction()) {
            double[] largest = rows.take(1)[0];
            Rows.fill(largest, Double.NEGATIVE_INFINITY, batch.count);
            integrateAll(plan, degrees.source(), points -> {
                double[][] values = points.evaluate(NEGATED_SLOPE)[0];
                points.raiseToLargest(values.length == 0 ? new double[][] {Rows.ZEROS} : values, largest);
            });
            store(largest, sizes.reaction);
        }
    }
}
