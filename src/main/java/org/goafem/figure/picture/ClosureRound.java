package org.goafem.figure.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.adapt.Stage;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;
import org.jspecify.annotations.Nullable;

/**
 * A moment within the refinement of a triangle mesh, for slow motion. In the first nothing is split yet, in the second
 * the marked cells are, and each later one has bisected the cells that had a hanging node.
 *
 * @param vertices the finished mesh, which holds the coordinates of all vertices
 * @param hanging the vertices that lie in the middle of a triangle's edge
 */
public record ClosureRound(Mesh vertices, List<Triangle> triangles, Set<Integer> hanging) implements Panel.Subject {
    /** On finer meshes single bisections cannot be followed by eye. */
    static final int MOST_CELLS = 5000;

    /** Why a triangle is drawn as it is: its coarse cell is marked, or the closure has split it, or neither. */
    public enum Cause {
        NONE,
        MARKED,
        CLOSURE
    }

    /** The refinement edge, from {@code a} to {@code b}, lies opposite the newest vertex. The map is its coarse cell's. */
    public record Triangle(
            int a, int b, int newest, Cause cause, @Nullable CellMap map) {
        private Stream<Edge> edges() {
            return Stream.of(Edge.of(a, b), Edge.of(b, newest), Edge.of(newest, a));
        }
    }

    private record Edge(int low, int high) {
        static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }

    /** All moments of a refinement, of which the last is the fine mesh. None unless the mesh is small and in 2D. */
    public static List<ClosureRound> of(Stage.Origin origin, Bisection.Rule rule) {
        Refinement refinement = origin.refinement();
        Mesh coarse = refinement.coarse();
        if (coarse.dimension() != 2 || coarse.cellCount() > MOST_CELLS) {
            return List.of();
        }
        Rounds rounds = new Rounds(refinement);
        List<Triangle> triangles = IntStream.range(0, coarse.cellCount())
                .mapToObj(cell -> {
                    int a = coarse.refinementCorner(cell, 0);
                    int b = coarse.refinementCorner(cell, 1);
                    return new Triangle(
                            coarse.vertex(cell, a),
                            coarse.vertex(cell, b),
                            coarse.vertex(cell, 3 - a - b),
                            origin.marked().get(cell) ? Cause.MARKED : Cause.NONE,
                            coarse.map(cell));
                })
                .toList();
        List<ClosureRound> all = new ArrayList<>(List.of(rounds.round(triangles)));
        for (int generation = 0; generation < (rule == Bisection.Rule.BISEC1 ? 1 : 2); generation++) {
            triangles = rounds.bisect(triangles, triangle -> triangle.cause() == Cause.MARKED);
        }
        all.add(rounds.round(triangles));
        while (!all.get(all.size() - 1).hanging().isEmpty()) {
            Set<Edge> halved = Set.copyOf(rounds.halved);
            triangles = rounds.bisect(triangles, triangle -> triangle.edges().anyMatch(halved::contains));
            all.add(rounds.round(triangles));
        }
        return all;
    }

    /** Bisects triangles at the vertices that the finished refinement has. */
    private static final class Rounds {
        private final Mesh fine;
        private final Map<Edge, Integer> midpoints = new HashMap<>();
        private final Set<Edge> halved = new HashSet<>();

        Rounds(Refinement refinement) {
            fine = refinement.fine();
            int[] pairs = refinement.vertexPairs();
            for (int i = 0; i < pairs.length / 2; i++) {
                midpoints.put(
                        Edge.of(pairs[2 * i], pairs[2 * i + 1]),
                        refinement.coarse().vertexCount() + i);
            }
        }

        List<Triangle> bisect(List<Triangle> triangles, Predicate<Triangle> chosen) {
            return triangles.stream()
                    .flatMap(triangle -> chosen.test(triangle) ? halves(triangle) : Stream.of(triangle))
                    .toList();
        }

        ClosureRound round(List<Triangle> triangles) {
            return new ClosureRound(
                    fine,
                    triangles,
                    triangles.stream()
                            .flatMap(Triangle::edges)
                            .filter(halved::contains)
                            .map(midpoints::get)
                            .collect(Collectors.toSet()));
        }

        private Stream<Triangle> halves(Triangle whole) {
            Edge edge = Edge.of(whole.a(), whole.b());
            halved.add(edge);
            int middle = Objects.requireNonNull(midpoints.get(edge));
            Cause cause = whole.cause() == Cause.NONE ? Cause.CLOSURE : whole.cause();
            return Stream.of(
                    new Triangle(whole.newest(), whole.a(), middle, cause, whole.map()),
                    new Triangle(whole.b(), whole.newest(), middle, cause, whole.map()));
        }
    }
}
