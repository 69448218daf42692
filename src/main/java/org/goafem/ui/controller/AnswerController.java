package org.goafem.ui.controller;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.problem.EllipticProblem;
import org.goafem.ui.model.Answer;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.Position;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Runs;
import org.goafem.ui.model.Verdict;
import org.goafem.ui.model.ViewOptions;
import org.jspecify.annotations.Nullable;

/** The card that gives the goal, its error and whether that is proved. In a comparison it says the result. */
public final class AnswerController {
    private static final PseudoClass PROVED = PseudoClass.getPseudoClass("proved");
    private static final PseudoClass PENDING = PseudoClass.getPseudoClass("pending");
    private static final PseudoClass COMPARING = PseudoClass.getPseudoClass("comparing");

    /** The last answer stays for so long while the next claim is made, so that the card does not flicker on small meshes. */
    private static final Duration GRACE = Duration.millis(200);

    private final PauseTransition grace = new PauseTransition(GRACE);
    private final Player player;
    private final Runs runs;
    private final ViewOptions view;
    private @Nullable GoalList goals;

    @FXML
    private VBox root;

    @FXML
    private VBox card;

    @FXML
    private Label briefTrust;

    @FXML
    private TextFlow flow;

    @FXML
    private HBox head;

    @FXML
    private Label headline;

    @FXML
    private Button moreDigits;

    @FXML
    private Text trust;

    @FXML
    private Text words;

    @FXML
    private ScrollPane goalScroll;

    @FXML
    private TilePane goalLines;

    public AnswerController(Player player, Runs runs, ViewOptions view) {
        this.player = player;
        this.runs = runs;
        this.view = view;
    }

    @FXML
    void initialize() {
        moreDigits.setOnAction(event -> runs.moreDigits(view.figure()));
        goals = new GoalList(goalScroll, goalLines, view);
        Bind.explain(moreDigits, "Lets the program choose a method that gives two more digits");
        root.getPseudoClassStates().subscribe(this::update);
        grace.setOnFinished(event -> show());
        Stream.of(player.snapshotProperty(), player.runSetProperty(), player.slowProperty(), view.figureProperty())
                .forEach(value -> value.addListener((source, old, now) -> update()));
        update();
    }

    private void update() {
        if (player.isRushing()) {
            return;
        }
        if (isPending() && !card.getPseudoClassStates().contains(PENDING)) {
            grace.play();
        } else {
            grace.stop();
            show();
        }
    }

    private Optional<Answer> answer() {
        return Answer.of(player.runSet().lead(), player.snapshot().position(), view.figure())
                .filter(any -> !player.runSet().isComparing());
    }

    private boolean isPending() {
        return answer().filter(known -> known.trust() == Answer.Trust.PENDING).isPresent();
    }

    private void show() {
        RunSet runSet = player.runSet();
        Position position = player.snapshot().position();
        Optional<Answer> answer = answer();
        card.pseudoClassStateChanged(PENDING, isPending());
        card.pseudoClassStateChanged(COMPARING, runSet.isComparing());
        card.pseudoClassStateChanged(
                PROVED,
                answer.filter(known -> known.trust() == Answer.Trust.PROVED).isPresent());
        Bind.present(head, !runSet.isComparing());
        EllipticProblem problem = runSet.lead().run().problem();
        headline.setText(answer.map(Answer::headline)
                .orElse(problem.goals()
                                .get(problem.goalNamed(view.get(PictureKeys.GOAL)))
                                .label() + " = ?"));
        Bind.present(goalScroll, problem.goals().size() > 1 && !runSet.isComparing());
        if (goals != null && goalScroll.isVisible()) {
            goals.show(problem, Answer.ofEveryGoal(runSet.lead(), position));
        }
        moreDigits.setDisable(
                answer.isEmpty() || isPending() || player.slowProperty().get());
        trust.setText(answer.map(known -> known.trust().label() + ". ").orElse(""));
        words.setText(
                runSet.isComparing()
                        ? Verdict.of(runSet, position, view.figure())
                        : answer.map(Answer::explanation)
                                .orElse("The goal and its error appear here once this level is solved."));
        boolean brief = root.getPseudoClassStates().contains(Panels.BRIEF) && !runSet.isComparing();
        Bind.present(flow, !brief);
        Bind.present(briefTrust, brief);
        briefTrust.setText(answer.map(known -> known.trust().label()).orElse(""));
        Bind.explain(briefTrust, words.getText());
    }
}
