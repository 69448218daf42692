package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.formula.Formula;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.PointSource;
import org.goafem.problem.PointSources;
import org.goafem.problem.Site;

/** Turns the [[source]] entries into point sources. */
final class SourceBuilder {
    private final FormulaFields fields;

    /** By the keys of their entries. */
    private final Map<String, PointSource> sources = new LinkedHashMap<>();

    SourceBuilder(List<TableSpec> entries, FormulaFields fields) {
        this.fields = fields;
        if (entries.size() > BoundaryBuilder.MAX_ENTRIES) {
            fields.refuse(Keys.SOURCES.path(), "", "There are more than the limit of 1,000 entries.");
            return;
        }
        for (int i = 0; i < entries.size(); i++) {
            add(FieldTexts.item(Keys.SOURCES.path(), i), entries.get(i));
        }
    }

    private void add(String key, TableSpec entry) {
        if (!entry.has(Keys.SOURCE_POINT) || !entry.has(Keys.STRENGTH)) {
            fields.refuse(key, "", "A source needs a point and a strength.");
            return;
        }
        Optional<Site> site = fields.point(Keys.SOURCE_POINT.in(key), entry.get(Keys.SOURCE_POINT), "");
        Formula strength = fields.constant(Keys.STRENGTH.in(key), entry.get(Keys.STRENGTH), "The strength")
                .orElse(Formula.ZERO);
        site.filter(inside -> !strength.isZero())
                .ifPresent(inside -> sources.put(key, new PointSource(inside, strength)));
    }

    /** The problem with those sources that have an effect. Any that leaves it without a solution is noted as a mistake. */
    EllipticProblem addedTo(EllipticProblem problem, List<Mistake> warnings) {
        List<PointSource> effective = new ArrayList<>();
        BitSet fixed = problem.dirichletFacets();
        BitSet crossed = new BitSet();
        problem.goals().stream()
                .flatMap(goal -> goal.boundary().stream())
                .filter(part -> part.oneSided() && !part.fluxWeight().isZero())
                .forEach(part -> crossed.or(part.facets()));
        sources.forEach((key, source) -> {
            if (source.site().liesOn(fixed)) {
                warnings.add(
                        Mistake.in(key, "", "The source has no effect: it lies where a Dirichlet condition gives u."));
            } else if (source.site().liesOn(crossed)) {
                fields.refuse(
                        key,
                        "",
                        "The source lies on facets through which a goal takes the flux. Move it to one side of them.");
            } else if (fields.passes(key, "", PointSources.objection(problem, source))) {
                effective.add(source);
            }
        });
        return problem.withEquation(problem.equation().withPointSources(effective));
    }
}
