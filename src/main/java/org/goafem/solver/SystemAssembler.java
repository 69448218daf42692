package org.goafem.solver;

import java.util.BitSet;
import org.goafem.base.Work;

/** Turns the element matrices of one space into linear systems with their preconditioners. */
final class SystemAssembler {
    private final Equations equations;
    private final RowAssembler rows;
    private final LinearEmbedding embedding;
    private final boolean slow;
    private final Work work;

    private SystemAssembler(
            Equations equations, RowAssembler rows, LinearEmbedding embedding, boolean slow, Work work) {
        this.equations = equations;
        this.rows = rows;
        this.embedding = embedding;
        this.slow = slow;
        this.work = work;
    }

    /** @param slow see {@link Hierarchies#slow} */
    static SystemAssembler of(Equations equations, boolean slow, Work work) {
        Work.Pair<RowAssembler, LinearEmbedding> parts =
                work.pair(() -> new RowAssembler(equations.unknowns()), equations::embedding);
        return new SystemAssembler(equations, parts.first(), parts.second(), slow, work);
    }

    /** For a matrix that is positive definite or not symmetric, while the solver stands at u. */
    LinearSystem system(Equations.Matrix matrix, Multigrid.Recipe recipe, double[] u) {
        RowAssembler.Matrices sums =
                rows.assemble(matrix.elements(), embedding, recipe.smoothed(embedding.vertexCount()), work);
        Multigrid multigrid = recipe.build(
                sums.linear(),
                embedding.vertexCount(),
                () -> FloatingParts.loose(equations.unknowns(), embedding, sums.linear()));
        FloatingParts floating = FloatingParts.of(equations, embedding, multigrid.anchors(), sums.skeleton(), u, work);
        Factorisation factors =
                slow && floating.count() == 0 ? Factorisation.of(sums.skeleton(), equations.unknowns(), work) : null;
        return LinearSystem.of(matrix, sums.skeleton(), embedding, multigrid, factors, floating, work);
    }

    /** For a symmetric matrix that may be indefinite, preconditioned by a stand-in that is not. */
    LinearSystem indefinite(Equations.Matrix matrix, Equations.Matrix standIn, Multigrid.Recipe recipe, double[] u) {
        SparseMatrix skeleton =
                rows.assemble(matrix.elements(), embedding, new BitSet(), work).skeleton();
        return system(standIn, recipe, u).preconditioning(matrix.elements(), skeleton);
    }
}
