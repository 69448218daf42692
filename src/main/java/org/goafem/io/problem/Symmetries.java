package org.goafem.io.problem;

import java.util.List;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.OppositeSides;
import org.goafem.mesh.build.PeriodicJoin;

/** Gives a domain the periodic sides and the axis of revolution that a problem file states. */
public final class Symmetries {
    private Symmetries() {}

    /** The domain with the keys {@code axisymmetric} and {@code periodic} applied. The latter takes the place of a mesh file's own sides. */
    static Domain stated(ProblemSpec spec, Domain given) {
        Domain domain = isAxisymmetric(spec) ? given.withAxisymmetric(true) : given;
        if (axes(spec).isEmpty() || domain.mesh().isPeriodic()) {
            return domain;
        }
        domain = domain.withPeriodic(List.of());
        try {
            for (String name : axes(spec)) {
                int axis = "xyz".indexOf(name);
                if (axis >= domain.mesh().dimension()) {
                    throw new InputException(
                            "a domain in " + domain.mesh().dimension() + "D has no coordinate " + name);
                }
                domain = OppositeSides.of(domain, axis);
            }
            return PeriodicJoin.of(domain);
        } catch (InputException e) {
            String cause = String.valueOf(e.getMessage());
            throw new MistakeException(
                    Keys.PERIODIC.path(), "", Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ".");
        }
    }

    /** The domain with the periodic sides of its mesh file joined, as far as no entry gives them a condition. */
    static Domain withSidesOfFile(ProblemSpec spec, Domain domain) {
        if (domain.periodic().isEmpty() || domain.mesh().isPeriodic()) {
            return domain;
        }
        Domain rest = PeriodicJoin.without(domain, FacetSelection.withCondition(spec, domain));
        return rest.periodic().isEmpty() ? domain : PeriodicJoin.of(rest);
    }

    /** A domain that was fitted to one spec, without the symmetries that another may not share. It is the same one if there are none. */
    public static Domain reopened(Domain fitted, ProblemSpec before, ProblemSpec now) {
        Domain domain = isAxisymmetric(before) && !isAxisymmetric(now) ? fitted.withAxisymmetric(false) : fitted;
        boolean sameSides = axes(before).equals(axes(now))
                && (!axes(now).isEmpty()
                        || (before.get(Keys.BOUNDARY).equals(now.get(Keys.BOUNDARY))
                                && before.parameters().equals(now.parameters())));
        if (sameSides || !domain.mesh().isPeriodic()) {
            return domain;
        }
        return axes(before).isEmpty()
                ? PeriodicJoin.opened(domain)
                : PeriodicJoin.opened(domain).withPeriodic(List.of());
    }

    /** The values of the two keys, on which a fitted domain depends. */
    public static List<Object> inputs(ProblemSpec spec) {
        return List.of(axes(spec), isAxisymmetric(spec));
    }

    private static List<String> axes(ProblemSpec spec) {
        return spec.get(Keys.DOMAIN).get(Keys.PERIODIC);
    }

    private static boolean isAxisymmetric(ProblemSpec spec) {
        return spec.get(Keys.DOMAIN).get(Keys.AXISYMMETRIC);
    }
}
