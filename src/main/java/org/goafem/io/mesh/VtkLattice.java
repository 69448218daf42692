package org.goafem.io.mesh;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.goafem.mesh.build.MeshLimits;
import org.jspecify.annotations.Nullable;

/** The structured data sets of a legacy VTK file, whose cells, and perhaps points, follow from their dimensions. */
final class VtkLattice {
    private final MeshInput input;
    private final VtkLegacyValues values;
    private final double[] origin = {0, 0, 0};
    private final double[] spacing = {1, 1, 1};
    private final @Nullable VtkArray[] axes = new VtkArray[3];
    /** The number of points along each axis; empty if the data set is not structured. */
    private int[] counts = {};

    VtkLattice(MeshInput input, VtkLegacyValues values) {
        this.input = input;
        this.values = values;
    }

    /** False for a keyword that is not about the lattice. */
    boolean readSection(String keyword) throws IOException {
        switch (keyword) {
            case "DIMENSIONS" -> {
                counts = new int[3];
                for (int axis = 0; axis < 3; axis++) {
                    counts[axis] = Math.max(1, input.count("points", MeshLimits.POINTS));
                }
                input.checkCount((double) counts[0] * counts[1] * counts[2], "points", MeshLimits.POINTS);
            }
            case "ORIGIN" -> fill(origin);
            case "SPACING", "ASPECT_RATIO" -> fill(spacing);
            case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
                axes[keyword.charAt(0) - 'X'] =
                        values.typed(input.count("coordinates", MeshLimits.POINTS), "a coordinate");
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Adds the cells, and the points unless the file has listed them. */
    void addTo(VtkPiece piece, int listedPoints) {
        if (counts.length == 0) {
            return;
        }
        int[] strides = {1, counts[0], counts[0] * counts[1]};
        int points = strides[2] * counts[2];
        if ((listedPoints != 0 && listedPoints != points)
                || IntStream.range(0, 3).anyMatch(axis -> axes[axis] != null && axes[axis].size() != counts[axis])) {
            throw input.error("the number of points or coordinates does not fit the DIMENSIONS");
        }
        int[] spanned = IntStream.range(0, 3).filter(axis -> counts[axis] > 1).toArray();
        int cells = Arrays.stream(spanned).map(axis -> counts[axis] - 1).reduce(1, (one, other) -> one * other);
        int simplicesEach = spanned.length == 3 ? 6 : spanned.length;
        input.checkCount((double) cells * simplicesEach, "cells", MeshLimits.CELLS);
        if (listedPoints == 0) {
            piece.addPoints(
                    new VtkArray(
                            VtkArray.Type.FLOAT64,
                            3 * points,
                            i -> coordinate(i % 3, i / 3 / strides[i % 3] % counts[i % 3])),
                    3);
        }
        int corners = 1 << spanned.length;
        int type = spanned.length == 3
                ? VtkCellTypes.VOXEL
                : spanned.length == 2 ? VtkCellTypes.PIXEL : VtkCellTypes.POLY_LINE;
        piece.addCells(
                new VtkArray(
                        VtkArray.Type.INT32, cells * corners, i -> point(i / corners, i % corners, spanned, strides)),
                new VtkArray(VtkArray.Type.INT32, cells, cell -> (cell + 1) * corners),
                cell -> type);
    }

    private int point(int cell, int corner, int[] spanned, int[] strides) {
        int point = 0;
        int rest = cell;
        for (int k = 0; k < spanned.length; k++) {
            int along = counts[spanned[k]] - 1;
            point += (rest % along + (corner >> k & 1)) * strides[spanned[k]];
            rest /= along;
        }
        return point;
    }

    private double coordinate(int axis, int index) {
        VtkArray listed = axes[axis];
        return listed == null ? origin[axis] + index * spacing[axis] : listed.get(index);
    }

    private void fill(double[] triple) throws IOException {
        for (int axis = 0; axis < 3; axis++) {
            triple[axis] = input.number("a coordinate");
        }
    }
}
