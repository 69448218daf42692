package org.goafem.formula;

import org.jspecify.annotations.Nullable;

/** A yes-or-no question that chooses between smooth pieces of a formula. */
public sealed interface Switch {
    /** On where {@code level} is positive, off where it is negative. */
    record Sign(Formula level) implements Switch {
        // The first call of a record's generated equals or hashCode would cost every start some 20 ms.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Sign sign && level.equals(sign.level);
        }

        @Override
        public int hashCode() {
            return level.hashCode();
        }
    }

    /** On in the cells that the mesh file tags with this name or number. */
    record Region(String key) implements Switch {}
}
