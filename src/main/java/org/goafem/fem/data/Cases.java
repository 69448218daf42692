package org.goafem.fem.data;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.goafem.formula.Enclosure.Slab;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Switch;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Domain;
import org.goafem.problem.MapFormulas;
import org.jspecify.annotations.Nullable;

/**
 * A statement with some of its switches decided: a node in a tree of cases that grows as cells ask for its branches.
 * Deciding a switch for a whole cell gives each side of a facet its own one-sided value, and often leaves constants.
 */
final class Cases {
    /** A level that strays over zero by this share of its range only touches the simplex. */
    private static final double TOUCHING = 1e-10;

    private final Statement statement;
    private final List<Formula> formulas;
    private final List<Switch> open;
    private final Domain domain;
    /** On a curved cell, the open switches are asked at F(x). This leads from them back to those of the formulas. */
    private final Map<Switch, Switch> unmapped = new LinkedHashMap<>();

    private final @Nullable CellMap map;
    private final Map<Integer, Cases> onCurvedCells = new ConcurrentHashMap<>();
    private final Map<List<Formula>, Cases> family;
    private final Map<String, BitSet> regions;
    private final Map<Map<Switch, Boolean>, Cases> branches = new ConcurrentHashMap<>();

    private Cases(
            Statement statement,
            Domain domain,
            @Nullable CellMap map,
            Map<List<Formula>, Cases> family,
            Map<String, BitSet> regions) {
        this.map = map;
        this.statement = statement;
        formulas = statement.formulas();
        this.domain = domain;
        this.family = family;
        this.regions = regions;
        for (Formula formula : formulas) {
            formula.switches().forEach(question -> unmapped.put(mapped(question), question));
        }
        open = List.copyOf(unmapped.keySet());
    }

    private Switch mapped(Switch question) {
        return map != null && question instanceof Switch.Sign sign
                ? new Switch.Sign(MapFormulas.composed(sign.level(), map))
                : question;
    }

    static Cases of(Statement statement, Domain domain) {
        return new Cases(statement, domain, null, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }

    Statement statement() {
        return statement;
    }

    /** All formulas of the statement, which tell it from those of other cases. */
    List<Formula> formulas() {
        return formulas;
    }

    @Nullable
    CellMap map() {
        return map;
    }

    /** Whether no switch in the position is left. */
    boolean isDecided() {
        return open.isEmpty();
    }

    /** A switch whose level holds no other, or null if the formulas are smooth. Straight ones come first. */
    Switch.@Nullable Sign firstOpen() {
        if (open.size() <= 1) {
            return open.isEmpty() ? null : (Switch.Sign) open.get(0);
        }
        List<Switch> straight = open.stream()
                .filter(question -> ((Switch.Sign) question).level().polynomialDegree(0) == 1)
                .toList();
        // Of many steps typed in order, the middle one leaves half on each side.
        return (Switch.Sign) (straight.isEmpty() ? open.get(0) : straight.get(straight.size() / 2));
    }

    Cases assuming(Switch question, boolean on) {
        return assuming(Map.of(question, on));
    }

    private Cases assuming(Map<Switch, Boolean> answers) {
        return branches.computeIfAbsent(answers, key -> {
            Map<Switch, Boolean> own = new HashMap<>();
            answers.forEach((question, on) -> own.put(unmapped.getOrDefault(question, question), on));
            Statement decided = statement.map(formula -> formula.assuming(own));
            return family.computeIfAbsent(decided.formulas(), same -> new Cases(decided, domain, map, family, regions));
        });
    }

    /** Decides all regions, and every sign that provably does not change on the simplex. */
    Cases on(Simplex simplex, int initialCell) {
        return on(simplex, null, initialCell);
    }

    /** The same on a slab of the simplex. */
    Cases on(Simplex simplex, @Nullable Slab slab, int initialCell) {
        if (map == null && domain.map(initialCell) != null) {
            return onCurvedCells
                    .computeIfAbsent(
                            initialCell,
                            cell -> new Cases(statement, domain, domain.map(cell), new ConcurrentHashMap<>(), regions))
                    .on(simplex, slab, initialCell);
        }
        return decided(question -> side(question, simplex, slab, initialCell));
    }

    /** Decides what is left as it is at one point. */
    Cases at(double[] point) {
        return decided(question -> {
            Formula level = ((Switch.Sign) question).level();
            return level.holdsSwitch() ? 0 : Simplex.valueAt(level, point) > 0 ? 1 : -1;
        });
    }

    /** Answers all that can be answered at once, and then what these answers lay open. */
    private Cases decided(ToIntFunction<Switch> side) {
        Map<Switch, Boolean> answers = new HashMap<>();
        for (Switch question : open) {
            int answer = side.applyAsInt(question);
            if (answer != 0) {
                answers.put(question, answer > 0);
            }
        }
        return answers.isEmpty() ? this : assuming(answers).decided(side);
    }

    private int side(Switch question, Simplex simplex, @Nullable Slab slab, int initialCell) {
        if (question instanceof Switch.Region region) {
            return regions.computeIfAbsent(region.key(), domain::region).get(initialCell) ? 1 : -1;
        }
        Formula level = ((Switch.Sign) question).level();
        Interval range = simplex.range(level, slab);
        // A level with switches of its own, such as floor(x) − 3, may be 0 on a whole piece.
        double tolerance = level.holdsSwitch() ? -Double.MIN_VALUE : tolerance(range, simplex);
        if (range.low() < -tolerance && range.high() > tolerance) {
            return 0;
        }
        return range.high() > -range.low() ? 1 : -1;
    }

    static double tolerance(Interval range, Simplex simplex) {
        return range.isBounded()
                ? (range.high() - range.low()) * (TOUCHING + 4 * Math.ulp(1.0) * simplex.distanceOverSize())
                : 0;
    }
}
