package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.goafem.fem.element.Basis;
import org.goafem.mesh.Vector;

/**
 * The flux σ = A∇u_h − fvec of a solution, whose normal component jumps between cells, and the equilibrated flux τ, whose normal component
 * does not. Both are polynomials on each cell; a σ that is none is given by its projection.
 */
public final class FluxPair {
    private final Basis basis;

    /** Entry [axis][cell × nodes + node]. */
    private final double[][] raw;

    private final double[][] equilibrated;

    FluxPair(Basis basis, int cells) {
        this.basis = basis;
        raw = new double[basis.dimension()][cells * basis.size()];
        equilibrated = new double[basis.dimension()][cells * basis.size()];
    }

    /** The degree of the components. */
    public int degree() {
        return basis.degree();
    }

    /** σ at the point of a cell with these barycentric coordinates. */
    public Vector raw(int cell, double... barycentric) {
        return value(raw, cell, barycentric);
    }

    /** τ at such a point. */
    public Vector equilibrated(int cell, double... barycentric) {
        return value(equilibrated, cell, barycentric);
    }

    /**
     * One component of σ or τ at fixed points of the reference cell, which is much faster than asking point by point.
     *
     * @return what fills an array with the values on a cell; threads may share it
     */
    public ObjIntConsumer<double[]> sampler(boolean ofEquilibrated, int axis, List<double[]> barycentricPoints) {
        double[] coefficients = (ofEquilibrated ? equilibrated : raw)[axis];
        double[][] shapes = basis.values(IntStream.rangeClosed(0, basis.dimension())
                .mapToObj(corner -> barycentricPoints.stream()
                        .mapToDouble(point -> point[corner])
                        .toArray())
                .toArray(double[][]::new));
        return (values, cell) -> {
            Arrays.fill(values, 0);
            for (int node = 0; node < shapes.length; node++) {
                for (int point = 0; point < values.length; point++) {
                    values[point] += shapes[node][point] * coefficients[cell * shapes.length + node];
                }
            }
        };
    }

    private Vector value(double[][] components, int cell, double[] barycentric) {
        double[][] shapes = basis.values(Arrays.stream(barycentric)
                .mapToObj(coordinate -> new double[] {coordinate})
                .toArray(double[][]::new));
        double[] value = new double[3];
        for (int axis = 0; axis < components.length; axis++) {
            for (int node = 0; node < shapes.length; node++) {
                value[axis] += shapes[node][0] * components[axis][cell * shapes.length + node];
            }
        }
        return Vector.of(value);
    }

    /** Takes the values at the nodes, [axis][node][lane]. */
    void store(int[] cells, int count, double[][][] ofRaw, double[][][] ofEquilibrated) {
        for (int i = 0; i < raw.length * basis.size(); i++) {
            int axis = i / basis.size();
            int node = i % basis.size();
            for (int lane = 0; lane < count; lane++) {
                raw[axis][cells[lane] * basis.size() + node] = ofRaw[axis][node][lane];
                equilibrated[axis][cells[lane] * basis.size() + node] = ofEquilibrated[axis][node][lane];
            }
        }
    }
}
