package org.goafem.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.build.Facets;

/**
 * Restates the parts of goals that are taken on one side of inner facets, in terms that the solver knows.
 *
 * <p>Where such facets Γ cut off a set S of cells, Green's formula gives their flux without differentiating u_h on Γ:
 *
 * <pre>
 * ∫_Γ w σ·n = ∫_S (σ·∇w + r w) − ∫_(∂S ∖ Γ) w σ·n.
 * </pre>
 *
 * A point source in S is part of r. This converges twice as fast as σ·n itself, which is integrated where Γ ends inside the domain or w is no polynomial.
 */
public final class InnerSides {
    private final EllipticProblem problem;
    private final Mesh mesh;
    private final WeakForm equation;
    private final List<Part> regions;

    private InnerSides(EllipticProblem problem) {
        this.problem = problem;
        mesh = problem.domain().mesh();
        equation = WeakForm.of(problem.equation());
        regions = new ArrayList<>(problem.domain().regions());
    }

    /** The problem with the same goals, but with no one-sided part. Its domain has a region for each set S. */
    public static EllipticProblem restated(EllipticProblem problem) {
        if (problem.goals().stream().flatMap(goal -> goal.boundary().stream()).noneMatch(BoundaryGoal::oneSided)) {
            return problem;
        }
        InnerSides sides = new InnerSides(problem);
        List<Goal> goals = problem.goals().stream().map(sides::restated).toList();
        return problem.with(problem.domain().withRegions(sides.regions), goals);
    }

    /** The integrand of a one-sided part as it stands. */
    public static Formula integrand(WeakForm equation, BoundaryGoal part) {
        return part.density().plus(part.fluxWeight().times(equation.normalFlux()));
    }

    private Goal restated(Goal goal) {
        Formula density = goal.density();
        List<Goal.AtPoint> points = new ArrayList<>(goal.points());
        List<BoundaryGoal> parts = new ArrayList<>();
        for (BoundaryGoal part : goal.boundary()) {
            if (!part.oneSided()) {
                parts.add(part);
                continue;
            }
            Formula w = part.fluxWeight();
            BitSet cells = w.isZero() || !isPolynomialInPosition(w) ? new BitSet() : cutOff(part.facets());
            if (jumpsAcrossPeriodicSides(w, cells)) {
                cells.clear();
            }
            addOnOneSide(part.facets(), cells.isEmpty() ? integrand(equation, part) : part.density(), parts);
            if (!cells.isEmpty()) {
                Formula inside = Formula.sum(
                                mesh.dimension(),
                                axis -> equation.flux().get(axis).times(w.derivative(Variable.axis(axis))))
                        .plus(equation.reaction().times(w));
                density = density.plus(region(cells).ifPositive(inside, Formula.ZERO));
                parts.add(new BoundaryGoal(restOfBorder(cells, part.facets()), Formula.ZERO, w.negate()));
                for (PointSource source : problem.equation().pointSources()) {
                    Site site = source.site();
                    if (cells.get(site.cell())) {
                        points.add(
                                new Goal.AtPoint(site, source.factor().times(w).negate()));
                    }
                }
            }
        }
        return goal.withDensity(density).withParts(points, parts);
    }

    private static boolean isPolynomialInPosition(Formula w) {
        return w.polynomialDegree(0) >= 0 && w.variables().stream().allMatch(variable -> variable.index() < 3);
    }

    /** Whether w may differ between a periodic facet of these cells and its partner. */
    private boolean jumpsAcrossPeriodicSides(Formula w, BitSet cells) {
        return w.constantValue().isEmpty()
                && IntStream.of(Facets.periodic(mesh)).anyMatch(facet -> cells.get(facet / (mesh.dimension() + 1)));
    }

    /** Both sides of an inner facet take half of a density, so one side takes twice the integrand and the other 0. */
    private void addOnOneSide(BitSet facets, Formula integrand, List<BoundaryGoal> parts) {
        if (!integrand.isZero()) {
            BitSet opposite = new BitSet();
            facets.stream()
                    .flatMap(facet -> IntStream.of(Facets.sides(mesh, facet)))
                    .forEach(opposite::set);
            opposite.andNot(facets);
            parts.add(new BoundaryGoal(facets, Formula.constant(2).times(integrand), Formula.ZERO));
            parts.add(new BoundaryGoal(opposite, Formula.ZERO, Formula.ZERO));
        }
    }

    /** The cells that can be reached from these sides without crossing their facets; none if that leads round to the other side. */
    private BitSet cutOff(BitSet sides) {
        int corners = mesh.dimension() + 1;
        BitSet cells = new BitSet();
        sides.stream().forEach(facet -> cells.set(facet / corners));
        Deque<Integer> open = new ArrayDeque<>(cells.stream().boxed().toList());
        while (!open.isEmpty()) {
            int cell = open.pop();
            for (int facet = 0; facet < corners; facet++) {
                int other = mesh.neighbour(cell, facet);
                if (other != Mesh.BOUNDARY && !cells.get(other) && !sides.get(cell * corners + facet)) {
                    cells.set(other);
                    open.push(other);
                }
            }
        }
        boolean leaks = sides.stream().anyMatch(facet -> cells.get(mesh.neighbour(facet / corners, facet % corners)));
        return leaks ? new BitSet() : cells;
    }

    /** The other facets through which a flux leaves these cells: those on the boundary, and the inner ones with a condition. */
    private BitSet restOfBorder(BitSet cells, BitSet sides) {
        BitSet facets = problem.unassignedBoundary();
        problem.boundary().forEach(condition -> facets.or(condition.facets()));
        facets.andNot(sides);
        BitSet own = new BitSet();
        facets.stream()
                .filter(facet -> cells.get(facet / (mesh.dimension() + 1)))
                .forEach(own::set);
        return own;
    }

    private Formula region(BitSet cells) {
        String name = "cut off by a goal, " + regions.size();
        regions.add(new Part(name, -1, cells));
        return Formula.parse("region('" + name + "')");
    }
}
