package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.formula.Formula;
import org.goafem.io.problem.FacetSelection.Selected;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Location;
import org.goafem.problem.BoundaryGoal;
import org.goafem.problem.Goal;
import org.goafem.problem.Site;

/** Turns the [goal] table and its [[goal.boundary]] entries into a goal. */
final class GoalBuilder {
    private static final String POINT = "goal.point";

    private final Domain domain;
    private final FormulaFields fields;
    private final BitSet conditioned = new BitSet();

    GoalBuilder(Domain domain, List<BitSet> ofConditions, FormulaFields fields) {
        ofConditions.forEach(conditioned::or);
        this.domain = domain;
        this.fields = fields;
    }

    Goal build(TableSpec typed) {
        return new Goal(
                fields.scalar("goal.g", typed.get(Keys.G)),
                fields.vector("goal.gvec", typed.get(Keys.GVEC)),
                fields.scalar("goal.j", typed.get(Keys.J)),
                point(typed.get(Keys.GOAL_POINT)),
                boundary(typed.get(Keys.GOAL_SIDES)),
                number("goal.reference", typed.get(Keys.REFERENCE), "The reference value"));
    }

    private Optional<Site> point(List<String> texts) {
        int dimension = domain.mesh().dimension();
        if (texts.isEmpty()) {
            return Optional.empty();
        }
        if (texts.size() != dimension) {
            fields.refuse(
                    POINT,
                    "",
                    "In " + dimension + "D a point has " + dimension + (dimension == 1 ? " coordinate" : " coordinates")
                            + ", but this has " + texts.size() + ".");
            return Optional.empty();
        }
        int mistakes = fields.mistakes.size();
        double[] point = new double[3];
        for (int axis = 0; axis < dimension; axis++) {
            point[axis] = number(POINT + "[" + axis + "]", texts.get(axis), "A coordinate")
                    .orElse(0);
        }
        if (fields.mistakes.size() > mistakes) {
            return Optional.empty();
        }
        Optional<Location> found = Location.of(domain.mesh(), point);
        Site site = new Site(domain, found.map(Location::cell).orElse(0), point[0], point[1], point[2]);
        if (found.isEmpty()) {
            fields.refuse(POINT, "", "The point " + site + " lies outside the domain.");
        }
        return found.map(inside -> site);
    }

    private List<BoundaryGoal> boundary(List<TableSpec> entries) {
        if (entries.size() > BoundaryBuilder.MAX_ENTRIES) {
            fields.refuse("goal.boundary", "", "There are more than the limit of 1,000 entries.");
            return List.of();
        }
        List<BoundaryGoal> goals = new ArrayList<>();
        FacetSelection selection = new FacetSelection(domain, fields);
        for (int i = 0; i < entries.size(); i++) {
            TableSpec entry = entries.get(i);
            String key = "goal.boundary[" + i + "]";
            Selected selected = selection.of(key, entry.get(Keys.SIDE_WHERE), entry.get(Keys.SIDE_NAME), false);
            if (entry.get(Keys.SIDE_J).isBlank() && entry.get(Keys.SIDE_FLUX).isBlank()) {
                fields.refuse(key, "", "The entry needs something to integrate: j, flux or both.");
            }
            if (!entry.get(Keys.SIDE_FLUX).isBlank()
                    && selected.all().stream()
                            .anyMatch(facet -> domain.mesh().isInner(facet) && !conditioned.get(facet))) {
                fields.refuse(
                        key + ".flux",
                        entry.get(Keys.SIDE_FLUX),
                        "The flux through inner facets is the sum of what leaves their two"
                                + " sides, and that is 0 unless a [[boundary]] entry gives them a condition.");
            }
            Formula density = fields.onFacets(key + ".j", entry.get(Keys.SIDE_J), selected.all());
            Formula flux = fields.onFacets(key + ".flux", entry.get(Keys.SIDE_FLUX), selected.all());
            Map<Formula, BitSet> parts = new LinkedHashMap<>(Map.of(Formula.ONE, selected.whole()));
            selected.partly()
                    .forEach((facet, where) -> parts.computeIfAbsent(where.abs(), first -> new BitSet())
                            .set(facet));
            parts.values().removeIf(BitSet::isEmpty);
            parts.forEach((where, facets) -> goals.add(new BoundaryGoal(
                    facets, where.ifPositive(density, Formula.ZERO), where.ifPositive(flux, Formula.ZERO))));
        }
        return goals;
    }

    private OptionalDouble number(String key, String text, String subject) {
        Formula formula = fields.parse(key, text).orElse(null);
        if (formula == null) {
            return OptionalDouble.empty();
        }
        if (!Double.isFinite(formula.constantValue().orElse(Double.NaN))) {
            fields.refuse(key, text, subject + " must be one finite number.");
        }
        return formula.constantValue();
    }
}
