package org.goafem.io.mesh;

import java.util.Arrays;
import java.util.function.Function;
import org.goafem.base.InputException;
import org.goafem.mesh.build.MeshLimits;

/** The points of a mesh file in space, found by the numbers that the file gives them. */
final class Points {
    private static final double HASH_LOAD = 0.5;

    private double[] coordinates = new double[3 * 64];
    private int count;
    private long first;
    /** Empty while the points are numbered consecutively; else each point's number. */
    private long[] numbers = new long[0];
    /** An open hash table of point + 1, used with {@link #numbers}. */
    private int[] slots = new int[0];

    /** Adds a point from {@code dimension} values of a row. */
    void add(long number, double[] row, int from, int dimension, Function<String, InputException> error) {
        if (count == MeshLimits.POINTS) {
            throw error.apply(MeshLimits.refusal(count + 1, "points", MeshLimits.POINTS));
        }
        if (find(number) >= 0) {
            throw error.apply("two points have the number " + number);
        }
        if (3 * count == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 3 * (count + count / 2));
        }
        System.arraycopy(row, from, coordinates, 3 * count, dimension);
        first = count == 0 ? number : first;
        if (numbers.length > 0 || number != first + count) {
            if (count >= numbers.length) {
                growTable();
            }
            numbers[count] = number;
            slots[slot(number)] = count + 1;
        }
        count++;
    }

    int count() {
        return count;
    }

    double coordinate(int point, int axis) {
        return coordinates[3 * point + axis];
    }

    /** The positions in the file of the points whose numbers start at {@code row[from]}. */
    int[] indices(double[] row, int from, int length, Function<String, InputException> error) {
        int[] indices = new int[length];
        for (int i = 0; i < length; i++) {
            indices[i] = index(row[from + i], error);
        }
        return indices;
    }

    private int index(double number, Function<String, InputException> error) {
        if (!Decimals.isWhole(number)) {
            throw error.apply("the vertex index " + number + " is not a whole number");
        }
        int index = find((long) number);
        if (index < 0) {
            throw error.apply("the vertex index " + (long) number + " is out of range: "
                    + (numbers.length > 0 || count == 0
                            ? "no point has that number"
                            : "the points are numbered " + first + " to " + (first + count - 1)));
        }
        return index;
    }

    /** The position of the point with this number, or -1. */
    int find(long number) {
        if (numbers.length > 0) {
            return slots[slot(number)] - 1;
        }
        return number - first >= 0 && number - first < count ? (int) (number - first) : -1;
    }

    private int slot(long number) {
        int slot = (int) (((number * 0x9E3779B97F4A7C15L) >>> 33) % slots.length);
        while (slots[slot] != 0 && numbers[slots[slot] - 1] != number) {
            slot = (slot + 1) % slots.length;
        }
        return slot;
    }

    private void growTable() {
        boolean consecutive = numbers.length == 0;
        numbers = Arrays.copyOf(numbers, 2 * count);
        slots = new int[(int) (numbers.length / HASH_LOAD)];
        for (int point = 0; point < count; point++) {
            numbers[point] = consecutive ? first + point : numbers[point];
            slots[slot(numbers[point])] = point + 1;
        }
    }
}
