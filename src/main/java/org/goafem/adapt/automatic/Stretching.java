package org.goafem.adapt.automatic;

import java.util.Optional;
import org.goafem.mesh.Domain;
import org.goafem.problem.EllipticProblem;

/**
 * Cuts thin cells into the initial mesh along boundary layers and, in three dimensions, along singular edges. Bisection keeps the shapes of cells, so
 * it would need countless small ones where a few long ones do.
 */
public final class Stretching {
    /** A larger mesh was made with care, and is left as it is. */
    private static final int MOST_CELLS = 20_000;

    private Stretching() {}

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
