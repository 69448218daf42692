package org.goafem.figure.picture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;

/**
 * The coarsest mesh that refines two others, with the number of bisections by which the first is finer than the second
 * on each of its cells. Both must come from one initial mesh. Bisection then lists their cells in the same order of
 * the same trees, so one pass over both lists pairs them.
 */
final class CommonRefinement {
    final Mesh mesh;
    private final int[] first;
    private final int[] second;

    private CommonRefinement(Mesh mesh, Mesh first, Mesh second) {
        this.mesh = mesh;
        this.first = generations(mesh, first);
        this.second = generations(mesh, second);
    }

    static CommonRefinement of(Mesh first, Mesh second, Work work) {
        Mesh common = first.cellCount() >= second.cellCount() ? first : second;
        Mesh other = first.cellCount() >= second.cellCount() ? second : first;
        while (true) {
            int[] wanted = generations(common, other);
            BitSet coarser = new BitSet();
            for (int cell = 0; cell < wanted.length; cell++) {
                coarser.set(cell, common.generation(cell) < wanted[cell]);
            }
            if (coarser.isEmpty()) {
                return new CommonRefinement(common, first, second);
            }
            common = Bisection.refine(common, coarser, Bisection.Rule.BISEC1, work)
                    .fine();
        }
    }

    /** Whether both are refinements of one initial mesh, as far as the volumes of its cells tell. */
    static boolean exists(Mesh first, Mesh second) {
        double[] one = initialVolumes(first);
        double[] other = initialVolumes(second);
        return first.dimension() == second.dimension()
                && one.length == other.length
                && IntStream.range(0, one.length).allMatch(cell -> Math.abs(one[cell] / other[cell] - 1) < 1e-9);
    }

    private static double[] initialVolumes(Mesh mesh) {
        double[] volumes = new double
                [IntStream.range(0, mesh.cellCount())
                                .map(mesh::initialCell)
                                .max()
                                .orElse(0)
                        + 1];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            volumes[mesh.initialCell(cell)] += mesh.volume(cell);
        }
        return volumes;
    }

    /** Positive where the first mesh is finer. Each unit halves the volume. */
    int lead(int cell) {
        return first[cell] - second[cell];
    }

    /** For each cell of a mesh, the generation of a cell of the other one that overlaps it. */
    private static int[] generations(Mesh mesh, Mesh other) {
        int[] generations = new int[mesh.cellCount()];
        for (int cell = 0, partner = 0; cell < generations.length; ) {
            int coarser = Math.min(mesh.generation(cell), other.generation(partner));
            int end = endOfSubtree(mesh, cell, coarser);
            Arrays.fill(generations, cell, end, other.generation(partner));
            cell = end;
            partner = endOfSubtree(other, partner, coarser);
        }
        return generations;
    }

    /** The cell after those that, from this one on, fill a cell of the given generation. */
    private static int endOfSubtree(Mesh mesh, int from, int generation) {
        // The volume so far as a binary fraction: two halves of one generation carry over to the one before.
        BitSet filled = new BitSet();
        int cell = from;
        while (!filled.get(generation)) {
            int digit = filled.previousClearBit(mesh.generation(cell));
            filled.clear(digit, mesh.generation(cell++) + 1);
            filled.set(digit);
        }
        return cell;
    }
}
