package org.goafem.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.solver.Equations.Jacobian;

/**
 * The connected parts of the domain that have no Dirichlet condition, and a reaction or Robin term so weak that it is
 * lost in the rounding of the matrix A, or none. Their constants are solved for apart from the rest (deflation).
 *
 * <p>On such a part let m = Aᵀ1, which is computed without that rounding. The sum of a residual r then fixes m·x, and
 * what is left of r, once a multiple of m has brought its sum to zero, is a problem that the Krylov methods can solve.
 * Where u is to have mean zero, m holds the mean's weights, m·x is 0, and that multiple of m is dropped.
 */
final class FloatingParts {
    private static final int TIED = -1;
    /** A part floats if the sums of its matrix's columns are below this share of the trace. */
    private static final double WEAK = 1e-4;

    /** Below this share, its matrix is singular as far as a Krylov method can tell. */
    private static final double SINGULAR = 1e-12;
    /** Against a dual solution of this size, the goal's share of the dual residual vanishes. */
    private static final double HUGE = 0x1p400;

    private final int[] partOf;
    /** By part, an unknown in it. */
    private final int[] anchors;

    private final boolean[] meanZero;
    private final double[] weights;
    /** By part, the sum of the weights. */
    private final double[] totals;

    private final SparseMatrix matrix;
    /** What A, and its transpose, take to multiples of m. Both are 1 if A is symmetric. */
    private final double[] mode;

    private final double[] dualMode;

    private FloatingParts(
            int[] partOf,
            int[] anchors,
            boolean[] meanZero,
            double[] weights,
            SparseMatrix matrix,
            double[] mode,
            double[] dualMode) {
        this.partOf = partOf;
        this.anchors = anchors;
        this.meanZero = meanZero;
        this.weights = weights;
        this.matrix = matrix;
        this.mode = mode;
        this.dualMode = dualMode;
        totals = sums(weights, dualMode);
    }

    /** One vertex of each floating part, given the full rows of all free vertices: that with the least diagonal. */
    static int[] loose(Unknowns unknowns, LinearEmbedding embedding, RowBlock rows) {
        int[] component = unknowns.components();
        double[] trace = new double[unknowns.skeletonCount];
        double[] columnSums = new double[unknowns.skeletonCount];
        int[] softest = new int[unknowns.skeletonCount];
        for (int i = 0; i < rows.size(); i++) {
            int own = component[embedding.unknownAt(rows.rows[i])];
            softest[own] = trace[own] == 0 || rows.diagonal[i] < rows.diagonal[softest[own]] ? i : softest[own];
            trace[own] += Math.abs(rows.diagonal[i]);
            columnSums[own] += Math.abs(rows.columnSum(i));
        }
        for (int fixed = unknowns.free; fixed < unknowns.skeletonCount; fixed++) {
            trace[component[fixed]] = 0;
        }
        return IntStream.range(0, trace.length)
                .filter(own -> columnSums[own] < WEAK * trace[own])
                .map(own -> rows.rows[softest[own]])
                .toArray();
    }

    /** The parts that hold these vertices, for the Jacobian at u. */
    static FloatingParts of(
            Equations equations,
            LinearEmbedding embedding,
            int[] vertices,
            SparseMatrix matrix,
            double[] u,
            Work work) {
        int[] anchors = Arrays.stream(vertices).map(embedding::unknownAt).toArray();
        boolean[] meanZero = new boolean[anchors.length];
        if (anchors.length == 0) {
            double[] none = {};
            return new FloatingParts(anchors, anchors, meanZero, none, matrix, none, none);
        }
        int[] partOf = parts(equations.unknowns(), anchors);
        double[] ones =
                Arrays.stream(partOf).mapToDouble(part -> part == TIED ? 0 : 1).toArray();
        double[] huge = Arrays.stream(ones).map(one -> HUGE * one).toArray();
        double[] weights = equations.evaluate(u, new double[][] {huge}, Jacobian.NONE, work)
                .residuals()[1];
        double[] goalsShare = equations.evaluate(u, new double[1][u.length], Jacobian.NONE, work)
                .residuals()[1];
        double[] mean = equations.meanWeights(work);
        boolean[] reacts = new boolean[anchors.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = ones[i] * (goalsShare[i] - weights[i]) / HUGE;
            if (partOf[i] != TIED) {
                reacts[partOf[i]] |= weights[i] != 0;
                meanZero[partOf[i]] |= mean[i] != 0;
                weights[i] = mean[i] != 0 ? mean[i] : weights[i];
            }
        }
        for (int part = 0; part < anchors.length; part++) {
            // The Jacobian of u³ at 0 gives no clue to the constant, so a spring stands in for one step.
            if (!reacts[part] && !meanZero[part]) {
                weights[anchors[part]] = matrix.diagonal(anchors[part]);
            }
        }
        return new FloatingParts(partOf, anchors, meanZero, weights, matrix, ones.clone(), ones);
    }

    private static int[] parts(Unknowns unknowns, int[] anchors) {
        int[] component = unknowns.components();
        int[] partOfComponent = new int[unknowns.skeletonCount];
        Arrays.fill(partOfComponent, TIED);
        for (int part = 0; part < anchors.length; part++) {
            partOfComponent[component[anchors[part]]] = part;
        }
        return Arrays.stream(component).map(own -> partOfComponent[own]).toArray();
    }

    /** Where A depends on u, A·1 is not small. This finds the function near 1 that has its place. */
    void findModes(LinearSolver solver) {
        if (count() > 0) {
            double[] image = new double[weights.length];
            Arrays.setAll(image, i -> partOf[i] == TIED || meanZero[partOf[i]] ? 0 : weights[i]);
            double[] found = solver.solveFrom(dualMode.clone(), image);
            double[] sizes = sums(weights, found);
            Arrays.setAll(mode, i -> partOf[i] == TIED ? 0 : found[i] * (totals[partOf[i]] / sizes[partOf[i]]));
        }
    }

    FloatingParts transposed() {
        return new FloatingParts(partOf, anchors, meanZero, weights, matrix, dualMode, mode);
    }

    int count() {
        return anchors.length;
    }

    /**
     * Takes a multiple of m off the residual at x, which is scaled by {@code factor}, so that it balances. Returns the
     * imbalance of each part that the update must answer.
     */
    double[] balance(double[] residual, double[] x, double factor) {
        double[] imbalances = sums(residual, dualMode);
        double[] loads = new double[count()];
        double[] squaredFluxes = new double[count()];
        for (int i = 0; i < partOf.length; i++) {
            int part = partOf[i];
            if (part != TIED) {
                double flux = i < matrix.size() ? factor * matrix.diagonal(i) * (x[i] - x[anchors[part]]) : 0;
                squaredFluxes[part] += flux * flux;
                loads[part] += Math.abs(residual[i]);
                residual[i] -= weights[i] / totals[part] * imbalances[part];
            }
        }
        for (int part = 0; part < count(); part++) {
            // Divided by a tiny reaction, the rounding of that sum would move u by far more than rounding.
            double rounding = 4 * Math.ulp(1.0) * (loads[part] + Math.sqrt(squaredFluxes[part]));
            imbalances[part] = meanZero[part] || Math.abs(imbalances[part]) <= rounding ? 0 : imbalances[part];
        }
        return imbalances;
    }

    /**
     * A preconditioner that first takes out of each residual what rounding has added to its sum. Where the matrix is singular no update can
     * remove that, and a Krylov method that tried would blow up the constants and their rounding errors with them.
     */
    Preconditioner deflated(Preconditioner plain) {
        double[] diagonal = new double[count() == 0 ? 0 : matrix.size()];
        Arrays.setAll(diagonal, i -> Math.abs(matrix.diagonal(i)));
        double[] traces = sums(diagonal, dualMode);
        double[] shares = new double[diagonal.length];
        Arrays.setAll(
                shares,
                i -> partOf[i] != TIED
                                && (meanZero[partOf[i]] || Math.abs(totals[partOf[i]]) < SINGULAR * traces[partOf[i]])
                        ? diagonal[i] / traces[partOf[i]]
                        : 0);
        return Vectors.largest(shares) == 0
                ? plain
                : new Preconditioner() {
                    @Override
                    public double begin(double[] residual) {
                        double[] drifts = sums(residual, dualMode, shares.length);
                        for (int i = 0; i < shares.length; i++) {
                            residual[i] -= shares[i] == 0 ? 0 : shares[i] * drifts[partOf[i]];
                        }
                        return plain.begin(residual);
                    }

                    @Override
                    public void finish(double[] result) {
                        plain.finish(result);
                    }
                };
    }

    /** The energy of the constants that answer these imbalances. */
    double energy(double[] imbalances) {
        double energy = 0;
        for (int part = 0; part < count(); part++) {
            energy += imbalances[part] * (imbalances[part] / Math.abs(totals[part]));
        }
        return energy;
    }

    /** Adds to an update for the balanced residual the constants that answer the imbalances. */
    void shift(double[] update, double[] imbalances) {
        double[] present = sums(update, weights);
        for (int i = 0; i < partOf.length; i++) {
            int part = partOf[i];
            if (part != TIED) {
                update[i] += mode[i] * ((imbalances[part] - present[part]) / totals[part]);
            }
        }
    }

    /** By part, x·y. */
    private double[] sums(double[] x, double[] y) {
        return sums(x, y, Math.min(x.length, partOf.length));
    }

    private double[] sums(double[] x, double[] y, int length) {
        double[] sums = new double[count()];
        for (int i = 0; i < length; i++) {
            if (partOf[i] != TIED) {
                sums[partOf[i]] += x[i] * y[i];
            }
        }
        return sums;
    }
}
