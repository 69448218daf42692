package org.goafem.fem.kernel;

import java.util.Arrays;
import org.goafem.fem.data.BoundaryData;
import org.goafem.fem.element.Basis;
import org.goafem.mesh.EdgeTable;
import org.goafem.mesh.Mesh;
import org.goafem.solver.Unknowns;

/**
 * The continuous piecewise polynomials of one degree on a mesh.
 *
 * <p>Cells are handed to threads in chunks of a fixed size. Since unknowns are numbered by first touch, each chunk owns
 * one range of the free ones, and only it writes there.
 */
public final class Space {
    private final Mesh mesh;
    private final Basis basis;
    private final int chunkSize;
    private final Unknowns unknowns;
    private final int[] unknownAtVertex;
    private final int[] firstOwned;

    public Space(Mesh mesh, Basis basis, BoundaryData boundary) {
        this.mesh = mesh;
        this.basis = basis;
        chunkSize = basis.size() <= 4 ? 2048 : basis.size() <= 10 ? 1024 : basis.size() <= 15 ? 512 : 256;
        Numbering numbering = new Numbering(boundary);
        for (int chunk = 0; chunk < chunkCount(); chunk++) {
            numbering.addChunk(chunk);
        }

        firstOwned = numbering.chunkStarts;
        unknownAtVertex = numbering.atVertex;
        unknowns = numbering.withFixedLast();
    }

    public Mesh mesh() {
        return mesh;
    }

    public Basis basis() {
        return basis;
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    public long bytes() {
        return unknowns.bytes() + 4L * unknownAtVertex.length;
    }

    /** By {@linkplain Mesh#joinedVertex joined vertex}. Shared: read only. */
    int[] unknownAtVertex() {
        return unknownAtVertex;
    }

    public int chunkCount() {
        return (mesh.cellCount() + chunkSize - 1) / chunkSize;
    }

    public int firstCell(int chunk) {
        return Math.min(mesh.cellCount(), chunk * chunkSize);
    }

    public int chunkOf(int cell) {
        return cell / chunkSize;
    }

    int firstOwned(int chunk) {
        return firstOwned[chunk];
    }

    /** Numbers the skeleton's unknowns by first touch. Cells agree on the order within a face that they share. */
    private final class Numbering {
        private final BoundaryData boundary;
        private final int corners = mesh.dimension() + 1;
        private final int shared;
        private final int[] skeleton;
        private final int[] firstNode = new int[1 << corners];
        private final int[] nodeCount = new int[1 << corners];
        private final EdgeTable edges = new EdgeTable(0);
        private int[] atEdge = new int[0];
        private int count;
        final int[] atVertex = new int[mesh.joinedVertexCount()];
        final int[] chunkStarts = new int[chunkCount()];
        int[] dirichlet = new int[64];
        int dirichletCount;

        Numbering(BoundaryData boundary) {
            this.boundary = boundary;
            for (int node = basis.size() - 1; node >= 0; node--) {
                firstNode[basis.face(node)] = node;
                nodeCount[basis.face(node)]++;
            }
            shared = basis.size() - nodeCount[nodeCount.length - 1];
            skeleton = new int[shared * mesh.cellCount()];
            Arrays.fill(atVertex, -1);
        }

        void addChunk(int chunk) {
            chunkStarts[chunk] = count;
            for (int cell = firstCell(chunk); cell < firstCell(chunk + 1); cell++) {
                add(cell);
            }
        }

        private void add(int cell) {
            for (int corner = 0; corner < corners; corner++) {
                int vertex = mesh.joinedVertex(cell, corner);
                if (atVertex[vertex] < 0) {
                    atVertex[vertex] = count++;
                }
                skeleton[cell * shared + corner] = atVertex[vertex];
                if (boundary.isDirichlet(mesh, cell, corner)) {
                    dirichlet = dirichletCount < dirichlet.length
                            ? dirichlet
                            : Arrays.copyOf(dirichlet, 2 * dirichletCount);
                    dirichlet[dirichletCount++] = 4 * cell + corner;
                }
            }
            for (int node = corners; node < shared; node += nodeCount[basis.face(node)]) {
                int face = basis.face(node);
                int first = Integer.bitCount(face) == corners - 1 ? onFacet(cell, face) : onEdge(cell, face);
                for (int k = 0; k < nodeCount[face]; k++) {
                    skeleton[cell * shared + node + k] = first + k;
                }
                count = Math.max(count, first + nodeCount[face]);
            }
        }

        private int onFacet(int cell, int face) {
            int facet = Integer.numberOfTrailingZeros(~face);
            int other = mesh.neighbour(cell, facet);
            if (other == Mesh.BOUNDARY || other > cell) {
                return count;
            }
            return skeleton[
                    other * shared + firstNode[(firstNode.length - 1) ^ (1 << mesh.neighbourFacet(cell, facet))]];
        }

        private int onEdge(int cell, int face) {
            int a = mesh.joinedVertex(cell, Integer.numberOfTrailingZeros(face));
            int b = mesh.joinedVertex(cell, Integer.numberOfTrailingZeros(face & (face - 1)));
            int edge = edges.find(a, b);
            if (edge == EdgeTable.ABSENT) {
                edge = edges.add(a, b);
                atEdge = edge < atEdge.length ? atEdge : Arrays.copyOf(atEdge, 2 * edge + 64);
                atEdge[edge] = count;
            }
            return atEdge[edge];
        }

        Unknowns withFixedLast() {
            int[] number = new int[count + 1];
            for (int facet : Arrays.copyOf(dirichlet, dirichletCount)) {
                for (int node = 0; node < shared; node++) {
                    number[skeleton[facet / 4 * shared + node]] |= ~basis.face(node) >> (facet % 4) & 1;
                }
            }
            int free = renumber(number);
            translate(skeleton, number);
            translate(atVertex, number);
            return new Unknowns(basis.nodes(), shared, skeleton, free, count);
        }

        /** Turns the flags of the fixed unknowns into new numbers for all, and returns how many are free. */
        private int renumber(int[] number) {
            int free = 0;
            int fixed = count;
            int chunk = 0;
            for (int old = 0; old <= count; old++) {
                while (chunk < chunkStarts.length && chunkStarts[chunk] == old) {
                    chunkStarts[chunk++] = free;
                }
                number[old] = number[old] == 0 ? free++ : --fixed;
            }
            return fixed;
        }

        private static void translate(int[] values, int[] number) {
            for (int i = 0; i < values.length; i++) {
                values[i] = number[values[i]];
            }
        }
    }
}
