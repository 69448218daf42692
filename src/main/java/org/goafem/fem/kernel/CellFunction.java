package org.goafem.fem.kernel;

import java.util.ArrayList;
import java.util.List;
import org.goafem.fem.data.LevelSetCut;
import org.goafem.fem.element.Bernstein;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Formula;
import org.goafem.formula.Interval;
import org.goafem.mesh.Affine;
import org.goafem.mesh.CellMap;
import org.goafem.mesh.MappedPoint;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;
import org.goafem.problem.MapFormulas;

/** A discrete function on one cell: its values at single points, and enclosures of it by its Bernstein coefficients. */
public final class CellFunction implements LevelSetCut.OnCell {
    private final Space space;
    private final int cell;
    private final Bernstein bernstein;
    private final double[] coefficients;
    private final Interval values;

    // Found when they are first needed.
    private List<Affine> coordinates = List.of();
    private double[][] slopes = {};

    public CellFunction(Space space, double[] function, int cell) {
        this.space = space;
        this.cell = cell;
        bernstein = Bernstein.of(space.basis());
        double[] nodal = new double[space.basis().size()];
        for (int node = 0; node < nodal.length; node++) {
            nodal[node] = function[space.unknowns().of(cell, node)];
        }
        coefficients = bernstein.coefficients(nodal);
        values = Bernstein.hull(coefficients);
    }

    @Override
    public int degree() {
        return space.basis().degree();
    }

    @Override
    public Interval values() {
        return values;
    }

    @Override
    public Interval range(Formula formula) {
        CellMap map = space.mesh().map(cell);
        List<Interval> solution = new ArrayList<>(List.of(values));
        for (int axis = 0;
                formula.dependsOnGradient()
                        && map == null
                        && axis < space.mesh().dimension();
                axis++) {
            solution.add(derivativeRange(axis));
        }
        return MapFormulas.composed(formula, map).range(space.mesh().corners(cell), solution);
    }

    @Override
    public double[] variables(double[] barycentric, boolean withGradient) {
        Mesh mesh = space.mesh();
        Vector straight = CellPoint.straight(mesh, cell, corner -> barycentric[corner]);
        Vector position = mesh.mapped(cell, straight);
        Vector gradient = withGradient ? gradient(barycentric, straight) : Vector.ZERO;
        return new double[] {
            position.x(),
            position.y(),
            position.z(),
            bernstein.value(coefficients, barycentric),
            gradient.x(),
            gradient.y(),
            gradient.z()
        };
    }

    private Interval derivativeRange(int axis) {
        double[] sum = new double[bernstein.slopes(coefficients, 0, 1).length];
        for (int corner = 1; corner <= space.mesh().dimension(); corner++) {
            Rows.add(
                    coordinates().get(corner).gradient().get(axis),
                    bernstein.slopes(coefficients, 0, corner),
                    sum,
                    sum.length);
        }
        return Bernstein.hull(sum);
    }

    private Vector gradient(double[] barycentric, Vector straight) {
        int d = space.mesh().dimension();
        if (slopes.length == 0) {
            double[] nodal = bernstein.nodalValues(coefficients);
            slopes = new double[d][];
            for (int k = 0; k < d; k++) {
                double[] atNodes = new double[nodal.length];
                for (int i = 1; i < nodal.length; i++) {
                    Rows.add(
                            nodal[i] - nodal[0], space.basis().atNodes(Derivatives.along(k))[i], atNodes, nodal.length);
                }
                slopes[k] = bernstein.coefficients(atNodes);
            }
        }
        Vector gradient = Vector.ZERO;
        for (int k = 0; k < d; k++) {
            gradient =
                    gradient.plus(coordinates().get(k + 1).gradient().times(bernstein.value(slopes[k], barycentric)));
        }
        CellMap map = space.mesh().map(cell);
        if (map == null) {
            return gradient;
        }
        MappedPoint mapped = new MappedPoint(d).moveTo(map, straight.x(), straight.y(), straight.z());
        return mapped.normal(gradient).times(1 / mapped.determinant());
    }

    private List<Affine> coordinates() {
        coordinates = coordinates.isEmpty() ? Affine.barycentric(space.mesh(), cell) : coordinates;
        return coordinates;
    }
}
