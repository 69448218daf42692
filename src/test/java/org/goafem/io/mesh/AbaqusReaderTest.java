package org.goafem.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.adapt.LevelCache;
import org.goafem.base.InputException;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Facets;
import org.goafem.mesh.build.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbaqusReaderTest {
    private static final String SQUARE = "*NODE\n1,0,0\n2,1,0\n3,1,1\n4,0,1\n*ELEMENT,TYPE=CPS4\n1,1,2,3,4\n";

    @TempDir
    Path folder;

    @Test
    void instancesArePlacedAndSetsBecomeParts() throws IOException {
        Domain bars = MeshFiles.read(MeshSamples.write(folder, "assembly.inp"));

        assertThat(bars.regions())
                .extracting(Part::name)
                .containsExactly("Lower.Steel", "Lower.Wedges", "Upper.Steel", "Upper.Wedges", "both");
        assertThat(MeshSamples.volume(bars)).isCloseTo(4, within(1e-12));
        assertThat(MeshSamples.region(bars, "both")).isCloseTo(2, within(1e-12));
        Map.of("cold end", 1, "weld", 1, "everything", 10, "top", 2, "skin", 5)
                .forEach((name, area) ->
                        assertThat(MeshSamples.boundary(bars, name)).as(name).isCloseTo(area, within(1e-12)));
        assertThat(bars.boundary("weld").stream()).allMatch(bars.mesh()::isInner);
        assertThat(bars.boundary("cold end").stream()
                        .flatMap(facet -> Arrays.stream(Facets.vertices(bars.mesh(), facet)))
                        .mapToObj(bars.mesh()::point))
                .allMatch(point -> point.y() == 0 && point.x() <= 0 && point.z() >= 3);
    }

    @Test
    void theNodesOfFourWallsDoNotSelectTheCornersOfTheRoof() throws IOException {
        Mesh cube = Generators.box(new double[3], new double[] {1, 1, 1}, 3).mesh();
        StringBuilder text = new StringBuilder("*NODE, NSET=NALL\n");
        StringBuilder walls = new StringBuilder("*NSET, NSET=walls\n");
        for (int vertex = 0; vertex < cube.vertexCount(); vertex++) {
            Vector point = cube.point(vertex);
            text.append((vertex + 1) + "," + point.x() + "," + point.y() + "," + point.z() + "\n");
            walls.append(point.x() % 1 == 0 || point.y() % 1 == 0 ? (vertex + 1) + ",\n" : "");
        }
        text.append("*ELEMENT, TYPE=C3D4\n");
        IntStream.range(0, cube.cellCount())
                .forEach(cell -> text.append(Arrays.stream(cube.vertices(cell))
                                .mapToObj(vertex -> "," + (vertex + 1))
                                .reduce("" + (cell + 1), String::concat)
                        + "\n"));
        Domain domain = read(text.toString() + walls);

        assertThat(MeshSamples.boundary(domain, "walls")).isCloseTo(4, within(1e-12));
        assertThat(domain.boundary("NALL").cardinality()).isZero();
    }

    @Test
    void includedFilesAreReadAndCountAsInputs() throws IOException {
        Path mesh = Files.writeString(folder.resolve("all.msh"), SQUARE);
        Path nodes = Files.writeString(folder.resolve("left.nam"), "1,\n4,\n");
        Domain square = read("*INCLUDE, INPUT=all.msh\n*NSET, NSET=left\n*include, input=left.nam\n");

        assertThat(MeshSamples.boundary(square, "left")).isEqualTo(1);
        assertThat(MeshFiles.parts(folder.resolve("a.inp"))).contains(mesh, nodes);
        assertThat(MeshSamples.volume(MeshFiles.read(mesh))).isEqualTo(1);
    }

    @Test
    void middleNodesInSinglePrecisionBendNothing() throws IOException {
        Domain triangle = read("""
                *Node
                1, 0., 0.
                2, 10.666667, 0.
                3, 0., 1.
                4, 5.33333302, 0.
                5, 5.33333302, 0.5
                6, 0., 0.5
                *Element, type=DC2D6
                1, 1, 2, 3, 4, 5, 6
                """);

        assertThat(triangle.mesh().isCurved()).isFalse();
    }

    @Test
    void axisymmetricElementsGiveABodyOfRevolutionAlsoInAStudy() throws IOException {
        read(SQUARE.replace("CPS4", "DCAX4"));
        LoadedProblem problem = ProblemFiles.load("[domain]\nmesh = 'a.inp'", "problem", Map.of(), folder);
        Path file = folder.resolve("a.goafem");
        StudyFile.write(new Study(problem, List.of(), Map.of(), Map.of()), file);

        assertThat(problem.problem().domain().axisymmetric()).isTrue();
        assertThat(StudyFile.read(file, LevelCache.none())
                        .problem()
                        .problem()
                        .domain()
                        .axisymmetric())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *Tie, name=a                         | line 8: *TIE connects nodes
            *EQUATION~2~1,11,1.,2,11,-1.         | *EQUATION
            *Contact Pair                        | *CONTACTPAIR
            *NGEN~1,4                            | *NGEN changes the mesh
            *SYSTEM~1,0,0                        | *SYSTEM
            *NODE, SYSTEM=C~5,1,90               | SYSTEM=C
            *ELEMENT, TYPE=SPRINGA~2,1,2         | "SPRINGA" is not supported
            *ELEMENT, TYPE=CPS3~2,1,2            | does not have the 3 nodes
            *ELEMENT, TYPE=CPS3~2,1,2,9          | element 2 uses the node 9
            *ELEMENT, TYPE=CPS3~1,1,2,3          | element 1 is defined twice
            *NODE~4,0,0                          | line 9: two points have the number 4
            *NODE~5,0,5,1,5                      | up to 3 coordinates
            *NODE~5,<width>,0                    | found "<width>"
            *ELSET,ELSET=a~b                     | the set "b" is used but not defined
            *SURFACE,NAME=a,TYPE=SEGMENTS        | other kinds are not supported
            *BEAM SECTION,ELSET=a                | mixes beams
            *INCLUDE,INPUT=a.inp                 | include each other
            *INCLUDE,INPUT=b.inp                 | "b.inp" is missing
            *Part,name=a                         | truncated
            *Assembly,name=a                     | ends inside the assembly
            *NODE~5,2,0~6,2,1~*ELEMENT,TYPE=CPS3~9,2,5,3~*ELEM | seems to be truncated
            """)
    void whatCannotBeHonouredIsNamed(String lines, String cause) {
        assertThatThrownBy(() -> read(SQUARE + lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.toString())
                .hasMessageContaining(cause);
    }

    private Domain read(String text) throws IOException {
        return MeshFiles.read(Files.writeString(folder.resolve("a.inp"), text));
    }
}
