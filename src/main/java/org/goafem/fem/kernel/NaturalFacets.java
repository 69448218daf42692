package org.goafem.fem.kernel;

import static org.goafem.fem.kernel.Batch.DUAL;
import static org.goafem.fem.kernel.Batch.PRIMAL;

import java.util.List;
import org.goafem.fem.element.Tables;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;
import org.goafem.solver.ElementMatrices;
import org.goafem.solver.Equations.Jacobian;

/** Adds the terms of a batch's Neumann and Robin facets to the {@link Assembler}'s rows. */
final class NaturalFacets implements Runnable {
    private final Discretisation level;
    private final Batch batch;
    private final Jacobian jacobian;
    private final double[][][] local;
    private final double[][] entries;
    private final double[] negative;

    /** @param negative grows where the Robin coefficient is negative */
    NaturalFacets(CellKernel kernel, Jacobian jacobian, double[][][] local, double[][] entries, double[] negative) {
        level = kernel.level;
        batch = kernel.batch;
        this.jacobian = jacobian;
        this.local = local;
        this.entries = entries;
        this.negative = negative;
    }

    @Override
    public void run() {
        Mesh mesh = level.mesh();
        for (int lane = 0; lane < batch.count; lane++) {
            for (int facet = 0; facet <= mesh.dimension(); facet++) {
                int cell = batch.cells[lane];
                if (mesh.neighbour(cell, facet) == Mesh.BOUNDARY) {
                    int condition = level.boundary().condition(mesh, cell, facet);
                    if (level.boundary().isNatural(condition)) {
                        add(lane, facet, condition);
                    }
                }
            }
        }
    }

    private void add(int lane, int facet, int condition) {
        Mesh mesh = level.mesh();
        int cell = batch.cells[lane];
        List<Formula> formulas = level.boundary().formulas(condition, mesh, cell);
        FacetPoints points = FacetPoints.of(level, cell, facet);
        Tables tables = points.tables();
        for (int q = points.first(); q < points.end(); q++) {
            CellPoint point = CellPoint.of(mesh, cell, tables.rule(), q);
            double weight = mesh.facetMeasure(cell, facet) * tables.rule().weight(q);
            double robin = weight * point.value(formulas.get(1));
            double primal = weight * point.value(formulas.get(0)) - robin * batch.value(PRIMAL, lane, tables, q);
            double dual = -robin * batch.value(DUAL, lane, tables, q);
            double mass = jacobian == Jacobian.DEFINITE ? Math.abs(robin) : robin;
            negative[lane] += robin < 0 ? 1 : 0;
            for (int i = 0; i < level.basis().size(); i++) {
                local[PRIMAL][i][lane] += primal * tables.value(i, q);
                local[DUAL][i][lane] += dual * tables.value(i, q);
                for (int j = 0; j <= i && mass != 0 && jacobian != Jacobian.NONE; j++) {
                    entries[ElementMatrices.index(i, j)][lane] += mass * tables.value(i, q) * tables.value(j, q);
                }
            }
        }
    }
}
