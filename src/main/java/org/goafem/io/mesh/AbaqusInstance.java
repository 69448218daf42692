package org.goafem.io.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.io.mesh.AbaqusPart.Listed;
import org.goafem.io.mesh.AbaqusSets.Entry;
import org.goafem.io.mesh.AbaqusSets.Kind;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.MeshLimits;

/** A part at its place in the model. It turns the part's labels into positions among all points and elements. */
final class AbaqusInstance {
    private final String name;
    private final AbaqusPart part;
    private final AbaqusSets sets;
    private final int firstPoint;
    private final int firstElement;
    /** Label × 2³² + position, in rising order. */
    private final long[] nodeIndex;

    private final long[] elementIndex;

    /** Adds the part's nodes, moved, and its elements, whose place is their position. */
    AbaqusInstance(
            String name,
            AbaqusPart part,
            AbaqusSets sets,
            UnaryOperator<Vector> move,
            Points points,
            List<Element> elements) {
        this.name = name;
        this.part = part;
        this.sets = sets;
        firstPoint = points.count();
        firstElement = elements.size();
        if ((long) firstElement + part.elements().size() > MeshLimits.ELEMENTS) {
            throw new InputException(MeshLimits.refusal(
                    (double) firstElement + part.elements().size(), "elements", MeshLimits.ELEMENTS));
        }
        Points nodes = part.nodes();
        for (int node = 0; node < nodes.count(); node++) {
            points.addUnnumbered(move.apply(nodes.point(node)));
        }
        for (Listed element : part.elements()) {
            int[] positions = new int[element.nodes().length];
            for (int i = 0; i < positions.length; i++) {
                positions[i] = firstPoint + nodes.find(element.nodes()[i]);
                if (positions[i] < firstPoint) {
                    throw new InputException(elementName(elements.size()) + " uses the node " + element.nodes()[i]
                            + ", which is not defined");
                }
            }
            elements.add(new Element(element.type(), positions, Elements.UNTAGGED, elements.size()));
        }
        nodeIndex = IntStream.range(0, nodes.count())
                .mapToLong(node -> nodes.number(node) << Integer.SIZE | (firstPoint + node))
                .sorted()
                .toArray();
        elementIndex = IntStream.range(0, part.elements().size())
                .mapToLong(i -> (long) part.elements().get(i).label() << Integer.SIZE | (firstElement + i))
                .sorted()
                .toArray();
        for (int i = 1; i < elementIndex.length; i++) {
            if (elementIndex[i] >> Integer.SIZE == elementIndex[i - 1] >> Integer.SIZE) {
                throw new InputException(elementName((int) elementIndex[i]) + " is defined twice");
            }
        }
    }

    /** Empty for what stands outside all parts and instances. */
    String name() {
        return name;
    }

    AbaqusSets sets() {
        return sets;
    }

    boolean holds(int element) {
        return element >= firstElement
                && element - firstElement < part.elements().size();
    }

    String elementName(int element) {
        return "element " + part.elements().get(element - firstElement).label()
                + (name.isEmpty() ? "" : " of " + MeshInput.quote(name));
    }

    /** Adds the points or elements with an entry's labels. Labels that are not defined select nothing, as in Abaqus. */
    void select(Entry entry, BitSet positions) {
        long[] index = entry.kind() == Kind.NODES ? nodeIndex : elementIndex;
        int found = Arrays.binarySearch(index, (long) entry.first() << Integer.SIZE);
        for (int i = found < 0 ? ~found : found; i < index.length && index[i] >> Integer.SIZE <= entry.last(); i++) {
            if (((index[i] >> Integer.SIZE) - entry.first()) % entry.step() == 0) {
                positions.set((int) index[i]);
            }
        }
    }
}
