package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;

/** The plan of every cell of a mesh. Refinement examines only the new cells whose parent's plan was not settled. */
public final class CellPlans {
    private static final int CELLS_PER_TASK = 16;
    private static final double TIGHTER = 100;
    private static final int BYTES_PER_PART = 250;
    private static final int BYTES_PER_POINT = 32;

    private final ProblemData data;
    private final int degree;
    private final double[] scales;
    private final QuadratureBudget budget;
    private final List<CellPlan> plain;
    private final List<CellPlan> subdivided = new ArrayList<>();
    /** For each cell, its index in {@code plain} or the complement of that in {@code subdivided}. */
    private final int[] numbers;
    /** The cells that are unchanged since the tolerance was {@code toleranceOfOld}. */
    private final BitSet old = new BitSet();

    private double toleranceOfOld;

    private CellPlans(
            ProblemData data, int degree, double[] scales, QuadratureBudget budget, List<CellPlan> plain, int cells) {
        this.data = data;
        this.degree = degree;
        this.scales = scales;
        this.budget = budget;
        this.plain = new ArrayList<>(plain);
        numbers = new int[cells];
    }

    public static CellPlans initial(EllipticProblem problem, int degree, Work work) {
        Mesh mesh = problem.domain().mesh();
        return examineAll(
                new ProblemData(Statement.inCells(problem), problem.domain()),
                mesh,
                degree,
                QuadratureBudget.forLevel(mesh.dimension(), degree, mesh.cellCount(), true),
                work);
    }

    static CellPlans examineAll(ProblemData data, Mesh mesh, int degree, QuadratureBudget budget, Work work) {

        CellPlans plans = new CellPlans(
                data, degree, data.surveyCells(mesh, budget, work).scales(), budget, List.of(), mesh.cellCount());
        plans.old.set(0, mesh.cellCount());
        plans.toleranceOfOld = budget.tolerance();
        plans.examine(mesh, plans.old, work);
        return plans;
    }

    /** The plans for the same data on any refinement of the initial mesh, made for another degree. */
    public CellPlans withDegree(int other, Mesh mesh, Work work) {
        return examineAll(
                data, mesh, other, QuadratureBudget.forLevel(mesh.dimension(), other, mesh.cellCount(), false), work);
    }

    /** The plans for another problem on the mesh of these. */
    public CellPlans of(EllipticProblem other, Mesh mesh, Work work) {
        return examineAll(new ProblemData(Statement.inCells(other), other.domain()), mesh, degree, budget, work);
    }

    public CellPlans refined(Refinement refinement, Work work) {
        Mesh mesh = refinement.fine();
        QuadratureBudget next = QuadratureBudget.forLevel(mesh.dimension(), degree, mesh.cellCount(), false);
        CellPlans fine = new CellPlans(data, degree, scales, next, plain, mesh.cellCount());
        BitSet open = new BitSet();
        for (int cell = 0; cell < fine.numbers.length; cell++) {
            fine.inherit(cell, this, refinement, open);
        }
        fine.age(this, refinement, open);
        fine.examine(mesh, open, work);
        return fine;
    }

    /** Whenever the tolerance has become much tighter, reopens the cells that have not been refined since the last time. */
    private void age(CellPlans coarse, Refinement refinement, BitSet open) {
        boolean due = budget.tolerance() < coarse.toleranceOfOld / TIGHTER;
        toleranceOfOld = due ? budget.tolerance() : coarse.toleranceOfOld;
        if (plain.stream().allMatch(plan -> plan.form().isPolynomial())) {
            return;
        }
        for (int cell = 0; cell < numbers.length; cell++) {
            boolean stale = !refinement.isNew(cell) && coarse.old.get(refinement.parent(cell));
            if (due && stale && numbers[cell] >= 0) {
                open.set(cell);
            }
            old.set(cell, due || stale);
        }
    }

    private void inherit(int cell, CellPlans coarse, Refinement refinement, BitSet open) {
        int number = coarse.numbers[refinement.parent(cell)];
        if (number >= 0 && (plain.get(number).settled() || !refinement.isNew(cell))) {
            numbers[cell] = number;
        } else if (refinement.isNew(cell)) {
            open.set(cell);
        } else {
            keepSubdivided(cell, coarse.subdivided.get(~number));
        }
    }

    /** These plans with others for some cells. The result serves to integrate, not to be refined. */
    public CellPlans with(Map<Integer, CellPlan> others) {
        CellPlans changed = new CellPlans(data, degree, scales, budget, plain, numbers.length);
        System.arraycopy(numbers, 0, changed.numbers, 0, numbers.length);
        changed.subdivided.addAll(subdivided);
        others.forEach(changed::keepSubdivided);
        return changed;
    }

    /** The form on the whole domain, with no comparison decided. */
    public LocalForm undecided() {
        return data.form(data.cases());
    }

    /** The plans of the cells that are integrated part by part. */
    public List<CellPlan> subdivided() {
        return Collections.unmodifiableList(subdivided);
    }

    public CellPlan of(int cell) {
        int number = numbers[cell];
        return number >= 0 ? plain.get(number) : subdivided.get(~number);
    }

    /** A number that cells with the same plain plan share; negative for other cells. */
    public int plainNumber(int cell) {
        return numbers[cell];
    }

    /** Whether the cells of a range, which is not empty, share one plan. */
    public boolean isOneFor(int from, int to) {
        return Arrays.equals(numbers, from, to - 1, numbers, from + 1, to);
    }

    /** The lowest grade of rule on this mesh for whatever is no polynomial. */
    public int lowestGrade() {
        return budget.lowestGrade();
    }

    public RuleDegrees ruleDegrees(CellPlan plan, int elementDegree) {
        return plan.form().ruleDegrees(elementDegree, grade(plan), budget.exactPowers());
    }

    /** The grade of a plan's rules on this mesh. */
    public int grade(CellPlan plan) {
        return Math.max(plan.grade(), lowestGrade());
    }

    /** All plain numbers are below this. */
    public int plainCount() {
        return plain.size();
    }

    /** The degree of the rule for the flux jumps, which must be one for the whole mesh. */
    public int jumpDegree() {
        int highest = 0;
        for (CellPlan plan : plain) {
            highest = Math.max(
                    highest, plan.form().ruleDegrees(degree, lowestGrade()).jump());
        }
        for (CellPlan plan : subdivided) {
            int own = plan.form().ruleDegrees(degree, lowestGrade()).jump();
            highest = Math.max(highest, plan.fluxJumps() ? 2 * degree : own);
        }
        return highest;
    }

    /** By cell, where it is not 0: the share of the data's integrals over the domain that its plan may miss. */
    public Map<Integer, Double> doubts(Mesh mesh) {
        Map<Integer, Double> doubts = new TreeMap<>();
        if (subdivided.stream().anyMatch(plan -> plan.doubt() > 0)) {
            double volume =
                    IntStream.range(0, numbers.length).mapToDouble(mesh::volume).sum();
            IntStream.range(0, numbers.length)
                    .filter(cell -> of(cell).doubt() > 0)
                    .forEach(cell -> doubts.put(cell, of(cell).doubt() * mesh.volume(cell) / volume));
        }
        return doubts;
    }

    /** The relative error that those rules of a plan are allowed which have no finer rule to be compared with. */
    public double allowedError(CellPlan plan) {
        return (plan.is(CellPlan.Trait.SWEPT) ? budget.ofSweeps() : 0)
                + (plan.is(CellPlan.Trait.FITTED)
                        ? budget.misfit() * plan.parts().size()
                        : 0)
                + (plan.is(CellPlan.Trait.SINGULAR) ? budget.lastResort() : 0);
    }

    /** A sum of doubts up to this is no more than the error that the rules are allowed anyway. */
    public double toleratedDoubt() {
        return Math.max(1e-12, budget.lastResort());
    }

    /** Whether the data change their formula inside some cell. */
    public boolean anyCut() {
        return subdivided.stream().anyMatch(CellPlan::isCut);
    }

    public long bytes() {
        long bytes = 4L * numbers.length;
        for (CellPlan plan : subdivided) {
            for (CellPlan.Part part : plan.parts()) {
                bytes += BYTES_PER_PART
                        + (part.sourceRule() == part.fluxRule()
                                ? BYTES_PER_POINT * part.sourceRule().size()
                                : 0);
            }
        }
        return bytes;
    }

    /** The plans of these cells. */
    private CellPlan[] plan(Mesh mesh, int[] cells, QuadratureBudget within, Work work) {
        CellPlan[] plans = new CellPlan[cells.length];
        work.forEachWith((cells.length + CELLS_PER_TASK - 1) / CELLS_PER_TASK, () -> {
            Planner planner = new Planner(data, degree, within, scales);
            return task -> {
                for (int i = task * CELLS_PER_TASK; i < Math.min(cells.length, (task + 1) * CELLS_PER_TASK); i++) {
                    work.check();
                    Simplex cell = Simplex.of(mesh, cells[i]);
                    plans[i] = planner.plan(cell, cell, mesh.initialCell(cells[i]));
                }
            };
        });
        return plans;
    }

    /** Cells whose share of the budget did not suffice are planned again, with all of it if they are few. */
    private void examine(Mesh mesh, BitSet open, Work work) {
        int[] cells = open.stream().toArray();
        CellPlan[] plans = plan(mesh, cells, budget, work);
        int[] hard = IntStream.range(0, cells.length)
                .filter(i -> plans[i].doubt() > budget.lastResort())
                .toArray();
        if (hard.length > 0 && budget.spentOn(hard.length).splits() > 2 * budget.splits()) {
            CellPlan[] again =
                    plan(mesh, IntStream.of(hard).map(i -> cells[i]).toArray(), budget.spentOn(hard.length), work);
            for (int k = 0; k < hard.length; k++) {
                plans[hard[k]] = again[k];
            }
        }
        Map<List<Object>, Integer> known = new HashMap<>();
        plain.forEach(plan -> known.put(plan.plainKey(), known.size()));
        for (int i = 0; i < cells.length; i++) {
            if (plans[i].isPlain()) {
                CellPlan plan = plans[i];
                numbers[cells[i]] = known.computeIfAbsent(plan.plainKey(), key -> {
                    plain.add(plan);
                    return plain.size() - 1;
                });
            } else {
                keepSubdivided(cells[i], plans[i]);
            }
        }
    }

    private void keepSubdivided(int cell, CellPlan plan) {
        numbers[cell] = ~subdivided.size();
        subdivided.add(plan);
    }
}
