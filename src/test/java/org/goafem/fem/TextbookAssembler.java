package org.goafem.fem;

import java.util.List;
import java.util.stream.IntStream;
import org.goafem.fem.kernel.Space;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.problem.BoundaryCondition;
import org.goafem.problem.BoundaryGoal;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Equation;

/**
 * Assembly as a textbook writes it, from A, b and f, one basis function at a time. The dual residual is the derivative
 * of G(u) − a(u; z) in the direction of a basis function, so no dual form is written down.
 */
final class TextbookAssembler {
    final double[] primal;
    final double[] dual;
    double goal;

    /** The step in a direction, by which the functionals are differentiated. */
    private static final Variable STEP = Variable.auxiliary(0, "t");

    private final EllipticProblem problem;
    private final Mesh mesh;

    TextbookAssembler(EllipticProblem problem, Space space, double[] u, double[] z) {
        this.problem = problem;
        mesh = space.mesh();
        primal = new double[u.length];
        dual = new double[u.length];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            TextbookCell element = new TextbookCell(space, cell);
            Formula uh = element.restrict(u);
            Formula zh = element.restrict(z);
            for (int node = 0; node < element.basis.size(); node++) {
                Formula v = element.basis.get(node);
                Formula moved = uh.plus(Formula.variable(STEP).times(v));
                primal[element.unknown(node)] -= element.integral(inCell(uh, v));
                dual[element.unknown(node)] += element.integral(
                        goalInCell(moved).minus(inCell(moved, zh)).derivative(STEP));
                for (int facet = 0; facet <= mesh.dimension(); facet++) {
                    primal[element.unknown(node)] -= element.integral(
                            q(problem, mesh, cell, facet).withSolution(uh).times(v), facet);
                    Formula lagrangian = goalOnFacet(problem, mesh, cell, facet)
                            .withSolution(moved)
                            .minus(q(problem, mesh, cell, facet)
                                    .withSolution(moved)
                                    .times(zh));
                    dual[element.unknown(node)] += element.integral(lagrangian.derivative(STEP), facet);
                }
            }
            goal += element.integral(goalInCell(uh));
            for (int facet = 0; facet <= mesh.dimension(); facet++) {
                goal += element.integral(goalOnFacet(problem, mesh, cell, facet).withSolution(uh), facet);
            }
        }
    }

    /** (A∇u − fvec)·∇v + (b − f) v. */
    private Formula inCell(Formula u, Formula v) {
        Equation equation = problem.equation();
        return Formula.sum(mesh.dimension(), a -> flux(equation, u, a).times(v.derivative(Variable.axis(a))))
                .plus(equation.reaction()
                        .withSolution(u)
                        .minus(equation.source())
                        .times(v));
    }

    /** A component of A∇u − fvec. */
    static Formula flux(Equation equation, Formula u, int axis) {
        return Formula.sum(
                        equation.diffusion().size(),
                        b -> equation.diffusion()
                                .get(axis)
                                .get(b)
                                .withSolution(u)
                                .times(u.derivative(Variable.axis(b))))
                .minus(equation.fluxSource().get(axis));
    }

    /** g u + gvec·∇u + j. */
    private Formula goalInCell(Formula u) {
        return Formula.sum(
                        mesh.dimension(),
                        a -> problem.goal().fluxWeight().get(a).times(u.derivative(Variable.axis(a))))
                .plus(problem.goal().weight().times(u))
                .plus(problem.goal().density().withSolution(u));
    }

    /** robin u − neumann on a natural facet, and 0 on any other. */
    static Formula q(EllipticProblem problem, Mesh mesh, int cell, int facet) {
        for (BoundaryCondition condition : problem.boundary()) {
            if (mesh.neighbour(cell, facet) == Mesh.BOUNDARY
                    && condition.facets().get(mesh.initialFacet(cell, facet))
                    && condition instanceof BoundaryCondition.Natural natural) {
                return natural.robin().times(Formula.variable(Variable.U)).minus(natural.neumann());
            }
        }
        return Formula.ZERO;
    }

    static Formula goalOnFacet(EllipticProblem problem, Mesh mesh, int cell, int facet) {
        List<BoundaryGoal> parts = problem.goal().boundary();
        return IntStream.range(0, mesh.neighbour(cell, facet) == Mesh.BOUNDARY ? parts.size() : 0)
                .filter(i -> parts.get(i).facets().get(mesh.initialFacet(cell, facet)))
                .mapToObj(i -> parts.get(i).density())
                .reduce(Formula.ZERO, Formula::plus);
    }
}
