package org.goafem.fem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goafem.base.ComputationException;
import org.goafem.base.Work;
import org.goafem.fem.equilibration.EnergyNorm;
import org.goafem.fem.equilibration.Equilibration;
import org.goafem.fem.equilibration.FluxPair;
import org.goafem.fem.kernel.Discretisation;
import org.goafem.fem.kernel.Field;
import org.goafem.fem.kernel.Fields;
import org.goafem.fem.kernel.Lifting;
import org.goafem.fem.kernel.MeanZero;
import org.goafem.problem.Monotonicity;

/**
 * A solution as equilibration takes it.
 *
 * @param level cut at u_h, with fine rules
 * @param fields the equation and the dual problems, with the liftings of their Dirichlet data
 * @param objection why the equation is not known to be {@linkplain Monotonicity monotone}; empty if it is
 */
public record LiftedSolution(
        Solution solution, Discretisation level, Fields fields, EnergyNorm norm, Optional<String> objection) {
    public static LiftedSolution of(Solution solution, Work work) {
        return of(solution, solution.fields(), work);
    }

    /** The same with more fields than the solution's own. */
    static LiftedSolution of(Solution solution, Fields plain, Work work) {
        Discretisation level = solution.level().cutFinelyAt(solution.u, work);
        List<Lifting> liftings = IntStream.range(0, plain.size())
                .mapToObj(field -> Lifting.of(level, plain, field))
                .flatMap(Optional::stream)
                .toList();
        Fields fields = MeanZero.constrained(level, plain.lifted(liftings), work);
        Optional<String> objection = solution.level().objectionToMonotonicity(solution.problem());
        return new LiftedSolution(
                solution, level, fields, EnergyNorm.of(level, fields, objection.isEmpty(), work), objection);
    }

    /** The raw flux of u_h beside the equilibrated one. */
    public FluxPair fluxes(Work work) {
        requireDefinite();
        return Equilibration.fluxes(level, fields, norm, work);
    }

    /** The bounds for the residuals of the equation and of some linear problems at this u_h. */
    public Equilibration equilibrated(Fields some, Work work) {
        requireDefinite();
        return Equilibration.of(level, some, norm, work);
    }

    /** The equilibrated terms of u_h alone; empty if the fluxes cannot be equilibrated. */
    Optional<double[]> primalTerms(Work work) {
        return norm.isDefinite()
                ? Optional.of(Equilibration.of(level, fields.with(List.of(Field.PRIMAL)), norm, work)
                        .terms(0))
                : Optional.empty();
    }

    private void requireDefinite() {
        if (!norm.isDefinite()) {
            throw new ComputationException(
                    "The fluxes cannot be equilibrated, since the diffusion, linearised at u_h, is not positive definite everywhere.");
        }
    }
}
