package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.Support;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.solver.ElementMatrices;
import org.goafem.solver.Equations.Jacobian;
import org.goafem.solver.Unknowns;
import org.jspecify.annotations.Nullable;

/**
 * Assembles each field's residual −∫ σ·∇v + r v for all basis functions v, the integral of its goal, and on request the Jacobian of the
 * first field. A chunk's side terms come first, and wait for their cells.
 */
final class Assembler extends CellKernel {
    private final double[][] residuals;
    private final ChunkSums[] chunks;
    private final @Nullable ElementJacobians jacobians;

    /** The batch's residuals, [field][node][lane], and its goals, [field][lane]. */
    private final double[][][] local;

    private final double[][] goals;

    /** The rows of the residuals and then those of the Jacobian. */
    private final double[][] entries;

    /** By cell of the chunk, where it has side terms: what they add to the entries. */
    private final Map<Integer, double[]> ofSides = new HashMap<>();

    private final BitSet withSides = new BitSet();
    private ChunkSums sums;
    private int firstCell;
    private int firstOwned;

    /** The chunk's residuals at unknowns that it does not own, [field][k], with those unknowns. */
    private final double[][] foreignValues;

    private final int[] foreignUnknowns;
    private int foreignCount;

    Assembler(
            Discretisation level,
            Fields fields,
            Jacobian jacobian,
            double[][] residuals,
            ElementMatrices elements,
            ChunkSums[] chunks,
            Work work) {
        super(level, fields, work);
        this.residuals = residuals;
        this.chunks = chunks;
        sums = new ChunkSums(fields.size());
        local = new double[fields.size()][][];
        Arrays.setAll(local, field -> rows.take(basis.size()));
        goals = rows.take(fields.size());
        foreignUnknowns = new int[level.space().firstCell(1) * basis.size()];
        foreignValues = new double[fields.size()][foreignUnknowns.length];
        jacobians = jacobian == Jacobian.NONE ? null : new ElementJacobians(this, jacobian, elements);
        List<double[]> all = new ArrayList<>();
        Arrays.stream(local).forEach(field -> all.addAll(Arrays.asList(field)));
        all.addAll(jacobians == null ? List.of() : jacobians.entries());
        entries = all.toArray(new double[0][]);
    }

    @Override
    public void accept(int chunk) {
        sums = new ChunkSums(fields.size());
        foreignCount = 0;
        firstCell = level.space().firstCell(chunk);
        firstOwned = level.space().firstOwned(chunk);
        ofSides.clear();
        withSides.clear();
        walkSides(chunk, side -> !side.pointwise().isEmpty());
        walkCells(chunk);
        sums.takeForeign(foreignUnknowns, foreignValues, foreignCount);
        chunks[chunk] = sums;
    }

    @Override
    protected void process(CellPlan plan, RuleDegrees degrees) {
        Rows.clear(entries, batch.count);
        Rows.clear(goals, batch.count);
        // The degrees are those of the problem's own forms. Any other form is given a rule for a product of three
        // functions.
        int least = fields.areTheProblems() ? 0 : 3 * basis.degree();
        integrateFluxes(plan, Math.max(least, degrees.flux()), this::addFluxes);
        for (double[][] terms : local) {
            balance(terms);
        }
        integrateSources(plan, Math.max(least, degrees.source()), this::addReactions);
        if (jacobians != null && plan.form().support() != Support.DIRICHLET_FACET) {
            jacobians.integrate(plan, degrees);
        }
        for (int field = 1; field < goals.length; field++) {
            sums.addGoal(field, goals[field], batch.count);
        }
        if (!plan.form().fillsCell()) {
            keepForCells();
            return;
        }
        if (!ofSides.isEmpty()) {
            addSides();
        }
        if (jacobians != null) {
            jacobians.store(local, sums);
        }
        for (int node = 0; node < basis.size(); node++) {
            scatter(node);
        }
    }

    private void addFluxes(Sampling points) {
        double[][][][] values = points.evaluateEach(Terms.FLUXES);
        for (int field = 0; field < values.length; field++) {
            for (int k = 0; k < d; k++) {
                points.test(basis, Derivatives.along(k), values[field][k], local[field]);
            }
            points.addMean(values[field][d], goals[field]);
        }
    }

    private void addReactions(Sampling points) {
        double[][][][] values = points.evaluateEach(Terms.REACTIONS);
        for (int field = 0; field < values.length; field++) {
            points.test(basis, Derivatives.VALUE, values[field][0], local[field]);
            points.addMean(values[field][1], goals[field]);
            if (jacobians != null
                    && points instanceof PartSampling
                    && points.form().fillsCell()) {
                jacobians.addCancelling(points, field, values[field][0]);
            }
        }
    }

    /** The basis sums to 1, so the flux terms sum to 0. Enforcing that keeps the tables' rounding out of the goal. */
    private void balance(double[][] terms) {
        Rows.fill(terms[0], 0, batch.count);
        for (int node = 1; node < terms.length; node++) {
            Rows.add(-1, terms[node], terms[0], batch.count);
        }
    }

    private void keepForCells() {
        for (int lane = 0; lane < batch.count; lane++) {
            double[] kept = ofSides.computeIfAbsent(batch.cells[lane], cell -> new double[entries.length]);
            withSides.set(batch.cells[lane] - firstCell);
            for (int entry = 0; entry < kept.length; entry++) {
                kept[entry] += entries[entry][lane];
            }
        }
    }

    private void addSides() {
        for (int lane = 0; lane < batch.count; lane++) {
            if (withSides.get(batch.cells[lane] - firstCell)) {
                double[] kept = Objects.requireNonNull(ofSides.get(batch.cells[lane]));
                for (int entry = 0; entry < kept.length; entry++) {
                    entries[entry][lane] += kept[entry];
                }
            }
        }
    }

    /** Two fields at a time, which share the look-up of the unknown. A last field without a partner is paired with zeros. */
    private void scatter(int node) {
        int before = foreignCount;
        for (int field = 0; field < local.length; field += 2) {
            int partner = Math.min(field + 1, local.length - 1);
            foreignCount = before;
            scatter(
                    batch.numbers[node],
                    local[field][node],
                    partner > field ? local[partner][node] : Rows.ZEROS,
                    field,
                    partner);
        }
    }

    private void scatter(int[] numbers, double[] first, double[] second, int field, int partner) {
        Unknowns unknowns = level.space().unknowns();
        double[] firstSums = residuals[field];
        double[] secondSums = residuals[partner];
        int owned = firstOwned;
        int count = batch.count;
        for (int lane = 0; lane < count; lane++) {
            int unknown = numbers[lane];
            if (unknown < owned || unknowns.isFixed(unknown)) {
                foreignValues[partner][foreignCount] = second[lane];
                foreignValues[field][foreignCount] = first[lane];
                foreignUnknowns[foreignCount++] = unknown;
            } else {
                firstSums[unknown] += first[lane];
                secondSums[unknown] += second[lane];
            }
        }
    }
}
