package org.goafem.fem.data;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.goafem.fem.element.Quadrature;

/**
 * How a cell or a facet is integrated: with one Gauss rule, like all others with an equal plan, or part by part.
 *
 * @param form the data on the cell, or on its first part
 * @param grade of its Gauss rule
 * @param settled whether all descendants can take this plan unexamined
 * @param parts empty, unless the data jump, are singular or vary too fast; those of one piece stand together
 * @param doubt by how much the parts may miss the mean of a datum, relative to its mean magnitude on the domain
 * @param traits what is special about the parts
 */
public record CellPlan(LocalForm form, int grade, boolean settled, List<Part> parts, double doubt, Set<Trait> traits) {
    /** What may be special about a subdivided cell. */
    public enum Trait {
        /** A part has a {@link SweepRule}. */
        SWEPT,
        /** A plane stands for a curved jump. */
        FITTED,
        /** A part has a {@link SingularRule}. */
        SINGULAR,
        /** The square of a singular datum has no finite integral. */
        NOT_SQUARE_INTEGRABLE,
        /** The parts follow the solution or are concentrated on a point, so no Gauss rule on the whole cell can replace them. */
        OWN_RULES,
        /** A flux changes its formula along a level set of the solution. */
        FLUX_JUMPS_IN_U
    }

    static CellPlan plain(LocalForm form, int grade, boolean settled) {
        return new CellPlan(form, grade, settled, List.of(), 0, Set.of());
    }

    /** The plan of a form that lives on the points of these parts alone. */
    static CellPlan concentrated(List<Part> parts) {
        return new CellPlan(parts.get(0).form(), 0, false, parts, 0, Set.of(Trait.OWN_RULES));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** A simplex on which the data are smooth, with its rules for the terms without and with gradients. */
    public record Part(LocalForm form, Simplex simplex, Quadrature sourceRule, Quadrature fluxRule) {}

    public boolean isPlain() {
        return parts.isEmpty();
    }

    /** What tells plain plans apart. */
    List<Object> plainKey() {
        return List.of(form, grade, settled);
    }

    /** Whether A, fvec or gvec change their formula inside the cell. */
    public boolean fluxJumps() {
        return is(Trait.FLUX_JUMPS_IN_U) || changes(LocalForm::fluxData);
    }

    /** Whether some of the data need the cell's parts, not being the same polynomials on all of them. */
    public boolean needsParts(Function<LocalForm, Coefficients> data) {
        if (isPlain()) {
            return false;
        }
        Coefficients own = data.apply(form);
        return (is(Trait.OWN_RULES) && (form.isConcentrated() || own.mayChangeWithSolution()))
                || !own.isPolynomial()
                || changes(data);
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
