package org.goafem.io.problem;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.BoxSides;
import org.goafem.problem.EllipticProblem;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ProblemSpec} means on a domain, with all its mistakes at once.
 *
 * @param problem null exactly if there are mistakes
 * @param warnings what is allowed but hardly meant
 * @param formulas every formula that could be parsed, by its key as in {@link Mistake}
 * @param boundaryFacets for each [[boundary]] entry, the facets that it wins
 */
public record CheckedSpec(
        @Nullable EllipticProblem problem,
        List<Mistake> mistakes,
        List<Mistake> warnings,
        Map<String, Formula> formulas,
        List<BitSet> boundaryFacets) {
    /**
     * The domain with the facets split that the spec's entries select in part, and with its periodic sides joined. It is the same one if there is nothing to do.
     *
     * @throws org.goafem.base.InputException if the pieces would be too many or too thin
     */
    public static Domain fitted(ProblemSpec spec, Domain domain) {
        return Symmetries.withSidesOfFile(spec, FacetSelection.split(spec, Symmetries.stated(spec, domain)));
    }

    /** A fitted domain as it was before a study saved it. */
    static Domain restored(ProblemSpec spec, Domain saved) {
        TableSpec table = spec.get(Keys.DOMAIN);
        // A study may be older than the names of a box's sides.
        boolean unnamedBox = (table.has(Keys.BOX) || table.has(Keys.INTERVAL))
                && saved.boundaries().isEmpty();
        return Symmetries.withSidesOfFile(spec, Symmetries.stated(spec, unnamedBox ? BoxSides.named(saved) : saved));
    }

    /** Checks everything but {@link ProblemSpec#domain}, for which {@code domain} stands, and the [adapt] table. */
    public static CheckedSpec of(ProblemSpec spec, Domain domain) {
        return new SpecInterpreter(spec, domain, Variation.NONE).build();
    }
}
