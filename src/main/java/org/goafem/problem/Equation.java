package org.goafem.problem;

import java.util.List;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.jspecify.annotations.Nullable;

/**
 * −div(A∇u) + b = f − div(fvec), where A and b may depend on u and ∇u.
 *
 * @param diffusion A, as d rows of d entries
 * @param reaction b
 * @param source f
 * @param fluxSource fvec, with d entries
 * @param exact the solution, if it is known
 * @param start Newton's first guess
 * @param pointSources what f holds besides its formula
 */
public record Equation(
        List<List<Formula>> diffusion,
        Formula reaction,
        Formula source,
        List<Formula> fluxSource,
        @Nullable Formula exact,
        Formula start,
        List<PointSource> pointSources) {
    public Equation {
        diffusion = diffusion.stream().map(List::copyOf).toList();
        fluxSource = List.copyOf(fluxSource);
        pointSources = List.copyOf(pointSources);
    }

    /** The lower triangle of A, row by row. */
    public List<Formula> diffusionTriangle() {
        return IntStream.range(0, diffusion.size())
                .boxed()
                .flatMap(row -> diffusion.get(row).subList(0, row + 1).stream())
                .toList();
    }

    /** The f for which {@code v} solves the equation wherever the data are smooth. */
    public Formula sourceFor(Formula v, Domain domain) {
        return WeakForm.of(withSource(Formula.ZERO)).residualOf(v, domain).negate();
    }

    public Equation withSource(Formula other) {
        return new Equation(diffusion, reaction, other, fluxSource, exact, start, pointSources);
    }

    public Equation withPointSources(List<PointSource> others) {
        return new Equation(diffusion, reaction, source, fluxSource, exact, start, others);
    }
}
