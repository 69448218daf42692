package org.goafem.ui.controller.editor;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import org.goafem.mesh.Domain;
import org.goafem.ui.controller.Actions;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.view.MathText;

/** A task for students, and the button that saves it as homework. */
final class TaskSection extends Section {
    private static final String TASK = "task";

    private final TextArea text = new TextArea();
    private final MathText preview = styled(styled(new MathText(), "card"), "task");
    private final Actions actions;

    TaskSection(EditorModel editor, Form form, Actions actions) {
        super(editor, form);
        this.actions = actions;
        text.setId(TASK);
        text.setAccessibleText("Task");
        text.setPromptText("At which rate does $\\eta_\\ell$ fall for $\\theta = 0.5$?");
        text.setWrapText(true);
        text.setPrefRowCount(7);
        text.textProperty().subscribe((old, typed) -> {
            if (text.isFocused() && !typed.equals(typeable(editor.draft()))) {
                editor.type(TASK, typed);
            }
        });
    }

    @Override
    void show(Draft draft, Domain domain) {
        super.show(draft, domain);
        if (!text.getText().equals(typeable(draft))) {
            text.setText(typeable(draft));
        }
        preview.show(draft.text(TASK));
    }

    @Override
    Object pattern(Draft draft, Domain domain) {
        return TASK;
    }

    @Override
    List<Node> rows(Draft draft, Domain domain) {
        Button save = new Button("Save as homework…");
        save.setId("save-homework");
        actions.attach(save);
        return List.of(
                group("What students are to do, with mathematics between $ signs", text),
                preview,
                group(
                        save,
                        note(
                                "The file gets the settings of the selected run. You are asked whether to hide the reference value.")));
    }

    /** A text area drops control characters other than line breaks and tabs. */
    private static String typeable(Draft draft) {
        return draft.text(TASK).replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "");
    }
}
