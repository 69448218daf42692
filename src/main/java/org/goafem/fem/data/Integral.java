package org.goafem.fem.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Affine;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.MappedPoint;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.problem.Datum;
import org.goafem.problem.Family;
import org.goafem.problem.WeakForm;

/** The integral of a formula over a domain, as accurately as the planning of cells allows: to rounding if smooth. */
public final class Integral {
    private static final int[] CELLS = {0, 64, 512, 256};
    private static final int DEGREE = 3;

    private Integral() {}

    public static double of(Formula integrand, Domain domain, Work work) {
        Mesh mesh = fineEnough(domain.mesh(), work);
        int d = mesh.dimension();
        WeakForm form = new WeakForm(Collections.nCopies(d, Formula.ZERO), integrand, Formula.ZERO);
        ProblemData carrier = new ProblemData(
                Statement.of(Support.CELL, List.of(form), List.of(new Datum("g", integrand)), Family.NONE), domain);
        CellPlans plans = CellPlans.examineAll(carrier, mesh, DEGREE, QuadratureBudget.utmost(d), work);
        double[][] rows = new Rows().take(Simplex.POSITION);
        double[][] sources = new Rows().take(3);
        DoubleStream.Builder terms = DoubleStream.builder();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            work.check();
            CellPlan plan = plans.of(cell);
            Quadrature rule =
                    Quadrature.gauss(d, plans.ruleDegrees(plan, DEGREE).source());
            List<CellPlan.Part> whole = List.of(new CellPlan.Part(plan.form(), Simplex.of(mesh, cell), rule, rule));
            for (CellPlan.Part part : plan.isPlain() ? whole : plan.parts()) {
                terms.add(mesh.volume(cell) * part.simplex().share() * meanWeight(part, rows, sources));
            }
        }
        return terms.build().sum();
    }

    /** Over some facets of the initial mesh. The integrand may hold the outward normal. */
    public static double onFacets(Formula integrand, Domain domain, BitSet facets, Work work) {
        if (facets.isEmpty()) {
            return 0;
        }
        Mesh mesh = fineEnough(domain.mesh(), work);
        int corners = mesh.dimension() + 1;
        WeakForm form = new WeakForm(Collections.nCopies(mesh.dimension(), Formula.ZERO), integrand, Formula.ZERO);
        ProblemData data = new ProblemData(
                Statement.of(Support.NATURAL_FACET, List.of(form), List.of(new Datum("j", integrand)), Family.NONE),
                domain);
        int[] own = IntStream.range(0, corners * mesh.cellCount())
                .filter(facet -> {
                    int initial = domain.initialFacet(mesh, facet / corners, facet % corners);
                    return initial >= 0 && facets.get(initial);
                })
                .toArray();
        QuadratureBudget budget = QuadratureBudget.utmost(mesh.dimension());
        Planner planner = new Planner(
                data,
                DEGREE,
                budget,
                data.surveyFacets(mesh, corners == 2 ? new int[0] : own, budget, work)
                        .scales());
        DoubleStream.Builder terms = DoubleStream.builder();
        for (int key : own) {
            work.check();
            int cell = key / corners;
            Simplex whole = Simplex.of(mesh, cell);
            Simplex side = whole.facet(key % corners);
            CellPlan plan = corners == 2
                    ? CellPlan.plain(data.formOn(mesh, cell), 0, true)
                    : planner.plan(whole, side, mesh.initialCell(cell));
            Quadrature rule = Quadrature.gauss(side.dimension(), Resolution.ruleDegree(DEGREE, Resolution.TOP_GRADE));
            for (CellPlan.Part part :
                    plan.isPlain() ? List.of(new CellPlan.Part(plan.form(), side, rule, rule)) : plan.parts()) {
                terms.add(onFacet(part, mesh, cell, key % corners));
            }
        }
        return terms.build().sum();
    }

    private static double onFacet(CellPlan.Part part, Mesh mesh, int cell, int facet) {
        Vector inwards = Affine.barycentric(mesh, cell).get(facet).gradient();
        CellMap map = mesh.map(cell);
        MappedPoint mapped = new MappedPoint(mesh.dimension());
        double[] variables = new double[Variable.COUNT];
        double mean = 0;
        for (int q = 0; q < part.sourceRule().size(); q++) {
            double[] point = part.simplex().point(part.sourceRule(), q);
            Vector normal = map == null
                    ? inwards
                    : mapped.moveTo(map, point[0], point[1], point[2]).normal(inwards);
            for (int axis = 0; axis < Simplex.POSITION; axis++) {
                variables[axis] = map == null ? point[axis] : mapped.position(axis);
                variables[Variable.normal(axis).index()] = -normal.get(axis) / normal.length();
            }
            mean += part.sourceRule().weight(q)
                    * normal.length()
                    / inwards.length()
                    * part.form().primal().reaction().value(variables);
        }
        return mesh.facetMeasure(cell, facet) * part.simplex().share() * mean;
    }

    private static double meanWeight(CellPlan.Part part, double[][] position, double[][] sources) {
        Quadrature rule = part.sourceRule();
        double mean = 0;
        for (int first = 0; first < rule.size(); first += Rows.LANES) {
            int count = Math.min(Rows.LANES, rule.size() - first);
            part.simplex().locate(rule, first, count, position, 0);
            double[] stretch = moveToTrueCell(part.form(), position, count);
            part.form().sources().evaluate(position, position[0], sources, count);
            for (int i = 0; i < count; i++) {
                mean += rule.weight(first + i) * stretch[i] * sources[0][i];
            }
        }
        return mean;
    }

    /** Returns the factors by which volumes grow at the points. */
    private static double[] moveToTrueCell(LocalForm form, double[][] position, int count) {
        double[] stretch = new double[count];
        Arrays.fill(stretch, 1);
        MappedPoint mapped = new MappedPoint(form.primal().dimension());
        CellMap map = form.map();
        for (int i = 0; map != null && i < count; i++) {
            stretch[i] = mapped.moveTo(map, position[0][i], position[1][i], position[2][i])
                    .determinant();
            for (int axis = 0; axis < Simplex.POSITION; axis++) {
                position[axis][i] = mapped.position(axis);
            }
        }
        return stretch;
    }

    private static Mesh fineEnough(Mesh initial, Work work) {
        Mesh mesh = initial;
        while (mesh.cellCount() < CELLS[mesh.dimension()]) {
            BitSet all = new BitSet();
            all.set(0, mesh.cellCount());
            mesh = Bisection.refine(mesh, all, Bisection.Rule.BISEC1, work).fine();
        }
        return mesh;
    }
}
