package org.goafem.fem.kernel;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.CellPlans;
import org.goafem.fem.data.Integrands;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Tables;

/** One thread's walk through chunks of cells, in batches of cells that share a quadrature plan. */
abstract class CellKernel implements IntConsumer {
    final Discretisation level;
    final Basis basis;
    final int d;
    final Rows rows = Rows.ofThread();
    final Batch batch;

    private final Work work;
    private final int[] waiting;
    private boolean onePlan;

    CellKernel(Discretisation level, double[] u, double[] z, Work work) {
        this.level = level;
        this.work = work;
        basis = level.basis();
        d = basis.dimension();
        batch = new Batch(level.space(), u, z, rows);
        waiting = new int[level.space().firstCell(1)];
    }

    /** Does the kernel's work on the batch. Rows that it borrows are taken back afterwards. */
    abstract void process(CellPlan plan, RuleDegrees degrees);

    @Override
    public void accept(int chunk) {
        int count = listWaiting(chunk);
        int mark = rows.mark();
        for (int next = 0; next < count; next += batch.count) {
            work.check();
            fillBatch(next, count);
            CellPlan plan = level.plans().of(batch.cells[0]);
            batch.load(!plan.isPlain());
            process(plan, level.plans().ruleDegrees(plan, basis.degree()));
            rows.release(mark);
        }
    }

    private int listWaiting(int chunk) {
        int first = level.space().firstCell(chunk);
        int count = level.space().firstCell(chunk + 1) - first;
        for (int i = 0; i < count; i++) {
            waiting[i] = first + i;
        }
        onePlan = level.plans().isOneFor(first, first + count);
        return count;
    }

    /** Takes the next waiting cell and others with its plan. The cells passed over move up behind them. */
    private void fillBatch(int next, int end) {
        CellPlans plans = level.plans();
        int number = plans.plainNumber(waiting[next]);
        int most = number < 0 ? 1 : Rows.LANES;
        if (onePlan) {
            batch.count = Math.min(most, end - next);
            System.arraycopy(waiting, next, batch.cells, 0, batch.count);
            return;
        }
        int count = 0;
        for (int i = next; i < end && count < most; i++) {
            int cell = waiting[i];
            if (plans.plainNumber(cell) == number) {
                waiting[i] = waiting[next + count];
                batch.cells[count++] = cell;
            }
        }
        batch.count = count;
    }

    /** Visits the points for an integral of the reactions: those of a Gauss rule of this degree, or of the cell's parts. */
    final void integrateSources(CellPlan plan, int degree, Consumer<Sampling> integral) {
        integrate(plan, plan.needsParts(LocalForm::sources), degree, false, integral);
    }

    /** The same for an integral of the fluxes. */
    final void integrateFluxes(CellPlan plan, int degree, Consumer<Sampling> integral) {
        integrate(plan, plan.needsParts(LocalForm::fluxData), degree, true, integral);
    }

    /** The same for an integral of any data. */
    final void integrateAll(CellPlan plan, int degree, Consumer<Sampling> integral) {
        integrate(plan, !plan.isPlain(), degree, false, integral);
    }

    private void integrate(CellPlan plan, boolean inParts, int degree, boolean fluxRules, Consumer<Sampling> integral) {
        int mark = rows.mark();
        if (inParts) {
            PartSampling points = new PartSampling(plan.parts(), fluxRules, basis, batch, rows);
            int own = rows.mark();
            while (points.next()) {
                integral.accept(points);
                rows.release(own);
            }
        } else {
            for (Tables block : basis.inCell(degree).blocks()) {
                integral.accept(sampling(block, plan));
                rows.release(mark);
            }
        }
        rows.release(mark);
    }

    final TableSampling sampling(Tables tables, CellPlan plan) {
        return new TableSampling(tables, plan.form(), batch, rows);
    }

    /** Borrows rows of zeros. */
    final double[][] zeros(int count) {
        return Rows.clear(rows.take(count), batch.count);
    }

    /** Each cell's mean of a single derived formula, in a borrowed row. */
    final double[] means(CellPlan plan, int degree, Integrands.Derivation formula) {
        double[] sum = zeros(1)[0];
        integrateAll(plan, degree, points -> points.addMean(points.evaluate(formula)[0], sum));
        return sum;
    }

    /** The mean square of the nodal values of u or z, roughly. */
    final double[] nodalMagnitude(int field) {
        double[] sum = zeros(1)[0];
        double[][] coefficients = batch.coefficients[field];
        for (int node = 0; node < coefficients.length; node++) {
            double weight = node == 0 ? 1 : 1.0 / coefficients.length;
            Rows.addProduct(weight, coefficients[node], coefficients[node], sum, batch.count);
        }
        return sum;
    }
}
