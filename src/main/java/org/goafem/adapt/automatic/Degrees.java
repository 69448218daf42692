package org.goafem.adapt.automatic;

import java.util.stream.IntStream;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Monotonicity;

/** Chooses the degree: the highest that pays, unless few digits are wanted or the mesh is large already. */
public final class Degrees {
    /** By dimension. Higher degrees need fewer unknowns, but take longer. */
    private static final int[] BEST = {0, 5, 5, 4};

    /** Along a front the error falls like h at any degree, so high ones only cost time. */
    private static final int BEST_WITH_FRONT = 3;

    /** The first level is kept within so many unknowns, as far as degree 1 allows. */
    private static final int FIRST_UNKNOWNS = 30_000;

    /** Above degree 2, a curved tetrahedron counts there as so many straight ones, since it needs far more quadrature points. */
    private static final double CURVED_TETRAHEDRON = 10;

    /** One more degree is worth about so many digits on the same mesh. */
    private static final double DIGITS_PER_DEGREE = 1.5;

    /** On a large mesh a higher degree may multiply the unknowns by this much at most. */
    private static final double MOST_GROWTH = 4;

    private Degrees() {}

    /** The degree for many digits. */
    public static int best(int dimension) {
        return BEST[dimension];
    }

    /** The same for one problem. */
    static int best(EllipticProblem problem) {
        return problem.dimension() > 1 && Monotonicity.hasFront(problem) ? BEST_WITH_FRONT : BEST[problem.dimension()];
    }

    /** For the initial mesh, if so many digits are wanted. */
    public static int first(EllipticProblem problem, double digits) {
        Mesh mesh = problem.domain().mesh();
        int degree = (int) Math.max(1, Math.min(best(problem), 1 + Math.ceil(digits / DIGITS_PER_DEGREE)));
        double curved = mesh.dimension() < 3
                ? 0
                : IntStream.range(0, mesh.cellCount())
                        .filter(cell -> mesh.map(cell) != null)
                        .count();
        double cost = 1 + (CURVED_TETRAHEDRON - 1) * curved / mesh.cellCount();
        while (degree > 1 && (degree > 2 ? cost : 1) * unknowns(mesh, degree) > FIRST_UNKNOWNS) {
            degree--;
        }
        return degree;
    }

    /** For the next level, if the error is still this many times what is allowed. */
    static int next(Mesh mesh, int degree, int best, double excess, double mostUnknowns) {
        double wanted = Math.min(best, degree + Math.round(Math.log10(excess) / DIGITS_PER_DEGREE));
        double affordable = Math.min(mostUnknowns, Math.max(FIRST_UNKNOWNS, MOST_GROWTH * unknowns(mesh, degree)));
        int next = degree;
        while (next < wanted
                && unknowns(mesh, next + 1)
                        <= Math.max(affordable, next == 1 ? Math.min(mostUnknowns, unknowns(mesh, 2)) : 0)) {
            next++;
        }
        return next;
    }

    /** Roughly. */
    static double unknowns(Mesh mesh, int degree) {
        return mesh.cellCount() * Math.pow(degree, mesh.dimension()) / (mesh.dimension() == 3 ? 6 : mesh.dimension());
    }
}
