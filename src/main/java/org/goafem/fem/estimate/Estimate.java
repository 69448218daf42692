package org.goafem.fem.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.kernel.CellPoint;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.MeanZero;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/**
 * The residual estimator of each field: the measured terms, and the steps that the program applies to them.
 *
 * @param terms by field
 * @param exact whether each η_T is no more than the rounding error of the terms that it is made of
 * @param stiffness by cell, about A + h_T² b′
 * @param energyErrorSquared ‖A^½ ∇(u − u_h)‖², if the problem gives u
 */
@SuppressWarnings("ArrayRecordComponent") // estimates are never compared
public record Estimate(List<SquaredTerms> terms, boolean exact, double[] stiffness, double energyErrorSquared) {
    /**
     * Measures the terms and applies the steps.
     *
     * @param level cut at the fields' u
     * @param byFacet whether to keep each facet's term
     */
    public static Estimate of(Discretisation level, Fields given, boolean byFacet, Work work) {
        Fields fields = MeanZero.constrained(level, given, work);
        Residuals measured = Residuals.measure(level, fields, byFacet, work);
        requireEllipticity(level.mesh(), measured.leastPivots());
        RoundingLevel rounding = new RoundingLevel(level.space(), measured.stiffness());
        boolean[] noisy = new boolean[fields.size()];
        work.forEach(
                noisy.length,
                field -> noisy[field] = measured.terms().get(field).sum() > 0
                        && rounding.mayMatter(measured.terms().get(field), fields.unknown(field)));
        if (!byFacet && IntStream.range(0, noisy.length).anyMatch(field -> noisy[field])) {
            return of(level, given, true, work);
        }
        SideSteps sides = new SideSteps(level, measured);
        List<SquaredTerms> all = new ArrayList<>();
        boolean exact = false;
        for (int field = 0; field < fields.size(); field++) {
            SquaredTerms terms = measured.terms().get(field);
            terms = noisy[field] ? rounding.denoised(terms, fields.unknown(field)) : terms;
            terms = sides.withNaturalFacets(terms, field);
            if (field == 0) {
                terms = new DirichletJumps(level, fields.u()).weighted(sides.withDirichletFloor(terms));
            }
            boolean isRounding =
                    rounding.explains(field, terms.total(), fields.unknown(field), sides.fluxesSquared(field));
            terms = isRounding && field > 0 ? terms.times(cell -> 0) : terms;
            SquaredTerms loaded = sides.withConcentratedLoads(terms, field);
            all.add(inBodyOfRevolution(level, loaded));
            exact |= field == 0 && isRounding && !new UnresolvedData(level).matters() && loaded.sum() == terms.sum();
        }
        return new Estimate(all, exact, measured.stiffness(), measured.energyErrorSquared());
    }

    /** Where u_h is exact, the goals may still have an error of quadrature. These cells then take the place of η's, so that refining goes on. */
    public Estimate withUnresolvedGoals(double[] byCell) {
        List<SquaredTerms> all = new ArrayList<>(terms);
        all.set(0, new SquaredTerms(byCell, byCell, new double[terms.get(0).byFacet().length]));
        return new Estimate(all, false, stiffness, energyErrorSquared);
    }

    /** The squared residuals hold the weight 2πx twice, and the norm of the body holds it once. */
    private static SquaredTerms inBodyOfRevolution(Discretisation level, SquaredTerms terms) {
        Mesh mesh = level.mesh();
        return level.problem().domain().axisymmetric()
                ? terms.times(cell -> 1
                        / (2
                                * Math.PI
                                * Math.abs(mesh.mapped(cell, new Vector(mesh.centre(cell, 0), mesh.centre(cell, 1), 0))
                                        .x())))
                : terms;
    }

    /** Single points do not count: on a coarse mesh u_h overshoots to values that u never takes. */
    private static void requireEllipticity(Mesh mesh, double[] meanPivots) {
        for (int cell = 0; cell < meanPivots.length; cell++) {
            if (meanPivots[cell] < 0) {
                CellPoint centre = CellPoint.of(mesh, cell, corner -> 1.0 / (mesh.dimension() + 1));
                throw new ComputationException(
                        "At the computed solution, A is not positive definite near " + centre.describe(mesh.dimension())
                                + " (assumption ELL). If the problem has another solution, give a first guess near it as `start` in [equation].");
            }
        }
    }
}
