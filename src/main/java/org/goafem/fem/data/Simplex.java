package org.goafem.fem.data;

import java.util.Arrays;
import java.util.List;
import org.goafem.fem.element.Quadrature;
import org.goafem.formula.Enclosure.Slab;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Steepness;
import org.goafem.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** A simplex inside a cell. Each corner is given by x, y, z and then its barycentric coordinates in that cell. */
public final class Simplex {
    /** The rows that {@link #locate} fills start with x, y and z. */
    public static final int POSITION = 3;

    private final double[][] corners;
    private final double share;

    private Simplex(double[][] corners, double share) {
        this.corners = corners;
        this.share = share;
    }

    public static Simplex of(Mesh mesh, int cell) {
        int count = mesh.dimension() + 1;
        double[][] corners = new double[count][POSITION + count];
        for (int corner = 0; corner < count; corner++) {
            for (int axis = 0; axis < POSITION; axis++) {
                corners[corner][axis] = mesh.coordinate(mesh.vertex(cell, corner), axis);
            }
            corners[corner][POSITION + corner] = 1;
        }
        return new Simplex(corners, 1);
    }

    /** The facet opposite a corner, whose shares are of its own measure. */
    public Simplex facet(int opposite) {
        double[][] others = new double[corners.length - 1][];
        Arrays.setAll(others, corner -> corners[corner < opposite ? corner : corner + 1]);
        return new Simplex(others, 1);
    }

    int dimension() {
        return corners.length - 1;
    }

    /** Its share of the cell's volume. */
    public double share() {
        return share;
    }

    double[] corner(int corner) {
        return corners[corner];
    }

    /**
     * Writes the coordinates of {@code count} points of a rule into as many rows as are given. They are measured from
     * corner 0, so points very near it keep their distance from it as well as doubles can.
     */
    public void locate(Quadrature rule, int from, int count, double[][] rows, int at) {
        for (int row = 0; row < rows.length; row++) {
            double origin = corners[0][row];
            // A missing edge has length 0, which spares the loop over the points an inner one.
            int last = corners.length - 1;
            double first = corners[1][row] - origin;
            double second = last < 2 ? 0 : corners[2][row] - origin;
            double third = last < 3 ? 0 : corners[3][row] - origin;
            for (int i = 0; i < count; i++) {
                rows[row][at + i] = origin
                        + (first * rule.coordinate(1, from + i)
                                + second * rule.coordinate(Math.min(2, last), from + i)
                                + third * rule.coordinate(last, from + i));
            }
        }
    }

    /** One point of a rule, with all the coordinates that a corner has. */
    double[] point(Quadrature rule, int point) {
        double[] barycentric = new double[corners.length];
        Arrays.setAll(barycentric, corner -> rule.coordinate(corner, point));
        return point(barycentric);
    }

    /** The point with these barycentric coordinates in this simplex. */
    double[] point(double[] barycentric) {
        double[] point = corners[0].clone();
        for (int corner = 1; corner < corners.length; corner++) {
            for (int i = 0; i < point.length; i++) {
                point[i] += barycentric[corner] * (corners[corner][i] - corners[0][i]);
            }
        }
        return point;
    }

    /** The centre of the face with these corners, one bit each. */
    double[] centre(int face) {
        double[] centre = new double[corners[0].length];
        for (int corner = 0; corner < corners.length; corner++) {
            for (int i = 0; i < centre.length; i++) {
                centre[i] += (face >> corner & 1) * corners[corner][i] / Integer.bitCount(face);
            }
        }
        return centre;
    }

    double[] centre() {
        return centre(allCorners());
    }

    int allCorners() {
        return (1 << corners.length) - 1;
    }

    public Interval range(Formula formula) {
        return formula.range(positions());
    }

    Interval range(Formula formula, @Nullable Slab slab) {
        return slab == null ? range(formula) : formula.enclosure().range(positions(), slab);
    }

    Steepness steepness(Formula formula, @Nullable Slab slab, Steepness.Kind kind) {
        return formula.enclosure().steepness(positions(), slab, kind);
    }

    /** The corners as x, y, z each. */
    public double[] positions() {
        double[] flat = new double[POSITION * corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            System.arraycopy(corners[corner], 0, flat, POSITION * corner, POSITION);
        }
        return flat;
    }

    /** The largest coordinate over the extent: how many times coarser doubles are here than the simplex is small. */
    double distanceOverSize() {
        double distance = 0;
        double size = 0;
        for (int axis = 0; axis < POSITION; axis++) {
            distance = Math.max(distance, Math.abs(corners[0][axis]));
            for (double[] corner : corners) {
                size = Math.max(size, Math.abs(corner[axis] - corners[0][axis]));
            }
        }
        return distance / size;
    }

    /** The two halves at the longest edge among these corners. */
    List<Simplex> halves(int face) {
        int from = 0;
        int to = 1;
        double longest = -1;
        for (int i = 0; i < corners.length; i++) {
            for (int j = 0; j < i; j++) {
                double length = 0;
                for (int axis = 0; axis < POSITION; axis++) {
                    length += (corners[i][axis] - corners[j][axis]) * (corners[i][axis] - corners[j][axis]);
                }
                if (length > longest && (face >> i & face >> j & 1) == 1) {
                    longest = length;
                    from = i;
                    to = j;
                }
            }
        }
        return split(from, to, 0.5);
    }

    public List<Simplex> halves() {
        return halves(allCorners());
    }

    /** Cuts an edge at the share t from its first end. The first part keeps that end. */
    List<Simplex> split(int from, int to, double t) {
        return split(from, to, t, between(corners[from], corners[to], t));
    }

    List<Simplex> split(int from, int to, double t, double[] point) {
        double[][] near = corners.clone();
        double[][] far = corners.clone();
        near[to] = point;
        far[from] = point;
        return List.of(new Simplex(near, share * t), new Simplex(far, share * (1 - t)));
    }

    /** The same simplex with the corners of a face listed first. */
    Simplex startingWith(int face) {
        double[][] sorted = new double[corners.length][];
        int inside = 0;
        int outside = Integer.bitCount(face);
        for (int corner = 0; corner < corners.length; corner++) {
            sorted[(face >> corner & 1) == 1 ? inside++ : outside++] = corners[corner];
        }
        return new Simplex(sorted, share);
    }

    static double[] between(double[] a, double[] b, double t) {
        double[] point = new double[a.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = a[i] + t * (b[i] - a[i]);
        }
        return point;
    }

    static double valueAt(Formula formula, double[] point) {
        return formula.value(point[0], point[1], point[2], 0);
    }
}
