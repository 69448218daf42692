package org.goafem.mesh;

/** The map p ↦ L p + shift, given by the three rows of L. */
public record AffineMap(Vector xRow, Vector yRow, Vector zRow, Vector shift) {
    /** From the twelve entries of the matrix [L | shift], row by row. Further entries are not read. */
    public static AffineMap ofRows(double... m) {
        return new AffineMap(
                new Vector(m[0], m[1], m[2]),
                new Vector(m[4], m[5], m[6]),
                new Vector(m[8], m[9], m[10]),
                new Vector(m[3], m[7], m[11]));
    }

    public static AffineMap translation(Vector shift) {
        return new AffineMap(Vector.unit(0), Vector.unit(1), Vector.unit(2), shift);
    }

    /** The entries that {@link #ofRows} takes. */
    public double[] rows() {
        return new double[] {
            xRow.x(), xRow.y(), xRow.z(), shift.x(),
            yRow.x(), yRow.y(), yRow.z(), shift.y(),
            zRow.x(), zRow.y(), zRow.z(), shift.z()
        };
    }

    public Vector apply(Vector point) {
        return new Vector(xRow.dot(point), yRow.dot(point), zRow.dot(point)).plus(shift);
    }
}
