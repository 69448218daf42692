package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Location;
import org.goafem.mesh.Mesh;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Site;
import org.goafem.problem.WeakForm;

/** The terms of a problem that are taken at single points. */
public final class PointPlans {
    private record Term(Site site, LocalForm form) {}

    private final List<Term> terms = new ArrayList<>();

    public PointPlans(EllipticProblem problem) {
        List<Formula> noFlux = Collections.nCopies(problem.dimension(), Formula.ZERO);
        for (int goal = 0; goal < problem.goals().size(); goal++) {
            int own = goal;
            problem.goals().get(goal).point().ifPresent(site -> {
                List<WeakForm> forms = IntStream.range(0, problem.goals().size())
                        .mapToObj(other -> new WeakForm(
                                noFlux, Formula.ZERO, other == own ? Formula.variable(Variable.U) : Formula.ZERO))
                        .toList();
                LocalForm form = new LocalForm(Statement.of(Support.POINT, forms, List.of()), true);
                terms.add(new Term(site, form.mappedBy(problem.domain().map(site.cell()))));
            });
        }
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
