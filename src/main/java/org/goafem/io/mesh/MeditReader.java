package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;

/** Medit's text format, as Mmg, FreeFEM, BAMG, TetGen and Gmsh write it. References become numbered parts. */
final class MeditReader {
    private static final Map<String, Shape> SHAPES = Map.of(
            "edges", Shape.LINE,
            "triangles", Shape.TRIANGLE,
            "tetrahedra", Shape.TETRAHEDRON,
            "quadrilaterals", Shape.QUADRILATERAL,
            "quadrangles", Shape.QUADRILATERAL,
            "hexahedra", Shape.HEXAHEDRON,
            "hexaedra", Shape.HEXAHEDRON,
            "prisms", Shape.PRISM,
            "pentahedra", Shape.PRISM,
            "pyramids", Shape.PYRAMID);
    private static final Pattern ELEMENTS =
            Pattern.compile("(" + String.join("|", SHAPES.keySet()) + ")(?:[pq]([1-9]))?(ordering)?");
    /** Sections that guide a mesher or hold results, and leave the domain as it is. */
    private static final Pattern HARMLESS = Pattern.compile("meshversionformatted|identifier|(meshsupportof|required"
            + "|normal|tangent|solat|hosolat|dsolat|isolat|subdomainfrom|parallel|maximalangle|angleof|bounding|edgeon"
            + "|edgeson|vertexon|verticeson|triangleon|triangleson|hvertices|metricvertices|referencestrings|comments"
            + "|commun|numberof|global).*|.*globalid|geometry|corners?|ridges|time|iterations");

    /** More numbers than any element has. */
    private static final int LONGEST_ROW = 100;

    private final MeshInput input;
    private final MeshTables tables = new MeshTables();
    private int dimension;

    private MeditReader(MeshInput input) {
        this.input = input;
    }

    static Domain read(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            MeditReader reader = new MeditReader(input);
            reader.readKeywords();
            return reader.tables.toDomain(file, MeshTables.ON_LINE);
        }
    }

    private void readKeywords() throws IOException {
        boolean keywordDue = false;
        boolean inText = false;
        while (input.hasWord()) {
            if (input.startsWith('"')) {
                input.skipLine();
                continue;
            }
            String word = input.word("a keyword");
            String keyword = word.toLowerCase(Locale.ROOT);
            if (keyword.equals("end")) {
                return;
            }
            if (!Character.isLetter(word.charAt(0)) || keyword.matches("nan|inf")) {
                if (keywordDue) {
                    throw input.unexpected("a keyword after the counted entries");
                }
                continue;
            }
            keywordDue = readSection(keyword);
            if (keywordDue || HARMLESS.matcher(keyword).matches()) {
                inText = keyword.matches("identifier|geometry|meshsupportof.*|referencestrings|comments");
            } else if (!inText && !(input.hasWord() && input.word("a count").equals("0"))) {
                throw input.error(
                        "the section " + MeshInput.quote(word) + " is not supported, and may change the domain");
            }
        }
    }

    /** False for a section whose entries are not read. */
    private boolean readSection(String keyword) throws IOException {
        Matcher elements = ELEMENTS.matcher(keyword);
        if (keyword.equals("dimension")) {
            dimension = input.count("dimensions", 3);
        } else if (keyword.equals("vertices")) {
            readVertices();
        } else if (elements.matches()) {
            Shape shape = SHAPES.getOrDefault(elements.group(1), Shape.POINT);
            int order = elements.group(2) == null ? 1 : Integer.parseInt(elements.group(2));
            if (elements.group(3) == null) {
                readElements(shape, order, elements.group(1));
            } else {
                checkCornersComeFirst(shape, order);
            }
        } else {
            return false;
        }
        return true;
    }

    private void readVertices() throws IOException {
        if (dimension == 0) {
            throw input.error("Dimension must come before Vertices");
        }
        double[] row = new double[dimension + 1];
        for (int left = input.count("vertices", MeshLimits.POINTS); left > 0; left--) {
            for (int i = 0; i < row.length; i++) {
                row[i] = input.number("a vertex's coordinate or reference");
            }
            tables.points().add(tables.points().count() + 1L, row, 0, dimension, input::error);
        }
    }

    private void readElements(Shape shape, int order, String things) throws IOException {
        // Some programs list every edge or face, of which there are several for each cell.
        int count = input.count(things, (shape.dimension() < dimension ? 3 : 1) * MeshLimits.CELLS);
        if (count == 0) {
            return;
        }
        double[] firstLine = readNumbersOnLine();
        // Gmsh writes elements of higher order under the keyword of order 1, so only the length of a line tells.
        ElementType type = ElementType.inAnyOrder(shape, firstLine.length - 1)
                .or(() -> ElementType.inAnyOrder(shape, nodeCount(shape, order)))
                .orElseThrow(() -> input.error(things + " of order " + order + " are not supported"));
        double[] row = new double[type.nodeCount() + 1];
        if (firstLine.length > (long) count * row.length) {
            throw input.error("expected a keyword after the counted entries");
        }
        for (int i = 0, taken = 0; i < count; i++) {
            for (int column = 0; column < row.length; column++) {
                row[column] = taken < firstLine.length
                        ? firstLine[taken++]
                        : input.number("an element's vertex or reference");
            }
            tables.add(type, row, 0, Elements.tags(row[type.nodeCount()]), input.line(), input::error);
        }
    }

    /** Stops at a keyword, since line ends mean nothing in this format. */
    private double[] readNumbersOnLine() throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        int count = 0;
        do {
            numbers.add(input.number("an element's vertex or reference"));
        } while (++count < LONGEST_ROW && input.hasWordOnLine() && !input.startsWithLetter());
        return numbers.build().toArray();
    }

    private static int nodeCount(Shape shape, int order) {
        int line = order + 1;
        return switch (shape) {
            case POINT -> 1;
            case LINE -> line;
            case TRIANGLE -> line * (line + 1) / 2;
            case TETRAHEDRON -> line * (line + 1) * (line + 2) / 6;
            case QUADRILATERAL -> line * line;
            case PYRAMID -> line * (line + 1) * (2 * line + 1) / 6;
            case PRISM -> line * line * (line + 1) / 2;
            case HEXAHEDRON -> line * line * line;
        };
    }

    /** A section that gives each node its place. The mesh itself shows that, once the corners are known. */
    private void checkCornersComeFirst(Shape shape, int order) throws IOException {
        int count = input.count("nodes of an element", nodeCount(shape, order));
        for (int node = 0; node < count; node++) {
            double[] place = input.row("a node's place", 1);
            if (node < shape.corners() && Arrays.stream(place).anyMatch(index -> index != 0 && index != order)) {
                throw input.error("an Ordering that does not list the corners first is not supported");
            }
        }
    }
}
