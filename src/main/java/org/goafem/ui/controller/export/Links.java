package org.goafem.ui.controller.export;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.util.Subscription;
import org.goafem.figure.settings.Limits;
import org.goafem.figure.settings.Setting;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.model.export.ExportModel;

/** Ties the dialog's controls to the model, and unties them when it closes, so that a closed dialog costs nothing. */
final class Links {
    private final ExportModel model;
    private final ViewOptions view;
    private final List<Subscription> subscriptions = new ArrayList<>();

    Links(ViewOptions view, ExportModel model) {
        this.view = view;
        this.model = model;
    }

    void untie() {
        subscriptions.forEach(Subscription::unsubscribe);
        subscriptions.clear();
    }

    /** Calls the observer now and at each change. */
    <T> void watch(ObservableValue<T> value, Consumer<T> observer) {
        subscriptions.add(value.subscribe(observer));
    }

    void presentWhen(Node node, ObservableValue<Boolean> condition) {
        watch(condition, shown -> Bind.present(node, shown));
    }

    /** Lets a control show the model's value, and passes on the user's changes. */
    <T> void both(Property<T> control, ObservableValue<T> value, Consumer<T> verb) {
        watch(value, control::setValue);
        control.addListener((source, old, chosen) -> {
            if (chosen != null && !chosen.equals(value.getValue())) {
                verb.accept(chosen);
            }
        });
    }

    void flag(CheckBox box, Setting<Boolean> setting) {
        both(box.selectedProperty(), view.valueOf(setting), on -> view.set(setting, on));
    }

    <T> void choice(ComboBox<T> box, Setting<T> setting, T[] choices, Function<T, String> label) {
        Bind.choices(box, List.of(choices), label);
        both(box.valueProperty(), view.valueOf(setting), chosen -> view.set(setting, chosen));
    }

    /** An empty field stands for the default. */
    void text(TextField field, Setting<?> setting) {
        String value = view.figure().text(setting);
        field.setText(value.equals(setting.defaultText()) && value.matches("auto|off") ? "" : value);
        typed(setting, () -> field.getText().isBlank() ? setting.defaultText() : field.getText(), field);
    }

    void limits(TextField low, TextField high, Setting<Limits> setting) {
        Limits limits = view.get(setting);
        low.setText(brief(limits.low()));
        high.setText(brief(limits.high()));
        typed(setting, () -> low.getText() + ":" + high.getText(), low, high);
        // Another field or axis lets go of the limits, and the fields must not go on showing them.
        watch(view.valueOf(setting), now -> {
            if (now.isAuto() && !low.isFocused() && !high.isFocused()) {
                low.clear();
                high.clear();
                model.type(setting, "auto");
            }
        });
    }

    /** Limits that come from zooming have more digits than a field can show. */
    private static String brief(double limit) {
        return Double.isNaN(limit)
                ? ""
                : new BigDecimal(limit, new MathContext(4))
                        .stripTrailingZeros()
                        .toString()
                        .replace("E+", "e")
                        .replace('E', 'e');
    }

    /** Hands the text of some fields to the model as it is typed, and marks them while it is wrong. */
    void typed(Setting<?> setting, Supplier<String> text, TextField... fields) {
        for (TextField field : fields) {
            field.textProperty().addListener((source, old, typed) -> model.type(setting, text.get()));
            watch(model.isMistaken(setting), wrong -> field.pseudoClassStateChanged(Styles.STATE_DANGER, wrong));
        }
    }
}
