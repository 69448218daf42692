package org.goafem.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names and parameters in [domain], against lengths and places worked by hand. */
class NamedSidesTest {
    private static final String CHANNEL = """
            [parameters]
            L = "2*w"
            w = 1.5
            d = 1
            h = 0.5
            k = 1
            [domain]
            polygon = [[0, 0], ["L", 0], ["L", 1], [0, 1]]
            sides = ["floor", "wall", "", "wall"]
            holes = [{ centre = ["d", 0.5], radius = 0.2, name = "pipe" }]
            interfaces = [{ points = [[0, 0.5], ["L/4", 0.1], ["L", 0.1]], sides = ["", "seam"] }]
            size = "h"
            [[boundary]]
            name = "pipe"
            dirichlet = "k"
            """;

    @Test
    void namesFollowTheParameters() {
        LoadedProblem loaded = Texts.load(CHANNEL);
        Domain moved = ProblemFiles.overriding(loaded, Map.of("w", "2", "d", "3.1"))
                .problem()
                .domain();

        assertThat(length(loaded.problem().domain(), "floor")).isCloseTo(3, within(1e-12));
        assertThat(length(moved, "floor")).isCloseTo(4, within(1e-12));
        assertThat(length(moved, "wall")).isCloseTo(2, within(1e-12));
        assertThat(length(moved, "seam")).as("from both sides").isCloseTo(2 * 3, within(1e-12));
        assertThat(length(moved, "pipe")).isCloseTo(0.4 * Math.PI, within(1e-5));
        assertThat(integral(moved, "pipe", Vector::x) / length(moved, "pipe")).isCloseTo(3.1, within(1e-5));
        assertThat(loaded.spec().shapeParameters()).containsExactlyInAnyOrder("L", "w", "d");
        assertThat(ProblemFiles.overriding(loaded, Map.of("k", "2")).problem().domain())
                .isSameAs(loaded.problem().domain());
        assertThat(ProblemReader.read(ProblemWriter.write(loaded.spec()), "p")).isEqualTo(loaded.spec());
    }

    @Test
    void everySideOfARandomPolygonHasItsLength() {
        Random random = new Random(5);
        for (int trial = 0; trial < 12; trial++) {
            int count = 5 + random.nextInt(4);
            double scale = Math.pow(10, random.nextInt(9) - 4);
            double turn = (random.nextBoolean() ? 2 : -2) * Math.PI / count;
            List<Vector> corners = IntStream.range(0, count)
                    .mapToObj(i -> Vector.of(Math.cos(i * turn), Math.sin(i * turn))
                            .times(1 + random.nextDouble() / 4)
                            .plus(Vector.of(100, -7))
                            .times(scale))
                    .toList();
            int[] degrees = IntStream.range(0, count)
                    .map(i -> 25 * (random.nextInt(3) - 1))
                    .toArray();
            Domain domain = Texts.load("[domain]; polygon = "
                            + IntStream.range(0, count)
                                    .mapToObj(i -> List.of(
                                            corners.get(i).x(), corners.get(i).y(), degrees[i]))
                                    .toList()
                            + "; sides = "
                            + IntStream.range(0, count)
                                    .mapToObj(i -> "'s" + i + "'")
                                    .collect(Collectors.joining(",", "[", "]")))
                    .problem()
                    .domain();

            for (int i = 0; i < count; i++) {
                double half = Math.toRadians(degrees[i]) / 2;
                double length =
                        corners.get(i).distance(corners.get((i + 1) % count)) * (half == 0 ? 1 : half / Math.sin(half));
                assertThat(length(domain, "s" + i))
                        .as("trial %d, side %d", trial, i)
                        .isCloseTo(length, within(1e-5 * scale));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            polygon = [[0,0],[1,0],[1,1],[-1,1],[-1,-1],[1,-1],[1,0]]; sides = ["up","","","","","","down"]
            polygon = [[1,0],[1,-1],[-1,-1],[-1,1],[1,1],[1,0],[0,0]]; sides = ["","","","","","up","down"]
            disc = { centre = [0, 0], radius = 2 }; holes = [{ points = [[0, 0], [1, 0]], sides = ["up", "down"] }]
            """)
    void theBanksOfASlitAreTwoSides(String shape) {
        Domain domain = Texts.load("[domain]; " + shape).problem().domain();

        for (String bank : List.of("up", "down")) {
            assertThat(length(domain, bank)).isCloseTo(1, within(1e-12));
            assertThat(domain.boundary(bank).stream())
                    .allMatch(facet -> (domain.mesh().centre(facet / 3, 1) > 0) == bank.equals("up"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interval = ["a", 0]              | left x 0, right x 2
            box = [[0, 3], ["a", 1]]         | left x 0, right x 2, bottom y 1, top y 3
            box = [[0, 1, 4], ["a", 3, 5]]   | left x 0, right x 2, front y 1, back y 3, bottom z 4, top z 5
            """)
    void aBoxNamesItsSides(String shape, String sides) {
        Domain domain = Texts.load("[parameters]; a = 2; [domain]; divisions = 'a'; " + shape)
                .problem()
                .domain();
        int corners = domain.mesh().dimension() + 1;

        for (String side : sides.split(", ", -1)) {
            String[] words = side.split(" ", -1);
            assertThat(domain.boundary(words[0]).stream())
                    .hasSize(List.of(1, 2, 8).get(corners - 2))
                    .flatMap(facet -> domain.mesh().facetPoints(facet / corners, facet % corners))
                    .allMatch(point -> point.get("xyz".indexOf(words[1])) == Double.parseDouble(words[2]));
        }
    }

    @Test
    void verticesMayUseParametersAndTables() {
        LoadedProblem loaded = Texts.load(
                "[parameters]; e = 3; [tables]; t = [[0, 0], [6, 'e']]; [domain]; vertices = [[0, 0], ['e', 0], [0, 't(2)']]; cells = [[0, 1, 2]]");

        assertThat(loaded.problem().domain().mesh().volume(0)).isCloseTo(1.5, within(1e-14));
        assertThat(ProblemFiles.overriding(loaded, Map.of("e", "6"))
                        .problem()
                        .domain()
                        .mesh()
                        .volume(0))
                .isCloseTo(6, within(1e-14));
        assertThat(ProblemReader.read(ProblemWriter.write(loaded.spec()), "p")).isEqualTo(loaded.spec());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            d = 1           | d = 2.9         | line 10: holes: a hole crosses       | with L = 2*w, d = 2.9, w = 1.5
            ["L", 1]        | ["L", "-d"]     | line 8: polygon: the polygon crosses | d = 1
            ["L", 0.1]      | [9, 0.1]        | line 11: interfaces: interface 1     | outside the domain
            h = 0.5         | h = 0           | line 12: size: size must be          | positive
            ["d", 0.5]      | ["dd", 0.5]     | line 10: holes.centre = "dd"         | Unknown name
            ["d", 0.5]      | ["d + x", 0.5]  | line 10: holes.centre = "d + x"      | cannot depend on the position
            radius = 0.2    | radius = "1-d"  | line 10: holes.radius = "1-d"        | must be positive
            w = 1.5         | w = "L"         | line 2: L = "2*w"                    | cyclic
            , "", "wall"]   | ]               | line 9: sides:                       | 4 sides, but the list has 2 names
            , name = "pipe" | , name = "pip"  | line 14: name = "pipe"               | Did you mean "pip"?
            , name = "pipe" | , sides = ["a"] | line 10: holes.sides:                | A circle has no sides
            """)
    void aMistakeNamesItsKey(String old, String changed, String place, String cause) {
        assertThatThrownBy(() -> Texts.load(CHANNEL.replace(old, changed)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aNameOfTwoLinesSelectsBothWithAWarning() {
        LoadedProblem loaded = Texts.load(CHANNEL.replace("floor", "pipe"));

        assertThat(length(loaded.problem().domain(), "pipe")).isCloseTo(3 + 0.4 * Math.PI, within(1e-5));
        assertThat(loaded.warnings()).singleElement().asString().contains("line 10", "\"pipe\" in holes is used twice");
    }

    private static double length(Domain domain, String name) {
        return integral(domain, name, point -> 1);
    }

    /** The midpoint rule on short chords of the curved facets. */
    private static double integral(Domain domain, String name, ToDoubleFunction<Vector> function) {
        Mesh mesh = domain.mesh();
        int steps = 64;
        return domain.boundary(name).stream()
                .mapToDouble(facet -> {
                    List<Vector> ends = mesh.facetPoints(facet / 3, facet % 3);
                    List<Vector> points = IntStream.rangeClosed(0, steps)
                            .mapToObj(i -> mesh.mapped(facet / 3, ends.get(0).towards(ends.get(1), (double) i / steps)))
                            .toList();
                    return IntStream.range(0, steps)
                            .mapToDouble(i -> points.get(i).distance(points.get(i + 1))
                                    * function.applyAsDouble(points.get(i).towards(points.get(i + 1), 0.5)))
                            .sum();
                })
                .sum();
    }
}
