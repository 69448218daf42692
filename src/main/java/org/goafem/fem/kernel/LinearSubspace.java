package org.goafem.fem.kernel;

import org.goafem.fem.element.Basis;
import org.goafem.mesh.Mesh;
import org.goafem.solver.LinearEmbedding;
import org.goafem.solver.Unknowns;

/** Finds how the piecewise linear functions, on which multigrid works, read in a space's unknowns. */
final class LinearSubspace {
    private final Mesh mesh;
    private final Basis basis;
    private final Unknowns unknowns;
    private final int[] unknownAtVertex;

    private LinearSubspace(Space space) {
        mesh = space.mesh();
        basis = space.basis();
        unknowns = space.unknowns();
        unknownAtVertex = space.unknownAtVertex();
    }

    static LinearEmbedding of(Space space) {
        return new LinearSubspace(space).build();
    }

    private LinearEmbedding build() {
        if (basis.degree() == 1) {
            return new LinearEmbedding(unknownAtVertex, new int[][] {vertexAtUnknown()}, new double[0][]);
        }
        int width = Math.min(basis.degree(), mesh.dimension());
        int[][] vertices = new int[width][unknowns.freeOnSkeleton()];
        double[][] weights = new double[width][unknowns.freeOnSkeleton()];
        for (int k = 0; k < width; k++) {
            int[] corners = new int[unknowns.sharedPerCell()];
            double[] shares = new double[corners.length];
            for (int node = 0; node < corners.length; node++) {
                int face = basis.face(node);
                for (int skipped = 0; skipped < k; skipped++) {
                    face &= face - 1;
                }
                // An unused place has weight 0 and some vertex of the cell, since all adding to one would queue up.
                corners[node] = face == 0 ? k : Integer.numberOfTrailingZeros(face);
                shares[node] = face == 0 ? 0 : basis.nodes()[corners[node]][node];
            }
            embed(corners, shares, vertices[k], weights[k]);
        }
        return new LinearEmbedding(unknownAtVertex, vertices, weights);
    }

    private int[] vertexAtUnknown() {
        int[] vertices = new int[unknowns.freeOnSkeleton()];
        for (int vertex = 0; vertex < unknownAtVertex.length; vertex++) {
            if (unknownAtVertex[vertex] < vertices.length) {
                vertices[unknownAtVertex[vertex]] = vertex;
            }
        }
        return vertices;
    }

    /** Every cell of an unknown writes for it, which is quicker than finding out which is the first. */
    private void embed(int[] corners, double[] shares, int[] vertices, double[] weights) {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int node = 0; node < corners.length; node++) {
                int unknown = unknowns.of(cell, node);
                if (unknown < vertices.length) {
                    vertices[unknown] = mesh.joinedVertex(cell, corners[node]);
                    weights[unknown] = shares[node];
                }
            }
        }
    }
}
