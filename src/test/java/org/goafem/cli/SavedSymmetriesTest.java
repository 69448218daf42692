package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study keeps periodic sides, the axis, point sources and tables, also without the files that they came from. */
class SavedSymmetriesTest {
    private static final Path CASES = Path.of("src/test/resources/cases/practice");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"periodic", "periodic-box", "sphere", "point-source", "table"})
    void aLevelIsComputedAgainAsItWas(String name) throws IOException {
        Path problem = Files.copy(CASES.resolve(name + ".toml"), folder.resolve("problem.toml"));
        Path mesh = Files.copy(CASES.resolve("periodic.msh"), folder.resolve("periodic.msh"));
        Call run = Call.of(folder, "run problem.toml --max-level 3 --save saved.goafem --level 2 --indicators run.csv");
        Files.delete(problem);
        Files.delete(mesh);

        Call export = Call.of(folder, "export saved.goafem --level 2 --indicators saved.csv");

        assertThat(run.status() + export.status()).as(run.err() + export.err()).isZero();
        assertThat(folder.resolve("saved.csv")).hasSameTextualContentAs(folder.resolve("run.csv"));
    }
}
