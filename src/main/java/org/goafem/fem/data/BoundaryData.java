package org.goafem.fem.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.problem.BoundaryCondition;
import org.goafem.problem.BoundaryGoal;
import org.goafem.problem.Datum;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Goal;
import org.goafem.problem.Revolution;
import org.goafem.problem.WeakForm;

/**
 * The boundary as each facet sees it. The conditions are numbered in order, with the default u = 0 last. Each different
 * combination of a condition and of parts of the goals has a weak form, and these are numbered too.
 *
 * <p>An inner facet with a condition or a part of a goal counts as boundary from both its sides.
 */
public final class BoundaryData {
    private final Domain domain;
    private final List<BoundaryCondition> conditions;

    /** By initial facet. Both are empty if u = 0 on the whole boundary and no goal has a part on it. */
    private final int[] conditionOfFacet;

    private final int[] formOfFacet;

    /** The inner facets of the initial mesh that count as boundary. */
    private final BitSet inner = new BitSet();

    private final List<ProblemData> forms = new ArrayList<>();

    public BoundaryData(EllipticProblem problem) {
        domain = problem.domain();
        Mesh mesh = domain.mesh();
        List<BoundaryGoal> parts = problem.goals().stream()
                .flatMap(goal -> goal.boundary().stream())
                .toList();
        conditions = new ArrayList<>(problem.boundary());
        Stream.concat(
                        conditions.stream().map(BoundaryCondition::facets),
                        parts.stream().map(BoundaryGoal::facets))
                .flatMapToInt(BitSet::stream)
                .filter(mesh::isInner)
                .forEach(inner::set);
        BitSet withoutCondition = Revolution.axis(domain);
        withoutCondition.or(inner);
        conditions.forEach(condition -> withoutCondition.andNot(condition.facets()));
        if (!withoutCondition.isEmpty()) {
            conditions.add(new BoundaryCondition.Natural(withoutCondition, Formula.ZERO, Formula.ZERO));
        }
        conditions.add(new BoundaryCondition.Dirichlet(new BitSet(), Formula.ZERO));
        int facets = conditions.size() == 1 && parts.isEmpty() ? 0 : mesh.cellCount() * (mesh.dimension() + 1);
        conditionOfFacet = new int[facets];
        Arrays.fill(conditionOfFacet, conditions.size() - 1);
        for (int number = 0; number < conditions.size(); number++) {
            int own = number;
            conditions.get(number).facets().stream().forEach(facet -> conditionOfFacet[facet] = own);
        }
        formOfFacet = new int[facets];
        Map<List<Integer>, Integer> known = new HashMap<>();
        for (int facet = 0; facet < facets; facet++) {
            if (!mesh.isInner(facet) || inner.get(facet)) {
                int own = facet;
                List<Integer> kind = new ArrayList<>(List.of(conditionOfFacet[facet], inner.get(facet) ? 1 : 0));
                parts.forEach(part -> kind.add(part.facets().get(own) ? 1 : 0));
                formOfFacet[facet] = known.computeIfAbsent(kind, key -> addForm(problem, own));
            }
        }
    }

    private int addForm(EllipticProblem problem, int facet) {
        BoundaryCondition condition = conditions.get(conditionOfFacet[facet]);

        List<Datum> data = new ArrayList<>();
        if (condition instanceof BoundaryCondition.Dirichlet fixed) {
            data.add(new Datum("dirichlet", fixed.value()));
        }
        WeakForm equation = WeakForm.of(problem.equation());
        List<WeakForm> withGoals = new ArrayList<>();
        for (Goal goal : problem.goals()) {
            List<BoundaryGoal> parts = goal.boundary().stream()
                    .filter(part -> part.facets().get(facet))
                    .toList();
            withGoals.add(equation.onFacets(condition, parts, inner.get(facet), problem.anyGoalHoldsFlux(), data::add)
                    .weighted(Revolution.weight(domain)));
        }
        Support support = isNatural(conditionOfFacet[facet]) ? Support.NATURAL_FACET : Support.DIRICHLET_FACET;
        forms.add(new ProblemData(Statement.of(support, withGoals, data, problem.family()), domain));
        return forms.size() - 1;
    }

    /** Whether a facet is on the boundary, or is an inner one that counts as such. */
    public boolean holds(Mesh mesh, int cell, int facet) {
        if (mesh.neighbour(cell, facet) == Mesh.BOUNDARY) {
            return true;
        }
        int initial = inner.isEmpty() ? -1 : domain.initialFacet(mesh, cell, facet);
        return initial >= 0 && inner.get(initial);
    }

    public boolean anyInner() {
        return !inner.isEmpty();
    }

    public boolean isDirichlet(Mesh mesh, int cell, int facet) {
        return holds(mesh, cell, facet) && !isNatural(condition(mesh, cell, facet));
    }

    /** The number of the condition on a boundary facet. */
    public int condition(Mesh mesh, int cell, int facet) {
        return conditionOfFacet.length == 0 ? 0 : conditionOfFacet[domain.initialFacet(mesh, cell, facet)];
    }

    private boolean isNatural(int condition) {
        return conditions.get(condition) instanceof BoundaryCondition.Natural;
    }

    /** Whether some side of the domain has no Dirichlet condition: it has a natural one, or is periodic. */
    public boolean anyFreeSide() {
        return domain.mesh().isPeriodic()
                || IntStream.range(0, conditions.size()).anyMatch(this::isNatural);
    }

    /** False if all Dirichlet values are 0. */
    public boolean mayJump() {
        return conditions.stream()
                .anyMatch(condition -> condition instanceof BoundaryCondition.Dirichlet fixed
                        && !fixed.value().isZero());
    }

    /** The forms by their numbers; none if u = 0 on the whole boundary and no goal has a part on it. */
    List<ProblemData> forms() {
        return forms;
    }

    /** The facet of the initial mesh that holds a facet; −1 if there is none. */
    int initialFacet(Mesh mesh, int cell, int facet) {
        return domain.initialFacet(mesh, cell, facet);
    }

    /** The number of the form on a boundary facet. */
    int formNumber(Mesh mesh, int cell, int facet) {
        return formOfFacet[domain.initialFacet(mesh, cell, facet)];
    }
}
