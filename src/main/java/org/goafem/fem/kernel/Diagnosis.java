package org.goafem.fem.kernel;

import java.util.stream.Stream;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Terms;
import org.goafem.formula.Jet;
import org.goafem.problem.Datum;

/** Finds the formula and the point behind an integral that is not finite. */
public final class Diagnosis extends CellKernel {
    /** Each datum, followed by its derivatives by u and by the components of ∇u. */
    private static final Terms DATA = (of, form) -> of.local().data().stream()
            .flatMap(datum -> Stream.concat(
                    Stream.of(datum.formula()),
                    Jet.PRIMAL.variables().stream().limit(of.dimension() + 1L).map(datum.formula()::derivative)))
            .toList();

    private Diagnosis(Discretisation level, double[] u) {
        super(level, Fields.of(u), new Work(1));
    }

    public static RuntimeException notFinite(Discretisation level, double[] u) {
        Diagnosis diagnosis = new Diagnosis(level, u);
        try {
            for (int chunk = 0; chunk < level.space().chunkCount(); chunk++) {
                diagnosis.walkCells(chunk);
                diagnosis.walkSides(chunk, SidePlan::fillsFacet);
            }
        } catch (InputException found) {
            return found;
        }
        return new ComputationException("The numbers overflow, or a formula is not finite between its sample points."
                + " Scale the data, or give a first guess as `start` in [equation].");
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        integrateAll(plan, degrees.source(), points -> {
            double[][][] values = points.evaluate(DATA);
            for (int i = 0; i < values.length; i++) {
                Datum datum = points.form().data().get(i / (d + 2));
                String name =
                        i % (d + 2) == 0 ? datum.name() : datum.name() + "′, the derivative of " + datum.name() + ",";
                points.first(values[i], value -> !Double.isFinite(value))
                        .ifPresent(found -> refuse(name, datum, found));
            }
        });
    }

    private void refuse(String name, Datum datum, Sampling.Found found) {
        String advice = datum.formula().dependsOnSolution()
                ? ", where u = " + CellPoint.number(found.u())
                        + ". Give Newton's method a first guess at which it is finite, as `start` in [equation]."
                : ".";
        throw new InputException(
                "The formula " + name + " is not finite at " + found.point().describe(d) + advice);
    }
}
