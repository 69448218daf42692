package org.goafem.figure.picture;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.goafem.fem.FeFunction;
import org.goafem.figure.settings.Limits;
import org.goafem.mesh.Mesh;

/**
 * A polynomial on each cell, made quick to evaluate at any point: on each cell it is sampled once at equally spaced
 * nodes, whose Lagrange polynomials are products of one factor for each barycentric coordinate.
 */
final class PiecewisePolynomial implements PointField {
    /** On meshes as coarse as this, the extremes may lie well between the nodes. */
    private static final int COARSE = 200;

    private final Mesh mesh;

    /** The range of the values at the nodes. */
    private final Supplier<Limits> extremes;

    private final int degree;
    private final int corners;
    private final ObjIntConsumer<double[]> nodes;
    /** For each node and corner, the place of its factor in the table of factors. */
    private final int[] factorsOfNodes;

    static PiecewisePolynomial of(FeFunction function) {
        return new PiecewisePolynomial(
                function.mesh(),
                function.degree(),
                points -> {
                    FeFunction.Sampler sampler = function.sampler(points.toArray(double[][]::new));
                    return (values, cell) -> sampler.sample(cell, values);
                },
                () -> new Limits(function.min(), function.max()));
    }

    /** @param sampling for some points of the reference cell, gives what fills an array with a cell's values there */
    PiecewisePolynomial(
            Mesh mesh,
            int degree,
            Function<List<double[]>, ObjIntConsumer<double[]>> sampling,
            Supplier<Limits> extremes) {
        this.mesh = mesh;
        this.degree = degree;
        this.extremes = extremes;
        corners = mesh.dimension() + 1;
        List<double[]> lattice = Barycentric.lattice(corners - 1, degree);
        nodes = sampling.apply(lattice);
        factorsOfNodes = new int[lattice.size() * corners];
        Arrays.setAll(
                factorsOfNodes,
                i -> i % corners * (degree + 1) + (int) Math.round(degree * lattice.get(i / corners)[i % corners]));
    }

    @Override
    public Local on(int cell) {
        double[] values = new double[factorsOfNodes.length / corners];
        nodes.accept(values, cell);
        Barycentric frame = new Barycentric(mesh, cell);
        double[] weights = new double[corners];
        double[] factors = new double[corners * (degree + 1)];
        return (x, y, z) -> {
            frame.weights(x, y, z, weights);
            for (int corner = 0, i = 0; corner < corners; corner++) {
                factors[i++] = 1;
                for (int order = 1; order <= degree; order++, i++) {
                    factors[i] = factors[i - 1] * ((degree * weights[corner] - order + 1) / order);
                }
            }
            double sum = 0;
            for (int node = 0, i = 0; node < values.length; node++) {
                double term = values[node];
                for (int corner = 0; corner < corners; corner++) {
                    term *= factors[factorsOfNodes[i++]];
                }
                sum += term;
            }
            return sum;
        };
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public Limits range() {
        Limits atNodes = extremes.get();
        if (degree == 1 || mesh.cellCount() > COARSE) {
            return atNodes;
        }
        Limits sampled = PointField.sampledRange(mesh, this, 25 * COARSE);
        return new Limits(Math.min(sampled.low(), atNodes.low()), Math.max(sampled.high(), atNodes.high()));
    }
}
