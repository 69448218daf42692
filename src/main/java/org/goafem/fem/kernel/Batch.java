package org.goafem.fem.kernel;

import org.goafem.fem.data.PullBack;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.element.Basis;
import org.goafem.fem.element.Rows;
import org.goafem.formula.Variable;
import org.goafem.mesh.Mesh;
import org.goafem.solver.Unknowns;

/** The geometry of some cells and the coefficients of the discrete functions on them, one cell in each lane. */
public final class Batch {
    final int dimension;
    public final int[] cells = new int[Rows.LANES];
    public int count;

    /** The facet of each cell that is integrated over, or {@link SidePlan#INSIDE}. */
    public int facet = SidePlan.INSIDE;

    /** If the batch holds side terms, their positions in {@link Discretisation#sides}. */
    public final int[] sides = new int[Rows.LANES];

    /** By axis: the coordinate of corner 0, then the other corners' differences from it. */
    final double[][][] corners;

    /** Row k × dimension + axis: the gradient of barycentric coordinate k + 1. */
    public final double[][] gradients;

    public final double[] volume;

    /** The unknowns, [node][lane]. */
    public final int[][] numbers;

    /** By {@link Variable#index}: the row of each variable that is the same all over a cell. */
    final double[][][] variables = new double[Variable.COUNT][][];

    final Fields fields;
    final Basis basis;

    /** For each function: the first nodal value, then the others' differences from it. */
    final double[][][] coefficients;

    /**
     * On a facet, the same with the nodes off the facet left out. Their rounding errors would otherwise reach the values there, which a Robin
     * coefficient of 1e30 multiplies.
     */
    final double[][][] traces;

    /** The same for each function's {@link Lifting}; no rows if it has none. */
    final double[][][] liftings;

    /** Whether the functions have their liftings added on these cells. */
    boolean lifted;

    final Mesh mesh;
    private final Unknowns unknowns;
    private final double[][][] byCorner;

    Batch(Space space, Fields fields, Rows rows) {
        this.fields = fields;
        mesh = space.mesh();
        unknowns = space.unknowns();
        basis = space.basis();
        int d = mesh.dimension();
        dimension = d;
        corners = new double[d][d + 1][];
        byCorner = new double[d + 1][][];
        for (int corner = 0; corner <= d; corner++) {
            byCorner[corner] = rows.take(d);
            for (int axis = 0; axis < d; axis++) {
                corners[axis][corner] = byCorner[corner][axis];
            }
        }
        numbers = new int[basis.size()][Rows.LANES];
        gradients = rows.take(d * d);
        volume = rows.take(1)[0];
        coefficients = new double[fields.functions().size()][][];
        traces = new double[coefficients.length][][];
        liftings = new double[coefficients.length][][];
        for (int function = 0; function < coefficients.length; function++) {
            coefficients[function] = rows.take(numbers.length);
            traces[function] = rows.take(numbers.length);
            liftings[function] = rows.take(fields.liftingOf(fields.functions().get(function))
                    .map(lifting -> lifting.basis().size())
                    .orElse(0));
        }
        set(PullBack.VOLUME, volume);
        for (int i = 0; i < d * d; i++) {
            set(PullBack.gradient(i / d, i % d), gradients[i]);
        }
        for (int axis = d; axis < 3; axis++) {
            set(Variable.axis(axis), Rows.clear(rows.take(1), Rows.LANES)[0]);
        }
    }

    /** The degree of the functions on these cells. */
    public int degree() {
        return lifted ? fields.liftings().get(0).basis().degree() : basis.degree();
    }

    /** The coefficients of a field's own unknown. */
    public double[][] coefficientsOf(int field) {
        return coefficients[
                fields.functionOf(field, fields.all().get(field).unknown().number())];
    }

    private void set(Variable variable, double[] row) {
        variables[variable.index()] = new double[][] {row};
    }

    /** Whether a lifting lives on a cell. */
    boolean isLifted(int cell) {
        for (Lifting lifting : fields.liftings()) {
            if (lifting.on(cell) != null) {
                return true;
            }
        }
        return false;
    }

    /** Fills the rows for the cells that are listed. The shape of a subdivided cell is spread over all lanes. */
    void load(boolean subdivided) {
        for (int corner = 0; corner <= dimension; corner++) {
            mesh.gatherCorner(cells, count, corner, byCorner[corner]);
        }
        for (int node = 0; node < numbers.length; node++) {
            unknowns.of(cells, count, node, numbers[node]);
            for (int function = 0; function < coefficients.length; function++) {
                gather(numbers[node], fields.functions().get(function), coefficients[function][node]);
            }
        }
        for (int function = 0; facet != SidePlan.INSIDE && function < traces.length; function++) {
            takeTrace(coefficients[function], traces[function]);
        }
        subtractFirst(corners);
        subtractFirst(coefficients);
        lifted = isLifted(cells[0]);
        for (int function = 0; lifted && function < liftings.length; function++) {
            double[][] rows = liftings[function];
            fields.liftingOf(fields.functions().get(function)).ifPresent(lifting -> gather(lifting, rows));
        }
        invertEdges();
        if (subdivided) {
            for (double[] row : gradients) {
                Rows.fill(row, row[0], Rows.LANES);
            }
            Rows.fill(volume, volume[0], Rows.LANES);
        }
    }

    /** A component of the edge from corner 0 to corner k + 1. */
    public double[] edge(int k, int axis) {
        return corners[axis][k + 1];
    }

    private void gather(int[] at, double[] function, double[] out) {
        for (int lane = 0; lane < count; lane++) {
            out[lane] = function[at[lane]];
        }
    }

    /** A lifting vanishes at the corners, so its nodal values are their differences from the first. */
    private void gather(Lifting lifting, double[][] out) {
        for (int lane = 0; lane < count; lane++) {
            double[] values = lifting.on(cells[lane]);
            for (int node = 0; node < out.length; node++) {
                out[node][lane] = values == null ? 0 : values[node];
            }
        }
    }

    private void takeTrace(double[][] nodal, double[][] trace) {
        int[] nodes = basis.nodesOn(facet);
        Rows.clear(trace, count);
        for (int node : nodes) {
            Rows.copy(nodal[node], trace[node], count);
            Rows.add(-1, nodal[nodes[0]], trace[node], count);
        }
        Rows.copy(nodal[nodes[0]], trace[0], count);
    }

    private void subtractFirst(double[][][] groups) {
        for (double[][] group : groups) {
            for (int i = 1; i < group.length; i++) {
                Rows.add(-1, group[0], group[i], count);
            }
        }
    }

    /** Cramer's rule: cofactors over the determinant. */
    private void invertEdges() {
        int d = dimension;
        Rows.fill(volume, 0, count);
        for (int i = 0; i < d * d; i++) {
            cofactor(i / d, i % d, gradients[i]);
            if (i < d) {
                Rows.addProduct(1, edge(0, i), gradients[i], volume, count);
            }
        }
        for (double[] gradient : gradients) {
            Rows.divide(gradient, volume, gradient, count);
        }
        Rows.abs(volume, count);
        Rows.scale(d == 3 ? 1.0 / 6 : 1.0 / d, volume, count);
    }

    private void cofactor(int k, int axis, double[] out) {
        Rows.fill(out, dimension == 1 ? 1 : 0, count);
        if (dimension == 2) {
            Rows.add(k == axis ? 1 : -1, edge(1 - k, 1 - axis), out, count);
        } else if (dimension == 3) {
            int next = (k + 1) % 3;
            int last = (k + 2) % 3;
            Rows.addProduct(1, edge(next, (axis + 1) % 3), edge(last, (axis + 2) % 3), out, count);
            Rows.addProduct(-1, edge(next, (axis + 2) % 3), edge(last, (axis + 1) % 3), out, count);
        }
    }
}
