package org.goafem.fem.kernel;

import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Terms;

/** Each field's flux at the nodes of every cell, as seen from that cell. */
public final class NodalFluxes extends CellKernel {
    private static final Terms FLUX = (of, form) -> form.of(of.local()).flux();

    private final double[][][] fluxes;

    private NodalFluxes(Discretisation level, Fields fields, double[][][] fluxes, Work work) {
        super(level, fields, work);
        this.fluxes = fluxes;
    }

    /** Entry [field][axis][cell × nodes + node]; NaN in a cell inside which the flux changes its formula. */
    public static double[][][] of(Discretisation level, Fields fields, Work work) {
        double[][][] fluxes = new double[fields.size()][level.mesh().dimension()]
                [level.basis().size() * level.mesh().cellCount()];
        run(level, work, () -> new NodalFluxes(level, fields, fluxes, work));
        return fluxes;
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        double[][][][] values = sampling(basis.atNodesOf(basis), plan.form()).evaluateEach(FLUX);
        boolean jumps = plan.fluxJumps();
        for (int i = 0; i < values.length * d; i++) {
            double[][] atNodes = values[i / d][i % d];
            for (int node = 0; node < atNodes.length; node++) {
                for (int lane = 0; lane < batch.count; lane++) {
                    fluxes[i / d][i % d][batch.cells[lane] * basis.size() + node] =
                            jumps ? Double.NaN : atNodes[node][lane];
                }
            }
        }
    }
}
