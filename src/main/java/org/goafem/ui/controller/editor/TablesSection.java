package org.goafem.ui.controller.editor;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.goafem.mesh.Domain;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;

/** A card for each table of values. */
final class TablesSection extends Section {
    TablesSection(EditorModel editor, Form form) {
        super(editor, form);
    }

    @Override
    Object pattern(Draft draft, Domain domain) {
        return draft.count(Draft.TABLES);
    }

    @Override
    List<Node> rows(Draft draft, Domain domain) {
        List<Node> rows = new ArrayList<>();
        for (int i = 0; i < draft.count(Draft.TABLES); i++) {
            rows.add(card(i));
        }
        rows.add(adder("Add a table of values", Draft.TABLES, (added, item) -> added, ".name"));
        rows.add(form.remark(Draft.TABLES));
        return rows;
    }

    private Node card(int index) {
        String item = Draft.item(Draft.TABLES, index);
        String title = "table " + (index + 1);
        Node name = styled(form.field(item + ".name", "Name of " + title, "name"), "parameter-name");
        HBox.setHgrow(name, Priority.NEVER);
        TextArea values =
                form.lines(item + ".value", "Rows of " + title, "Type rows such as 150; 16.5, or paste two columns");
        values.setPrefRowCount(5);
        Label use = styled(new Label("is called like a function, as in k(u)"), "caption");
        return styled(
                group(
                        row(name, use, gap(), remover(title, Draft.TABLES, index)),
                        values,
                        note("Each line holds an argument and a value."),
                        form.remark(item)),
                "card");
    }
}
