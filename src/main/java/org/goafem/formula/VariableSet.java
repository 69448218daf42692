package org.goafem.formula;

import java.util.Collection;

/** A set of {@linkplain Variable variables}, with one bit for each. */
final class VariableSet {
    static final VariableSet EMPTY = new VariableSet(0, 0);

    private final long low;
    private final long high;

    private VariableSet(long low, long high) {
        this.low = low;
        this.high = high;
    }

    static VariableSet of(int index) {
        return index < Long.SIZE ? new VariableSet(1L << index, 0) : new VariableSet(0, 1L << (index - Long.SIZE));
    }

    /** The variables whose indices run from the first up to, but not including, the second. */
    static VariableSet range(int from, int to) {
        VariableSet all = EMPTY;
        for (int index = from; index < to; index++) {
            all = all.with(of(index));
        }
        return all;
    }

    static VariableSet of(Collection<Variable> variables) {
        VariableSet all = EMPTY;
        for (Variable variable : variables) {
            all = all.with(of(variable.index()));
        }
        return all;
    }

    VariableSet with(VariableSet other) {
        return holds(other) ? this : other.holds(this) ? other : new VariableSet(low | other.low, high | other.high);
    }

    boolean holds(int index) {
        return ((index < Long.SIZE ? low >>> index : high >>> (index - Long.SIZE)) & 1) != 0;
    }

    boolean holds(VariableSet other) {
        return (other.low & ~low) == 0 && (other.high & ~high) == 0;
    }

    boolean meets(VariableSet other) {
        return (low & other.low) != 0 || (high & other.high) != 0;
    }

    boolean isEmpty() {
        return (low | high) == 0;
    }
}
