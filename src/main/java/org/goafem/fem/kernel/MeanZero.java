package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Jet;
import org.goafem.solver.Unknowns;
import org.jspecify.annotations.Nullable;

/**
 * The connected parts of the domain with only Neumann conditions and no reaction. There a solution exists only if the
 * sources balance, and it is unique once its mean is zero. The constraint adds a constant to the dual equation: g loses
 * its mean.
 */
public final class MeanZero {
    /** The sources are summed again with the rules of this degree before they are called unbalanced. */
    private static final int CAREFUL_DEGREE = 4;

    private final Discretisation level;
    private final Unknowns unknowns;
    /** By unknown, the lowest one of its connected part. */
    private final int[] partOf;

    private final BitSet parts = new BitSet();

    private MeanZero(Discretisation level) {
        this.level = level;
        unknowns = level.space().unknowns();
        boolean possible = level.boundary().anyFreeSide()
                && !level.plans().undecided().primal().holdsReaction();
        partOf = possible ? unknowns.components() : new int[0];
        Arrays.stream(partOf).forEach(parts::set);
        for (int i = unknowns.freeOnSkeleton(); possible && unknowns.isFixed(i); i++) {
            parts.clear(partOf[i]);
        }
        for (SidePlan side :
                parts.isEmpty() ? List.<SidePlan>of() : level.facets().all()) {
            if (side.pointwise().primal().holdsReaction()) {
                parts.clear(partOf[unknowns.of(side.cell(), 0)]);
            }
        }
    }

    /** Whether an initial mesh has such parts. */
    static boolean isNeeded(Discretisation level) {
        return !new MeanZero(level).parts.isEmpty();
    }

    /** Refuses a problem that has no solution, or no rule for choosing one. It is given on its initial mesh. */
    public static void requireBalance(Discretisation level, Work work) {
        if (!level.meanZero()) {
            return;
        }
        if (level.plans().undecided().primal().reaction().dependsOnGradient()) {
            throw new InputException(
                    "The problem has no unique solution: with only " + freeSides(level) + " and convection,"
                            + " any constant can be added to u. Give part of the boundary a Dirichlet or Robin condition.");
        }
        if (new MeanZero(level).imbalance(Interpolation.firstGuess(level), 1e-13, work) != null) {
            int degree = Math.max(CAREFUL_DEGREE, level.basis().degree());
            Discretisation careful = Discretisation.initial(level.problem(), degree, work);
            // Curved jumps in the data are integrated along chords, to fewer digits.
            double tolerance =
                    careful.plans().anyCut() ? Math.pow(10, 2 * careful.mesh().dimension() - 8) : 1e-7;
            String fault = new MeanZero(careful).imbalance(Interpolation.firstGuess(careful), tolerance, work);
            if (fault != null) {
                throw new InputException(fault);
            }
        }
    }

    /** Whether a load sums to about 0 on each of these parts. */
    public static boolean isBalanced(Discretisation level, double[] load) {
        if (!level.meanZero()) {
            return true;
        }
        MeanZero own = new MeanZero(level);
        double[] sums = own.sums(load);
        double[] sizes = own.sums(Arrays.stream(load).map(Math::abs).toArray());
        return own.parts.stream().allMatch(part -> Math.abs(sums[part]) <= 1e-6 * sizes[part]);
    }

    /** A function with its mean taken off on each of these parts. */
    public static double[] withoutMean(Discretisation level, double[] u, Work work) {
        if (!level.meanZero()) {
            return u;
        }
        MeanZero own = new MeanZero(level);
        double[] weights = own.weights(work);
        double[] shifted = new double[u.length];
        Arrays.setAll(shifted, i -> weights[i] * u[i]);
        double[] means = own.perMeasure(shifted, weights);
        Arrays.setAll(shifted, i -> u[i] - means[own.partOf[i]]);
        return shifted;
    }

    /** The integrals of the basis functions on these parts, and 0 elsewhere. */
    static double[] weights(Discretisation level, Work work) {
        return level.meanZero()
                ? new MeanZero(level).weights(work)
                : new double[level.space().unknowns().size()];
    }

    /** The fields, with the constant that the constraint adds to each but the first. They stay as they are if there are no such parts. */
    public static Fields constrained(Discretisation level, Fields fields, Work work) {
        if (!level.meanZero()) {
            return fields;
        }
        MeanZero own = new MeanZero(level);
        double[][] residuals = DiscreteEquations.assemble(level, fields, work).residuals();
        double[] weights = own.weights(work);
        List<Field> all = new ArrayList<>(fields.all());
        for (int field = 1; field < all.size(); field++) {
            double[] byPart = own.perMeasure(residuals[field], weights);
            double[] multiplier =
                    Arrays.stream(own.partOf).mapToDouble(part -> byPart[part]).toArray();
            all.set(field, all.get(field).with(all.get(field).form().constrained(), Jet.MULTIPLIER, multiplier));
        }
        return fields.with(all);
    }

    /** The cells of these parts. */
    public static BitSet cells(Discretisation level) {
        BitSet cells = new BitSet();
        if (level.meanZero()) {
            MeanZero own = new MeanZero(level);
            IntStream.range(0, level.mesh().cellCount())
                    .filter(cell -> own.parts.get(own.partOf[own.unknowns.of(cell, 0)]))
                    .forEach(cells::set);
        }
        return cells;
    }

    /** The complaint if on some part the sources sum to more than this share of their size, else null. */
    private @Nullable String imbalance(double[] u, double tolerance, Work work) {
        double[] residual =
                DiscreteEquations.assemble(level, Fields.of(u), work).residuals()[0];
        double[] sums = sums(residual);
        double[] sizes = sums(Arrays.stream(residual).map(Math::abs).toArray());
        for (int cell = 0; cell < level.mesh().cellCount(); cell++) {
            int part = partOf[unknowns.of(cell, 0)];
            if (parts.get(part) && Math.abs(sums[part]) > tolerance * sizes[part]) {
                int d = level.mesh().dimension();
                String where = Arrays.stream(partOf).allMatch(other -> other == part)
                        ? ""
                        : " over the part of the domain around "
                                + CellPoint.of(level.mesh(), cell, corner -> 1.0 / (d + 1))
                                        .describe(d);
                return "The problem has no solution: with only " + freeSides(level)
                        + " and no reaction, the sources must"
                        + " balance, but ∫f + ∫neumann" + where + " is " + CellPoint.number(sums[part])
                        + ". Correct the data by that imbalance, or give part of the boundary a Dirichlet or Robin"
                        + " condition.";
            }
        }
        return null;
    }

    private double[] weights(Work work) {
        double[] weights = new double[unknowns.size()];
        CellKernel kernel = new CellKernel(level, Fields.of(weights), work) {
            @Override
            protected void process(CellPlan plan, RuleDegrees degrees) {
                double[][] local = zeros(basis.size());
                int degree = Math.max(
                        degrees.source(), basis.degree() + plan.form().weight().polynomialDegree(0));
                integrateSources(
                        plan,
                        degree,
                        points -> points.test(basis, Derivatives.VALUE, points.evaluate(Terms.MEASURE)[0], local));
                for (int node = 0; node < local.length; node++) {
                    for (int lane = 0; lane < batch.count; lane++) {
                        int unknown = batch.numbers[node][lane];
                        weights[unknown] += parts.get(partOf[unknown]) ? local[node][lane] : 0;
                    }
                }
            }
        };
        for (int chunk = 0; chunk < level.space().chunkCount(); chunk++) {
            kernel.accept(chunk);
        }
        return weights;
    }

    /** By part, the sum of the terms over its measure; 0 on the other parts. */
    private double[] perMeasure(double[] terms, double[] weights) {
        double[] means = sums(terms);
        double[] measures = sums(weights);
        Arrays.setAll(means, part -> parts.get(part) ? means[part] / measures[part] : 0);
        return means;
    }

    private double[] sums(double[] terms) {
        double[] sums = new double[terms.length];
        for (int i = 0; i < terms.length; i++) {
            sums[partOf[i]] += terms[i];
        }
        return sums;
    }

    private static String freeSides(Discretisation level) {
        return level.mesh().isPeriodic() ? "periodic and Neumann sides" : "Neumann conditions";
    }
}
