package org.goafem.mesh;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;

/** A point of the domain, as a cell and barycentric coordinates in its straight shape that follow {@link Mesh#vertex}. */
public final class Location {
    /** How far outside its cell, in units of the cell, rounding may put a point of the boundary. */
    private static final double TOLERANCE = 1e-9;

    private final int cell;
    private final double[] barycentric;

    private Location(int cell, double[] barycentric) {
        this.cell = cell;
        this.barycentric = barycentric;
    }

    /** Where a point lies; empty if it is outside the mesh. Every cell is tried. */
    public static Optional<Location> of(Mesh mesh, double[] point) {
        Location best = nearest(mesh, point, cell -> true);
        return best.depth() >= -TOLERANCE ? Optional.of(best) : Optional.empty();
    }

    /** Where a point lies in one cell; empty if it is outside that cell. */
    public static Optional<Location> in(Mesh mesh, int cell, double[] point) {
        return Optional.of(nearest(mesh, point, other -> other == cell)).filter(found -> found.depth() >= -TOLERANCE);
    }

    /** Among the cells that pass the test, of which there must be one, the first that holds the point most deeply. */
    public static Location nearest(Mesh mesh, double[] point, IntPredicate among) {
        Location best = new Location(-1, new double[] {Double.NEGATIVE_INFINITY});
        double depth = best.depth();
        CellMap map = null;
        double[] straight = point;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (!among.test(cell)) {
                continue;
            }
            if (!Objects.equals(mesh.map(cell), map)) {
                map = mesh.map(cell);
                straight = map == null
                        ? point
                        : map.inverse(Vector.of(point)).map(Vector::toArray).orElse(null);
            }
            if (straight != null && (depth < -1 || isNear(mesh, cell, straight))) {
                Location here = new Location(cell, barycentric(mesh, cell, straight));
                if (here.depth() > depth) {
                    best = here;
                    depth = here.depth();
                }
            }
        }
        return best;
    }

    public int cell() {
        return cell;
    }

    public double[] barycentric() {
        return barycentric.clone();
    }

    /** The least barycentric coordinate, which is negative outside the cell. */
    private double depth() {
        return Arrays.stream(barycentric).min().orElseThrow();
    }

    /** Whether the point lies in the cell's bounding box, grown by its own width on every side. */
    private static boolean isNear(Mesh mesh, int cell, double[] point) {
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                double coordinate = mesh.coordinate(mesh.vertex(cell, corner), axis);
                low = Math.min(low, coordinate);
                high = Math.max(high, coordinate);
            }
            if (point[axis] < low - (high - low) || point[axis] > high + (high - low)) {
                return false;
            }
        }
        return true;
    }

    /** Cramer's rule for point − corner 0 = Σ λ_k (corner k − corner 0), padded to three dimensions. */
    private static double[] barycentric(Mesh mesh, int cell, double[] point) {
        int d = mesh.dimension();
        double[][] edges = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        double[] offset = new double[3];
        for (int axis = 0; axis < d; axis++) {
            double origin = mesh.coordinate(mesh.vertex(cell, 0), axis);
            offset[axis] = point[axis] - origin;
            for (int k = 0; k < d; k++) {
                edges[k][axis] = mesh.coordinate(mesh.vertex(cell, k + 1), axis) - origin;
            }
        }
        double[] barycentric = new double[d + 1];
        barycentric[0] = 1;
        for (int k = 0; k < d; k++) {
            double[][] replaced = edges.clone();
            replaced[k] = offset;
            barycentric[k + 1] = determinant(replaced) / determinant(edges);
            barycentric[0] -= barycentric[k + 1];
        }
        return barycentric;
    }

    private static double determinant(double[][] m) {
        return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
                - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
                + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
    }
}
