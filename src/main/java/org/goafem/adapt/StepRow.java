package org.goafem.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.goafem.fem.SolverIterate;
import org.goafem.solver.KrylovSteps;

/**
 * One solver step's line of the table.
 *
 * @param row the level's row with η, the goal, the errors and the counts as they were after this step
 */
public record StepRow(Row row, SolverIterate iterate) {
    /** The rows of a level's steps. The last is the level's own row, and stands for the start if no step was needed. */
    public static List<StepRow> of(Row level, List<SolverIterate> iterates) {
        List<StepRow> rows = new ArrayList<>();
        int linearSteps = 0;
        for (int step = 1; step < iterates.size() - 1; step++) {
            SolverIterate iterate = iterates.get(step);
            linearSteps += iterate.linearSteps();
            Row row = new Row(
                    level.level(),
                    level.elements(),
                    level.dofs(),
                    0,
                    iterate.eta(),
                    level.zeta(),
                    iterate.eta() * Math.hypot(iterate.eta(), level.zeta()),
                    iterate.goal(),
                    level.signedGoalError().stream()
                            .map(error -> error + level.goal() - iterate.goal())
                            .findAny(),
                    iterate.energyError(),
                    step,
                    linearSteps,
                    // The dual problem belongs to the last iterate.
                    Optional.of(new KrylovSteps(linearSteps, 0)),
                    level.seconds(),
                    level.work() - (long) (iterates.size() - 1 - step) * level.elements(),
                    OptionalDouble.empty(),
                    List.of(),
                    List.of(),
                    List.of());
            rows.add(new StepRow(row, iterate));
        }
        rows.add(new StepRow(level, iterates.get(iterates.size() - 1)));
        return rows;
    }
}
