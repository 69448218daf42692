package org.goafem.ui.view;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.goafem.figure.draw.LatexImage;
import org.goafem.io.table.InlineMath;
import org.goafem.ui.model.Dollars;

/** A task or a caption, with its mathematics typeset within the lines. It takes no room while there is none. */
public final class MathText extends TextFlow {

    private final Painter<List<Supplier<Node>>> painter = Painter.ofFormulas(
            pieces -> getChildren().setAll(pieces.stream().map(Supplier::get).toList()));

    public MathText() {
        getStyleClass().add("math-text");
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
    }

    public void show(String task) {
        setVisible(!task.isBlank());
        String marked = Dollars.marked(task);
        painter.paint(
                () -> InlineMath.split(marked).stream().map(MathText::prepare).toList());
    }

    /** Runs on the typesetter's thread, and leaves making the node to the FX thread. */
    private static Supplier<Node> prepare(InlineMath.Part piece) {
        if (!piece.math()) {
            return () -> words(piece.source());
        }
        String latex = "\\textstyle " + piece.source();
        try {
            double depth = LatexImage.depth(latex);
            return () -> new MathLabel(latex, depth);
        } catch (RuntimeException notLatex) {
            return () -> words("$" + piece.source() + "$");
        }
    }

    private static Node words(String words) {
        Text text = new Text(words);
        text.getStyleClass().add("words");
        return text;
    }
}
