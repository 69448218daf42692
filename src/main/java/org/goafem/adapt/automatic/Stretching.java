package org.goafem.adapt.automatic;

import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;

/**
 * Cuts thin cells into the initial mesh along boundary layers and, in three dimensions, along singular edges. Bisection keeps the shapes of cells, so
 * it would need countless small ones where a few long ones do.
 */
public final class Stretching {
    /** A larger mesh was made with care, and is left as it is. */
    private static final int MOST_CELLS = 20_000;

    /** Multigrid is slow on tetrahedra that are this many times as wide as they are high. */
    private static final double THIN = 20;

    private Stretching() {}

    /** Whether a mesh's matrices are better factorised even in three dimensions. */
    public static boolean hasThinCells(Mesh mesh) {
        int corners = mesh.dimension() + 1;
        return IntStream.range(0, corners * mesh.cellCount())
                .anyMatch(facet -> Math.sqrt(mesh.facetMeasure(facet / corners, facet % corners))
                        > THIN * Grading.height(mesh, facet));
    }

    /** The problem's domain with a mesh on which so many digits come cheaply; empty if its own mesh will do. */
    public static Optional<Domain> of(EllipticProblem problem, double digits) {
        Domain given = problem.domain();
        if (problem.dimension() == 1
                || given.mesh().cellCount() > MOST_CELLS
                || !given.periodic().isEmpty()) {
            return Optional.empty();
        }
        Domain layered = BoundaryLayers.cut(problem, digits);
        Domain cut = problem.dimension() == 3 && layered.mesh() == given.mesh()
                ? SingularEdges.cut(problem, digits)
                : layered;
        return Optional.of(cut)
                .filter(domain -> domain.mesh().cellCount() > given.mesh().cellCount());
    }
}
