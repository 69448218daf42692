package org.goafem.figure.picture;

import org.goafem.base.Work;

/**
 * Walks over the pixels whose centres a face covers. Two faces work out the side that they share by the same
 * arithmetic, so each pixel belongs to exactly one of them.
 */
abstract class Scan {
    final Scene scene;
    final int width;
    /** Pixels to a page unit. */
    final double density;

    /** The corners of the current face in pixels, from the centre of the first pixel. */
    final double[] x = new double[3];

    final double[] y = new double[3];
    /** Twice the face's signed area, in pixels. */
    double area;

    private final double left;
    private final double top;
    private final int firstRow;
    private final int endRow;

    Scan(Scene scene, int width, double density, int firstRow, int endRow) {
        this.scene = scene;
        this.width = width;
        this.density = density;
        this.firstRow = firstRow;
        this.endRow = endRow;
        left = scene.projection.area.getX() + 0.5 / density;
        top = scene.projection.area.getY() + 0.5 / density;
    }

    /** Called before the first span of a face. */
    abstract void begin(int face);

    abstract void span(int face, int row, int from, int end);

    final void scanAll(Work work) {
        double[] page = scene.page;
        int[] corners = scene.faces.corners;
        for (int face = 0; face < scene.faces.count; face++) {
            if (face % 1024 == 0) {
                work.check();
            }
            for (int k = 0; k < 3; k++) {
                int point = 3 * corners[3 * face + k];
                x[k] = (page[point] - left) * density;
                y[k] = (page[point + 1] - top) * density;
            }
            scan(face);
        }
    }

    private void scan(int face) {
        int high = y[0] <= y[1] ? (y[0] <= y[2] ? 0 : 2) : (y[1] <= y[2] ? 1 : 2);
        int low = y[0] > y[1] ? (y[0] > y[2] ? 0 : 2) : (y[1] > y[2] ? 1 : 2);
        int from = Math.max(firstRow, (int) Math.ceil(y[high]));
        int end = Math.min(endRow, (int) Math.ceil(y[low]));
        if (from >= end || (x[0] < 0 && x[1] < 0 && x[2] < 0) || (x[0] > width && x[1] > width && x[2] > width)) {
            return;
        }
        area = scene.visibleArea(face) * density * density;
        if (area == 0) {
            return;
        }
        int middle = 3 - high - low;
        double longSlope = slope(high, low);
        double upperSlope = slope(high, middle);
        double lowerSlope = slope(middle, low);
        boolean begun = false;
        for (int row = from; row < end; row++) {
            double one = x[high] + (row - y[high]) * longSlope;
            double other = row < y[middle]
                    ? x[high] + (row - y[high]) * upperSlope
                    : x[middle] + (row - y[middle]) * lowerSlope;
            int start = Math.max(0, (int) Math.ceil(one < other ? one : other));
            int stop = Math.min(width, (int) Math.ceil(one < other ? other : one));
            if (start < stop) {
                if (!begun) {
                    begin(face);
                    begun = true;
                }
                span(face, row, start, stop);
            }
        }
    }

    private double slope(int from, int to) {
        return (x[to] - x[from]) / (y[to] - y[from]);
    }

    /** The area of the triangle from a pixel to the side opposite a corner, on the scale of {@link #area}. */
    final double opposite(int corner, double column, double row) {
        int from = corner == 2 ? 0 : corner + 1;
        int to = corner == 0 ? 2 : corner - 1;
        return (x[to] - x[from]) * (row - y[from]) - (y[to] - y[from]) * (column - x[from]);
    }

    /** How {@link #opposite} changes from one pixel to the next on its right. */
    final double oppositeStep(int corner) {
        return y[corner == 2 ? 0 : corner + 1] - y[corner == 0 ? 2 : corner - 1];
    }

    /** The place on the page of a pixel's centre. */
    final double pageX(int column) {
        return left + column / density;
    }

    final double pageY(int row) {
        return top + row / density;
    }
}
