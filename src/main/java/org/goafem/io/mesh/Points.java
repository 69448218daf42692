package org.goafem.io.mesh;

import java.util.Arrays;
import java.util.function.Function;
import org.goafem.base.InputException;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.MeshLimits;

/** The points of a mesh file in space, found by the numbers that the file gives them. */
final class Points {
    private static final double HASH_LOAD = 0.5;
    /** A node that is this share of the element's size from its straight place has only been rounded. */
    private static final double ROUNDED = 1e-10;

    private static final Vector[] STRAIGHT = {};

    private double[] coordinates = new double[3 * 64];
    private int count;
    private long first;
    /** Empty while the points are numbered consecutively; else each point's number. */
    private long[] numbers = new long[0];
    /** An open hash table of point + 1, used with {@link #numbers}. */
    private int[] slots = new int[0];
    /** The relative error of the coordinates. */
    private double precision = 16 * Math.ulp(1.0);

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

    /** Adds a point that is not in the file, and returns its position. */
    int addUnnumbered(Vector point) {
        add(numbers.length == 0 ? first + count : Long.MIN_VALUE + count, point.toArray(), 0, 3, InputException::new);
        return count - 1;
    }

    /** Notes that the coordinates were rounded to single precision, which must not pass for curvature. */
    void useSinglePrecision() {
        precision = 2 * Math.ulp(1f);
    }

    int count() {
        return count;
    }

    /** The number that the file gives the point at a position. */
    long number(int point) {
        return numbers.length > 0 ? numbers[point] : first + point;
    }

    double coordinate(int point, int axis) {
        return coordinates[3 * point + axis];
    }

    Vector point(int point) {
        return new Vector(coordinates[3 * point], coordinates[3 * point + 1], coordinates[3 * point + 2]);
    }

    /** The weighted mean of the first of these points. */
    Vector mean(int[] some, int[] weights) {
        return point(some[0]).plus(stepToMean(some, weights));
    }

    /** For each node of an element, the step from its place in the straight element; none if the element is straight. */
    Vector[] offsets(Element element) {
        ElementType type = element.type();
        if (type.order() == 1) {
            return STRAIGHT;
        }
        int[] nodes = element.nodes();
        Vector origin = point(nodes[0]);
        double size = 0;
        for (int corner = 1; corner < type.shape().corners(); corner++) {
            size = Math.max(size, point(nodes[corner]).distance(origin));
        }
        double rounding = ROUNDED * size + precision * (origin.length() + size);
        Vector[] offsets = new Vector[type.nodes().size()];
        boolean curved = false;
        for (int node = 0; node < offsets.length; node++) {
            Vector offset = point(nodes[node])
                    .minus(origin)
                    .minus(stepToMean(nodes, type.nodes().get(node)));
            offsets[node] = offset.length() <= rounding ? Vector.ZERO : offset;
            curved |= offset.length() > rounding;
        }
        return curved ? offsets : STRAIGHT;
    }

    /** The positions in the file of the points whose numbers start at {@code row[from]}. */
    int[] indices(double[] row, int from, int length, Function<String, InputException> error) {
        int[] indices = new int[length];
        for (int i = 0; i < length; i++) {
            indices[i] = index(row[from + i], error);
        }
        return indices;
    }

    /** From the first point to the mean, which keeps the digits of a small element far from the origin. */
    Vector stepToMean(int[] some, int[] weights) {
        int total = 0;
        for (int weight : weights) {
            total += weight;
        }
        Vector origin = point(some[0]);
        Vector step = Vector.ZERO;
        for (int i = 1; i < weights.length; i++) {
            step = step.plus(point(some[i]).minus(origin).times((double) weights[i] / total));
        }
        return step;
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
