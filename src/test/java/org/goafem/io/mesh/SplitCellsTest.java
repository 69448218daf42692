package org.goafem.io.mesh;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading checks that the pieces fit together, so these tests need to check only what they add up to. */
class SplitCellsTest {
    private static final int[][] PRISMS = {{0, 1, 2, 4, 5, 6}, {0, 2, 3, 4, 6, 7}};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "blocks-gmsh.msh, 1",
        "blocks-gmsh-order2.msh, 2",
        "blocks-gmsh-order2-incomplete.msh, 2",
        "blocks-gmsh-order2.vtk, 2",
        "blocks-gmsh-order2-incomplete.vtk, 2",
        "blocks-vtk-42.vtk, 1",
        "blocks-vtk-51-binary.vtk, 1",
        "blocks-vtk-text.vtu, 1",
        "blocks-vtk-base64-zlib.vtu, 1",
        "blocks-vtk-raw-lz4-64-big-endian.vtu, 1",
        "blocks-vtk-appended-lzma.vtu, 1",
        "blocks-vtk-raw.vtu, 1",
        "blocks-meshio-base64.vtu, 1",
        "blocks-meshio.mesh, 1",
        "blocks-meshio.vol, 1"
    })
    void allFourSolidsKeepTheirGroupsAndTheirOutline(String name, int order) throws IOException {
        Domain blocks = MeshFiles.read(MeshSamples.write(folder, name));

        double halfRing = (2 * 2 - 1) * discArea(8, order) / 2;
        assertThat(MeshSamples.region(blocks, "1")).isCloseTo(halfRing, within(1e-9));
        assertThat(MeshSamples.region(blocks, "2")).isCloseTo(1, within(1e-9));
        assertThat(MeshSamples.boundary(blocks, "1")).isCloseTo(halfRing, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"disc-gmsh-order2.inp, 13", "disc-gmsh-order2.mesh, 13"})
    void quadrilateralsOfSecondOrderKeepTheirParabolas(String name, int sides) throws IOException {
        assertThat(MeshSamples.volume(MeshFiles.read(MeshSamples.write(folder, name))))
                .isCloseTo(discArea(sides, 2), within(1e-9));
    }

    @Test
    void quadrilateralsOfThirdOrderHaveTheAreaThatGmshComputes() throws IOException {
        assertThat(MeshSamples.volume(MeshFiles.read(MeshSamples.write(folder, "disc-gmsh-order3.msh"))))
                .isCloseTo(3.1416447187285828, within(1e-12));
    }

    @Test
    void distortedCellsInAnyNumberingFillTheirBox() throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            UnaryOperator<Vector> shaken = point -> point.plus(Vector.of(IntStream.range(0, 3)
                    .mapToDouble(axis -> point.get(axis) % 3 == 0 ? 0 : random.nextDouble(-0.33, 0.33))
                    .toArray()));
            Domain box = lattice(random, shaken, seed % 2 == 1, false);

            assertThat(MeshSamples.volume(box)).as("seed %d", seed).isCloseTo(27, within(1e-12));
            assertThat(MeshSamples.boundary(box, "floor")).isCloseTo(9, within(1e-12));
        }
    }

    @Test
    void thinLayersOnATwistedSurfaceKeepTheirVolume() throws IOException {
        Domain shell =
                lattice(new Random(1), p -> Vector.of(p.x(), p.y(), 0.001 * p.z() + p.x() * p.y() / 4), false, false);

        assertThat(MeshSamples.volume(shell)).isCloseTo(0.027, within(1e-12));
        assertThat(shell.boundary("floor").cardinality()).isEqualTo(4 * 9);
    }

    @Test
    void periodicFacesAreCutAlike() throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            Domain box = lattice(new Random(seed), point -> point, false, true);

            assertThat(box.periodic().get(0).facets()).isEqualTo(box.boundary("floor"));
            assertThat(box.periodic().get(0).imageFacets().cardinality()).isEqualTo(2 * 9);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0~2 0~2 1~0 1                                   | 2    | 4
            0 0~9 -0.2~8 0~9 0.2                              | 1.6  | 4
            0 0~1 0~2 0~1 1                                   | 1    | 4
            0 0 5~2 0 5~2 1 5~0 1 5                           | 2    | 4
            0 0 0~2 0 0~2 1 0~0 1 0~0 0 1~2 0 1~2 1 1~0 1 1   | 2    | 12
            """)
    void oneCellInATableIsSplitWhereverItsListStarts(String points, double volume, int facets) throws IOException {
        Files.writeString(folder.resolve("coordinates.dat"), points.replace('~', '\n'));
        for (String ring : facets == 4
                ? List.of("1 2 3 4", "2 3 4 1", "4 3 2 1")
                : List.of("1 2 3 4 5 6 7 8", "6 5 8 7 2 1 4 3")) {
            Files.writeString(folder.resolve("elements.dat"), ring);
            Files.writeString(folder.resolve("dirichlet.dat"), facets == 4 ? "1 2" : "1 2 3 4");
            Domain cell = MeshFiles.read(folder);

            assertThat(MeshSamples.volume(cell)).isCloseTo(volume, within(1e-12));
            assertThat(Facets.boundary(cell.mesh())).hasSize(facets);
            assertThat(cell.boundary("dirichlet").cardinality()).isEqualTo(facets == 4 ? 1 : 2);
        }
    }

    @Test
    void theFiftyLinesOfMatlabMixTwoTables() throws IOException {
        Files.writeString(folder.resolve("coordinates.dat"), "1 0 0\n2 1 0\n3 1 1\n4 0 1\n5 2 0\n");
        Files.writeString(folder.resolve("elements3.dat"), "1 2 5 3\n");
        Files.writeString(folder.resolve("elements4.dat"), "1 1 2 3 4\n");
        assertThat(MeshSamples.volume(MeshFiles.read(folder))).isEqualTo(1.5);

        Files.writeString(folder.resolve("elements4.dat"), "1 1 2 4 3\n");
        assertThatThrownBy(() -> MeshFiles.read(folder))
                .hasMessageContaining("line 1 of elements4.dat, a quadrilateral, is flat or folds over");
    }

    /** The unit circle's inscribed polygon, or the same with parabolas for sides. */
    private static double discArea(int sides, int order) {
        double half = PI / sides;
        return sides * Math.sin(half) * (Math.cos(half) + (order - 1) * 4.0 / 3 * (1 - Math.cos(half)));
    }

    /** A Gmsh file of 3 × 3 × 3 moved unit cubes, or of twice as many prisms, whose nodes stand in a random order. */
    private Domain lattice(Random random, UnaryOperator<Vector> move, boolean prisms, boolean periodic)
            throws IOException {
        List<String> nodes = new ArrayList<>();
        for (int node = 0; node < 64; node++) {
            Vector point = move.apply(Vector.of(node & 3, node >> 2 & 3, node >> 4));
            nodes.add((node + 1) + " " + point.x() + " " + point.y() + " " + point.z());
        }
        Collections.shuffle(nodes, random);
        List<String> elements = new ArrayList<>();
        for (int cube = 0; cube < 27; cube++) {
            int first = 1 + cube % 3 + cube / 3 % 3 * 4 + cube / 9 * 16;
            int[] corners = IntStream.of(0, 1, 5, 4, 16, 17, 21, 20)
                    .map(step -> first + step)
                    .toArray();
            for (int[] solid :
                    prisms ? PRISMS : new int[][] {IntStream.range(0, 8).toArray()}) {
                elements.add(element(prisms ? 6 : 5, corners, solid, solid.length));
                if (cube < 9) {
                    elements.add(element(prisms ? 2 : 3, corners, solid, solid.length / 2));
                }
            }
        }
        List<String> pairs = IntStream.rangeClosed(1, 16)
                .mapToObj(node -> (node + 48) + " " + node)
                .toList();
        return MeshFiles.read(Files.writeString(
                folder.resolve("lattice.msh"),
                "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" + section("PhysicalNames", "", List.of("2 1 \"floor\""))
                        + section("Nodes", "", nodes) + section("Elements", "", elements)
                        + (periodic ? section("Periodic", "1\n2 2 1\n", pairs) : "")));
    }

    private static String element(int type, int[] corners, int[] chosen, int count) {
        return IntStream.of(chosen)
                .limit(count)
                .mapToObj(i -> " " + corners[i])
                .reduce("1 " + type + " 1 1", String::concat);
    }

    private static String section(String name, String head, List<String> lines) {
        return "$" + name + "\n" + head + lines.size() + "\n" + String.join("\n", lines) + "\n$End" + name + "\n";
    }
}
