package org.goafem.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.formula.Formula;
import org.goafem.formula.Switch;
import org.goafem.formula.Variable;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Lattice;
import org.goafem.mesh.MappedPoint;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;

/**
 * The outward normal in formulas on the boundary. The kernels know it at their quadrature points. Everything else sees only the position: the
 * values at nodes, and the search for where data jump. For those, the normal is written in the position, facet by facet.
 */
public final class Normals {
    private static final int MOST_PIECES = 1000;

    /** A component of a unit vector below this is rounding. */
    private static final double ROUNDING = 1e-13;

    private final List<Vector> points = new ArrayList<>();
    private final List<Vector> normals = new ArrayList<>();
    private final Vector centre;
    private final Vector atCentre;

    /** With this curvature κ, the normal of a plane, a circle or a sphere at x is that at the centre plus κ (x − centre). */
    private final double curvature;

    private Normals(Mesh mesh, int facet) {
        FacetShape shape = FacetShape.of(mesh, facet);
        Vector straight = Facets.normal(mesh, facet);
        int corners = mesh.dimension() + 1;
        for (Vector point :
                Lattice.of(mesh.facetPoints(facet / corners, facet % corners), shape.map() == null ? 1 : 8)) {
            points.add(shape.image(point));
            normals.add(at(shape, point, straight));
        }
        centre = shape.image(shape.centre());
        atCentre = at(shape, shape.centre(), straight);
        Vector away = points.get(0).minus(centre);
        double bend = normals.get(0).minus(atCentre).dot(away);
        curvature = Math.abs(bend) <= ROUNDING * away.length() ? 0 : bend / away.dot(away);
    }

    private static Vector at(FacetShape shape, Vector point, Vector straight) {
        CellMap map = shape.map();
        Vector normal = map == null
                ? straight
                : new MappedPoint(3)
                        .moveTo(map, point.x(), point.y(), point.z())
                        .normal(straight);
        return Vector.of(Arrays.stream(normal.times(1 / normal.length()).toArray())
                .map(entry -> Math.abs(entry) < ROUNDING ? 0 : entry)
                .toArray());
    }

    /** A condition on a facet, with the normal written in the position. Where the facet is neither flat nor round, that at its centre stands in. */
    static Formula inCondition(Formula where, Mesh mesh, int facet) {
        if (!where.dependsOnNormal()) {
            return where;
        }
        Normals own = new Normals(mesh, facet);
        return own.isFlatOrRound() ? own.inPosition(where) : with(where, own.atCentre);
    }

    /** A formula at a point whose normal is known. */
    static Formula with(Formula formula, Vector normal) {
        return with(formula, axis -> Formula.constant(normal.get(axis)));
    }

    private static Formula with(Formula formula, IntFunction<Formula> component) {
        return formula.substitute(
                IntStream.range(0, 3).boxed().collect(Collectors.toMap(Variable::normal, component::apply)));
    }

    /**
     * The data of a condition or of a goal, in pieces with their facets. They hold the normal only where the kernels can supply it.
     *
     * @param firstAtNodes the data from this position on are taken at nodes, as Dirichlet values are
     * @throws InputException if that cannot be done
     */
    public static Map<List<Formula>, BitSet> settled(List<Formula> data, int firstAtNodes, Mesh mesh, BitSet facets) {
        if (data.stream().noneMatch(Formula::dependsOnNormal)) {
            return Map.of(data, facets);
        }
        Map<List<Formula>, BitSet> pieces = new LinkedHashMap<>();
        for (int facet : facets.stream().toArray()) {
            Normals own = new Normals(mesh, facet);
            List<Formula> settled = IntStream.range(0, data.size())
                    .mapToObj(i -> own.settled(data.get(i), i >= firstAtNodes))
                    .toList();
            pieces.computeIfAbsent(settled, key -> new BitSet()).set(facet);
            if (pieces.size() > MOST_PIECES) {
                throw new InputException(
                        "The normal in dirichlet or flux, or compared with the position or with u, may take 1,000 different directions, which is the limit. Write it in the coordinates.");
            }
        }
        return pieces;
    }

    private Formula settled(Formula formula, boolean atNodes) {
        Formula decided = withSidesDecided(formula);
        boolean switches = decided.signs().stream()
                        .anyMatch(sign -> sign.level().dependsOnNormal())
                || decided.piecewisePartsInU().stream().anyMatch(part -> part.isStep() || part.dependsOnNormal());
        if (!decided.dependsOnNormal() || !(atNodes || switches)) {
            return decided;
        }
        if (!isFlatOrRound()) {
            throw new InputException(
                    "On a curved facet that is no circular arc, the normal cannot stand in dirichlet or flux, nor make the data jump or kink. Write it in the coordinates.");
        }
        return inPosition(decided);
    }

    /** Decides the comparisons in the normal alone whose answer is the same all over the facet. */
    private Formula withSidesDecided(Formula formula) {
        for (Switch.Sign sign : formula.signs()) {
            Formula level = sign.level();
            if (level.holdsSwitch() || !level.variables().stream().allMatch(Variable::isNormal)) {
                continue;
            }
            DoubleSummaryStatistics values = normals.stream()
                    .mapToDouble(normal -> with(level, normal).value(0, 0, 0, 0))
                    .summaryStatistics();
            boolean neverBelow = values.getMin() >= -ROUNDING;
            boolean neverAbove = values.getMax() <= ROUNDING;
            if (neverBelow || neverAbove) {
                return withSidesDecided(
                        neverBelow && neverAbove ? formula.tied(List.of(sign)) : formula.assuming(sign, neverBelow));
            }
        }
        return formula;
    }

    private boolean isFlatOrRound() {
        return IntStream.range(0, points.size())
                .allMatch(i -> atCentre.plus(points.get(i).minus(centre).times(curvature))
                                .distance(normals.get(i))
                        <= 1e-10);
    }

    private Formula inPosition(Formula formula) {
        return with(
                formula,
                axis -> Formula.constant(atCentre.get(axis))
                        .plus(Formula.constant(curvature)
                                .times(Formula.variable(Variable.axis(axis))
                                        .minus(Formula.constant(centre.get(axis))))));
    }
}
