package org.goafem.fem.estimate;

import java.util.List;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.mesh.Mesh;

/** The {@link ChunkBoundary} of every chunk. */
record Borders(Discretisation level, int ruleDegree, List<ChunkBoundary> byChunk) {
    /** A new array with σ·n |F|^½ on a facet of the boundary or between chunks, by field and point. */
    double[] fluxesAt(int cell, int facet) {
        return byChunk.get(level.space().chunkOf(cell)).fluxesAt(cell, facet);
    }

    /** Adds the jumps between a chunk and others to its cells' terms. Returns the sums of the squared fluxes, by field. */
    double[] addJumps(int chunk, SquaredTerms[] terms) {
        Mesh mesh = level.mesh();
        double[] fluxesSquared = new double[terms.length];
        for (int key : byChunk.get(chunk).facets()) {
            int cell = key >> 2;
            int facet = key & 3;
            if (level.boundary().holds(mesh, cell, facet)) {
                continue;
            }
            double[] own = fluxesAt(cell, facet);
            double[] jump = fluxesAt(mesh.neighbour(cell, facet), mesh.neighbourFacet(cell, facet));
            Rows.add(1, own, jump, own.length);
            for (int field = 0; field < terms.length; field++) {
                double term = squaredNorm(cell, jump, field);
                terms[field].total()[cell] += term;
                if (terms[field].byFacet().length > 0) {
                    terms[field].byFacet()[cell * (mesh.dimension() + 1) + facet] = term;
                }
                fluxesSquared[field] += squaredNorm(cell, own, field);
            }
        }
        return fluxesSquared;
    }

    /** h_T times the mean square of one field's values at a facet's points. */
    double squaredNorm(int cell, double[] values, int field) {
        Quadrature rule = level.basis().onFacets(ruleDegree).rule();
        int points = rule.size() / (level.mesh().dimension() + 1);
        double sum = 0;
        for (int q = 0; q < points; q++) {
            sum += rule.weight(q) * values[field * points + q] * values[field * points + q];
        }
        return level.mesh().size(cell) * sum;
    }
}
