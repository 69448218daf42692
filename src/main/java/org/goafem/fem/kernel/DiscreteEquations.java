package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.Optional;
import org.goafem.base.Work;
import org.goafem.solver.ElementMatrices;
import org.goafem.solver.Equations;
import org.goafem.solver.GeneralElementMatrices;
import org.goafem.solver.LinearEmbedding;
import org.goafem.solver.Unknowns;

/** The discrete primal and dual problems on one mesh, as the nonlinear solver sees them. */
public final class DiscreteEquations implements Equations {
    private final Discretisation level;
    private final Optional<PointGoal> point;

    public DiscreteEquations(Discretisation level) {
        this.level = level;
        point = PointGoal.of(level);
    }

    @Override
    public Unknowns unknowns() {
        return level.space().unknowns();
    }

    @Override
    public boolean hasEnergy() {
        return level.symmetric();
    }

    @Override
    public double[] firstGuess() {
        return Interpolation.start(level, unknown -> true);
    }

    @Override
    public double[] meanWeights(Work work) {
        return MeanZero.weights(level, work);
    }

    @Override
    public LinearEmbedding embedding() {
        return LinearSubspace.of(level.space());
    }

    @Override
    public Evaluation evaluate(double[] u, double[] z, Jacobian jacobian, Work work) {
        double[][] residuals = new double[2][u.length];
        ElementMatrices elements = level.symmetric() || jacobian == Jacobian.DEFINITE || jacobian == Jacobian.FROZEN
                ? new ElementMatrices(unknowns())
                : new GeneralElementMatrices(unknowns());
        ChunkSums total = assemble(u, z, jacobian, residuals, elements, work);
        int firstFixed = unknowns().freeOnSkeleton();
        int endOfFixed = firstFixed + u.length - unknowns().freeCount();
        // The flux through Dirichlet facets is the residual there; see DirichletFlux.
        double flux = tested(residuals[Batch.PRIMAL], z, firstFixed, endOfFixed);
        for (double[] residual : residuals) {
            Arrays.fill(residual, firstFixed, endOfFixed, 0);
        }
        Matrix matrix = new Matrix(
                elements,
                total.mayBeIndefinite,
                Math.ulp(1.0) * Math.sqrt(total.sensitivity[Batch.PRIMAL]),
                Math.ulp(1.0) * Math.sqrt(total.sensitivity[Batch.DUAL]));
        return new Evaluation(
                residuals[Batch.PRIMAL],
                residuals[Batch.DUAL],
                total.goal() + flux,
                jacobian == Jacobian.NONE ? null : matrix);
    }

    private static double tested(double[] residual, double[] z, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += z[i] == 0 ? 0 : z[i] * residual[i];
        }
        return sum;
    }

    /** Gives G(u), and adds the primal and the dual residual of every basis function, fixed or not, to the arrays. */
    public double addResiduals(double[] u, double[] z, double[] primal, double[] dual, Work work) {
        return assemble(u, z, Jacobian.NONE, new double[][] {primal, dual}, new ElementMatrices(unknowns()), work)
                .goal();
    }

    private ChunkSums assemble(
            double[] u, double[] z, Jacobian jacobian, double[][] residuals, ElementMatrices elements, Work work) {
        ChunkSums[] chunks = new ChunkSums[level.space().chunkCount()];
        work.forEachWith(chunks.length, () -> new Assembler(level, u, z, jacobian, residuals, elements, chunks, work));
        ChunkSums total = new ChunkSums();
        for (ChunkSums chunk : chunks) {
            total.add(chunk, residuals[Batch.PRIMAL], residuals[Batch.DUAL]);
        }
        point.ifPresent(part -> total.addGoal(new double[] {part.addTo(residuals[Batch.DUAL], u)}, 1));
        return total;
    }

    @Override
    public RuntimeException notFinite(double[] u) {
        return Diagnosis.notFinite(level, u);
    }
}
