package org.goafem.fem.equilibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.fem.data.Form;
import org.goafem.fem.data.Integrands;
import org.goafem.fem.data.JacobianTerms;
import org.goafem.fem.data.PullBack;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;

/** The diffusion as the fluxes feel it: K⁻¹, where K is the symmetric part of ∂σ/∂∇u on the reference simplex. */
final class Metric {
    /** The matrix Y, row by row, for which |Y p|² = K⁻¹p·p. It is formed from A and the cell's edges, which loses no digits on thin cells. */
    static final Terms ROOT =
            (of, form) -> root(of, form).stream().flatMap(List::stream).toList();

    /** The matrix, row by row, that takes a field on the reference simplex to the field in space. */
    static final Terms TO_SPACE = (of, form) -> edges(of.dimension()).stream()
            .flatMap(List::stream)
            .map(entry -> entry.over(of.measure()))
            .toList();

    /** No polynomial of degree 8 gathers its energy nearer to a side than this share of the cell's width. */
    private static final double NEAREST = 0.01;

    private Metric() {}

    static List<List<Formula>> root(Integrands of, Form form) {
        int d = of.dimension();
        List<Formula> a = JacobianTerms.symmetricPart(form.of(of.local()));
        List<Formula> pivots = JacobianTerms.pivots(a);
        List<List<Formula>> rows = new ArrayList<>(edges(d));
        // Forward substitution with the factor L of A = L D Lᵀ.
        for (int i = 1; i < d; i++) {
            rows.set(i, minus(rows.get(i), a.get(Derivatives.pair(i, 0)).over(a.get(0)), rows.get(0)));
        }
        if (d == 3) {
            Formula coupling = a.get(4).minus(a.get(1).times(a.get(3).over(a.get(0))));
            rows.set(2, minus(rows.get(2), coupling.over(pivots.get(1)), rows.get(1)));
        }
        return IntStream.range(0, d)
                .mapToObj(i -> {
                    Formula factor = Formula.ONE
                            .over(pivots.get(i).power(0.5).times(of.measure().power(0.5)))
                            .times(offAxis(of));
                    return rows.get(i).stream().map(factor::times).toList();
                })
                .toList();
    }

    /**
     * On the axis of a body of revolution K vanishes, and the misfit of a polynomial flux would be infinite. This factor on Y moves the radius x
     * to (x² + δ²)^½, where δ is a small share of the cell's width. The terms are then estimates, and no longer bounds.
     */
    private static Formula offAxis(Integrands of) {
        if (!of.local().weightVanishes()) {
            return Formula.ONE;
        }
        Formula radius = Formula.variable(Variable.X).power(2);
        Formula width = Formula.sum(2, k -> edges(2).get(0).get(k).power(2));
        return radius.over(radius.plus(Formula.constant(NEAREST * NEAREST).times(width)))
                .power(0.5)
                .power(0.5);
    }

    private static List<Formula> minus(List<Formula> row, Formula factor, List<Formula> other) {
        return IntStream.range(0, row.size())
                .mapToObj(k -> row.get(k).minus(factor.times(other.get(k))))
                .toList();
    }

    /** Entry [axis][k] is ∂x_axis/∂ξ_k, by Cramer's rule from the gradients of ξ. */
    private static List<List<Formula>> edges(int d) {
        Formula determinant = Formula.sum(d, axis -> gradient(0, axis).times(cofactor(d, 0, axis)));
        return IntStream.range(0, d)
                .mapToObj(axis -> IntStream.range(0, d)
                        .mapToObj(k -> cofactor(d, k, axis).over(determinant))
                        .toList())
                .toList();
    }

    private static Formula cofactor(int d, int k, int axis) {
        if (d < 3) {
            return d == 1 ? Formula.ONE : gradient(1 - k, 1 - axis).times(Formula.constant(k == axis ? 1 : -1));
        }
        return gradient((k + 1) % 3, (axis + 1) % 3)
                .times(gradient((k + 2) % 3, (axis + 2) % 3))
                .minus(gradient((k + 1) % 3, (axis + 2) % 3).times(gradient((k + 2) % 3, (axis + 1) % 3)));
    }

    private static Formula gradient(int k, int axis) {
        return Formula.variable(PullBack.gradient(k, axis));
    }
}
