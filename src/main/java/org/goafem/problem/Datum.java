package org.goafem.problem;

import java.util.ArrayList;
import java.util.List;
import org.goafem.formula.Formula;

/**
 * A formula as the user typed it. Quadrature must resolve each datum on its own scale, and messages name it.
 *
 * @param name its key in a problem file
 */
public record Datum(String name, Formula formula) {
    /** What the weak form in the cells is made of, with all goals. Of A, which is symmetric, the lower triangle. */
    public static List<Datum> inCells(EllipticProblem problem) {
        List<Datum> data = new ArrayList<>();
        WeakForm.of(problem.equation(), data::add);
        problem.goals().forEach(goal -> WeakForm.density(goal, data::add));
        return data;
    }
}
