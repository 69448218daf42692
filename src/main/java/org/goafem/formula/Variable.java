package org.goafem.formula;

import org.jspecify.annotations.Nullable;

/**
 * What a formula may depend on. Users write the coordinates, u and its first derivatives. Derived formulas also hold the
 * other derivatives of a {@link Jet}, and {@linkplain #auxiliary auxiliary} variables such as a cell's volume.
 *
 * @param index its position among the values at a point, below {@link #COUNT}
 * @param symbol its name in a formula
 */
public record Variable(int index, String symbol) {
    public static final int COUNT = 90;

    /** The coordinates come first, then the jets, the auxiliary variables, and last the normal. */
    static final int FIRST_OF_JETS = 3;

    static final int FIRST_AUXILIARY = FIRST_OF_JETS + Jet.COUNT * Jet.SIZE;

    public static final Variable X = new Variable(0, "x");
    public static final Variable Y = new Variable(1, "y");
    public static final Variable Z = new Variable(2, "z");
    public static final Variable U = new Variable(3, "u");
    public static final Variable UX = new Variable(4, "ux");
    public static final Variable UY = new Variable(5, "uy");
    public static final Variable UZ = new Variable(6, "uz");

    /** Written out, since a record's own method is slow until it is compiled. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable variable && index == variable.index && symbol.equals(variable.symbol);
    }

    @Override
    public int hashCode() {
        return index;
    }

    /** The coordinate on axis 0, 1 or 2. */
    public static Variable axis(int axis) {
        return axis == 0 ? X : axis == 1 ? Y : Z;
    }

    /** The derivative of u along axis 0, 1 or 2. */
    public static Variable gradient(int axis) {
        return axis == 0 ? UX : axis == 1 ? UY : UZ;
    }

    /** A component of the outward unit normal, in formulas on facets. */
    public static Variable normal(int axis) {
        return new Variable(COUNT - 3 + axis, "n" + axis(axis).symbol);
    }

    /** One of the variables that have no meaning of their own, numbered from 0. */
    public static Variable auxiliary(int number, String symbol) {
        return new Variable(FIRST_AUXILIARY + number, symbol);
    }

    public boolean isNormal() {
        return index >= COUNT - 3;
    }

    /** Whether this is one of the functions of a {@link Jet}, or a derivative of one. */
    public boolean isOfSolution() {
        return index >= FIRST_OF_JETS && index < FIRST_AUXILIARY;
    }
}
