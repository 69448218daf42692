package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.goafem.base.InputException;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Support;
import org.goafem.formula.Formula;
import org.goafem.problem.Goal;
import org.goafem.solver.Unknowns;

/** Nodal values from formulas: Newton's first guess and the Dirichlet data. */
public final class Interpolation {
    /** A formula that is 0/0 at a node is read this share of the way towards the cell's centre. */
    private static final double INWARDS = 1e-14;

    private Interpolation() {}

    public static double[] firstGuess(Discretisation level) {
        double[] u = start(level, unknown -> !level.space().unknowns().isFixed(unknown));
        setDirichletValues(level, u);
        return u;
    }

    /** The formula {@code start} at the chosen unknowns, and 0 at the others. */
    static double[] start(Discretisation level, IntPredicate chosen) {
        Formula start = level.problem().equation().start();
        Unknowns unknowns = level.space().unknowns();
        double[] u = new double[unknowns.size()];
        for (int cell = 0; !start.isZero() && cell < level.mesh().cellCount(); cell++) {
            for (int node = 0; node < level.basis().size(); node++) {
                if (chosen.test(unknowns.of(cell, node))) {
                    u[unknowns.of(cell, node)] = valueAt(start, "start", level, cell, node);
                }
            }
        }
        return u;
    }

    /** Sets the fixed values, which must be 0 so far. Where conditions meet, the one listed first wins. */
    public static void setDirichletValues(Discretisation level, double[] u) {
        setFixedValues(level, 0, u);
    }

    /** The same for the derivative of u by a varied parameter. */
    public static void setTangentValues(Discretisation level, int parameter, double[] tangent) {
        setFixedValues(level, 1 + parameter, tangent);
    }

    private static void setFixedValues(Discretisation level, int datum, double[] u) {
        Unknowns unknowns = level.space().unknowns();
        int[] winner = new int[unknowns.size() - unknowns.freeCount()];
        Arrays.fill(winner, Integer.MAX_VALUE);
        for (SidePlan side : dirichletFacets(level)) {
            int condition = level.boundary().condition(level.mesh(), side.cell(), side.facet());
            Formula value = side.pointwise().datum("dirichlet", datum);
            for (int node : level.basis().nodesOn(side.facet())) {
                int unknown = unknowns.of(side.cell(), node);
                if (condition < winner[unknown - unknowns.freeOnSkeleton()]) {
                    winner[unknown - unknowns.freeOnSkeleton()] = condition;
                    u[unknown] = valueAt(value, "dirichlet", level, side.cell(), node);
                }
            }
        }
    }

    /**
     * Sets the fixed values of each goal's z to minus the weight of its flux. Where the weight jumps they take its mean, so that the fluxes
     * of parts add up. Any value of z_h is right, so 0 will do where the weight is singular. The goals' derivatives may follow the goals.
     */
    public static void setDualValues(Discretisation level, double[][] z) {
        List<Goal> goals = level.problem().goals();
        for (int goal = 0; goal < z.length; goal++) {
            if (!goals.get(goal % goals.size()).hasFlux()) {
                continue;
            }
            int[] counts = new int[z[goal].length];
            for (SidePlan side : dirichletFacets(level)) {
                Formula weight = side.pointwise().datum("flux", goal);
                for (int node : level.basis().nodesOn(side.facet())) {
                    int unknown = level.space().unknowns().of(side.cell(), node);
                    double value = CellPoint.of(
                                    level.mesh(),
                                    side.cell(),
                                    corner -> level.basis().nodes()[corner][node])
                            .value(weight);
                    double before = counts[unknown] == 0 ? 0 : z[goal][unknown];
                    z[goal][unknown] = before + ((Double.isFinite(value) ? -value : 0) - before) / ++counts[unknown];
                }
            }
        }
    }

    private static List<SidePlan> dirichletFacets(Discretisation level) {
        return level.facets().all().stream()
                .filter(side -> side.support() == Support.DIRICHLET_FACET)
                .toList();
    }

    private static double valueAt(Formula formula, String name, Discretisation level, int cell, int node) {
        double[][] nodes = level.basis().nodes();
        CellPoint point = CellPoint.of(level.mesh(), cell, corner -> nodes[corner][node]);
        double value = point.value(formula);
        if (Double.isNaN(value)) {
            value = CellPoint.of(level.mesh(), cell, corner -> nodes[corner][node] + INWARDS)
                    .value(formula);
        }
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "The formula " + name + " is not finite at " + point.describe(nodes.length - 1) + ".");
        }
        return value;
    }
}
