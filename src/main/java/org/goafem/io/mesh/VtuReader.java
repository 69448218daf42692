package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.goafem.base.InputException;
import org.goafem.io.mesh.VtuDocument.Node;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.MeshLimits;

/** VTK's unstructured grid in XML: text, base64 or appended, plain or compressed, in one piece or several. */
final class VtuReader {
    private static final String GRID = "UnstructuredGrid";

    private final Path file;
    private final VtuDocument document;
    private final MeshTables tables = new MeshTables();
    private int cellCount;

    private VtuReader(Path file) throws IOException {
        this.file = file;
        document = new VtuDocument(file);
    }

    static Domain read(Path file) throws IOException {
        VtuReader reader = new VtuReader(file);
        Node root = reader.document.root();
        if (!root.name().equals("VTKFile")) {
            throw MeshFiles.unsupported(file, "an XML file of the kind " + MeshInput.quote(root.name()));
        }
        if (root.all(GRID).isEmpty()) {
            throw new InputException(file + ": this VTK file holds " + MeshInput.quote(root.get("type", ""))
                    + ", not an " + GRID + "; in ParaView, apply the filter Merge Blocks and save a .vtu");
        }
        for (Node grid : root.all(GRID)) {
            for (Node piece : grid.all("Piece")) {
                reader.readPiece(piece);
            }
        }
        return reader.tables.toDomain(file, VtkPiece.CELL_NAME);
    }

    private void readPiece(Node node) throws IOException {
        int points = count(node, "NumberOfPoints", MeshLimits.POINTS);
        int cells = count(node, "NumberOfCells", MeshLimits.ELEMENTS);
        if (cells == 0) {
            return;
        }
        VtkPiece piece = new VtkPiece(file, tables);
        Node coordinates = array(node, "Points", "");
        int axes =
                coordinates.get("NumberOfComponents", "").isEmpty() ? 3 : count(coordinates, "NumberOfComponents", 3);
        piece.addPoints(numbers(coordinates, (long) Math.max(1, axes) * points), Math.max(1, axes));
        VtkArray types = numbers(array(node, "Cells", "types"), cells);
        piece.addCells(
                document.numbers(array(node, "Cells", "connectivity")),
                numbers(array(node, "Cells", "offsets"), cells),
                cell -> (int) types.get(cell));
        for (Node data : arrays(node, "CellData")) {
            String name = data.get("Name", "");
            if (data.get("NumberOfComponents", "1").matches("1?")
                    && VtkArray.Type.named(data.get("type", ""))
                            .filter(type -> piece.groups().wants(name, type))
                            .isPresent()) {
                piece.groups().add(name, numbers(data, cells));
            }
        }
        cellCount += piece.finish(cellCount);
    }

    private VtkArray numbers(Node array, long expected) throws IOException {
        VtkArray numbers = document.numbers(array);
        if (numbers.size() != expected) {
            throw document.error(
                    array, "the array has " + numbers.size() + " numbers, but its piece needs " + expected);
        }
        return numbers;
    }

    private static List<Node> arrays(Node piece, String section) {
        return piece.all(section).stream()
                .flatMap(node -> node.all("DataArray").stream())
                .toList();
    }

    /** The array with this name or, if that is empty, the first. */
    private Node array(Node piece, String section, String name) {
        return arrays(piece, section).stream()
                .filter(array -> name.isEmpty() || array.get("Name", "").equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        document.error(piece, "the piece lacks the array of its " + (name.isEmpty() ? section : name)));
    }

    private int count(Node node, String attribute, int limit) {
        double count = Decimals.parse(node.get(attribute, ""));
        if (!Decimals.isWhole(count) || count < 0) {
            throw document.error(
                    node, attribute + " must be a whole number, not " + MeshInput.quote(node.get(attribute, "")));
        }
        if (count > limit) {
            throw document.error(
                    node, "the header claims too much: " + MeshLimits.refusal(count, "as " + attribute, limit));
        }
        return (int) count;
    }
}
