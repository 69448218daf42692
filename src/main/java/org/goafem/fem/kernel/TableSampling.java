package org.goafem.fem.kernel;

import org.goafem.fem.element.Lanes;
import org.goafem.fem.element.Tables;

/** The same rule in many cells, where every operation is a constant table. */
final class TableSampling implements Sampling {
    private final Tables tables;
    private final Batch batch;
    private final double[][] position;

    /** The rows of {@code position} for axes that the mesh lacks must be zero. */
    TableSampling(Tables tables, Batch batch, double[][] position) {
        this.tables = tables;
        this.batch = batch;
        this.position = position;
    }

    Tables tables() {
        return tables;
    }

    @Override
    public int rows() {
        return tables.rule().size();
    }

    @Override
    public Lanes lanes() {
        return batch.lanes;
    }

    @Override
    public double[][] position(int row) {
        int d = batch.dimension;
        for (int axis = 0; axis < d; axis++) {
            for (int k = 0; k < d; k++) {
                double[] base = k == 0 ? batch.origin[axis] : position[axis];
                batch.lanes.sum(base, tables.rule().coordinate(k + 1, row), batch.edges[k * d + axis], position[axis]);
            }
        }
        return position;
    }

    @Override
    public void evaluate(int derivative, double[][] coefficients, double[][] out) {
        batch.lanes.apply(tables.evaluation(derivative), coefficients, out);
    }

    @Override
    public void test(int derivative, double[][] values, double[][] sums) {
        batch.lanes.addTo(tables.test(derivative), values, sums);
    }

    @Override
    public void addMatrix(int term, double[][] coefficient, double[][] entries) {
        batch.lanes.addTo(tables.matrix(term), coefficient, entries);
    }

    @Override
    public void addMean(int row, double[] a, double[] b, double[] sum) {
        batch.lanes.addProduct(tables.rule().weight(row), a, b, sum);
    }

    @Override
    public void addNegativeParts(double[] values, double[] sum) {
        batch.lanes.addNegativePart(values, sum);
    }
}
