package org.goafem.ui.model.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.io.problem.TypedNumbers;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;

/**
 * Goals that can be dragged. Disc and box are ordinary weights g of integral 1, whose place and size are parameters, so
 * a saved file runs anywhere and is recognised again by its formula.
 */
public enum GoalShape {
    DISC("Disc", "The mean of u over a disc"),
    BOX("Box", "The mean of u over a box"),
    POINT("Point", "The value of u at a point");

    private static final List<String> CENTRE = List.of("x_g", "y_g", "z_g");
    private static final List<String> HALF_SIDES = List.of("w_g", "h_g", "d_g");
    private static final String RADIUS = "r_g";
    private static final String AXES = "xyz";

    private static final double FIRST_SIZE = 0.1;

    private final String label;
    private final String description;

    GoalShape(String label, String description) {
        this.label = label;
        this.description = description;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    /** The parameters that hold the centre. */
    public static List<String> centre(int dimension) {
        return CENTRE.subList(0, dimension);
    }

    /** The parameters that hold the radius, or a box's half sides. */
    public List<String> sizes(int dimension) {
        return switch (this) {
            case DISC -> List.of(RADIUS);
            case BOX -> HALF_SIDES.subList(0, dimension);
            case POINT -> List.of();
        };
    }

    /** The formula for g; empty for the point. */
    String weight(int dimension) {
        String squaredDistance = joined(dimension, " + ", i -> "(" + AXES.charAt(i) + " - " + CENTRE.get(i) + ")^2");
        return switch (this) {
            case DISC ->
                "(" + squaredDistance + " < r_g^2) / "
                        + List.of("(2*r_g)", "(pi*r_g^2)", "(4/3*pi*r_g^3)").get(dimension - 1);
            case BOX ->
                "(" + joined(dimension, " and ", GoalShape::between) + ") / (" + (1 << dimension) + "*"
                        + joined(dimension, "*", HALF_SIDES::get) + ")";
            case POINT -> "";
        };
    }

    /** The draft with this as its goal: where its present shape is, or else somewhere inside the mesh. */
    public Draft placedIn(Draft draft, Mesh mesh) {
        int dimension = mesh.dimension();
        Bounds bounds = Bounds.of(mesh);
        double shortest = FirstPlace.shortestSide(mesh, bounds);
        double step = FirstPlace.step(mesh, bounds);
        Draft placed = withoutGoal(draft, GoalFields.FIRST);
        Optional<PlacedGoal> old = PlacedGoal.of(draft, dimension);
        List<Double> centre = old.map(PlacedGoal::centre).orElseGet(() -> FirstPlace.GOAL.in(mesh));
        for (int i = 0; i < dimension; i++) {
            placed = placed.withParameter(CENTRE.get(i), TypedNumbers.text(centre.get(i)))
                    .with(Draft.item(Draft.POINT, i), this == POINT ? CENTRE.get(i) : "");
        }
        for (String size : sizes(dimension)) {
            placed = placed.withParameter(size, TypedNumbers.text(Rounding.snap(FIRST_SIZE * shortest, step)));
        }
        return placed.with("goal.g", weight(dimension));
    }

    /** The draft with one of its goals made 0. */
    static Draft withoutGoal(Draft draft, GoalFields goal) {
        return withoutShape(goal.emptied(draft));
    }

    /** Removes the parameters of an earlier shape, unless another formula has come to use them. */
    private static Draft withoutShape(Draft draft) {
        Set<String> used = GoalFingerprint.parametersInUse(draft);
        List<String> names = new ArrayList<>(CENTRE);
        names.addAll(HALF_SIDES);
        names.add(RADIUS);
        Draft bare = draft;
        for (String name : names) {
            int index = bare.indexOfParameter(name).orElse(-1);
            bare = index < 0 || used.contains(name) ? bare : bare.removing(Draft.PARAMETERS, index);
        }
        return bare;
    }

    private static String between(int axis) {
        String centre = CENTRE.get(axis);
        String half = HALF_SIDES.get(axis);
        return centre + " - " + half + " < " + AXES.charAt(axis) + " < " + centre + " + " + half;
    }

    private static String joined(int dimension, String separator, IntFunction<String> term) {
        return IntStream.range(0, dimension).mapToObj(term).collect(Collectors.joining(separator));
    }
}
