package org.goafem.problem;

/**
 * Whether an assumption holds for a problem.
 *
 * @param sentence names the assumption, gives the reason and, if it is violated, the theorems that no longer apply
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
