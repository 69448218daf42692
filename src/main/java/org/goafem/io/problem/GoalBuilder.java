package org.goafem.io.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.goafem.formula.Formula;
import org.goafem.formula.Variable;
import org.goafem.mesh.Domain;
import org.goafem.problem.Equation;
import org.goafem.problem.Goal;
import org.goafem.problem.Site;

/** Turns the [goal] table, or each [[goal]] entry, into a goal. */
final class GoalBuilder {
    static final int MAX_GOALS = 100;
    private static final int MAX_POINTS = 1000;
    private static final int LONGEST_NAME = 60;

    final List<Mistake> warnings = new ArrayList<>();

    private final Domain domain;
    private final Equation equation;
    private final FormulaFields fields;
    private final SideGoalBuilder sides;
    private final Set<String> names = new HashSet<>();

    GoalBuilder(Domain domain, Equation equation, List<BitSet> ofConditions, FormulaFields fields) {
        this.domain = domain;
        this.equation = equation;
        this.fields = fields;
        sides = new SideGoalBuilder(domain, ofConditions, fields);
    }

    List<Goal> build(List<TableSpec> typed) {
        if (!isWithinLimit(Keys.GOALS, typed.size(), MAX_GOALS, "goals")
                || !isWithinLimit(Keys.GOAL_POINT, total(typed, Keys.GOAL_POINT), MAX_POINTS, "points in all goals")
                || !isWithinLimit(
                        Keys.GOAL_SIDES, total(typed, Keys.GOAL_SIDES), BoundaryBuilder.MAX_ENTRIES, "entries")) {
            return List.of();
        }
        return IntStream.range(0, typed.size())
                .mapToObj(i -> goal(FieldTexts.firstOrItem(Keys.GOALS.path(), i), typed.get(i), typed.size() > 1))
                .toList();
    }

    private static int total(List<TableSpec> goals, Key<? extends List<?>> key) {
        return goals.stream().mapToInt(goal -> goal.get(key).size()).sum();
    }

    private boolean isWithinLimit(Key<?> key, int count, int limit, String what) {
        if (count > limit) {
            fields.refuse(
                    key.path(),
                    "",
                    String.format(Locale.ROOT, "There are more than the limit of %,d %s.", limit, what));
        }
        return count <= limit;
    }

    private Goal goal(String place, TableSpec typed, boolean oneOfSeveral) {
        int mistakes = fields.mistakes.size();
        List<List<String>> points = typed.get(Keys.GOAL_POINT);
        // In one dimension a lone formula is a point, and a parameter of that name keeps its meaning.
        String word = domain.mesh().dimension() == 1 && fields.parameters.containsKey(GoalPoints.word(points))
                ? ""
                : GoalPoints.word(points);
        List<Formula> terms = termsAtPoints(place, typed);
        Goal goal = new Goal(
                name(Keys.GOAL_NAME.in(place), typed.get(Keys.GOAL_NAME), oneOfSeveral),
                fields.scalar(Keys.G.in(place), typed.get(Keys.G)),
                fields.vector(Keys.GVEC.in(place), typed.get(Keys.GVEC)),
                fields.scalar(Keys.J.in(place), typed.get(Keys.J)),
                word.isEmpty() ? points(place, typed, terms) : List.of(),
                word.isEmpty() ? Optional.empty() : Optional.of(extremum(place, typed, word, terms.get(0))),
                sides.build(Keys.GOAL_SIDES.in(place), typed.get(Keys.GOAL_SIDES)),
                fields.number(Keys.REFERENCE.in(place), typed.get(Keys.REFERENCE), "The reference value"));
        if (oneOfSeveral && goal.isEmpty() && fields.mistakes.size() == mistakes) {
            fields.refuse(
                    Keys.GOAL_NAME.in(place),
                    goal.name(),
                    "This goal asks for nothing. Give it a part, such as g, j or point.");
        }
        return goal;
    }

    private String name(String key, String typed, boolean needed) {
        String name = typed.strip();
        if (name.isEmpty() && needed) {
            fields.refuse(key, "", "Each of several goals needs a name.");
        } else if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            fields.refuse(key, typed, "A goal's name is one line of at most " + LONGEST_NAME + " characters.");
        } else if (!names.add(name)) {
            fields.refuse(key, typed, "Another goal has this name.");
        }
        return name;
    }

    /** For each point, its weight times the formula that is taken there. */
    private List<Formula> termsAtPoints(String place, TableSpec typed) {
        int count = typed.get(Keys.GOAL_POINT).size();
        List<String> weights = typed.get(Keys.WEIGHTS);
        String weightsKey = Keys.WEIGHTS.in(place);
        if (count == 0 && typed.has(Keys.AT_POINT)) {
            fields.refuse(
                    Keys.AT_POINT.in(place), typed.get(Keys.AT_POINT), "The goal has no point at which to take this.");
        }
        if (!weights.isEmpty() && weights.size() != count) {
            fields.refuse(
                    weightsKey,
                    "",
                    "Each point needs one weight, but the goal has " + count
                            + (count == 1 ? " point and " : " points and ") + weights.size()
                            + (weights.size() == 1 ? " weight." : " weights."));
        }
        Formula term =
                fields.parse(Keys.AT_POINT.in(place), typed.get(Keys.AT_POINT)).orElse(Formula.variable(Variable.U));
        return IntStream.range(0, count)
                .mapToObj(i -> i < weights.size()
                        ? fields.constant(FieldTexts.item(weightsKey, i), weights.get(i), "A weight")
                                .orElse(Formula.ONE)
                                .times(term)
                        : term)
                .toList();
    }

    private Goal.AtExtremum extremum(String place, TableSpec typed, String word, Formula term) {
        if (term.dependsOnPosition()
                || term.dependsOnGradient()
                || !term.regions().isEmpty()) {
            fields.refuse(
                    Keys.AT_POINT.in(place),
                    typed.get(Keys.AT_POINT),
                    "At the " + word
                            + " the formula may depend on u alone, since several points may share that value.");
        }
        return new Goal.AtExtremum(word.equals(GoalPoints.MAXIMUM) ? 1 : -1, term);
    }

    private List<Goal.AtPoint> points(String place, TableSpec typed, List<Formula> terms) {
        List<List<String>> texts = typed.get(Keys.GOAL_POINT);
        List<Goal.AtPoint> points = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            String key = GoalPoints.place(Keys.GOAL_POINT.in(place), i, texts.size());
            Formula term = terms.get(i);
            site(key, texts.get(i)).ifPresent(site -> {
                boolean sameInEveryCell = !term.dependsOnGradient() && !term.holdsSwitch();
                points.add(new Goal.AtPoint(
                        sameInEveryCell
                                ? site.inBestConductor(
                                        equation.diffusion().get(0).get(0))
                                : site,
                        term));
                if (term.dependsOnGradient() && site.isOnJump(equation.diffusionTriangle())) {
                    warnings.add(
                            Mistake.in(
                                    key,
                                    "",
                                    "A jumps at " + site
                                            + ", so ∇u has another value on each side. The goal takes one of them; move the point to choose."));
                }
            });
        }
        return points;
    }

    private Optional<Site> site(String key, List<String> texts) {
        boolean isWord = texts.size() == 1
                && !fields.parameters.containsKey(texts.get(0))
                && texts.get(0).matches("\\p{L}{3,}[ .]*");
        if (isWord) {
            fields.refuse(
                    key,
                    texts.get(0),
                    "This is no point. Write its coordinates in brackets, or \"maximum\" or \"minimum\".");
            return Optional.empty();
        }
        return fields.point(
                key, texts, domain.mesh().dimension() == 1 ? " Several points are written as [[0.25], [0.5]]." : "");
    }
}
