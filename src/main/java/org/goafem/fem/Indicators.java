package org.goafem.fem;

import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.base.Work;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.GoalErrorScale;
import org.goafem.fem.kernel.Residuals;
import org.jspecify.annotations.Nullable;

/** The squared error indicators η_T² and ζ_T² of every cell, and their sums. */
public final class Indicators {
    /** See {@link #isCoarse}. */
    private static final int COARSE_CELLS = 1000;

    private static final double COARSE_SHARE = 0.05;

    private final double[] etaSquared;
    private final double[] zetaSquared;
    private final float[] etaVolumeShares;
    private final float[] zetaVolumeShares;
    private final double eta;
    private final double zeta;
    private final double localProduct;
    private final double goalErrorScale;
    private final boolean atRoundingLevel;
    private final boolean coarse;
    private final double unresolvedData;
    private final OptionalDouble energyError;
    private final Solution solution;
    /** A cache. A race at worst computes the same estimate twice. */
    private volatile @Nullable GoalEstimate goalEstimate;

    Indicators(
            Solution solution,
            Residuals residuals,
            GoalErrorScale scale,
            boolean atRoundingLevel,
            OptionalDouble energyError) {
        this.solution = solution;
        etaSquared = residuals.squares(0);
        zetaSquared = residuals.squares(1);
        etaVolumeShares = residuals.volumeShares(0);
        zetaVolumeShares = residuals.volumeShares(1);
        eta = Math.sqrt(Rows.sum(etaSquared, etaSquared.length));
        zeta = Math.sqrt(Rows.sum(zetaSquared, zetaSquared.length));
        localProduct = scale.localProduct();
        goalErrorScale = scale.value();
        this.atRoundingLevel = atRoundingLevel && !residuals.unresolved().matters();
        coarse = etaSquared.length <= COARSE_CELLS
                && residuals.largestNodalError()
                        > COARSE_SHARE
                                * (solution.primal().max() - solution.primal().min());
        unresolvedData = residuals.unresolved().share();
        this.energyError = energyError;
    }

    private Indicators(Indicators residual, double[] etaSquared, double[] zetaSquared) {
        solution = residual.solution;
        this.etaSquared = etaSquared;
        this.zetaSquared = zetaSquared;
        etaVolumeShares = new float[0];
        zetaVolumeShares = new float[0];
        eta = Math.sqrt(Rows.sum(etaSquared, etaSquared.length));
        zeta = Math.sqrt(Rows.sum(zetaSquared, zetaSquared.length));
        localProduct = residual.localProduct;
        goalErrorScale = residual.goalErrorScale;
        atRoundingLevel = residual.atRoundingLevel;
        coarse = residual.coarse;
        unresolvedData = residual.unresolvedData;
        energyError = residual.energyError;
    }

    /** With the squares of another estimator. Whether u_h is exact remains the judgement of the residual. */
    public Indicators withSquares(double[] otherEtaSquared, double[] otherZetaSquared) {
        return new Indicators(this, otherEtaSquared, otherZetaSquared);
    }

    /** By cell. Shared: read only. */
    public double[] etaSquared() {
        return etaSquared;
    }

    /** By cell. Shared: read only. */
    public double[] zetaSquared() {
        return zetaSquared;
    }

    /** Whether the parts from inside the cells are known, as they are for the residual estimator. */
    public boolean hasVolumeParts() {
        return etaVolumeShares.length > 0;
    }

    /** The part of η_T² from inside the cell, to seven digits; the rest is from its facets. */
    public double etaVolumeSquared(int cell) {
        return etaVolumeShares[cell] * etaSquared[cell];
    }

    public double zetaVolumeSquared(int cell) {
        return zetaVolumeShares[cell] * zetaSquared[cell];
    }

    public double eta() {
        return eta;
    }

    public double zeta() {
        return zeta;
    }

    /** η (η² + ζ²)^½, which bounds the goal error up to an unknown constant. */
    public double product() {
        return eta * Math.hypot(eta, zeta);
    }

    /** Σ η_T ζ_T of the residual estimator: the cells' residuals, weighted by how much the goal feels them. */
    public double localProduct() {
        return localProduct;
    }

    /** See {@link GoalErrorScale}. */
    public double goalErrorScale() {
        return goalErrorScale;
    }

    /** Whether each η_T is no more than the rounding error of the terms that it is made of. */
    public boolean atRoundingLevel() {
        return atRoundingLevel;
    }

    /** Whether the mesh is small, and the residuals let u_h miss u somewhere by a notable share of its span. */
    public boolean isCoarse() {
        return coarse;
    }

    /** The share of the data's integrals that quadrature could not account for; 0 for most problems. */
    public double unresolvedData() {
        return unresolvedData;
    }

    /** ‖A^½ ∇(u − u_h)‖, if the problem gives u. */
    public OptionalDouble energyError() {
        return energyError;
    }

    /** The dual-weighted residual. It takes a solve of one degree more when it is first asked for. */
    public GoalEstimate goalEstimate(Work work) {
        GoalEstimate known = goalEstimate;
        if (known == null) {
            known = GoalEstimate.of(solution, work);
            goalEstimate = known;
        }
        return known;
    }

    /** The dual-weighted residual, if it has been asked for. */
    public Optional<GoalEstimate> knownGoalEstimate() {
        return Optional.ofNullable(goalEstimate);
    }

    public long bytes() {
        return 32L * etaSquared.length;
    }
}
