package org.goafem.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.Facets;

/** A scalar elliptic problem with one or more goals. Boundary facets that no condition holds have u = 0. */
public record EllipticProblem(
        String title,
        String description,
        Domain domain,
        Equation equation,
        List<BoundaryCondition> boundary,
        List<Goal> goals,
        Family family) {
    /** A problem without parameters. */
    public EllipticProblem(
            String title,
            String description,
            Domain domain,
            Equation equation,
            List<BoundaryCondition> boundary,
            List<Goal> goals) {
        this(title, description, domain, equation, boundary, goals, Family.NONE);
    }

    public EllipticProblem {
        boundary = List.copyOf(boundary);
        goals = List.copyOf(goals);
    }

    /** The first goal, which the table's columns describe. */
    public Goal goal() {
        return goals.get(0);
    }

    /** The problem with other goals, on a domain with the same mesh. */
    public EllipticProblem with(Domain sameMesh, List<Goal> others) {
        return new EllipticProblem(title, description, sameMesh, equation, boundary, others, family);
    }

    /** The number of the goal with this name; that of the first if there is none. */
    public int goalNamed(String name) {
        return IntStream.range(0, goals.size())
                .filter(goal -> goals.get(goal).name().equals(name))
                .findFirst()
                .orElse(0);
    }

    /** The problem with only one of its goals. */
    public EllipticProblem withOnlyGoal(int goal) {
        return goals.size() == 1 ? this : with(domain, List.of(goals.get(goal)));
    }

    public EllipticProblem withEquation(Equation other) {
        return new EllipticProblem(title, description, domain, other, boundary, goals, family);
    }

    public int dimension() {
        return domain.mesh().dimension();
    }

    /** Whether the equation and the boundary conditions are affine in u and ∇u. */
    public boolean hasLinearEquation() {
        return Stream.concat(
                        WeakForm.of(equation).formulas().stream(),
                        boundary.stream().flatMap(condition -> condition.data().stream()))
                .allMatch(Formula::isLinearInU);
    }

    /** Whether it has periodic sides, is a body of revolution, or has a point source. */
    public boolean hasSymmetryOrPointSource() {
        return domain.mesh().isPeriodic()
                || domain.axisymmetric()
                || !equation.pointSources().isEmpty();
    }

    /** Whether the exact solution is given and has finite energy. */
    public boolean hasEnergyError() {
        return equation.exact() != null && !PointSources.leaveH1(this);
    }

    public boolean anyGoalHoldsFlux() {
        return goals.stream().anyMatch(Goal::hasFlux);
    }

    /** The boundary facets that no condition holds, numbered as theirs are. The axis of a body of revolution is not among them. */
    public BitSet unassignedBoundary() {
        BitSet rest = new BitSet();
        Arrays.stream(Facets.boundary(domain.mesh())).forEach(rest::set);
        boundary.forEach(condition -> rest.andNot(condition.facets()));
        rest.andNot(Revolution.axis(domain));
        return rest;
    }

    /** The facets on which u is given. */
    public BitSet dirichletFacets() {
        BitSet facets = unassignedBoundary();
        boundary.stream()
                .filter(BoundaryCondition.Dirichlet.class::isInstance)
                .forEach(condition -> facets.or(condition.facets()));
        return facets;
    }
}
