package org.goafem.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;

/** Probes whether the formula given as {@code exact} solves the problem, since the true errors rest on it. */
public final class ExactSolution {
    private static final double TOLERANCE = 1e-6;
    /** The part of the way into a cell at which one-sided values are taken. */
    private static final double NUDGE = 1e-10;

    private static final String CONSEQUENCE = " The errors against exact will not fall to 0.";

    private final EllipticProblem problem;
    private final Domain domain;
    private final Formula exact;
    private final List<Formula> flux = new ArrayList<>();
    /** Typical sizes of the solution and its flux, against which a mismatch is measured. */
    private double size;

    private double fluxSize;

    private ExactSolution(EllipticProblem problem, Formula exact) {
        this.problem = problem;
        this.exact = exact;
        domain = problem.domain();
        WeakForm.of(problem.equation()).flux().forEach(entry -> flux.add(entry.withSolution(exact)));
        List<Site> sites = Site.spread(domain, flux.get(0).plus(exact));
        for (Site site : sites) {
            size += Math.abs(site.value(exact)) / sites.size();
            for (Formula component : flux) {
                fluxSize += Math.abs(site.value(component)) / sites.size();
            }
        }
    }

    /** One warning for each way in which the exact solution does not fit; none if there is no exact solution. */
    public static List<String> mismatches(EllipticProblem problem) {
        Formula exact = problem.equation().exact();
        if (exact == null) {
            return List.of();
        }
        ExactSolution check = new ExactSolution(problem, exact);
        List<String> warnings = new ArrayList<>();
        check.onBoundary().or(check::onPeriodicSides).ifPresent(found -> warnings.add(found + CONSEQUENCE));
        check.inCells().or(check::acrossFacets).ifPresent(found -> warnings.add(found + CONSEQUENCE));
        return warnings;
    }

    /** Whether bounds show that a formula is 0 on some facets, up to the rounding of its values inside. */
    public static boolean vanishesOn(Formula exact, Domain domain, BitSet facets) {
        double rounding = 1e-14
                * Site.spread(domain, exact).stream()
                        .mapToDouble(site -> Math.abs(site.value(exact)))
                        .average()
                        .orElse(0);
        return facets.stream()
                .mapToObj(
                        facet -> exact.range(FacetShape.of(domain.mesh(), facet).hull(0)))
                .allMatch(range -> range.low() >= -rounding && range.high() <= rounding);
    }

    private Optional<String> onBoundary() {
        for (BoundaryCondition condition : problem.boundary()) {
            for (Site.OnFacet probe : Site.onFacets(
                    domain,
                    facet -> condition.facets().get(facet)
                            && (condition instanceof BoundaryCondition.Dirichlet
                                    || !domain.mesh().isInner(facet)),
                    flux.get(0).plus(exact))) {
                // A jump along the boundary needs the value from inside, a steep root the one on the boundary.
                Site site = probe.site();
                Optional<String> mismatch = mismatch(condition, site, probe.normal());
                if (mismatch.isPresent()
                        && mismatch(condition, site.towards(site.cell(), NUDGE), probe.normal())
                                .isPresent()) {
                    return mismatch;
                }
            }
        }
        return Optional.empty();
    }

    /** Compares the values and the fluxes at the midpoints of the periodic facets. */
    private Optional<String> onPeriodicSides() {
        Mesh mesh = domain.mesh();
        int corners = mesh.dimension() + 1;
        for (int facet : Facets.periodic(mesh)) {
            int partner = Facets.sides(mesh, facet)[1];
            Site here = Site.midpoint(domain, facet / corners, facet % corners).towards(facet / corners, NUDGE);
            Site there =
                    Site.midpoint(domain, partner / corners, partner % corners).towards(partner / corners, NUDGE);
            boolean straight = mesh.map(here.cell()) == null && mesh.map(there.cell()) == null;
            if (differ(here.value(exact), there.value(exact), size)
                    || (straight
                            && differ(
                                    normalFlux(here, Facets.normal(mesh, facet).toArray()),
                                    -normalFlux(
                                            there, Facets.normal(mesh, partner).toArray()),
                                    fluxSize))) {
                return Optional.of("exact is not periodic: its value or its flux at "
                        + Site.midpoint(domain, facet / corners, facet % corners) + " differs from that at "
                        + Site.midpoint(domain, partner / corners, partner % corners) + ".");
            }
        }
        return Optional.empty();
    }

    private Optional<String> mismatch(BoundaryCondition condition, Site site, double[] normal) {
        double found = site.value(exact);
        double wanted = 0;
        double scale = size;
        String quantity = "it is ";
        if (condition instanceof BoundaryCondition.Dirichlet dirichlet) {
            wanted = site.value(dirichlet.value());
        } else if (condition instanceof BoundaryCondition.Natural natural) {
            double robin = site.value(Normals.with(natural.robin(), Vector.of(normal)));
            wanted = site.value(Normals.with(natural.neumann(), Vector.of(normal)), found);
            found = normalFlux(site, normal) + robin * found;
            scale = fluxSize + size * Math.abs(robin);
            quantity = natural.robin().isZero() ? "its flux is " : "its flux plus robin·u is ";
        }
        return differ(found, wanted, scale)
                ? Optional.of("exact does not match the boundary condition at " + site + ": " + quantity
                        + Site.brief(found) + " there, not " + Site.brief(wanted) + ".")
                : Optional.empty();
    }

    private Optional<String> inCells() {
        Formula given = problem.equation().source();
        Formula needed = problem.equation().sourceFor(exact, domain);
        if (given.equals(needed)) {
            return Optional.empty();
        }
        List<Formula> terms = new ArrayList<>();
        for (int axis = 0; axis < flux.size(); axis++) {
            terms.add(flux.get(axis).derivative(Variable.axis(axis)));
        }
        for (Site site : Site.spread(domain, needed.plus(given).plus(exact))) {
            double scale = fluxSize / domain.mesh().size(site.cell());
            for (Formula term : terms) {
                scale += Math.abs(site.value(term));
            }
            if (differ(site.value(needed), site.value(given), scale)) {
                return Optional.of("exact does not solve the equation at " + site + ": it needs f = "
                        + Site.brief(site.value(needed)) + " there, not " + Site.brief(site.value(given))
                        + ". Leave f out to have it derived.");
            }
        }
        return Optional.empty();
    }

    /** A flux that jumps has a source on the interface, which no f can hold. */
    private Optional<String> acrossFacets() {
        if (flux.stream().allMatch(component -> component.firstSwitch(Set.of()) == null)) {
            return Optional.empty();
        }
        Mesh mesh = domain.mesh();
        int corners = mesh.dimension() + 1;
        for (Site.OnFacet probe : Site.onFacets(
                domain,
                f -> mesh.adjacent(f / corners, f % corners) > f / corners
                        && problem.boundary().stream()
                                .noneMatch(condition -> condition.facets().get(f)),
                flux.get(0))) {
            Site site = probe.site();
            int neighbour = mesh.neighbour(site.cell(), probe.facet());
            double here = normalFlux(site.towards(site.cell(), NUDGE), probe.normal());
            double there = normalFlux(site.towards(neighbour, NUDGE), probe.normal());
            // A continuous flux that is steep like a root differs too, but less the nearer one comes.
            double farther = normalFlux(site.towards(neighbour, 100 * NUDGE), probe.normal())
                    - normalFlux(site.towards(site.cell(), 100 * NUDGE), probe.normal());
            if (differ(here, there, fluxSize) && Math.abs(there - here) > 0.9 * Math.abs(farther)) {
                return Optional.of("exact does not solve the equation at " + site + ": its flux (A grad u - fvec).n"
                        + " jumps there by " + Site.brief(there - here) + ".");
            }
        }
        return Optional.empty();
    }

    private double normalFlux(Site site, double[] normal) {
        double sum = 0;
        for (int axis = 0; axis < flux.size(); axis++) {
            sum += site.value(flux.get(axis)) * normal[axis];
        }
        return sum;
    }

    /** False where a value is not finite: a singularity says nothing. */
    private static boolean differ(double a, double b, double scale) {
        return Math.abs(a - b) > TOLERANCE * (scale + Math.abs(a) + Math.abs(b));
    }
}
