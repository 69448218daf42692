package org.goafem.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.junit.jupiter.api.Test;

class BisectionTest {
    @Test
    void aStretchedCellIsNotFlattenedByGoingDownAtItsVertex() {
        Mesh mesh = Mesh.of(2, new double[] {1, 1, 2, 1, 1, 2, 1.5, 1 - 1e-6}, new int[] {0, 1, 2, 0, 3, 1});
        Mesh fine = Bisection.refine(mesh, new int[2], new int[] {300, 0, 0, 0}, Work.onAllCores())
                .fine();
        assertThat(IntStream.range(0, fine.cellCount())
                        .mapToDouble(fine::thickness)
                        .min()
                        .orElseThrow())
                .isBetween(Math.ulp(1.0), 1e-12);
    }

    private static final Work WORK = new Work(2);

    @Property(tries = 45, seed = "1")
    void refinementIsConformingAndNested(@ForAll @IntRange(min = 1, max = 3) int d, @ForAll long seed) {
        Random random = new Random(seed);
        Mesh initial = RandomMeshes.unstructured(d, random);
        Mesh mesh = initial;
        for (int level = 0; level < 5; level++) {
            BitSet marked = RandomMeshes.someCells(mesh, random);
            Refinement step = Bisection.refine(mesh, marked, Bisection.Rule.BISEC1, WORK);
            assertThat(marked.stream().allMatch(cell -> step.childCount(cell) > 1))
                    .isTrue();
            assertNested(step);
            mesh = step.fine();
            assertConforming(mesh, initial);
        }
    }

    @Property(tries = 15, seed = "11")
    void aDeepStepReachesItsGenerationsAndCanBeReplayed(@ForAll @IntRange(min = 1, max = 3) int d, @ForAll long seed) {
        Random random = new Random(seed);
        Mesh initial = RandomMeshes.unstructured(d, random);
        int[] byCell = random.ints(initial.cellCount(), 0, 3).toArray();
        int[] byVertex = new int[initial.vertexCount()];
        int vertex = random.nextInt(byVertex.length);
        byVertex[vertex] = 12 * d;

        Refinement step = Bisection.refine(initial, byCell, byVertex, WORK);

        Mesh fine = step.fine();
        assertConforming(fine, initial);
        for (int cell = 0; cell < fine.cellCount(); cell++) {
            boolean touches = Arrays.stream(fine.vertices(cell)).anyMatch(corner -> corner == vertex);
            assertThat(fine.generation(cell)).isGreaterThanOrEqualTo(touches ? 12 * d : byCell[fine.initialCell(cell)]);
        }
        assertThat(Bisection.replay(initial, step.vertexPairs(), WORK).fine().cells)
                .isEqualTo(fine.cells);
    }

    @Property(tries = 10, seed = "2")
    void oneSimplexHasFinitelyManyShapesOfDescendants(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        Random random = new Random(seed);
        Mesh mesh = RandomMeshes.simplex(d, random);
        Set<String> shapes = new HashSet<>();
        for (int level = 0; level < 24; level++) {
            BitSet marked = new BitSet();
            marked.set(0);
            marked.set(random.nextInt(mesh.cellCount()));
            mesh = Bisection.refine(mesh, marked, Bisection.Rule.BISEC1, WORK).fine();
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                shapes.add(shape(mesh, cell));
            }
        }
        // Sewell's four similarity classes in 2D; Maubach's d! d 2^(d-2) in 3D.
        assertThat(shapes.size()).isBetween(2, d == 2 ? 4 : 36);
    }

    @Property(tries = 20, seed = "3")
    void replayGivesTheIdenticalMesh(@ForAll @IntRange(min = 1, max = 3) int d, @ForAll long seed) {
        Random random = new Random(seed);
        Mesh mesh = RandomMeshes.unstructured(d, random);
        for (int level = 0; level < 4; level++) {
            Refinement step = Bisection.refine(mesh, RandomMeshes.someCells(mesh, random), Bisection.Rule.BISEC1, WORK);
            Mesh again = Bisection.replay(mesh, step.vertexPairs(), WORK).fine();
            mesh = step.fine();
            assertThat(again.cells).isEqualTo(mesh.cells);
            assertThat(again.coordinates).isEqualTo(mesh.coordinates);
        }
    }

    @Property(tries = 40, seed = "4")
    void theClosureForTrianglesIsTheGeneralOne(@ForAll Bisection.Rule rule, @ForAll long seed) {
        Random random = new Random(seed);
        Mesh mesh = RandomMeshes.unstructured(2, random);
        for (int level = 0; level < 4; level++) {
            BitSet marked = RandomMeshes.someCells(mesh, random);
            Mesh general =
                    Bisection.refineInAnyDimension(mesh, marked, rule, WORK).fine();
            mesh = Bisection.refine(mesh, marked, rule, WORK).fine();
            assertThat(mesh.vertexCount()).isEqualTo(general.vertexCount());
            assertThat(mesh.generations).isEqualTo(general.generations);
            assertThat(centres(mesh)).containsExactly(centres(general), within(1e-14));
        }
    }

    private static double[] centres(Mesh mesh) {
        double[] centres = new double[2 * mesh.cellCount()];
        Arrays.setAll(centres, i -> mesh.centre(i / 2, i % 2));
        return centres;
    }

    @Test
    void theClosureIsTheCoarsestPossible() {
        Mesh square = square();
        assertThat(refineFirst(square, Bisection.Rule.BISEC1).vertexPairs()).containsExactly(0, 2);
        assertThat(refineFirst(square, Bisection.Rule.BISEC1).fine().cellCount())
                .isEqualTo(4);
        assertThat(refineFirst(square, Bisection.Rule.BISEC3).vertexPairs()).hasSize(6);
        assertThat(refineFirst(square, Bisection.Rule.BISEC3).fine().cellCount())
                .isEqualTo(6);
    }

    @Test
    void ofTwoLongestEdgesTheOneWithTheLowestVerticesIsHalved() {
        Mesh isosceles = Mesh.of(2, new double[] {0, 0, 0.2, 0, 0.1, 1}, new int[] {2, 1, 0});
        assertThat(refineFirst(isosceles, Bisection.Rule.BISEC1).vertexPairs()).containsExactly(0, 2);
    }

    @Test
    void tetrahedraThatShareOnlyAnEdgeHalveItTogether() {
        double[] coordinates = {0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1, 0, 0, 1, 0, 1, 1};
        Mesh pinched = Mesh.of(3, coordinates, new int[] {0, 1, 2, 3, 0, 4, 5, 3});
        assertThat(refineFirst(pinched, Bisection.Rule.BISEC1).childCount(1)).isEqualTo(2);
    }

    @Test
    void replayRefusesPairsThatAreNoRefinement() {
        for (int[] pairs : new int[][] {{0, 1}, {1, 3}, {0, 9}, {-1, 2}, {0, 2, 2, 0}, {0, 2, 1}, {1, 1}}) {
            assertThatThrownBy(() -> Bisection.replay(square(), pairs, WORK)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aCellOfAFewUlpsIsTooSmall() {
        Mesh mesh = Mesh.of(1, new double[] {0, 1e-30, 1, 1 + 1e-15}, new int[] {0, 1, 1, 2, 2, 3});
        BitSet all = new BitSet();
        all.set(0, 3);
        assertThat(Bisection.tooSmall(mesh, all).stream()).containsExactly(2);
    }

    private static Mesh square() {
        return Mesh.of(2, new double[] {0, 0, 1, 0, 1, 1, 0, 1}, new int[] {0, 1, 2, 0, 2, 3});
    }

    private static Refinement refineFirst(Mesh mesh, Bisection.Rule rule) {
        return Bisection.refine(mesh, BitSet.valueOf(new long[] {1}), rule, WORK);
    }

    private static void assertNested(Refinement step) {
        double[] volumes = new double[step.coarse().cellCount()];
        double offset = 0;
        for (int cell = 0; cell < step.fine().cellCount(); cell++) {
            volumes[step.parent(cell)] += step.fine().volume(cell);
            double[] parent = step.coarse().corners(step.parent(cell));
            double[] own = step.fine().corners(cell);
            double[][] weights = step.cornersInParent(cell);
            for (int i = 0; i < own.length; i++) {
                for (int corner = 0; corner < weights.length; corner++) {
                    own[i] -= weights[i / 3][corner] * parent[3 * corner + i % 3];
                }
                offset = Math.max(offset, Math.abs(own[i]));
            }
        }
        assertThat(offset).isLessThan(1e-14);
        for (int cell = 0; cell < volumes.length; cell++) {
            assertThat(volumes[cell]).isCloseTo(step.coarse().volume(cell), within(1e-14));
        }
    }

    /** A hanging vertex leaves inner facets with one cell, which would add to the boundary. */
    private static void assertConforming(Mesh mesh, Mesh initial) {
        int corners = mesh.dimension() + 1;
        Map<List<Integer>, List<Integer>> sides = new HashMap<>();
        for (int slot = 0; slot < mesh.cells.length; slot++) {
            List<Integer> facet = new ArrayList<>();
            for (int corner = 0; corner < corners; corner++) {
                if (corner != slot % corners) {
                    facet.add(mesh.vertex(slot / corners, corner));
                }
            }
            sides.computeIfAbsent(facet, key -> new ArrayList<>()).add(slot);
        }
        double[] covered = new double[initial.cells.length];
        for (List<Integer> slots : sides.values()) {
            int cell = slots.get(0) / corners;
            int facet = slots.get(0) % corners;
            if (slots.size() == 1) {
                covered[mesh.initialFacet(cell, facet)] += mesh.facetMeasure(cell, facet);
            } else {
                int twin = mesh.neighbour(cell, facet) * corners + mesh.neighbourFacet(cell, facet);
                assertThat(slots).isEqualTo(List.of(slots.get(0), twin));
            }
        }
        for (int slot = 0; slot < covered.length; slot++) {
            boolean outer = initial.neighbour(slot / corners, slot % corners) == Mesh.BOUNDARY;
            assertThat(covered[slot])
                    .isCloseTo(outer ? initial.facetMeasure(slot / corners, slot % corners) : 0, within(1e-13));
        }
    }

    private static String shape(Mesh mesh, int cell) {
        double[] corners = mesh.corners(cell);
        List<Long> lengths = new ArrayList<>();
        for (int i = 0; i < corners.length; i += 3) {
            for (int j = 0; j < i; j += 3) {
                double flat = Math.hypot(corners[i] - corners[j], corners[i + 1] - corners[j + 1]);
                lengths.add(Math.round(1e3 * Math.hypot(flat, corners[i + 2] - corners[j + 2]) / mesh.size(cell)));
            }
        }
        return Arrays.toString(lengths.stream().sorted().toArray());
    }
}
