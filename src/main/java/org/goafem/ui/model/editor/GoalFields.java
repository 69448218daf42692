package org.goafem.ui.model.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.io.problem.FieldTexts;
import org.goafem.io.problem.GoalPoints;
import org.goafem.io.problem.Key;
import org.goafem.io.problem.Keys;

/**
 * Where one of a draft's goals keeps its fields, and the edits that move them. A lone goal and a lone point have no index in their keys.
 *
 * @param index counted from 0
 */
public record GoalFields(int index) {
    public static final GoalFields FIRST = new GoalFields(0);

    private static final String GOALS = Keys.GOALS.path();
    private static final Pattern OF_GOAL = Pattern.compile("^" + GOALS + "(?:\\[(\\d+)])?(\\..*)");

    /** All goals of a draft, of which there is at least one. */
    public static List<GoalFields> of(Draft draft) {
        return IntStream.range(0, Math.max(1, draft.count(GOALS)))
                .mapToObj(GoalFields::new)
                .toList();
    }

    /** The goal that a field belongs to, if it is one of a goal. */
    public static Optional<GoalFields> holding(String key) {
        Matcher field = OF_GOAL.matcher(key);
        return field.matches()
                ? Optional.of(new GoalFields(field.group(1) == null ? 0 : Integer.parseInt(field.group(1))))
                : Optional.empty();
    }

    /** The key that a goal's field would have if that goal were the first. Any other key stays. */
    public static String asFirst(String key) {
        return OF_GOAL.matcher(key).replaceFirst(GOALS + "$2");
    }

    /** The draft with one more goal, the integral of u. Each goal that has no name gets one. */
    public static Draft withAnother(Draft draft) {
        GoalFields added = new GoalFields(of(draft).size());
        Draft more = draft.with(GOALS, Integer.toString(added.index + 1)).with(added.key(Keys.G), "1");
        Set<String> taken =
                of(more).stream().map(goal -> goal.name(draft)).collect(Collectors.toCollection(HashSet::new));
        for (GoalFields goal : of(more)) {
            for (int number = goal.index + 1; goal.name(more).isEmpty(); number++) {
                more = taken.add("G" + number) ? more.with(goal.key(Keys.GOAL_NAME), "G" + number) : more;
            }
        }
        return more;
    }

    /** The key to which those of the goal's fields are appended. */
    public String place() {
        return FieldTexts.firstOrItem(GOALS, index);
    }

    public String key(Key<?> ofGoal) {
        return ofGoal.in(place());
    }

    /** The key of the word that stands in the place of all points, if the goal has one. */
    public String extremum() {
        return place() + "." + GoalPoints.EXTREMUM_FIELD;
    }

    public String name(Draft draft) {
        return draft.text(key(Keys.GOAL_NAME)).strip();
    }

    /** The keys of the points, of which there is at least one, though its fields may be empty. */
    public List<String> points(Draft draft) {
        int count = Math.max(1, draft.count(key(Keys.GOAL_POINT)));
        return IntStream.range(0, count)
                .mapToObj(point -> GoalPoints.place(key(Keys.GOAL_POINT), point, count))
                .toList();
    }

    /** The draft without this goal, which must not be its only one. */
    public Draft removedFrom(Draft draft) {
        int left = of(draft).size() - 1;
        return draft.renamed(key -> holding(key)
                        .filter(goal -> goal.index >= index)
                        .map(goal -> goal.index == index
                                ? ""
                                : new GoalFields(goal.index - 1).place()
                                        + key.substring(goal.place().length()))
                        .orElse(key))
                .with(GOALS, left == 1 ? "" : Integer.toString(left));
    }

    /** The draft with this goal left with nothing but its name and its reference value. */
    Draft emptied(Draft draft) {
        List<String> kept = Stream.of(Keys.GOAL_NAME, Keys.REFERENCE, Keys.REFERENCE_NOTE)
                .map(this::key)
                .toList();
        return draft.renamed(key -> holding(key).equals(Optional.of(this)) && !kept.contains(key) ? "" : key);
    }

    /** The draft with an extremum of u in the place of this goal's points; with the empty word, with neither. */
    public Draft withExtremum(Draft draft, String word) {
        return draft.withoutAll(key(Keys.GOAL_POINT))
                .withoutAll(key(Keys.WEIGHTS))
                .with(extremum(), word);
    }

    public Draft withAnotherPoint(Draft draft) {
        String list = key(Keys.GOAL_POINT);
        int count = points(draft).size();
        Draft listed = count > 1
                ? draft
                : draft.renamed(
                        key -> key.startsWith(list + "[") ? Draft.item(list, 0) + key.substring(list.length()) : key);
        return listed.with(list, Integer.toString(count + 1)).with(key(Keys.WEIGHTS), Integer.toString(count + 1));
    }

    /** The draft without one of this goal's several points. */
    public Draft withoutPoint(Draft draft, int point) {
        String list = key(Keys.GOAL_POINT);
        String first = Draft.item(list, 0);
        Draft fewer = withRoomForWeights(draft).removing(list, point).removing(key(Keys.WEIGHTS), point);
        return fewer.count(list) > 1
                ? fewer
                : fewer.with(list, "")
                        .renamed(key -> key.startsWith(first) ? list + key.substring(first.length()) : key);
    }

    /** The draft with a place for the weight of each point. */
    Draft withRoomForWeights(Draft draft) {
        return draft.has(key(Keys.WEIGHTS)) || points(draft).size() == 1
                ? draft
                : draft.with(key(Keys.WEIGHTS), Integer.toString(points(draft).size()));
    }
}
