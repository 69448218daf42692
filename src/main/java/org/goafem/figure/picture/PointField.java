package org.goafem.figure.picture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.goafem.fem.FeFunction;
import org.goafem.figure.settings.Limits;
import org.goafem.formula.Formula;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/** A function that has a value at each point of each cell. */
interface PointField {
    /** The {@link #degree} of a function that may jump, or do anything else, inside a cell. */
    int ROUGH = -1;

    /** The function on one cell, by the points of its straight shape, for one thread. */
    interface Local {
        double at(double x, double y, double z);
    }

    /** Getting this costs as much as several values, so keep it for all points of the cell. */
    Local on(int cell);

    default double at(int cell, double x, double y, double z) {
        return on(cell).at(x, y, z);
    }

    int degree();

    Limits range();

    static PointField of(FeFunction function) {
        return PiecewisePolynomial.of(function);
    }

    static PointField of(Domain domain, Formula formula) {
        return new Typed(domain, formula);
    }

    /** The range of the finite values on a lattice in each cell, of about so many points in all. */
    static Limits sampledRange(Mesh mesh, PointField field, int points) {
        int parts = (int) Math.max(1, Math.pow((double) points / mesh.cellCount(), 1.0 / mesh.dimension()));
        List<double[]> lattice = Barycentric.lattice(mesh.dimension(), parts);
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double[] corners = mesh.corners(cell);
            Local local = field.on(cell);
            for (double[] weights : lattice) {
                double[] point = Barycentric.point(corners, weights);
                double value = local.at(point[0], point[1], point[2]);
                if (Double.isFinite(value)) {
                    values.accept(value);
                }
            }
        }
        return values.getCount() == 0 ? new Limits(0, 0) : new Limits(values.getMin(), values.getMax());
    }

    /** A user's formula on an initial mesh. */
    final class Typed implements PointField {
        private final Mesh mesh;
        private final Formula[] onCell;

        private Typed(Domain domain, Formula formula) {
            mesh = domain.mesh();
            onCell = DataRegions.onInitialCells(domain, formula);
        }

        @Override
        public Local on(int cell) {
            return (x, y, z) -> {
                Vector point = mesh.mapped(cell, new Vector(x, y, z));
                return onCell[cell].value(point.x(), point.y(), point.z(), 0);
            };
        }

        @Override
        public int degree() {
            return ROUGH;
        }

        @Override
        public Limits range() {
            return sampledRange(mesh, this, mesh.dimension() == 1 ? 1000 : 60_000);
        }
    }
}
