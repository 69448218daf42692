package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;

/**
 * The files of Triangle and TetGen, which share a stem: {@code .node} and {@code .ele}, and boundary markers from
 * {@code .face}, {@code .edge} or {@code .poly} if there is one. A cell's last attribute is its region.
 */
final class TriangleReader {
    static final Set<String> EXTENSIONS = Set.of("node", "ele", "edge", "face", "poly");

    private final Path given;
    private final MeshTables tables = new MeshTables();
    private int dimension;
    private int markerColumn;

    private TriangleReader(Path given) {
        this.given = given;
    }

    static Domain read(Path file) throws IOException {
        TriangleReader reader = new TriangleReader(file);
        if (FileNames.extension(file).equals("poly") && reader.sibling("ele").isEmpty()) {
            return PolyReader.read(file);
        }
        Path nodes = reader.required("node");
        Path cells = reader.required("ele");
        reader.readNodes(nodes);
        reader.readCells(cells);
        Optional<Path> markers = reader.sibling(reader.dimension == 3 ? "face" : "edge");
        if (markers.isEmpty() && reader.dimension == 2) {
            markers = reader.sibling("poly");
        }
        if (markers.isPresent()) {
            reader.readMarkers(markers.get());
        }
        return reader.tables.toDomain(cells, MeshTables.ON_LINE);
    }

    private void readNodes(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            double[] header = input.row("the header", 2);
            int count = input.checkCount(header[0], "points", MeshLimits.POINTS);
            if (header[1] != 2 && header[1] != 3) {
                throw input.error("the header's second number, the dimension, must be 2 or 3");
            }
            dimension = (int) header[1];
            for (int i = 0; i < count; i++) {
                double[] row = input.row("a point", 1 + dimension);
                tables.points().add((long) row[0], row, 1, dimension, input::error);
            }
            expectEnd(input);
        }
    }

    private void readCells(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            double[] header = input.row("the header", 1);
            int count = input.checkCount(header[0], "cells", MeshLimits.CELLS);
            int nodes = header.length > 1 ? input.checkCount(header[1], "nodes of a cell", 100) : dimension + 1;
            int attributes = header.length > 2 ? input.checkCount(header[2], "attributes", MeshLimits.TAGS) : 0;
            if (nodes != 3 && nodes != 4 && nodes != 6 && nodes != 10) {
                throw input.error("a cell has 3 or 6 nodes (triangles), or 4 or 10 (tetrahedra), not " + nodes);
            }
            dimension = nodes == 3 || nodes == 6 ? 2 : dimension;
            Shape shape = nodes == 4 && dimension == 2 ? Shape.QUADRILATERAL : Shape.simplex(dimension);
            ElementType type = ElementType.inAnyOrder(shape, nodes).orElseThrow();
            for (int i = 0; i < count; i++) {
                double[] row = input.row("a cell", 1 + nodes);
                boolean tagged = attributes > 0 && row.length > nodes + attributes;
                int[] tags = tagged ? Elements.tags(row[nodes + attributes]) : Elements.UNTAGGED;
                tables.add(type, row, 1, tags, input.line(), input::error);
            }
            expectEnd(input);
            markerColumn = 1 + (nodes == 10 && dimension == 3 ? 6 : dimension);
        }
    }

    private void readMarkers(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            // A .poly file with points of its own is Triangle's input, whose segments are not edges of the mesh.
            if (FileNames.extension(file).equals("poly") && input.row("the header", 1)[0] != 0) {
                return;
            }
            double[] header = input.row("the header", 1);
            int count = input.checkCount(header[0], "facets", 3 * MeshLimits.CELLS);
            for (int i = 0; header.length > 1 && header[1] != 0 && i < count; i++) {
                double[] row = input.row("a marked facet", 2 + dimension);
                // Second-order files put the nodes on a facet's edges before its marker, or leave them out.
                double marker = row[row.length > markerColumn ? markerColumn : 1 + dimension];
                if (marker != 0) {
                    tables.add(
                            ElementType.linear(Shape.simplex(dimension - 1)),
                            row,
                            1,
                            Elements.tags(marker),
                            input.line(),
                            input::error);
                }
            }
        }
    }

    private static void expectEnd(MeshInput input) throws IOException {
        if (input.hasWord()) {
            throw input.error("there are more entries than the header counts");
        }
    }

    private Optional<Path> sibling(String extension) throws IOException {
        return Companions.find(given, FileNames.stem(given) + "." + extension);
    }

    private Path required(String extension) throws IOException {
        return sibling(extension)
                .orElseThrow(() -> new InputException(given + ": a Triangle or TetGen mesh needs "
                        + FileNames.stem(given) + "." + extension + " in the same folder"));
    }
}
