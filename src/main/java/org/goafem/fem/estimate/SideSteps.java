package org.goafem.fem.estimate;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.mesh.Mesh;

/** The steps that add the {@link SideTerm}s to a field's squared indicators. */
final class SideSteps {
    /** A Robin coefficient is a penalty if it exceeds A / h on the initial mesh by this factor. */
    private static final double PENALTY = 1e7;

    /** The oscillation is there for data that the other terms do not see, so it leaves them the lead where they do. */
    private static final double OSCILLATION_WEIGHT = 0.25;

    private final Discretisation level;
    private final Mesh mesh;
    private final Residuals measured;

    SideSteps(Discretisation level, Residuals measured) {
        this.level = level;
        this.measured = measured;
        mesh = level.mesh();
    }

    /** Adds the misfit of each Neumann and Robin condition, and the variance of data that its points may miss. */
    SquaredTerms withNaturalFacets(SquaredTerms terms, int field) {
        return terms.plus(all(SideTerm.Natural.class)
                .map(term -> on(term, penaltyWeight(term) * term.misfit()[field] + term.variance()[field]))
                .toList());
    }

    /** What the sum of all facet terms would be if nothing in them cancelled. */
    double fluxesSquared(int field) {
        return measured.fluxesSquared()[field]
                + all(SideTerm.Natural.class)
                        .mapToDouble(term -> penaltyWeight(term) * term.cancelling()[field])
                        .sum();
    }

    /** A huge Robin coefficient stands for a Dirichlet condition, and must not multiply the misfit u − data. The weight puts A / h_T in its place. */
    private double penaltyWeight(SideTerm.Natural term) {
        int cell = term.side().cell();
        double ratio = measured.stiffness()[cell] / term.robin();
        boolean isPenalty = ratio * PENALTY < level.problem().domain().mesh().size(mesh.initialCell(cell));
        return isPenalty ? Math.min(1, Math.pow(ratio / mesh.size(cell), 2)) : 1;
    }

    /** Raises η_T² to the oscillation of the Dirichlet data where that is larger. A gradient times the diffusion is a flux, as the other terms are. */
    SquaredTerms withDirichletFloor(SquaredTerms terms) {
        Map<Integer, SquaredTerms.Addition> byCell = new TreeMap<>();
        all(SideTerm.Dirichlet.class)
                .forEach(term -> byCell.merge(
                        term.side().cell(),
                        on(
                                term,
                                term.oscillation()
                                        * Math.pow(
                                                OSCILLATION_WEIGHT
                                                        * measured.stiffness()[
                                                                term.side().cell()],
                                                2)),
                        (one, other) ->
                                new SquaredTerms.Addition(one.cell(), one.facet(), one.square() + other.square())));
        return terms.plus(byCell.values().stream()
                .map(floor -> new SquaredTerms.Addition(
                        floor.cell(), floor.facet(), Math.max(0, floor.square() - terms.total()[floor.cell()])))
                .toList());
    }

    /**
     * Adds h_T^(2−d) times the square of each load on an interface or at a point. A point load counts with the share Σ λ_i λ_j, which in
     * one dimension gives its squared norm on the functions that vanish at the vertices. In more it has no such norm, and the estimator does not converge.
     */
    SquaredTerms withConcentratedLoads(SquaredTerms terms, int field) {
        return terms.plus(all(SideTerm.Concentrated.class)
                // The primal form has no load on an interface, where it is 0 up to rounding.
                .filter(term -> field > 0 || term.side().support() == Support.POINT)
                .map(term -> {
                    double share = term.side().support() == Support.POINT
                            ? Math.max(
                                            0,
                                            1
                                                    - Arrays.stream(term.side()
                                                                    .points()
                                                                    .get(0))
                                                            .map(l -> l * l)
                                                            .sum())
                                    / 2
                            : 1;
                    double squares = share * Math.pow(term.ofValue()[field], 2) + Math.pow(term.ofGradient()[field], 2);
                    return new SquaredTerms.Addition(
                            term.side().cell(),
                            SidePlan.INSIDE,
                            Math.pow(mesh.size(term.side().cell()), 2 - mesh.dimension()) * squares);
                })
                .toList());
    }

    private static SquaredTerms.Addition on(SideTerm term, double square) {
        return new SquaredTerms.Addition(term.side().cell(), term.side().facet(), square);
    }

    private <T extends SideTerm> Stream<T> all(Class<T> kind) {
        return measured.sides().stream().filter(kind::isInstance).map(kind::cast);
    }
}
