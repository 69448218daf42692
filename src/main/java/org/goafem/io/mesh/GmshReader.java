package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.goafem.base.InputException;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;

/** Gmsh's MSH formats 2.2 and 4.1, text and binary. Physical groups become regions and boundary parts. */
final class GmshReader {
    private record Entity(int dimension, int tag) {}

    private final MeshInput input;
    private final GmshValues values;
    private final MeshTables tables = new MeshTables();
    private final Map<Entity, int[]> groups = new HashMap<>();
    private final double[] row = new double[4];
    /** The highest dimension among the entities and named groups, whether or not their elements were saved. */
    private int modelDimension;

    private GmshReader(MeshInput input) throws IOException {
        this.input = input;
        input.skipPast("$MeshFormat");
        values = new GmshValues(input);
        input.expect("$EndMeshFormat");
    }

    static Domain read(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            GmshReader reader = new GmshReader(input);
            reader.readSections();
            reader.checkCellsWereSaved(file);
            return reader.tables.toDomain(
                    file, reader.values.binary() ? number -> "element " + number : MeshTables.ON_LINE);
        }
    }

    private void readSections() throws IOException {
        boolean hasElements = false;
        while (input.hasWord()) {
            String section = input.word("a section");
            if (!section.startsWith("$")) {
                // Gmsh itself passes over any text between sections.
                input.skipLine();
            } else if (readSection(section)) {
                input.expect("$End" + section.substring(1));
            } else if (section.matches("\\$\\w{1,60}")) {
                input.skipPast("$End" + section.substring(1));
            } else {
                throw input.unexpected("a section");
            }
            hasElements |= section.equals("$Elements");
        }
        if (!hasElements) {
            throw input.error("the file has no $Elements: it is truncated, or was saved before meshing");
        }
    }

    /** Once a model has a physical group, Gmsh saves only elements in groups: perhaps one flat face of a solid. */
    private void checkCellsWereSaved(Path file) {
        if (modelDimension > tables.dimension()) {
            String cells = modelDimension == 3 ? "tetrahedra" : "triangles";
            String entity = modelDimension == 3 ? "Volume" : "Surface";
            throw new InputException(file + ": the model is " + modelDimension + "D, but the file has no " + cells
                    + ", only a " + (tables.dimension() == 2 ? "surface mesh" : "mesh of curves")
                    + "; in Gmsh, add a Physical " + entity + ", mesh in " + modelDimension + "D and save again");
        }
    }

    private boolean readSection(String section) throws IOException {
        switch (section) {
            case "$PhysicalNames" -> readNames();
            case "$Entities" -> readEntities(false);
            case "$PartitionedEntities" -> readEntities(true);
            case "$Periodic" -> new GmshPeriodic(input, values, tables).read();
            case "$PeriodicNodes" ->
                throw input.error("$PeriodicNodes is not supported; save the mesh with a newer Gmsh");
            case "$ParametricNodes" -> readLegacyNodes(true);
            case "$Nodes" -> {
                if (values.legacy()) {
                    readLegacyNodes(false);
                } else {
                    readNodeBlocks();
                }
            }
            case "$Elements" -> {
                if (values.legacy()) {
                    readLegacyElements();
                } else {
                    readElementBlocks();
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readNames() throws IOException {
        for (int left = input.count("names", 4 * MeshLimits.TAGS); left > 0; left--) {
            long dimension = input.integer("a group's dimension");
            long tag = input.integer("a group's number");
            String rest = input.restOfLine().strip();
            if (dimension >= 0 && dimension <= 3) {
                int closingQuote = rest.startsWith("\"") ? rest.indexOf('"', 1) : -1;
                tables.elements((int) dimension)
                        .name(Math.abs((int) tag), closingQuote > 0 ? rest.substring(1, closingQuote) : rest);
                modelDimension = Math.max(modelDimension, (int) dimension);
            }
        }
    }

    private void readEntities(boolean partitioned) throws IOException {
        values.startData();
        if (partitioned) {
            values.size("the number of partitions");
            skipIntegers(2L * values.count("ghost entities", MeshLimits.POINTS));
        }
        int[] counts = new int[4];
        for (int dimension = 0; dimension <= 3; dimension++) {
            counts[dimension] = values.count("entities", MeshLimits.POINTS);
        }
        for (int dimension = 0; dimension <= 3; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                readEntity(dimension, partitioned);
            }
        }
    }

    private void readEntity(int dimension, boolean partitioned) throws IOException {
        int tag = values.integer("an entity's number");
        modelDimension = Math.max(modelDimension, dimension);
        int parentDimension = dimension;
        if (partitioned) {
            parentDimension = values.integer("a dimension");
            values.integer("an entity's number");
            skipIntegers(values.count("partitions", MeshLimits.POINTS));
        }
        values.skipReals(dimension == 0 ? 3 : 6, "an entity's bounding box");
        int[] tags = new int[values.count("physical groups", MeshLimits.TAGS)];
        for (int i = 0; i < tags.length; i++) {
            // The sign gives an orientation.
            tags[i] = Math.abs(values.integer("a group's number"));
        }
        // The border between two partitions repeats the groups of the entity that it cuts.
        if (tags.length > 0 && parentDimension == dimension) {
            groups.put(new Entity(dimension, tag), tags);
        }
        if (dimension > 0) {
            skipIntegers(values.count("bounding entities", MeshLimits.POINTS));
        }
    }

    private void readLegacyNodes(boolean parametric) throws IOException {
        int count = input.count("nodes", MeshLimits.POINTS);
        values.startData();
        for (int i = 0; i < count; i++) {
            readPoint(values.size("a node's number"));
            if (parametric) {
                int dimension = values.dimension();
                values.integer("an entity's number");
                values.skipReals(dimension % 3, "a parameter");
            }
        }
    }

    private void readNodeBlocks() throws IOException {
        for (int blocks = readBlockHeader("nodes", MeshLimits.POINTS); blocks > 0; blocks--) {
            int dimension = values.dimension();
            values.integer("an entity's number");
            int parameters = values.integer("0 or 1 for parametric nodes") == 0 ? 0 : dimension;
            LongStream.Builder numbers = LongStream.builder();
            for (int left = values.count("nodes", MeshLimits.POINTS); left > 0; left--) {
                numbers.add(values.size("a node's number"));
            }
            for (long number : numbers.build().toArray()) {
                readPoint(number);
                values.skipReals(parameters, "a parameter");
            }
        }
    }

    private void readPoint(long number) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            row[axis] = values.real("a coordinate");
        }
        tables.points().add(number, row, 0, 3, input::error);
    }

    private void readLegacyElements() throws IOException {
        int left = input.count("elements", MeshLimits.ELEMENTS);
        values.startData();
        while (left > 0) {
            // A text line starts with the element's number; binary elements follow a header that they share.
            long number = values.binary() ? 0 : values.size("an element's number");
            ElementType type = GmshElement.of(values.integer("an element's type"), input);
            int run = values.binary() ? values.count("elements", left) : 1;
            int tagCount = values.count("tags", MeshLimits.TAGS);
            for (int i = 0; i < run; i++) {
                number = values.binary() ? values.size("an element's number") : number;
                int group = tagCount > 0 ? Math.abs(values.integer("a group's number")) : 0;
                skipIntegers(tagCount - 1L);
                readElement(number, type, group == 0 ? Elements.UNTAGGED : Elements.tags(group));
            }
            left -= run;
        }
    }

    private void readElementBlocks() throws IOException {
        for (int blocks = readBlockHeader("elements", MeshLimits.ELEMENTS); blocks > 0; blocks--) {
            Entity entity = new Entity(values.dimension(), values.integer("an entity's number"));
            ElementType type = GmshElement.of(values.integer("an element's type"), input);
            int[] tags = groups.getOrDefault(entity, Elements.UNTAGGED);
            for (int left = values.count("elements", MeshLimits.ELEMENTS); left > 0; left--) {
                readElement(values.size("an element's number"), type, tags);
            }
        }
    }

    private void readElement(long number, ElementType type, int[] tags) throws IOException {
        double[] nodes = type.nodeCount() <= row.length ? row : new double[type.nodeCount()];
        for (int node = 0; node < type.nodeCount(); node++) {
            nodes[node] = (double) values.size("a node's number");
        }
        Function<String, InputException> error = cause -> input.error("element " + number + ": " + cause);
        tables.add(type, nodes, 0, tags, values.binary() ? (int) number : input.line(), error);
    }

    private int readBlockHeader(String things, int limit) throws IOException {
        values.startData();
        int blocks = values.count("blocks", limit);
        values.count(things, limit);
        values.size("the lowest number");
        values.size("the highest number");
        return blocks;
    }

    private void skipIntegers(long count) throws IOException {
        for (long i = 0; i < count; i++) {
            values.integer("a tag");
        }
    }
}
