package org.goafem.ui.controller.export;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.goafem.figure.settings.PageKeys;
import org.goafem.figure.settings.PageSize;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.model.export.ExportModel;

/** The presets, width, height and unit of a figure, which all stand for one setting. */
record SizeFields(ComboBox<String> presets, TextField width, TextField height, ComboBox<PageSize.Unit> unit) {
    private static final String AUTOMATIC = "Automatic";
    private static final String CUSTOM = "Custom";

    void link(ViewOptions view, ExportModel model, Links links) {
        Map<String, PageSize> named = new LinkedHashMap<>(Map.of(AUTOMATIC, PageSize.AUTO));
        Arrays.stream(PageSize.Preset.values()).forEach(preset -> named.put(preset.label(), preset.size()));
        presets.getItems().setAll(named.keySet());
        presets.getItems().add(CUSTOM);
        Bind.choices(unit, List.of(PageSize.Unit.values()), PageSize.Unit::label);
        unit.setValue(view.get(PageKeys.SIZE).unit());
        fill(view.get(PageKeys.SIZE));

        links.typed(PageKeys.SIZE, this::text, width, height);
        links.both(presets.valueProperty(), view.valueOf(PageKeys.SIZE).map(size -> nameOf(size, named)), name -> {
            if (name.equals(CUSTOM)) {
                width.requestFocus();
            } else {
                unit.setValue(PageSize.Unit.CM);
                fill(named.getOrDefault(name, PageSize.AUTO));
            }
        });
        unit.valueProperty().addListener((source, old, chosen) -> {
            fill(view.get(PageKeys.SIZE).in(chosen));
            model.type(PageKeys.SIZE, text());
        });
    }

    private static String nameOf(PageSize size, Map<String, PageSize> named) {
        return named.keySet().stream()
                .filter(name -> size.equals(named.get(name)))
                .findAny()
                .orElse(CUSTOM);
    }

    private void fill(PageSize size) {
        width.setText(number(size.width()));
        height.setText(number(size.height()));
    }

    private static String number(double length) {
        return length == 0
                ? ""
                : BigDecimal.valueOf(length).stripTrailingZeros().toPlainString();
    }

    private String text() {
        return width.getText().isBlank() && height.getText().isBlank()
                ? "auto"
                : width.getText() + (height.getText().isBlank() ? "" : " x " + height.getText()) + " "
                        + unit.getValue().label();
    }
}
