package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.io.problem.FacetSelection.Selected;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.BoundaryGoal;
import org.goafem.problem.Revolution;
import org.goafem.problem.Site;

/** Turns [[goal.boundary]] entries into the parts of a goal. */
final class SideGoalBuilder {
    private final Domain domain;
    private final FormulaFields fields;
    private final FacetSelection selection;
    private final BitSet conditioned = new BitSet();

    SideGoalBuilder(Domain domain, List<BitSet> ofConditions, FormulaFields fields) {
        ofConditions.forEach(conditioned::or);
        this.domain = domain;
        this.fields = fields;
        selection = new FacetSelection(domain, fields);
    }

    List<BoundaryGoal> build(String place, List<TableSpec> entries) {
        List<BoundaryGoal> parts = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            add(FieldTexts.item(place, i), entries.get(i), parts);
        }
        return parts;
    }

    private void add(String key, TableSpec entry, List<BoundaryGoal> parts) {
        BitSet periodic = entry.get(Keys.SIDE_INNER)
                ? new BitSet()
                : selection.periodicOnly(key, entry.get(Keys.SIDE_WHERE), entry.get(Keys.SIDE_NAME));
        Selected selected = !periodic.isEmpty()
                ? new Selected(periodic)
                : selection.of(key, entry.get(Keys.SIDE_WHERE), entry.get(Keys.SIDE_NAME), entry.get(Keys.SIDE_INNER));
        if (!entry.has(Keys.SIDE_J) && !entry.has(Keys.SIDE_FLUX)) {
            fields.refuse(key, "", "The entry needs something to integrate: j, flux or both.");
        }
        BitSet axis = Revolution.axis(domain);
        if (!selected.all().isEmpty() && selected.all().stream().allMatch(axis::get)) {
            fields.refuse(
                    key,
                    "",
                    "The entry selects only the axis. Integrals are taken over surfaces of revolution, and the axis has no area.");
        }
        BitSet inner = new BitSet();
        selected.all().stream().filter(domain.mesh()::isInner).forEach(inner::set);
        inner.andNot(periodic);
        if (entry.has(Keys.SIDE_FLUX)
                && !entry.has(Keys.SIDE)
                && inner.stream().anyMatch(facet -> !conditioned.get(facet))) {
            fields.refuse(
                    Keys.SIDE_FLUX.in(key),
                    entry.get(Keys.SIDE_FLUX),
                    "The flux through inner facets is the sum of what leaves their two sides, and that is 0 unless a [[boundary]] entry gives them a condition. For what crosses them, choose a side, as in side = \"x < 0.5\".");
        }
        BitSet taken =
                entry.has(Keys.SIDE) ? onSide(Keys.SIDE.in(key), entry.get(Keys.SIDE), selected.all()) : selected.all();
        Formula density = fields.onFacets(Keys.SIDE_J.in(key), entry.get(Keys.SIDE_J), taken);
        Formula flux = fields.onFacets(Keys.SIDE_FLUX.in(key), entry.get(Keys.SIDE_FLUX), taken);

        record Kind(Formula where, boolean oneSided) {}
        Map<Kind, BitSet> alike = new LinkedHashMap<>();
        taken.stream()
                .forEach(facet -> alike.computeIfAbsent(
                                new Kind(
                                        selected.partly()
                                                .getOrDefault(facet, Formula.ONE)
                                                .abs(),
                                        periodic.get(facet) || (entry.has(Keys.SIDE) && inner.get(facet))),
                                first -> new BitSet())
                        .set(facet));
        alike.forEach((kind, facets) -> {
            List<Formula> data = List.of(
                    kind.where().ifPositive(density, Formula.ZERO), kind.where().ifPositive(flux, Formula.ZERO));
            fields.withNormal(key, data, 1, facets)
                    .forEach((piece, own) ->
                            parts.add(new BoundaryGoal(own, piece.get(0), piece.get(1), kind.oneSided())));
        });
    }

    /** Those of the facets whose cells lie on the side. Of an inner facet, exactly one cell must. */
    private BitSet onSide(String key, String text, BitSet facets) {
        Mesh mesh = domain.mesh();
        int corners = mesh.dimension() + 1;
        Formula side = fields.parse(key, text).orElse(null);
        BitSet taken = new BitSet();
        if (side == null || facets.isEmpty()) {
            return taken;
        }
        facets.stream()
                .filter(facet -> Site.centre(domain, facet / corners).value(side) != 0)
                .forEach(taken::set);
        for (int facet : facets.stream().filter(mesh::isInner).toArray()) {
            long count =
                    IntStream.of(Facets.sides(mesh, facet)).filter(taken::get).count();
            if (count != 1) {
                fields.refuse(
                        key,
                        text,
                        "The formula must hold on one side of each inner facet, but it holds on "
                                + (count == 0 ? "neither side" : "both sides") + " at "
                                + Site.midpoint(domain, facet / corners, facet % corners) + ".");
                return new BitSet();
            }
        }
        if (taken.isEmpty()) {
            fields.refuse(key, text, "The formula holds in no cell next to the selected facets.");
        }
        return taken;
    }
}
