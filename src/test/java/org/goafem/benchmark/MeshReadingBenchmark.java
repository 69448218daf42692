package org.goafem.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.io.mesh.GmshWriter;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.io.mesh.SolutionFields;
import org.goafem.io.mesh.VtuWriter;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Generators;

/** Times the reading and checking of a million triangles, and of a million tetrahedra, from each text format. */
public final class MeshReadingBenchmark {
    private static final int REPEATS = 3;

    private final Path folder;
    private final Mesh mesh;
    private final int divisions;

    private MeshReadingBenchmark(Path folder, int dimension, int divisions) {
        this.folder = folder;
        this.divisions = divisions;
        double[] far = new double[dimension];
        Arrays.fill(far, 1);
        mesh = Generators.box(new double[dimension], far, divisions).mesh();
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "mesh-benchmark"));
        new MeshReadingBenchmark(folder, 2, 708).run();
        new MeshReadingBenchmark(folder, 3, 56).run();
    }

    private void run() throws IOException {
        List<SolutionFields.OnPoints> u = List.of(new SolutionFields.OnPoints("u", (cell, point) -> 0));
        try (OutputStream gmsh = Files.newOutputStream(folder.resolve("gmsh.msh"));
                OutputStream vtu = Files.newOutputStream(folder.resolve("vtk.vtu"))) {
            GmshWriter.write(new SolutionFields(Domain.untagged(mesh), mesh, 1, List.of(), List.of()), "", gmsh);
            VtuWriter.write(new SolutionFields(Domain.untagged(mesh), mesh, 1, u, List.of()), "", vtu);
        }
        writeOthers();
        for (String name :
                List.of("gmsh.msh", "vtk.vtu", "legacy.vtk", "abaqus.inp", "netgen.vol", "squares-or-cubes.inp")) {
            double best = Double.POSITIVE_INFINITY;
            int cells = 0;
            for (int i = 0; i < REPEATS; i++) {
                long start = System.nanoTime();
                cells = MeshFiles.read(folder.resolve(name)).mesh().cellCount();
                best = Math.min(best, (System.nanoTime() - start) / 1e9);
            }
            System.out.printf(Locale.ROOT, "%dD %-22s %,d cells %5.2f s%n", mesh.dimension(), name, cells, best);
            Files.delete(folder.resolve(name));
        }
    }

    private void writeOthers() throws IOException {
        int points = mesh.vertexCount();
        int cells = mesh.cellCount();
        int corners = mesh.dimension() + 1;
        boolean solid = mesh.dimension() == 3;
        try (PrintWriter out = open("legacy.vtk")) {
            table(
                    out,
                    "# vtk DataFile Version 4.2\nbox\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS " + points + " double",
                    points,
                    i -> point(i, " "));
            table(out, "CELLS " + cells + " " + cells * (corners + 1), cells, i -> corners + " " + cell(i, 0, " "));
            table(out, "CELL_TYPES " + cells, cells, i -> solid ? "10" : "5");
        }
        try (PrintWriter out = open("abaqus.inp")) {
            table(out, "*NODE, NSET=NALL", points, i -> (i + 1) + ", " + point(i, ", "));
            table(
                    out,
                    "*ELEMENT, ELSET=EALL, TYPE=" + (solid ? "C3D4" : "CPS3"),
                    cells,
                    i -> (i + 1) + ", " + cell(i, 1, ", "));
        }
        try (PrintWriter out = open("netgen.vol")) {
            String head =
                    "mesh3d\ndimension\n" + mesh.dimension() + (solid ? "\nvolumeelements\n" : "\nsurfaceelements\n");
            table(out, head + cells, cells, i -> (solid ? "1 4 " : "2 1 0 0 3 ") + cell(i, 1, " "));
            table(out, "points\n" + points, points, i -> point(i, " "));
        }
        try (PrintWriter out = open("squares-or-cubes.inp")) {
            table(out, "*NODE", points, i -> (i + 1) + ", " + point(i, ", "));
            table(
                    out,
                    "*ELEMENT, TYPE=" + (solid ? "C3D8" : "CPS4"),
                    cells / (solid ? 6 : 2),
                    i -> (i + 1) + ", " + cube(i));
        }
    }

    private PrintWriter open(String name) throws IOException {
        return new PrintWriter(Files.newBufferedWriter(folder.resolve(name)));
    }

    private static void table(PrintWriter out, String head, int count, IntFunction<String> row) {
        out.println(head);
        IntStream.range(0, count).mapToObj(row).forEach(out::println);
    }

    private String point(int vertex, String separator) {
        return Arrays.stream(mesh.point(vertex).toArray())
                .mapToObj(Double::toString)
                .collect(Collectors.joining(separator));
    }

    private String cell(int cell, int base, String separator) {
        return Arrays.stream(mesh.vertices(cell))
                .mapToObj(vertex -> Integer.toString(vertex + base))
                .collect(Collectors.joining(separator));
    }

    private String cube(int cube) {
        int row = divisions + 1;
        int first =
                1 + cube % divisions + cube / divisions % divisions * row + cube / divisions / divisions * row * row;
        return IntStream.range(0, 1 << mesh.dimension())
                .mapToObj(corner -> Integer.toString(
                        first + ((corner ^ (corner >> 1)) & 1) + (corner >> 1 & 1) * row + (corner >> 2) * row * row))
                .collect(Collectors.joining(", "));
    }
}
