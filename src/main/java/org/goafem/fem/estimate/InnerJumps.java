package org.goafem.fem.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.goafem.fem.data.BoundaryData;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Space;
import org.goafem.mesh.Mesh;

/**
 * Adds h_T times the squared flux jumps between the cells of one chunk, while their fluxes are still in the thread's cache. The other
 * facets go to the chunk's {@link ChunkBoundary}.
 */
final class InnerJumps {
    private final Space space;
    private final BoundaryData boundary;
    private final boolean anyInnerCondition;
    private final Mesh mesh;
    private final SquaredTerms[] terms;
    private final double[] weights;
    private final int facets;
    private final int perFacet;

    /** For each cell its normal fluxes, by facet, field and point, and then h_T. */
    private final double[] fluxes;

    private final int perCell;

    /** For each facet of the chunk's cells, where the fluxes of its other side begin; −1 if it belongs to the border. */
    private final int[] beyond;

    private int first;
    private int end;

    InnerJumps(Discretisation level, Quadrature onFacets, SquaredTerms[] terms) {
        space = level.space();
        boundary = level.boundary();
        anyInnerCondition = boundary.anyInner();
        this.terms = terms;
        mesh = space.mesh();
        weights = IntStream.range(0, onFacets.size() / (mesh.dimension() + 1))
                .mapToDouble(onFacets::weight)
                .toArray();
        facets = mesh.dimension() == 1 ? 0 : mesh.dimension() + 1;
        perFacet = terms.length * weights.length;
        perCell = facets * perFacet + 1;
        fluxes = new double[perCell * space.firstCell(1)];
        beyond = new int[facets * space.firstCell(1)];
    }

    void start(int chunk) {
        first = space.firstCell(chunk);
        end = space.firstCell(chunk + 1);
        for (int cell = first; cell < end; cell++) {
            link(cell);
        }
    }

    private void link(int cell) {
        for (int facet = 0; facet < facets; facet++) {
            int other = mesh.neighbour(cell, facet);
            boolean onBorder =
                    other < first || other >= end || (anyInnerCondition && boundary.holds(mesh, cell, facet));
            beyond[(cell - first) * facets + facet] =
                    onBorder ? -1 : (other - first) * perCell + mesh.neighbourFacet(cell, facet) * perFacet;
        }
    }

    /** The rows hold σ·n |F|^½, by facet, field and point. */
    void store(int[] cells, int count, double[][] rows, double[] size) {
        int at = -first * perCell;
        for (double[] row : rows) {
            store(cells, count, row, at++);
        }
        store(cells, count, size, at);
    }

    private void store(int[] cells, int count, double[] row, int offset) {
        for (int lane = 0; lane < count; lane++) {
            fluxes[cells[lane] * perCell + offset] = row[lane];
        }
    }

    /** Completes the totals of the chunk's cells, whose volume terms must be known. Returns the sums of the squared fluxes, by field. */
    double[] addJumps() {
        double[] fluxesSquared = new double[terms.length];
        Arrays.setAll(fluxesSquared, this::addJumps);
        return fluxesSquared;
    }

    private double addJumps(int field) {
        double[] volume = terms[field].volume();
        double[] total = terms[field].total();
        double[] byFacet = terms[field].byFacet();
        int offset = field * weights.length;
        double fluxesSquared = 0;
        for (int cell = first; cell < end; cell++) {
            int at = (cell - first) * perCell;
            double size = fluxes[at + perCell - 1];
            double sum = volume[cell];
            for (int facet = 0; facet < facets; facet++) {
                int there = beyond[(cell - first) * facets + facet];
                if (there < 0) {
                    continue;
                }
                double term = 0;
                double cancelling = 0;
                for (int q = 0; q < weights.length; q++) {
                    double own = fluxes[at + facet * perFacet + offset + q];
                    double jump = own + fluxes[there + offset + q];
                    term += weights[q] * jump * jump;
                    cancelling += weights[q] * own * own;
                }
                sum += size * term;
                fluxesSquared += size * cancelling;
                if (byFacet.length > 0) {
                    byFacet[cell * facets + facet] = size * term;
                }
            }
            total[cell] = sum;
        }
        return fluxesSquared;
    }

    ChunkBoundary border() {
        int[] keys = new int[(end - first) * facets];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            if (beyond[i] < 0) {
                keys[count++] = 4 * (first + i / facets) + i % facets;
            }
        }
        double[] values = new double[count * perFacet];
        for (int k = 0; k < count; k++) {
            System.arraycopy(
                    fluxes,
                    ((keys[k] >> 2) - first) * perCell + (keys[k] & 3) * perFacet,
                    values,
                    k * perFacet,
                    perFacet);
        }
        return new ChunkBoundary(Arrays.copyOf(keys, count), values);
    }
}
