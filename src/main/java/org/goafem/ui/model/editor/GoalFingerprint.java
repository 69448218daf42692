package org.goafem.ui.model.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.goafem.io.problem.Key;
import org.goafem.io.problem.Keys;

/**
 * The texts that decide the value of G(u). Titles, spaces, unused parameters, Newton's start and the fineness of the
 * initial mesh are left out, so that changing them keeps a reference value.
 */
final class GoalFingerprint {
    private GoalFingerprint() {}

    static Map<String, String> of(Draft draft) {
        Map<String, String> meaning = new HashMap<>();
        // A condition is tested at the initial facets' midpoints, so with one the mesh has a say in the problem.
        boolean meshMatters =
                draft.fields().keySet().stream().anyMatch(key -> key.endsWith(".where") && draft.has(key));
        draft.fields().forEach((key, text) -> {
            if (decides(draft, key, meshMatters) && !text.isBlank() && !concernsOtherGoals(draft, key)) {
                meaning.put(key, text.replaceAll("\\s", ""));
            }
        });
        // A reference that is a formula in the parameters follows them.
        if (parametersIn(draft, List.of(draft.text(Draft.REFERENCE))).isEmpty()) {
            for (String name : parametersInUse(draft)) {
                meaning.put(Draft.PARAMETERS + "." + name, draft.parameter(name).replaceAll("\\s", ""));
            }
        }
        return meaning;
    }

    /** The parameters that the shape, the equation, the boundary conditions or the goal depend on, directly or not. */
    static Set<String> parametersInUse(Draft draft) {
        return parametersIn(
                draft,
                draft.fields().keySet().stream()
                        .filter(key ->
                                key.startsWith("domain.") ? DomainForm.holdsShape(key) : decides(draft, key, false))
                        .map(key -> DomainForm.holdsShape(key) ? DomainForm.words(draft.text(key)) : draft.text(key))
                        .toList());
    }

    /** Whether a field only names or counts the goals, or belongs to a later goal that has no reference value. */
    private static boolean concernsOtherGoals(Draft draft, String key) {
        return key.equals(Keys.GOALS.path())
                || GoalFields.holding(key)
                        .filter(goal -> key.equals(goal.key(Keys.GOAL_NAME))
                                || (goal.index() > 0 && !draft.has(goal.key(Keys.REFERENCE))))
                        .isPresent();
    }

    private static boolean decides(Draft draft, String key, boolean meshMatters) {
        return switch (key) {
            case "equation.start" -> false;
            case "equation.exact" -> !draft.has("equation.f");
            case "domain.divisions", "domain.size" -> meshMatters;
            default ->
                !key.startsWith(Draft.PARAMETERS)
                        && !key.startsWith("adapt.")
                        && Keys.at(key)
                                .filter(known -> known.role() == Key.Role.REMARK)
                                .isEmpty();
        };
    }

    private static Set<String> parametersIn(Draft draft, List<String> texts) {
        return Specs.definitions(draft).namesNeededBy(texts);
    }
}
