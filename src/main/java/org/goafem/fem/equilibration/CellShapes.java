package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.goafem.base.Work;
import org.goafem.fem.element.Derivatives;
import org.goafem.fem.element.RaviartThomas;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.Space;
import org.jspecify.annotations.Nullable;

/**
 * For each cell, the field of least energy that has given outflows and a given divergence. That depends only on the cell's metric up to a
 * factor. Any field gives a valid bound, so metrics are rounded by some per cent, and all cells that are then alike share one matrix.
 */
final class CellShapes {
    /** The steps in which the logarithm of a ratio of energies, and the angle between two directions, are rounded. */
    private static final double RATIO_STEP = 0.2;

    private static final double SHEAR_STEP = 0.12;

    /** Matrices beyond this many bytes are not kept, but made again when they are needed. */
    private static final long KEPT_BYTES = 1L << 28;

    /** A cell that is thinner than this in its metric is taken to be this thin. */
    private static final double THINNEST_SQUARED = 1e-13;

    /**
     * A cell's energy once its interior has adjusted. Both matrices act on its outflows followed by its divergence without the mean.
     *
     * @param energy the rows, for the outflows, of the energy's matrix, divided by the cell's {@link #scale}
     * @param interior gives the remaining coordinates
     */
    @SuppressWarnings("ArrayRecordComponent") // matrices are never compared
    record Condensed(double[][] energy, double[][] interior) {}

    /** Whole numbers that give a rounded metric and the weight of the divergence. */
    private static final class Shape {
        final long[] key;
        volatile @Nullable Condensed condensed;

        Shape(long[] key) {
            this.key = key;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape && Arrays.equals(key, shape.key);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(key);
        }
    }

    private static final long FIXED_DIVERGENCE = Long.MIN_VALUE;

    private final RaviartThomas element;
    private final EnergyNorm norm;
    private final int d;
    private final Shape[] shapes;
    private final AtomicLong bytes = new AtomicLong();

    CellShapes(Space space, EnergyNorm norm, Work work) {
        element = RaviartThomas.of(space.basis());
        this.norm = norm;
        d = norm.dimension;
        shapes = new Shape[space.mesh().cellCount()];
        Map<Shape, Shape> known = new ConcurrentHashMap<>();
        work.forEach(space.chunkCount(), chunk -> {
            for (int cell = space.firstCell(chunk); cell < space.firstCell(chunk + 1); cell++) {
                Shape shape = new Shape(key(cell));
                Shape alike = known.get(shape);
                shapes[cell] = alike != null ? alike : known.computeIfAbsent(shape, same -> same);
            }
        });
    }

    /** The factor of a cell's energy. */
    double scale(int cell) {
        return norm.metric[cell * Derivatives.pairCount(d)];
    }

    Condensed of(int cell) {
        Shape shape = shapes[cell];
        Condensed condensed = shape.condensed;
        if (condensed == null) {
            condensed = condense(shape.key);
            if (bytes.addAndGet(8L * element.size() * condensed.energy()[0].length) < KEPT_BYTES) {
                shape.condensed = condensed;
            }
        }
        return condensed;
    }

    /**
     * The directions e₀, e₁ − a e₀ and e₂ − b e₁ − c e₀ are orthogonal in the metric. The key holds the weight of the divergence, and then the
     * energy of the second direction, a, the energy of the third, b and c. Each shear is rounded in units of the two directions' lengths.
     */
    private long[] key(int cell) {
        int at = cell * Derivatives.pairCount(d);
        double[] w = norm.metric;
        long[] key = new long[Derivatives.pairCount(d)];
        key[0] = norm.isReactive(cell) ? ratio(1 / (norm.reaction[cell] * w[at])) : FIXED_DIVERGENCE;
        if (d == 1) {
            return key;
        }
        double a = w[at + 1] / w[at];
        double second = Math.max(w[at + 2] - a * w[at + 1], THINNEST_SQUARED * w[at + 2]);
        key[1] = ratio(second / w[at]);
        key[2] = Math.round(a / step(key[1]));
        if (d == 3) {
            double coupling = w[at + 4] - a * w[at + 3];
            double third = Math.max(
                    w[at + 5] - w[at + 3] * (w[at + 3] / w[at]) - coupling * (coupling / second),
                    THINNEST_SQUARED * w[at + 5]);
            key[3] = ratio(third / w[at]);
            key[4] = Math.round(coupling / second / step(key[3] - key[1]));
            key[5] = Math.round((w[at + 3] / w[at] - a * key[4] * step(key[3] - key[1])) / step(key[3]));
        }
        return key;
    }

    private static long ratio(double value) {
        return Math.round(Math.log(value) / RATIO_STEP);
    }

    private static double step(long ratio) {
        return SHEAR_STEP * Math.exp(RATIO_STEP * ratio / 2);
    }

    private double[] metricOf(long[] key) {
        if (d == 1) {
            return new double[] {1};
        }
        double a = key[2] * step(key[1]);
        double second = Math.exp(RATIO_STEP * key[1]);
        if (d == 2) {
            return new double[] {1, a, a * a + second};
        }
        double b = key[4] * step(key[3] - key[1]);
        double c = key[5] * step(key[3]) + a * b;
        return new double[] {
            1, a, a * a + second, c, a * c + second * b, c * c + second * b * b + Math.exp(RATIO_STEP * key[3])
        };
    }

    /** In a reactive cell the divergence is an unknown too, which a penalty ties to the given one. */
    private Condensed condense(long[] key) {
        int outflows = element.outflows();
        int given = outflows + element.inCell().size() - 1;
        int shift = key[0] == FIXED_DIVERGENCE ? 0 : given - outflows;
        double[] metric = metricOf(key);
        double[][] matrix = new double[element.size() + shift][element.size() + shift];
        double[] row = new double[element.size()];
        for (int i = 0; i < row.length; i++) {
            Arrays.fill(row, 0);
            for (int pair = 0; pair < metric.length; pair++) {
                Rows.add(metric[pair], element.mass(pair)[i], row, row.length);
            }
            double[] target = matrix[i < outflows ? i : i + shift];
            System.arraycopy(row, 0, target, 0, outflows);
            System.arraycopy(row, outflows, target, outflows + shift, row.length - outflows);
        }
        for (int i = outflows; i < outflows + shift; i++) {
            double penalty = Math.exp(RATIO_STEP * key[0]);
            matrix[i + shift][i + shift] += penalty;
            matrix[i + shift][i] = -penalty;
        }
        for (int pivot = matrix.length - 1; pivot >= given; pivot--) {

            for (int i = 0; i < pivot; i++) {
                if (i < outflows || i >= given) {
                    Rows.add(-matrix[i][pivot] / matrix[pivot][pivot], matrix[pivot], matrix[i], pivot);
                }
            }
        }
        double[][] interior = new double[matrix.length - given][given];
        for (int pivot = given; pivot < matrix.length; pivot++) {
            double[] own = interior[pivot - given];
            Rows.add(-1 / matrix[pivot][pivot], matrix[pivot], own, given);
            for (int i = given; i < pivot; i++) {
                Rows.add(-matrix[pivot][i] / matrix[pivot][pivot], interior[i - given], own, given);
            }
        }
        return new Condensed(
                Arrays.stream(matrix, 0, outflows)
                        .map(own -> Arrays.copyOf(own, given))
                        .toArray(double[][]::new),
                interior);
    }
}
