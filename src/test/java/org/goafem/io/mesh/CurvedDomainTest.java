package org.goafem.io.mesh;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.formula.Formula;
import org.goafem.io.problem.ProblemReader;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.ProblemWriter;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Lattice;
import org.goafem.mesh.Location;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvedDomainTest {
    private static final String DISC = "disc = { centre = [0, 0], radius = 1 }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            disc = { centre = [0.1, -3], radius = 0.2 }                                                 | 0.04*pi
            disc = { centre = [0, 0], radius = 1e-9 }; size = 1e-10                                     | 1e-18*pi
            disc = { centre = [0, 0], radius = 2 }; holes = [{ centre = [0, 0], radius = 1.99 }]        | pi*(4 - 1.99^2)
            disc = { centre = [0, 0], radius = 1 }; holes = [{ centre = [0.6, 0.1], radius = 0.39 }]    | pi*(1 - 0.39^2)
            disc = { centre = [0, 0], radius = 1 }; holes = [{ centre = [0.5, 0], radius = 1e-4 }]      | pi*(1 - 1e-8)
            disc = { centre = [0, 0], radius = 1 }; interfaces = [[[0.6, 0.8], [-0.8, -0.6]]]           | pi
            disc = { centre = [0, 0], radius = 1 }; interfaces = [{ centre = [0, 0], radius = 1 }]      | pi
            polygon = [[-1, 0], [1, 0, 180]]                                                            | pi/2
            polygon = [[-1, 0], [1, 0, 2]]                                                              | ((pi/90)^3/6 - (pi/90)^5/120 + (pi/90)^7/5040)/2/sin(pi/180)^2
            polygon = [[0, 0], [0, -1, -270], [1, 0]]                                                   | 3*pi/4
            polygon = [[0, 0], [1, 0, 180], [-1, 0, 180], [1, 0]]                                       | pi
            polygon = [[0, 0], [2, 0, 180], [2, 2], [0, 2, 180]]                                        | 4 + pi
            polygon = [[1, 0], [4, 0], [4, 4], [0, 4], [0, 1, -90]]                                     | 16 - pi/4
            polygon = [[0, 0], [1, 0, 1e-9], [1, 1], [0, 1]]                                            | 1 + 1e-9*pi/180/12
            """)
    void theAreaIsExact(String domain, String area) {
        double expected = Formula.parse(area).constantValue().orElseThrow();
        assertThat(measure(mesh(domain)) / expected).isCloseTo(1, within(1e-13));
    }

    @Test
    void cellsFollowCirclesAndLinesThatCrossAtRandom() {
        Random random = new Random(15);
        for (int round = 0; round < 10; round++) {
            Vector centre = Vector.of(random.nextDouble(-0.3, 0.3), random.nextDouble(-0.3, 0.3));
            double radius = random.nextDouble(0.05, 0.5);
            Mesh mesh = mesh(String.format(
                    Locale.ROOT,
                    DISC + "; interfaces = [{ centre = [%s, %s], radius = %s }, { centre = [0.2, 0], radius = 0.4 },"
                            + " [[-1, 0], [0.6, 0.8]]]",
                    centre.x(),
                    centre.y(),
                    radius));
            double inside = IntStream.range(0, mesh.cellCount())
                    .filter(cell -> Lattice.of(mesh.cornerPoints(cell), 3).stream()
                            .allMatch(point -> mesh.mapped(cell, point).distance(centre) < radius + 1e-12))
                    .mapToDouble(cell -> Measures.ofCell(mesh, cell))
                    .sum();
            assertThat(inside).isCloseTo(PI * radius * radius, within(1e-13));
            assertThat(measure(mesh)).isCloseTo(PI, within(1e-13));
        }
    }

    @Test
    void aPointIsLookedForInTheCurvedDomain() {
        Mesh mesh = mesh(DISC + "; holes = [{ centre = [0, 0], radius = 0.5 }]");
        for (double radius : new double[] {0.499, 0.5, 0.999, 1, 1.001}) {
            double[] point = {radius * Math.cos(0.2), radius * Math.sin(0.2), 0};
            assertThat(Location.of(mesh, point).isPresent()).isEqualTo(radius >= 0.5 && radius <= 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            disc = { center = [0, 0], radius = 1 }                                                  | centre
            disc = { centre = [0, 0], radius = -1 }                                                 | positive
            disc = [0, 0, 1]                                                                        | a circle
            polygon = [[0, 0, 360], [1, 0]]                                                         | less than 360
            polygon = [[1, 0], [1, 1], [0, 1, -90]]                                                 | cusp
            polygon = [[0, 0], [1, 0], [1, 0.2, -180], [0, 0.2]]                                    | crosses itself
            disc = { centre = [0, 0], radius = 1 }; holes = [{ centre = [0.8, 0], radius = 0.3 }]   | crosses
            disc = { centre = [0, 0], radius = 1 }; holes = [{ centre = [0.5, 0], radius = 0.5 }]   | cusp
            disc = { centre = [0, 0], radius = 1 }; interfaces = [[[0, 0], [0.5, 0, 90]]]           | no other corner
            """)
    void aFaultyDrawingIsNamed(String domain, String cause) {
        assertThatThrownBy(() -> mesh(domain))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void circlesAreWrittenAsTheyWereTyped() {
        String domain = """
                [domain]
                disc = { centre = [0.1, 0.2], radius = 0.7 }
                interfaces = [{ centre = [0.3, 0], radius = 0.1 }, [[0, 0, 45], [0, 0.3]]]
                """;
        ProblemSpec spec = ProblemReader.read(domain, "test");
        assertThat(ProblemWriter.write(spec)).isEqualTo(domain);
    }

    @Test
    void aCurvedSolutionFileReadsBackCurved() throws IOException {
        Mesh mesh = mesh(DISC);
        Path file = folder.resolve("disc.msh");
        try (OutputStream out = Files.newOutputStream(file)) {
            GmshWriter.write(new SolutionFields(Domain.untagged(mesh), mesh, 6, List.of(), List.of()), "", out);
        }
        assertThat(measure(MeshFiles.read(file).mesh())).isCloseTo(PI, within(1e-10));
    }

    @Test
    void aParabolicSideAddsTwoThirdsOfItsBoxUnlessTheCellFolds() throws IOException {
        assertThat(measure(quadraticTriangle(-0.3))).isCloseTo(0.5 + 0.2, within(1e-15));
        assertThatThrownBy(() -> quadraticTriangle(0.3)).hasMessageContaining("line 15 is too curved");
    }

    /** One triangle with a parabolic side, whose points are numbered as in {@link #quadraticTriangle}. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.mesh       | MeshVersionFormatted 2~Dimension 2~Vertices 6~@TrianglesP2 1~2 3 1 5 6 4 0 | %2$s 0
            a.mesh       | MeshVersionFormatted 2~Dimension 2~Vertices 6~@Triangles 1~2 3 1 5 6 4 0   | %2$s 0
            a.node       | 6 2 0 0~@                                                                  | %1$d %2$s
            coordinates.dat | @                                                                       | %2$s
            """)
    void everyFormatOfSecondOrderKeepsItsCurves(String name, String text, String row) throws IOException {
        List<String> points = List.of("0 1", "0 0", "1 0", "0 0.5", "0.5 -0.3", "0.5 0.5");
        String table = IntStream.range(0, 6)
                .mapToObj(i -> String.format(Locale.ROOT, row, i + 1, points.get(i)) + "~")
                .reduce("", String::concat);
        Files.writeString(folder.resolve("a.ele"), "1 6 0\n1 2 3 1 6 4 5\n");
        Files.writeString(folder.resolve("elements.dat"), "2 3 1 4 5 6\n");
        Path file =
                Files.writeString(folder.resolve(name), text.replace("@", table).replace('~', '\n'));

        assertThat(measure(MeshFiles.read(file).mesh())).isCloseTo(0.5 + 0.2, within(1e-15));
    }

    @Test
    void aCurvedSideOfAStraightCellIsRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.mesh"),
                "Dimension 2 Vertices 4 0 0 0 1 0 0 0 1 0 0.5 -0.3 0 Triangles 1 1 2 3 0 EdgesP2 1 1 2 4 1");

        assertThatThrownBy(() -> MeshFiles.read(file)).hasMessageContaining("the cells are of order 1");
    }

    @Test
    void netgenCurvesADisc() throws IOException {
        assertThat(measure(MeshFiles.read(MeshSamples.write(folder, "disc-netgen-order2.vol"))
                        .mesh()))
                .isCloseTo(PI, within(1e-3));
    }

    private Mesh quadraticTriangle(double height) throws IOException {
        String text = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n6\n1 0 1 0\n2 0 0 0\n3 1 0 0\n4 0 0.5 0\n5 0.5 "
                + height + " 0\n6 0.5 0.5 0\n$EndNodes\n$Elements\n1\n1 9 0 2 3 1 5 6 4\n$EndElements\n";
        return MeshFiles.read(Files.writeString(folder.resolve("one.msh"), text))
                .mesh();
    }

    private Mesh mesh(String domain) {
        return ProblemReader.read("[domain]\n" + domain.replace(';', '\n'), "test")
                .domain()
                .build(folder)
                .mesh();
    }

    private static double measure(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> Measures.ofCell(mesh, cell))
                .sum();
    }
}
