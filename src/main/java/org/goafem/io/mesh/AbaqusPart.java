package org.goafem.io.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goafem.io.mesh.AbaqusLines.Keyword;
import org.goafem.mesh.build.MeshLimits;

/** The nodes and elements of a part of an Abaqus model, or of a model without parts, under their own labels. */
final class AbaqusPart {
    /** An element by the labels of its nodes. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Listed(int label, ElementType type, int[] nodes) {}

    /** A node's line may go on with the three components of a normal. */
    private static final int WITH_NORMAL = 7;

    private final Points nodes = new Points();
    private final List<Listed> elements = new ArrayList<>();

    Points nodes() {
        return nodes;
    }

    List<Listed> elements() {
        return elements;
    }

    /** Whether some element has the node that is listed last; true if there are no nodes. */
    boolean usesLastNode() {
        if (nodes.count() == 0) {
            return true;
        }
        long last = nodes.number(nodes.count() - 1);
        return elements.stream()
                .flatMapToInt(element -> Arrays.stream(element.nodes))
                .anyMatch(node -> node == last);
    }

    /** Reads the data of *NODE, and returns the labels. */
    int[] readNodes(Keyword keyword, AbaqusLines lines) throws IOException {
        String system = AbaqusLines.normal(keyword.get("SYSTEM"));
        if (!system.matches("R?")) {
            throw lines.error("*NODE with SYSTEM=" + system + " is not supported; write Cartesian coordinates");
        }
        int first = nodes.count();
        while (lines.hasData()) {
            double[] row = lines.numbers("a node's label or coordinate");
            if (row.length == 0 || (row.length > 4 && row.length != WITH_NORMAL)) {
                throw lines.error(
                        "a node has a label and up to 3 coordinates, but the line has " + row.length + " numbers");
            }
            nodes.add(lines.label(row[0]), row, 1, Math.min(row.length - 1, 3), lines::error);
        }
        int[] labels = new int[nodes.count() - first];
        Arrays.setAll(labels, i -> (int) nodes.number(first + i));
        return labels;
    }

    /** Reads the data of *ELEMENT, and returns the labels. */
    int[] readElements(Keyword keyword, AbaqusLines lines) throws IOException {
        ElementType type = AbaqusElements.of(keyword.get("TYPE"), lines);
        int first = elements.size();
        while (lines.hasData()) {
            if (elements.size() == MeshLimits.ELEMENTS) {
                throw lines.error(MeshLimits.refusal(elements.size() + 1, "elements", MeshLimits.ELEMENTS));
            }
            elements.add(readElement(type, lines));
        }
        return elements.subList(first, elements.size()).stream()
                .mapToInt(Listed::label)
                .toArray();
    }

    /** A long element goes on over several lines. */
    private static Listed readElement(ElementType type, AbaqusLines lines) throws IOException {
        int[] labels = new int[1 + type.nodeCount()];
        int count = 0;
        do {
            for (double number : lines.numbers("the label of an element or node")) {
                labels[Math.min(count++, labels.length - 1)] = lines.label(number);
            }
        } while (count < labels.length && lines.hasData());
        if (count != labels.length) {
            throw lines.error("element " + labels[0] + " does not have the " + type.nodeCount() + " nodes of its type");
        }
        int[] nodes = Arrays.copyOfRange(labels, 1, labels.length);
        if (type.shape() == Shape.LINE && nodes.length == 3) {
            // The middle node of a line stands between its ends.
            nodes = new int[] {nodes[0], nodes[2], nodes[1]};
        }
        return new Listed(labels[0], type, nodes);
    }
}
