package org.goafem.problem;

/**
 * Whether an assumption holds for a problem.
 *
 * @param sentence says for the user what was found and, if the assumption is violated, what follows from that
 */
public record Finding(Assumption assumption, Status status, String sentence) {
    public enum Status {
        HOLDS,
        VIOLATED,
        /** The problem is sound, but of another kind than the paper's. That matters only beside the paper's rates. */
        BEYOND,
        UNKNOWN
    }
}
