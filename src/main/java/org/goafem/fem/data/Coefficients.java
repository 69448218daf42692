package org.goafem.fem.data;

import java.util.List;
import java.util.Set;
import org.goafem.formula.Formula;
import org.goafem.formula.RowProgram;
import org.jspecify.annotations.Nullable;

/** Formulas that share a quadrature rule. Those in x, y, z and u alone can be evaluated on rows of points. */
public final class Coefficients {
    private final List<Formula> formulas;
    private final boolean polynomial;
    private final boolean zero;
    private final boolean linear;
    private volatile @Nullable RowProgram compiled;

    Coefficients(List<Formula> formulas) {
        this.formulas = List.copyOf(formulas);
        polynomial = LocalForm.degreeOf(formulas) != Formula.NOT_POLYNOMIAL;
        zero = formulas.stream().allMatch(Formula::isZero);
        linear = formulas.stream().allMatch(Formula::isLinearInU);
    }

    public List<Formula> formulas() {
        return formulas;
    }

    public int size() {
        return formulas.size();
    }

    boolean areZero() {
        return zero;
    }

    /** False if all are linear in u and ∇u, so that they have no kink or step along a level set of the solution. */
    boolean mayChangeWithSolution() {
        return !linear;
    }

    /** Whether all are polynomials in the position. */
    boolean isPolynomial() {
        return polynomial;
    }

    /** Fills one row of {@code out} for each formula; {@code position} starts with the rows of x, y and z. */
    public void evaluate(double[][] position, double[] u, double[][] out, int lanes) {
        RowProgram program = compiled;
        if (program == null) {
            program = RowProgram.compile(formulas, Set.of());
            compiled = program;
        }
        program.run(new double[][] {position[0], position[1], position[2], u}, out, lanes);
    }
}
