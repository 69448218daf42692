package org.goafem.mesh.build;

import java.util.Locale;
import org.goafem.base.InputException;

/** The limits on initial meshes that the manual states. */
public final class MeshLimits {
    public static final int CELLS = 4_000_000;
    /** Points in a mesh file, unused and higher-order ones included. */
    public static final int POINTS = 8_000_000;

    /** Besides its cells, a file lists facets, and in Gmsh's format 2.2 each cell once for each of its groups. */
    public static final int ELEMENTS = 4 * CELLS;

    /** Different region or boundary tags in a mesh file. */
    public static final int TAGS = 10_000;

    public static final long FILE_BYTES = 512L << 20;
    /** Points of a polygon's outline, holes and interfaces together; also the crossings of its interfaces. */
    public static final int POLYGON_POINTS = 10_000;

    public static final int POLYGON_CELLS = 200_000;
    /** Keeps every power of a length that the estimators form within the range of a double. */
    public static final double COORDINATE = 1e30;

    private MeshLimits() {}

    /** The sentence that refuses {@code count} things, such as "cells". */
    public static String refusal(double count, String things, long limit) {
        return String.format(Locale.ROOT, "%,.0f %s are more than the limit of %,d", count, things, limit);
    }

    static void check(double count, String things, long limit) {
        if (count > limit) {
            throw new InputException(refusal(count, things, limit));
        }
    }

    static void checkPoint(double... point) {
        for (double coordinate : point) {
            if (!(Math.abs(coordinate) <= COORDINATE)) {
                throw new InputException("the point " + Places.point(point) + " is out of range: coordinates must be"
                        + " finite, with a limit of 1e30");
            }
        }
    }
}
