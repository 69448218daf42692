package org.goafem.fem.data;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.goafem.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the {@link Terms} of one {@link LocalForm}, pulled back to the reference simplex. With the measure folded in, the mean
 * of an integrand over the reference simplex is the integral over the cell or the facet.
 */
public final class Integrands {
    private final LocalForm local;
    private final PullBack pullBack;
    private final Map<Key, Integrand> derived = new ConcurrentHashMap<>();

    private record Key(Terms terms, List<Form> forms) {
        // Written out, since a record's own methods are slow until they are compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && terms == key.terms && forms.equals(key.forms);
        }

        @Override
        public int hashCode() {
            return 31 * terms.hashCode() + forms.hashCode();
        }
    }

    Integrands(LocalForm local, PullBack pullBack) {
        this.local = local;
        this.pullBack = pullBack;
    }

    public LocalForm local() {
        return local;
    }

    public int dimension() {
        return local.primal().dimension();
    }

    /** The factor that turns a mean over the reference simplex, or over one of its facets, into an integral. */
    public Formula measure() {
        return pullBack.measure(local.support());
    }

    /** The factor by which the map of a curved cell stretches volumes. */
    public Formula stretch() {
        return pullBack.stretch();
    }

    /** See {@link PullBack#factorOf}. */
    public Formula factorOf(int derivative, IntFunction<Formula> inSpace) {
        return pullBack.factorOf(derivative, inSpace);
    }

    /** The terms of several forms, one form after the other, in one program that computes what they share once. */
    public Integrand of(Terms terms, List<Form> forms) {
        Key key = new Key(terms, forms);
        Integrand known = derived.get(key);
        return known != null
                ? known
                : derived.computeIfAbsent(
                        key,
                        same -> new Integrand(
                                () -> forms.stream()
                                        .flatMap(form -> terms.derive(this, form).stream())
                                        .map(pullBack::of)
                                        .toList(),
                                pullBack.uniform()));
    }
}
