package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.goafem.formula.Formula;
import org.goafem.formula.Jet;
import org.goafem.formula.Variable;
import org.goafem.problem.WeakForm;
import org.jspecify.annotations.Nullable;

/**
 * Chooses or derives the weak form of one equation from what holds on a cell or a facet. Forms are the keys of compiled
 * formulas, so equal forms should be one object.
 */
public interface Form {
    /** The problem's equation, for u. */
    Form PRIMAL = new Form() {
        @Override
        public WeakForm of(LocalForm local) {
            return local.primal();
        }

        @Override
        public Formula dirichletMisfit(LocalForm local) {
            return local.datum("dirichlet", 0).minus(Formula.variable(Variable.U));
        }
    };

    WeakForm of(LocalForm local);

    /** On a Dirichlet facet, the value that this equation's solution should have, minus the discrete one. */
    default Formula dirichletMisfit(LocalForm local) {
        return Formula.ZERO;
    }

    /** Whether this is an equation for a derivative of u, whose Dirichlet values matter to the goals as those of u do. */
    default boolean isTangent() {
        return false;
    }

    /** The dual problem of a goal, for the function of {@link Jet#DUAL}. It carries that goal's integrand. */
    static Form dual(int goal) {
        return new Dual(goal);
    }

    /** This dual problem with the term of the constraint that u has mean zero, whose factor is {@link Jet#MULTIPLIER}. */
    default Form constrained() {
        return new Constrained(this);
    }

    /** See {@link #dual}. */
    record Dual(int goal) implements Form {
        @Override
        public WeakForm of(LocalForm local) {
            return local.duals().get(goal);
        }

        @Override
        public Formula dirichletMisfit(LocalForm local) {
            return local.datum("flux", goal).negate().minus(Formula.variable(Jet.DUAL.value()));
        }

        // The first call of a record's generated equals or hashCode would cost every start some 20 ms.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Dual dual && goal == dual.goal;
        }

        @Override
        public int hashCode() {
            return goal;
        }
    }

    /**
     * The equation for u′, the derivative of u by a {@linkplain org.goafem.problem.Family varied} parameter, as the function of {@link Jet#DUAL}. Its
     * terms are the factors of the dual solution in the derivative of any goal.
     *
     * @param goals how many goals the problem has
     */
    record Tangent(int parameter, int goals) implements Form {
        @Override
        public WeakForm of(LocalForm local) {
            Formula ofGoal = local.duals().get((1 + parameter) * goals).goal();
            Map<Variable, Formula> unknown = new HashMap<>();
            List<Formula> terms = new ArrayList<>();
            for (int k = 0; k <= local.primal().dimension(); k++) {
                unknown.put(
                        Jet.FIRST_GIVEN.variables().get(k),
                        Formula.variable(Jet.DUAL.variables().get(k)));
                terms.add(ofGoal.derivative(Jet.SECOND_GIVEN.variables().get(k)).negate());
            }
            return new WeakForm(terms.subList(1, terms.size()), terms.get(0), Formula.ZERO)
                    .map(term -> term.substitute(unknown));
        }

        @Override
        public Formula dirichletMisfit(LocalForm local) {
            return local.datum("dirichlet", 1 + parameter).minus(Formula.variable(Jet.DUAL.value()));
        }

        @Override
        public boolean isTangent() {
            return true;
        }
    }

    /** See {@link #constrained}. */
    record Constrained(Form free) implements Form {
        @Override
        public WeakForm of(LocalForm local) {
            WeakForm form = free.of(local);
            if (!local.fillsCell()) {
                return form;
            }
            Formula multiplier = local.weight().times(Formula.variable(Jet.MULTIPLIER.value()));
            return new WeakForm(
                    form.flux(),
                    form.reaction().plus(multiplier),
                    form.goal().minus(multiplier.times(Formula.variable(Variable.U))));
        }

        @Override
        public Formula dirichletMisfit(LocalForm local) {
            return free.dirichletMisfit(local);
        }

        @Override
        public boolean isTangent() {
            return free.isTangent();
        }
    }
}
