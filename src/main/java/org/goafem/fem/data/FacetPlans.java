package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;

/**
 * The plans of a mesh's boundary facets, which are made like those of cells. Refinement examines only the facets of new cells
 * whose parent's plan was not settled.
 */
public final class FacetPlans {
    private final BoundaryData boundary;
    private final int degree;

    /** By the number of the form: the magnitudes of its data on its facets. */
    private final List<ProblemData.Survey> surveys;

    private final List<SidePlan> plans = new ArrayList<>();

    /** Equal plain plans are one object, so that their facets are integrated together. */
    private final Map<List<Object>, CellPlan> plain;

    private FacetPlans(
            BoundaryData boundary, int degree, List<ProblemData.Survey> surveys, Map<List<Object>, CellPlan> plain) {
        this.boundary = boundary;
        this.degree = degree;
        this.surveys = surveys;
        this.plain = new HashMap<>(plain);
    }

    public static FacetPlans initial(BoundaryData boundary, Mesh mesh, int degree, Work work) {
        QuadratureBudget budget = QuadratureBudget.forLevel(mesh.dimension(), degree, mesh.cellCount(), true);
        int corners = mesh.dimension() + 1;
        int[] facets = IntStream.range(0, boundary.forms().isEmpty() ? 0 : corners * mesh.cellCount())
                .filter(facet -> boundary.holds(mesh, facet / corners, facet % corners))
                .toArray();
        List<ProblemData.Survey> surveys = new ArrayList<>();
        for (ProblemData data : boundary.forms()) {
            int[] own = IntStream.of(facets)
                    .filter(facet -> corners > 2
                            && boundary.formNumber(mesh, facet / corners, facet % corners) == surveys.size())
                    .toArray();
            surveys.add(data.surveyFacets(mesh, own, budget, work));
        }
        FacetPlans initial = new FacetPlans(boundary, degree, surveys, Map.of());
        Examiner examiner = initial.new Examiner(mesh, budget, work);
        IntStream.of(facets).forEach(facet -> examiner.add(facet / corners, facet % corners));
        return initial;
    }

    public FacetPlans refined(Refinement refinement, Work work) {
        Mesh mesh = refinement.fine();
        FacetPlans fine = new FacetPlans(boundary, degree, surveys, plain);
        Examiner examiner = fine
        .new Examiner(mesh, QuadratureBudget.forLevel(mesh.dimension(), degree, mesh.cellCount(), false), work);
        for (SidePlan old : plans) {
            int first = refinement.firstChild(old.cell());
            int initial = boundary.initialFacet(refinement.coarse(), old.cell(), old.facet());
            for (int cell = first; cell < first + refinement.childCount(old.cell()); cell++) {
                for (int facet = 0; facet <= mesh.dimension(); facet++) {
                    if (boundary.initialFacet(mesh, cell, facet) != initial) {
                        continue;
                    }
                    if (old.plan().settled() || !refinement.isNew(cell)) {
                        fine.plans.add(new SidePlan(cell, facet, old.plan(), old.pointwise()));
                    } else {
                        examiner.add(cell, facet);
                    }
                }
            }
        }
        fine.plans.sort(Comparator.comparingInt(side -> 4 * side.cell() + side.facet()));
        return fine;
    }

    /** In the order of the cells. It is empty if u = 0 on the whole boundary and no goal has a part on it. */
    public List<SidePlan> all() {
        return Collections.unmodifiableList(plans);
    }

    /** The share of the integrals of a facet's data, over all facets with its form, that its plan may miss. */
    public double doubt(Mesh mesh, SidePlan side) {
        return side.plan().doubt() == 0
                ? 0
                : side.plan().doubt()
                        * mesh.facetMeasure(side.cell(), side.facet())
                        / surveys.get(boundary.formNumber(mesh, side.cell(), side.facet()))
                                .measure();
    }

    /** Plans the facets of one mesh. */
    private final class Examiner {
        private final Mesh mesh;
        private final QuadratureBudget budget;
        private final Work work;
        private final Map<Integer, Planner> planners = new HashMap<>();

        Examiner(Mesh mesh, QuadratureBudget ofCells, Work work) {
            this.mesh = mesh;
            this.work = work;
            // Facets are far fewer than cells.
            budget = ofCells.spentOn((int) Math.pow(mesh.cellCount(), 1 - 1.0 / mesh.dimension()));
        }

        void add(int cell, int facet) {
            work.check();
            int number = boundary.formNumber(mesh, cell, facet);
            ProblemData data = boundary.forms().get(number);
            LocalForm pointwise = data.formOn(mesh, cell);
            Simplex whole = Simplex.of(mesh, cell);
            CellPlan plan = mesh.dimension() == 1 || data.form(data.cases()).isPolynomial()
                    ? CellPlan.plain(pointwise, 0, pointwise.isPolynomial())
                    : planners.computeIfAbsent(
                                    number,
                                    key -> new Planner(
                                            data,
                                            degree,
                                            budget,
                                            surveys.get(number).scales()))
                            .plan(whole, whole.facet(facet), mesh.initialCell(cell));
            plans.add(new SidePlan(
                    cell,
                    facet,
                    plan.isPlain() ? plain.computeIfAbsent(plan.plainKey(), key -> plan) : plan,
                    pointwise));
        }
    }
}
