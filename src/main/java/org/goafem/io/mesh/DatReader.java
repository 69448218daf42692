package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;

/**
 * A folder of tables as MooAFEM, p1afem and the "50 lines of MATLAB" keep them: {@code coordinates.dat},
 * the cells in {@code elements.dat}, {@code elements3.dat} or {@code elements4.dat}, and a table of facets for each boundary part. Indices start at 0 or 1,
 * and rows may start with their own number.
 */
final class DatReader {
    /** A table with such a name must list facets; any other is a boundary part only if it does. */
    private static final Pattern BOUNDARY = Pattern.compile("(?i)(dirichlet|neumann|robin|boundary).*");
    /** A cell's place for messages is its line times this, plus the number of its table. */
    private static final int CELL_TABLES = 3;

    private final List<Path> files;
    private final MeshTables tables = new MeshTables();
    private final List<Path> cellFiles = new ArrayList<>();
    private int cornersOfFacet;

    private DatReader(Path folder) throws IOException {
        files = new ArrayList<>(Companions.list(folder));
        files.removeIf(file -> !FileNames.extension(file).equals("dat"));
    }

    static Domain read(Path folder) throws IOException {
        DatReader reader = new DatReader(folder);
        Path points = reader.take("coordinates").orElseThrow(() -> missing(folder, "coordinates.dat"));
        List<Path> cells = Stream.of("elements", "elements3", "elements4")
                .flatMap(stem -> reader.take(stem).stream())
                .toList();
        if (cells.isEmpty()) {
            throw missing(folder, "elements.dat");
        }
        reader.readMesh(points, cells);
        Path first = reader.cellFiles.get(0);
        reader.tables.split(first, reader::cellName);
        reader.readBoundaries();
        return reader.tables.toDomain(first, reader::cellName);
    }

    private static InputException missing(Path folder, String name) {
        return new InputException(folder.toAbsolutePath() + ": the folder has no " + name
                + "; a mesh of tables needs coordinates.dat and elements.dat");
    }

    private Optional<Path> take(String stem) {
        Optional<Path> found = files.stream()
                .filter(file -> FileNames.stem(file).equalsIgnoreCase(stem))
                .findFirst();
        found.ifPresent(files::remove);
        return found;
    }

    private void readMesh(Path pointFile, List<Path> candidates) throws IOException {
        DatTable points = new DatTable(pointFile, "points", MeshLimits.POINTS);
        List<DatTable> cells = new ArrayList<>();
        for (Path file : candidates) {
            DatTable table = new DatTable(file, "cells", MeshLimits.CELLS);
            if (table.rows() > 0) {
                cells.add(table);
                cellFiles.add(file);
            }
        }
        if (cells.isEmpty()) {
            throw new InputException(candidates.get(0) + ": each cell needs a row of vertices, but there are no rows");
        }
        int pointStart = pointsAreNumbered(points, cells.get(0)) ? 1 : 0;
        int axes = points.columns() - pointStart;
        if (axes < 1 || axes > 3) {
            throw new InputException(pointFile + ": expected a row of 1 to 3 coordinates for each point, but found "
                    + points.rows() + " rows of " + points.columns() + " numbers");
        }
        int[] starts = new int[cells.size()];
        Arrays.setAll(starts, i -> cellsAreNumbered(cellFiles.get(i), cells.get(i), axes, pointStart == 1) ? 1 : 0);
        long base = IntStream.range(0, starts.length).anyMatch(i -> cells.get(i).hasZero(starts[i])) ? 0 : 1;
        points.forEachRow((row, line, error) ->
                tables.points().add(base + tables.points().count(), row, pointStart, axes, error));
        for (int i = 0; i < starts.length; i++) {
            readCells(i, cells.get(i), starts[i], axes);
        }
    }

    private void readCells(int file, DatTable table, int start, int axes) throws IOException {
        ElementType type = cellType(cellFiles.get(file), table.columns() - start, axes);
        boolean mayBeLabelled = type.shape() == Shape.QUADRILATERAL
                && !FileNames.stem(cellFiles.get(file)).endsWith("4");
        cornersOfFacet = type.shape().facets()[0].length;
        table.forEachRow((row, line, error) -> {
            if (mayBeLabelled && Arrays.stream(row, start, start + 4).distinct().count() < 4) {
                throw error.apply("a row of four vertices is a quadrilateral, but this one repeats a vertex; if one"
                        + " column is a label, remove it");
            }
            tables.add(type, row, start, Elements.UNTAGGED, line * CELL_TABLES + file, error);
        });
    }

    private String cellName(int place) {
        return MeshTables.ON_LINE.apply(place / CELL_TABLES)
                + (place % CELL_TABLES == 0
                        ? ""
                        : " of " + cellFiles.get(place % CELL_TABLES).getFileName());
    }

    /** In a strip of quadrilaterals the first column counts too, so that alone does not make it a row number. */
    private static boolean cellsAreNumbered(Path file, DatTable cells, int axes, boolean pointsAreNumbered) {
        String stem = FileNames.stem(file);
        return cells.mayBeNumbered()
                && ((stem.endsWith("4") && axes == 2)
                        ? cells.columns() == 5
                        : (pointsAreNumbered || stem.endsWith("3")) && cells.columns() == axes + 2);
    }

    /** Two columns may be x and y with x = 0, 1, 2, ...; they are a numbered line only if the cells chain it. */
    private static boolean pointsAreNumbered(DatTable points, DatTable cells) {
        boolean chain = cells.columns() == 2
                || (cells.columns() == 3 && cells.mayBeNumbered() && cells.rows() == points.rows() - 1);
        return points.mayBeNumbered() && (points.columns() > 2 || (points.columns() == 2 && chain));
    }

    private ElementType cellType(Path file, int nodes, int axes) {
        Points points = tables.points();
        boolean plane = axes == 2
                || (axes == 3
                        && IntStream.range(0, points.count())
                                .allMatch(i -> points.coordinate(i, 2) == points.coordinate(0, 2)));
        if (nodes == (plane ? 4 : 8) && axes > 1) {
            return ElementType.linear(plane ? Shape.QUADRILATERAL : Shape.HEXAHEDRON);
        }
        if (axes > 1 && nodes == (plane ? 6 : 10)) {
            return ElementType.inAnyOrder(Shape.simplex(plane ? 2 : 3), nodes).orElseThrow();
        }
        if (nodes < 2 || nodes > axes + 1) {
            throw new InputException(file + ": the coordinates are " + axes + "D, so each cell needs a row of "
                    + (axes + 1) + " vertices, but there are rows of " + nodes);
        }
        return ElementType.linear(Shape.simplex(nodes - 1));
    }

    private void readBoundaries() throws IOException {
        Elements facets = tables.elements(tables.dimension() - 1);
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            int[] tags = {i - files.size()};
            SimplexSet listed;
            try {
                listed = readFacets(file);
            } catch (InputException e) {
                if (BOUNDARY.matcher(FileNames.stem(file)).matches()) {
                    throw e;
                }
                continue;
            }
            facets.name(tags[0], FileNames.stem(file));
            for (int facet = 0; facet < listed.count(); facet++) {
                facets.add(listed.get(facet), tags, 0, cause -> new InputException(file + ": " + cause));
            }
        }
    }

    /** A table's facets, each of which must belong to a cell. */
    private SimplexSet readFacets(Path file) throws IOException {
        DatTable table = new DatTable(file, "facets", MeshLimits.CELLS);
        int dimension = tables.dimension();
        int start = table.mayBeNumbered() && table.columns() == cornersOfFacet + 1 ? 1 : 0;
        Elements listed = new Elements(dimension - 1);
        table.forEachRow((row, line, error) -> {
            if (row.length - start != cornersOfFacet) {
                throw error.apply(
                        "a row for a boundary facet must have length " + cornersOfFacet + ", not " + row.length);
            }
            for (int[] facet : tables.simplices().ofFacet(tables.points().indices(row, start, cornersOfFacet, error))) {
                listed.add(facet, Elements.UNTAGGED, line, error);
            }
        });
        int stray = listed.simplices()
                .facetsOf(tables.elements(dimension).simplices())
                .nextClearBit(0);
        if (stray < listed.simplices().count()) {
            throw MeshInput.error(file, listed.place(stray), "no cell has a facet with these vertices");
        }
        return listed.simplices();
    }
}
