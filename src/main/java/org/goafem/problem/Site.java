package org.goafem.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Switch;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Location;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.Vector;

/** A point in an initial cell, at which the data of a problem can be probed. */
public record Site(Domain domain, int cell, double x, double y, double z) {
    /** Steps of an evenly spread sequence. Being irrational, they avoid the lines on which data are singular. */
    private static final double[] STEPS = {
        0.8566748838545029, 0.7338918566271260, 0.6287067210378086, 0.5385972572236101
    };

    private static final int MOST = 600;
    private static final int FEWEST = 12;
    /** Operations that one round of probes may cost. */
    private static final int EFFORT = 2_000_000;

    /** Points inside the cells, spread over the whole domain; fewer if the formula to be probed is huge. */
    static List<Site> spread(Domain domain, Formula probed) {
        return spread(domain, probed.constantValue().isPresent() ? 1 : countFor(probed));
    }

    static List<Site> spread(Domain domain, int count) {
        int cells = domain.mesh().cellCount();
        List<Site> sites = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sites.add(inside(domain, (int) ((i + 0.5) * cells / count), -1, i));
        }
        return sites;
    }

    /** Points on the facets that pass the test, which is given cell × (dimension + 1) + facet. */
    static List<OnFacet> onFacets(Domain domain, IntPredicate chosen, Formula probed) {
        int corners = domain.mesh().dimension() + 1;
        int[] facets = IntStream.range(0, corners * domain.mesh().cellCount())
                .filter(chosen)
                .toArray();
        int count = (int) Math.min(countFor(probed), 8L * facets.length);
        List<OnFacet> sites = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int facet = facets[(int) ((i + 0.5) * facets.length / count)];
            sites.add(new OnFacet(inside(domain, facet / corners, facet % corners, i), facet % corners));
        }
        return sites;
    }

    /** The midpoint of a cell's facet. A coordinate that all its corners share comes out exactly. */
    public static Site midpoint(Domain domain, int cell, int facet) {
        return weighted(domain, cell, facet, new double[] {1, 1, 1, 1});
    }

    public static Site centre(Domain domain, int cell) {
        return centre(domain, cell, domain.mesh().corners(cell));
    }

    /** The centre of a simplex, given as x, y, z for each corner, that lies in a straight cell. */
    static Site centre(Domain domain, int cell, double[] corners) {
        double[] sum = new double[3];
        for (int i = 0; i < corners.length; i++) {
            sum[i % 3] += 3 * corners[i] / corners.length;
        }
        return mapped(domain, cell, sum);
    }

    static Site corner(Domain domain, int cell, int corner) {
        Mesh mesh = domain.mesh();
        int vertex = mesh.vertex(cell, corner);
        return new Site(
                domain, cell, mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
    }

    /** The point a fraction of the way to the centre of a cell, counted as in that cell. */
    Site towards(int target, double fraction) {
        Site centre = centre(domain, target, domain.mesh().corners(target));
        return new Site(
                domain,
                target,
                x + fraction * (centre.x - x),
                y + fraction * (centre.y - y),
                z + fraction * (centre.z - z));
    }

    Vector place() {
        return new Vector(x, y, z);
    }

    /** The point's barycentric coordinates that are not 0, by the vertices as periodic sides join them. */
    public Map<Integer, Double> shares() {
        Mesh mesh = domain.mesh();
        double[] barycentric = Location.nearest(mesh, new double[] {x, y, z}, other -> other == cell)
                .barycentric();
        return IntStream.rangeClosed(0, mesh.dimension())
                .filter(corner -> barycentric[corner] > 1e-12)
                .boxed()
                .collect(Collectors.toMap(
                        corner -> mesh.joinedVertex(cell, corner), corner -> barycentric[corner], Double::sum));
    }

    /** The point's place in each straight cell that holds it. Across a periodic side these places differ. */
    public Map<Integer, Vector> placesByCell() {
        Mesh mesh = domain.mesh();
        Map<Integer, Double> shares = shares();
        Map<Integer, Vector> places = new HashMap<>();
        for (int other = 0; other < mesh.cellCount(); other++) {
            Vector place = Vector.ZERO;
            int held = 0;
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                Double share = shares.get(mesh.joinedVertex(other, corner));
                if (share != null) {
                    place = place.plus(mesh.corner(other, corner).times(share));
                    held++;
                }
            }
            if (held == shares.size()) {
                places.put(other, place);
            }
        }
        return places;
    }

    /** Whether one of the facets holds all those corners of the cell that have a share in the point. */
    public boolean liesOn(BitSet facets) {
        Mesh mesh = domain.mesh();
        int corners = mesh.dimension() + 1;
        Set<Integer> vertices = shares().keySet();
        return vertices.size() < corners
                && facets.stream()
                        .anyMatch(facet -> vertices.stream()
                                .allMatch(vertex -> IntStream.range(0, corners)
                                        .anyMatch(corner -> corner != facet % corners
                                                && mesh.joinedVertex(facet / corners, corner) == vertex)));
    }

    /** Whether another site is the same point, or its partner on a periodic side. */
    boolean coincidesWith(Site other) {
        if (!domain.mesh().isPeriodic()) {
            return place().distance(other.place()) <= 1e-12 * domain.mesh().size(cell);
        }
        Map<Integer, Double> theirs = other.shares();
        return shares().entrySet().stream()
                .allMatch(own -> Math.abs(own.getValue() - theirs.getOrDefault(own.getKey(), 0.0)) <= 1e-12);
    }

    /** The value of a formula without u. */
    public double value(Formula formula) {
        return value(formula, 0);
    }

    double value(Formula formula, double u) {
        return formula.value(x, y, z, u, this::isIn);
    }

    /** The point as messages name it. */
    @Override
    public String toString() {
        return switch (domain.mesh().dimension()) {
            case 1 -> "x = " + brief(x);
            case 2 -> "(x, y) = (" + brief(x) + ", " + brief(y) + ")";
            default -> "(x, y, z) = (" + brief(x) + ", " + brief(y) + ", " + brief(z) + ")";
        };
    }

    /** A number to four digits, for messages. */
    static String brief(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
        return Math.abs(value) < 1e7 && rounded.scale() < 0
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }

    /** The smooth piece of a formula that holds here. */
    public Formula piece(Formula formula) {
        Formula piece = formula;
        for (Switch next = piece.firstSwitch(Set.of()); next != null; next = piece.firstSwitch(Set.of())) {
            piece = piece.assuming(next, isOn(next));
        }
        return piece;
    }

    /**
     * The same point, counted to the cell with the largest diffusion among those that share it. A load there flows off through the best
     * conductor, and in any other cell it would make the bound for its residual far too large.
     */
    public Site inBestConductor(Formula diffusion) {
        Mesh mesh = domain.mesh();
        Set<Integer> own = IntStream.of(mesh.vertices(cell)).boxed().collect(Collectors.toSet());
        int best = cell;
        for (int other = 0; other < mesh.cellCount() && diffusion.holdsSwitch(); other++) {
            if (IntStream.of(mesh.vertices(other)).anyMatch(own::contains)
                    && centre(domain, other).value(diffusion, 1)
                            > 2 * centre(domain, best).value(diffusion, 1)
                    && Location.in(mesh, other, new double[] {x, y, z}).isPresent()) {
                best = other;
            }
        }
        return new Site(domain, best, x, y, z);
    }

    /** Whether one of these formulas jumps right at this point. */
    public boolean isOnJump(List<Formula> all) {
        List<Formula> formulas = all.stream().filter(Formula::holdsSwitch).toList();
        double step = 1e-7 * domain.mesh().size(cell);
        for (int i = 0; i < 2 * domain.mesh().dimension() && !formulas.isEmpty(); i++) {
            double[] moved = {x, y, z};
            moved[i / 2] += i % 2 == 0 ? step : -step;
            boolean differs = Location.of(domain.mesh(), moved)
                    .map(found -> new Site(domain, found.cell(), moved[0], moved[1], moved[2]))
                    .filter(beside -> formulas.stream()
                            .anyMatch(formula -> Math.abs(beside.value(formula, 1) - value(formula, 1))
                                    > 1e-3 * Math.abs(value(formula, 1))))
                    .isPresent();
            if (differs) {
                return true;
            }
        }
        return false;
    }

    boolean isOn(Switch question) {
        return question instanceof Switch.Sign sign ? value(sign.level()) > 0 : isIn(((Switch.Region) question).key());
    }

    private boolean isIn(String region) {
        for (Part part : domain.regions()) {
            if (part.members().get(cell) && part.answersTo(region)) {
                return true;
            }
        }
        return false;
    }

    private static int countFor(Formula probed) {
        return Math.max(FEWEST, Math.min(MOST, EFFORT / probed.size()));
    }

    /** Point number {@code index} of the sequence, in the facet opposite a corner or, for −1, in the cell. */
    private static Site inside(Domain domain, int cell, int without, int index) {
        double[] weights = new double[STEPS.length];
        for (int corner = 0; corner < weights.length; corner++) {
            weights[corner] = -Math.log((index + 1) * STEPS[corner] % 1);
        }
        return weighted(domain, cell, without, weights);
    }

    private static Site weighted(Domain domain, int cell, int without, double[] weights) {
        Mesh mesh = domain.mesh();
        int origin = mesh.vertex(cell, without == 0 ? 1 : 0);
        double[] point = new double[3];
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            double total = 0;
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                double weight = corner == without ? 0 : weights[corner];
                total += weight;
                point[axis] +=
                        weight * (mesh.coordinate(mesh.vertex(cell, corner), axis) - mesh.coordinate(origin, axis));
            }
            point[axis] = mesh.coordinate(origin, axis) + point[axis] / total;
        }
        return mapped(domain, cell, point);
    }

    /** Where a point of the straight cell lies in the domain. */
    private static Site mapped(Domain domain, int cell, double[] straight) {
        CellMap map = domain.map(cell);
        Vector point = new Vector(straight[0], straight[1], straight[2]);
        Vector image = map == null ? point : map.apply(point);
        return new Site(domain, cell, image.x(), image.y(), image.z());
    }

    /** A site on the given facet of its cell. */
    record OnFacet(Site site, int facet) {
        /** The outer unit normal. */
        double[] normal() {
            double[] corners = site.domain.mesh().corners(site.cell);
            int count = corners.length / 3;
            // Gram and Schmidt: the edges of the facet, then the edge from the opposite corner.
            double[][] basis = new double[count - 1][3];
            int origin = (facet + 1) % count;
            for (int k = 0; k < count - 1; k++) {
                int end = (facet + 2 + k) % count;
                for (int axis = 0; axis < 3; axis++) {
                    basis[k][axis] = corners[3 * origin + axis] - corners[3 * end + axis];
                }
                basis[k] = alongMap(basis[k]);
                for (int j = 0; j < k; j++) {
                    add(basis[k], -dot(basis[k], basis[j]), basis[j]);
                }
                double length = Math.sqrt(dot(basis[k], basis[k]));
                for (int axis = 0; axis < 3; axis++) {
                    basis[k][axis] /= length;
                }
            }
            return basis[count - 2];
        }

        /** What the cell's map makes of a direction here, up to a factor. */
        private double[] alongMap(double[] direction) {
            CellMap map = site.domain.map(site.cell);
            if (map == null) {
                return direction;
            }
            Vector image = new Vector(site.x, site.y, site.z);
            Vector point = map.inverse(image).orElse(image);
            Vector step = new Vector(direction[0], direction[1], direction[2]).times(1e-5);
            Vector chord = map.apply(point.plus(step)).minus(map.apply(point.minus(step)));
            return new double[] {chord.x(), chord.y(), chord.z()};
        }

        private static double dot(double[] a, double[] b) {
            return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        }

        private static void add(double[] sum, double factor, double[] vector) {
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += factor * vector[axis];
            }
        }
    }
}
