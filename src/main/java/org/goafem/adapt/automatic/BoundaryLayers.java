package org.goafem.adapt.automatic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.DisjointSets;
import org.goafem.mesh.build.Facets;
import org.goafem.problem.EllipticProblem;

/** Cuts strips along the sides of a domain on which the solution has a thin {@linkplain LayerWidths boundary layer}. */
final class BoundaryLayers {
    /** Where one, two or three strips end, as multiples of the width. Beyond 24, a layer has fallen to 4e-11. */
    private static final double[][] STRIPS = {{6}, {4, 14}, {3, 9, 24}};

    /** Each strip gives about so many digits of what a layer adds to the goal. */
    private static final double DIGITS_PER_STRIP = 2.5;

    /** A layer is thin if its cell is this many times as high. */
    private static final double THIN = 24;

    /** Where sides meet, the cells within this multiple of the width are cut off first. */
    private static final double[] JOINT = {32};

    /** Facets belong to one side while the cosine between their normals exceeds this. */
    private static final double SMOOTH = 0.75;

    /** Each side is cut by itself, so the product of sides and cells is limited. */
    private static final long MOST_WORK = 500_000;

    private BoundaryLayers() {}

    /** The problem's own domain if it has no layer that is thin beside its cells. */
    static Domain cut(EllipticProblem problem, double digits) {
        if (!problem.equation().reaction().dependsOnSolution()) {
            return problem.domain();
        }
        Mesh mesh = problem.domain().mesh();
        LayerWidths layers = new LayerWidths(problem);
        Map<Integer, Double> widths = new TreeMap<>();
        loadedFacets(problem).stream().forEach(facet -> {
            double width = layers.at(facet);
            double height = Grading.height(mesh, facet);
            if (THIN * width < height && width > 1e-12 * layers.size()) {
                widths.put(facet, width);
            }
        });
        List<BitSet> sides = sides(mesh, List.copyOf(widths.keySet()));
        if (sides.isEmpty() || (long) sides.size() * mesh.cellCount() > MOST_WORK) {
            return problem.domain();
        }
        double[] medians = sides.stream()
                .mapToDouble(side -> side.stream()
                        .mapToDouble(facet -> widths.getOrDefault(facet, 0.0))
                        .sorted()
                        .toArray()[side.cardinality() / 2])
                .toArray();
        Grading grading = new Grading(problem.domain(), sides);
        // Where two layers meet they change the goal by about the product of their widths.
        double[] sorted = Arrays.stream(medians).sorted().toArray();
        if (sides.size() > 1 && Math.pow(sorted[sides.size() / 2] / layers.size(), 2) > Math.pow(10, -digits) / 2) {
            cutJoints(grading, sides.size(), sorted[sides.size() / 2]);
        }
        // A layer adds about its width to the goal.
        double layerDigits = digits + Math.log10(sorted[sorted.length - 1] / layers.size());
        double[] strips =
                STRIPS[(int) Math.max(1, Math.min(STRIPS.length, Math.ceil(layerDigits / DIGITS_PER_STRIP))) - 1];
        BitSet left = new BitSet();
        left.set(0, sides.size());
        for (int side = 0; side >= 0; side = left.nextSetBit(0)) {
            // Strips that cross multiply their cells. Only triangles can afford that, so tetrahedra get those of like
            // width in one cut.
            double width = medians[side];
            BitSet facets = new BitSet();
            for (int other : left.stream().toArray()) {
                if (other == side || (mesh.dimension() == 3 && Math.abs(Math.log(medians[other] / width)) < 1)) {
                    facets.or(grading.facets(other));
                    left.clear(other);
                }
            }
            cutStrips(grading, facets, strips, width);
        }
        return grading.result();
    }

    /** The facets with a condition or a goal of their own. On an insulated side, a layer changes the goal only by the cube of its width. */
    private static BitSet loadedFacets(EllipticProblem problem) {
        BitSet facets = problem.dirichletFacets();
        problem.boundary().stream()
                .filter(condition -> !condition.data().stream().allMatch(Formula::isZero))
                .forEach(condition -> facets.or(condition.facets()));
        problem.goals().forEach(goal -> goal.boundary().forEach(part -> facets.or(part.facets())));
        return facets;
    }

    /** Long cells must not reach into the place where two layers meet, since there the solution changes quickly in two directions. */
    private static void cutJoints(Grading grading, int sides, double width) {
        BitSet seen = new BitSet();
        BitSet joints = new BitSet();
        Set<Long> seenEdges = new HashSet<>();
        Set<Long> ridges = new HashSet<>();
        for (int side = 0; side < sides; side++) {
            Set<Long> edges = grading.edges(grading.facets(side));
            edges.stream().filter(edge -> !seenEdges.add(edge)).forEach(ridges::add);
            BitSet own = Grading.vertices(edges);
            own.stream().filter(seen::get).forEach(joints::set);
            seen.or(own);
        }
        grading.separate(joints, ridges);
        slice(grading, joints, JOINT, width, (from, edge) -> edge.length());
    }

    private static void cutStrips(Grading grading, BitSet facets, double[] strips, double width) {
        Mesh mesh = grading.mesh();
        Map<Integer, List<Vector>> normals = new HashMap<>();
        facets.stream()
                .forEach(facet -> Arrays.stream(Facets.vertices(mesh, facet))
                        .forEach(vertex -> normals.computeIfAbsent(vertex, key -> new ArrayList<>())
                                .add(Facets.normal(mesh, facet))));
        Set<Long> edges = grading.edges(facets);
        BitSet vertices = Grading.vertices(edges);
        grading.separate(vertices, edges);
        slice(grading, vertices, strips, width, (from, edge) -> {
            double across = normals.getOrDefault(from, List.of()).stream()
                    .mapToDouble(outwards -> -edge.dot(outwards))
                    .max()
                    .orElse(0);
            // Past a re-entrant corner, a vertex may lie in the plane of the side or behind it.
            return across > 1e-12 * edge.length() ? across : edge.length();
        });
    }

    /**
     * Cuts at these multiples of the width from a feature, but each time within half of the room that is left.
     *
     * @param distance how far an edge from a vertex of the feature leads away from it
     */
    private static void slice(
            Grading grading,
            BitSet feature,
            double[] multiples,
            double width,
            ToDoubleBiFunction<Integer, Vector> distance) {
        Mesh mesh = grading.mesh();
        double[] distances = new double[mesh.vertexCount()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int from : mesh.vertices(cell)) {
                for (int to : feature.get(from) ? mesh.vertices(cell) : new int[0]) {
                    distances[to] = Math.min(
                            distances[to],
                            distance.applyAsDouble(from, mesh.point(to).minus(mesh.point(from))));
                }
            }
        }
        grading.slice(feature, vertex -> {
            double[] shares = new double[multiples.length];
            for (int cut = shares.length - 1; cut >= 0; cut--) {
                shares[cut] = Math.min(
                        multiples[cut] * width / distances[vertex],
                        (cut + 1 < shares.length ? shares[cut + 1] : 1) / 2);
            }
            return shares;
        });
    }

    /** Joins facets that touch and point nearly the same way. */
    private static List<BitSet> sides(Mesh mesh, List<Integer> facets) {
        DisjointSets sets = new DisjointSets(facets.size());
        Map<Integer, List<Integer>> byVertex = new HashMap<>();
        List<Vector> normals =
                facets.stream().map(facet -> Facets.normal(mesh, facet)).toList();
        for (int i = 0; i < facets.size(); i++) {
            for (int vertex : Facets.vertices(mesh, facets.get(i))) {
                List<Integer> others = byVertex.computeIfAbsent(vertex, key -> new ArrayList<>());
                for (int other : others) {
                    double cosine = normals.get(i).dot(normals.get(other));
                    if ((mesh.isInner(facets.get(i)) ? Math.abs(cosine) : cosine) > SMOOTH) {
                        sets.join(i, other);
                    }
                }
                others.add(i);
            }
        }
        Map<Integer, BitSet> sides = new TreeMap<>();
        for (int i = 0; i < facets.size(); i++) {
            sides.computeIfAbsent(sets.root(i), root -> new BitSet()).set(facets.get(i));
        }
        return List.copyOf(sides.values());
    }
}
