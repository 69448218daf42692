package org.goafem.ui.controller.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.goafem.io.problem.GoalPoints;
import org.goafem.io.problem.Keys;
import org.goafem.mesh.Domain;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.GoalFields;
import org.goafem.ui.model.editor.SideGoal;
import org.goafem.ui.view.MathLabel;

/** The goals' names, and the terms of the chosen one. The first goal also has shapes to drag, and the reference value. */
final class GoalSection extends Section {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final Node shapes;
    private final Node reference;
    private final List<ToggleButton> names = new ArrayList<>();

    GoalSection(EditorModel editor, Form form, Node shapes, Node reference) {
        super(editor, form);
        this.shapes = shapes;
        this.reference = reference;
    }

    @Override
    void show(Draft draft, Domain domain) {
        super.show(draft, domain);
        form.field(Draft.REFERENCE, "Reference value", "unknown")
                .pseudoClassStateChanged(STALE, draft.isReferenceStale());
        for (int goal = 0; goal < names.size(); goal++) {
            String name = new GoalFields(goal).name(draft);
            names.get(goal).setText(name.isEmpty() ? "?" : name);
        }
    }

    @Override
    Object pattern(Draft draft, Domain domain) {
        GoalFields goal = editor.goal();
        List<?> sides = draft.items(goal.key(Keys.GOAL_SIDES)).stream()
                .map(entry -> List.of(
                        draft.text(Keys.SIDE_NAME.in(entry)),
                        draft.has(Keys.SIDE_INNER.in(entry)),
                        takesSide(draft, entry, domain)))
                .toList();
        return List.of(
                domain.mesh().dimension(),
                domain.regions(),
                goal,
                GoalFields.of(draft).size(),
                draft.text(goal.extremum()),
                goal.points(draft),
                draft.has(goal.key(Keys.WEIGHTS)),
                sides);
    }

    @Override
    List<Node> rows(Draft draft, Domain domain) {
        GoalFields goal = editor.goal();
        boolean first = goal.equals(GoalFields.FIRST);
        int dimension = domain.mesh().dimension();
        VBox weights = group("Over the domain", formula(goal.key(Keys.G), "Goal weight g", "g", "0"));
        weights.getChildren().addAll(vector(goal.key(Keys.GVEC), "Goal flux weight", "g", dimension));
        weights.getChildren().add(formula(goal.key(Keys.J), "Goal density j", "j", "0, or a formula such as u^2"));

        List<Node> rows = new ArrayList<>(
                List.of(
                        goals(draft, goal),
                        new MathLabel(
                                "G(u) = {\\textstyle\\int_\\Omega}\\, (g\\,u + \\boldsymbol{g}\\cdot\\nabla u + j)\\,\\mathrm{d}x + u(p) + \\dots")));
        if (first) {
            rows.add(group("Replace the goal by one that you drag", shapes));
        }
        rows.addAll(List.of(
                weights,
                regions(domain, goal.key(Keys.G), goal.key(Keys.G)),
                points(draft, goal, dimension),
                sides(draft, goal, domain)));
        if (first) {
            rows.add(group(
                    "Reference value, for the goal error",
                    formula(Draft.REFERENCE, "Reference value", "G(u)", "unknown"),
                    reference));
        }
        return rows;
    }

    /** A button for each of several goals, and the name of the chosen one. */
    private Node goals(Draft draft, GoalFields chosen) {
        List<GoalFields> goals = GoalFields.of(draft);
        FlowPane buttons = styled(styled(new FlowPane(), "names"), "goal-names");
        names.clear();
        for (GoalFields goal : goals.size() > 1 ? goals : List.<GoalFields>of()) {
            ToggleButton button = new ToggleButton();
            button.setId("choose-goal-" + goal.index());
            button.setMnemonicParsing(false);
            button.setSelected(goal.equals(chosen));
            button.setOnAction(event -> {
                button.setSelected(true);
                editor.chosenGoalProperty().set(goal);
            });
            names.add(button);
        }
        buttons.getChildren().addAll(names);
        buttons.getChildren().add(adder("Add a goal", Keys.GOALS.path(), () -> {
            editor.edit(GoalFields::withAnother);
            editor.chosenGoalProperty().set(new GoalFields(goals.size()));
            form.focus(editor.goal().key(Keys.GOAL_NAME), null);
        }));
        VBox group = group(buttons);
        String name = chosen.key(Keys.GOAL_NAME);
        if (goals.size() > 1) {
            group.getChildren()
                    .add(row(
                            symbol("\\text{name}"),
                            form.field(name, "Name of the goal", "name"),
                            remover("this goal", chosen.place(), chosen::removedFrom)));
        } else if (draft.has(name)) {
            group.getChildren().add(row(symbol("\\text{name}"), form.field(name, "Name of the goal", "none")));
        }
        group.getChildren().add(form.remark(Keys.GOALS.path()));
        return group;
    }

    private Node points(Draft draft, GoalFields goal, int dimension) {
        String extremum = draft.text(goal.extremum());
        ComboBox<String> where = new ComboBox<>();
        List<String> words = List.of("", GoalPoints.MAXIMUM, GoalPoints.MINIMUM);
        words.forEach(word -> where.getItems().add(word.isEmpty() ? "given" : "the " + word + " of u"));
        where.setId("goal-point-kind");
        where.setAccessibleText("Where the goal is taken");
        where.getSelectionModel().select(words.indexOf(extremum));
        where.setOnAction(event -> editor.edit(old ->
                goal.withExtremum(old, words.get(where.getSelectionModel().getSelectedIndex()))));

        VBox group = group(row(styled(new Label("At a point"), "caption"), gap(), where));
        List<String> points = goal.points(draft);
        for (int i = 0; i < points.size(); i++) {
            HBox row = row(symbol(points.size() == 1 ? "p" : "p_{" + (i + 1) + "}"));
            String title = points.size() == 1 ? "Goal point" : "Goal point " + (i + 1);
            for (int axis = 0; axis < dimension && extremum.isEmpty(); axis++) {
                String name = "xyz".substring(axis, axis + 1);
                row.getChildren().add(form.field(Draft.item(points.get(i), axis), title + ", " + name, name));
            }
            if (draft.has(goal.key(Keys.WEIGHTS))) {
                row.getChildren()
                        .addAll(
                                styled(new Label("×"), "times"),
                                form.field(Draft.item(goal.key(Keys.WEIGHTS), i), title + ", weight", "1"));
            }
            if (points.size() > 1) {
                int point = i;
                row.getChildren().add(remover("point " + (i + 1), points.get(i), old -> goal.withoutPoint(old, point)));
            }
            if (row.getChildren().size() > 1) {
                group.getChildren().add(row);
            }
        }
        group.getChildren()
                .addAll(
                        indented(form.remark(goal.key(Keys.GOAL_POINT))),
                        indented(form.remark(goal.key(Keys.WEIGHTS))),
                        formula(
                                goal.key(Keys.AT_POINT),
                                "Formula at the point",
                                "\\text{take}",
                                extremum.isEmpty() ? "u, or a formula such as gradu" : "u, or a formula in u"));
        if (extremum.isEmpty()) {
            group.getChildren().add(adder("Add a point", goal.key(Keys.GOAL_POINT), () -> {
                editor.edit(goal::withAnotherPoint);
                form.focus(Draft.item(Draft.item(goal.key(Keys.GOAL_POINT), points.size()), 0), null);
            }));
        }
        return group;
    }

    private Node sides(Draft draft, GoalFields goal, Domain domain) {
        String list = goal.key(Keys.GOAL_SIDES);
        VBox sides =
                group("Over the boundary", note("Click a side in the picture for its flux, or an integral over it."));
        for (int i = 0; i < draft.count(list); i++) {
            sides.getChildren().add(card(draft, list, i, domain));
        }
        sides.getChildren()
                .add(adder("Type a part", list, (added, entry) -> added.with(Keys.SIDE_FLUX.in(entry), "1"), ".where"));
        return sides;
    }

    private Node card(Draft draft, String list, int index, Domain domain) {
        String entry = Draft.item(list, index);
        String name = SideGoal.name(index);
        MathLabel term = new MathLabel("{\\textstyle\\int_{\\Sigma_{" + (index + 1)
                + "}}}\\, (w\\,(A\\nabla u - \\boldsymbol{f})\\cdot n + j)\\,\\mathrm{d}s");
        VBox card = group(row(term, gap(), remover(name, list, index)));
        if (draft.has(Keys.SIDE_NAME.in(entry))) {
            card.getChildren().add(indented(note("on " + draft.text(Keys.SIDE_NAME.in(entry)))));
        } else {
            card.getChildren()
                    .addAll(
                            formula(Keys.SIDE_WHERE.in(entry), "Where " + name + " is", "\\text{where}", "x == 1"),
                            row(symbol(""), inner(draft, Keys.SIDE_INNER.in(entry))));
        }
        if (takesSide(draft, entry, domain)) {
            card.getChildren()
                    .add(formula(
                            Keys.SIDE.in(entry),
                            "The side that n points out of",
                            "\\text{side}",
                            "n points out of, as x < 0.5"));
        }
        card.getChildren()
                .addAll(
                        formula(Keys.SIDE_FLUX.in(entry), "Flux weight on " + name, "w", "0"),
                        formula(Keys.SIDE_J.in(entry), "Density on " + name, "j", "0"),
                        form.remark(entry));
        return styled(card, "card");
    }

    private Node inner(Draft draft, String key) {
        CheckBox inner = styled(new CheckBox("Inside the domain"), "caption");
        inner.setId(Form.id(key));
        inner.setSelected(draft.has(key));
        Bind.explain(inner, Keys.SIDE_INNER.help());
        inner.setOnAction(event -> editor.edit(old -> old.with(key, inner.isSelected() ? "yes" : "")));
        return inner;
    }

    /** Whether an entry has a side, or may select inner facets and so may need one. */
    private static boolean takesSide(Draft draft, String entry, Domain domain) {
        String name = draft.text(Keys.SIDE_NAME.in(entry)).strip();
        return draft.has(Keys.SIDE_INNER.in(entry))
                || draft.has(Keys.SIDE.in(entry))
                || domain.boundaries().stream()
                        .anyMatch(part -> !name.isEmpty()
                                && part.answersTo(name)
                                && part.members().stream().anyMatch(domain.mesh()::isInner));
    }
}
