package org.goafem.ui.controller.editor;

import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.ReferenceRun;
import org.goafem.ui.model.editor.Scale;

/** Says what the goal error is measured against, and offers to compute a value where there is none. */
final class ReferenceController {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final int DIGITS = 10;

    private final EditorModel editor;
    private final ReferenceRun run;
    private final boolean withValue;

    @FXML
    private Label status;

    @FXML
    private Hyperlink compute;

    @FXML
    private Hyperlink keep;

    @FXML
    private HBox running;

    @FXML
    private Label progress;

    /** With {@code withValue}, it also states the value, which no field beside it shows. */
    ReferenceController(Editing editing, boolean withValue) {
        editor = editing.editor;
        run = editing.reference;
        this.withValue = withValue;
    }

    @FXML
    void initialize() {
        progress.textProperty().bind(run.progressProperty());
        editor.history().presentProperty().subscribe(draft -> show());
        editor.checkedProperty().subscribe(this::show);
        run.runningProperty().subscribe(this::show);
    }

    @FXML
    void compute() {
        run.start();
    }

    @FXML
    void cancel() {
        run.cancel();
    }

    @FXML
    void keepValue() {
        editor.edit(draft -> draft.withReference(draft.text(Draft.REFERENCE), draft.text(Draft.REFERENCE_NOTE)));
    }

    private void show() {
        Draft draft = editor.draft();
        boolean stale = draft.isReferenceStale();
        boolean given = draft.has(Draft.REFERENCE) && !stale;
        Checked checked = editor.checkedProperty().get();
        boolean misfit = !given && checked != null && checked.contradictsExact();
        boolean exact = draft.has("equation.exact") && !misfit;
        boolean busy = run.runningProperty().get();
        String text;
        if (stale) {
            text = "The reference value was dropped, since the problem has changed."
                    + (exact ? " G of the exact solution takes its place." : "");
        } else if (misfit) {
            text = "The exact solution does not fit this problem, so the goal error is not to be trusted.";
        } else if (given) {
            text = ((withValue ? "Reference G(u) = " + value(draft) + "\n" : "") + draft.text(Draft.REFERENCE_NOTE))
                    .strip();
        } else {
            text = exact ? "The reference is G of the exact solution." : "";
        }
        status.setText(text);
        status.pseudoClassStateChanged(WARNING, stale || misfit);
        Bind.present(status, !text.isEmpty() && !busy);
        Bind.present(compute, !busy && !given && !exact);
        Bind.present(keep, !busy && stale && !withValue);
        Bind.present(running, busy);
    }

    private static String value(Draft draft) {
        String typed = draft.text(Draft.REFERENCE);
        return Scale.number(typed).stream()
                .filter(value -> value != Math.rint(value) || typed.length() > DIGITS)
                .mapToObj(value -> Numbers.text(value, DIGITS))
                .findAny()
                .orElse(typed);
    }
}
