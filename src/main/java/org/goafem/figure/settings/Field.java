package org.goafem.figure.settings;

/** What colours the cells of a picture. */
public enum Field implements Choice {
    ETA("Primal indicator η"),
    ZETA("Dual indicator ζ"),
    COMBINED("Both indicators"),
    /** The signed shares of the goal estimate. */
    SIGNED("Signed goal error ρ"),
    /** Two panels: the raw flux with its jumps, and the equilibrated flux. */
    FLUX("Raw and equilibrated flux"),
    U("Solution u"),
    Z("Dual solution z"),
    SIZE("Cell size"),
    /** Why each cell was marked, or dropped. */
    MARKED("Marking"),
    /** The marked cells, those that the closure added, and the new edges. */
    REFINEMENT("Refinement"),
    NONE("Mesh");

    private final String label;

    Field(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean isIndicator() {
        return this == ETA || this == ZETA || this == COMBINED || this == SIGNED;
    }

    /** Whether it shows the work of the phase Estimate. */
    public boolean belongsToEstimate() {
        return isIndicator() || this == FLUX;
    }

    public boolean isFunction() {
        return this == U || this == Z;
    }
}
