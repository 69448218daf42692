package org.goafem.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.TilePane;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Goal;
import org.goafem.ui.model.Answer;
import org.goafem.ui.model.ViewOptions;

/** The lines of the answer card for a problem with several goals. A click on one turns the window to that goal. */
final class GoalList {
    /** More rows than these scroll, so that the chart keeps its room. */
    private static final double MOST_ROWS = 3.5;

    private final TilePane lines;
    private final ViewOptions view;
    private final List<ToggleButton> buttons = new ArrayList<>();

    GoalList(ScrollPane scroll, TilePane lines, ViewOptions view) {
        // The height follows from the width, and so is known only after a layout.
        lines.heightProperty()
                .subscribe(() -> Platform.runLater(() ->
                        scroll.setPrefViewportHeight(Math.min(lines.getHeight(), MOST_ROWS * lines.getTileHeight()))));
        this.lines = lines;
        this.view = view;
    }

    /** @param answers one for each goal, or none while the level is not solved */
    void show(EllipticProblem problem, List<Answer> answers) {
        List<Goal> goals = problem.goals();
        while (buttons.size() < goals.size()) {
            buttons.add(newButton());
        }
        if (lines.getChildren().size() != goals.size()) {
            lines.getChildren().setAll(buttons.subList(0, goals.size()));
        }
        int chosen = problem.goalNamed(view.get(PictureKeys.GOAL));
        for (int goal = 0; goal < goals.size(); goal++) {
            ToggleButton button = buttons.get(goal);
            Optional<Answer> answer = answers.stream().skip(goal).findFirst();
            button.setUserData(goals.get(goal).name());
            button.setText(answer.map(Answer::headline).orElse(goals.get(goal).name() + " = ?"));
            button.setSelected(goal == chosen);
        }
    }

    private ToggleButton newButton() {
        ToggleButton button = new ToggleButton();
        button.setId("answer-" + buttons.size());
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.getStyleClass().add("goal-line");
        Bind.explain(button, "Shows this goal’s dual solution");
        button.setOnAction(event -> {
            button.setSelected(true);
            view.chooseGoal((String) button.getUserData());
        });
        return button;
    }
}
