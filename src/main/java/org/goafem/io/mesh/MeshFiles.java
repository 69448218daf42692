package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.goafem.adapt.Memory;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.mesh.Domain;

/** Reads a mesh in any supported format. Formats that share an extension are told apart by their first word. */
public final class MeshFiles {
    private static final String SUPPORTED =
            "Gmsh 2.2 and 4.1, Triangle, TetGen, FreeFEM, Medit, Netgen, Abaqus, VTK (.vtk and .vtu) and coordinates.dat with elements.dat";

    /** Formats that are not read, by the start of their first word. */
    private static final Map<String, String> FOREIGN = Map.of(
            "mfem", "an MFEM mesh",
            "$nod", "a Gmsh mesh in format 1",
            "(", "a Fluent mesh",
            "solid", "an STL surface",
            "ply", "a PLY surface",
            "off", "an OFF surface",
            "pk\u0003", "a zip archive",
            "\u001f", "a compressed file");

    private MeshFiles() {}

    /** The extensions of mesh files, in lower case and without the dot. */
    public static List<String> extensions() {
        return List.of("msh", "mesh", "node", "ele", "dat", "msh2", "msh4", "poly", "vtk", "vtu", "inp", "vol", "gz");
    }

    /**
     * Reads and validates a mesh.
     *
     * @param path a mesh file, one of the files of a Triangle or TetGen mesh, a folder of {@code .dat} tables, or one of
     *     those tables
     * @throws InputException naming the file, the line or cell, and the cause
     */
    public static Domain read(Path path) {
        try {
            if (Files.isDirectory(path)) {
                return DatReader.read(path);
            }
            if (!Files.isRegularFile(path)) {
                throw new InputException(path + (Files.exists(path) ? ": not a plain file" : ": no such file"));
            }
            if (TriangleReader.EXTENSIONS.contains(FileNames.extension(path))) {
                return TriangleReader.read(path);
            }
            return switch (FileNames.extension(path)) {
                case "dat" -> DatReader.read(path.resolveSibling(""));
                case "meshb" -> throw unsupported(path, "a binary Medit mesh");
                default -> readByContent(path);
            };
        } catch (AccessDeniedException e) {
            throw new InputException(e.getFile() + ": no permission to read it", e);
        } catch (IOException e) {
            throw new InputException(path + ": cannot be read: " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            // Only the half-read tables filled the heap, and they are garbage now.
            throw new InputException(path + ": the mesh is too large for the memory. " + Memory.advice(), e);
        }
    }

    /** The files that may be part of the mesh that {@link #read} finds at this path. */
    public static List<Path> parts(Path path) {
        boolean folder = Files.isDirectory(path);
        boolean tables = folder || FileNames.extension(path).equals("dat");
        if (!tables && !TriangleReader.EXTENSIONS.contains(FileNames.extension(path))) {
            return FileNames.extension(path).equals("inp") ? AbaqusReader.files(path) : List.of(path);
        }
        try {
            return Companions.list(folder ? path : path.resolveSibling("")).stream()
                    .filter(file -> tables
                            ? FileNames.extension(file).equals("dat")
                            : FileNames.stem(file).equalsIgnoreCase(FileNames.stem(path))
                                    && TriangleReader.EXTENSIONS.contains(FileNames.extension(file)))
                    .toList();
        } catch (IOException e) {
            // A study keeps its mesh when the folder is gone.
            return List.of(path);
        }
    }

    private static Domain readByContent(Path file) throws IOException {
        String first;
        try (MeshInput input = new MeshInput(file)) {
            // The header of a legacy VTK file would be a comment in the other formats.
            while (!input.hasWordOnLine() && input.hasByte()) {
                if (VtkLegacyReader.HEADER.matcher(input.restOfLine()).lookingAt()) {
                    return VtkLegacyReader.read(file);
                }
                input.skipLine();
            }
            if (!input.hasWord()) {
                throw new InputException(file + ": the file is empty");
            }
            if (input.startsWith('<')) {
                return VtuReader.read(file);
            }
            if (input.startsWith('*')) {
                return AbaqusReader.read(file);
            }
            first = input.word("a word").toLowerCase(Locale.ROOT);
        }
        for (Map.Entry<String, String> format : FOREIGN.entrySet()) {
            if (first.startsWith(format.getKey())) {
                throw unsupported(file, format.getValue());
            }
        }
        if (first.startsWith("$")) {
            return GmshReader.read(file);
        }
        if (first.equals("mesh3d")) {
            return NetgenReader.read(file);
        }
        if (first.equals("meshversionformatted") || first.equals("dimension")) {
            return MeditReader.read(file);
        }
        if (Decimals.isWhole(Decimals.parse(first))) {
            return FreeFemReader.read(file);
        }
        throw unsupported(file, "no mesh in a known format");
    }

    static InputException unsupported(Path file, String what) {
        return new InputException(file + ": this is " + what + "; the formats that can be read are " + SUPPORTED);
    }
}
