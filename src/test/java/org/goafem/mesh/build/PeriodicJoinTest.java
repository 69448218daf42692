package org.goafem.mesh.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.base.Work;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.RandomMeshes;
import org.goafem.mesh.Refinement;
import org.goafem.mesh.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Periodic sides are joined on any mesh, and bisection keeps them alike. */
class PeriodicJoinTest {
    private static final Work WORK = new Work(2);

    @ParameterizedTest
    @CsvSource({
        "1, 1, x",
        "1, 2, x",
        "2, 1, xy",
        "2, 2, y",
        "2, 3, xy",
        "3, 1, xyz",
        "3, 2, xz",
        "3, 3, xyz",
        "2, 1, r",
        "2, 3, r",
        "3, 1, rz",
        "3, 3, rz"
    })
    void bisectionKeepsBothSidesAlikeAndCanBeReplayed(int d, int divisions, String axes) {
        Domain domain = PeriodicJoin.of(box(d, divisions, axes));
        Random random = new Random(d);
        Mesh mesh = domain.mesh();
        IntStream.Builder pairs = IntStream.builder();
        for (int level = 0; level < 5; level++) {
            assertJoined(mesh, axes);
            Refinement step = Bisection.refine(mesh, RandomMeshes.someCells(mesh, random), Bisection.Rule.BISEC1, WORK);
            IntStream.of(step.vertexPairs()).forEach(pairs);
            mesh = step.fine();
        }

        Mesh replayed =
                Bisection.replay(domain.mesh(), pairs.build().toArray(), WORK).fine();
        assertThat(replayed.cellTable()).isEqualTo(mesh.cellTable());
        assertJoined(replayed, axes);
    }

    @Test
    void aReplayThatHalvesOnlyOneSideIsRefused() {
        Mesh mesh = PeriodicJoin.of(box(2, 3, "x")).mesh();
        BitSet all = new BitSet();
        all.set(0, mesh.cellCount());
        int[] pairs = Bisection.refine(mesh, all, Bisection.Rule.BISEC3, WORK).vertexPairs();
        int[] oneSided = IntStream.range(0, pairs.length)
                .filter(i -> mesh.coordinate(pairs[i], 0) + mesh.coordinate(pairs[i ^ 1], 0) > 0)
                .map(i -> pairs[i])
                .toArray();

        assertThatThrownBy(() -> Bisection.replay(mesh, oneSided, WORK)).isInstanceOf(InputException.class);
    }

    @Test
    void aCutOnOneSideIsMadeOnItsPartners() {
        Domain domain = PeriodicJoin.of(box(3, 3, "xyz"));
        EdgeCuts cuts = new EdgeCuts(domain);
        Mesh mesh = domain.mesh();
        for (int cell = 0; cell < mesh.cellCount(); cell += 5) {
            for (int corner = 1; corner < 4; corner++) {
                cuts.cut(
                        mesh.vertex(cell, 0),
                        mesh.vertex(cell, corner),
                        mesh.corner(cell, 0).towards(mesh.corner(cell, corner), 0.4));
            }
        }

        assertJoined(cuts.apply().mesh(), "xyz");
    }

    @Test
    void aFaceThatIsLeftOutStaysBoundaryAlthoughItsEdgesAreJoined() {
        Domain open = box(3, 3, "x");
        BitSet middle = new BitSet();
        middle.set(open.periodic().get(0).facets().stream()
                .filter(facet -> open.mesh().facetPoints(facet / 4, facet % 4).stream()
                        .allMatch(p -> p.y() * (1 - p.y()) * p.z() * (1 - p.z()) > 0))
                .findFirst()
                .orElseThrow());

        Mesh mesh = PeriodicJoin.of(PeriodicJoin.without(open, middle)).mesh();

        assertThat(Measures.boundary(mesh)).isCloseTo(4 + 2 / 18.0, within(1e-12));
        assertEdgesAreToldApartByTheirEnds(mesh, "x");
    }

    @Test
    void sidesInThePlaneAreCutUntilTheyMatch() {
        Domain uneven = Generators.explicit(
                2, new double[] {0, 0, 1, 0, 1, 1, 0, 1, 0, 0.3, 1, 0.5}, new int[] {0, 1, 4, 1, 5, 4, 4, 5, 2, 4, 2, 3
                });

        assertJoined(PeriodicJoin.of(OppositeSides.of(uneven, 0)).mesh(), "x");
    }

    @Test
    void sidesOfDifferentShapeAreRefused() {
        Domain trapezium = Generators.explicit(2, new double[] {0, 0, 1, 0, 1, 2, 0, 1}, new int[] {0, 1, 2, 0, 2, 3});

        assertThatThrownBy(() -> OppositeSides.of(trapezium, 0))
                .hasMessage("the periodic sides x = 0 and x = 1 do not match: the vertex at (1, 2) has no counterpart");
        assertThatThrownBy(() -> OppositeSides.of(trapezium, 1)).hasMessageContaining("no flat side at y = 2");
    }

    /** The unit box. The letter r joins the sides y = 0 and x = 0 by a quarter turn. */
    private static Domain box(int d, int divisions, String axes) {
        Domain domain = Generators.box(new double[d], Arrays.copyOf(new double[] {1, 1, 1}, d), divisions);
        for (int axis : axes.chars().toArray()) {
            domain = axis == 'r' ? turned(domain) : OppositeSides.of(domain, axis - 'x');
        }
        return domain;
    }

    private static Domain turned(Domain domain) {
        Mesh mesh = domain.mesh();
        NavigableMap<Integer, Integer> images = new TreeMap<>();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int image = 0; image < mesh.vertexCount() && mesh.coordinate(vertex, 1) == 0; image++) {
                if (mesh.point(image).equals(new Vector(0, mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 2)))) {
                    images.put(vertex, image);
                }
            }
        }
        IntFunction<BitSet> side =
                axis -> OppositeSides.of(domain, axis).periodic().get(0).facets();
        return domain.withPeriodic(List.of(PeriodicSides.of(images, Optional.empty(), side.apply(1), side.apply(0))));
    }

    private static void assertJoined(Mesh mesh, String axes) {
        int d = mesh.dimension();
        assertThat(Measures.volume(mesh)).isCloseTo(1, within(1e-12));
        assertThat(Measures.boundary(mesh)).isCloseTo(2 * (d - axes.length()), within(1e-12));
        for (int facet = 0; facet < (d + 1) * mesh.cellCount(); facet++) {
            if (mesh.isInner(facet)) {
                int[] own = Facets.vertices(mesh, facet);
                int[] other = Facets.vertices(mesh, Facets.sides(mesh, facet)[1]);
                for (int k = 0; k < d; k++) {
                    assertThat(folded(mesh.point(own[k]), axes).distance(folded(mesh.point(other[k]), axes)))
                            .isLessThan(1e-12);
                }
            }
        }
        assertEdgesAreToldApartByTheirEnds(mesh, axes);
    }

    private static void assertEdgesAreToldApartByTheirEnds(Mesh mesh, String axes) {
        Map<List<Integer>, Vector> midpoints = new HashMap<>();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int to = 1; to <= mesh.dimension(); to++) {
                for (int from = 0; from < to; from++) {
                    assertThat(mesh.joinedVertex(cell, from)).isLessThan(mesh.joinedVertex(cell, to));
                    Vector own = folded(mesh.corner(cell, from).towards(mesh.corner(cell, to), 0.5), axes);
                    Vector first = midpoints.computeIfAbsent(
                            List.of(mesh.joinedVertex(cell, from), mesh.joinedVertex(cell, to)), ends -> own);
                    assertThat(own.distance(first)).isLessThan(1e-12);
                }
            }
        }
    }

    /** The same point for all that the sides join. */
    private static Vector folded(Vector point, String axes) {
        double[] p = point.toArray();
        Arrays.setAll(p, axis -> axes.indexOf('x' + axis) >= 0 && p[axis] > 1 - 1e-13 ? 0 : p[axis]);
        return axes.contains("r") && p[0] == 0 ? new Vector(p[1], 0, p[2]) : Vector.of(p);
    }
}
