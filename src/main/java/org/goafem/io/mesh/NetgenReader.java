package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;

/** Netgen's {@code .vol}. Materials become regions, boundary conditions parts, and identifications periodic sides. */
final class NetgenReader {
    /** Sections of so many lines that guide the mesher, colour the faces or name edges and corners. */
    private static final Pattern HARMLESS = Pattern.compile(
            "facedescriptors|identificationnames|cd[23]names|singular_\\w+|face_(colours|transparencies)");
    /** The kinds of identification that make thin prisms between close surfaces or edges, and join nothing. */
    private static final List<Long> CLOSE = List.of(3L, 4L);

    /** An element by the numbers of its points, which the file lists later. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(ElementType type, int[] points, int label, int line) {}

    private final MeshInput input;
    private final MeshTables tables = new MeshTables();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, ElementType> types = new HashMap<>();
    private final Map<Long, Map<Integer, Integer>> identifications = new TreeMap<>();
    private final BitSet notPeriodic = new BitSet();
    private int dimension = 3;

    private NetgenReader(MeshInput input) {
        this.input = input;
    }

    static Domain read(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            NetgenReader reader = new NetgenReader(input);
            input.word("mesh3d");
            // The geometry that may follow the end is for the mesher.
            while (input.hasWord()) {
                String keyword = input.word("a keyword").toLowerCase(Locale.ROOT);
                if (keyword.equals("endmesh")) {
                    break;
                }
                reader.readSection(keyword);
            }
            return reader.toDomain();
        }
    }

    private void readSection(String keyword) throws IOException {
        switch (keyword) {
            case "dimension" -> dimension = Math.max(1, input.count("dimensions", 3));
            case "geomtype" -> input.integer("the kind of geometry");
            case "points" -> readPoints();
            case "volumeelements" -> readElements(3, 0, 1);
            case "surfaceelements", "surfaceelementsgi", "surfaceelementsuv" -> readElements(2, 1, 4);
            case "edgesegments", "edgesegmentsgi", "edgesegmentsgi2" -> readSmall(Shape.LINE, 2, 0, 0);
            case "edgesegmentsgi3" -> readSmall(Shape.LINE, 0, 6, 1);
            case "pointelements" -> readSmall(Shape.POINT, 0, 1, 0);
            case "materials" -> readNames(dimension);
            case "bcnames" -> readNames(dimension - 1);
            case "edgedescriptors" -> readEdgeNames();
            case "identifications" -> readIdentifications();
            case "identificationtypes" -> {
                for (int number = 1, count = input.count("identifications", MeshLimits.TAGS);
                        number <= count;
                        number++) {
                    notPeriodic.set(number, CLOSE.contains(input.integer("a kind of identification")));
                }
            }
            case "curvedelements" ->
                throw input.error(
                        "the section curvedelements is not supported; in Netgen, call SecondOrder() instead of"
                                + " Curve() before saving");
            default -> skip(keyword);
        }
    }

    private void skip(String keyword) throws IOException {
        if (!Character.isLetter(keyword.charAt(0))) {
            throw input.unexpected("a keyword after the counted entries");
        }
        if (!HARMLESS.matcher(keyword).matches()) {
            throw input.error(
                    "the section " + MeshInput.quote(keyword) + " is not supported, and may change the domain");
        }
        for (int left = input.count("entries", MeshLimits.ELEMENTS); left > 0; left--) {
            input.word("an entry");
            input.skipLine();
        }
    }

    private void readPoints() throws IOException {
        for (int left = input.count("points", MeshLimits.POINTS); left > 0; left--) {
            double[] row = input.row("a point", dimension);
            if (row.length > 3) {
                throw input.error("a point has up to 3 coordinates, but the line has " + row.length + " numbers");
            }
            tables.points().add(tables.points().count() + 1L, row, 0, row.length, input::error);
        }
    }

    /** Rows that hold a label, a count of nodes and then the nodes. */
    private void readElements(int elementDimension, int labelColumn, int countColumn) throws IOException {
        for (int left = input.count("elements", MeshLimits.ELEMENTS - rows.size()); left > 0; left--) {
            double[] row = input.row("an element", countColumn + 2 + elementDimension);
            int nodes = row[countColumn] == 0 ? 3 : (int) row[countColumn];
            if (nodes > row.length - countColumn - 1) {
                throw input.error("the element counts " + nodes + " nodes, but the line has fewer");
            }
            add(type(elementDimension, nodes), row, countColumn + 1, (int) row[labelColumn]);
        }
    }

    /** Rows of segments or points; the newest kind of segment counts its labels from 0. */
    private void readSmall(Shape shape, int firstColumn, int labelColumn, int shift) throws IOException {
        for (int left = input.count("elements", MeshLimits.ELEMENTS - rows.size()); left > 0; left--) {
            double[] row = input.row("an element", Math.max(firstColumn + shape.corners(), labelColumn + 1));
            add(ElementType.linear(shape), row, firstColumn, (int) row[labelColumn] + shift);
        }
    }

    private void add(ElementType type, double[] row, int from, int label) {
        int[] points = new int[type.nodeCount()];
        for (int i = 0; i < points.length; i++) {
            points[i] = (int) row[from + i];
            if (points[i] != row[from + i]) {
                throw input.error("the vertex index " + row[from + i] + " is not a whole number, or out of range");
            }
        }
        rows.add(new Row(type, points, label, input.line()));
    }

    /** Netgen tells shapes apart by their number of nodes, a simplex going first. */
    private ElementType type(int elementDimension, int nodes) {
        return types.computeIfAbsent(
                4 * nodes + elementDimension,
                key -> Arrays.stream(Shape.values())
                        .filter(shape -> shape.dimension() == elementDimension)
                        .flatMap(shape -> ElementType.inAnyOrder(shape, nodes).stream())
                        .filter(type -> type.order() <= 2)
                        .findFirst()
                        .orElseThrow(() -> input.error(
                                "a " + elementDimension + "D element with " + nodes + " nodes is not supported")));
    }

    private void readNames(int partDimension) throws IOException {
        for (int left = input.count("names", MeshLimits.TAGS); left > 0; left--) {
            name(
                    partDimension,
                    (int) input.integer("a number"),
                    input.restOfLine().strip());
        }
    }

    private void readEdgeNames() throws IOException {
        for (int number = 1, count = input.count("edges", MeshLimits.ELEMENTS); number <= count; number++) {
            input.word("an edge");
            name(
                    1,
                    number,
                    input.restOfLine()
                            .replaceFirst("^(\\s+[-+.\\de]+(?=\\s|$)){5,7}", "")
                            .strip());
        }
    }

    private void name(int partDimension, int number, String name) {
        if (!name.isEmpty() && !name.equals("default")) {
            tables.elements(partDimension).name(number, name);
        }
    }

    private void readIdentifications() throws IOException {
        for (int left = input.count("identified points", MeshLimits.POINTS); left > 0; left--) {
            double[] row = input.row("a pair of identified points", 3);
            int[] pair = tables.points().indices(row, 0, 2, input::error);
            long number = input.checkCount(row[2], "identifications", MeshLimits.TAGS);
            identifications.computeIfAbsent(number, key -> new HashMap<>()).put(pair[0], pair[1]);
        }
    }

    private Domain toDomain() {
        Path file = input.file();
        int highest = rows.stream().mapToInt(row -> row.type.dimension()).max().orElse(0);
        for (Row row : rows) {
            // In space, the segments are edges, whose labels mean nothing.
            if (row.type.dimension() >= highest - 1) {
                double[] numbers = new double[row.points.length];
                Arrays.setAll(numbers, i -> row.points[i]);
                tables.add(
                        row.type,
                        numbers,
                        0,
                        Elements.tags(row.label),
                        row.line,
                        cause -> MeshInput.error(file, row.line, cause));
            }
        }
        rows.clear();
        identifications.forEach((number, images) -> {
            if (!notPeriodic.get(number.intValue())) {
                tables.periodicLinks().add(new PeriodicLinks.Link(tables.dimension() - 1, images, Optional.empty()));
            }
        });
        return tables.toDomain(file, MeshTables.ON_LINE);
    }
}
