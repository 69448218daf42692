package org.goafem.ui.view.editor;

import javafx.css.PseudoClass;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.goafem.ui.model.Names;

/** A sentence beneath a field, with a remedy if there is one. It takes no room while it has nothing to say. */
public final class Remark extends VBox {
    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");

    private final Label sentence = new Label();
    private final Hyperlink remedy = new Hyperlink();

    public Remark() {
        getStyleClass().add("remark");
        sentence.setWrapText(true);
        sentence.setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        remedy.managedProperty().bind(remedy.visibleProperty());
        remedy.setMnemonicParsing(false);
        getChildren().addAll(sentence, remedy);
        show("", false);
    }

    /** Shows a mistake's cause, a mere warning, or with an empty text nothing. */
    public void show(String text, boolean warning) {
        sentence.setText(Names.inWords(text));
        pseudoClassStateChanged(WARNING, warning);
        setVisible(!text.isEmpty());
        remedy.setVisible(false);
    }

    public void offer(String label, Runnable action) {
        remedy.setText(label);
        remedy.setOnAction(event -> action.run());
        remedy.setVisible(true);
    }
}
