package org.goafem.fem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.fem.kernel.Space;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;

/** The residual estimators as a textbook writes them: u_h is put into the equation, which is then differentiated in x. */
final class TextbookEstimator {
    /** An equation −div(flux) + reaction = 0 on one cell, with flux·n + boundary = 0 on each natural facet. */
    private record Strong(List<Formula> flux, Formula reaction, List<Formula> boundary) {}

    final double[] etaSquared;
    final double[] zetaSquared;

    private final EllipticProblem problem;
    private final Mesh mesh;
    private final int d;
    private final List<TextbookCell> cells = new ArrayList<>();

    TextbookEstimator(EllipticProblem problem, Space space, double[] u, double[] z) {
        this.problem = problem;
        mesh = space.mesh();
        d = mesh.dimension();
        List<Strong> primal = new ArrayList<>();
        List<Strong> dual = new ArrayList<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            cells.add(new TextbookCell(space, cell));
            primal.add(primal(cell, cells.get(cell).restrict(u)));
            dual.add(dual(cell, cells.get(cell).restrict(u), cells.get(cell).restrict(z)));
        }
        etaSquared = IntStream.range(0, cells.size())
                .mapToDouble(cell -> square(primal, cell))
                .toArray();
        zetaSquared = IntStream.range(0, cells.size())
                .mapToDouble(cell -> square(dual, cell))
                .toArray();
    }

    private Strong primal(int cell, Formula u) {
        return new Strong(
                IntStream.range(0, d)
                        .mapToObj(a -> TextbookAssembler.flux(problem.equation(), u, a))
                        .toList(),
                problem.equation()
                        .reaction()
                        .withSolution(u)
                        .minus(problem.equation().source()),
                IntStream.rangeClosed(0, d)
                        .mapToObj(facet ->
                                TextbookAssembler.q(problem, mesh, cell, facet).withSolution(u))
                        .toList());
    }

    private Strong dual(int cell, Formula u, Formula z) {
        List<Formula> flux = IntStream.range(0, d)
                .mapToObj(a -> Formula.sum(
                                d, b -> diffusion(a, b).withSolution(u).times(along(b, z)))
                        .plus(linearised(Variable.gradient(a), u, z))
                        .minus(problem.goal().fluxWeight().get(a)))
                .toList();
        List<Formula> boundary = IntStream.rangeClosed(0, d)
                .mapToObj(facet -> TextbookAssembler.q(problem, mesh, cell, facet)
                        .derivative(Variable.U)
                        .times(z)
                        .minus(TextbookAssembler.goalOnFacet(problem, mesh, cell, facet)
                                .derivative(Variable.U))
                        .withSolution(u))
                .toList();
        return new Strong(
                flux, linearised(Variable.U, u, z).minus(problem.goal().weight()), boundary);
    }

    /** A′∇u·∇z + b′ z − j′, for the derivative by u or by one of its derivatives. */
    private Formula linearised(Variable by, Formula u, Formula z) {
        return Formula.sum(
                        d * d,
                        i -> diffusion(i / d, i % d)
                                .derivative(by)
                                .times(along(i / d, u))
                                .times(along(i % d, z)))
                .plus(problem.equation().reaction().derivative(by).times(z))
                .minus(problem.goal().density().derivative(by))
                .withSolution(u);
    }

    private double square(List<Strong> equations, int cell) {
        TextbookCell element = cells.get(cell);
        Strong own = equations.get(cell);
        double h = Math.pow(mesh.volume(cell), 1.0 / d);
        Formula residual = Formula.sum(d, a -> along(a, own.flux().get(a))).minus(own.reaction());
        double sum = h * h * element.integral(residual.power(2));
        for (int facet = 0; d > 1 && facet <= d; facet++) {
            int other = mesh.neighbour(cell, facet);
            Formula outward = element.normalComponent(own.flux(), facet);
            if (other != Mesh.BOUNDARY) {
                Formula jump = outward.minus(
                        element.normalComponent(equations.get(other).flux(), facet));
                sum += h * element.integral(jump.power(2), facet);
            } else if (!TextbookAssembler.q(problem, mesh, cell, facet).isZero()) {
                sum += h
                        * element.integral(
                                outward.plus(own.boundary().get(facet)).power(2), facet);
            }
        }
        return sum;
    }

    private Formula diffusion(int row, int column) {
        return problem.equation().diffusion().get(row).get(column);
    }

    private static Formula along(int axis, Formula function) {
        return function.derivative(Variable.axis(axis));
    }
}
