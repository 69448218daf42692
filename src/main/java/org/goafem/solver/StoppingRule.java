package org.goafem.solver;

import java.util.function.ToDoubleFunction;

/** When an iterate is good enough. Whatever the rule, the iteration also ends where only rounding is left. */
public interface StoppingRule {
    StoppingRule TO_ROUNDING = residualReducedBy(0);

    /** The share of the start's residual at which the linear solves aim, and which the dual problem has to reach. */
    double reduction();

    boolean isMet(Iterate start, Iterate latest);

    /** Whether the start should be so near that Newton's method converges at once, and else is to be given up. */
    default boolean isImpatient() {
        return false;
    }

    /** The residual has fallen to this share of the start's. */
    static StoppingRule residualReducedBy(double reduction) {
        return residualReducedBy(reduction, false);
    }

    /** The same, {@linkplain #isImpatient impatiently} or not. */
    static StoppingRule residualReducedBy(double reduction, boolean impatient) {
        return new StoppingRule() {
            @Override
            public boolean isImpatient() {
                return impatient;
            }

            @Override
            public double reduction() {
                return reduction;
            }

            @Override
            public boolean isMet(Iterate start, Iterate latest) {
                return latest.residual() <= reduction * start.residual();
            }
        };
    }

    /**
     * The last update is at most λ times the estimator η of the iterate that it gave, and the residual has fallen. In an iteration that
     * diverges, η can outgrow the update.
     */
    static StoppingRule updateBelow(double lambda, ToDoubleFunction<double[]> eta) {
        return new StoppingRule() {
            @Override
            public double reduction() {
                return 0.01;
            }

            @Override
            public boolean isMet(Iterate start, Iterate latest) {
                return latest.step() > 0
                        && latest.residual() <= start.residual()
                        && latest.update() <= lambda * eta.applyAsDouble(latest.u());
            }
        };
    }
}
