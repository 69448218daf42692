package org.goafem.ui.controller;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.goafem.adapt.Method;
import org.goafem.adapt.Option;
import org.goafem.adapt.Settings;
import org.goafem.base.InputException;
import org.goafem.fem.Estimator;
import org.goafem.mesh.Bisection;
import org.goafem.solver.Linearisation;
import org.goafem.solver.SolverSettings;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.Names;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.Player;
import org.goafem.ui.model.Runs;
import org.goafem.ui.model.SolveExplanation;
import org.goafem.ui.model.StopKind;

/** The settings of the selected run. */
public final class MethodController {
    /** A strategy with a longer name goes by its initials, once it is chosen. */
    private static final int LONGEST_NAME = 18;

    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private final Document document;
    private final Actions actions;
    private final Runs runs;
    private final ObservableValue<Settings> settings;

    @FXML
    private MenuButton strategy;

    @FXML
    private Slider thetaSlider;

    @FXML
    private TextField theta;

    @FXML
    private ComboBox<Integer> degree;

    @FXML
    private TextField stopValue;

    @FXML
    private ComboBox<StopKind> stopKind;

    @FXML
    private ComboBox<Estimator> estimator;

    @FXML
    private ComboBox<Bisection.Rule> rule;

    @FXML
    private TextField cMark;

    @FXML
    private ComboBox<Linearisation> linearisation;

    @FXML
    private TextField lambda;

    @FXML
    private TextField delta;

    @FXML
    private CheckBox goalEstimate;

    @FXML
    private Label note;

    public MethodController(Player player, Runs runs, Document document, Actions actions) {
        this.runs = runs;
        this.document = document;
        this.actions = actions;
        settings = player.runSetProperty().map(runSet -> runSet.lead().settings());
    }

    @FXML
    void initialize() {
        ObservableValue<Method> method = settings.map(Settings::method);
        actions.fill(strategy, RunActions.STRATEGIES);
        Bind.watch(strategy, method.map(Method::strategy), chosen -> {
            String name = Names.of(chosen).replaceFirst(" \\(.*", "");
            strategy.setText(name.length() <= LONGEST_NAME ? name : chosen.label());
            Bind.explain(strategy, chosen.description());
        });
        method.map(Method::theta).subscribe(thetaSlider::setValue);
        thetaSlider.valueProperty().addListener((source, old, value) -> {
            if (value.doubleValue()
                    != Math.max(thetaSlider.getMin(), method.getValue().theta())) {
                runs.dragTheta(value.doubleValue());
            }
        });
        typed(theta, method.map(now -> Numbers.typed(now.theta())), text -> runs.type(Option.THETA, text));
        typed(cMark, method.map(now -> Numbers.typed(now.cMark())), text -> runs.type(Option.C_MARK, text));
        document.dimensionProperty().subscribe(dimension -> {
            degree.getItems()
                    .setAll(IntStream.rangeClosed(1, Method.highestDegree(dimension))
                            .boxed()
                            .toList());
            degree.setValue(method.getValue().degree());
            rule.setDisable(dimension != 2);
        });
        Bind.both(
                degree.valueProperty(),
                method.map(Method::degree),
                chosen -> runs.changeMethod(old -> old.withDegree(chosen)));
        Bind.choices(estimator, Estimator.BUILT_IN, Names::of, Estimator::description);
        Bind.both(
                estimator.valueProperty(),
                method.map(Method::estimator),
                chosen -> runs.changeMethod(old -> old.withEstimator(chosen)));
        Bind.choices(
                rule,
                List.of(Bisection.Rule.values()),
                Names::of,
                chosen -> chosen == Bisection.Rule.BISEC1
                        ? "A marked cell is halved at its refinement edge."
                        : "A marked cell is bisected three times, into four.");
        Bind.both(
                rule.valueProperty(),
                method.map(Method::refinement),
                chosen -> runs.changeMethod(old -> old.withRefinement(chosen)));
        bindSolver(method.map(Method::solver));
        Bind.choices(stopKind, List.of(StopKind.values()), StopKind::label);
        Bind.both(
                stopKind.valueProperty(),
                settings.map(StopKind::of),
                chosen -> runs.stopAt(chosen, chosen.usualValue()));
        typed(
                stopValue,
                settings.map(now -> StopKind.of(now).text(now)),
                text -> runs.stopAt(stopKind.getValue(), text));
        Bind.both(goalEstimate.selectedProperty(), settings.map(Settings::goalEstimate), runs::estimateGoalError);

        note.visibleProperty().bind(note.textProperty().isNotEmpty());
        note.managedProperty().bind(note.visibleProperty());
        settings.subscribe(now -> describe());
    }

    private void bindSolver(ObservableValue<SolverSettings> solver) {
        Bind.choices(linearisation, List.of(Linearisation.values()), Linearisation::label, SolveExplanation::meaning);
        Bind.both(
                linearisation.valueProperty(),
                solver.map(SolverSettings::linearisation),
                chosen -> runs.type(Option.LINEARISATION, chosen.key()));
        typed(
                lambda,
                solver.map(now -> text(now.lambda())),
                text -> runs.type(Option.LAMBDA, text.isBlank() ? lambda.getPromptText() : text));
        typed(
                delta,
                solver.map(now -> text(now.delta())),
                text -> runs.type(Option.DELTA, text.isBlank() ? delta.getPromptText() : text));
        delta.disableProperty().bind(linearisation.valueProperty().isNotEqualTo(Linearisation.ZARANTONELLO));
        Bind.explain(lambda, "A level’s solver stops when its update is at most λ times the estimator. Try 0.1.");
        Bind.explain(delta, "The factor on each update. If it is left empty, a line search finds it.");
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? Numbers.typed(value.getAsDouble()) : "";
    }

    /** Commits on Enter or on leaving. A refused text stays for mending, with the cause beneath it. */
    private void typed(TextField field, ObservableValue<String> model, Consumer<String> verb) {
        model.subscribe(text -> accept(field, text));
        field.setOnAction(event -> {
            if (commit(field, model, verb)) {
                // Space is to step again, and not to type.
                field.getParent().requestFocus();
            }
        });
        field.focusedProperty().addListener((source, old, focused) -> {
            if (!focused) {
                commit(field, model, verb);
            }
        });
    }

    private boolean commit(TextField field, ObservableValue<String> model, Consumer<String> verb) {
        try {
            if (!field.getText().equals(model.getValue())) {
                verb.accept(field.getText());
            }
            accept(field, model.getValue());
            return true;
        } catch (InputException refused) {
            field.pseudoClassStateChanged(DANGER, true);
            note.pseudoClassStateChanged(DANGER, true);
            note.setText(Names.inWords(String.valueOf(refused.getMessage())));
            return false;
        }
    }

    private void accept(TextField field, String text) {
        field.setText(text);
        field.pseudoClassStateChanged(DANGER, false);
        describe();
    }

    private void describe() {
        note.pseudoClassStateChanged(DANGER, false);
        note.setText(StopKind.furtherLimits(settings.getValue()));
    }
}
