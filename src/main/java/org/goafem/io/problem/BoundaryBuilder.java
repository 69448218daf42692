package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.goafem.formula.Formula;
import org.goafem.io.problem.FacetSelection.Selected;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.BoundaryCondition;
import org.goafem.problem.BoundaryTies;
import org.goafem.problem.DataChecks;
import org.goafem.problem.ExactSolution;
import org.goafem.problem.Family;
import org.goafem.problem.Revolution;
import org.jspecify.annotations.Nullable;

/** Turns [[boundary]] entries into conditions. The first entry that selects a point wins it. */
final class BoundaryBuilder {
    static final int MAX_ENTRIES = 1000;

    /** An entry's data, dirichlet or else neumann and robin, and where on some facet they hold. */
    private record Share(String key, Formula where, List<Formula> data) {}

    /** For each entry, the facets that it won. */
    final List<BitSet> won = new ArrayList<>();

    final List<BoundaryCondition> conditions = new ArrayList<>();
    final List<Mistake> warnings = new ArrayList<>();
    private final Domain domain;
    private final FormulaFields fields;
    private final FacetSelection selection;
    /** The axis of a body of revolution, which takes no condition. */
    private final BitSet axis;

    private final BitSet taken = new BitSet();
    /** The entries that share a facet which could not be split. */
    private final Map<Integer, List<Share>> shared = new TreeMap<>();

    BoundaryBuilder(List<TableSpec> entries, @Nullable Formula exact, Domain domain, FormulaFields fields) {
        this.domain = domain;
        this.fields = fields;
        selection = new FacetSelection(domain, fields);
        axis = Revolution.axis(domain);
        taken.or(axis);
        if (entries.size() > MAX_ENTRIES) {
            fields.refuse("boundary", "", "There are more than the limit of 1,000 entries.");
            return;
        }
        for (int i = 0; i < entries.size(); i++) {
            add("boundary[" + i + "]", entries.get(i));
        }
        addRest(exact == null ? Formula.ZERO : exact);
        Map<List<Share>, BitSet> alike = new LinkedHashMap<>();
        shared.forEach((facet, shares) ->
                alike.computeIfAbsent(shares, key -> new BitSet()).set(facet));
        alike.forEach(this::addShared);
    }

    private void add(String key, TableSpec entry) {
        Selected selected = selection.of(key, entry.get(Keys.WHERE), entry.get(Keys.NAME), entry.get(Keys.INNER));
        BitSet facets = selected.all();
        boolean onlyAxis = !facets.isEmpty() && facets.stream().allMatch(axis::get);
        boolean any = !facets.isEmpty() && !onlyAxis;
        facets.andNot(taken);
        taken.or(selected.whole());
        won.add(facets);
        if (any && facets.isEmpty()) {
            warnings.add(Mistake.in(key, "", "The entry has no effect: earlier entries take all that it selects."));
        }
        boolean natural =
                !entry.get(Keys.NEUMANN).isBlank() || !entry.get(Keys.ROBIN).isBlank();
        if (natural == !entry.get(Keys.DIRICHLET).isBlank()) {
            fields.refuse(
                    natural ? key + ".dirichlet" : key,
                    "",
                    natural
                            ? "An entry has either dirichlet, or neumann and robin; not both."
                            : "The entry needs a condition: dirichlet, neumann or robin.");
        }
        BitSet whole = (BitSet) facets.clone();
        whole.and(selected.whole());
        Formula dirichlet = fields.onFacets(key + ".dirichlet", entry.get(Keys.DIRICHLET), whole);
        Formula neumann = fields.onFacets(key + ".neumann", entry.get(Keys.NEUMANN), whole);
        Formula robin = fields.onFacets(key + ".robin", entry.get(Keys.ROBIN), whole);
        List<Formula> data = natural ? List.of(neumann, robin) : List.of(dirichlet);
        if (onlyAxis && !(natural && neumann.isZero() && robin.isZero())) {
            warnings.add(
                    Mistake.in(
                            key,
                            "",
                            "The entry has no effect: it selects only the axis, which lies inside the body and takes no condition."));
        }
        selected.partly().forEach((facet, where) -> {
            if (facets.get(facet)) {
                shared.computeIfAbsent(facet, first -> new ArrayList<>()).add(new Share(key, where, data));
            }
        });
        if (data.stream().anyMatch(Formula::dependsOnNormal) && facets.stream().anyMatch(domain.mesh()::isInner)) {
            fields.refuse(key, "", "An inner facet has no outward normal, so its condition cannot hold nx, ny or nz.");
        }
        addCondition(key, withoutShared(whole, key, data), data);
    }

    /** The boundary that no entry selects has u = exact. Where that is 0, it needs no condition of its own. */
    private void addRest(Formula exact) {
        BitSet rest = new BitSet();
        Arrays.stream(Facets.boundary(domain.mesh())).forEach(rest::set);
        rest.andNot(taken);
        BitSet own = withoutShared(rest, "", List.of(exact));
        if (Family.varies(exact) || (!exact.isZero() && !ExactSolution.vanishesOn(exact, domain, own))) {
            fields.passes("equation.exact", "", DataChecks.notFinite(exact, domain, own));
            addCondition("equation.exact", own, List.of(exact));
        }
    }

    /** Gives an entry what is left of the shared facets among these, and returns the others. */
    private BitSet withoutShared(BitSet facets, String key, List<Formula> data) {
        BitSet own = (BitSet) facets.clone();
        shared.forEach((facet, shares) -> {
            if (own.get(facet)) {
                shares.add(new Share(key, Formula.ONE, data));
                own.clear(facet);
            }
        });
        return own;
    }

    /** Entries of one kind share a facet by data that jump. On an inner facet, what none of them has is free of sources. */
    private void addShared(List<Share> shares, BitSet facets) {
        Share first = shares.get(0);
        boolean complete = shares.get(shares.size() - 1).where.equals(Formula.ONE);
        if (shares.stream().anyMatch(share -> share.data.size() != first.data.size())
                || (!complete && first.data.size() == 1)) {
            fields.refuse(
                    first.key + ".where",
                    "",
                    "In 3D, a curved border between dirichlet and another kind of condition must be part of the mesh. Mesh"
                            + " that part as a surface of its own and select it by name, or bound it by planes.");
            return;
        }
        List<Formula> data = new ArrayList<>();
        for (int i = 0; i < first.data.size(); i++) {
            Formula datum = Formula.ZERO;
            for (int k = shares.size() - 1; k >= 0; k--) {
                datum = shares.get(k).where.abs().ifPositive(shares.get(k).data.get(i), datum);
            }
            fields.passes(first.key, "", DataChecks.notFinite(datum, domain, facets));
            data.add(datum);
        }
        addCondition(first.key, facets, data);
    }

    private void addCondition(String key, BitSet facets, List<Formula> data) {
        fields.withNormal(key, data, data.size() == 1 ? 0 : data.size(), facets)
                .forEach((settled, own) -> addSettled(own, settled));
    }

    private void addSettled(BitSet facets, List<Formula> data) {
        if (facets.isEmpty()) {
            return;
        }
        BoundaryCondition condition = data.size() == 2
                ? new BoundaryCondition.Natural(facets, data.get(0), data.get(1))
                : new BoundaryCondition.Dirichlet(facets, data.get(0));
        // The boundary values of the exact solution are its limits from inside.
        boolean isTrace = data.size() == 1 && data.get(0).equals(fields.formulas.get("equation.exact"));
        conditions.addAll(isTrace ? List.of(condition) : BoundaryTies.settled(condition, domain));
    }
}
