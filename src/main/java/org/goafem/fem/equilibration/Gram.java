package org.goafem.fem.equilibration;

import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * For each cell, the inner products of some vector that every field has there: each field's with itself, and each with the first field's.
 * The vectors are linear in the residuals, so these give the norm for any combination of the first residual with another.
 */
final class Gram {
    /** By entry and cell. Entry 2i is field i with itself, and entry 2i − 1 is field i with field 0. */
    private final double[][] entries;

    private @Nullable Gram sum;

    Gram(int fields, int cells) {
        entries = new double[entryCount(fields)][cells];
    }

    static int entryCount(int fields) {
        return 2 * fields - 1;
    }

    /** The two fields of an entry. */
    static int first(int entry) {
        return (entry + 1) / 2;
    }

    static int second(int entry) {
        return entry % 2 == 0 ? entry / 2 : 0;
    }

    /** Adds the means of the products of some values, [field][row][lane], to the rows of the entries. */
    static void addMeans(Sampling points, double[][][] values, double[][] sums) {
        for (int entry = 0; entry < sums.length; entry++) {
            points.addMeanProduct(values[first(entry)], values[second(entry)], sums[entry]);
        }
    }

    /** Adds one lane of the rows of the entries, times a weight. */
    void add(int cell, double weight, double[][] rows, int lane) {
        for (int entry = 0; entry < entries.length; entry++) {
            entries[entry][cell] += weight * rows[entry][lane];
        }
    }

    /** Adds the products of one number for each field, times a weight. */
    void add(int cell, double weight, double[] byField) {
        for (int entry = 0; entry < entries.length; entry++) {
            entries[entry][cell] += weight * byField[first(entry)] * byField[second(entry)];
        }
    }

    double square(int field, int cell) {
        return Math.max(0, entries[2 * field][cell]);
    }

    /** The squared norm of κ times the first field's vector plus or minus another's. */
    double combined(double kappa, int sign, int field, int cell) {
        double squares = kappa * (kappa * entries[0][cell]) + entries[2 * field][cell];
        return Math.max(0, squares + 2 * sign * kappa * entries[2 * field - 1][cell]) + Math.ulp(squares);
    }

    /** The sums over all cells, as those of a single cell. Nothing may be added afterwards. */
    Gram summed() {
        if (sum == null) {
            Gram total = new Gram((entries.length + 1) / 2, 1);
            for (int entry = 0; entry < entries.length; entry++) {
                total.entries[entry][0] = Rows.sum(entries[entry], entries[entry].length);
            }
            sum = total;
        }
        return sum;
    }
}
