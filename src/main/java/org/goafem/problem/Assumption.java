package org.goafem.problem;

/** What the paper's theory assumes, and which of its results rest on that. */
public enum Assumption {
    ELL(
            "(ELL)",
            "A is symmetric, bounded and uniformly positive definite",
            "The theorems on well-posedness, the goal error bound, linear convergence and optimal rates no longer apply."),
    MON(
            "(MON)",
            "b is smooth in u, and b′ ≥ 0",
            "The solution need not exist or be unique, and the theorems on the goal error bound, linear convergence"
                    + " and optimal rates no longer apply."),
    GC(
            "(GC)",
            "b grows like a polynomial in u, in 3D of degree at most 5",
            "So (CGC) fails too, and the theorems on the goal error bound, linear convergence and optimal rates no"
                    + " longer apply."),
    CGC(
            "(CGC)",
            "b grows like a polynomial in u, in 3D of degree at most 3",
            "The theorems on linear convergence and optimal rates no longer apply."),
    SMOOTH(
            "Smooth data",
            "A and the flux data are smooth on each initial cell",
            "The run still converges, but the theorem on optimal rates no longer applies."),
    SEMILINEAR(
            "Semilinear",
            "A is free of u, b is free of ∇u, and the boundary terms and the goal are linear",
            "The same method applies, but the paper does not prove its rates for it.");

    private final String label;
    private final String statement;
    private final String consequence;

    Assumption(String label, String statement, String consequence) {
        this.label = label;
        this.statement = statement;
        this.consequence = consequence;
    }

    public String label() {
        return label;
    }

    /** What is assumed, as a line of a checklist. */
    public String statement() {
        return statement;
    }

    Finding holds(String reason) {
        return new Finding(this, Finding.Status.HOLDS, label + " holds: " + reason + ".");
    }

    Finding violated(String reason) {
        return new Finding(this, Finding.Status.VIOLATED, label + " is violated: " + reason + ". " + consequence);
    }

    /** For a problem that is not wrong, only of another kind. */
    Finding exceeded(String reason) {
        return new Finding(this, Finding.Status.BEYOND, "This goes beyond the paper: " + reason + ". " + consequence);
    }

    Finding unknown(String reason) {
        return new Finding(this, Finding.Status.UNKNOWN, label + " is undecided: " + reason + ".");
    }
}
