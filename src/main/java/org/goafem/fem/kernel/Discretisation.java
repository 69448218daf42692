package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.goafem.base.Work;
import org.goafem.fem.data.BoundaryData;
import org.goafem.fem.data.CellPlans;
import org.goafem.fem.data.FacetPlans;
import org.goafem.fem.data.PointPlans;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.element.Basis;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Goal;
import org.goafem.problem.Monotonicity;
import org.goafem.problem.WeakForm;
import org.jspecify.annotations.Nullable;

/** A problem on one mesh: its space, and its data as the cells and facets see them. */
public final class Discretisation {
    /** What all levels of a run share. */
    private record Shared(
            EllipticProblem problem,
            BoundaryData boundary,
            PointPlans points,
            boolean symmetric,
            AtomicReference<@Nullable Optional<String>> objection) {}

    private final Shared shared;
    private final Space space;
    private final CellPlans plans;
    private final FacetPlans facets;
    private final List<SidePlan> sides;
    private final boolean meanZero;

    private Discretisation(
            Shared shared, Space space, CellPlans plans, FacetPlans facets, List<SidePlan> sides, boolean meanZero) {
        this.shared = shared;
        this.space = space;
        this.plans = plans;
        this.facets = facets;
        this.sides =
                sides.stream().sorted(Comparator.comparingInt(SidePlan::cell)).toList();
        this.meanZero = meanZero;
    }

    private static Discretisation of(Shared shared, Space space, CellPlans plans, FacetPlans facets, boolean meanZero) {
        List<SidePlan> sides = new ArrayList<>(facets.all());
        sides.addAll(shared.points().on(space.mesh()));
        return new Discretisation(shared, space, plans, facets, sides, meanZero);
    }

    public static Discretisation initial(EllipticProblem problem, int degree, Work work) {
        Mesh mesh = problem.domain().mesh();
        BoundaryData boundary = new BoundaryData(problem);
        Shared shared = new Shared(
                problem,
                boundary,
                new PointPlans(problem),
                WeakForm.of(problem.equation()).isSymmetric(),
                new AtomicReference<>());
        Discretisation level = of(
                shared,
                new Space(mesh, Basis.of(mesh.dimension(), degree), boundary),
                CellPlans.initial(problem, degree, work),
                FacetPlans.initial(boundary, mesh, degree, work),
                false);
        return new Discretisation(
                shared, level.space, level.plans, level.facets, level.sides, MeanZero.isNeeded(level));
    }

    public Discretisation refined(Refinement refinement, Work work) {
        Work.Pair<Space, CellPlans> fine = work.pair(
                () -> new Space(refinement.fine(), basis(), boundary()), () -> plans.refined(refinement, work));
        return of(shared, fine.first(), fine.second(), facets.refined(refinement, work), meanZero);
    }

    /** The same problem on a refined mesh and with another degree, for which quadrature is planned anew. */
    public Discretisation withDegree(int degree, Mesh mesh, Work work) {
        return of(
                shared,
                new Space(mesh, Basis.of(mesh.dimension(), degree), boundary()),
                plans.withDegree(degree, mesh, work),
                FacetPlans.initial(boundary(), mesh, degree, work),
                meanZero);
    }

    /** The same space with a {@linkplain org.goafem.problem.Family varied} form of this level's problem. */
    public Discretisation varied(EllipticProblem varied, Work work) {
        BoundaryData boundary = new BoundaryData(varied);
        return of(
                new Shared(varied, boundary, new PointPlans(varied), symmetric(), shared.objection()),
                space,
                plans.of(varied, mesh(), work),
                FacetPlans.initial(boundary, mesh(), basis().degree(), work),
                meanZero);
    }

    /** The space of one degree more on this mesh, with the same plans for quadrature. */
    public Discretisation withOneDegreeMore() {
        Basis richer = Basis.of(basis().dimension(), basis().degree() + 1);
        return new Discretisation(shared, new Space(mesh(), richer, boundary()), plans, facets, sides, meanZero);
    }

    /** This level with its cells and facets cut where the data jump, kink or are steep as functions of this u_h, and with the terms at its extrema. */
    public Discretisation cutAt(double[] u, Work work) {
        return SolutionCuts.apply(this, u, 0, work).withTermsAtExtrema(u);
    }

    /** The same with finer rules on the cut cells. */
    public Discretisation cutFinelyAt(double[] u, Work work) {
        return SolutionCuts.applyFinely(this, u, work).withTermsAtExtrema(u);
    }

    /** To first order the extremum of u is its value at the point where u_h has its own, so there a goal takes it. */
    private Discretisation withTermsAtExtrema(double[] u) {
        List<SidePlan> more = new ArrayList<>();
        for (int goal = 0; goal < problem().goals().size(); goal++) {
            Optional<Goal.AtExtremum> at = problem().goals().get(goal).extremum();
            if (at.isPresent()) {
                Heights.Top top = new Heights(space, u, at.get().sign()).top();
                more.add(shared.points().atExtremum(goal, mesh(), top.cell(), top.barycentric()));
            }
        }
        return more.isEmpty()
                ? this
                : with(plans, Stream.concat(sides.stream(), more.stream()).toList());
    }

    Discretisation with(CellPlans otherPlans, List<SidePlan> otherSides) {
        return new Discretisation(shared, space, otherPlans, facets, otherSides, meanZero);
    }

    public EllipticProblem problem() {
        return shared.problem();
    }

    public Space space() {
        return space;
    }

    public Mesh mesh() {
        return space.mesh();
    }

    public Basis basis() {
        return space.basis();
    }

    public CellPlans plans() {
        return plans;
    }

    public BoundaryData boundary() {
        return shared.boundary();
    }

    public FacetPlans facets() {
        return facets;
    }

    /** The terms on facets, on interfaces and at points, in the order of their cells. */
    public List<SidePlan> sides() {
        return sides;
    }

    /** The position in {@link #sides} of the first term of a chunk's cells. */
    public int firstSide(int chunk) {
        int low = 0;
        for (int high = sides.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (sides.get(middle).cell() < space.firstCell(chunk)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether on some connected part of the domain only its {@linkplain MeanZero mean} ties u down. */
    public boolean meanZero() {
        return meanZero;
    }

    /** {@link Monotonicity#objection}, which is found once for all levels. The problem is the one that the user stated. */
    public Optional<String> objectionToMonotonicity(EllipticProblem stated) {
        return Objects.requireNonNull(shared.objection()
                .updateAndGet(known -> Objects.requireNonNullElseGet(known, () -> Monotonicity.objection(stated))));
    }

    /** Whether the Jacobian is symmetric. */
    public boolean symmetric() {
        return shared.symmetric();
    }
}
