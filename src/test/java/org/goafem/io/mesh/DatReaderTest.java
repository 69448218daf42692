package org.goafem.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Part;
import org.goafem.mesh.build.Measures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of these tests, ~ ends a line. */
class DatReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0~1.5 0~1.5 -1~0 -1",
                "\uFEFF0\t0\r~1.5\t0\r~\r~1.5\t-1\r~0\t-1\r~\u001A",
                "0 0\r1.5 0\r1.5 -1\r0 -1\r",
                "0,0~1.5,0~1.5, -1~0 , -1,~,~",
                "0;0~1,5;0~1,5;-1~0;-1~",
                "0 0~1,5 0~1,5\t-1,0~0 -1~",
                "My mesh~x,y~\"0\",\"0\"~\"1.5\",\"0\"~\"1.5\",\"-1\"~\"0\",\"-1\"~",
                "\"x\",\"y\"~\"0\",\"0\"~\"1,5\",\"0\"~\"1,5\",\"-1\"~\"0\",\"-1\"~",
                "% 4 points~# é~[0 0; // first~ +1.5 0;~15E-1\u00A0\u22121;~0 -1.]~",
                "   0.0000000e+00   0.0000000e+00~   1.5000000e+00   0~1.5D0 -1.0000000e+00~0 -1~",
                "1 0 0~2 1.5 0~3 1.5 -1~4 0 -1~",
                "0 0 0~1.5 0 0~1.5 -1 0~0 -1 0~"
            })
    void coordinatesAsPeopleSaveThemGiveTheSameRectangle(String coordinates) throws IOException {
        Domain domain = read(coordinates, "1.0000000e+00 2 3~1 3 4", "1 2");

        assertThat(domain.mesh().corners(0)).containsExactly(0, 0, 0, 1.5, 0, 0, 1.5, -1, 0);
        assertThat(domain.mesh().corners(1)).containsExactly(0, 0, 0, 1.5, -1, 0, 0, -1, 0);
        assertThat(Measures.boundary(domain, domain.mesh(), "dirichlet")).isEqualTo(1.5);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            from zero                 | 0 0~2 0~0 1             | 0 1 2       | 0 1     | 2 | 1 | 2
            numbered rows             | 1 0 0~2 2 0~3 0 1       | 1 1 2 3     | 1 1 2   | 2 | 1 | 2
            numbered from zero        | 0 0 0~1 2 0~2 0 1       | 0 0 1 2     | 0 0 1   | 2 | 1 | 2
            saved with a row index    | 0 0 0~1 2 0~2 0 1       | 0 1 2 3     | 0 1 2   | 2 | 1 | 2
            x counts by chance        | 0 0~1 1~2 0~3 1         | 1 2 3~2 3 4 | 1 3     | 2 | 2 | 2
            a cell listed twice       | 0 0~2 0~0 1             | 1 2 3~3 2 1 | 1 2     | 2 | 1 | 2
            interval                  | 0~1~3                   | 1 2~2 3     | 3       | 1 | 3 | 1
            numbered interval         | 1 0~2 1~3 3             | 1 1 2~2 2 3 | 1 3     | 1 | 3 | 1
            tetrahedron               | 0 0 0~2 0 0~0 3 0~0 0 1 | 1 2 3 4     | 1 2 3   | 3 | 1 | 3
            """)
    void theLayoutIsFoundFromTheTables(
            String layout,
            String coordinates,
            String elements,
            String dirichlet,
            int dimension,
            double volume,
            double boundary)
            throws IOException {
        Domain domain = read(coordinates, elements, dirichlet);

        assertThat(domain.mesh().dimension()).as(layout).isEqualTo(dimension);
        assertThat(Measures.volume(domain.mesh())).isEqualTo(volume);
        assertThat(Measures.boundary(domain, domain.mesh(), "dirichlet")).isEqualTo(boundary);
    }

    @Test
    void aLongTableKeepsItsRowsAndLineNumbers() throws IOException {
        String squares = IntStream.range(0, 5000).mapToObj(i -> i * i + "~").collect(Collectors.joining());
        String chain =
                IntStream.range(1, 5000).mapToObj(i -> i + " " + (i + 1) + "~").collect(Collectors.joining());

        assertThat(Measures.volume(read(squares, chain, "1").mesh())).isEqualTo(4999 * 4999);
        assertThatThrownBy(() -> read(squares, chain + "~7 7", "1"))
                .hasMessageContaining("the cell on line 5001 is flat");
    }

    @Test
    void otherTablesAreBoundaryPartsOnlyIfTheyListFacets() throws IOException {
        Files.writeString(folder.resolve("Inlet.DAT"), "2 3\n");
        Files.writeString(folder.resolve("solution.dat"), "0.25\n0.5\n0.75\n");
        Files.writeString(folder.resolve("neumann.dat"), "");
        Files.writeString(folder.resolve("elements4.dat"), "\n");

        assertThat(read("0 0~2 0~0 1", "1 2 3", "1 2").boundaries())
                .extracting(Part::name)
                .containsExactlyInAnyOrder("Inlet", "dirichlet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0~1 0~1 1~0 1     | 1 2 3 1     | 1 2 | if one column is a label
            0 0 0~1 0 0~1 1 0~0 1 0 | 1 2 4 3 | 1 2 | a quadrilateral, is flat or folds over
            0 0 0~1 0 0~0 1 1   | 1 2 3       | 1 2 | surface
            0 0~1 0~0           | 1 2 3       | 1 2 | coordinates.dat, line 3: the rows so far have length 2
            O 0~1 0~0 1         | 1 2 3       | 1 2 | coordinates.dat, line 1: expected a finite number but found "O"
            NaN NaN~1 0~0 1     | 1 2 3       | 1 2 | coordinates.dat, line 1: expected a finite number
            0 0~#REF! 0~0 1     | 1 2 3       | 1 2 | line 2: expected a finite number
            0~1~2               | 1 2 3       | 1 2 | the coordinates are 1D
            0 1 1 0 2~0 0 1 1 2 | 1 2 3       | 1 2 | 2 rows of 5 numbers
            0 0~1 0~0 1         | % none      | 1 2 | no rows
            0 0~1 0~0 1         | ~1 2 4      | 1 2 | elements.dat, line 2: the vertex index 4 is out of range
            0 0~1 0~0 1         | 1 2 2.5     | 1 2 | not a whole number
            0 0~1 0~1 1~0 1     | 1 2 3~1 3 4 | 2 4 | dirichlet.dat, line 1: no cell has a facet
            """)
    void faultsAreNamed(String coordinates, String elements, String dirichlet, String cause) {
        assertThatThrownBy(() -> read(coordinates, elements, dirichlet))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private Domain read(String coordinates, String elements, String dirichlet) throws IOException {
        Files.writeString(folder.resolve("coordinates.dat"), coordinates.replace('~', '\n'));
        Files.writeString(folder.resolve("elements.dat"), elements.replace('~', '\n'));
        Files.writeString(folder.resolve("dirichlet.dat"), dirichlet.replace('~', '\n'));
        return MeshFiles.read(folder);
    }
}
