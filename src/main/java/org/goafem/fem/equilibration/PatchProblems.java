package org.goafem.fem.equilibration;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.goafem.base.Work;
import org.goafem.fem.data.BoundaryData;
import org.goafem.fem.element.Orthonormal;
import org.goafem.fem.element.Rows;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.mesh.Mesh;

/**
 * Finds the outflows of the correction τ − S, after Braess and Schöberl. The hat functions sum to 1, so they split the imbalances among the
 * vertices. Around each vertex the field of least energy is found that takes up its share, and these fields are added. The shares balance
 * on a closed patch because u_h and z_h solve the discrete problems. What an inexact solve leaves is for the {@link Drain}.
 */
final class PatchProblems implements IntConsumer {
    /** So many tasks run side by side before their results are added up, in order, so that threads never change a digit. */
    private static final int WAVE = 64;

    /** The outflows that one task has found: for each of some cells, all its outflows for each field in turn. */
    private static final class Found {
        int[] cells = new int[0];
        double[] outflows = new double[0];
        int count;
    }

    private final Mesh mesh;
    private final BoundaryData boundary;
    private final EnergyNorm norm;
    private final Projections projections;
    private final CellShapes shapes;
    private final Orthonormal onFacet;
    private final Patch patch;
    private final Envelope matrix = new Envelope();
    private final int fields;
    private final int perFacet;
    private final int outflows;
    private final int corners;
    private final int cellsPerTask;
    private final int firstTask;
    private final Found[] results;

    private CellShapes.Condensed[] condensed = {};
    private int[] ends = {};
    private double[][] loads;

    /** For one cell: its given outflows, and then the divergence that it is to have, without the mean. */
    private final double[] given;

    private final double[] jump;

    private PatchProblems(
            Discretisation level,
            EnergyNorm norm,
            Projections projections,
            CellShapes shapes,
            int firstTask,
            Found[] results) {
        mesh = level.mesh();
        boundary = level.boundary();
        this.norm = norm;
        this.projections = projections;
        this.shapes = shapes;
        this.firstTask = firstTask;
        this.results = results;
        onFacet = projections.element.onFacet();
        fields = projections.imbalances.length;
        perFacet = onFacet.size();
        outflows = projections.element.outflows();
        corners = mesh.dimension() + 1;
        cellsPerTask = cellsPerTask(outflows);
        patch = new Patch(level, norm, perFacet);
        loads = new double[fields][0];
        given = new double[projections.width - 1];
        jump = new double[perFacet];
    }

    private static int cellsPerTask(int outflows) {
        return Math.max(8, 30_000 / (outflows * outflows));
    }

    /** By field, the coordinates of each cell's outflows. */
    static double[][] solve(
            Discretisation level, EnergyNorm norm, Projections projections, CellShapes shapes, Work work) {
        int width = projections.element.outflows();
        int tasks = (level.mesh().cellCount() - 1) / cellsPerTask(width) + 1;
        double[][] sums =
                new double[projections.imbalances.length][width * level.mesh().cellCount()];
        Found[] results = new Found[Math.min(WAVE, tasks)];
        Arrays.setAll(results, task -> new Found());
        for (int first = 0; first < tasks; first += WAVE) {
            int firstTask = first;
            int count = Math.min(WAVE, tasks - first);
            work.forEachWith(count, () -> new PatchProblems(level, norm, projections, shapes, firstTask, results));
            work.forEach(
                    sums.length,
                    field -> Arrays.stream(results, 0, count).forEach(found -> add(found, field, sums, width)));
        }
        return sums;
    }

    private static void add(Found found, int field, double[][] sums, int width) {
        double[] own = sums[field];
        for (int k = 0; k < found.count; k++) {
            int from = (k * sums.length + field) * width;
            int to = found.cells[k] * width;
            for (int j = 0; j < width; j++) {
                own[to + j] += found.outflows[from + j];
            }
        }
    }

    @Override
    public void accept(int task) {
        Found found = results[task];
        found.count = 0;
        int first = (firstTask + task) * cellsPerTask;
        int end = Math.min(mesh.cellCount(), first + cellsPerTask);
        boolean[] done = new boolean[corners * (end - first)];
        for (int at = 0; at < done.length; at++) {
            if (done[at]) {
                continue;
            }
            boolean owned = patch.gather(first + at / corners, at % corners);
            for (int member = 0; member < patch.count; member++) {
                if (patch.cells[member] < end) {
                    done[(patch.cells[member] - first) * corners + patch.apexes[member]] = true;
                }
            }
            if (owned) {
                solvePatch(found);
            }
        }
    }

    private void solvePatch(Found found) {
        makeRoom(found);
        assemble();
        matrix.factorise();
        for (int field = 0; field < fields; field++) {
            double[] x = loads[field];
            addLoads(field, x, found);
            matrix.solve(x);
            for (int member = 0; member < patch.count; member++) {
                int at = ((found.count + member) * fields + field) * outflows;
                for (int facet = 0; facet < corners; facet++) {
                    int unknown = patch.unknowns[4 * member + facet];
                    for (int j = 0; unknown != Patch.NONE && j < perFacet; j++) {
                        found.outflows[at + facet * perFacet + j] += patch.signs[4 * member + facet] * x[unknown + j];
                    }
                }
            }
        }
        System.arraycopy(patch.cells, 0, found.cells, found.count, patch.count);
        found.count += patch.count;
    }

    private void makeRoom(Found found) {
        if (found.count + patch.count > found.cells.length) {
            found.cells = Arrays.copyOf(found.cells, Math.max(corners * cellsPerTask, 2 * (found.count + patch.count)));
            found.outflows = Arrays.copyOf(found.outflows, found.cells.length * fields * outflows);
        }
        if (patch.unknownCount > ends.length) {
            ends = new int[2 * patch.unknownCount];
            loads = new double[fields][ends.length];
        }
        if (patch.count > condensed.length) {
            condensed = new CellShapes.Condensed[2 * patch.count];
        }
    }

    private void assemble() {
        // A cell's multiplier comes after all its other unknowns, and later cells have later multipliers.
        for (int member = 0; member < patch.count; member++) {
            int end = patch.multipliers[member] == Patch.NONE ? patch.unknownCount : patch.multipliers[member] + 1;
            for (int facet = 0; facet < corners; facet++) {
                int unknown = patch.unknowns[4 * member + facet];
                for (int j = 0; unknown != Patch.NONE && j < perFacet; j++) {
                    ends[unknown + j] = end;
                }
            }
            if (patch.multipliers[member] != Patch.NONE) {
                ends[end - 1] = end;
            }
        }
        matrix.start(ends, patch.unknownCount);
        for (int member = 0; member < patch.count; member++) {
            int cell = patch.cells[member];
            condensed[member] = shapes.of(cell);
            for (int facet = 0; facet < corners; facet++) {
                if (patch.unknowns[4 * member + facet] != Patch.NONE) {
                    addRows(member, facet);
                }
            }
            if (norm.isReactive(cell)) {
                matrix.row(patch.multipliers[member])[patch.multipliers[member]] = -norm.reaction[cell];
            }
        }
    }

    private void addRows(int member, int facet) {
        int cell = patch.cells[member];
        int unknown = patch.unknowns[4 * member + facet];
        int sign = patch.signs[4 * member + facet];
        for (int other = 0; other < corners; other++) {
            int column = patch.unknowns[4 * member + other];
            double factor = shapes.scale(cell) * sign * patch.signs[4 * member + other];
            for (int i = 0; column >= unknown && i < perFacet; i++) {
                double[] row = matrix.row(unknown + i);
                double[] entries = condensed[member].energy()[facet * perFacet + i];
                for (int j = other == facet ? i : 0; j < perFacet; j++) {
                    row[column + j] += factor * entries[other * perFacet + j];
                }
            }
        }
        if (patch.multipliers[member] != Patch.NONE) {
            matrix.row(unknown)[patch.multipliers[member]] += sign;
        }
        double robin = mesh.neighbour(cell, facet) == Mesh.BOUNDARY ? norm.robin(cell, facet) : 0;
        for (int i = 0; robin > 0 && i < perFacet; i++) {
            matrix.row(unknown + i)[unknown + i] += 1 / robin;
        }
    }

    /** Sets the right side, and writes the given parts of the outflows to the result. */
    private void addLoads(int field, double[] x, Found found) {
        Arrays.fill(x, 0, patch.unknownCount, 0);
        double[] imbalances = projections.imbalances[field];
        double excess = 0;
        double conductance = 0;
        for (int member = 0; member < patch.count; member++) {
            int cell = patch.cells[member];
            double source = setGiven(member, imbalances);
            System.arraycopy(given, 0, found.outflows, ((found.count + member) * fields + field) * outflows, outflows);
            for (int facet = 0; facet < corners; facet++) {
                int unknown = patch.unknowns[4 * member + facet];
                double factor = shapes.scale(cell) * patch.signs[4 * member + facet];
                for (int i = 0; unknown != Patch.NONE && i < perFacet; i++) {
                    x[unknown + i] -=
                            factor * Rows.dot(condensed[member].energy()[facet * perFacet + i], given, given.length);
                }
            }
            if (patch.multipliers[member] != Patch.NONE) {
                x[patch.multipliers[member]] = source;
            }
            excess += source;
            conductance += 1 / shapes.scale(cell);
        }
        // What does not balance stays behind, mostly in the good conductors.
        for (int member = 0; patch.closed && member < patch.count - 1; member++) {
            x[patch.multipliers[member]] -= excess / (conductance * shapes.scale(patch.cells[member]));
        }
    }

    /** Fills {@link #given} with a member's share of the imbalances, and returns what its unknown outflows must add up to. */
    private double setGiven(int member, double[] imbalances) {
        int cell = patch.cells[member];
        int apex = patch.apexes[member];
        int at = cell * projections.width;
        double[][] inCell = projections.element.inCell().timesHat(apex);
        double source = dot(inCell[0], imbalances, at + outflows);
        for (int i = 1; i < inCell.length; i++) {
            given[outflows + i - 1] = dot(inCell[i], imbalances, at + outflows);
        }
        for (int facet = 0; facet < corners; facet++) {
            // The side that numbered a facet takes its jump.
            if (patch.signs[4 * member + facet] <= 0 || boundary.isDirichlet(mesh, cell, facet)) {
                for (int i = 0; i < perFacet; i++) {
                    given[facet * perFacet + i] = 0;
                }
                continue;
            }
            int other = mesh.neighbour(cell, facet);
            int beyond = other * projections.width + mesh.neighbourFacet(cell, facet) * perFacet;
            for (int i = 0; i < perFacet; i++) {
                jump[i] = imbalances[at + facet * perFacet + i] + (other == Mesh.BOUNDARY ? 0 : imbalances[beyond + i]);
            }
            double[][] hat = onFacet.timesHat(Patch.inFacet(apex, facet));
            for (int i = 0; i < perFacet; i++) {
                given[facet * perFacet + i] = -dot(hat[i], jump, 0);
            }
            source -= given[facet * perFacet];
        }
        return source;
    }

    private static double dot(double[] row, double[] values, int from) {
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += row[j] * values[from + j];
        }
        return sum;
    }
}
