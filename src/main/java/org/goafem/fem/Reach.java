package org.goafem.fem;

import java.util.Arrays;
import org.goafem.mesh.Mesh;

/**
 * How far a cell's dual residual is felt. Galerkin orthogonality leaves only the fine scales of the dual error in the goal's error, and these
 * decay exponentially with the layers of cells around their source. Where the two residuals lie far apart on a coarse mesh, that tail is all
 * there is, and the products of single cells would miss it.
 */
public final class Reach {
    private Reach() {}

    /** For each cell, the largest of all cells' terms, each weakened by a fixed factor for every layer of cells between the two. */
    public static double[] spread(double[] terms, Mesh mesh, int degree) {
        double decay = Math.scalb(1.0, -(degree + 2));
        double negligible = Math.ulp(Arrays.stream(terms).max().orElse(0));
        double[] spread = terms.clone();
        double[] atVertices = new double[mesh.joinedVertexCount()];
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int cell = 0; cell < spread.length; cell++) {
                for (int corner = 0; corner <= mesh.dimension(); corner++) {
                    int vertex = mesh.joinedVertex(cell, corner);
                    atVertices[vertex] = Math.max(atVertices[vertex], decay * spread[cell]);
                }
            }
            for (int cell = 0; cell < spread.length; cell++) {
                for (int corner = 0; corner <= mesh.dimension(); corner++) {
                    double felt = atVertices[mesh.joinedVertex(cell, corner)];
                    changed |= felt > spread[cell] + negligible;
                    spread[cell] = Math.max(spread[cell], felt);
                }
            }
        }
        return spread;
    }
}
