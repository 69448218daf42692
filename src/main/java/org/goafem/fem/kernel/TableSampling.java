package org.goafem.fem.kernel;

import java.util.stream.IntStream;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Tables;
import org.goafem.mesh.Mesh;

/** The same points in many cells, where every operation is a constant table. */
public final class TableSampling extends Sampling {
    private final Tables tables;
    private final LocalForm form;

    TableSampling(Tables tables, LocalForm form, Batch batch, Rows stock) {
        super(batch, stock);
        this.tables = tables;
        this.form = form;
    }

    Tables tables() {
        return tables;
    }

    /** The values of a polynomial at the points, from those at the nodes of a basis that holds it. */
    public double[][] fromLowerNodes(double[][] atNodes) {
        double[][] values = stock.take(atNodes.length == 0 ? 0 : rows());
        if (atNodes.length > 0) {
            tables.fromLowerNodes().apply(atNodes, values, lanes());
        }
        return values;
    }

    @Override
    public LocalForm form() {
        return form;
    }

    @Override
    public int rows() {
        return tables.rule().size();
    }

    @Override
    public int lanes() {
        return batch.count;
    }

    @Override
    double[][] position(int axis) {
        double[][] values = stock.take(rows());
        tables.position()
                .apply(
                        batch.facet == 0 && isOppositeFirstCorner() ? fromSecondCorner(axis) : batch.corners[axis],
                        values,
                        lanes());
        return values;
    }

    private boolean isOppositeFirstCorner() {
        return IntStream.range(0, rows()).allMatch(point -> tables.rule().coordinate(0, point) == 0);
    }

    /** Measured from a corner of their own facet, points lie exactly on a side that is parallel to an axis. Data such as √x are undefined beside it. */
    private double[][] fromSecondCorner(int axis) {
        Mesh mesh = batch.mesh;
        double[][] corners = stock.take(mesh.dimension() + 1);
        for (int lane = 0; lane < lanes(); lane++) {
            double origin = mesh.coordinate(mesh.vertex(batch.cells[lane], 1), axis);
            corners[0][lane] = origin;
            for (int corner = 1; corner < corners.length; corner++) {
                corners[corner][lane] = mesh.coordinate(mesh.vertex(batch.cells[lane], corner), axis) - origin;
            }
        }
        return corners;
    }

    @Override
    public double[][] derivative(Basis basis, int derivative, double[][] coefficients) {
        double[][] values = stock.take(rows());
        tables.of(basis).evaluation(derivative).apply(coefficients, values, lanes());
        return values;
    }

    @Override
    public void test(Basis basis, int derivative, double[][] values, double[][] sums) {
        if (values.length > 0) {
            tables.of(basis).test(derivative).add(values, sums, lanes());
        }
    }

    @Override
    void addSymmetric(int term, double[][] coefficient, double[][] triangle) {
        if (coefficient.length > 0) {
            tables.symmetricMatrix(term).add(coefficient, triangle, lanes());
        }
    }

    @Override
    void addGeneral(int test, int trial, double[][] coefficient, double[][] entries) {
        if (coefficient.length > 0) {
            tables.generalMatrix(test, trial).add(coefficient, entries, lanes());
        }
    }

    @Override
    public void addMean(double[][] values, double[] sum) {
        if (values.length > 0) {
            tables.mean().add(values, new double[][] {sum}, lanes());
        }
    }

    @Override
    public void addMeanProduct(double[][] first, double[][] second, double[] sum) {
        for (int row = 0; row < Math.min(first.length, second.length); row++) {
            Rows.addProduct(tables.rule().weight(row), first[row], second[row], sum, lanes());
        }
    }

    @Override
    public void raiseToLargest(double[][] values, double[] largest) {
        for (double[] row : values) {
            for (int lane = 0; lane < lanes(); lane++) {
                largest[lane] = Math.max(largest[lane], row[lane]);
            }
        }
    }

    @Override
    public double[] spread(double[] byCell) {
        return byCell;
    }
}
