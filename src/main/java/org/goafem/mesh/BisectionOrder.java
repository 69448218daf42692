package org.goafem.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses the order in which the corners of each initial cell take part in bisection. Studies store bisections alone
 * and rely on this choice, so it must never change.
 *
 * <p>In 2D the longest edge is halved first. In 3D the corners are sorted by a colouring of the vertices, which makes
 * Maubach's bisection terminate on every conforming mesh (Diening, Gehring and Storn, <i>Adaptive mesh refinement for
 * arbitrary initial triangulations</i>).
 */
final class BisectionOrder {
    /** Lengths that agree to this relative error count as equal, so that rounding breaks no tie. */
    private static final double TIE = 1e-12;

    private BisectionOrder() {}

    static void assign(Mesh mesh) {
        if (mesh.dimension == 3) {
            double[] colours = coloursAlongADiagonal(mesh)
                    .filter(own -> agreeOnPeriodicSides(mesh, own))
                    .orElseGet(() -> ofTwins(mesh, greedyColours(mesh.joined())));
            for (int cell = 0; cell < mesh.cellCount(); cell++) {
                mesh.bisectionOrder[cell] = (byte) byColour(mesh, cell, colours);
            }
            return;
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            mesh.bisectionOrder[cell] = (byte) (mesh.dimension == 1 ? 1 << 2 : longestEdgeFirst(mesh, cell));
        }
    }

    private static int longestEdgeFirst(Mesh mesh, int cell) {
        int apex = 2;
        for (int other = 1; other >= 0; other--) {
            if (mesh.facetMeasure(cell, other) > (1 + TIE) * mesh.facetMeasure(cell, apex)) {
                apex = other;
            }
        }
        return (apex == 0 ? 1 : 0) | apex << 2 | (apex == 2 ? 1 : 2) << 4;
    }

    /**
     * Boxes cut into six tetrahedra around a diagonal are coloured by the position along it. Each box is then halved
     * on that diagonal first, and three bisections give back the same shapes.
     */
    private static Optional<double[]> coloursAlongADiagonal(Mesh mesh) {
        double[] colours = new double[mesh.vertexCount()];
        for (int signs = 0; signs < 4; signs++) {
            for (int vertex = 0; vertex < colours.length; vertex++) {
                colours[vertex] = mesh.coordinate(vertex, 0)
                        + ((signs & 1) == 0 ? 1 : -1) * mesh.coordinate(vertex, 1)
                        + ((signs & 2) == 0 ? 1 : -1) * mesh.coordinate(vertex, 2);
            }
            int cell = 0;
            while (cell < mesh.cellCount() && followsTheAxes(mesh, cell, byColour(mesh, cell, colours))) {
                cell++;
            }
            if (cell == mesh.cellCount()) {
                return Optional.of(colours);
            }
        }
        return Optional.empty();
    }

    private static boolean followsTheAxes(Mesh mesh, int cell, int order) {
        for (int step = 0; step < 3; step++) {
            int from = mesh.vertex(cell, order >> (2 * step) & 3);
            int to = mesh.vertex(cell, order >> (2 * step + 2) & 3);
            double sum = 0;
            double longest = 0;
            for (int axis = 0; axis < 3; axis++) {
                double length = Math.abs(mesh.coordinate(to, axis) - mesh.coordinate(from, axis));
                sum += length;
                longest = Math.max(longest, length);
            }
            if (sum > 1.001 * longest) {
                return false;
            }
        }
        return true;
    }

    /** Whether the colours on each periodic facet are those on its partner, up to a constant. So it is for translations. */
    private static boolean agreeOnPeriodicSides(Mesh mesh, double[] colours) {
        for (int at = 0; mesh.isPeriodic() && at < mesh.across.length; at++) {
            int cell = at / 4;
            int facet = at % 4;
            if (!mesh.isPeriodic(cell, facet)) {
                continue;
            }
            int other = mesh.neighbour(cell, facet);
            int opposite = mesh.neighbourFacet(cell, facet);
            DoubleSummaryStatistics shifts = IntStream.range(0, 3)
                    .mapToDouble(k -> colours[mesh.vertex(cell, k < facet ? k : k + 1)]
                            - colours[mesh.vertex(other, k < opposite ? k : k + 1)])
                    .summaryStatistics();
            if (shifts.getMax() - shifts.getMin() > 1e-6 * mesh.size(cell)) {
                return false;
            }
        }
        return true;
    }

    /** For each vertex, the colour of its joined vertex. */
    private static double[] ofTwins(Mesh mesh, double[] colours) {
        return mesh.twins == null
                ? colours
                : Arrays.stream(mesh.twins.numbers)
                        .mapToDouble(joined -> colours[joined])
                        .toArray();
    }

    /** Gives each vertex in turn the lowest colour that none of its neighbours has. */
    private static double[] greedyColours(Mesh mesh) {
        int[] end = new int[mesh.vertexCount() + 1];
        for (int slot = 0; slot < mesh.cells.length; slot++) {
            end[mesh.cells[slot] + 1] += slot & 3;
        }
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            end[vertex + 1] += end[vertex];
        }
        // Each vertex's neighbours with lower numbers, which are coloured before it.
        int[] lower = new int[end[mesh.vertexCount()]];
        for (int slot = 0; slot < mesh.cells.length; slot++) {
            for (int other = slot & ~3; other < slot; other++) {
                lower[end[mesh.cells[slot]]++] = mesh.cells[other];
            }
        }
        double[] colours = new double[mesh.vertexCount()];
        BitSet taken = new BitSet();
        int next = 0;
        for (int vertex = 0; vertex < colours.length; vertex++) {
            taken.clear();
            while (next < end[vertex]) {
                taken.set((int) colours[lower[next++]]);
            }
            colours[vertex] = taken.nextClearBit(0);
        }
        return colours;
    }

    private static int byColour(Mesh mesh, int cell, double[] colours) {
        int order = 0;
        for (int corner = 0; corner < 4; corner++) {
            double own = colours[mesh.vertex(cell, corner)];
            int position = 0;
            for (int other = 0; other < 4; other++) {
                double colour = colours[mesh.vertex(cell, other)];
                position += colour < own || (colour == own && other < corner) ? 1 : 0;
            }
            order |= corner << (2 * position);
        }
        return order;
    }
}
