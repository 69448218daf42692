package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.List;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.problem.WeakForm;

/**
 * How some formulas that a kernel evaluates follow from a weak form. They are written with derivatives in space, and {@link
 * Integrands} pulls them back. Each is compiled once for every local form, so it should be a constant, and it must give equally
 * many formulas for every form.
 */
public interface Terms {
    /** The factors of the test function's derivatives along ξ in −σ·∇v, and then the goal's share. */
    Terms FLUXES = (of, form) -> {
        WeakForm weak = form.of(of.local());
        List<Formula> terms = new ArrayList<>();
        for (int k = 0; k < weak.dimension(); k++) {
            terms.add(of.measure()
                    .times(of.factorOf(Derivatives.along(k), weak::term))
                    .negate());
        }
        terms.add(LocalForm.goalGoesWithFluxes(weak) ? of.measure().times(weak.goal()) : Formula.ZERO);
        return terms;
    };

    /** The factor of the test function in −r v, and then the goal's share. */
    Terms REACTIONS = (of, form) -> {
        WeakForm weak = form.of(of.local());
        return List.of(
                of.measure().times(weak.reaction().negate()),
                LocalForm.goalGoesWithFluxes(weak) ? Formula.ZERO : of.measure().times(weak.goal()));
    };

    /** 1, for the integrals of the basis functions. */
    Terms MEASURE = (of, form) -> List.of(of.measure().times(of.local().weight()));

    List<Formula> derive(Integrands of, Form form);
}
