package org.goafem.ui.controller.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.problem.Assumption;
import org.goafem.problem.Assumptions;
import org.goafem.problem.EllipticProblem;
import org.goafem.problem.Finding;
import org.goafem.problem.Typeset;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.Names;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.view.MathLabel;
import org.goafem.ui.view.Painter;
import org.kordamp.ikonli.javafx.FontIcon;

/** The draft as mathematics, and the paper's assumptions on it. With a mistake, the last sound state stays, faded. */
final class StatementController {
    private static final int MOST_LINES = 8;
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");

    private record Statement(
            List<String> primal,
            List<String> goal,
            List<String> dual,
            List<String> parameters,
            List<Finding> findings) {
        static final Statement NONE = new Statement(List.of(), List.of(), List.of(), List.of(), List.of());
    }

    private final EditorModel editor;
    private final Painter<Statement> painter = Painter.ofFormulas(this::show);
    private Statement last = Statement.NONE;
    private List<Finding> findings = List.of();

    @FXML
    private VBox content;

    @FXML
    private VBox primal;

    @FXML
    private VBox goal;

    @FXML
    private VBox dual;

    @FXML
    private VBox assumptions;

    @FXML
    private VBox parameters;

    @FXML
    private Label waiting;

    @FXML
    private ToggleButton fold;

    StatementController(EditorModel editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        editor.checkedProperty().subscribe(checked -> update());
        editor.openProperty().subscribe(this::update);
        editor.chosenGoalProperty().subscribe(this::update);
        fold.selectedProperty().subscribe(this::showFindings);
    }

    private void update() {
        Checked checked = editor.checkedProperty().get();
        if (checked == null) {
            painter.discard();
            show(Statement.NONE);
        } else if (editor.openProperty().get()) {
            int chosen = editor.goal().index();
            checked.problem()
                    .map(LoadedProblem::problem)
                    .ifPresentOrElse(
                            problem -> painter.paint(() -> statement(problem.withOnlyGoal(
                                    Math.min(chosen, problem.goals().size() - 1)))),
                            () -> show(last));
        }
    }

    private static Statement statement(EllipticProblem problem) {
        // The data that the problem and the goal define are not repeated.
        List<String> dual = new ArrayList<>(Typeset.dual(problem));
        dual.removeAll(Typeset.equation(problem));
        dual.removeAll(Typeset.goal(problem));
        return new Statement(
                Stream.concat(
                                Typeset.equation(problem).stream(),
                                Typeset.boundary(problem).stream().limit(MOST_LINES))
                        .toList(),
                Typeset.goal(problem),
                dual,
                Typeset.parameters(problem).stream().limit(MOST_LINES).toList(),
                Assumptions.check(problem));
    }

    private void show(Statement statement) {
        last = statement;
        Checked checked = editor.checkedProperty().get();
        boolean faulty = checked != null && checked.problem().isEmpty();
        Optional<Finding> notElliptic = Optional.ofNullable(checked)
                .flatMap(Checked::lackOfEllipticity)
                .map(mistake ->
                        new Finding(Assumption.ELL, Finding.Status.VIOLATED, "(ELL) is violated. " + mistake.cause()));
        content.pseudoClassStateChanged(OUTDATED, faulty);
        Bind.present(waiting, faulty && statement.equals(Statement.NONE));
        MathLabel.fill(primal, statement.primal());
        MathLabel.fill(goal, statement.goal());
        MathLabel.fill(dual, statement.dual());
        MathLabel.fill(parameters, statement.parameters());
        Bind.present(parameters.getParent(), !statement.parameters().isEmpty());
        findings = statement.findings().stream()
                .map(finding -> finding.assumption() == Assumption.ELL ? notElliptic.orElse(finding) : finding)
                .toList();
        showFindings();
    }

    /** What needs no attention folds into one line: the assumptions that hold, and that a problem is of another kind than the paper's. */
    private void showFindings() {
        long holding = findings.stream()
                .filter(finding -> finding.status() == Finding.Status.HOLDS)
                .count();
        boolean beyond = findings.stream().anyMatch(finding -> finding.status() == Finding.Status.BEYOND);
        Bind.present(fold, holding > 0 || beyond);
        fold.setGraphic(new FontIcon(beyond ? "fth-info" : "fth-check"));
        fold.setText(
                beyond
                        ? "What the paper’s rates rest on"
                        : holding == findings.size()
                                ? "All hold"
                                : holding == 1 ? "The other one holds" : "The other " + holding + " hold");
        assumptions
                .getChildren()
                .setAll(findings.stream()
                        .filter(finding -> fold.isSelected()
                                || finding.status() == Finding.Status.VIOLATED
                                || finding.status() == Finding.Status.UNKNOWN)
                        .map(StatementController::item)
                        .toList());
    }

    /** One line for what holds, and the whole reason for what does not. */
    private static Node item(Finding finding) {
        String icon = switch (finding.status()) {
            case HOLDS -> "fth-check";
            case VIOLATED -> "fth-alert-triangle";
            case BEYOND -> "fth-info";
            case UNKNOWN -> "fth-help-circle";
        };
        boolean holds = finding.status() == Finding.Status.HOLDS;
        String statement = finding.assumption().statement();
        String label = finding.assumption().label();
        Label item = new Label(
                holds ? (label.startsWith("(") ? label + " " : "") + statement : finding.sentence(),
                new FontIcon(icon));
        item.setText(Names.inWords(item.getText()));
        item.getStyleClass().addAll("finding", finding.status().name().toLowerCase(Locale.ROOT));
        item.setWrapText(true);
        item.setMinHeight(Region.USE_PREF_SIZE);
        Bind.explain(item, Names.inWords(holds ? finding.sentence() : "The paper assumes: " + statement + "."));
        return item;
    }
}
