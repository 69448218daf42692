package org.goafem.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The vertices of a periodic mesh that count as one. Bisection works on the {@link #joined} mesh, where the periodic sides are inner
 * facets like any others, so both sides stay alike. Its result is then unfolded into space.
 */
final class Twins {
    /** For each vertex, its number in the joined mesh. */
    final int[] numbers;

    final Mesh joined;

    private Twins(int[] numbers, Mesh joined) {
        this.numbers = numbers;
        this.joined = joined;
    }

    /** See {@link Mesh#periodic}. */
    static Mesh join(Mesh open, int[] numbers, int[] facetPairs) {
        int corners = open.dimension + 1;
        int[] across = open.across.clone();
        for (int i = 0; i < facetPairs.length; i++) {
            int other = facetPairs[i ^ 1];
            across[facetPairs[i]] = 4 * (other / corners) + other % corners;
        }
        Mesh joined = new Mesh(
                open.dimension,
                new double[open.dimension * (numbers[numbers.length - 1] + 1)],
                Arrays.stream(open.cells).map(vertex -> numbers[vertex]).toArray(),
                across,
                new byte[open.cellCount()],
                open.generations,
                open.initialCells,
                open.maps);
        Mesh mesh = new Twins(numbers, joined).inSpace(open.coordinates, open.cells);
        BisectionOrder.assign(mesh);
        return mesh;
    }

    private Mesh inSpace(double[] coordinates, int[] cells) {
        return new Mesh(
                joined.dimension,
                coordinates,
                cells,
                joined.across,
                joined.bisectionOrder,
                joined.generations,
                joined.initialCells,
                joined.maps,
                this);
    }

    /** The {@link Refinement#joinedPairs} that belong to some {@link Refinement#vertexPairs}, each of which names older vertices. */
    static int[] joinedPairs(Mesh coarse, int[] vertexPairs) {
        if (coarse.twins == null) {
            return vertexPairs;
        }
        int[] numbers = Arrays.copyOf(coarse.twins.numbers, coarse.vertexCount() + vertexPairs.length / 2);
        EdgeTable edges = new EdgeTable(coarse.joinedVertexCount());
        for (int born = 0; born < vertexPairs.length / 2; born++) {
            int a = numbers[vertexPairs[2 * born]];
            int b = numbers[vertexPairs[2 * born + 1]];
            int edge = edges.find(a, b);
            numbers[coarse.vertexCount() + born] =
                    coarse.joinedVertexCount() + (edge == EdgeTable.ABSENT ? edges.add(a, b) : edge);
        }
        return edges.ends();
    }

    /** The refinement of a mesh that follows from one of its {@link Mesh#joined} mesh. */
    static Refinement unfolded(Mesh coarse, Refinement joined) {
        return coarse.twins == null ? joined : new Unfolding(coarse, coarse.twins, joined).build();
    }

    /** Gives each new joined vertex a vertex on every edge in space that it halves. */
    private static final class Unfolding {
        private final Mesh coarse;
        private final Refinement joined;
        private final int oldVertices;
        private final int oldJoined;
        private final Twins twins;

        /** The halved edges in space, in the order in which they are met, and the joined vertex that halves each. */
        private final EdgeTable halved;

        private final IntStream.Builder midpoints = IntStream.builder();

        /** By joined vertex: the last coarse cell that asked for it, plus 1, and its vertex in that cell. */
        private final int[] askedBy;

        private final int[] inCell;

        Unfolding(Mesh coarse, Twins twins, Refinement joined) {
            this.coarse = coarse;
            this.twins = twins;
            this.joined = joined;
            oldVertices = coarse.vertexCount();
            oldJoined = coarse.joinedVertexCount();
            halved = new EdgeTable(oldVertices);
            askedBy = new int[joined.fine().vertexCount()];
            inCell = new int[askedBy.length];
        }

        Refinement build() {
            int[] cells = new int[joined.fine().cells.length];
            for (int parent = 0; parent < coarse.cellCount(); parent++) {
                writeChildren(parent, cells);
            }
            int[] ofMidpoints = midpoints.build().toArray();
            int[] numbers = Arrays.copyOf(twins.numbers, oldVertices + ofMidpoints.length);
            System.arraycopy(ofMidpoints, 0, numbers, oldVertices, ofMidpoints.length);
            Arrays.sort(numbers, oldVertices, numbers.length);
            int[] vertexPairs = new int[2 * ofMidpoints.length];
            int[] renumbered = putTwinsTogether(ofMidpoints, vertexPairs);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = renumbered[cells[i]];
            }
            Mesh fine = new Twins(numbers, joined.fine()).inSpace(FineMesh.withMidpoints(coarse, vertexPairs), cells);
            return joined.between(coarse, fine, vertexPairs);
        }

        private void writeChildren(int parent, int[] cells) {
            int corners = coarse.dimension + 1;
            int first = joined.firstChild(parent) * corners;
            if (joined.childCount(parent) == 1) {
                System.arraycopy(coarse.cells, parent * corners, cells, first, corners);
                return;
            }
            for (int corner = 0; corner < corners; corner++) {
                askedBy[coarse.joinedVertex(parent, corner)] = parent + 1;
                inCell[coarse.joinedVertex(parent, corner)] = coarse.vertex(parent, corner);
            }
            for (int at = first; at < first + joined.childCount(parent) * corners; at++) {
                cells[at] = vertexIn(parent, joined.fine().cells[at]);
            }
        }

        private int vertexIn(int parent, int joinedVertex) {
            if (askedBy[joinedVertex] != parent + 1) {
                int a = vertexIn(parent, joined.vertexPairs()[2 * (joinedVertex - oldJoined)]);
                int b = vertexIn(parent, joined.vertexPairs()[2 * (joinedVertex - oldJoined) + 1]);
                int edge = halved.find(a, b);
                if (edge == EdgeTable.ABSENT) {
                    edge = halved.add(a, b);
                    midpoints.add(joinedVertex);
                }
                askedBy[joinedVertex] = parent + 1;
                inCell[joinedVertex] = oldVertices + edge;
            }
            return inCell[joinedVertex];
        }

        /**
         * Numbers the midpoints by their joined vertices, and twins by the ends of their edges. That order is the same whether several
         * steps are taken one by one or replayed at once. Returns the new number of each vertex.
         */
        private int[] putTwinsTogether(int[] ofMidpoints, int[] vertexPairs) {
            long[] order = new long[ofMidpoints.length];
            Arrays.setAll(order, edge -> (long) ofMidpoints[edge] << 32 | edge);
            Arrays.sort(order);
            int[] ends = halved.ends();
            int[] renumbered = IntStream.range(0, oldVertices + order.length).toArray();
            for (int from = 0, to = 0; from < order.length; from = to) {
                for (long twin = order[from] >> 32; to < order.length && order[to] >> 32 == twin; to++) {
                    int edge = (int) order[to];
                    int a = renumbered[ends[2 * edge]];
                    int b = renumbered[ends[2 * edge + 1]];
                    int at = to;
                    for (; at > from && isAfter(vertexPairs, at - 1, Math.min(a, b), Math.max(a, b)); at--) {
                        System.arraycopy(vertexPairs, 2 * at - 2, vertexPairs, 2 * at, 2);
                        order[at] = order[at - 1];
                    }
                    vertexPairs[2 * at] = Math.min(a, b);
                    vertexPairs[2 * at + 1] = Math.max(a, b);
                    order[at] = twin << 32 | edge;
                }
                for (int at = from; at < to; at++) {
                    renumbered[oldVertices + (int) order[at]] = oldVertices + at;
                }
            }
            return renumbered;
        }

        private static boolean isAfter(int[] pairs, int pair, int low, int high) {
            return pairs[2 * pair] > low || (pairs[2 * pair] == low && pairs[2 * pair + 1] > high);
        }
    }
}
