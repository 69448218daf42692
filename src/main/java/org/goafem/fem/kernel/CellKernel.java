package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.goafem.base.Work;
import org.goafem.fem.data.CellPlan;
import org.goafem.fem.data.CellPlans;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.RuleDegrees;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.data.Terms;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Tables;

/**
 * One thread's walk through chunks of cells, in batches that share a quadrature plan. The terms on facets, interfaces and points, which
 * {@link Discretisation#sides} lists, go through the same batches and the same {@link Sampling}.
 *
 * <p>A kernel measures and judges nothing. It borrows the thread's rows, so a thread runs one kernel at a time.
 */
public abstract class CellKernel implements IntConsumer {
    public final Discretisation level;
    public final Fields fields;
    public final Basis basis;
    public final int d;
    public final Rows rows = Rows.ofThread();
    public final Batch batch;
    private final Work work;

    protected CellKernel(Discretisation level, Fields fields, Work work) {
        this.level = level;
        this.fields = fields;
        this.work = work;
        basis = level.basis();
        d = basis.dimension();
        batch = new Batch(level.space(), fields, rows);
    }

    /** Walks through all chunks of a level, with a kernel for each thread. */
    public static void run(Discretisation level, Work work, Supplier<? extends CellKernel> kernels) {
        work.forEachWith(level.space().chunkCount(), kernels);
    }

    /** Does the kernel's work on the batch. Rows that it borrows are taken back afterwards. */
    protected abstract void process(CellPlan plan, RuleDegrees degrees);

    @Override
    public void accept(int chunk) {
        walkCells(chunk);
    }

    protected final void walkCells(int chunk) {
        int first = level.space().firstCell(chunk);
        int[] waiting = new int[level.space().firstCell(chunk + 1) - first];
        for (int i = 0; i < waiting.length; i++) {
            waiting[i] = first + i;
        }
        CellPlans plans = level.plans();
        boolean anyLifted = !fields.liftings().isEmpty();
        boolean onePlan = !anyLifted && plans.isOneFor(first, first + waiting.length) && plans.plainNumber(first) >= 0;
        batch.facet = SidePlan.INSIDE;
        for (int next = 0; next < waiting.length; next += batch.count) {
            if (onePlan) {
                batch.count = Math.min(Rows.LANES, waiting.length - next);
                System.arraycopy(waiting, next, batch.cells, 0, batch.count);
            } else {
                takeCells(waiting, next, anyLifted);
            }
            processBatch(plans.of(batch.cells[0]));
        }
    }

    /** Takes the next waiting cell and others with its plan. The cells passed over move up behind them. */
    private void takeCells(int[] waiting, int next, boolean anyLifted) {
        CellPlans plans = level.plans();
        int number = plans.plainNumber(waiting[next]);
        boolean lifted = batch.isLifted(waiting[next]);
        int most = number < 0 ? 1 : Rows.LANES;
        int count = 0;
        for (int i = next; i < waiting.length && count < most; i++) {
            int cell = waiting[i];
            if (plans.plainNumber(cell) == number && (!anyLifted || batch.isLifted(cell) == lifted)) {
                waiting[i] = waiting[next + count];
                batch.cells[count++] = cell;
            }
        }
        batch.count = count;
    }

    /** Walks through those side terms of a chunk's cells that pass a test. */
    protected final void walkSides(int chunk, Predicate<SidePlan> wanted) {
        List<SidePlan> sides = level.sides();
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = level.firstSide(chunk), end = level.firstSide(chunk + 1); i < end; i++) {
            SidePlan side = sides.get(i);
            if (wanted.test(side)) {
                List<Object> key = side.plan().isPlain()
                        ? List.of(
                                side.plan().form(),
                                side.plan().grade(),
                                side.pointwise(),
                                side.facet(),
                                batch.isLifted(side.cell()))
                        : List.of(i);
                alike.computeIfAbsent(key, same -> new ArrayList<>()).add(i);
            }
        }
        for (List<Integer> group : alike.values()) {
            for (int next = 0; next < group.size(); next += Rows.LANES) {
                batch.count = Math.min(Rows.LANES, group.size() - next);
                for (int lane = 0; lane < batch.count; lane++) {
                    batch.sides[lane] = group.get(next + lane);
                    batch.cells[lane] = sides.get(batch.sides[lane]).cell();
                }
                batch.facet = sides.get(batch.sides[0]).facet();
                processBatch(sides.get(batch.sides[0]).plan());
            }
        }
    }

    private void processBatch(CellPlan plan) {
        work.check();
        int mark = rows.mark();
        batch.load(!plan.isPlain());
        process(plan, level.plans().ruleDegrees(plan, basis.degree()));
        rows.release(mark);
    }

    /** Visits the points for an integral of the reactions: those of a Gauss rule of this degree, or of the plan's parts. */
    public final void integrateSources(CellPlan plan, int degree, Consumer<Sampling> integral) {
        integrate(plan, plan.needsParts(LocalForm::sources), degree, CellPlan.Part::sourceRule, integral);
    }

    /** The same for an integral of the fluxes. */
    public final void integrateFluxes(CellPlan plan, int degree, Consumer<Sampling> integral) {
        integrate(plan, plan.needsParts(LocalForm::fluxData), degree, CellPlan.Part::fluxRule, integral);
    }

    /** The same for an integral of any data. */
    public final void integrateAll(CellPlan plan, int degree, Consumer<Sampling> integral) {
        integrate(plan, !plan.isPlain(), degree, CellPlan.Part::sourceRule, integral);
    }

    /** The same, with the Gauss rules of the parts made finer too. */
    public final void integrateFinely(CellPlan plan, int degree, Consumer<Sampling> integral) {
        integrate(plan, !plan.isPlain(), degree, part -> part.sourceRule().finer(degree), integral);
    }

    private void integrate(
            CellPlan plan,
            boolean inParts,
            int degree,
            Function<CellPlan.Part, Quadrature> rules,
            Consumer<Sampling> integral) {
        int mark = rows.mark();
        if (inParts) {
            PartSampling points = new PartSampling(plan.parts(), rules, batch, rows);
            int own = rows.mark();
            while (points.next()) {
                integral.accept(points);
                rows.release(own);
            }
        } else {
            for (Tables block : (batch.facet == SidePlan.INSIDE
                            ? basis.inCell(degree)
                            : basis.onFacet(batch.facet, degree))
                    .blocks()) {
                integral.accept(sampling(block, plan.form()));
                rows.release(mark);
            }
        }
        rows.release(mark);
    }

    public final TableSampling sampling(Tables tables, LocalForm form) {
        return new TableSampling(tables, form, batch, rows);
    }

    /** Borrows rows of zeros. */
    public final double[][] zeros(int count) {
        return Rows.clear(rows.take(count), batch.count);
    }

    /** Each cell's mean of a single term of the first field, in a borrowed row. */
    public final double[] means(CellPlan plan, int degree, Terms term) {
        double[] sum = zeros(1)[0];
        integrateAll(plan, degree, points -> points.addMean(points.evaluate(term)[0], sum));
        return sum;
    }

    /** Copies a row to the batch's cells in an array by cell. */
    public final void store(double[] row, double[] byCell) {
        for (int lane = 0; lane < batch.count; lane++) {
            byCell[batch.cells[lane]] = row[lane];
        }
    }
}
