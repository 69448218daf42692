package org.goafem.api;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.goafem.fem.FeFunction;
import org.goafem.fem.ResidualTerms;
import org.goafem.fem.Solution;
import org.goafem.mesh.Location;
import org.goafem.mesh.Mesh;

/**
 * u_h or z_h with its mesh. It is immutable, and all arrays are copies. Barycentric coordinates follow a cell's
 * vertices in {@link #cells}, and facet k of a cell lies opposite its vertex k.
 */
public final class Approximation {
    private final FeFunction function;
    private final Mesh mesh;
    private final int field;
    private final Supplier<ResidualTerms> terms;

    /** Field 0 is u_h, and the others are the z_h of each goal. */
    Approximation(Solution solution, int field, Supplier<ResidualTerms> terms) {
        function = field == 0 ? solution.primal() : solution.dual(field - 1);
        mesh = solution.mesh();
        this.field = field;
        this.terms = terms;
    }

    public int dimension() {
        return mesh.dimension();
    }

    /** The number of cells. */
    public int elements() {
        return mesh.cellCount();
    }

    /** The coordinates of each vertex. Vertices keep their numbers on later levels. */
    public double[][] vertices() {
        double[][] vertices = new double[mesh.vertexCount()][];
        for (int cell = 0; cell < elements(); cell++) {
            for (int corner = 0; corner <= dimension(); corner++) {
                vertices[mesh.vertex(cell, corner)] = Arrays.copyOf(
                        mesh.mapped(cell, mesh.corner(cell, corner)).toArray(), dimension());
            }
        }
        return vertices;
    }

    /** The vertices of each cell, by rising number and so in either orientation. */
    public int[][] cells() {
        return byCell(mesh::vertex);
    }

    /** For each cell, the cell beyond each of its facets; −1 at the boundary. */
    public int[][] neighbours() {
        return byCell(mesh::neighbour);
    }

    /** h_T = |T|^(1/d). */
    public double size(int cell) {
        checkCell(cell);
        return mesh.size(cell);
    }

    public double value(int cell, double... barycentric) {
        checkPoint(cell, barycentric);
        return function.value(cell, barycentric);
    }

    public double[] gradient(int cell, double... barycentric) {
        checkPoint(cell, barycentric);
        return Arrays.copyOf(function.gradient(cell, barycentric).toArray(), dimension());
    }

    /** The value at a point of the domain, for which all cells are searched. */
    public double valueAt(double... coordinates) {
        require(coordinates.length == dimension(), "A point has one coordinate for each dimension.");
        Location found = Location.of(mesh, Arrays.copyOf(coordinates, 3))
                .orElseThrow(() -> new GoafemException(
                        "The point " + Arrays.toString(coordinates) + " lies outside the domain.", true));
        return function.value(found.cell(), found.barycentric());
    }

    /** The squared L² norm over a cell of what this function leaves of its equation, such as f + Δu_h. */
    public double residualSquared(int cell) {
        double size = size(cell);
        return terms.get().inCell(field, cell) / size / size;
    }

    /**
     * The squared L² norm over a facet of the jump of the normal flux; on a Neumann or Robin facet, of the misfit.
     * It is 0 in one dimension, where estimators need no facet term.
     */
    public double jumpSquared(int cell, int facet) {
        double size = size(cell);
        require(facet >= 0 && facet <= dimension(), "A cell's facets are numbered like its vertices, from 0.");
        return terms.get().onFacet(field, cell, facet) / size;
    }

    private int[][] byCell(IntBinaryOperator entry) {
        return IntStream.range(0, elements())
                .mapToObj(cell -> IntStream.rangeClosed(0, dimension())
                        .map(corner -> entry.applyAsInt(cell, corner))
                        .toArray())
                .toArray(int[][]::new);
    }

    private void checkPoint(int cell, double[] barycentric) {
        checkCell(cell);
        require(
                barycentric.length == dimension() + 1,
                "A point in a cell has a barycentric coordinate for each vertex.");
    }

    private void checkCell(int cell) {
        if (cell < 0 || cell >= elements()) {
            throw new GoafemException(
                    "The cells are numbered 0 to " + (elements() - 1) + ", so there is no cell " + cell + ".", true);
        }
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new GoafemException(message, true);
        }
    }
}
