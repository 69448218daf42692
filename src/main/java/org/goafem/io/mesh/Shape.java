package org.goafem.io.mesh;

import java.util.Arrays;
import java.util.Locale;
import org.goafem.mesh.Vector;

/**
 * The shapes of elements in mesh files. All formats number the corners alike: round the base, then round the top. The
 * edges stand in the order of VTK's and Abaqus's nodes, and the facets in that of Abaqus's faces, all turning one way.
 */
@SuppressWarnings("ImmutableEnumChecker") // The tables are never changed.
enum Shape {
    POINT(0, "000", "", ""),
    LINE(1, "000 100", "01", "0 1"),
    TRIANGLE(2, "000 100 010", "01 12 20", "01 12 20"),
    TETRAHEDRON(3, "000 100 010 001", "01 12 20 03 13 23", "012 031 132 230"),
    QUADRILATERAL(2, "000 100 110 010", "01 12 23 30", "01 12 23 30"),
    PYRAMID(3, "000 100 110 010 001", "01 12 23 30 04 14 24 34", "0123 041 142 243 340"),
    PRISM(3, "000 100 010 001 101 011", "01 12 20 34 45 53 03 14 25", "012 354 0341 1452 2530"),
    HEXAHEDRON(
            3,
            "000 100 110 010 001 101 111 011",
            "01 12 23 30 45 56 67 74 04 15 26 37",
            "0123 4765 0451 1562 2673 3740");

    private final int dimension;
    private final int[][] reference;
    private final int[][] edges;
    private final int[][] facets;

    Shape(int dimension, String reference, String edges, String facets) {
        this.dimension = dimension;
        this.reference = digits(reference);
        this.edges = digits(edges);
        this.facets = digits(facets);
    }

    static Shape simplex(int dimension) {
        return switch (dimension) {
            case 0 -> POINT;
            case 1 -> LINE;
            case 2 -> TRIANGLE;
            default -> TETRAHEDRON;
        };
    }

    /** The table that words of digits stand for, such as "01 12" for two edges. */
    static int[][] digits(String words) {
        return Arrays.stream(words.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.chars().map(digit -> digit - '0').toArray())
                .toArray(int[][]::new);
    }

    int dimension() {
        return dimension;
    }

    int corners() {
        return reference.length;
    }

    boolean isSimplex() {
        return corners() == dimension + 1;
    }

    /** A corner of the reference element. */
    Vector corner(int corner) {
        return new Vector(reference[corner][0], reference[corner][1], reference[corner][2]);
    }

    int[][] edges() {
        return edges;
    }

    int[][] facets() {
        return facets;
    }

    /** As in "a prism". */
    String noun() {
        return "a " + name().toLowerCase(Locale.ROOT);
    }
}
