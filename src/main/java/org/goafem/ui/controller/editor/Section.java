package org.goafem.ui.controller.editor;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.goafem.mesh.Domain;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.editor.BoundaryPiece;
import org.goafem.ui.model.editor.Draft;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.view.MathLabel;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** A tab of the editor's form, or a part of one. Its rows depend on the draft, and are laid out anew only when their pattern changes. */
abstract class Section {
    private static final int MOST_NAMES_OFFERED = 40;

    final EditorModel editor;
    final Form form;
    private final VBox rows = new VBox();
    private @Nullable Object pattern;

    Section(EditorModel editor, Form form) {
        this.editor = editor;
        this.form = form;
        rows.getStyleClass().add("section");
    }

    /** All that decides which rows there are. */
    abstract Object pattern(Draft draft, Domain domain);

    abstract List<Node> rows(Draft draft, Domain domain);

    final Node node() {
        return rows;
    }

    void show(Draft draft, Domain domain) {
        Object now = pattern(draft, domain);
        if (!Objects.equals(now, pattern)) {
            pattern = now;
            rows.getChildren().setAll(rows(draft, domain));
        }
    }

    /** A formula's field with its symbol in front and its remark beneath. */
    final Node formula(String key, String name, String symbol, String prompt) {
        return new VBox(row(symbol(symbol), form.field(key, name, prompt)), indented(form.remark(key)));
    }

    /** A field for each component, one above the other, since formulas need the width. */
    final Node[] vector(String key, String name, String letter, int dimension) {
        return IntStream.range(0, dimension)
                .mapToObj(axis -> formula(
                        Draft.item(key, axis),
                        name + ", component " + (axis + 1),
                        "\\boldsymbol{" + letter + "}" + (dimension == 1 ? "" : "_" + (axis + 1)),
                        "0"))
                .toArray(Node[]::new);
    }

    /** The mesh's regions, each of which a click writes into the formula that is being typed. */
    final Node regions(Domain domain, String prefix, String otherwise) {
        FlowPane names = styled(new FlowPane(), "names");
        domain.regions().stream()
                .map(BoundaryPiece::nameOf)
                .distinct()
                .limit(MOST_NAMES_OFFERED)
                .forEach(name -> {
                    String call = "region(" + (name.matches("\\d+") ? name : '"' + name + '"') + ")";
                    Button button = button(name, () -> form.insert(call, key -> key.startsWith(prefix), otherwise));
                    button.getStyleClass().addAll("small", "rounded");
                    button.setId(Form.id(otherwise) + "-region-"
                            + names.getChildren().size());
                    button.setFocusTraversable(false);
                    Bind.explain(button, call + " is 1 there and 0 elsewhere");
                    names.getChildren().add(button);
                });
        VBox group = group("Regions of the mesh", names);
        group.setVisible(!domain.regions().isEmpty());
        group.setManaged(group.isVisible());
        return group;
    }

    static VBox group(String caption, Node... rows) {
        return group(styled(new Label(caption), "caption"), rows);
    }

    static VBox group(Node head, Node... rows) {
        VBox group = styled(new VBox(head), "group");
        group.getChildren().addAll(rows);
        return group;
    }

    static HBox row(Node... cells) {
        return styled(new HBox(cells), "row");
    }

    static Node symbol(String latex) {
        return inGutter(new MathLabel(latex));
    }

    /** Puts a node into the column in front of the fields. */
    static Node inGutter(Region node) {
        node.setMaxHeight(Region.USE_PREF_SIZE);
        return styled(new StackPane(node), "symbol");
    }

    static Node indented(Node remark) {
        remark.getStyleClass().remove("indented");
        return styled(remark, "indented");
    }

    static Label note(String text) {
        Label note = styled(new Label(text), "note");
        note.setWrapText(true);
        note.setMinHeight(Region.USE_PREF_SIZE);
        return note;
    }

    static Region gap() {
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        return gap;
    }

    static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    final Button adder(String text, String list, BiFunction<Draft, String, Draft> fill, String field) {
        return adder(text, list, () -> {
            int index = editor.draft().count(list);
            String item = Draft.item(list, index);
            editor.edit(draft -> fill.apply(draft.inserting(list, index), item));
            form.focus(item + field, null);
        });
    }

    static Button adder(String text, String list, Runnable add) {
        Button button = button(text, add);
        button.setId("add-" + Form.id(list));
        button.setGraphic(new FontIcon("fth-plus"));
        button.getStyleClass().addAll("flat", "accent", "adder");
        return button;
    }

    final Button remover(String name, String list, int index) {
        return remover(name, Draft.item(list, index), draft -> draft.removing(list, index));
    }

    final Button remover(String name, String item, UnaryOperator<Draft> remove) {
        Button button = button("", () -> editor.edit(remove));
        button.setId("remove-" + Form.id(item));
        button.setGraphic(new FontIcon("fth-x"));
        button.setAccessibleText("Remove " + name);
        Bind.explain(button, "Remove " + name);
        button.getStyleClass().addAll("flat", "quiet", "remover");
        return button;
    }

    static <N extends Node> N styled(N node, String styleClass) {
        node.getStyleClass().add(styleClass);
        return node;
    }
}
