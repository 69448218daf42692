package org.goafem.fem.element;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.goafem.solver.ElementMatrices;
import org.jspecify.annotations.Nullable;

/**
 * A basis at the points of one rule, as tables that are built when first asked for.
 *
 * <p>Tables take a cell's coefficients as the first nodal value followed by the others' differences from it. A
 * derivative then never sees the constant, whose rounding would otherwise add up over the cells.
 */
public final class Tables {
    /** The rows of so many points stay in the processor's cache while a kernel works on them. */
    private static final int POINTS_PER_BLOCK = 16;

    // Where each kind of table starts in the cache. The evaluations come first.
    private static final int TEST = Derivatives.COUNT;
    private static final int SYMMETRIC = TEST + 4 - Derivatives.MASS;
    private static final int GENERAL = SYMMETRIC + 6;
    private static final int CONSTANT_STIFFNESS = GENERAL + 16;
    private static final int PROJECTION = CONSTANT_STIFFNESS + 1;
    private static final int FROM_LOWER_NODES = PROJECTION + 1;
    private static final int POSITION = FROM_LOWER_NODES + 1;
    private static final int MEAN = POSITION + 1;

    private final Basis basis;
    private final Quadrature rule;
    private final double[][] values;
    private final AtomicReferenceArray<@Nullable Table> built = new AtomicReferenceArray<>(MEAN + 1);
    private final Map<Basis, Tables> ofOtherBases = new ConcurrentHashMap<>();
    private volatile List<Tables> blocks = List.of();

    Tables(Basis basis, Quadrature rule) {
        this.basis = basis;
        this.rule = rule;
        values = basis.values(rule.coordinates());
    }

    public Quadrature rule() {
        return rule;
    }

    /** Entry [function][point]. Shared: read only. */
    double[][] values() {
        return values;
    }

    public double value(int function, int point) {
        return values[function][point];
    }

    /** The tables of any basis at the same points. */
    public Tables of(Basis other) {
        return other == basis ? this : ofOtherBases.computeIfAbsent(other, key -> new Tables(other, rule));
    }

    /** The tables for a few points of the rule at a time. */
    public List<Tables> blocks() {
        if (blocks.isEmpty()) {
            blocks = IntStream.iterate(0, first -> first < rule.size(), first -> first + POINTS_PER_BLOCK)
                    .mapToObj(first -> new Tables(basis, rule.range(first, first + POINTS_PER_BLOCK)))
                    .toList();
        }
        return blocks;
    }

    /** From coefficients to a derivative at the points. */
    public Table evaluation(int derivative) {
        return table(derivative);
    }

    /** From values at the points to their means against a derivative of each basis function. */
    public Table test(int derivative) {
        return table(TEST + derivative);
    }

    /** From a coefficient at the points to its term in the lower triangle of a symmetric element matrix. */
    public Table symmetricMatrix(int term) {
        return table(SYMMETRIC + term);
    }

    /** From a coefficient at the points to its term in a full element matrix, with a row for each test function. */
    public Table generalMatrix(int test, int trial) {
        return table(GENERAL + 4 * test + trial);
    }

    /** From a constant symmetric matrix, one row for each pair of axes, to the stiffness matrix. */
    public Table constantStiffness() {
        return table(CONSTANT_STIFFNESS);
    }

    /** From a function's integrals against the basis to the coefficients of its L² projection. */
    public Table projection() {
        return table(PROJECTION);
    }

    /** From a polynomial's values at {@link Basis#atLowerNodes} to those at the points. */
    public Table fromLowerNodes() {
        return table(FROM_LOWER_NODES);
    }

    /** From a coordinate of corner 0, and the other corners' differences from it, to that of the points. */
    public Table position() {
        return table(POSITION);
    }

    /** From values at the points to their weighted sum. */
    public Table mean() {
        return table(MEAN);
    }

    private Table table(int key) {
        Table table = built.get(key);
        return table == null ? build(key) : table;
    }

    private synchronized Table build(int key) {
        Table table = built.get(key);
        if (table == null) {
            table = new Table(entries(key));
            built.set(key, table);
        }
        return table;
    }

    private double[][] entries(int key) {
        if (key < TEST) {
            return forDifferences(basis.derivative(key, values), key == Derivatives.VALUE ? 1 : 0);
        } else if (key < SYMMETRIC + Derivatives.MASS) {
            return weighted(basis.derivative(key - TEST, values));
        } else if (key < GENERAL) {
            return triangle(key - SYMMETRIC);
        } else if (key < CONSTANT_STIFFNESS) {
            return products((key - GENERAL) / 4, (key - GENERAL) % 4);
        }
        return switch (key) {
            case CONSTANT_STIFFNESS -> summedStiffness();
            case PROJECTION -> inverseMass();
            case FROM_LOWER_NODES -> Dense.transposed(basis.lower().values(rule.coordinates()));
            case POSITION -> forDifferences(rule.coordinates(), 1);
            default ->
                new double[][] {
                    IntStream.range(0, rule.size()).mapToDouble(rule::weight).toArray()
                };
        };
    }

    private static double[][] forDifferences(double[][] functions, double ofConstant) {
        double[][] table = Dense.transposed(functions);
        for (double[] row : table) {
            row[0] = ofConstant;
        }
        return table;
    }

    private double[][] weighted(double[][] functions) {
        double[][] table = new double[functions.length][rule.size()];
        for (int i = 0; i < table.length; i++) {
            for (int q = 0; q < rule.size(); q++) {
                table[i][q] = rule.weight(q) * functions[i][q];
            }
        }
        return table;
    }

    private double[][] products(int test, int trial) {
        double[][] tested = weighted(basis.derivative(test, values));
        double[][] tried = basis.derivative(trial, values);
        double[][] table = new double[basis.size() * basis.size()][rule.size()];
        for (int entry = 0; entry < table.length; entry++) {
            Rows.multiply(tested[entry / basis.size()], tried[entry % basis.size()], table[entry], rule.size());
        }
        return table;
    }

    /** A term that pairs two different axes stands for both of their orders. */
    private double[][] triangle(int term) {
        double[][] full = products(Derivatives.ofTest(term), Derivatives.ofTrial(term));
        double mirrored = Derivatives.ofTest(term) == Derivatives.ofTrial(term) ? 0 : 1;
        double[][] table = new double[basis.entryCount()][];
        for (int i = 0; i < basis.size(); i++) {
            for (int j = 0; j <= i; j++) {
                table[ElementMatrices.index(i, j)] = full[i * basis.size() + j];
                Rows.add(mirrored, full[j * basis.size() + i], full[i * basis.size() + j], rule.size());
            }
        }
        return table;
    }

    private double[][] summedStiffness() {
        int pairs = Derivatives.pairCount(basis.dimension());
        double[][] table = new double[basis.entryCount()][pairs];
        for (int pair = 0; pair < pairs; pair++) {
            double[][] atPoints = triangle(pair);
            for (int entry = 0; entry < table.length; entry++) {
                table[entry][pair] = Rows.sum(atPoints[entry], rule.size());
            }
        }
        return table;
    }

    private double[][] inverseMass() {
        double[][] tested = weighted(values);
        double[][] mass = new double[basis.size()][basis.size()];
        for (int i = 0; i < mass.length; i++) {
            for (int j = 0; j < mass.length; j++) {
                mass[i][j] = Rows.dot(tested[i], values[j], rule.size());
            }
        }
        double[][] inverse = Basis.inverse(mass);
        for (int i = 1; i < inverse.length; i++) {
            Rows.add(-1, inverse[0], inverse[i], inverse.length);
        }
        return inverse;
    }
}
