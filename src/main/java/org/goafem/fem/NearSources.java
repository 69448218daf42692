package org.goafem.fem;

import java.util.Arrays;
import java.util.List;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.problem.EllipticProblem;

/**
 * The error of a goal whose point is nearer to a point source than the cells there are wide. The cells' terms take both as spread over a cell,
 * and so miss by how much u goes on growing from that distance to the true one.
 */
final class NearSources {
    private NearSources() {}

    /** Adds it to the errors of the sources' cells. */
    static void addTo(double[] errors, GoalTerms terms, int goal) {
        EllipticProblem problem = terms.lifted().solution().problem();
        Mesh mesh = terms.lifted().level().mesh();
        List<SidePlan> atPoints = terms.lifted().level().sides().stream()
                .filter(side -> side.support() == Support.POINT)
                .toList();
        List<SidePlan> sources = atPoints.stream()
                .filter(side -> !side.pointwise().primal().reaction().isZero())
                .toList();
        List<Vector> places =
                sources.stream().map(source -> place(source, mesh)).toList();
        double[] dualTerms = terms.bounds().terms(goal + 1);
        for (SidePlan point : atPoints) {
            Formula term = point.pointwise().duals().get(goal).goal();
            Vector place = place(point, mesh);
            // At the distance ρ the term grows like ρ to the minus this power, or like −log ρ if that is 0.
            int power = (mesh.dimension() == 3 || problem.domain().axisymmetric() ? 1 : 0)
                    + (term.dependsOnGradient() ? 1 : 0);
            for (int i = 0; i < sources.size() && term.dependsOnSolution(); i++) {
                int cell = sources.get(i).cell();
                double ratio = Math.max(1, mesh.size(cell) / distance(mesh, cell, places.get(i), point.cell(), place));
                double growth = power == 0 ? Math.log(ratio) : Math.pow(ratio, power) - 1;
                errors[cell] += growth * terms.primalTerms()[cell] * dualTerms[point.cell()];
            }
        }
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
