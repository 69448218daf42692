package org.goafem.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.pdfbox.util.Matrix;
import org.goafem.base.Work;

/**
 * −u″ + c u′ + k u + l u³ = f on (0, 1), with u = 0 at both ends and the goal ∫ u, by linear elements with the
 * trapezoidal rule. With n cells the equations are those of central differences, times 1/n.
 */
final class Rod implements Equations {
    static final Work WORK = new Work(1);

    record Terms(double convection, double linear, double cubic, double source) {}

    private final Terms terms;
    private final double[] places;
    private final int cells;

    /** The vertices from left to right. */
    private final int[] order;

    /** The inner vertices are the unknowns 0 to n − 2, from left to right; the ends follow. */
    private final int[] unknownAt;

    private final Unknowns unknowns;

    Rod(int cells, Terms terms) {
        this(
                IntStream.rangeClosed(0, cells)
                        .mapToDouble(i -> (double) i / cells)
                        .toArray(),
                terms);
    }

    private Rod(double[] places, Terms terms) {
        this.terms = terms;
        this.places = places;
        cells = places.length - 1;
        order = IntStream.rangeClosed(0, cells)
                .boxed()
                .sorted(Comparator.comparingDouble(vertex -> places[vertex]))
                .mapToInt(Integer::intValue)
                .toArray();
        unknownAt = new int[cells + 1];
        for (int i = 0; i <= cells; i++) {
            unknownAt[order[i]] = i == 0 ? cells - 1 : i == cells ? cells : i - 1;
        }
        int[] skeleton = Arrays.stream(edges()).map(vertex -> unknownAt[vertex]).toArray();
        unknowns = new Unknowns(new double[][] {{1, 0}, {0, 1}}, 2, skeleton, cells - 1, cells + 1);
    }

    /** The two vertices of each cell. */
    int[] edges() {
        return IntStream.range(0, 2 * cells).map(k -> order[(k + 1) / 2]).toArray();
    }

    Rod halved() {
        double[] finer = Arrays.copyOf(places, 2 * cells + 1);
        for (int cell = 0; cell < cells; cell++) {
            finer[cells + 1 + cell] = (cell + 0.5) / cells;
        }
        return new Rod(finer, terms);
    }

    LinearSystem system(Hierarchies.Recipes recipes) {
        return state(recipes).jacobian(true);
    }

    SolverState state(Hierarchies.Recipes recipes) {
        return new SolverState(this, recipes, Jacobian.EXACT, firstGuess(), new double[][] {firstGuess()}, WORK);
    }

    @Override
    public Unknowns unknowns() {
        return unknowns;
    }

    @Override
    public LinearEmbedding embedding() {
        return new LinearEmbedding(unknownAt, new int[][] {Arrays.copyOfRange(order, 1, cells)}, new double[0][]);
    }

    @Override
    public boolean hasEnergy() {
        return terms.convection() == 0;
    }

    @Override
    public double[] firstGuess() {
        return new double[cells + 1];
    }

    @Override
    public double[] meanWeights(Work work) {
        return new double[cells + 1];
    }

    @Override
    public boolean hasReaction() {
        return terms.linear() != 0 || terms.cubic() != 0;
    }

    @Override
    public Evaluation evaluate(double[] u, double[][] duals, Jacobian kind, Work work) {
        double[] z = duals[0];
        double[] primal = new double[cells + 1];
        double[] dual = new double[cells + 1];
        double goal = 0;
        boolean symmetric = hasEnergy() || kind == Jacobian.FROZEN;
        ElementMatrices elements = symmetric ? new ElementMatrices(unknowns) : new GeneralElementMatrices(unknowns);
        for (int cell = 0; cell < cells; cell++) {
            double[][] entries = new double[4][1];
            for (int i = 0; i < 2; i++) {
                int row = unknowns.of(cell, i);
                double reaction = terms.linear() * u[row] + terms.cubic() * Math.pow(u[row], 3);
                primal[row] += (terms.source() - reaction) / (2 * cells);
                dual[row] += 1.0 / (2 * cells);
                goal += u[row] / (2 * cells);
                for (int j = 0; j < 2; j++) {
                    double diffusion = i == j ? cells : -cells;
                    double convection = terms.convection() * (j - 0.5);
                    double mass = i == j ? (terms.linear() + 3 * terms.cubic() * u[row] * u[row]) / (2 * cells) : 0;
                    primal[row] -= (diffusion + convection) * u[unknowns.of(cell, j)];
                    dual[unknowns.of(cell, j)] -= (diffusion + convection + mass) * z[row];
                    entries[symmetric ? ElementMatrices.index(i, j) : 2 * i + j][0] = switch (kind) {
                        case FROZEN -> diffusion;
                        case DEFINITE -> diffusion + Math.abs(mass);
                        default -> diffusion + convection + mass;
                    };
                }
            }
            elements.store(new int[] {cell}, 1, entries);
        }
        Arrays.fill(primal, cells - 1, cells + 1, 0);
        Arrays.fill(dual, cells - 1, cells + 1, 0);
        double rounding = Math.ulp(1.0) * cells;
        Matrix matrix = new Matrix(elements, terms.linear() < 0 && kind != Jacobian.DEFINITE, new double[] {
            rounding * Vectors.largest(u), rounding * Vectors.largest(z)
        });
        return new Evaluation(
                new double[][] {primal, dual}, new double[] {goal}, kind == Jacobian.NONE ? null : matrix);
    }

    @Override
    public RuntimeException notFinite(double[] u) {
        return new IllegalStateException("A polynomial is finite.");
    }
}
