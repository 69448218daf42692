package org.goafem.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.goafem.base.InputException;
import org.goafem.mesh.build.MeshLimits;

/** The points, cells and cell data of a VTK data set, as both its legacy and its XML files hold them. */
final class VtkPiece {
    /** VTK counts cells from 0. */
    static final IntFunction<String> CELL_NAME = cell -> "cell " + cell;

    /** Cells whose nodes stand in the connectivity from the end of the cell before to their own. */
    private record Cells(VtkArray connectivity, VtkArray ends, IntUnaryOperator types) {}

    private final Path file;
    private final MeshTables tables;
    private final int firstPoint;
    private final List<Cells> blocks = new ArrayList<>();
    private final VtkGroups groups = new VtkGroups();

    VtkPiece(Path file, MeshTables tables) {
        this.file = file;
        this.tables = tables;
        firstPoint = tables.points().count();
    }

    VtkGroups groups() {
        return groups;
    }

    void addPoints(VtkArray coordinates, int axes) {
        if (coordinates.type() == VtkArray.Type.FLOAT32) {
            tables.points().useSinglePrecision();
        }
        double[] row = new double[axes];
        for (int first = 0; first + axes <= coordinates.size(); first += axes) {
            for (int axis = 0; axis < axes; axis++) {
                row[axis] = coordinates.get(first + axis);
            }
            tables.points().add(tables.points().count(), row, 0, axes, this::error);
        }
    }

    void addCells(VtkArray connectivity, VtkArray ends, IntUnaryOperator types) {
        blocks.add(new Cells(connectivity, ends, types));
    }

    /**
     * Hands the cells to the tables.
     *
     * @param firstCell the number of the first cell in the whole file
     * @return how many cells there are
     */
    int finish(int firstCell) {
        long count = blocks.stream().mapToLong(block -> block.ends.size()).sum();
        if (firstCell + count > MeshLimits.ELEMENTS) {
            throw error(MeshLimits.refusal((double) (firstCell + count), "elements", MeshLimits.ELEMENTS));
        }
        if (!groups.fit((int) count)) {
            throw error("the cell data do not have one value for each of the " + count + " cells");
        }
        IntFunction<int[]> tags = groups.tags(tables);
        int cell = 0;
        for (Cells block : blocks) {
            double from = 0;
            for (int i = 0; i < block.ends.size(); i++, cell++) {
                double to = block.ends.get(i);
                if (!(from <= to && to <= block.connectivity.size())) {
                    throw error(CELL_NAME.apply(firstCell + cell) + ": its offset does not fit the list of nodes");
                }
                if (!groups.isHidden(cell)) {
                    add(
                            block.types.applyAsInt(i),
                            block.connectivity,
                            (int) from,
                            (int) to,
                            tags.apply(cell),
                            firstCell + cell);
                }
                from = to;
            }
        }
        return cell;
    }

    private void add(int number, VtkArray connectivity, int from, int to, int[] tags, int cell) {
        if (number == VtkCellTypes.EMPTY) {
            return;
        }
        Function<String, InputException> error = cause -> error(CELL_NAME.apply(cell) + ": " + cause);
        // A chain is a run of simplices, each of which starts one node after the last.
        int count = switch (number) {
            case VtkCellTypes.POLY_VERTEX -> 1;
            case VtkCellTypes.POLY_LINE -> 2;
            case VtkCellTypes.TRIANGLE_STRIP -> 3;
            default -> to - from;
        };
        ElementType type =
                VtkCellTypes.of(number, count).orElseThrow(() -> error.apply(VtkCellTypes.refusal(number, count)));
        boolean rowByRow = number == VtkCellTypes.PIXEL || number == VtkCellTypes.VOXEL;
        double[] row = new double[count];
        for (int start = from; start + count <= to; start++) {
            for (int node = 0; node < count; node++) {
                // A pixel lists its corners row by row, so the third and fourth change places.
                double point = connectivity.get(start + (rowByRow ? node ^ (node >> 1 & 1) : node));
                row[node] = point < 0 ? point : firstPoint + point;
            }
            tables.add(type, row, 0, tags, cell, error);
        }
    }

    private InputException error(String cause) {
        return new InputException(file + ": " + cause);
    }
}
