package org.goafem.ui.model;

import java.util.List;
import java.util.Optional;
import org.goafem.adapt.Stage;
import org.goafem.figure.picture.Panel;
import org.goafem.mesh.Bisection;
import org.goafem.mesh.Mesh;

/**
 * All that the pictures and the explanation show of one position. The worker makes it, and nothing changes it.
 *
 * @param views one for each pictured track, from left to right
 * @param innerSteps how many moments slow motion has to show before the lead's phase is finished
 */
public record Snapshot(Position position, List<View> views, int leadIndex, Explanation explanation, int innerSteps) {
    /**
     * A level of one run.
     *
     * @param level with all its fields, whatever the phase; empty before the first solve
     * @param panel what the picture shows, which once Refine is finished is the next level's mesh
     * @param levelPanel the solved level, whatever the phase
     */
    public record View(
            int trackId,
            String name,
            Bisection.Rule rule,
            Optional<Stage.Marked> level,
            Panel panel,
            Panel levelPanel) {
        public Mesh mesh() {
            return panel.mesh();
        }
    }

    /** The moment before this one in slow motion. */
    Position previousSlowly() {
        int step = position.step() == 0 ? innerSteps : position.step() - 1;
        return step > 0 ? position.atStep(step) : position.previous();
    }

    public View lead() {
        return views.get(leadIndex);
    }

    public List<Panel> panels() {
        return views.stream().map(View::panel).toList();
    }

    public int dimension() {
        return lead().mesh().dimension();
    }
}
