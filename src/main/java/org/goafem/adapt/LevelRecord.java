package org.goafem.adapt;

import java.util.Optional;
import org.goafem.base.Work;
import org.goafem.fem.GoalBalance;

/**
 * What a run keeps for good of a finished level: enough to show its row at once, and to compute the rest again.
 *
 * @param bisections how the mesh was made from the previous level's
 * @param method how the level was solved and marked
 * @param balance how several goals shared the marking
 * @param handMarks the cells that were marked in place of the strategy's choice
 */
public record LevelRecord(
        Bisections bisections, Method method, GoalBalance balance, Optional<HandMarks> handMarks, Row row) {
    LevelRecord withRow(Row other) {
        return new LevelRecord(bisections, method, balance, handMarks, other);
    }

    Stage.Marked mark(Stage.Estimated estimated, Work work) {
        return handMarks
                .map(marks -> new Stage.Marked(estimated, Marking.byHand(marks.cellsOf(estimated.mesh()))))
                .orElseGet(() -> estimated.mark(method, work));
    }
}
