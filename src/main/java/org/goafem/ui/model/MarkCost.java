package org.goafem.ui.model;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.base.Work;
import org.goafem.figure.picture.Pick;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Refinement;

/**
 * What marking one cell alone would do.
 *
 * @param split the cells that would be bisected, that one included
 * @param added how many more cells the mesh would have
 */
public record MarkCost(BitSet split, int added) {
    /** The whole mesh is refined to find out, which above this size would hold up the pointer. */
    private static final int MOST_CELLS = 30_000;

    /** Known in the phases Mark and Refine, on a mesh that is not too large. */
    public static Optional<MarkCost> of(Snapshot snapshot, Pick pick) {
        Mesh mesh = pick.mesh();
        BitSet cell = new BitSet();
        cell.set(pick.cell());
        if (snapshot.position().phase().compareTo(ShownPhase.MARK) < 0
                || mesh.cellCount() > MOST_CELLS
                || !Bisection.tooSmall(mesh, cell).isEmpty()) {
            return Optional.empty();
        }
        Refinement refinement =
                Bisection.refine(mesh, cell, snapshot.views().get(pick.run()).rule(), new Work(1));
        BitSet split = new BitSet();
        IntStream.range(0, mesh.cellCount())
                .filter(coarse -> refinement.childCount(coarse) > 1)
                .forEach(split::set);
        return Optional.of(new MarkCost(split, refinement.fine().cellCount() - mesh.cellCount()));
    }
}
