package org.goafem.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.formula.Switch;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.problem.Poles.Pole;

/**
 * Finds data whose integrals mean nothing: those so singular that there is no solution in H¹ or no value of the goal, and
 * those that are 0 except on a set without volume. By scaling, d^−α with the distance d from a set of codimension c is
 * integrable for α &lt; c and square integrable for α &lt; c/2, and a test function gains half a power or a whole one.
 */
public final class Integrability {
    private static final String NO_SOLUTION = "the problem has no solution of finite energy";
    private static final String NO_GOAL = "the goal has no finite value";
    /** The cases of a formula that are tried before it is taken to be no null function. */
    private static final int MOST_CASES = 64;

    private final EllipticProblem problem;
    private final Mesh mesh;
    private final Map<Datum, String> faults = new LinkedHashMap<>();
    private int casesLeft;

    private Integrability(EllipticProblem problem) {
        this.problem = problem;
        mesh = problem.domain().mesh();
    }

    /** Each datum that is at fault, with the cause. */
    public static Map<Datum, String> faults(EllipticProblem problem) {
        Integrability check = new Integrability(problem);
        Datum.inCells(problem).forEach(check::inCells);
        for (BoundaryCondition condition : problem.boundary()) {
            if (condition instanceof BoundaryCondition.Natural natural
                    && natural.robin().constantValue().isPresent()) {
                check.onFacets(new Datum("neumann", natural.neumann()), natural.facets());
            }
        }
        return check.faults;
    }

    private void inCells(Datum datum) {
        // A given solution shows that there is one, however singular the data.
        boolean open = problem.equation().exact() == null;
        switch (datum.name()) {
            case "f" -> {
                checkSupport(datum, "For a source at a point, add a [[source]] entry.");
                if (open) {
                    checkPoles(
                            datum,
                            pole -> Math.min(codimension(pole) + gain(pole), codimension(pole) / 2.0 + 1),
                            NO_SOLUTION);
                }
            }
            case "fvec" -> {
                if (open) {
                    checkPoles(datum, pole -> codimension(pole) / 2.0, NO_SOLUTION);
                }
            }
            case "g", "gvec", "j" -> {
                checkSupport(datum, "For the value of u at a point, set `point` in [goal].");
                checkPoles(datum, pole -> codimension(pole) + (datum.name().equals("g") ? gain(pole) : 0), NO_GOAL);
            }
            default -> {}
        }
    }

    private void checkSupport(Datum datum, String advice) {
        casesLeft = MOST_CASES;
        if (datum.formula().holdsSwitch() && vanishesInEveryCase(datum.formula())) {
            faults.put(
                    datum,
                    "It is 0 except where an equality holds exactly, and such a set has no volume, so it"
                            + " adds nothing to an integral. " + advice);
        }
    }

    private boolean vanishesInEveryCase(Formula formula) {
        List<Switch> switches = formula.switches();
        return (switches.isEmpty() || casesLeft-- < 0)
                ? formula.isZero()
                : vanishesInEveryCase(formula.assuming(switches.get(0), true))
                        && vanishesInEveryCase(formula.assuming(switches.get(0), false));
    }

    private void checkPoles(Datum datum, ToDoubleFunction<Pole> limit, String consequence) {
        Formula formula = datum.formula();
        if (!formula.dependsOnSolution()
                && !new Prover(problem.domain()).onBoundingBox(formula, Interval.ALL, Double::isFinite)) {
            Poles poles = new Poles(problem.domain(), formula);
            Stream<Optional<Pole>> found = IntStream.range(0, mesh.cellCount())
                    .filter(cell -> mesh.map(cell) == null)
                    .mapToObj(cell -> poles.in(cell, mesh.corners(cell)));
            report(datum, found, limit, consequence);
        }
    }

    private void onFacets(Datum datum, BitSet facets) {
        int corners = mesh.dimension() + 1;
        if (corners > 2 && !datum.formula().dependsOnSolution()) {
            Poles poles = new Poles(problem.domain(), datum.formula());
            Stream<Optional<Pole>> found = facets.stream()
                    .filter(facet -> mesh.map(facet / corners) == null)
                    .mapToObj(facet -> poles.in(facet / corners, cornersOf(facet)));
            report(
                    datum,
                    found,
                    pole -> isOnAxis(pole) || (mesh.dimension() == 3 && codimension(pole) > 1) ? 1.5 : 1,
                    NO_SOLUTION);
        }
    }

    private void report(Datum datum, Stream<Optional<Pole>> poles, ToDoubleFunction<Pole> limit, String consequence) {
        poles.flatMap(Optional::stream)
                .filter(pole -> pole.order() > limit.applyAsDouble(pole) - 1e-3 && hasRegularOperator(pole))
                .findFirst()
                .ifPresent(pole -> faults.put(
                        datum,
                        "It grows like 1/d^" + Site.brief(Math.rint(100 * pole.order()) / 100)
                                + " with the distance d from its singularity at " + rounded(pole) + ", so "
                                + consequence
                                + ". There the exponent must be below " + Site.brief(limit.applyAsDouble(pole)) + "."));
    }

    /** A body of revolution has one more dimension than its section, and its axis has not. */
    private int codimension(Pole pole) {
        return pole.codimension() + (isOnAxis(pole) ? 1 : 0);
    }

    private boolean isOnAxis(Pole pole) {
        return problem.domain().axisymmetric() && pole.site().x() <= pole.reach();
    }

    /** A coefficient that is itself singular there may balance the data. */
    private boolean hasRegularOperator(Pole pole) {
        double[] around = new double[24];
        double[] centre = {pole.site().x(), pole.site().y(), pole.site().z()};
        Arrays.setAll(around, i -> centre[i % 3] + (2 * (((i / 3) >> (i % 3)) & 1) - 1) * pole.reach());
        return Stream.concat(Stream.of(problem.equation().reaction()), problem.equation().diffusionTriangle().stream())
                .map(coefficient -> coefficient.withSolution(Formula.constant(0.37)))
                .allMatch(coefficient -> coefficient.range(around).isBounded());
    }

    /** On a Dirichlet facet, test functions vanish like d. A facet's bounding box stands in for it. */
    private int gain(Pole pole) {
        BitSet fixed = problem.unassignedBoundary();
        problem.boundary().stream()
                .filter(BoundaryCondition.Dirichlet.class::isInstance)
                .forEach(condition -> fixed.or(condition.facets()));
        double[] site = {pole.site().x(), pole.site().y(), pole.site().z()};
        boolean on = fixed.stream()
                .mapToObj(this::cornersOf)
                .anyMatch(corners -> IntStream.range(0, 3).allMatch(axis -> {
                    Interval range = Formula.variable(Variable.axis(axis)).range(corners);
                    return range.low() - pole.reach() <= site[axis] && site[axis] <= range.high() + pole.reach();
                }));
        return on ? 1 : 0;
    }

    private double[] cornersOf(int facet) {
        int count = mesh.dimension() + 1;
        double[] cell = mesh.corners(facet / count);
        return IntStream.range(0, cell.length)
                .filter(i -> i / 3 != facet % count)
                .mapToDouble(i -> cell[i])
                .toArray();
    }

    private static Site rounded(Pole pole) {
        Site site = pole.site();
        DoubleUnaryOperator snap = value -> Math.abs(value) < pole.reach() ? 0 : value;
        return new Site(
                site.domain(),
                site.cell(),
                snap.applyAsDouble(site.x()),
                snap.applyAsDouble(site.y()),
                snap.applyAsDouble(site.z()));
    }
}
