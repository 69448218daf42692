package org.goafem.ui.model.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.goafem.io.problem.DomainNumbers;
import org.goafem.io.problem.DomainSpec;
import org.goafem.io.problem.DomainSpec.Point;
import org.goafem.io.problem.Examples;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.LineReader;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.Mistake;
import org.goafem.io.problem.MistakeException;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;
import org.goafem.mesh.build.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
    @Test
    void everyExampleComesBackFromTheFieldsAsItWas() {
        for (String name : Examples.names()) {
            LoadedProblem example = ProblemFiles.open(name, Map.of());
            Draft draft = Specs.draft(example.spec());
            ProblemSpec back = Specs.spec(
                    draft,
                    DomainForm.read(draft, example.spec().get(Keys.DOMAIN)),
                    example.problem().dimension());
            assertThat(back).as(name).isEqualTo(example.spec());
        }
    }

    @Test
    void itemsKeepTheirFieldsWhenOthersComeAndGo() {
        Draft draft = Draft.of(Map.of());
        for (int i = 0; i < 12; i++) {
            draft = draft.withParameter("p" + i, Integer.toString(i));
        }
        draft = draft.removing(Draft.PARAMETERS, 1).inserting(Draft.PARAMETERS, 10);
        assertThat(draft.count(Draft.PARAMETERS)).isEqualTo(12);
        assertThat(draft.indexOfParameter("p1")).isEmpty();
        assertThat(draft.indexOfParameter("p10")).hasValue(9);
        assertThat(draft.text("parameters[10].name")).isEmpty();
        assertThat(draft.parameter("p11")).isEqualTo("11");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(0, 0) (2, 0) (0.5, -1)",
                "(0,0),(2,0),(1/2,-1)",
                " (0 0)(2 0)(.5 −1) ",
                "[[0, 0], [2, 0], [0.5, -1],]",
                "[0 0; 2 0; 5e-1 -1]",
                "0, 0; sqrt(4), sin(0); (1 + 1)/4, cos(pi)"
            })
    void pointsAreReadAsPeopleTypeAndPasteThem(String text) {
        assertThat(points(text)).containsExactly(new Point(0, 0), new Point(2, 0), new Point(0.5, -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(0, 0) (0,5, 1) (1, 1) | (0,5, 1) | decimal mark",
                "(0, 0) (1, 0) (1, 1    | (1, 1    | not closed",
                "(0, 0) (1, pj)         | pj       | pi",
                "(0, 0) (1/0, 1)        | 1/0      | finite",
                "(0, x) (1, 1)          | x        | finite"
            })
    void aFaultyPointIsUnderlinedAlone(String text, String underlined, String cause) {
        Mistake mistake =
                catchThrowableOfType(MistakeException.class, () -> points(text)).mistake();
        assertThat(text.substring(mistake.start(), mistake.end())).isEqualTo(underlined);
        assertThat(mistake.cause()).contains(cause);
    }

    @Test
    void mutatedPointsGiveAResultOrAMistakeWithinTheText() {
        Random random = new Random(7);
        String alphabet = "()[],; .-+e019/xπ\"";
        for (int round = 0; round < 4000; round++) {
            StringBuilder text = new StringBuilder("[(0, 0), [1.5 -2]; (pi/2, 1e-3)]");
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
            }
            try {
                assertThat(points(text.toString())).allMatch(point -> Double.isFinite(point.x() + point.y()));
            } catch (MistakeException e) {
                assertThat(e.mistake().start())
                        .isBetween(0, Math.min(e.mistake().end(), text.length()));
            }
        }
    }

    @Test
    void aGestureIsOneStepOfUndoAndAChangeEndsRedo() {
        UndoStack<String> history = new UndoStack<>("");
        history.change("u", "b");
        history.change("u^3", "b");
        history.endGesture();
        history.change("u^3 + u", "b");
        history.undo();
        assertThat(history.present()).isEqualTo("u^3");
        history.undo();
        assertThat(history.present()).isEmpty();
        assertThat(history.canUndoProperty().get()).isFalse();
        history.redo();
        history.change("u^5", "b");
        assertThat(history.canRedoProperty().get()).isFalse();
        history.undo();
        assertThat(history.present()).isEqualTo("u^3");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2.5, -3, 0.3, 40, 1e-4, -2e5, 7e-12})
    void aSliderBeginsInsideItsScaleAndGivesBackItsValue(double value) {
        Scale scale = Scale.around(value, false);
        assertThat(scale.position(value)).isBetween(0.15, 0.85);
        assertThat(scale.value(scale.position(value))).isEqualTo(value);
    }

    private static List<Point> points(String text) {
        DomainNumbers numbers = new DomainNumbers(new ProblemSpec(TableSpec.EMPTY));
        TableSpec line = new LineFields("key").read(Draft.of(Map.of("key", text)), numbers);
        return new LineReader(numbers).read("key", line, true).points();
    }

    @Test
    void aSliderSuitsWhatItsParameterDoes() {
        Draft draft = Specs.draft(Source.read("p.toml", """
[domain]
interval = [-1, 3]
[equation]
A = "k"
b = "u^p"
f = "sin(n*pi*x) * (x < c)"
""").spec());
        Bounds domain =
                Bounds.of(new DomainSpec.Interval(-1, 3, 2).build(Path.of("")).mesh());
        assertThat(Stream.of("k", "p", "n", "c").map(name -> Scale.suiting(name, 1, draft, domain)))
                .containsExactly(
                        new Scale(0.01, 100, true),
                        new Scale(0, 4, false),
                        new Scale(0, 4, false),
                        new Scale(-1, 3, false));
    }
}
