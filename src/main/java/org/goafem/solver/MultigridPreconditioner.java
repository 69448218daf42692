package org.goafem.solver;

/** Forward Gauss–Seidel on the skeleton, a multigrid cycle for linear elements, backward Gauss–Seidel. */
final class MultigridPreconditioner implements Preconditioner {
    private final SparseMatrix matrix;
    private final LinearEmbedding embedding;
    private final Multigrid.Cycle cycle;
    private final double[] smoothed;
    private final double[] rest;
    private final double[] atVertices;

    MultigridPreconditioner(SparseMatrix matrix, LinearEmbedding embedding, Multigrid multigrid) {
        this.matrix = matrix;
        this.embedding = embedding;
        cycle = multigrid.new Cycle();
        smoothed = new double[matrix.size()];
        rest = new double[matrix.size()];
        atVertices = new double[embedding.vertexCount()];
    }

    @Override
    public double begin(double[] residual) {
        double energy = matrix.sweepForward(residual, smoothed, rest);
        embedding.restrict(rest, atVertices);
        return energy + cycle.down(atVertices);
    }

    @Override
    public void finish(double[] out) {
        cycle.up(atVertices);
        embedding.prolong(atVertices, out);
        matrix.sweepBackward(rest, out);
        Vectors.combine(1, out, 1, smoothed, out, matrix.size());
    }
}
