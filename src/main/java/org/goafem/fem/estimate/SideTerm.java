package org.goafem.fem.estimate;

import org.goafem.fem.data.SidePlan;

/** What was measured of one of a level's {@linkplain Discretisation#sides side terms}. Arrays hold an entry for each field. */
@SuppressWarnings("ArrayRecordComponent") // terms are never compared
public sealed interface SideTerm {
    SidePlan side();

    /**
     * The terms of a Neumann or Robin facet.
     *
     * @param misfit h_T ‖σ·n + q‖², with both sides of an inner facet summed
     * @param variance h_T ‖q − its mean‖² on a facet whose data the points of the misfit may miss, and else 0
     * @param cancelling what the misfit would be if nothing in it cancelled
     * @param robin the mean of |∂q/∂u|
     */
    record Natural(SidePlan side, double[] misfit, double[] variance, double[] cancelling, double robin)
            implements SideTerm {}

    /** The term of a Dirichlet facet, whose oscillation is h_T ‖∇_Γ(dirichlet − u_h)‖². */
    record Dirichlet(SidePlan side, double oscillation) implements SideTerm {}

    /**
     * A load on an interface or at a point.
     *
     * @param ofValue the integral of the size of its factor of the test function
     * @param ofGradient the same for the test function's derivatives along the cell's edges
     */
    record Concentrated(SidePlan side, double[] ofValue, double[] ofGradient) implements SideTerm {}
}
