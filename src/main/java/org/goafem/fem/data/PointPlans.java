package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.mesh.Location;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Goal;
import org.goafem.problem.PointSource;
import org.goafem.problem.Site;
import org.goafem.problem.WeakForm;

/** The terms of a problem that are taken at single points. */
public final class PointPlans {
    private record Term(Site site, LocalForm form) {}

    private final List<Term> terms = new ArrayList<>();

    /** By goal, where it has one: the term at the extremum of u. */
    private final Map<Integer, LocalForm> atExtrema = new HashMap<>();

    public PointPlans(EllipticProblem problem) {
        List<Formula> noFlux = Collections.nCopies(problem.dimension(), Formula.ZERO);
        for (PointSource source : problem.equation().pointSources()) {
            WeakForm load = new WeakForm(noFlux, source.factor().negate(), Formula.ZERO);
            LocalForm form = new LocalForm(
                    Statement.of(
                            Support.POINT,
                            Collections.nCopies(problem.goals().size(), load),
                            List.of(),
                            problem.family()),
                    true);
            terms.add(new Term(
                    source.site(),
                    form.mappedBy(problem.domain().map(source.site().cell()))));
        }
        for (int goal = 0; goal < problem.goals().size(); goal++) {
            int own = goal;
            Map<Formula, LocalForm> forms = new HashMap<>();
            for (Goal.AtPoint point : problem.goals().get(goal).points()) {
                Site site = point.site();
                LocalForm form = forms.computeIfAbsent(site.piece(point.term()), term -> ofGoal(problem, own, term));
                terms.add(new Term(site, form.mappedBy(problem.domain().map(site.cell()))));
            }
            problem.goals().get(goal).extremum().ifPresent(at -> atExtrema.put(own, ofGoal(problem, own, at.term())));
        }
    }

    /** The form in which one goal has this term, and nothing else has any. */
    private static LocalForm ofGoal(EllipticProblem problem, int goal, Formula term) {
        List<Formula> noFlux = Collections.nCopies(problem.dimension(), Formula.ZERO);
        List<WeakForm> forms = IntStream.range(0, problem.goals().size())
                .mapToObj(other -> new WeakForm(noFlux, Formula.ZERO, other == goal ? term : Formula.ZERO))
                .toList();
        return new LocalForm(Statement.of(Support.POINT, forms, List.of(), problem.family()), true);
    }

    /** The term that a goal takes at the extremum of u, if u_h has that at this point of a cell. */
    public SidePlan atExtremum(int goal, Mesh mesh, int cell, double[] barycentric) {
        return SidePlan.at(
                mesh,
                cell,
                barycentric,
                Objects.requireNonNull(atExtrema.get(goal)).mappedBy(mesh.map(cell)));
    }

    /** The terms in the cells of a mesh. Keeping to one initial cell keeps a point that lies on a slit on one side of it. */
    public List<SidePlan> on(Mesh mesh) {
        List<SidePlan> plans = new ArrayList<>();
        for (Term term : terms) {
            Site site = term.site();
            Location location = Location.nearest(
                    mesh, new double[] {site.x(), site.y(), site.z()}, cell -> mesh.initialCell(cell) == site.cell());
            plans.add(SidePlan.at(mesh, location, term.form()));
        }
        return plans;
    }
}
