package org.goafem.fem.kernel;

import java.util.Arrays;
import org.goafem.fem.element.Lanes;
import org.goafem.fem.element.Rows;
import org.goafem.fem.element.Tables;
import org.goafem.mesh.Mesh;
import org.goafem.solver.Unknowns;

/** The geometry of some cells and the coefficients of u and z on them, one cell in each lane. */
final class Batch {
    static final int PRIMAL = 0;
    static final int DUAL = 1;

    final int dimension;
    final int[] cells = new int[Rows.LANES];
    int count;
    /** Where arithmetic on the cells' lanes goes. */
    Lanes lanes = Lanes.atOnce(0);

    /** Corner 0, by axis. */
    final double[][] origin;
    /** Row k × dimension + axis: the edge from corner 0 to corner k + 1. */
    final double[][] edges;
    /** Row k × dimension + axis: the gradient of barycentric coordinate k + 1. */
    final double[][] gradients;

    final double[] volume;
    /** For u and z: the first nodal value, then the others' differences from it. */
    final double[][][] coefficients;

    /** The unknowns, [node][lane]. */
    final int[][] numbers;

    private final double[][][] corners;
    private final Space space;
    private final Mesh mesh;
    private final Unknowns unknowns;
    private final double[][] functions;

    Batch(Space space, double[] u, double[] z, Rows rows) {
        this.space = space;
        mesh = space.mesh();
        unknowns = space.unknowns();
        dimension = mesh.dimension();
        functions = new double[][] {u, z};
        origin = rows.take(dimension);
        edges = rows.take(dimension * dimension);
        corners = new double[dimension + 1][][];
        corners[0] = origin;
        for (int k = 0; k < dimension; k++) {
            corners[k + 1] = Arrays.copyOfRange(edges, k * dimension, (k + 1) * dimension);
        }
        numbers = new int[space.basis().size()][Rows.LANES];
        gradients = rows.take(dimension * dimension);
        volume = rows.take(1)[0];
        coefficients = new double[][][] {
            rows.take(space.basis().size()), rows.take(space.basis().size())
        };
    }

    /** Fetches the corners of the cells that are listed. */
    void gatherCorners() {
        for (int corner = 0; corner <= dimension; corner++) {
            mesh.gatherCorner(cells, count, corner, corners[corner]);
        }
    }

    /** Fetches their unknowns and nodal values. */
    void gatherValues() {
        for (int node = 0; node < numbers.length; node++) {
            unknowns.of(cells, count, node, numbers[node]);
            gather(numbers[node], coefficients[PRIMAL][node], coefficients[DUAL][node]);
        }
    }

    /** Turns what was gathered into what the rows stand for. A subdivided cell is then spread over all lanes. */
    void measure(boolean subdivided) {
        for (int i = 0; i < edges.length; i++) {
            lanes.add(-1, origin[i % dimension], edges[i]);
        }
        for (double[][] field : coefficients) {
            for (int node = 1; node < field.length; node++) {
                lanes.add(-1, field[0], field[node]);
            }
        }
        invertEdges();
        if (subdivided) {
            spread();
        }
    }

    private void spread() {
        for (int i = 0; i < edges.length; i++) {
            Rows.fill(edges[i], edges[i][0], Rows.LANES);
            Rows.fill(gradients[i], gradients[i][0], Rows.LANES);
        }
        Rows.fill(volume, volume[0], Rows.LANES);
    }

    /** u or z in one lane, at one of the tables' points. */
    double value(int field, int lane, Tables tables, int point) {
        return CellPoint.valueOf(functions[field], space, cells[lane], tables, point);
    }

    private void gather(int[] at, double[] u, double[] z) {
        double[] primal = functions[PRIMAL];
        double[] dual = functions[DUAL];
        for (int lane = 0; lane < count; lane++) {
            u[lane] = primal[at[lane]];
            z[lane] = dual[at[lane]];
        }
    }

    /** Cramer's rule: cofactors over the determinant. */
    private void invertEdges() {
        int d = dimension;
        lanes.fill(volume, 0);
        for (int i = 0; i < d * d; i++) {
            cofactor(i / d, i % d, gradients[i]);
            if (i < d) {
                lanes.addProduct(1, edges[i], gradients[i], volume);
            }
        }
        for (double[] gradient : gradients) {
            lanes.divide(gradient, volume, gradient);
        }
        lanes.magnitude(d == 3 ? 1.0 / 6 : 1.0 / d, volume);
    }

    private void cofactor(int k, int axis, double[] out) {
        lanes.fill(out, dimension == 1 ? 1 : 0);
        if (dimension == 2) {
            lanes.add(k == axis ? 1 : -1, edges[3 - 2 * k - axis], out);
        } else if (dimension == 3) {
            int next = (k + 1) % 3 * 3;
            int last = (k + 2) % 3 * 3;
            lanes.addProduct(1, edges[next + (axis + 1) % 3], edges[last + (axis + 2) % 3], out);
            lanes.addProduct(-1, edges[next + (axis + 2) % 3], edges[last + (axis + 1) % 3], out);
        }
    }
}
