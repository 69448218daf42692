package org.goafem.ui.controller;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.problem.Keys;
import org.goafem.problem.EllipticProblem;
import org.goafem.ui.model.Appearance;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.Names;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.Statement;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.MathLabel;
import org.goafem.ui.view.MathText;
import org.kordamp.ikonli.javafx.FontIcon;

/** The panel that states the problem and says which of the paper's assumptions it breaks. */
public final class ProblemController {
    private final Document document;
    private final Player player;
    private final Actions actions;
    private final Appearance appearance;
    private final ViewOptions view;
    private final Node tools;

    @FXML
    private ToggleButton maximiseButton;

    @FXML
    private Label title;

    @FXML
    private Label description;

    @FXML
    private MathText task;

    @FXML
    private VBox formulas;

    @FXML
    private VBox assumptions;

    @FXML
    private VBox extras;

    /** The tools, which change the problem without the editor, go beneath its statement. */
    public ProblemController(
            Document document, Player player, Actions actions, Appearance appearance, ViewOptions view, Node tools) {
        this.view = view;
        this.appearance = appearance;
        this.document = document;
        this.player = player;
        this.actions = actions;
        this.tools = tools;
    }

    @FXML
    void initialize() {
        actions.attach(maximiseButton);
        extras.getChildren().add(tools);
        // On a projector the formulas need the room, and the lecturer says the rest.
        Bind.watch(
                description,
                description.textProperty().isNotEmpty().and(appearance.presenting.not()),
                wanted -> Bind.present(description, wanted));
        document.problemProperty().subscribe(loaded -> {
            EllipticProblem problem = loaded.problem();
            title.setText(problem.title().isBlank() ? "Untitled problem" : problem.title());
            description.setText(problem.description().strip());
            task.show(loaded.spec().get(Keys.TASK));

            showFormulas();
        });
        view.figureProperty().subscribe((old, now) -> {
            if (!old.get(PictureKeys.GOAL).equals(now.get(PictureKeys.GOAL))) {
                showFormulas();
            }
        });
        ObservableValue<List<String>> all = Bindings.createObjectBinding(
                () -> Stream.concat(document.problem().warnings().stream(), player.runSet().warnings().stream())
                        .distinct()
                        .toList(),
                document.problemProperty(),
                player.runSetProperty());
        Bind.watch(assumptions, all, warnings -> {
            assumptions
                    .getChildren()
                    .setAll(warnings.stream().map(ProblemController::warning).toList());
            Bind.present(assumptions, !warnings.isEmpty());
        });
    }

    private void showFormulas() {
        EllipticProblem problem = document.problem().problem();
        MathLabel.fill(formulas, Statement.lines(problem.withOnlyGoal(problem.goalNamed(view.get(PictureKeys.GOAL)))));
    }

    private static Label warning(String text) {
        Label label = new Label(Names.inWords(text), new FontIcon("fth-alert-triangle"));
        label.getStyleClass().addAll("assumption", "fine");
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
