package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.Coverage;
import org.goafem.problem.FacetSplitting;
import org.goafem.problem.FacetSplitting.Selector;
import org.goafem.problem.Site;

/** Finds the facets that the {@code where} or the {@code name} of an entry selects. */
final class FacetSelection {
    /**
     * The facets of an entry.
     *
     * @param partly the facets that a curved border crosses in 3D, each with the condition that holds on its selected part
     */
    record Selected(BitSet whole, Map<Integer, Formula> partly) {
        Selected(BitSet whole) {
            this(whole, new TreeMap<>());
        }

        BitSet all() {
            BitSet all = (BitSet) whole.clone();
            partly.keySet().forEach(all::set);
            return all;
        }
    }

    private final Domain domain;
    private final FormulaFields fields;
    private final Coverage coverage;
    private final int[] boundary;

    FacetSelection(Domain domain, FormulaFields fields) {
        this.domain = domain;
        this.fields = fields;
        coverage = new Coverage(domain);
        boundary = Facets.boundary(domain.mesh());
    }

    /** The domain with the facets split that a spec's entries select in part. Faulty entries are passed over. */
    static Domain split(ProblemSpec spec, Domain domain) {
        List<TableSpec> ofGoals = spec.get(Keys.GOALS).stream()
                .flatMap(goal -> goal.get(Keys.GOAL_SIDES).stream())
                .toList();
        int entries = Math.max(spec.get(Keys.BOUNDARY).size(), ofGoals.size());
        if (entries == 0 || entries > BoundaryBuilder.MAX_ENTRIES) {
            return domain;
        }
        FormulaFields fields = new FormulaFields(domain);
        Parameters.define(spec, fields);
        List<List<Selector>> rankings = new ArrayList<>();
        rankings.add(new ArrayList<>());
        for (TableSpec entry : spec.get(Keys.BOUNDARY)) {
            rankings.get(0).add(selector(fields, entry.get(Keys.WHERE), entry.get(Keys.NAME), entry.get(Keys.INNER)));
        }
        for (TableSpec entry : ofGoals) {
            rankings.add(List.of(selector(
                    fields, entry.get(Keys.SIDE_WHERE), entry.get(Keys.SIDE_NAME), entry.get(Keys.SIDE_INNER))));
        }
        return FacetSplitting.split(domain, rankings);
    }

    /** The facets to which some entry gives a condition. Faulty entries are passed over. */
    static BitSet withCondition(ProblemSpec spec, Domain domain) {
        FormulaFields fields = new FormulaFields(domain);
        Parameters.define(spec, fields);
        FacetSelection selection = new FacetSelection(domain, fields);
        BitSet selected = new BitSet();
        spec.get(Keys.BOUNDARY).stream()
                .limit(BoundaryBuilder.MAX_ENTRIES)
                .forEach(entry -> selected.or(selection
                        .of("boundary", entry.get(Keys.WHERE), entry.get(Keys.NAME), entry.get(Keys.INNER))
                        .all()));
        return selected;
    }

    private static Selector selector(FormulaFields fields, String where, String name, boolean inner) {
        return new Selector(fields.parse("boundary.where", where).orElse(Formula.ZERO), name, inner);
    }

    /** The facets of the entry with this key; none after a mistake, which is noted. */
    Selected of(String key, String condition, String name, boolean inner) {
        if (condition.isBlank() == name.isEmpty()) {
            fields.refuse(
                    key,
                    "",
                    "An entry selects facets by exactly one of where and name; where = \"1\" selects the whole boundary.");
            return new Selected(new BitSet());
        }
        if (name.isEmpty()) {
            return fields.parse(key + ".where", condition)
                    .map(where -> satisfying(key + ".where", condition, where, inner))
                    .orElseGet(() -> new Selected(new BitSet()));
        }
        BitSet facets = domain.boundary(name);
        if (facets.isEmpty()) {
            fields.refuse(
                    key + ".name",
                    name,
                    "The entry selects nothing. "
                            + FormulaFields.missingPart("boundary part", name, domain.boundaries()));
        }
        int corners = domain.mesh().dimension() + 1;
        BitSet own = facets.stream()
                .filter(facet -> !domain.mesh().isPeriodic(facet / corners, facet % corners))
                .collect(BitSet::new, BitSet::set, BitSet::or);
        if (own.isEmpty() && !facets.isEmpty()) {
            fields.refuse(
                    key + ".name",
                    name,
                    "The entry selects nothing: this side is periodic, and so is no part of the boundary.");
        }
        return new Selected(own);
    }

    /** The periodic facets that an entry selects whole, if it selects no others; else none. Each stands for its own side of the joint. */
    BitSet periodicOnly(String key, String condition, String name) {
        BitSet periodic = new BitSet();
        IntStream.of(Facets.periodic(domain.mesh())).forEach(periodic::set);
        if (periodic.isEmpty() || condition.isBlank() == name.isEmpty()) {
            return new BitSet();
        }
        BitSet selected = name.isEmpty()
                ? fields.parseQuietly(key + ".where", condition)
                        .map(where -> wholeOnOutline(where, periodic))
                        .orElseGet(BitSet::new)
                : domain.boundary(name);
        return selected.stream().allMatch(periodic::get) ? selected : new BitSet();
    }

    /** The boundary facets and periodic ones on which a condition holds; none if it holds on only a part of one. */
    private BitSet wholeOnOutline(Formula where, BitSet periodic) {
        BitSet selected = new BitSet();
        for (int facet :
                IntStream.concat(IntStream.of(boundary), periodic.stream()).toArray()) {
            Coverage.Extent extent = coverage.of(where, facet);
            if (extent instanceof Coverage.Partly) {
                return new BitSet();
            }
            selected.set(facet, extent == Coverage.Whole.ALL);
        }
        return selected;
    }

    private Selected satisfying(String key, String text, Formula where, boolean inner) {
        int corners = domain.mesh().dimension() + 1;
        Selected selected = new Selected(new BitSet());
        if (inner && where.dependsOnNormal()) {
            fields.refuse(key, text, "An inner facet has no outward normal to select it by.");
            return selected;
        }
        for (int facet : inner ? Facets.inner(domain.mesh()) : boundary) {
            double atMidpoint = coverage.atMidpoint(where, facet);
            if (!Double.isFinite(atMidpoint)) {
                Site midpoint = Site.midpoint(domain, facet / corners, facet % corners);
                fields.refuse(key, text, "The formula is not finite at " + midpoint + ".");
                return new Selected(new BitSet());
            }
            Coverage.Extent extent = coverage.of(where, facet);
            for (int side : Facets.sides(domain.mesh(), facet)) {
                if (extent instanceof Coverage.Partly part && !part.cuttable()) {
                    selected.partly.put(side, part.rest());
                } else if (extent == Coverage.Whole.ALL || (extent instanceof Coverage.Partly && atMidpoint != 0)) {
                    // A study's mesh is used as it was saved, split or not.
                    selected.whole.set(side);
                }
            }
        }
        if (selected.all().isEmpty()) {
            fields.refuse(
                    key,
                    text,
                    "The entry selects nothing: the condition holds on no "
                            + (inner
                                    ? "inner facet. The mesh must follow the line or surface, as it does a polygon's interfaces."
                                    : "part of the boundary."
                                            + (domain.mesh().isPeriodic()
                                                    ? " Periodic sides do not count as boundary."
                                                    : "")
                                            + (holdsInside(where)
                                                    ? " It holds on inner facets, which inner = true selects."
                                                    : "")));
        }
        return selected;
    }

    private boolean holdsInside(Formula where) {
        return !where.dependsOnNormal()
                && IntStream.of(Facets.inner(domain.mesh())).anyMatch(facet -> coverage.atMidpoint(where, facet) > 0);
    }
}
