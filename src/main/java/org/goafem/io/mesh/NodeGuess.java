package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goafem.mesh.Vector;

/**
 * Finds the order in which a file lists the nodes of higher order. Over many elements, each column lies far closer to its
 * own place in the straight element than to any other.
 */
final class NodeGuess {
    private static final int SAMPLE = 1000;

    private NodeGuess() {}

    /** The type with its nodes in the order of these elements; empty if two columns claim one place. */
    static Optional<ElementType> ordered(ElementType type, List<Element> elements, Points points) {
        int corners = type.shape().corners();
        int count = type.nodes().size();
        double[][] distances = new double[count][count];
        for (int i = 0; i < elements.size(); i += 1 + elements.size() / SAMPLE) {
            int[] nodes = elements.get(i).nodes();
            for (int place = corners; place < count; place++) {
                Vector straight = points.mean(nodes, type.nodes().get(place));
                for (int column = corners; column < count; column++) {
                    distances[column][place] += points.point(nodes[column]).distance(straight);
                }
            }
        }
        List<int[]> nodes = new ArrayList<>(type.nodes().subList(0, corners));
        for (int column = corners; column < count; column++) {
            int nearest = corners;
            for (int place = corners; place < count; place++) {
                nearest = distances[column][place] < distances[column][nearest] ? place : nearest;
            }
            if (nodes.contains(type.nodes().get(nearest))) {
                return Optional.empty();
            }
            nodes.add(type.nodes().get(nearest));
        }
        return Optional.of(type.reordered(nodes));
    }
}
