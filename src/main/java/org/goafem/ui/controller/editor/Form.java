package org.goafem.ui.controller.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.Mistake;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.editor.Checked;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.view.editor.CheckedField;
import org.goafem.ui.view.editor.Remark;
import org.jspecify.annotations.Nullable;

/** Makes the editor's fields and the remarks beneath them, and keeps them in step with the draft and its mistakes. */
final class Form {
    /** Half a formula is no mistake yet, so a new one is shown only once the typing pauses. */
    private static final Duration PATIENCE = Duration.millis(600);

    private final EditorModel editor;
    private final Map<String, CheckedField> fields = new HashMap<>();
    private final Map<String, TextArea> areas = new HashMap<>();
    private final Map<String, Remark> remarks = new HashMap<>();
    private final ReadOnlyStringWrapper focused = new ReadOnlyStringWrapper("");
    private final PauseTransition typing = new PauseTransition(PATIENCE);
    private List<Mistake> shown = List.of();
    private Runnable onMistakes = () -> {};
    private boolean filling;

    Form(EditorModel editor) {
        this.editor = editor;
        typing.setOnFinished(event -> showMistakes());
        editor.history().presentProperty().subscribe(() -> {
            fields.forEach((key, field) -> fill(key, field.input()));
            areas.forEach(this::fill);
        });
    }

    /** The key of the field that has the focus, or had it last. */
    ReadOnlyStringProperty focusedProperty() {
        return focused.getReadOnlyProperty();
    }

    /** The mistakes that are on show. */
    List<Mistake> mistakes() {
        return shown;
    }

    void onMistakes(Runnable listener) {
        onMistakes = listener;
    }

    /** The id of a key's node: {@code boundary-0-where} for {@code boundary[0].where}. */
    static String id(String key) {
        return key.replaceAll("\\W+", "-").replaceFirst("-$", "");
    }

    CheckedField field(String key, String name, String prompt) {
        CheckedField field = fields.computeIfAbsent(key, this::newField);
        field.input().setAccessibleText(name);
        field.input().setPromptText(prompt);
        return field;
    }

    /** A field with several lines. */
    TextArea lines(String key, String name, String prompt) {
        TextArea area = areas.computeIfAbsent(key, any -> connected(key, new TextArea()));
        area.setAccessibleText(name);
        area.setPromptText(prompt);
        return area;
    }

    /** The remark on a key, and on all keys that begin with it and have no remark of their own on show. */
    Remark remark(String key) {
        return remarks.computeIfAbsent(key, any -> new Remark());
    }

    /** Puts the caret on a mistake, or at the end of a field. */
    void focus(String key, @Nullable Mistake mistake) {
        CheckedField field = fields.get(key);
        if (field != null) {
            field.input().requestFocus();
            if (mistake != null) {
                field.input().selectRange(mistake.start(), mistake.end());
            }
        }
    }

    /** Types a factor into the field that had the focus last, if that suits, or else into another. */
    void insert(String factor, Predicate<String> suits, String otherwise) {
        CheckedField field = fields.get(suits.test(focused.get()) ? focused.get() : otherwise);
        if (field != null) {
            TextField input = field.input();
            int at = input.isFocused() ? input.getCaretPosition() : input.getLength();
            boolean afterFactor = input.getText(0, at).strip().matches(".*[\\w.)]");
            input.requestFocus();
            input.insertText(at, afterFactor ? "*" + factor : factor);
        }
    }

    void showMistakesNow() {
        typing.stop();
        showMistakes();
    }

    void showMistakes() {
        Checked checked = editor.checkedProperty().get();
        boolean patient = typing.getStatus() == PauseTransition.Status.RUNNING;
        List<String> known = shown.stream().map(Mistake::key).toList();
        shown = checked == null
                ? List.of()
                : checked.mistakes().stream()
                        .filter(mistake -> !patient || known.contains(mistake.key()))
                        .toList();
        fields.forEach((key, field) -> field.show(shown.stream()
                .filter(mistake -> mistake.key().equals(key))
                .findFirst()
                .orElse(null)));
        List<Mistake> warnings = checked == null ? List.of() : checked.warnings();
        remarks.forEach((key, remark) -> {
            Optional<Mistake> first = Stream.concat(shown.stream(), warnings.stream())
                    .filter(mistake -> remarkKeyOf(mistake).equals(key))
                    .findFirst();
            remark.show(
                    first.map(Mistake::cause).orElse(""),
                    first.filter(shown::contains).isEmpty());
            first.flatMap(Checked::missingParameter)
                    .ifPresent(name -> remark.offer(
                            "Add " + name + " as a parameter",
                            () -> editor.edit(draft -> draft.withParameter(name, "1"))));
        });
        onMistakes.run();
    }

    private String remarkKeyOf(Mistake mistake) {
        String key = mistake.key();
        while (!key.isEmpty() && !(remarks.containsKey(key) && remarks.get(key).getScene() != null)) {
            key = key.substring(0, Math.max(0, Math.max(key.lastIndexOf('.'), key.lastIndexOf('['))));
        }
        return key;
    }

    private CheckedField newField(String key) {
        CheckedField field = new CheckedField();
        connected(key, field.input());
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    private <I extends TextInputControl> I connected(String key, I input) {
        input.setId(id(key));
        Keys.at(key).ifPresent(known -> Bind.explain(input, known.help()));
        fill(key, input);
        input.textProperty().addListener((source, old, text) -> {
            if (!filling) {
                typing.playFromStart();
                editor.type(key, text);
            }
        });
        input.focusedProperty().addListener((source, was, now) -> {
            editor.history().endGesture();
            if (now) {
                focused.set(key);
            } else {
                showMistakesNow();
            }
        });
        return input;
    }

    /** In a field with one line, line breaks from a file show as spaces, which keeps the places of mistakes right. */
    private void fill(String key, TextInputControl input) {
        String text = editor.draft()
                .text(key)
                .replaceAll(input instanceof TextArea ? "[\\p{Cntrl}&&[^\\n\\t]]" : "\\p{Cntrl}", " ");
        if (!input.getText().equals(text)) {
            filling = true;
            input.setText(text);
            if (input.isFocused()) {
                input.end();
            }
            filling = false;
        }
    }
}
