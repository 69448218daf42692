package org.goafem.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.OptionalDouble;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Part;
import org.goafem.mesh.build.CurvedMesher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files of these tests, ~ ends a line. */
class VtkFilesTest {
    private static final String POINTS = "POINTS 6 float~0 0 0 1 0 0 3 0 0 0 2 0 1 2 0 3 2 0~";
    private static final String TWO_CELLS = POINTS + "CELLS 2 10~4 0 1 3 4~4 1 2 5 4~CELL_TYPES 2~8 9~CELL_DATA 2~";
    private static final String PIECE = "<Piece NumberOfPoints='3' NumberOfCells='1'><Points>"
            + "<DataArray type='Float32' NumberOfComponents='3' format='ascii'>0 0 0 1 0 0 0 1 0</DataArray></Points><Cells>"
            + "<DataArray type='Int32' Name='connectivity'>0 1 2</DataArray><DataArray type='Int32' Name='offsets'>3</DataArray>"
            + "<DataArray type='UInt8' Name='types'>5</DataArray></Cells></Piece>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STRUCTURED_POINTS~DIMENSIONS 3 4 2~ORIGIN 1 1 1~SPACING 1 0.5 2                                      | 3 | 6
            RECTILINEAR_GRID~DIMENSIONS 3 2 1~X_COORDINATES 3 float~0 1 3~Y_COORDINATES 2 int~0 2               | 2 | 6
            STRUCTURED_GRID~DIMENSIONS 3 2 1~@                                                                   | 2 | 6
            POLYDATA~@POLYGONS 2 9~4 0 1 4 3~3 1 2 5                                                             | 2 | 4
            POLYDATA~@TRIANGLE_STRIPS 1 7~6 0 3 1 4 2 5                                                          | 2 | 6
            POLYDATA~@LINES 1 4~3 0 1 2                                                                          | 1 | 3
            """)
    void everyKindOfLegacyDataSetIsRead(String dataSet, int dimension, double volume) throws IOException {
        Domain domain = legacy(dataSet.replace("@", POINTS));

        assertThat(domain.mesh().dimension()).isEqualTo(dimension);
        assertThat(MeshSamples.volume(domain)).isCloseTo(volume, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCALARS a int~LOOKUP_TABLE default~3 7                             | 7
            SCALARS p float~nan 1~FIELD f 2~a 1 2 int~7 1~Material 1 2 float~3 7 | 7
            FIELD f 2~a 1 2 int~7 1~my%20b 1 2 int~3 7                         | my b=7
            """)
    void cellDataBecomeRegions(String data, String region) throws IOException {
        assertThat(MeshSamples.region(legacy("UNSTRUCTURED_GRID~" + TWO_CELLS + data), region))
                .isEqualTo(4);
    }

    @Test
    void resultsAreNoRegionsAndHiddenCellsNoDomain() throws IOException {
        Domain domain = legacy(
                "UNSTRUCTURED_GRID~" + TWO_CELLS + "FIELD f 2~eta 1 2 double~1 2~vtkGhostType 1 2 unsigned_char~32 0");

        assertThat(domain.regions()).extracting(Part::name).isEmpty();
        assertThat(MeshSamples.volume(domain)).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CELLS 1 6~5 0 1 2 5 3~CELL_TYPES 1~7  | cell 0: a polygon of VTK's type 7 with 5 nodes
            CELLS 1 4~3 0 1 3~CELL_TYPES 1~42     | a polyhedron
            CELLS 1 4~3 0 1 6~CELL_TYPES 1~5      | cell 0: the vertex index 6 is out of range
            CELLS 2 4~3 0 1 3~CELL_TYPES 1~5      | do not have the 4 entries
            CELLS 1 4~3 0 1 3                     | no CELL_TYPES
            CELLS 99999999 4                      | more than the limit
            DIMENSIONS 2000 2000 2000             | more than the limit
            """)
    void faultsOfLegacyFilesAreNamed(String cells, String cause) {
        assertThatThrownBy(() -> legacy("UNSTRUCTURED_GRID~" + POINTS + cells))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"2, 1e-3", "6, 1e-10"})
    void aCurvedSolutionFileReadsBackCurved(int degree, double error) throws IOException {
        Domain disc = CurvedMesher.mesh(
                new double[][] {{1, 0, 180}, {-1, 0, 180}}, List.of(), List.of(), OptionalDouble.of(0.5));
        Path file = folder.resolve("u.vtu");
        try (OutputStream out = Files.newOutputStream(file)) {
            List<SolutionFields.OnPoints> u = List.of(new SolutionFields.OnPoints("u", (cell, point) -> 0));
            VtuWriter.write(new SolutionFields(disc, disc.mesh(), degree, u, List.of()), "<AppendedData>", out);
        }
        assertThat(MeshSamples.volume(MeshFiles.read(file))).isCloseTo(Math.PI, within(error));
    }

    @Test
    void eachPieceCountsItsOwnPoints() throws IOException {
        assertThat(MeshSamples.volume(xml("", PIECE + PIECE.replace("0 0 0 1 0 0 0 1 0", "2 0 0 5 0 0 2 1 0"))))
                .isEqualTo(2);
    }

    @Test
    void anArrayThatWouldUnpackPastTheLimitIsRefusedAtOnce() {
        ByteBuffer header = ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(1000)
                .putInt(1 << 20)
                .putInt(0);
        String piece = PIECE.replace(
                "ascii'>0 0 0 1 0 0 0 1 0", "binary'>" + Base64.getEncoder().encodeToString(header.array()));

        assertThatThrownBy(() -> xml(" compressor='vtkZLibDataCompressor'", piece))
                .hasMessageContaining("too large");
    }

    @Test
    void entitiesAreNotExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "0 1 2");
        Path file = Files.writeString(
                folder.resolve("a.vtu"),
                "<!DOCTYPE VTKFile [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><VTKFile><UnstructuredGrid>"
                        + PIECE.replace(">0 1 2<", ">&e;<") + "</UnstructuredGrid></VTKFile>");

        assertThatThrownBy(() -> MeshFiles.read(file)).hasMessageContaining("DOCTYPE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <VTKFile type="PUnstructuredGrid"/>              | holds "PUnstructuredGrid"
            <dolfin/>                                        | an XML file of the kind "dolfin"
            <VTKFile compressor="vtkZstdDataCompressor"/>    | "vtkZstdDataCompressor" is not supported
            <VTKFile><UnstructuredGrid>                      | truncated
            """)
    void otherXmlFilesAreNamed(String text, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("a.vtu"), text);

        assertThatThrownBy(() -> MeshFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private Domain legacy(String dataSet) throws IOException {
        String text = "# vtk DataFile Version 3.0~~ASCII~DATASET " + dataSet + "~";
        return MeshFiles.read(Files.writeString(folder.resolve("a.vtk"), text.replace('~', '\n')));
    }

    private Domain xml(String attributes, String pieces) throws IOException {
        return MeshFiles.read(Files.writeString(
                folder.resolve("a.vtu"),
                "<VTKFile" + attributes + "><UnstructuredGrid>" + pieces + "</UnstructuredGrid></VTKFile>"));
    }
}
