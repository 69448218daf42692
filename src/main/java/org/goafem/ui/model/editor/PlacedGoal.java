package org.goafem.ui.model.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.TypedNumbers;

/**
 * One of a draft's goals, where that is one of the shapes. The shapes' parameters have fixed names, so only the first goal is a disc or a box.
 *
 * @param sizes the radius, or a box's half sides; none for a point
 */
public record PlacedGoal(GoalFields fields, GoalShape shape, List<Double> centre, List<Double> sizes) {
    /** The first goal. */
    public static Optional<PlacedGoal> of(Draft draft, int dimension) {
        return of(draft, GoalFields.FIRST, dimension);
    }

    public static Optional<PlacedGoal> of(Draft draft, GoalFields goal, int dimension) {
        GoalShape shape = Arrays.stream(GoalShape.values())
                .filter(some ->
                        goal.equals(GoalFields.FIRST) && some.weight(dimension).equals(draft.text("goal.g")))
                .findFirst()
                .orElse(GoalShape.POINT);
        return numbers(draft, centreFields(draft, goal, shape, dimension))
                .flatMap(centre -> numbers(draft, parameterFields(draft, shape.sizes(dimension)))
                        .map(sizes -> new PlacedGoal(goal, shape, centre, sizes)));
    }

    public int dimension() {
        return centre.size();
    }

    /** Half the shape's width along an axis. */
    public double size(int axis) {
        return sizes.isEmpty() ? 0 : sizes.get(Math.min(axis, sizes.size() - 1));
    }

    /** The draft with its numbers set to this place and size. */
    public Draft givenTo(Draft draft) {
        Draft moved = with(draft, centreFields(draft, fields, shape, dimension()), centre);
        return with(moved, parameterFields(draft, shape.sizes(dimension())), sizes);
    }

    /** The fields that hold the centre. A point's coordinate is typed as a number, or as the name of a parameter. */
    private static List<String> centreFields(Draft draft, GoalFields goal, GoalShape shape, int dimension) {
        return shape != GoalShape.POINT
                ? parameterFields(draft, GoalShape.centre(dimension))
                : IntStream.range(0, dimension)
                        .mapToObj(axis -> Draft.item(goal.key(Keys.GOAL_POINT), axis))
                        .map(key ->
                                parameterField(draft, draft.text(key).strip()).orElse(key))
                        .toList();
    }

    /** A missing parameter gets the empty key, under which there is no text. */
    private static List<String> parameterFields(Draft draft, List<String> names) {
        return names.stream()
                .map(name -> parameterField(draft, name).orElse(""))
                .toList();
    }

    private static Optional<String> parameterField(Draft draft, String name) {
        return draft.indexOfParameter(name).stream()
                .mapToObj(index -> Draft.item(Draft.PARAMETERS, index) + ".value")
                .findAny();
    }

    private static Draft with(Draft draft, List<String> keys, List<Double> values) {
        Draft changed = draft;
        for (int i = 0; i < keys.size(); i++) {
            changed = changed.with(keys.get(i), TypedNumbers.text(values.get(i)));
        }
        return changed;
    }

    private static Optional<List<Double>> numbers(Draft draft, List<String> keys) {
        List<OptionalDouble> values =
                keys.stream().map(key -> Scale.number(draft.text(key))).toList();
        return values.stream().allMatch(OptionalDouble::isPresent)
                ? Optional.of(values.stream().map(OptionalDouble::getAsDouble).toList())
                : Optional.empty();
    }
}
