package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.goafem.JavaProcess;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Row;
import org.goafem.adapt.Run;
import org.goafem.adapt.Stage;
import org.goafem.adapt.TestRuns;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a release wrote, read or showed in its manual works in every later one. The folders {@code release-*} hold files
 * and numbers from those releases, so they are never written again.
 */
class ReleaseTest {
    /** The last column is a tolerance in percent, which is wider where the goal depends on the quadrature. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1.0.0,   line.toml,        3,   6, 0.8553132549067302,    1e-4
            1.0.0,   plate.toml,      28,  10, -0.06278840570427482,  1e-4
            1.0.0,   cube.toml,       48,   1, 0.0013976691250449653, 1e-2
            1.0.0,   pasted.toml,      4,   1, 0.07163915094339621,   1e-4
            1.0.0,   paper-2d.toml,   32,   9, -8.370080844112581E-4, 1e-4
            1.0.0,   slit.toml,       22,   4, 2.033250673183867,     2
            b27a64e, arch.toml,       28,  43, 0.2582271389360979,    1e-2
            b27a64e, block.toml,      48,  36, 0.06584596543005762,   1e-2
            b27a64e, blocks.toml,      4,  10, 0.11282051282051284,   1e-4
            b27a64e, cubic.toml,      32,   9, 0.21220462684367247,   2
            b27a64e, curved.toml,      7,  15, 0.06305311438899475,   1e-2
            b27a64e, insulated.toml,   3,   4, 0.041666666666666664,  1e-4
            b27a64e, ring.toml,      108, 438, -8.987933140406724,    1e-2
            b27a64e, wall.toml,       19,   5, 0.11777477356761379,   1e-2
            """)
    void aProblemFileStatesTheSameProblem(
            String release, String file, String cells, String dofs, double goal, double percent) {
        Call call = Call.of(files(release), "run " + file + " --max-level 0");

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(call.column("elements")).containsExactly(cells);
        assertThat(call.column("dofs")).containsExactly(dofs);
        assertThat(Double.parseDouble(call.column("goal").get(0))).isCloseTo(goal, withinPercentage(percent));
    }

    /** With --lambda a level stops at an iterate, which depends on the solver, so the tolerance in percent is wider. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1.0.0,   line,      1e-2
            1.0.0,   plate,     1e-2
            1.0.0,   cube,      1e-2
            1.0.0,   part,      1e-2
            1.0.0,   by-hand,   1e-2
            b27a64e, ring,      1e-2
            b27a64e, arch,      1e-2
            b27a64e, tolerance, 1e-2
            b27a64e, sweep,     1e-2
            b27a64e, steps,     2
            b27a64e, solvers,   2
            b27a64e, block,     1e-2
            b27a64e, curved,    1e-2
            """)
    void aStudyOpensWholeAndContinues(String release, String name, double percent, @TempDir Path folder)
            throws IOException {
        Path files = files(release);
        Call released = assertOpensWhole(files, name, percent, folder);

        Call continued = Call.of(files, "run " + name + ".goafem --max-level 4");
        assertThat(continued.status()).as(continued.err()).isZero();
        assertThat(continued.column("goal")).containsSubsequence(saved(released, "goal"));
        assertThat(levels(continued))
                .hasSize(5 * (int) levels(released).stream().filter("0"::equals).count());
    }

    @Test
    void aStudyWithAProgramsOwnEstimatorAndMarksOpensWhole(@TempDir Path folder) throws IOException {
        assertOpensWhole(files("b27a64e"), "own", 1e-2, folder);
    }

    @ParameterizedTest
    @CsvSource({"1.0.0, ' cells: G = |, error '", "b27a64e, ' cells: G = '"})
    void theProgramOfItsManualCompilesAndRuns(String release, String separators, @TempDir Path folder)
            throws IOException, InterruptedException {
        String source = files(release).resolve("Example.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source))
                .isZero();
        JavaProcess java = JavaProcess.withoutJavaFx(folder, "Example");
        java.builder().environment().merge("CLASSPATH", File.pathSeparator + folder, String::concat);

        JavaProcess.Result result = java.run();

        assertThat(result.status()).as(result.err()).isZero();
        List<String> lines = result.out().lines().toList();
        String[] last = lines.get(lines.size() - 1).split(separators, -1);
        double edgeIntegral = (1 - Math.sqrt(0.5)) / Math.PI;
        assertThat(Double.parseDouble(last[1])).isCloseTo(edgeIntegral * edgeIntegral, within(1e-6));
    }

    /** What a study holds of a column. It keeps no single solver steps: today's solver takes them again when they are asked for. */
    private static List<String> saved(Call table, String column) {
        List<String> marked = table.column("marked");
        boolean bySteps = table.out().lines().findFirst().orElseThrow().contains(",step,");
        List<String> cells =
                bySteps && column.matches("step|residual|update|damping") ? List.of() : table.column(column);
        return IntStream.range(0, cells.size())
                .filter(row -> !bySteps || !marked.get(row).equals("0"))
                .mapToObj(cells::get)
                .toList();
    }

    /** Checks the table, the meshes, the goals, and the index as it is saved again; returns the release's table. */
    @Test
    void theBoxOfAnOldStudyGainsTheNamesOfItsFaces() {
        Study study = StudyFile.read(files("b27a64e").resolve("block.goafem"), LevelCache.none());

        // Each face has four squares of two triangles.
        assertThat(study.problem().problem().domain().boundary("back").cardinality())
                .isEqualTo(8);
    }

    private static Call assertOpensWhole(Path files, String name, double percent, Path folder) throws IOException {
        Call released = new Call(0, Files.readString(files.resolve(name + ".csv")), "", List.of());
        Call exported = Call.of(files, "export " + name + ".goafem");
        assertThat(exported.status()).as(exported.err()).isZero();
        for (String column : released.out().lines().findFirst().orElseThrow().split(",", -1)) {
            assertThat(saved(exported, column)).as(column).isEqualTo(saved(released, column));
        }

        Study study = StudyFile.read(files.resolve(name + ".goafem"), LevelCache.lastOnly());
        for (Run run : study.allRuns()) {
            for (Row row : run.rows()) {
                Stage.Marked level = run.marked(row.level(), TestRuns.WORK);
                assertThat(level.mesh().cellCount()).isEqualTo(row.elements());
                assertThat(level.solution().dofs()).isEqualTo(row.dofs());
                assertThat(level.solution().goal()).isCloseTo(row.goal(), withinPercentage(percent));
            }
        }

        Path copy = folder.resolve("copy.goafem");
        StudyFile.write(study, copy);
        assertThat(index(copy)).containsAll(index(files.resolve(name + ".goafem")));
        return released;
    }

    /** The names, parameters and settings in a study's index, each as a line, without the sentences. */
    private static List<String> index(Path study) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(study)) {
            return Files.readAllLines(zip.getPath("study.toml")).stream()
                    .filter(line -> !line.matches("(format|written_by|warnings|message) =.*"))
                    .toList();
        }
    }

    /** A table may have a row for each solver step; here each level of a run stands once. */
    private static List<String> levels(Call call) {
        List<String> levels = call.column("level");
        return IntStream.range(0, levels.size())
                .filter(row -> row == 0 || !levels.get(row).equals(levels.get(row - 1)))
                .mapToObj(levels::get)
                .toList();
    }

    private static Path files(String release) {
        return Path.of("src/test/resources/release-" + release).toAbsolutePath();
    }
}
