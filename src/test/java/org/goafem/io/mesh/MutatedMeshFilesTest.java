package org.goafem.io.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.goafem.base.InputException;
import org.goafem.mesh.build.Measures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutatedMeshFilesTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 300);
    private static final List<String> WORDS = List.of(
            "0",
            "1",
            "2",
            "3",
            "4",
            "-1",
            "0.5",
            "3999999",
            "2147483647",
            "-2147483648",
            "9e18",
            "1e308",
            "1e-320",
            "NaN",
            "\n",
            "\r",
            "\"",
            "#",
            ",",
            "$",
            "$Nodes",
            "*",
            "<",
            "=",
            "End",
            "\0",
            "\377\377\377\377",
            "\377\377\377\177");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plate-22.msh",
                "plate-22-parametric.msh",
                "plate-22-binary-order3.msh",
                "plate-41.msh",
                "plate-41-partitioned.msh",
                "brick-41-binary.msh",
                "brick-medit.mesh",
                "sector-22.msh",
                "sector-41.msh",
                "cell-41-binary.msh",
                "blocks-gmsh.msh",
                "blocks-meshio.mesh",
                "blocks-meshio.vol",
                "blocks-vtk-42.vtk",
                "blocks-vtk-51-binary.vtk",
                "blocks-vtk-text.vtu",
                "blocks-vtk-base64-zlib.vtu",
                "blocks-vtk-raw-lz4-64-big-endian.vtu",
                "blocks-vtk-appended-lzma.vtu",
                "disc-gmsh-order2.inp",
                "disc-gmsh-order2.mesh",
                "assembly.inp",
                "strip-netgen-periodic.vol",
                "strip-netgen-quadrilaterals.vol.gz",
                "frame.poly",
                "square.mesh",
                "square.msh",
                "tet.msh",
                "square.1.node",
                "square.1.ele",
                "square.1.poly",
                "tet.node",
                "tet.ele",
                "tet.face",
                "coordinates.dat",
                "elements.dat",
                "dirichlet.dat"
            })
    void aMutantGivesAMeshOrAMessageOfOneLine(String name) throws IOException {
        Path file = MeshSamples.write(folder, name);
        String original = new String(MeshSamples.bytes(name), ISO_8859_1);
        for (int seed = 0; seed < MUTANTS; seed++) {
            Files.writeString(file, mutant(original, new Random(seed * 7919L + name.hashCode())), ISO_8859_1);
            try {
                assertThat(Measures.volume(MeshFiles.read(file).mesh()))
                        .as("seed %d", seed)
                        .isPositive()
                        .isFinite();
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as("seed %d", seed)
                        .startsWith(folder.toString())
                        .hasLineCount(1)
                        .doesNotContain("memory");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"plate-22.msh", "plate-22-binary-order3.msh", "plate-41.msh", "brick-41-binary.msh"})
    void aGmshFileCutAnywhereIsCalledTruncated(String name) throws IOException {
        byte[] whole = MeshSamples.bytes(name);
        for (int length = 1; length < whole.length - 1; length += 7) {
            Path file = Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> MeshFiles.read(file), "%d bytes", length).hasMessageContaining("truncated");
        }
    }

    private static String mutant(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(30));
            String word = WORDS.get(random.nextInt(WORDS.size()));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(at, text.substring(at, end));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                case 4 -> text.replace(at, at + word.length(), word);
                default -> text.replace(text.lastIndexOf(" ", at) + 1, Math.max(at + 1, text.indexOf(" ", at)), word);
            }
        }
        return text.toString();
    }
}
