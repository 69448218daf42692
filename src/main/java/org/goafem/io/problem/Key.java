package org.goafem.io.problem;

/**
 * A key of the problem file. {@link Keys} lists them all.
 *
 * @param path the table that holds it and its name, such as {@code goal.boundary.flux}
 * @param help one sentence, which the editor shows over the key's field
 */
public record Key<T>(String path, ValueType<T> type, Role role, String help) {
    /** What a key's value has a say in, and what its formulas may depend on. */
    public enum Role {
        /** It describes the problem or chooses the method, and does not change G(u). */
        REMARK,
        /** It is part of the problem, and does not depend on the solution. */
        DATA,
        /** Its formulas may depend on u. */
        IN_U,
        /** Its formulas may depend on u and its derivatives. */
        IN_GRADIENT
    }

    /** The name as it is typed. */
    public String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The path of the table that holds it; empty at the top of the file. */
    public String table() {
        return path.substring(0, Math.max(0, path.lastIndexOf('.')));
    }

    /** The place of this key, as in {@link Mistake}, in a table whose own place is such as {@code boundary[2]}. */
    public String in(String place) {
        return place.isEmpty() ? name() : place + "." + name();
    }

    @Override
    public String toString() {
        return path;
    }
}
