package org.goafem.ui.controller.editor;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.goafem.adapt.TestRuns;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.WindowTest;
import org.junit.jupiter.api.Test;

/** Several goals and derivatives in the window. */
class QuestionsWindowTest extends WindowTest {
    /** Here u = x (1 − x)/(2k). */
    private static final String ROD = """
            [parameters]
            k = 2
            s = 1
            [domain]
            interval = [0, "s"]
            [equation]
            A = "k"
            f = 1
            [goal]
            g = 1
            [adapt]
            degree = 2
            """;

    @Test
    void goalsThatAreAddedInTheEditorAreAnsweredWithTheirDerivatives() {
        onFx(() -> workspace.open(TestRuns.problem(ROD)));
        settle();
        choose("edit-problem");
        await(() -> window.stage().getScene().lookup("#goal-tab") != null);
        click("#goal-tab");

        click("#add-goal");
        fill("#goal-1-name", "rise");
        fill("#goal-1-g", "");
        fill("#goal-1-point-0", "0.5");
        press("#add-goal-1-point");
        fill("#goal-1-point-1-0", "0.25");
        fill("#goal-1-weights-1", "-1");

        press("#add-goal");
        fill("#goal-2-name", "rise");
        await(() -> ((ButtonBase) find("#verdict")).getText().contains("Another goal has this name"));
        fill("#goal-2-name", "top");
        fill("#goal-2-g", "");
        onFx(() -> ((ComboBox<?>) find("#goal-point-kind")).getSelectionModel().select(1));
        key(KeyCode.SHORTCUT, KeyCode.ENTER);
        await(() -> workspace.problem().problem().goals().size() == 3);
        settle();

        assertThat(workspace.problem().text()).contains("[[goal]]", "weights = [1, -1]", "point = \"maximum\"");
        assertThat(textIn("#goal-list")).contains("G1 = 0.04166666", "rise = 0.01562", "top = 0.062");
        assertThat(textIn("#slope-k")).contains("d(G1)/dk = −0.020833");
        assertThat(fromFx(() -> find("#slope-s").isVisible()))
                .as("s moves the domain")
                .isFalse();

        click("#answer-1");
        assertThat(textIn("#slope-k")).contains("d(rise)/dk = −0.00781");
        assertThat(picture().frame().colourRange().high())
                .as("the peak of Green's function for the two points")
                .isBetween(0.06, 0.0625001);
        assertThat(workspace.view().get(PictureKeys.FIELD)).isEqualTo(Field.Z);
        assertControlsFit();
    }

    private void fill(String field, String text) {
        onFx(() -> ((TextField) find(field)).setText(text));
        settle();
    }

    /** The button may be scrolled out of sight. */
    private void press(String button) {
        onFx(() -> ((ButtonBase) find(button)).fire());
        settle();
    }
}
