package org.goafem.fem.estimate;

import java.util.Map;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.kernel.Discretisation;

/**
 * What quadrature could not account for within its budget, as a share of the integrals of the data. The residuals may be blind to it, so claims
 * make room for it.
 */
public final class UnresolvedData {
    private final Map<Integer, Double> byCell;
    private final double share;
    private final double tolerated;

    public UnresolvedData(Discretisation level) {
        byCell = level.plans().doubts(level.mesh());
        for (SidePlan side : level.facets().all()) {
            if (side.plan().doubt() > 0) {
                byCell.merge(side.cell(), level.facets().doubt(level.mesh(), side), Double::sum);
            }
        }
        share = byCell.values().stream().mapToDouble(doubt -> doubt).sum();
        tolerated = level.plans().toleratedDoubt();
    }

    /** From 0, as for most problems, to 1. */
    public double share() {
        return Math.min(1, share);
    }

    /** Whether it exceeds what quadrature aims at on this mesh. */
    public boolean matters() {
        return share > tolerated;
    }

    /** Adds each cell's share of an integral of this size. */
    public void addTo(double[] errors, double magnitude) {
        byCell.forEach((cell, doubt) -> errors[cell] += doubt * (share > 1 ? magnitude / share : magnitude));
    }
}
