package org.goafem.fem.kernel;

import static org.goafem.fem.kernel.Batch.DUAL;
import static org.goafem.fem.kernel.Batch.PRIMAL;
import static org.goafem.fem.kernel.ChunkBoundary.OF_CELL;
import static org.goafem.fem.kernel.RoundingLevel.denoised;

import java.util.Arrays;
import org.goafem.fem.data.BoundaryData;
import org.goafem.fem.element.Quadrature;
import org.goafem.mesh.Mesh;

/**
 * Adds h_T times the squared flux jumps between the cells of one chunk, while their fluxes are still in the thread's
 * cache. The other facets go to the chunk's {@link ChunkBoundary}.
 */
final class InnerJumps {
    private final Space space;
    private final BoundaryData boundary;
    private final boolean anyInnerCondition;
    private final Mesh mesh;
    private final Residuals results;
    private final Quadrature rule;
    private final int facets;
    private final int perFacet;
    private final int perCell;
    private final double[] fluxes;
    private final int[] border;

    private int chunk;
    private int first;
    private int end;
    private int borderCount;
    private double primalMagnitude;
    private double dualMagnitude;

    InnerJumps(Discretisation level, Residuals results) {
        space = level.space();
        boundary = level.boundary();
        anyInnerCondition = boundary.anyInner();
        this.results = results;
        mesh = space.mesh();
        rule = results.facetTables.rule();
        facets = mesh.dimension() == 1 ? 0 : mesh.dimension() + 1;
        perFacet = 2 * rule.size() / (mesh.dimension() + 1);
        perCell = facets * perFacet + OF_CELL;
        fluxes = new double[perCell * space.firstCell(1)];
        border = new int[facets * space.firstCell(1)];
    }

    void start(int next) {
        chunk = next;
        first = space.firstCell(chunk);
        end = space.firstCell(chunk + 1);
        borderCount = 0;
        primalMagnitude = 0;
        dualMagnitude = 0;
    }

    /** The rows hold σ·n |F|^½ at each point of the facet tables, for u and then z. */
    void store(int[] cells, int count, double[][] rows, double[] size, double[][] noise) {
        int at = -first * perCell;
        for (double[] row : rows) {
            store(cells, count, row, at++);
        }
        store(cells, count, size, at + ChunkBoundary.SIZE);
        store(cells, count, noise[PRIMAL], at + ChunkBoundary.NOISE + PRIMAL);
        store(cells, count, noise[DUAL], at + ChunkBoundary.NOISE + DUAL);
    }

    private void store(int[] cells, int count, double[] row, int offset) {
        for (int lane = 0; lane < count; lane++) {
            fluxes[cells[lane] * perCell + offset] = row[lane];
        }
    }

    /** Completes the chunk, whose cells' volume terms must be in the results. */
    void finish() {
        for (int cell = first; cell < end; cell++) {
            addJumps(cell);
        }
        results.magnitudes[PRIMAL][chunk] += primalMagnitude;
        results.magnitudes[DUAL][chunk] += dualMagnitude;
        int stride = perFacet + OF_CELL;
        double[] values = new double[borderCount * stride];
        for (int k = 0; k < borderCount; k++) {
            int at = ((border[k] >> 2) - first) * perCell;
            System.arraycopy(fluxes, at + (border[k] & 3) * perFacet, values, k * stride, perFacet);
            System.arraycopy(fluxes, at + perCell - OF_CELL, values, k * stride + perFacet, OF_CELL);
        }
        results.borders[chunk] = new ChunkBoundary(Arrays.copyOf(border, borderCount), stride, values);
    }

    private void addJumps(int cell) {
        int at = (cell - first) * perCell;
        int noise = facets * perFacet + ChunkBoundary.NOISE;
        double size = fluxes[at + facets * perFacet + ChunkBoundary.SIZE];
        double primal = 0;
        double dual = 0;
        for (int facet = 0; facet < facets; facet++) {
            int other = mesh.neighbour(cell, facet);
            if (other < first || other >= end || (anyInnerCondition && boundary.holds(mesh, cell, facet))) {
                border[borderCount++] = 4 * cell + facet;
                continue;
            }
            int beyond = (other - first) * perCell;
            int here = at + facet * perFacet;
            int there = beyond + mesh.neighbourFacet(cell, facet) * perFacet;
            double primalTerm = 0;
            double dualTerm = 0;
            for (int i = 0; i < perFacet; i += 2) {
                double weight = size * rule.weight(i >> 1);
                double primalJump = fluxes[here + i] + fluxes[there + i];
                double dualJump = fluxes[here + i + 1] + fluxes[there + i + 1];
                primalTerm += weight * primalJump * primalJump;
                dualTerm += weight * dualJump * dualJump;
                primalMagnitude += weight * fluxes[here + i] * fluxes[here + i];
                dualMagnitude += weight * fluxes[here + i + 1] * fluxes[here + i + 1];
            }
            primalTerm = denoised(primalTerm, fluxes[at + noise + PRIMAL], fluxes[beyond + noise + PRIMAL]);
            dualTerm = denoised(dualTerm, fluxes[at + noise + DUAL], fluxes[beyond + noise + DUAL]);
            results.note(cell, facet, primalTerm, dualTerm);
            primal += primalTerm;
            dual += dualTerm;
        }
        results.volumeShares(PRIMAL)[cell] = 1;
        results.volumeShares(DUAL)[cell] = 1;
        results.addFacets(PRIMAL, cell, primal);
        results.addFacets(DUAL, cell, dual);
    }
}
