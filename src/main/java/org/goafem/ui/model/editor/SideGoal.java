package org.goafem.ui.model.editor;

import org.goafem.io.problem.Keys;

/** The goals that a click on a part of the boundary offers. */
public enum SideGoal {
    FLUX("the outward flux", "flux", "1"),
    INTEGRAL("the integral of u", "j", "u");

    private final String description;
    private final String key;
    private final String formula;

    SideGoal(String description, String key, String formula) {
        this.description = description;
        this.key = key;
        this.formula = formula;
    }

    /** The name of a [[goal.boundary]] entry's part, counting entries from zero. */
    public static String name(int entry) {
        StringBuilder name = new StringBuilder("Σ");
        Integer.toString(entry + 1).chars().forEach(digit -> name.append((char) ('₀' + digit - '0')));
        return name.toString();
    }

    public String description() {
        return description;
    }

    /** The draft with this, over a piece of the boundary, as one more term of its goal. */
    public Draft addedTo(Draft draft, GoalFields goal, BoundaryPiece piece) {
        String sides = goal.key(Keys.GOAL_SIDES);
        int index = draft.count(sides);
        String entry = Draft.item(sides, index);
        return piece.naming()
                .apply(draft)
                .inserting(sides, index)
                .with(entry + ".name", piece.name())
                .with(entry + ".where", piece.where())
                .with(entry + "." + key, formula);
    }

    /** The draft with this as its whole goal. */
    public Draft givenTo(Draft draft, GoalFields goal, BoundaryPiece piece) {
        return addedTo(GoalShape.withoutGoal(draft, goal), goal, piece);
    }
}
