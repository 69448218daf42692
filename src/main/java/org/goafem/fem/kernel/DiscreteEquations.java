package org.goafem.fem.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.util.Matrix;
import org.goafem.base.Work;
import org.goafem.fem.data.Form;
import org.goafem.fem.data.JacobianTerms;
import org.goafem.fem.data.LocalForm;
import org.goafem.fem.data.Support;
import org.goafem.fem.element.Derivatives;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.problem.WeakForm;
import org.goafem.solver.ElementMatrices;
import org.goafem.solver.Equations;
import org.goafem.solver.GeneralElementMatrices;
import org.goafem.solver.LinearEmbedding;
import org.goafem.solver.Unknowns;

/** The discrete primal and dual problems on one mesh, as the nonlinear solver sees them. */
public final class DiscreteEquations implements Equations {
    /**
     * A linear problem with the same data, whose solution is a first guess: the diffusion is taken at a typical u and ∇u, and the
     * reactions are linearised at 0 and made to absorb.
     */
    private static final Form LINEAR = local -> {
        WeakForm form = local.primal();
        if (local.isConcentrated() && local.support() != Support.POINT) {
            return form.map(formula -> Formula.ZERO);
        }
        List<Formula> diffusion = local.fillsCell()
                ? JacobianTerms.definite(local.diffusion().stream()
                        .map(LocalForm::atTrialSolution)
                        .toList())
                : local.diffusion();
        int d = form.dimension();
        List<Formula> flux = IntStream.range(0, d)
                .mapToObj(row -> form.flux()
                        .get(row)
                        .withSolution(Formula.ZERO)
                        .plus(Formula.sum(
                                d,
                                k -> diffusion
                                        .get(Derivatives.pair(row, k))
                                        .times(Formula.variable(Variable.gradient(k))))))
                .toList();
        Formula slope = form.linearised(0, 0).withSolution(Formula.ZERO).abs();
        return new WeakForm(
                flux,
                form.reaction().withSolution(Formula.ZERO).plus(slope.times(Formula.variable(Variable.U))),
                Formula.ZERO);
    };

    private final Discretisation level;
    private final Form primal;

    /** The level as it was last cut, and the u_h that it was cut at. The solver often asks twice at one iterate. */
    private Discretisation cut;

    private double[] cutAt = {};

    public DiscreteEquations(Discretisation level) {
        this(level, Form.PRIMAL);
    }

    private DiscreteEquations(Discretisation level, Form primal) {
        this.level = level;
        this.primal = primal;
        cut = level;
    }

    /** The linear problem whose solution serves as a first guess where the given one does not. */
    public DiscreteEquations linearStandIn() {
        return new DiscreteEquations(level, LINEAR);
    }

    /** The level with its cells cut at u; see {@link Discretisation#cutAt}. The array must not have changed since an earlier call. */
    public synchronized Discretisation cutAt(double[] u, Work work) {
        if (u != cutAt && primal == Form.PRIMAL) {
            cut = level.cutAt(u, work);
            cutAt = u;
        }
        return cut;
    }

    @Override
    public Unknowns unknowns() {
        return level.space().unknowns();
    }

    @Override
    public boolean hasEnergy() {
        return level.symmetric() || primal == LINEAR;
    }

    @Override
    public boolean hasReaction() {
        return level.plans().undecided().primal().holdsReaction();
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
    public Evaluation evaluate(double[] u, double[][] z, Jacobian jacobian, Work work) {
        Fields fields = Fields.of(primal, u, z);
        double[][] residuals = new double[fields.size()][u.length];
        ElementMatrices elements = hasEnergy() || jacobian == Jacobian.DEFINITE || jacobian == Jacobian.FROZEN
                ? new ElementMatrices(unknowns())
                : new GeneralElementMatrices(unknowns());
        ChunkSums total = assemble(cutAt(u, work), fields, jacobian, residuals, elements, work);
        int firstFixed = unknowns().freeOnSkeleton();
        int endOfFixed = firstFixed + u.length - unknowns().freeCount();
        double[] goals = new double[z.length];
        // The flux through Dirichlet facets is the residual there; see WeakForm.onFacets.
        Arrays.setAll(goals, goal -> total.goal(goal + 1) + tested(residuals[0], z[goal], firstFixed, endOfFixed));
        for (double[] residual : residuals) {
            Arrays.fill(residual, firstFixed, endOfFixed, 0);
        }
        double[] rounding = Arrays.stream(total.sensitivity)
                .map(square -> Math.ulp(1.0) * Math.sqrt(square))
                .toArray();
        return new Evaluation(
                residuals,
                goals,
                jacobian == Jacobian.NONE ? null : new Matrix(elements, total.mayBeIndefinite, rounding));
    }

    private static double tested(double[] residual, double[] z, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += z[i] == 0 ? 0 : z[i] * residual[i];
        }
        return sum;
    }

    /** Each field's residual for every basis function, fixed or not, and the integral of its goal. */
    @SuppressWarnings("ArrayRecordComponent") // results are never compared
    public record Assembled(double[][] residuals, double[] goals) {}

    /** For any fields, on a level that is already cut at their u. */
    public static Assembled assemble(Discretisation level, Fields fields, Work work) {
        double[][] residuals = new double[fields.size()][fields.u().length];
        ChunkSums total = assemble(
                level,
                fields,
                Jacobian.NONE,
                residuals,
                new ElementMatrices(level.space().unknowns()),
                work);
        return new Assembled(
                residuals,
                IntStream.range(0, fields.size()).mapToDouble(total::goal).toArray());
    }

    private static ChunkSums assemble(
            Discretisation level,
            Fields fields,
            Jacobian jacobian,
            double[][] residuals,
            ElementMatrices elements,
            Work work) {
        ChunkSums[] chunks = new ChunkSums[level.space().chunkCount()];
        CellKernel.run(level, work, () -> new Assembler(level, fields, jacobian, residuals, elements, chunks, work));
        ChunkSums total = new ChunkSums(fields.size());
        for (ChunkSums chunk : chunks) {
            total.add(chunk, residuals);
        }
        return total;
    }

    @Override
    public RuntimeException notFinite(double[] u) {
        return Diagnosis.notFinite(level, u);
    }
}
