package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;

/**
 * FreeFEM's {@code .msh}: the counts of vertices, cells and boundary facets, then those three tables, each row ending in
 * a label. Only the length of the rows tells the dimension.
 */
final class FreeFemReader {
    private FreeFemReader() {}

    static Domain read(Path file) throws IOException {
        MeshTables tables = new MeshTables();
        try (MeshInput input = new MeshInput(file)) {
            int vertices = input.count("vertices", MeshLimits.POINTS);
            int cells = input.count("cells", MeshLimits.CELLS);
            if (!input.hasWordOnLine()) {
                throw input.error("a FreeFEM mesh starts with three counts: vertices, cells and boundary facets");
            }
            int facets = input.count("boundary facets", MeshLimits.CELLS);
            int columns = 0;
            for (int vertex = 1; vertex <= vertices; vertex++) {
                double[] row = row(input, "a vertex", columns, 4);
                columns = row.length;
                tables.points().add(vertex, row, 0, columns - 1, input::error);
            }
            int cellColumns = readElements(input, tables, "a cell", cells, 0);
            readElements(input, tables, "a boundary facet", facets, Math.max(0, cellColumns - 1));
            if (input.hasWord() && !Double.isNaN(Decimals.parse(input.word("the end")))) {
                throw input.unexpected("the end of the file after the counted entries");
            }
        }
        return tables.toDomain(file, MeshTables.ON_LINE);
    }

    private static int readElements(MeshInput input, MeshTables tables, String what, int count, int knownColumns)
            throws IOException {
        int columns = knownColumns;
        for (int i = 0; i < count; i++) {
            double[] row = row(input, what, columns, 5);
            columns = row.length;
            tables.add(
                    ElementType.linear(Shape.simplex(columns - 2)),
                    row,
                    0,
                    Elements.tags(row[columns - 1]),
                    input.line(),
                    input::error);
        }
        return columns;
    }

    /** A row of the given length or, if that is 0, of any length from 3 to {@code most}. */
    private static double[] row(MeshInput input, String what, int columns, int most) throws IOException {
        double[] row = input.row(what, columns == 0 ? 3 : columns);
        if (row.length > (columns == 0 ? most : columns)) {
            throw input.error(what + " cannot have " + row.length + " numbers; do the counts on the first line fit?");
        }
        return row;
    }
}
