package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;
import org.jspecify.annotations.Nullable;

/** VTK's legacy format up to version 5.1, text and binary, with all its kinds of data set. */
final class VtkLegacyReader {
    static final Pattern HEADER = Pattern.compile("(?i)#\\s*vtk\\s+DataFile\\s+Version\\s+(\\d)");

    private static final int MOST_VALUES = (int) MeshLimits.FILE_BYTES;

    private record CellList(VtkArray connectivity, VtkArray ends) {}

    private final MeshInput input;
    private final VtkLegacyValues values;
    /** From version 5 on, cells are two arrays. Before, each cell starts with its count of nodes. */
    private final boolean withOffsets;

    private final MeshTables tables = new MeshTables();
    private final VtkPiece piece;
    private final VtkLattice lattice;
    private @Nullable CellList untyped;
    /** The number of points or cells whose data are being read. */
    private int tuples;

    /** Of the array that was read last. */
    private int components = 3;

    private boolean inCellData;

    private VtkLegacyReader(MeshInput input) throws IOException {
        this.input = input;
        Matcher header = HEADER.matcher(input.restOfLine());
        while (!header.find() && input.hasByte()) {
            input.skipLine();
            header = HEADER.matcher(input.restOfLine());
        }
        withOffsets = header.reset().find() && Integer.parseInt(header.group(1)) >= 5;
        input.skipLine();
        // The title, which may be empty.
        input.skipLine();
        String form = keyword();
        if (!form.equals("ASCII") && !form.equals("BINARY")) {
            throw input.unexpected("ASCII or BINARY on the third line");
        }
        values = new VtkLegacyValues(input, form.equals("BINARY"));
        piece = new VtkPiece(input.file(), tables);
        lattice = new VtkLattice(input, values);
    }

    static Domain read(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            VtkLegacyReader reader = new VtkLegacyReader(input);
            while (input.hasWord()) {
                reader.readSection(reader.keyword());
            }
            if (reader.untyped != null) {
                throw input.error("the file is truncated: it has CELLS but no CELL_TYPES");
            }
            reader.lattice.addTo(reader.piece, reader.tables.points().count());
            reader.piece.finish(0);
            return reader.tables.toDomain(file, VtkPiece.CELL_NAME);
        }
    }

    private String keyword() throws IOException {
        return input.word("a keyword").toUpperCase(Locale.ROOT);
    }

    private void readSection(String keyword) throws IOException {
        switch (keyword) {
            case "DATASET" -> input.word("the kind of data set");
            case "POINTS" ->
                piece.addPoints(values.typed(3L * input.count("points", MeshLimits.POINTS), "a coordinate"), 3);
            case "CELLS" -> untyped = readCells();
            case "CELL_TYPES" -> readTypes();
            case "VERTICES" -> add(readCells(), cell -> VtkCellTypes.POLY_VERTEX);
            case "LINES" -> add(readCells(), cell -> VtkCellTypes.POLY_LINE);
            case "POLYGONS" -> add(readCells(), cell -> VtkCellTypes.POLYGON);
            case "TRIANGLE_STRIPS" -> add(readCells(), cell -> VtkCellTypes.TRIANGLE_STRIP);
            case "CELL_DATA", "POINT_DATA" -> {
                inCellData = keyword.equals("CELL_DATA");
                tuples = input.count("values", MeshLimits.ELEMENTS);
            }
            case "METADATA" -> skipMetadata();
            case "FIELD" -> readField();
            default -> {
                if (!lattice.readSection(keyword)) {
                    readAttribute(keyword);
                }
            }
        }
    }

    private void add(CellList cells, IntUnaryOperator types) {
        piece.addCells(cells.connectivity, cells.ends, types);
    }

    private CellList readCells() throws IOException {
        int count = input.count("cells", MeshLimits.ELEMENTS);
        int size = input.count("entries", MOST_VALUES);
        if (withOffsets) {
            expect("OFFSETS");
            VtkArray offsets = values.typed(count, "an offset");
            expect("CONNECTIVITY");
            return new CellList(
                    values.typed(size, "a cell's node"),
                    new VtkArray(offsets.type(), Math.max(0, count - 1), cell -> offsets.get(cell + 1)));
        }
        VtkArray entries = values.read(VtkArray.Type.INT32, size, "a cell's node");
        int[] ends = new int[Math.min(count, size)];
        double[] nodes = new double[size];
        int at = 0;
        int cell = 0;
        for (; cell < ends.length && at < size && entries.get(at) >= 0 && entries.get(at) < size - at; cell++) {
            for (int left = (int) entries.get(at++); left > 0; left--, at++) {
                nodes[at - cell - 1] = entries.get(at);
            }
            ends[cell] = at - cell - 1;
        }
        if (cell < count || at < size) {
            throw input.error("the " + count + " cells do not have the " + size + " entries that their header counts");
        }
        return new CellList(
                new VtkArray(entries.type(), size - count, i -> nodes[i]),
                new VtkArray(entries.type(), count, i -> ends[i]));
    }

    private void readTypes() throws IOException {
        int count = input.count("cell types", MeshLimits.ELEMENTS);
        if (untyped == null || untyped.ends.size() != count) {
            throw input.error("CELL_TYPES must follow CELLS, and count as many");
        }
        VtkArray types = values.read(VtkArray.Type.INT32, count, "a cell's type");
        add(untyped, cell -> (int) types.get(cell));
        untyped = null;
    }

    private void readAttribute(String keyword) throws IOException {
        switch (keyword) {
            case "SCALARS" -> {
                String name = input.word("a name");
                String type = input.word("a type of number");
                int width = input.hasWordOnLine() ? input.count("components", MeshLimits.TAGS) : 1;
                if (input.startsWith('L') || input.startsWith('l')) {
                    expect("LOOKUP_TABLE");
                    input.word("a name");
                }
                readData(name, type, width, tuples);
            }
            case "VECTORS", "NORMALS" -> skipNamed(3);
            case "TENSORS" -> skipNamed(9);
            case "TENSORS6" -> skipNamed(6);
            case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> skipNamed(1);
            case "TEXTURE_COORDINATES" -> {
                input.word("a name");
                components = input.count("components", 3);
                long count = (long) components * tuples;
                values.skip(input.word("a type of number"), count);
            }
            case "COLOR_SCALARS", "LOOKUP_TABLE" -> {
                input.word("a name");
                long count = input.count("colours", MOST_VALUES);
                values.skip("unsigned_char", count * (keyword.equals("LOOKUP_TABLE") ? 4 : tuples));
            }
            default -> throw input.unexpected("a keyword of VTK after the counted entries");
        }
    }

    private void skipNamed(int width) throws IOException {
        components = width;
        input.word("a name");
        values.skip(input.word("a type of number"), (long) width * tuples);
    }

    private void readField() throws IOException {
        input.word("a name");
        for (int left = input.count("arrays", MeshLimits.TAGS); left > 0; left--) {
            String name = input.word("a name");
            if (name.equals("METADATA")) {
                skipMetadata();
                name = input.word("a name");
            }
            if (!name.equals("NULL_ARRAY")) {
                int width = input.count("components", MeshLimits.TAGS);
                int count = input.count("values", MOST_VALUES);
                readData(name, input.word("a type of number"), width, count);
            }
        }
    }

    private void readData(String name, String typeName, int width, int count) throws IOException {
        components = width;
        VtkArray.Type type = VtkArray.Type.named(typeName).orElse(null);
        // The format writes a blank in a name as in a URL.
        String label = name.replace("%20", " ");
        if (inCellData && width == 1 && type != null && piece.groups().wants(label, type)) {
            piece.groups().add(label, values.read(type, count, "a value of " + MeshInput.quote(label)));
        } else {
            values.skip(typeName, (long) width * count);
        }
    }

    /** Metadata end with an empty line, but so does the name of a component that has none. */
    private void skipMetadata() throws IOException {
        input.skipLine();
        while (input.hasWordOnLine()) {
            for (int left = keyword().equals("COMPONENT_NAMES") ? components : 0; left >= 0; left--) {
                input.skipLine();
            }
        }
    }

    /** Reads a keyword that must be this one, after any metadata of the array before. */
    private void expect(String expected) throws IOException {
        String found = keyword();
        if (found.equals("METADATA")) {
            skipMetadata();
            found = keyword();
        }
        if (!found.equals(expected)) {
            throw input.unexpected(expected);
        }
    }
}
