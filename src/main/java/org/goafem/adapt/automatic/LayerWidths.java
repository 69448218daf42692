package org.goafem.adapt.automatic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.WeakForm;

/**
 * The widths of a problem's boundary layers, from its formulas. At the distance s from a side, the solution or a dual one differs from its course
 * inside by a multiple of exp(−s/w). The width w is √(A/b′) for a reaction, A/|V·n| where a velocity V crosses the side, and √(A L/|V|) where it
 * runs along the side through a domain of size L.
 */
final class LayerWidths {
    private final Domain domain;
    private final Mesh mesh;
    private final WeakForm form;
    private final double size;

    /** The Jacobian's coefficients: entry [test][trial] as in {@link WeakForm#linearised}. */
    private final Formula[][] coefficients;

    LayerWidths(EllipticProblem problem) {
        domain = problem.domain();
        mesh = domain.mesh();
        form = WeakForm.of(problem.equation());
        int d = mesh.dimension();
        double volume = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            volume += mesh.volume(cell);
        }
        size = Math.pow(volume, 1.0 / d);
        coefficients = new Formula[d + 1][d + 1];
        for (int test = 0; test <= d; test++) {
            for (int trial = 0; trial <= d; trial++) {
                coefficients[test][trial] = form.linearised(test, trial);
            }
        }
    }

    /** L. */
    double size() {
        return size;
    }

    /** On a facet of the initial mesh; infinite or no number where there is no layer. */
    double at(int facet) {
        int cell = facet / (mesh.dimension() + 1);
        int opposite = facet % (mesh.dimension() + 1);
        List<Vector> points = mesh.facetPoints(cell, opposite);
        Vector centre = points.stream().reduce(Vector.ZERO, Vector::plus).times(1.0 / points.size());
        Vector place = mesh.mapped(cell, centre.towards(mesh.corner(cell, opposite), 1e-9));
        Vector inside = mesh.mapped(cell, centre.towards(mesh.corner(cell, opposite), 0.5));
        Predicate<String> inRegion = key -> domain.isIn(key, cell);
        double u = form.reaction().isLinearInU()
                ? 0
                : balance(value -> form.reaction().value(inside.x(), inside.y(), inside.z(), value, inRegion));
        ToDoubleFunction<Formula> there = formula -> formula.value(place.x(), place.y(), place.z(), u, inRegion);
        Vector normal = Facets.normal(mesh, facet);
        double diffusion = 0;
        double[] velocity = new double[mesh.dimension()];
        for (int k = 0; k < velocity.length; k++) {
            velocity[k] = there.applyAsDouble(coefficients[0][k + 1]);
            for (int l = 0; l < velocity.length; l++) {
                diffusion += normal.get(k) * there.applyAsDouble(coefficients[k + 1][l + 1]) * normal.get(l);
            }
        }
        // 1/w is the positive root of A λ² − |V·n| λ − (b′ + |V|/L).
        double across = Math.abs(Vector.of(velocity).dot(normal));
        double absorption = Math.max(0, there.applyAsDouble(coefficients[0][0]))
                + Vector.of(velocity).length() / size;
        return 2 * diffusion / (across + Math.sqrt(across * across + 4 * diffusion * absorption));
    }

    /** Roughly the value that u takes away from the layers, where the reaction balances the source; 0 if there is none. */
    private static double balance(DoubleUnaryOperator reaction) {
        double atZero = reaction.applyAsDouble(0);
        double near = 0;
        for (double far = -Math.signum(atZero) * 1e-30; far != 0 && Math.abs(far) < 1e30; far *= 8) {
            if (reaction.applyAsDouble(far) / atZero <= 0) {
                return root(value -> reaction.applyAsDouble(value) / atZero, near, far);
            }
            near = far;
        }
        return 0;
    }

    private static double root(DoubleUnaryOperator function, double positive, double negative) {
        double[] ends = {positive, negative};
        for (int step = 0; step < 10; step++) {
            double middle = (ends[0] + ends[1]) / 2;
            ends[function.applyAsDouble(middle) > 0 ? 0 : 1] = middle;
        }
        return ends[0];
    }
}
