package org.goafem.fem.data;

import java.util.List;
import java.util.function.Function;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Quadrature;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;

/**
 * How a cell is integrated: with one Gauss rule, like all cells with an equal plan, or part by part.
 *
 * @param form the data on the cell, or on its first part
 * @param grade of its Gauss rule
 * @param settled whether all descendants can take this plan unexamined
 * @param parts empty, unless the data jump, are singular or vary too fast; those of one piece stand together
 * @param doubt by how much the parts may miss the mean of a datum, relative to its mean magnitude on the domain
 * @param swept whether a part has a {@link SweepRule}
 */
public record CellPlan(LocalForm form, int grade, boolean settled, List<Part> parts, double doubt, boolean swept) {
    /** A simplex on which the data are smooth, with its rules for the terms without and with gradients. */
    public record Part(LocalForm form, Simplex simplex, Quadrature sourceRule, Quadrature fluxRule) {}

    public boolean isPlain() {
        return parts.isEmpty();
    }

    /** What tells plain plans apart. */
    List<Object> plainKey() {
        return List.of(form, grade, settled);
    }

    /**
     * On an interval, about how much ∫ r(x, 0, 0) changes when the quadrature points are rounded to doubles: ε |x| times
     * the variation of r. It matters where r is steep far from the origin.
     */
    public double loadRounding(Simplex interval) {
        return isPlain()
                ? loadRounding(form, interval)
                : parts.stream()
                        .mapToDouble(part -> loadRounding(part.form(), part.simplex()))
                        .sum();
    }

    private static double loadRounding(LocalForm form, Simplex interval) {
        Formula load = form.primal().reaction();
        double[] centre = interval.centre();
        double middle = Simplex.valueAt(load, centre);
        double variation = Math.abs(Simplex.valueAt(load, interval.corner(0)) - middle)
                + Math.abs(Simplex.valueAt(load, interval.corner(1)) - middle);
        return Double.isFinite(variation) ? Math.ulp(centre[0]) * variation : 0;
    }

    /** Whether A, fvec or gvec change their formula inside the cell. */
    public boolean fluxJumps() {
        return changes(LocalForm::fluxData);
    }

    public boolean diffusionJumps() {
        return parts.stream().anyMatch(part -> !part.form().diffusion().equals(form.diffusion()));
    }

    /** About the least diffusion on any part, taken at u = 0; infinite if none is positive there. */
    public double leastDiffusion() {
        return parts.stream()
                .mapToDouble(part -> Simplex.valueAt(
                        part.form().diffusion().get(0), part.simplex().centre()))
                .filter(diffusion -> diffusion > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** How low a smooth A may fall in the cell, as a share of its largest value at the corners; 1 if bounds do not tell. */
    public double dipOfDiffusion(Mesh mesh, int cell) {
        double lowest = 1;
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            Formula entry = form.diffusion().get(Derivatives.pair(axis, axis));
            if (entry.dependsOnPosition() && !diffusionJumps()) {
                Simplex simplex = Simplex.of(mesh, cell);
                double largest = 0;
                for (int corner = 0; corner <= mesh.dimension(); corner++) {
                    largest = Math.max(largest, Simplex.valueAt(entry, simplex.corner(corner)));
                }
                double share = simplex.range(entry).low() / largest;
                lowest = share > 0 ? Math.min(lowest, share) : lowest;
            }
        }
        return lowest;
    }

    /** Whether some of the data need the cell's parts, not being the same polynomials on all of them. */
    public boolean needsParts(Function<LocalForm, Coefficients> data) {
        return !isPlain() && (!data.apply(form).isPolynomial() || changes(data));
    }

    private boolean changes(Function<LocalForm, Coefficients> data) {
        LocalForm checked = form;
        for (Part part : parts) {
            if (part.form() != checked
                    && !data.apply(part.form())
                            .formulas()
                            .equals(data.apply(form).formulas())) {
                return true;
            }
            checked = part.form();
        }
        return false;
    }

    /** Whether any datum changes its formula inside the cell. */
    public boolean isCut() {
        return !isPlain() && parts.get(parts.size() - 1).form() != form;
    }
}
