package org.goafem.fem.kernel;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import org.goafem.fem.element.Quadrature;
import org.goafem.fem.element.Tables;
import org.goafem.formula.Formula;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Vector;

/** A single point of a cell, for the work on the boundary and for messages. */
public record CellPoint(double x, double y, double z) {
    /** The point of the true cell, which may be curved. */
    public static CellPoint of(Mesh mesh, int cell, IntToDoubleFunction barycentric) {
        Vector point = mesh.mapped(cell, straight(mesh, cell, barycentric));
        return new CellPoint(point.x(), point.y(), point.z());
    }

    /** Measured from the nearest corner, so that it lies exactly on a boundary parallel to an axis. */
    static Vector straight(Mesh mesh, int cell, IntToDoubleFunction barycentric) {
        int base = 0;
        for (int corner = 1; corner <= mesh.dimension(); corner++) {
            base = barycentric.applyAsDouble(corner) > barycentric.applyAsDouble(base) ? corner : base;
        }
        double[] position = new double[3];
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            double origin = mesh.coordinate(mesh.vertex(cell, base), axis);
            for (int corner = 0; corner <= mesh.dimension(); corner++) {
                position[axis] +=
                        barycentric.applyAsDouble(corner) * (mesh.coordinate(mesh.vertex(cell, corner), axis) - origin);
            }
            position[axis] += origin;
        }
        return new Vector(position[0], position[1], position[2]);
    }

    static CellPoint of(Mesh mesh, int cell, Quadrature rule, int point) {
        return of(mesh, cell, corner -> rule.coordinate(corner, point));
    }

    /** A discrete function at one of the tables' points in a cell. */
    static double valueOf(double[] function, Space space, int cell, Tables tables, int point) {
        double base = function[space.unknowns().of(cell, 0)];
        double sum = 0;
        for (int node = 1; node < space.basis().size(); node++) {
            sum += tables.value(node, point) * (function[space.unknowns().of(cell, node)] - base);
        }
        return base + sum;
    }

    public double value(Formula formula) {
        return formula.value(x, y, z, 0);
    }

    /** As "x = 0.25, y = 0.5". */
    public String describe(int dimension) {
        double[] position = {x, y, z};
        StringJoiner text = new StringJoiner(", ");
        for (int axis = 0; axis < dimension; axis++) {
            text.add("xyz".charAt(axis) + " = " + number(position[axis]));
        }
        return text.toString();
    }

    static String number(double value) {
        return String.format(Locale.ROOT, "%.6g", value).replaceFirst("\\.0*(?=e|$)|(\\.\\d*[1-9])0+(?=e|$)", "$1");
    }
}
