package org.goafem.ui.model.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.goafem.adapt.TestRuns;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;
import org.junit.jupiter.api.Test;

/** Goals and points come and go, and the fields of the others stay theirs. */
class GoalFieldsTest {
    private static final ProblemSpec THREE = TestRuns.problem("""
            [domain]
            box = [[0, 0], [1, 1]]
            [[goal]]
            name = "mean"
            g = 1
            reference = 0
            [[goal]]
            name = "G4"
            point = [[0.1, 0.2], [0.3, 0.4], [0.5, 0.6]]
            weights = [1, 2, 3]
            [[goal]]
            name = "loss"
            [[goal.boundary]]
            name = "top"
            flux = 1
            """).spec();

    private static List<TableSpec> goals(Draft draft) {
        return Specs.spec(draft, THREE.get(Keys.DOMAIN), 2).get(Keys.GOALS);
    }

    @Test
    void removingGoalsLeavesTheOthersAsTheyWere() {
        List<TableSpec> all = THREE.get(Keys.GOALS);
        Draft two = new GoalFields(1).removedFrom(Specs.draft(THREE));
        assertThat(goals(two)).as("with the first one's reference value").containsExactly(all.get(0), all.get(2));
        assertThat(goals(GoalFields.FIRST.removedFrom(two))).containsExactly(all.get(2));
    }

    @Test
    void aNewGoalGetsANameThatIsFree() {
        assertThat(goals(GoalFields.withAnother(Specs.draft(THREE))))
                .extracting(goal -> goal.get(Keys.GOAL_NAME))
                .containsExactly("mean", "G4", "loss", "G5");
    }

    @Test
    void aPointTakesItsWeightAlong() {
        GoalFields goal = new GoalFields(1);
        Draft one = goal.withoutPoint(goal.withoutPoint(Specs.draft(THREE), 0), 1);
        assertThat(goals(one).get(1).get(Keys.GOAL_POINT)).containsExactly(List.of("0.3", "0.4"));
        assertThat(goals(one).get(1).get(Keys.WEIGHTS)).containsExactly("2");

        TableSpec two = goals(goal.withAnotherPoint(one)).get(1);
        assertThat(two.get(Keys.GOAL_POINT)).containsExactly(List.of("0.3", "0.4"), List.of("0", "0"));
        assertThat(two.get(Keys.WEIGHTS)).containsExactly("2", "1");
    }
}
