package org.goafem.figure.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.MappedPoint;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/** What a plane flux carries through each side of each cell, and by how much the two cells at an edge disagree on that. */
final class NormalFluxes {
    /** Boole's rule, whose points are equally spaced along an edge. */
    private static final double[] WEIGHTS = {7 / 90.0, 32 / 90.0, 12 / 90.0, 32 / 90.0, 7 / 90.0};

    private static final int POINTS = WEIGHTS.length;

    /** Jumps below this share of the flux are rounding. */
    private static final double ROUNDING = 1e-9;

    /** At 3 × cell + side: the mean of the outward normal component. */
    final double[] outflows;

    /** At the same places: the root mean square of its jump; 0 on the boundary. */
    final double[] jumps;

    /** Sizes that nine in ten sides stay below. */
    final double largeOutflow;

    final double largeJump;

    private final Mesh mesh;
    private final List<double[]> points = new ArrayList<>();
    private final List<ObjIntConsumer<double[]>> samplers;

    NormalFluxes(Flux flux) {
        mesh = flux.mesh;
        for (int i = 0; i < 3 * POINTS; i++) {
            double[] weights = new double[3];
            weights[(i / POINTS + 2) % 3] = (i % POINTS) / (POINTS - 1.0);
            weights[(i / POINTS + 1) % 3] = 1 - weights[(i / POINTS + 2) % 3];
            points.add(weights);
        }
        samplers = List.of(flux.sampler(0, points), flux.sampler(1, points));
        outflows = new double[3 * mesh.cellCount()];
        jumps = new double[outflows.length];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double[] own = normalComponents(cell);
            for (int side = 0; side < 3; side++) {
                for (int i = 0; i < POINTS; i++) {
                    outflows[3 * cell + side] += WEIGHTS[i] * own[side * POINTS + i];
                }
                measureJump(cell, side, own);
            }
        }
        largeOutflow = large(outflows);
        largeJump = Math.max(large(jumps), ROUNDING * largeOutflow);
    }

    /** Does each edge once, from the cell with the lower number. */
    private void measureJump(int cell, int side, double[] own) {
        int other = mesh.neighbour(cell, side);
        if (other < cell) {
            return;
        }
        int facet = mesh.neighbourFacet(cell, side);
        double[] theirs = normalComponents(other);
        boolean sameWay = along(cell, side).dot(along(other, facet)) > 0;
        double sum = 0;
        for (int i = 0; i < POINTS; i++) {
            double jump = own[side * POINTS + i] + theirs[facet * POINTS + (sameWay ? i : POINTS - 1 - i)];
            sum += WEIGHTS[i] * jump * jump;
        }
        jumps[3 * cell + side] = Math.sqrt(sum);
        jumps[3 * other + facet] = jumps[3 * cell + side];
    }

    private Vector along(int cell, int side) {
        return mesh.corner(cell, (side + 2) % 3).minus(mesh.corner(cell, (side + 1) % 3));
    }

    /** The flux times the outward normal, at the points of all three sides. */
    private double[] normalComponents(int cell) {
        double[] x = new double[points.size()];
        double[] y = new double[points.size()];
        samplers.get(0).accept(x, cell);
        samplers.get(1).accept(y, cell);
        CellMap map = mesh.map(cell);
        double orientation = Math.signum(mesh.signedVolume(cell));
        for (int side = 0; side < 3; side++) {
            Vector edge = along(cell, side);
            Vector straight = new Vector(edge.y(), -edge.x(), 0).times(orientation);
            for (int i = side * POINTS; i < (side + 1) * POINTS; i++) {
                Vector normal = straight;
                if (map != null) {
                    double[] at = Barycentric.point(mesh.corners(cell), points.get(i));
                    normal = new MappedPoint(2).moveTo(map, at[0], at[1], 0).normal(straight);
                }
                x[i] = (x[i] * normal.x() + y[i] * normal.y()) / normal.length();
            }
        }
        return x;
    }

    private static double large(double[] values) {
        int stride = values.length / 6000 + 1;
        double[] sizes = IntStream.range(0, values.length / stride)
                .mapToDouble(i -> Math.abs(values[i * stride]))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? 0 : sizes[(int) (0.9 * sizes.length)];
    }
}
