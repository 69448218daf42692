package org.goafem.adapt;

/** Why a run ended, with a sentence for the user. */
public record Outcome(Reason reason, String message) {
    static final Outcome CONVERGED = new Outcome(
            Reason.CONVERGED, "Converged: η is at rounding level, so refining cannot improve the solution.");
    static final Outcome GOAL_TOLERANCE =
            new Outcome(Reason.GOAL_TOLERANCE, "The goal's error is within the tolerance.");
    static final Outcome GOAL_AT_ROUNDING =
            new Outcome(Reason.GOAL_AT_ROUNDING, "The goal is about as accurate as double precision allows.");
    static final Outcome LOST_IN_ROUNDING = new Outcome(
            Reason.FAILED,
            "Double precision leaves the goal fewer than four digits, since u is large beside the part of it that the"
                    + " goal measures. Subtract a constant from u, and solve for the rest.");
    static final Outcome CELLS_TOO_SMALL =
            new Outcome(Reason.CELLS_TOO_SMALL, "A marked cell is too small to be halved in double precision.");
    static final Outcome NOTHING_MARKED =
            new Outcome(Reason.NOTHING_MARKED, "No cell is marked, so there is nothing to refine.");
    static final Outcome CANCELLED = new Outcome(Reason.CANCELLED, "The run was interrupted.");

    public enum Reason {
        MAX_ELEMENTS,
        MAX_LEVEL,
        TOLERANCE,
        GOAL_TOLERANCE,
        /** The goal tolerance asks for more digits than doubles have. */
        GOAL_AT_ROUNDING,
        /** The goal tolerance would take too many unknowns. */
        OUT_OF_REACH,
        MAX_SECONDS,
        CONVERGED,
        CELLS_TOO_SMALL,
        NOTHING_MARKED,
        CANCELLED,
        OUT_OF_MEMORY,
        /** The solver gave up. */
        FAILED,
        /** The problem's data are at fault, which only showed while computing. */
        BAD_DATA
    }

    /** Whether this is one of the {@link Stop}'s limits. */
    public boolean isLimit() {
        return switch (reason) {
            case MAX_ELEMENTS, MAX_LEVEL, TOLERANCE, GOAL_TOLERANCE, GOAL_AT_ROUNDING, OUT_OF_REACH, MAX_SECONDS ->
                true;
            default -> false;
        };
    }

    /** Whether there is no next mesh, whatever the limits. */
    public boolean isFinal() {
        return reason == Reason.CONVERGED || reason == Reason.CELLS_TOO_SMALL || reason == Reason.NOTHING_MARKED;
    }

    public boolean isFailure() {
        return reason == Reason.OUT_OF_MEMORY || reason == Reason.FAILED || reason == Reason.BAD_DATA;
    }
}
