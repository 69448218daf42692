package org.goafem.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.goafem.Programs;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Run;
import org.goafem.adapt.TestRuns;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.mesh.AffineMap;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.Measures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicFilesTest {
    private static final AffineMap QUARTER_TURN = AffineMap.ofRows(0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sector-22.msh               | ''                 | ''
            sector-22-binary.msh        | ''                 | ''
            sector-41.msh               | ''                 | ''
            sector-41-binary-order2.msh | ''                 | ''
            sector-22.msh               | (?m)^Affine.*\\n   | ''
            sector-41.msh               | (?m)^16 6\\.1.*$   | 0
            sector-22.msh               | (?m)^Affine \\S+   | Affine 7
            """)
    void aRotationIsReadOrFound(String name, String pattern, String replacement) throws IOException {
        Path file = MeshSamples.write(folder, name);
        if (!pattern.isEmpty()) {
            assertThat(MeshSamples.text(name)).containsPattern(pattern);
            Files.writeString(file, MeshSamples.text(name).replaceAll(pattern, replacement));
        }
        Domain sector = MeshFiles.read(file);

        assertThat(sector.periodic()).hasSize(1);
        assertJoins(sector, sector.periodic().get(0), QUARTER_TURN, 1);
        assertThat(sector.periodicFacets()).isEqualTo(sector.boundary("radii"));
    }

    @Test
    void aCubeIsPeriodicInTwoDirections() throws IOException {
        Domain cube = MeshFiles.read(MeshSamples.write(folder, "cell-41-binary.msh"));

        assertThat(cube.periodic()).hasSize(2);
        assertJoins(cube, cube.periodic().get(0), AffineMap.translation(Vector.unit(0)), 1);
        assertJoins(cube, cube.periodic().get(1), AffineMap.translation(Vector.unit(2)), 1);
    }

    @Test
    void theEndsOfASideMayStandInLinksOfTheirOwn() throws IOException {
        Domain square = withSection("3\n0 3 2\n1\n25 5\n0 4 1\n1\n21 1\n1 3 1\n3\n22 2\n23 3\n24 4\n");

        assertJoins(square, square.periodic().get(0), AffineMap.translation(Vector.unit(1)), 1);
    }

    @Test
    void sidesThatAreMeshedDifferentlyAreRefused() {
        assertThatThrownBy(() -> withSection("1\n1 3 1\n4\n21 1\n23 2\n22 3\n24 4\n"))
                .hasMessageContaining("periodic sides are meshed differently");
    }

    @Test
    void netgenIdentifiesPeriodicSidesButAlsoCloseOnes() throws IOException {
        Domain strip = MeshFiles.read(MeshSamples.write(folder, "strip-netgen-periodic.vol"));

        assertJoins(strip, strip.periodic().get(0), AffineMap.translation(Vector.of(-2)), 1);
        assertThat(MeshFiles.read(MeshSamples.write(folder, "slab-netgen-close-surfaces.vol"))
                        .periodic())
                .isEmpty();
    }

    @Test
    void anInitialMeshIsWrittenWithItsSides() throws IOException, InterruptedException {
        Domain sector = MeshFiles.read(MeshSamples.write(folder, "sector-41.msh"));
        Path file = folder.resolve("written.msh");
        try (OutputStream out = Files.newOutputStream(file)) {
            GmshWriter.write(new SolutionFields(sector, sector.mesh(), 1, List.of(), List.of()), "", out);
        }
        Domain written = MeshFiles.read(file);

        assertJoins(written, written.periodic().get(0), QUARTER_TURN, 1);
        assertThat(Programs.run(folder, "gmsh", "-0", "written.msh", "-o", "again.msh"))
                .doesNotContain("Error");
    }

    @Test
    void aCopiedRegionJoinsNothing() throws IOException {
        assertThat(MeshFiles.read(MeshSamples.write(folder, "copied-region-41.msh"))
                        .periodic())
                .isEmpty();
    }

    @Test
    void linksOfPartsThatWereNotSavedAreLeftOut() throws IOException {
        Domain half = MeshFiles.read(MeshSamples.write(folder, "half-saved-41.msh"));

        assertThat(half.periodic()).hasSize(1);
        assertJoins(half, half.periodic().get(0), AffineMap.translation(Vector.unit(1)), 1);
    }

    @ParameterizedTest
    @CsvSource({"x < 1e-9, 2", "y < 1e-9, 4", "x < 0.9, 3.8", "y < 1e-9 and x < 0.3, 2.6"})
    void whatAnEntrySelectsIsNotJoinedAndNorIsItsPartner(String where, double boundary) throws IOException {
        assertThat(Measures.boundary(problem(where).problem().domain().mesh())).isCloseTo(boundary, within(1e-12));
    }

    @Test
    void aStudyKeepsTheJoinedMesh() throws IOException {
        LoadedProblem problem = problem("x < 0.4");
        Path file = folder.resolve("a.goafem");
        StudyFile.write(new Study(problem, List.of(), Map.of(), Map.of()), file);

        Domain saved =
                StudyFile.read(file, LevelCache.none()).problem().problem().domain();
        assertThat(saved.mesh().cellCount()).as("the condition cuts facets").isGreaterThan(32);
        assertThat(saved.mesh().isPeriodic()).isTrue();
        assertThat(TestRuns.geometry(saved.mesh()))
                .isEqualTo(TestRuns.geometry(problem.problem().domain().mesh()));
        assertJoins(saved, saved.periodic().get(0), AffineMap.translation(Vector.unit(1)), 0.6);
    }

    /** The solution r⁴ cos 4φ has no mirror symmetry once it is turned, so only the rotation fits it. */
    @ParameterizedTest
    @CsvSource({"sector-41.msh", "sector-41-binary-order2.msh"})
    void aQuarterOfADiscSolvesForTheWholeDisc(String name) throws IOException {
        MeshSamples.write(folder, name);
        String text = """
            [parameters]
            w = 'x^4 - 6*x^2*y^2 + y^4 + 4*x*y*(x^2 - y^2) + x^2 + y^2'
            [domain]
            mesh = '%s'
            [equation]
            exact = 'w'
            [goal]
            g = 'x'
            """.formatted(name);
        LoadedProblem problem = ProblemFiles.load(text, "problem", Map.of(), folder);
        Run run = TestRuns.finish(TestRuns.start(problem, "degree=3 max_elements=200 claims=true"));

        assertThat(problem.warnings()).isEmpty();
        assertThat(problem.problem().domain().mesh().isPeriodic()).isTrue();
        assertThat(run.rows())
                .allMatch(
                        row -> row.goalError().orElseThrow() <= row.goalBound().orElseThrow()
                                && row.provedInterval().isPresent());
        assertThat(run.claim().error()).isLessThan(1e-6);
    }

    private LoadedProblem problem(String where) throws IOException {
        MeshSamples.write(folder, "periodic-22.msh");
        String text = "[domain]\nmesh = 'periodic-22.msh'\n[[boundary]]\nwhere = '" + where + "'\ndirichlet = 0\n";
        return ProblemFiles.load(text, "problem", Map.of(), folder);
    }

    private Domain withSection(String body) throws IOException {
        String text = MeshSamples.text("periodic-22.msh");
        String changed = text.substring(0, text.indexOf("$Periodic")) + "$Periodic\n" + body + "$EndPeriodic\n";
        return MeshFiles.read(Files.writeString(folder.resolve("changed.msh"), changed));
    }

    private static void assertJoins(Domain domain, PeriodicSides sides, AffineMap map, double measure) {
        Mesh mesh = domain.mesh();
        assertThat(sides.transform().orElseThrow().rows()).containsExactly(map.rows(), within(1e-9));
        assertThat(sides.vertices()).isNotEmpty();
        for (int i = 0; i < sides.vertices().length; i++) {
            assertThat(map.apply(mesh.point(sides.vertices()[i])).distance(mesh.point(sides.images()[i])))
                    .isLessThan(1e-9);
        }
        int corners = mesh.dimension() + 1;
        for (BitSet facets : List.of(sides.facets(), sides.imageFacets())) {
            assertThat(facets.stream()
                            .mapToDouble(facet -> mesh.facetMeasure(facet / corners, facet % corners))
                            .sum())
                    .isCloseTo(measure, within(1e-12));
        }
    }
}
