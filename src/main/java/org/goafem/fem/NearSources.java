package org.goafem.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/**
 * What u_h misses of u at a point that is nearer to a point source than the cell there is wide. The cells' terms take the source as spread over
 * its cell, and so do not see how the fundamental solution goes on growing inside it. That is taken here without its factor of 1/2π or 1/4π, since
 * a source in a corner spreads over a smaller angle.
 */
final class NearSources {
    /** How far off the value and the gradient may be. */
    record Missed(double value, double gradient) {}

    /** @param scale the strength over the least diffusion in its cell */
    private record Source(int cell, Vector place, double scale) {}

    private final Mesh mesh;
    private final boolean axisymmetric;
    private final List<Source> sources = new ArrayList<>();

    NearSources(LiftedSolution lifted) {
        mesh = lifted.level().mesh();
        axisymmetric = lifted.solution().problem().domain().axisymmetric();
        for (SidePlan side : lifted.level().sides()) {
            Formula load = side.pointwise().primal().reaction();
            if (side.support() == Support.POINT && !load.isZero()) {
                double scale = Math.abs(load.value(0, 0, 0, 0)) * lifted.norm().resistivity(side.cell());
                sources.add(new Source(side.cell(), place(side, mesh), scale));
            }
        }
    }

    Missed at(SidePlan point) {
        Vector place = place(point, mesh);
        double value = 0;
        double gradient = 0;
        for (Source source : sources) {
            double size = mesh.size(source.cell());
            double distance = distance(mesh, source.cell(), source.place(), point.cell(), place);
            if (distance < size) {
                // In a body of revolution the diffusion holds the weight 2πx, which is at most about 2π times the size
                // where the axis matters.
                double growth = mesh.dimension() == 3
                        ? 1 / distance - 1 / size
                        : axisymmetric ? size / distance - 1 : Math.log(size / distance);
                value += source.scale() * growth;
                gradient += source.scale() * growth / distance;
            }
        }
        return new Missed(value, gradient);
    }

    /** Between points of two cells. Where these meet on a periodic side, the second is first moved next to the first. */
    private static double distance(Mesh mesh, int cell, Vector point, int otherCell, Vector other) {
        double least = point.distance(other);
        int corners = mesh.dimension() + 1;
        for (int pair = 0; pair < corners * corners && mesh.isPeriodic(); pair++) {
            if (mesh.joinedVertex(cell, pair / corners) == mesh.joinedVertex(otherCell, pair % corners)) {
                Vector shift = corner(mesh, cell, pair / corners).minus(corner(mesh, otherCell, pair % corners));
                least = Math.min(least, point.distance(other.plus(shift)));
            }
        }
        return least;
    }

    private static Vector corner(Mesh mesh, int cell, int corner) {
        return Vector.of(Arrays.copyOfRange(mesh.corners(cell), 3 * corner, 3 * corner + 3));
    }

    private static Vector place(SidePlan term, Mesh mesh) {
        double[] shares = term.points().get(0);
        double[] corners = mesh.corners(term.cell());
        double[] straight = new double[3];
        for (int i = 0; i < corners.length; i++) {
            straight[i % 3] += shares[i / 3] * corners[i];
        }
        return mesh.mapped(term.cell(), Vector.of(straight));
    }
}
