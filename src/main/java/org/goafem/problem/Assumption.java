package org.goafem.problem;

/** What the paper's theory assumes, and which of its results rest on that. */
public enum Assumption {
    ELL(
            "(ELL)",
            "A is symmetric, bounded and uniformly positive definite",
            "The paper assumes that A is bounded and uniformly positive definite (ELL). Without that, its theorems on the"
                    + " existence of a solution, on the goal's error and on optimal rates do not apply."),
    MON(
            "(MON)",
            "b is smooth in u, and b′ ≥ 0",
            "The paper assumes that b is smooth and does not fall as u grows (MON). Without that, the problem may have no"
                    + " solution or several, and the theorems on the goal's error and on optimal rates do not apply."),
    GC(
            "(GC)",
            "b grows like a polynomial in u, in 3D of degree at most 5",
            "The paper's growth conditions (GC) and (CGC) exclude that, so its theorems on the goal's error and on"
                    + " optimal rates do not apply."),
    CGC(
            "(CGC)",
            "b grows like a polynomial in u, in 3D of degree at most 3",
            "The paper's growth condition (CGC) excludes that, so its theorems on linear convergence and on optimal rates do not apply."),
    SMOOTH(
            "Smooth data",
            "A and the flux data are smooth on each initial cell",
            "The result is still right, but it may converge more slowly than at the optimal rate."),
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
        return violated(reason, "");
    }

    /** The same with a closing sentence on what to do about it. */
    Finding violated(String reason, String advice) {
        return new Finding(this, Finding.Status.VIOLATED, (reason + ". " + consequence + " " + advice).strip());
    }

    /** For a problem that is not wrong, only of another kind. */
    Finding exceeded(String reason) {
        return new Finding(
                this,
                Finding.Status.BEYOND,
                "This problem goes beyond the paper, since " + reason + ". " + consequence);
    }

    Finding unknown(String reason) {
        return new Finding(
                this,
                Finding.Status.UNKNOWN,
                reason + ". So one of the paper's assumptions is undecided: " + label + ".");
    }
}
